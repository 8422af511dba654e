package workbook_test

import (
	"bytes"
	"context"
	"fmt"
	"log"

	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
	"flowshop/io/workbook"
)

// Write a plan as a workbook, and restore the document from it.
func Example() {
	doc := project.Document{
		Draft: draft.Draft{
			Unit:     engine.Minutes,
			Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}},
			Jobs:     []draft.Job{{Name: "A", Times: []string{"3", "2"}}, {Name: "B", Times: []string{"1", "4"}}},
		},
		Plans: []project.Plan{{Name: "Monday", Order: []string{"B", "A"}}},
	}
	in, err := doc.Draft.Build()
	if err != nil {
		log.Fatal(err)
	}

	var file bytes.Buffer
	parts := []workbook.Part{workbook.Summary, workbook.WorkLists, workbook.Input}
	err = workbook.Write(context.Background(), &file, report.New(doc, in), workbook.Options{Parts: parts})
	if err != nil {
		log.Fatal(err)
	}

	restored, _, err := workbook.Read(file.Bytes())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(restored.Draft.Jobs[0].Times, restored.Plans[0].Name, restored.Plans[0].Order)
	// Output: [3 2] Monday [B A]
}
