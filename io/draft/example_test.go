package draft_test

import (
	"fmt"
	"log"

	"flowshop/engine"
	"flowshop/io/draft"
)

func ExampleDraft_Build() {
	d := draft.Draft{
		Unit: engine.Minutes, Start: "2027-01-08 08:00", Shifts: "Mon-Fri 08:00-16:00",
		Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}},
		Jobs:     []draft.Job{{Name: "Brackets", Quantity: "200", Times: []string{"1,5", "90 s"}, Due: "Friday"}},
	}
	_, err := d.Build()
	fmt.Println(err)

	d.Jobs[0].Due = "2027-01-08"
	in, err := d.Build()
	if err != nil {
		log.Fatal(err)
	}
	s, err := engine.Timetable(in, in.Listed())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(
		"ends",
		in.EndAt(s.Makespan).Format("Monday 15:04"),
		"and is late by",
		in.Scale().Units(s.Tardiness),
		"min",
	)
	// Output:
	// Due of Brackets: "Friday" is neither a time from the start (90, 1:30) nor a date (2027-01-08 16:00)
	// ends Monday 10:00 and is late by 120 min
}
