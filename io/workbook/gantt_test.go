package workbook

import (
	"math"
	"slices"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

// span is a bar on a lane.
type span struct{ start, end float64 }

// drawn adds up series as Excel does, and returns for each lane the bars that look so.
func drawn(all []xlsx.Series, lanes int, wanted func(xlsx.Series, xlsx.Look) bool) [][]span {
	spans, ends := make([][]span, lanes), make([]float64, lanes)
	for _, s := range all {
		for lane, length := range s.Values.Values {
			if math.IsNaN(length) {
				continue
			}
			look := s.Look
			if k := slices.IndexFunc(s.Points, func(p xlsx.Point) bool { return p.Bar == lane }); k >= 0 {
				look = s.Points[k].Look
			}
			if wanted(s, look) {
				spans[lane] = joined(spans[lane], span{ends[lane], ends[lane] + length})
			}
			ends[lane] += length
		}
	}
	return spans
}

func near(a, b float64) bool { return math.Abs(a-b) < 1e-6 }

func joined(spans []span, next span) []span {
	if last := len(spans) - 1; last >= 0 && near(spans[last].end, next.start) {
		spans[last].end = next.end
		return spans
	}
	return append(spans, next)
}

func sameSpans(a, b []span) bool {
	return slices.EqualFunc(a, b, func(x, y span) bool { return near(x.start, y.start) && near(x.end, y.end) })
}

// shows returns where a view should have some spans of time.
func (v view) shows(before []span, times []engine.Span) []span {
	for _, t := range times {
		from, to := max(v.place(t.From), v.from), min(v.place(t.To), v.to)
		if to-from > 1e-6 {
			before = joined(before, span{from - v.origin, to - v.origin})
		}
	}
	return before
}

// recordsOverlap reports whether a machine is on record with two jobs at once, which stacked bars cannot show.
func recordsOverlap(s *engine.Schedule, machine int) bool {
	free := engine.Time(0)
	for _, job := range s.Lists[machine] {
		op := s.Operation(job, machine)
		if op.Status != engine.Planned && op.ChangeoverStart < free {
			return true
		}
		free = max(free, op.Leave)
	}
	return false
}

func TestBars_StandWhereTheWorkDoes(t *testing.T) {
	overtaken, paused := 0, 0
	for seed := range 300 {
		random := testshop.Rand(seed)
		spec := testshop.Mixed(random, 6, 3)
		if seed%3 > 0 {
			spec = testshop.Line(random, 6, 3, 2)
		}
		in := testshop.Build(t, spec)
		r := report.New(project.Document{}, in)
		s := testshop.RandomPlan(random, in)
		r.Listed.Schedule = s
		v := newBook(r).newGanttPage().whole()
		if seed%2 == 1 { // a stretch
			v.from = random.Float64() * v.to
			v.to, v.origin = v.from+v.to/3, float64(seed%4/2)*v.from
		}
		lanes := v.lanes()[len(v.lanes())-in.NumMachines():]
		byName, _ := stack(lanes, true)
		packed, _ := stack(lanes, false)
		for i, list := range s.Lists {
			if recordsOverlap(s, i) {
				continue
			}
			var changeovers []span
			for k, job := range list {
				op, name := s.Operation(job, i), in.Job(job).Name
				if k > 0 && s.Position(list[k-1]) > s.Position(job) {
					overtaken++
				}
				paused += min(len(s.Pieces(op)), 2) / 2
				changeovers = v.shows(changeovers, s.ChangeoverPieces(op))
				for series, times := range map[string][]engine.Span{
					name: s.Pieces(op), name + " blocked": {{From: op.End, To: op.Leave}},
				} {
					got := drawn(byName, len(lanes), func(s xlsx.Series, _ xlsx.Look) bool { return s.Name.Values[0] == series })
					if want := v.shows(nil, times); !sameSpans(got[i], want) {
						t.Fatalf("seed %d: %s is drawn on lane %d at %v, not %v", seed, series, i, got[i], want)
					}
				}
			}
			got := drawn(packed, len(lanes), func(_ xlsx.Series, look xlsx.Look) bool { return look == changedLook })
			if !sameSpans(got[i], changeovers) {
				t.Fatalf("seed %d: packed changeovers on lane %d are at %v, not %v", seed, i, got[i], changeovers)
			}
		}
	}
	if overtaken < 50 || paused < 50 {
		t.Errorf("only %d operations overtook and %d paused", overtaken, paused)
	}
}

func TestGantt_ChartsWhileTheyFitAndAPictureBeyond(t *testing.T) {
	for _, c := range []struct{ jobs, pictures, leastCharts, mostCharts int }{
		{12, 0, 1, 1}, {60, 0, 3, 5}, {260, 1, 5, mostStretches}, {500, 1, 0, 0},
	} {
		f := opened(t, written(t, reportOf(t, generated(t, c.jobs, 4)), Gantt))
		charts := 0
		for name := range f.Pkg.Range {
			if strings.HasPrefix(name.(string), "xl/charts/chart") {
				charts++
			}
		}
		pictures, _ := f.GetPictureCells("Gantt")
		if len(pictures) != c.pictures || charts < c.leastCharts || charts > c.mostCharts {
			t.Errorf("%d jobs: %d pictures, %d charts", c.jobs, len(pictures), charts)
		}
	}
}

func TestBars_SayWhatWasChosen(t *testing.T) {
	d := draft.Draft{
		Unit: engine.Minutes, Machines: []draft.Machine{{Name: "Saw"}},
		Jobs: []draft.Job{{Name: "Door", Family: "Oak", Times: []string{"30"}}},
	}
	for choice, want := range map[string]string{"": "Door", "family": "Oak", "duration": "30 min", "none": ""} {
		r := reportOf(t, d)
		r.Document.Settings.BarText = choice
		if got := newBook(r).newGanttPage().whole().lanes()[0].bars[0].label.Text; got != want {
			t.Errorf("with %q the bar says %q", choice, got)
		}
	}
}
