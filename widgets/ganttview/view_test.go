package ganttview

import (
	"fmt"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
)

// tenJobs each take 10 on one machine.
func tenJobs(t *testing.T, frozen ...string) *engine.Schedule {
	test.NewTempApp(t)
	in := testshop.Build(t, engine.Spec{Jobs: slices.Repeat([]engine.Job{{Times: []engine.Time{10}}}, 10), Frozen: frozen})
	return testshop.Time(t, in, in.Listed())
}

func mouse(at fyne.Position) *desktop.MouseEvent {
	return &desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}, Button: desktop.MouseButtonPrimary}
}

func shown(s *engine.Schedule) (v *View, at func(position int) fyne.Position) {
	v = New()
	v.Resize(fyne.NewSize(800, 300))
	v.SetPlans(Plan{Schedule: s})
	return v, func(position int) fyne.Position {
		plot := v.sized().Plot()
		share := (float64(10*position+5) - v.scene.From) / (v.scene.To - v.scene.From)
		return fyne.NewPos(float32(plot.Left+share*plot.Width()), float32(plot.Centre().Y))
	}
}

func TestDraggingAJob(t *testing.T) {
	type dragger interface {
		desktop.Mouseable
		fyne.Draggable
		fyne.Focusable
	}
	for name, c := range map[string]struct {
		from, over int
		escape     bool
		want       string
	}{
		"later":                {2, 7, false, "try 2 7, move 2 7, "},
		"not ahead of frozen":  {5, 0, false, "try 5 1, move 5 1, "},
		"a frozen job":         {0, 5, false, ""},
		"given up with Escape": {2, 7, true, "try 2 7, move 2 2, "},
		"a click":              {2, 2, false, ""},
	} {
		s, got := tenJobs(t, "J1"), ""
		handlers := Handlers{
			OnDropped: func(from, to int) { got += fmt.Sprintf("move %d %d, ", from, to) },
			OnCarried: func(from, to int) { got += fmt.Sprintf("try %d %d, ", from, to) },
		}
		view, onChart := shown(s)
		list := NewList()
		list.Resize(fyne.NewSize(200, 300))
		list.SetSchedule(s)
		view.Handlers, list.Handlers = handlers, handlers
		onList := func(position int) fyne.Position { return fyne.NewPos(50, float32(list.row(position).Centre().Y)) }
		for w, at := range map[dragger]func(int) fyne.Position{view: onChart, list: onList} {
			got = ""
			w.MouseDown(mouse(at(c.from)))
			for range 2 {
				w.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: at(c.over)}})
			}
			if c.escape {
				w.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
			}
			w.DragEnd()
			if got != c.want {
				t.Errorf("%s, %T: %q, want %q", name, w, got, c.want)
			}
		}
	}
}

func TestChangingTheLanesEndsADrag(t *testing.T) {
	v, at := shown(tenJobs(t))
	v.OnDropped = func(from, to int) { t.Errorf("a job was dropped from %d at %d", from, to) }
	v.SetByJob(true)
	v.MouseDown(mouse(fyne.NewPos(10, at(0).Y)))
	if v.drag.kind != holding {
		t.Fatal("no job's name was grabbed")
	}
	v.SetByJob(false)
	v.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: at(8)}})
	v.DragEnd()
}

func TestZoomKeepsTheJobUnderThePointerAndOutlivesNewPlans(t *testing.T) {
	s := tenJobs(t)
	v, at := shown(s)
	pointer, pointed := at(7), NoJob
	v.OnPointed = func(job int) { pointed = job }
	for range 2 {
		v.Scrolled(&fyne.ScrollEvent{PointEvent: fyne.PointEvent{Position: pointer}, Scrolled: fyne.NewDelta(0, 80)})
	}
	v.SetPlans(Plan{Schedule: s})
	v.MouseMoved(mouse(pointer))
	if span := v.scene.To - v.scene.From; pointed != 7 || span > 26 || v.tip.lines[0] != "J8 on M1" {
		t.Fatalf("job %d under the pointer, span %v, tip %q", pointed, span, v.tip.lines)
	}
	v.MouseDown(mouse(pointer))
	v.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: pointer.AddXY(1e5, 0)}})
	v.DragEnd()
	if v.scene.From != 0 {
		t.Errorf("panned to %v, not to the start", v.scene.From)
	}
	v.TypedRune('0')
	v.MouseOut()
	if !v.scene.Fits() || pointed != NoJob {
		t.Errorf("fits %v, job %d under no pointer", v.scene.Fits(), pointed)
	}
}

func TestSelectingBringsAJobIntoViewAfterAClick(t *testing.T) {
	v, at := shown(tenJobs(t))
	v.OnDropped = func(int, int) {}
	v.MouseDown(mouse(at(0)))
	v.MouseUp(mouse(at(0)))
	v.zoom(5)
	v.Select(9)
	if v.scene.From > 90 || v.scene.To < 100 {
		t.Errorf("%v to %v is in view, and the job runs from 90 to 100", v.scene.From, v.scene.To)
	}
}

func TestStripFindsAJobInEachOrder(t *testing.T) {
	first := tenJobs(t)
	strip, pointed := NewStrip(), NoJob
	strip.OnPointed = func(job int) { pointed = job }
	strip.SetPlans(Plan{"a", first}, Plan{"b", testshop.Time(t, first.Instance, first.Sequence.Move(9, 0))})
	strip.Resize(fyne.NewSize(600, strip.MinSize().Height))
	for plan, want := range []int{0, 9} {
		at := strip.cell(plan, 0).Centre()
		strip.MouseMoved(mouse(fyne.NewPos(float32(at.X), float32(at.Y))))
		frame(strip)
		if pointed != want {
			t.Errorf("plan %d starts with job %d, want %d", plan, pointed, want)
		}
	}
}

func TestTheListKeepsItsPlaceOnlyForTheSameJobs(t *testing.T) {
	test.NewTempApp(t)
	orders := func(first int, each engine.Time) *engine.Schedule {
		var spec engine.Spec
		for j := range 60 {
			spec.Jobs = append(spec.Jobs, engine.Job{Name: fmt.Sprint(first + j), Times: []engine.Time{each}})
		}
		in := testshop.Build(t, spec)
		return testshop.Time(t, in, in.Listed())
	}
	list := NewList()
	list.Resize(fyne.NewSize(200, 300))
	list.SetSchedule(orders(100, 1))
	list.scrollBy(500)
	list.SetSchedule(orders(100, 2))
	if list.offset() != 500 {
		t.Errorf("after an edit the list is scrolled by %v", list.offset())
	}
	list.SetSchedule(orders(200, 2))
	if list.offset() != 0 {
		t.Errorf("other orders are scrolled by %v", list.offset())
	}
}

func TestTheViewIgnoresJobsAndPlansThatAreNotItsOwn(t *testing.T) {
	v, _ := shown(tenJobs(t))
	v.SelectOperation(10, 3)
	v.Light(99)
	v.Try(tenJobs(t), "Another instance")
	frame(v)
	if v.scene.Selected != NoJob || v.scene.Trial != nil {
		t.Errorf("job %d is selected, and the trial is %v", v.scene.Selected, v.scene.Trial)
	}
}

// frame does the work of one frame.
func frame(w fyne.Widget) {
	test.WidgetRenderer(w).Objects()[0].(*canvas.Raster).Generator(int(w.Size().Width), int(w.Size().Height))
}

// BenchmarkFrame zooms a little and draws, on a screen of 1920 x 1080.
func BenchmarkFrame(b *testing.B) {
	test.NewTempApp(b)
	ta111 := testshop.Must[*engine.Instance](b)(bench.Taillard(111))
	large := testshop.Must[*engine.Instance](b)(bench.Generate(5000, 20, 1))
	for _, c := range []struct {
		name  string
		in    *engine.Instance
		plans int
		zoom  float64
	}{
		{"ta111/whole", ta111, 1, 1}, {"ta111/zoomed", ta111, 1, 12}, {"ta111/four plans", ta111, 4, 1},
		{"5000x20/whole", large, 1, 1}, {"5000x20/zoomed", large, 1, 110},
	} {
		b.Run(c.name, func(b *testing.B) {
			v := New()
			v.Resize(fyne.NewSize(1600, 750))
			v.SetPlans(slices.Repeat([]Plan{{Schedule: testshop.Time(b, c.in, c.in.Listed())}}, c.plans)...)
			v.zoom(c.zoom)
			for factor := 1.1; b.Loop(); factor = 1 / factor {
				v.zoom(factor)
				frame(v)
			}
		})
	}
}

func TestAWeekdayIsGivenOnlyWithinTheFirstWeek(t *testing.T) {
	in := testshop.Must[*engine.Instance](t)(draft.Draft{
		Unit: engine.Hours, Start: "2027-01-04 08:00", Shifts: "Mon-Fri 08:00-16:00", Machines: []draft.Machine{{}},
		Jobs: []draft.Job{{Times: []string{"39"}}, {Times: []string{"2"}}},
	}.Build())
	s := testshop.Time(t, in, in.Listed())
	first, second := finishNote(in, s.Jobs[0]), finishNote(in, s.Jobs[1])
	if first != "Fri 15:00" || second != "11 Jan 09:00" {
		t.Errorf("the jobs finish %q and %q", first, second)
	}
}
