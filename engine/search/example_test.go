package search_test

import (
	"fmt"
	"log"

	"flowshop/engine"
	"flowshop/engine/search"
)

func ExampleBestPlace() {
	in, err := engine.New(engine.Spec{Frozen: []string{"On the saw"}, Jobs: []engine.Job{
		{Name: "On the saw", Times: []engine.Time{2, 2}},
		{Name: "Desk", Times: []engine.Time{5, 1}},
		{Name: "Rush", Times: []engine.Time{1, 5}},
	}})
	if err != nil {
		log.Fatal(err)
	}
	s, err := engine.Timetable(in, in.Listed())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%q\n", in.Names(s.Sequence.Move(2, search.BestPlace(s, 2))))
	// Output: ["On the saw" "Rush" "Desk"]
}
