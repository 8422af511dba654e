package chart_test

import (
	"bytes"
	"context"
	"fmt"
	"image/png"
	"log"
	"strings"

	"flowshop/engine"
	"flowshop/io/chart"
	"flowshop/io/project"
	"flowshop/io/report"
)

// week is two jobs on two machines, with a plan that puts the second first.
func week() *report.Report {
	in, err := engine.New(engine.Spec{Jobs: []engine.Job{
		{Name: "Table", Times: []engine.Time{5, 1}},
		{Name: "Chair", Times: []engine.Time{1, 5}},
	}})
	if err != nil {
		log.Fatal(err)
	}
	plan := project.Plan{Name: "Chair first", Order: []string{"Chair", "Table"}}
	return report.New(project.Document{Plans: []project.Plan{plan}}, in)
}

func ExampleGantt() {
	r := week()
	var file bytes.Buffer
	if err := chart.Gantt(r, r.HandOut()).PNG(&file); err != nil {
		log.Fatal(err)
	}
	picture, err := png.DecodeConfig(&file)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(picture.Width, "pixels wide")
	// Output: 2400 pixels wide
}

func ExampleGaps() {
	var file strings.Builder
	if err := chart.Gaps(week()).SVG(&file); err != nil {
		log.Fatal(err)
	}
	// As listed the jobs finish at 11, and the lower bound is 7.
	fmt.Println(strings.Contains(file.String(), ">57.14%<"))
	// Output: true
}

func ExamplePDF() {
	r := week()
	var file bytes.Buffer
	// The pages are the chart, the order and a work list for each machine.
	progress := func(done float64) { fmt.Printf("%.0f%%\n", 100*done) }
	if err := chart.PDF(context.Background(), &file, r, r.HandOut(), progress); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 25%
	// 50%
	// 75%
	// 100%
}
