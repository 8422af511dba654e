package gantt

import (
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
	"flowshop/internal/test/testshop"
)

// record is a canvas that keeps what is drawn on it.
type record struct {
	paint.Canvas
	fills map[color.NRGBA][]paint.Rect
	texts []string
	calls int
}

func (r *record) Grain() float64                            { return 1 }
func (r *record) Line(color.NRGBA, float64, ...paint.Point) { r.calls++ }
func (r *record) Polygon(color.NRGBA, ...paint.Point)       { r.calls++ }
func (r *record) Fill(box paint.Rect, c color.NRGBA) {
	r.fills[c], r.calls = append(r.fills[c], box), r.calls+1
}

func (r *record) Text(text string, _ paint.Point, _ paint.Style) {
	r.texts, r.calls = append(r.texts, text), r.calls+1
}

func drawn(s *Scene) *record {
	r := &record{fills: map[color.NRGBA][]paint.Rect{}}
	s.Draw(r)
	return r
}

func listed(t *testing.T, spec engine.Spec) *Scene {
	in := testshop.Build(t, spec)
	s := NewScene(NewPlan("", testshop.Time(t, in, in.Listed())))
	s.Width, s.Height = 1000, 400
	return s
}

func near(a, b, slack float64) bool { return math.Abs(a-b) <= slack+0.001 }

func matrix(rows ...[]engine.Time) (spec engine.Spec) {
	for _, times := range rows {
		spec.Jobs = append(spec.Jobs, engine.Job{Times: times})
	}
	return spec
}

func TestEveryBarIsDrawnAtItsTimeAndFoundThere(t *testing.T) {
	for seed := range 400 {
		r := testshop.Rand(seed)
		s := listed(t, testshop.Mixed(r, 1+r.IntN(8), 1+r.IntN(5)))
		s.ByJob = seed%2 == 0
		s.Zoom(1+2*r.Float64(), 1000*r.Float64())
		s.SetLook(Look{ColourBy: byJob})
		l, picture, frozen := s.layout(), drawn(s), len(s.Instance().Frozen())
		for k, ops := range s.Plans[0].Schedule.Operations {
			for _, op := range ops {
				lane := op.Machine
				if s.ByJob {
					lane = k
				}
				want, visible := l.cut(l.lane(s.panels[0], lane), interval{float64(op.Start), float64(op.End)})
				if !visible || want.Width() < 10 {
					continue
				}
				if !slices.ContainsFunc(picture.fills[JobColor(op.Job)], func(got paint.Rect) bool {
					return got.Top == want.Top && math.Abs(got.Left-want.Left) <= 6 && near(got.Right, want.Right, 1)
				}) {
					t.Fatalf("seed %d: no bar for %+v", seed, op)
				}
				hit := s.At(want.Centre())
				if hit.Job != op.Job || hit.Machine != op.Machine || len(s.Describe(hit)) < 3 {
					t.Fatalf("seed %d: found %+v at %+v", seed, hit, op)
				}
				if to := s.Drop(hit, want.Centre()); k >= frozen && to != k {
					t.Fatalf("seed %d: a job dropped on itself goes from %d to %d", seed, k, to)
				}
				if to := s.Drop(hit, paint.Pt(-1e6, -1e6)); k >= frozen && to < frozen {
					t.Fatalf("seed %d: dropped at %d, among the frozen", seed, to)
				}
			}
		}
	}
}

func TestAnySceneDrawsAtAnySize(t *testing.T) {
	specs := []engine.Spec{
		matrix([]engine.Time{0}), matrix([]engine.Time{0, 0}, []engine.Time{0, 0}), matrix([]engine.Time{1e12, 1}),
	}
	for seed := range 60 {
		specs = append(specs, testshop.Mixed(testshop.Rand(seed), 12, 4))
	}
	for n, spec := range specs {
		s, r := listed(t, spec), testshop.Rand(n)
		for _, size := range []float64{0, 1, 90, 700} {
			s.Width, s.Height, s.ByJob, s.Critical, s.Lit = size, size, r.IntN(2) == 0, true, 0
			s.Zoom(math.Pow(10, 6*r.Float64()-2), size/2)
			s.Pan(500*r.NormFloat64(), 500*r.NormFloat64())
			s.Reveal(0)
			if !(s.From >= 0 && s.From < s.To && s.To <= s.End()*1.000001) {
				t.Fatalf("spec %d: the view is %v to %v of %v", n, s.From, s.To, s.End())
			}
			var pixels paint.Raster
			pixels.Reset(int(size), int(size), 1)
			s.Draw(&pixels)
			s.Describe(s.At(paint.Pt(size*r.Float64(), size*r.Float64())))
		}
	}
}

func TestOnlyWhatIsVisibleIsDrawn(t *testing.T) {
	s := listed(t, testshop.Matrix(testshop.Rand(1), 5000, 20, 99))
	if calls := drawn(s).calls; calls > 2*20*1000 {
		t.Errorf("%d calls for 20 lanes of 1000 pixels", calls)
	}
	s.Zoom(300, 500)
	if calls := drawn(s).calls; calls > 1000 {
		t.Errorf("%d calls for about 17 bars in each of 20 lanes", calls)
	}
	s.Fit()
	s.ByJob = true
	if calls := drawn(s).calls; calls > 1000 {
		t.Errorf("%d calls for about 25 jobs", calls)
	}
}

func TestAVeryShortBarShowsAndCanBePointedAt(t *testing.T) {
	spec := matrix([]engine.Time{443301, 1}, []engine.Time{1, 1})
	spec.Scale = engine.Scale{Unit: engine.Minutes, TicksPerUnit: 10}
	s := listed(t, spec)
	l, picture := s.layout(), drawn(s)
	at := paint.Pt(l.x(443301)-2, l.lane(s.panels[0], 1).Centre().Y)
	if got := s.Describe(s.At(at)); len(got) == 0 || got[0] != "J1 on M2" {
		t.Errorf("pointing gives %q", got)
	}
	shows := func(r paint.Rect) bool { return r.Top == l.lane(s.panels[0], 1).Top && r.Width() > 0.99 }
	if !slices.ContainsFunc(picture.fills[JobColor(0)], shows) {
		t.Error("the short bar is less than a pixel wide")
	}
	if bars := picture.fills[JobColor(1)]; len(bars) < 2 || bars[1].Left < l.x(443301)+0.99 {
		t.Errorf("the next short bar hides it, or is missing: %v", bars)
	}
	if !slices.Contains(picture.texts, "40,000") || !slices.Contains(picture.texts, "min") {
		t.Errorf("the axis is not in minutes: %q", picture.texts)
	}
}

func TestIdleTimeIsDescribed(t *testing.T) {
	s := listed(t, matrix([]engine.Time{3, 1}, []engine.Time{5, 1}))
	l := s.layout()
	got := s.Describe(s.At(paint.Pt(l.x(6), l.lane(s.panels[0], 1).Centre().Y)))
	if want := []string{"M2 is idle", "4 to 8 (4)"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTheWeekendIsFolded(t *testing.T) {
	var shifts []engine.Shift
	for d := time.Monday; d <= time.Friday; d++ {
		shifts = append(shifts, engine.Shift{Day: d, From: 8 * time.Hour, To: 16 * time.Hour})
	}
	spec := matrix([]engine.Time{12})
	spec.Scale.Unit = engine.Hours
	friday := time.Date(2027, 1, 8, 8, 0, 0, 0, time.UTC)
	spec.Calendar = testshop.Must[*engine.Calendar](t)(engine.NewCalendar(friday, shifts, nil))
	s := listed(t, spec)
	l := s.layout()
	a, monday := s.axis(&l), l.x(8)
	labels := func(ticks []tick) (text string) {
		for _, t := range ticks {
			text += t.label + " "
		}
		return strings.TrimSpace(text)
	}
	if got := labels(a.days); got != "Fri 8 Jan Mon 11 Jan" || math.Abs(a.days[1].x-monday) > 0.01 {
		t.Errorf("days %v", a.days)
	}
	if got := labels(a.ticks); got != "08:00 09:00 10:00 11:00 12:00 13:00 14:00 15:00 08:00 09:00 10:00 11:00 12:00" {
		t.Errorf("hours %s", got)
	}
	if len(a.folds) != 1 || math.Abs(a.folds[0]-monday) > 0.01 {
		t.Errorf("folds at %v, want %v", a.folds, monday)
	}
}

func TestClockLabelsNeverCrowd(t *testing.T) {
	for seed := range 200 {
		r := testshop.Rand(seed)
		var shifts []engine.Shift
		for range 1 + r.IntN(12) {
			from := time.Duration(r.IntN(96)) * 15 * time.Minute
			to := from + time.Duration(30+r.IntN(600))*time.Minute
			shifts = append(shifts, engine.Shift{Day: time.Weekday(r.IntN(7)), From: from, To: to})
		}
		spec := testshop.Matrix(r, 20, 3, 99)
		spec.Scale.Unit = []engine.Unit{engine.Seconds, engine.Minutes, engine.Hours}[seed%3]
		start := time.Unix(1.8e9+r.Int64N(1e6), 0).UTC()
		spec.Calendar = testshop.Must[*engine.Calendar](t)(engine.NewCalendar(start, shifts, nil))
		s := listed(t, spec)
		s.Zoom(math.Pow(10, 4*r.Float64()-1), 1000*r.Float64())
		l := s.layout()
		a := s.axis(&l)
		if len(a.days) == 0 {
			t.Fatalf("seed %d: no date in view", seed)
		}
		for room, ticks := range map[float64][]tick{32: a.ticks, 68: a.days} {
			for k := 1; k < len(ticks); k++ {
				if ticks[k].x-ticks[k-1].x < room {
					t.Fatalf("seed %d: %v crowds %v", seed, ticks[k], ticks[k-1])
				}
			}
		}
	}
}

func TestPagesShowEachLaneOnce(t *testing.T) {
	for _, machines := range []int{1, 25, 26, 77, 200} {
		next := 0
		for _, page := range listed(t, testshop.Matrix(testshop.Rand(1), 2, machines, 9)).Pages() {
			l := page.layout()
			first, end := l.visible(page.panels[0])
			if first != next || page.Height > 400 {
				t.Fatalf("%d machines: a page of height %v starts at lane %d, not %d", machines, page.Height, first, next)
			}
			next = end
		}
		if next != machines {
			t.Errorf("%d of %d lanes shown", next, machines)
		}
	}
}

func TestATrialIsDrawnWhilePointsReferToThePlan(t *testing.T) {
	s := listed(t, matrix([]engine.Time{5, 1}, []engine.Time{1, 5}))
	l := s.layout()
	at := paint.Pt(l.x(1)-20, l.lane(s.panels[0], 0).Centre().Y)
	s.Trial, s.Selected = NewPlan("", testshop.Time(t, s.Instance(), engine.Sequence{1, 0})), 1
	if bars := drawn(s).fills[JobColor(1)]; len(bars) == 0 || !bars[0].Contains(at) {
		t.Errorf("the moved job is drawn at %v, not at the front", bars)
	}
	if hit := s.At(at); hit.Job != 0 {
		t.Errorf("the point finds job %d", hit.Job)
	}
}

func TestJobsDueTogetherShareAMark(t *testing.T) {
	spec := matrix([]engine.Time{4}, []engine.Time{4}, []engine.Time{4}, []engine.Time{4})
	for j, due := range []engine.Time{4, 10, 10, 10} {
		spec.Jobs[j].Due, spec.Jobs[j].HasDue = due, true
	}
	s := listed(t, spec)
	if texts := drawn(s).texts; !slices.Contains(texts, "2 of 3 late") {
		t.Errorf("the mark is not labelled: %q", texts)
	}
	l := s.layout()
	got := s.Describe(s.At(paint.Pt(l.x(10), l.dueLane(s.panels[0]).Centre().Y)))
	if want := []string{"Due 10", "J4: 6 late", "J3: 2 late", "J2: on time"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALabelStaysInItsBarAndIsWholeIfItCanBe(t *testing.T) {
	const name = "Radiator covers 17"
	for width := 9.0; width < 120; width += 7 {
		for height := 10.0; height < 84; height += 9 {
			var pixels paint.Raster
			pixels.Reset(140, 104, 1)
			bar, picture := paint.Box(10, 10, 10+width, 10+height), &record{}
			(&painter{c: &pixels}).barLabel(forms{whole: name}, bar, paint.Light.Ink)
			(&painter{c: picture}).barLabel(forms{whole: name}, bar, paint.Light.Ink)
			for k := 3; k < len(pixels.Image.Pix); k += 4 {
				if at := paint.Pt(float64(k/4%140), float64(k/4/140)); pixels.Image.Pix[k] > 0 && !bar.Inset(-1, -1).Contains(at) {
					t.Fatalf("%v x %v: ink at %v", width, height, at)
				}
			}
			if got := strings.Join(picture.texts, " "); got != name && min(width, height) > 23 && max(width, height) > 50 {
				t.Fatalf("%v x %v: shortened to %q", width, height, got)
			}
		}
	}
}

func TestScrollingJobLanesKeepsTheirBarsInView(t *testing.T) {
	s := listed(t, testshop.Matrix(testshop.Rand(1), 500, 5, 99))
	s.ByJob = true
	s.Zoom(8, 0)
	for range 100 {
		s.ScrollLanes(-50)
	}
	l := s.layout()
	position := l.laneAt(s.panels[0], l.plot.Centre().Y)
	if x := s.Middle(position); position < 300 || x < l.plot.Left || x > l.plot.Right {
		t.Errorf("the job in lane %d lies at %v", position, x)
	}
}
