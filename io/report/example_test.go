package report_test

import (
	"context"
	"fmt"
	"log"

	"flowshop/engine"
	"flowshop/engine/methods"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

func Example() {
	doc := project.Document{Draft: draft.Draft{
		Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}},
		Jobs:     []draft.Job{{Name: "A", Times: []string{"3", "2"}}, {Name: "B", Times: []string{"1", "4"}}},
	}}
	in, err := doc.Draft.Build()
	if err != nil {
		log.Fatal(err)
	}
	neh, err := methods.Find("neh")
	if err != nil {
		log.Fatal(err)
	}
	result, err := neh.Solve(context.Background(), in, engine.Run{})
	if err != nil {
		log.Fatal(err)
	}
	doc.Plans = append(doc.Plans, project.NewPlan("Quick plan", result))

	for _, p := range report.New(doc, in).WithBaseline() {
		fmt.Printf("%s: %v takes %d, %s\n", p.Name, p.Order, p.Schedule.Makespan, p.Verdict())
	}
	// Output:
	// Quick plan: [B A] takes 7, proven optimal
	// As listed: [A B] takes 9, a better plan may exist
}
