package ganttview_test

import (
	"fmt"
	"log"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/engine"
	"flowshop/widgets/ganttview"
)

// A chart on which jobs can be dragged. The view only reports the drag; its
// owner times each new order and hands it back.
func Example() {
	in, err := engine.New(engine.Spec{Jobs: []engine.Job{
		{Name: "Table", Times: []engine.Time{5, 1}},
		{Name: "Chair", Times: []engine.Time{1, 5}},
	}})
	if err != nil {
		log.Fatal(err)
	}
	timed := func(order engine.Sequence) *engine.Schedule {
		s, err := engine.Timetable(in, order)
		if err != nil {
			log.Fatal(err)
		}
		return s
	}

	window := test.NewApp().NewWindow("Plan") // a program would call app.New
	view, plan := ganttview.New(), timed(in.Listed())
	view.SetPlans(ganttview.Plan{Schedule: plan})
	view.OnCarried = func(from, to int) {
		trial := timed(plan.Sequence.Move(from, to))
		view.Try(trial, fmt.Sprint("Finish ", trial.Makespan))
	}
	view.OnDropped = func(from, to int) {
		plan = timed(plan.Sequence.Move(from, to))
		view.SetPlans(ganttview.Plan{Schedule: plan})
		fmt.Println(in.Names(plan.Sequence), plan.Makespan)
	}
	window.SetContent(view)
	window.Resize(fyne.NewSize(800, 300))

	view.OnDropped(1, 0) // as when Chair is dropped at the front
	// Output: [Chair Table] 7
}
