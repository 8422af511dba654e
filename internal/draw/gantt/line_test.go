package gantt

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
	"flowshop/internal/test/testshop"
)

// friday is when the calendars of these tests begin.
var friday = time.Date(2027, 1, 8, 8, 0, 0, 0, time.UTC)

func weekdays(t *testing.T, last time.Weekday, from, to time.Duration) *engine.Calendar {
	var shifts []engine.Shift
	for d := time.Monday; d <= last; d++ {
		shifts = append(shifts, engine.Shift{Day: d, From: from * time.Hour, To: to * time.Hour})
	}
	return testshop.Must[*engine.Calendar](t)(engine.NewCalendar(friday, shifts, nil))
}

// daytime returns jobs in hours on a line that works from 08:00 to 16:00.
func daytime(t *testing.T, rows ...[]engine.Time) engine.Spec {
	spec := matrix(rows...)
	spec.Scale.Unit, spec.Calendar = engine.Hours, weekdays(t, time.Friday, 8, 16)
	spec.Machines = make([]engine.Machine, len(rows[0]))
	return spec
}

func written(stretches []Stretch) string {
	var texts []string
	for _, s := range stretches {
		texts = append(texts, s.Begin.Format("Mon 15")+s.End.Format("-15"))
	}
	return strings.Join(texts, ", ")
}

func pointAt(s *Scene, plan, lane int, t float64) paint.Point {
	l, p := s.layout(), s.panels[plan]
	return paint.Pt(l.x(p.within(p.holding(t), t)), l.lane(p, lane).Centre().Y)
}

func TestEveryPieceOfWorkOnALineIsDrawnWholeAndFound(t *testing.T) {
	checked := 0
	for seed := range 300 {
		r := testshop.Rand(seed)
		s := listed(t, testshop.Line(r, 1+r.IntN(5), 1+r.IntN(3), 3))
		s.Width = 6000
		s.SetLook(Look{ColourBy: byJob})
		l, p, picture := s.layout(), s.panels[0], drawn(s)
		for _, op := range slices.Concat(p.Schedule.Operations...) {
			if op.Status != engine.Planned {
				continue
			}
			lane := l.lane(p, op.Machine)
			covered, want := 0.0, float64(op.Work)*l.perPlace
			for _, r := range picture.fills[JobColor(op.Job)] {
				if r.Top == lane.Top && r.Bottom == lane.Bottom {
					covered += r.Width()
				}
			}
			pieces := p.Schedule.Pieces(op)
			if !op.Skipped && !near(covered, want, 7*float64(len(pieces))) {
				t.Fatalf("seed %d: %+v covers %v points, want %v", seed, op, covered, want)
			}
			for _, piece := range pieces {
				at := pointAt(s, 0, op.Machine, float64(piece.From+piece.To)/2)
				hit := s.At(at)
				if hit.Job != op.Job || hit.Machine != op.Machine || len(s.Describe(hit)) < 3 {
					t.Fatalf("seed %d: found %+v at %+v", seed, hit, op)
				}
				machine, place := s.DropOperation(hit, at)
				if machine != op.Machine || p.Schedule.Lists[machine][place] != op.Job {
					t.Fatalf("seed %d: %+v dropped on itself goes to place %d on %d", seed, op, place, machine)
				}
				checked++
			}
		}
	}
	if checked < 500 {
		t.Errorf("only %d pieces were checked", checked)
	}
}

func TestAnyPlansDrawTogether(t *testing.T) {
	for seed := range 200 {
		r := testshop.Rand(seed)
		var plans []*Plan
		for range 1 + r.IntN(3) {
			in := testshop.Build(t, testshop.Line(r, 1+r.IntN(6), 1+r.IntN(3), 3))
			plans = append(plans, NewPlan("plan", testshop.Time(t, in, in.Listed())))
		}
		s := NewScene(plans...)
		s.Width, s.Height, s.ByJob, s.Critical = 700*r.Float64(), 500*r.Float64(), r.IntN(3) == 0, true
		s.Lit, s.Selected = r.IntN(8), 0
		s.SetLook(Look{ColourBy: []string{"", byLateness}[seed%2], BarText: byDuration})
		if shifts := s.Shifts(); len(shifts) > 0 && seed%3 == 0 {
			s.Step(shifts, 1)
		}
		s.Zoom(math.Pow(10, 2*r.Float64()), 300)
		drawn(s)
		for range 30 {
			hit := s.At(paint.Pt(s.Width*r.Float64(), s.Height*r.Float64()))
			s.Describe(hit)
			if job := s.Common(hit); job != None {
				if own := plans[hit.Plan].Schedule.Instance.Job(hit.Job); s.Instance().Job(job).Name != own.Name {
					t.Fatalf("seed %d: %s is taken for another job", seed, own.Name)
				}
			}
		}
	}
}

func TestOnlyHoursInWhichNothingRunsAreFolded(t *testing.T) {
	for name, c := range map[string]struct {
		change func(*engine.Spec)
		want   string
	}{
		"one calendar": {func(*engine.Spec) {}, "Fri 08-16, Mon 08-16"},
		"a wait":       {func(s *engine.Spec) { s.Machines[1].Wait = 1 }, "Fri 08-16, Mon 08-16"},
		"unattended":   {func(s *engine.Spec) { s.Machines[1].Unattended = true }, "Fri 08-20, Mon 08-16"},
		"two shifts": {
			func(s *engine.Spec) { s.Machines[1].Hours = weekdays(t, time.Friday, 6, 22) }, "Fri 08-20, Mon 08-16",
		},
		"idle hours of its own": {
			func(s *engine.Spec) { s.Machines[0].Hours = weekdays(t, time.Saturday, 0, 24) }, "Fri 08-16, Mon 08-16",
		},
	} {
		spec := daytime(t, []engine.Time{7, 5, 1})
		c.change(&spec)
		if got := written(listed(t, spec).Days()); got != c.want {
			t.Errorf("%s: the axis shows %s, want %s", name, got, c.want)
		}
	}
}

func TestPlansOnOtherCalendarsShareTheClock(t *testing.T) {
	plan := func(last time.Weekday, scale engine.Scale, hour engine.Time) *Plan {
		spec := daytime(t, []engine.Time{20 * hour})
		spec.Scale, spec.Calendar = scale, weekdays(t, last, 8, 16)
		return NewPlan("plan", listed(t, spec).Plans[0].Schedule)
	}
	s := NewScene(
		plan(time.Friday, engine.Scale{Unit: engine.Hours}, 1),
		plan(time.Saturday, engine.Scale{Unit: engine.Minutes}, 60))
	s.Width, s.Height = 1000, 400
	if got := written(s.Days()); got != "Fri 08-16, Sat 08-16, Mon 08-16, Tue 08-16" {
		t.Errorf("the axis shows %s", got)
	}
	l, picture := s.layout(), drawn(s)
	for n, want := range [][]interval{{{0, 8}, {16, 28}}, {{0, 20}}} {
		bars := slices.DeleteFunc(slices.Clone(picture.fills[JobColor(0)]), func(r paint.Rect) bool {
			return r.Top != l.lane(s.panels[n], 0).Top
		})
		if !slices.EqualFunc(bars, want, func(r paint.Rect, part interval) bool {
			return near(r.Left, l.x(part.from), 1) && near(r.Right, l.x(part.to), 1)
		}) {
			t.Errorf("plan %d has bars at %v, want the hours %v", n, bars, want)
		}
	}
}

func TestAGapSaysWhyTheMachineStands(t *testing.T) {
	spec := daytime(t, []engine.Time{7, 5, 1})
	spec.Machines[1].Unattended = true
	spec.Downtime = []engine.Downtime{{Machine: "M3", From: 2, To: 4}}
	s := listed(t, spec)
	for at, want := range map[float64]string{
		1:  "M3 is idle: Fri 8 Jan 08:00 to 10:00 (2 h)",
		3:  "M3 is down: Fri 8 Jan 10:00 to 12:00 (2 h)",
		10: "M3 is outside its hours: Fri 8 Jan 16:00 to Mon 11 Jan 08:00 (64 h)",
	} {
		if got := strings.Join(s.Describe(s.At(pointAt(s, 0, 2, at))), ": "); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	for _, mark := range []string{"Hours off", "Down"} {
		if !slices.Contains(drawn(s).texts, mark) {
			t.Errorf("the legend lacks %q", mark)
		}
	}
}

func TestSteppingByDayAndByShift(t *testing.T) {
	spec := daytime(t, []engine.Time{34})
	spec.Calendar = weekdays(t, time.Friday, 6, 22)
	s := listed(t, spec)
	if got := written(s.Shifts()); got != "Fri 08-15, Fri 15-22, Mon 06-14, Mon 14-22, Tue 06-14" {
		t.Errorf("the shifts are %s", got)
	}
	var seen []Stretch
	for _, by := range []int{1, 1, 1, 1, -1, -5} {
		seen = append(seen, s.Step(s.Days(), by))
	}
	if got := written(seen); got != "Fri 08-22, Mon 06-22, Tue 06-22, Tue 06-22, Mon 06-22, Fri 08-22" {
		t.Errorf("stepping shows %s", got)
	}
}

func TestAfterAReplanTheChartBeginsWithTheRecordedWork(t *testing.T) {
	const monday = 72
	spec := daytime(t, []engine.Time{2, 2}, []engine.Time{2, 2})
	spec.Now, spec.HasNow = monday+3, true
	spec.Records = []engine.Record{
		{Job: "J1", Machine: "M1", End: monday + 2, HasEnd: true},
		{Job: "J1", Machine: "M2", Left: 3, HasLeft: true},
	}
	s := listed(t, spec)
	if got := written(s.Days()); got != "Mon 08-16" || !slices.Contains(drawn(s).texts, "now") {
		t.Errorf("the axis shows %s, with %q", got, drawn(s).texts)
	}
	plan := s.Plans[0].Schedule
	for want, c := range map[string][2]int{
		"This work is done": {0, 0}, "This work is running": {0, 1}, "This job is under way": {0, None}, "": {1, 0},
	} {
		if got := append(Immovable(plan, c[0], c[1]), "")[0]; got != want {
			t.Errorf("job %d on machine %d: %q, want %q", c[0], c[1], got, want)
		}
	}
	if to := s.Drop(Hit{Job: 1}, paint.Point{}); to != 1 || Frozen(plan, 0) {
		t.Errorf("a job goes to position %d, and the one under way counts as frozen: %v", to, Frozen(plan, 0))
	}
}

func TestALateJobSaysWhatItWaitedForMost(t *testing.T) {
	for want, change := range map[string]func(*engine.Spec){
		"Waits most for other jobs on M2: 2 h":     func(*engine.Spec) {},
		"Waits most for its changeover on M1: 3 h": func(s *engine.Spec) { s.Jobs[1].Setups = []engine.Time{3, 0} },
		"Loses most in the set wait after M1: 3 h": func(s *engine.Spec) { s.Jobs[1].Waits = []engine.Time{3, 0} },
		"Waits most for M1, which is down or not ready: 4 h": func(s *engine.Spec) {
			s.Downtime = []engine.Downtime{{Machine: "M1", From: 1, To: 5}}
		},
	} {
		spec := daytime(t, []engine.Time{1, 3}, []engine.Time{1, 1})
		spec.Jobs[1].Due, spec.Jobs[1].HasDue = 1, true
		change(&spec)
		if lines := listed(t, spec).Plans[0].DescribeJob(1, None); !slices.Contains(lines, want) {
			t.Errorf("%q lacks %q", lines, want)
		}
	}
}

func TestPagesOfALineShowEachChosenLaneOnce(t *testing.T) {
	spec := testshop.Matrix(testshop.Rand(1), 2, 90, 9)
	var chosen []int
	for i := range 90 {
		stage := "stage " + string(rune('A'+i/3))
		spec.Machines[i] = engine.Machine{Stage: stage, Wait: engine.Time(i / 3 % 2)}
		if i%9 != 4 {
			chosen = append(chosen, i)
		}
	}
	s := NewScene(listed(t, spec).Plans[0].Only(chosen))
	s.Width, s.Height = 1000, 400
	var shown []int
	for _, page := range s.Pages() {
		l := page.layout()
		first, end := l.visible(page.panels[0])
		for _, lane := range page.panels[0].lanes[first:end] {
			shown = append(shown, lane.machine)
		}
	}
	if !slices.Equal(shown, chosen) {
		t.Errorf("the pages show %v", shown)
	}
}

func TestEachWidePieceOfPausedWorkIsNamed(t *testing.T) {
	spec := daytime(t, []engine.Time{6})
	spec.Jobs[0].Name = "Door"
	spec.Downtime = []engine.Downtime{{From: 2, To: 3}}
	named := slices.DeleteFunc(drawn(listed(t, spec)).texts, func(text string) bool { return text != "Door" })
	if len(named) != 2 {
		t.Errorf("the two pieces have %d names", len(named))
	}
}
