package workbook

import (
	"math"
	"slices"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/project"
	"flowshop/io/report"
)

// span is a bar on a lane.
type span struct {
	lane       int
	start, end float64
}

// stack adds up a chart's series as Excel does, and returns the bars by name.
func stack(c *bars) map[string][]span {
	spans, ends := map[string][]span{}, make([]float64, len(c.ends))
	for _, s := range c.Series {
		for lane, length := range s.Values.Values {
			if !math.IsNaN(length) {
				spans[s.Name.Values[0]] = append(spans[s.Name.Values[0]], span{lane, ends[lane], ends[lane] + length})
				ends[lane] += length
			}
		}
	}
	return spans
}

func TestBars_StandWhereTheOperationsDo(t *testing.T) {
	for seed := range 200 {
		random := testshop.Rand(seed)
		in := testshop.Build(t, testshop.Mixed(random, 6, 3))
		r := report.New(project.Document{}, in)
		makespan := r.Listed.Schedule.Makespan
		from, to := engine.Time(0), makespan+1
		if seed%2 == 1 { // a stretch
			from = engine.Time(random.Int64N(int64(to)))
			to = from + 1 + makespan/3
		}
		c, _ := (&book{report: r, in: in, plan: r.Listed}).newGanttPage().newBars(float64(from), float64(to), 1)
		drawn := stack(c)
		for _, ops := range r.Listed.Schedule.Operations {
			job := in.Job(ops[0].Job).Name
			for name, times := range map[string]func(engine.Operation) (start, end engine.Time){
				"Changeover to " + job: func(op engine.Operation) (_, _ engine.Time) { return op.Start - op.Changeover, op.Start },
				job:                    func(op engine.Operation) (_, _ engine.Time) { return op.Start, op.End },
				job + " blocked":       func(op engine.Operation) (_, _ engine.Time) { return op.End, op.Leave },
			} {
				var want []span
				for i, op := range ops {
					if start, end := times(op); !op.Skipped && max(start, from) < min(end, to) {
						want = append(want, span{i, float64(max(start, from)), float64(min(end, to))})
					}
				}
				if !slices.Equal(drawn[name], want) {
					t.Fatalf("seed %d: %s is drawn at %v, not %v", seed, name, drawn[name], want)
				}
			}
		}
	}
}

func TestGantt_ChartsWhileTheyFitAndAPictureBeyond(t *testing.T) {
	for _, c := range []struct{ jobs, pictures, leastCharts, mostCharts int }{{12, 0, 1, 1}, {60, 0, 3, 5}, {200, 1, 6, mostStretches}, {400, 1, 0, 0}} {
		f := opened(t, written(t, reportOf(t, generated(t, c.jobs, 4)), Gantt))
		charts := 0
		for name := range f.Pkg.Range {
			if strings.HasPrefix(name.(string), "xl/charts/chart") {
				charts++
			}
		}
		if pictures, _ := f.GetPictureCells("Gantt"); len(pictures) != c.pictures || charts < c.leastCharts || charts > c.mostCharts {
			t.Errorf("%d jobs: %d pictures, %d charts", c.jobs, len(pictures), charts)
		}
	}
}
