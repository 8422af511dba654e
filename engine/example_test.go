package engine_test

import (
	"context"
	"fmt"
	"log"
	"slices"
	"time"

	"flowshop/engine"
	"flowshop/engine/methods"
)

func Example() {
	in, err := engine.New(engine.Spec{Jobs: []engine.Job{
		{Name: "Table", Times: []engine.Time{3, 2}},
		{Name: "Chair", Times: []engine.Time{1, 4}},
	}})
	if err != nil {
		log.Fatal(err)
	}
	best, err := methods.Find("best")
	if err != nil {
		log.Fatal(err)
	}
	result, err := best.Solve(context.Background(), in, engine.Run{Time: 10 * time.Second})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(in.Names(result.Schedule.Sequence), result.Schedule.Makespan, result.Optimal)
	// Output: [Chair Table] 7 true
}

func ExampleTimetable() {
	in, err := engine.New(engine.Spec{
		Machines: []engine.Machine{{Name: "Booth"}, {Name: "Oven"}},
		Jobs: []engine.Job{
			{Name: "Gate", Family: "black", Times: []engine.Time{20, 30}},
			{Name: "Door", Family: "white", Times: []engine.Time{10, 30}, Due: 90, HasDue: true},
		},
		Changeovers: []engine.Changeover{{Machine: "Booth", From: "black", To: "white", Time: 45}},
	})
	if err != nil {
		log.Fatal(err)
	}
	s, err := engine.Timetable(in, in.Listed())
	if err != nil {
		log.Fatal(err)
	}
	for _, op := range slices.Concat(s.Operations...) {
		fmt.Println(in.Job(op.Job).Name, in.Machine(op.Machine).Name, op.Start, op.End)
	}
	fmt.Println("late by", s.Tardiness)
	// Output:
	// Gate Booth 0 20
	// Gate Oven 20 50
	// Door Booth 65 75
	// Door Oven 75 105
	// late by 15
}

func ExampleCalendar() {
	var shifts []engine.Shift
	for day := time.Monday; day <= time.Friday; day++ {
		shifts = append(shifts, engine.Shift{Day: day, From: 8 * time.Hour, To: 16 * time.Hour})
	}
	friday := time.Date(2027, time.January, 8, 8, 0, 0, 0, time.UTC)
	calendar, err := engine.NewCalendar(friday, shifts, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(calendar.EndAt(12 * 3600).Format("Monday 15:04"))
	// Output: Monday 12:00
}

// A method of your own returns only a sequence. Solve keeps the frozen jobs
// first, times the sequence under all the rules, and says which were ignored.
func ExampleMethod() {
	reverse := engine.Method{
		ID: "reverse",
		Find: func(_ context.Context, in *engine.Instance, _ engine.Run) engine.Outcome {
			seq := in.Listed()
			slices.Reverse(seq)
			return engine.Outcome{Sequence: seq}
		},
	}
	in, err := engine.New(engine.Spec{
		Jobs: []engine.Job{{Times: []engine.Time{1, 5}}, {Times: []engine.Time{5, 1}}, {Times: []engine.Time{1, 1}}},
		Shop: engine.Blocking, Frozen: []string{"J1"},
	})
	if err != nil {
		log.Fatal(err)
	}
	result, err := reverse.Solve(context.Background(), in, engine.Run{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(in.Names(result.Schedule.Sequence), result.Schedule.Makespan, "ignores", result.Ignored.Names())
	// Output: [J1 J3 J2] 12 ignores [blocking]
}
