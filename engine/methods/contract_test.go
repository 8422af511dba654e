package methods_test

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/engine/methods"
	"flowshop/internal/test/testshop"
)

// brief lets every method get going, and makes its result repeatable.
var brief = engine.Run{Iterations: 3, Seed: 7}

// hung is how long a method may take to return. It tells a method that stops
// from one that does not; BenchmarkStop says how quickly.
const hung = 20 * time.Second

func forEach(t *testing.T, test func(t *testing.T, m engine.Method)) {
	for _, m := range methods.All() {
		t.Run(m.ID, func(t *testing.T) {
			t.Parallel()
			test(t, m)
		})
	}
}

func solve(ctx context.Context, tb testing.TB, m engine.Method, in *engine.Instance, run engine.Run) engine.Result {
	tb.Helper()
	// Solve would quietly mend a sequence that has lost jobs or repeats them.
	find := m.Find
	m.Find = func(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
		out := find(ctx, in, run)
		jobs := slices.Compact(slices.Sorted(slices.Values(slices.Concat(in.Frozen(), out.Sequence))))
		if len(out.Sequence) > 0 && (len(jobs) != in.NumJobs() || len(out.Sequence) > in.NumJobs()) {
			tb.Errorf("the sequence has %d entries and %d of the %d jobs", len(out.Sequence), len(jobs), in.NumJobs())
		}
		return out
	}
	var result engine.Result
	done := make(chan error, 1)
	go func() {
		var err error
		result, err = m.Solve(ctx, in, run)
		done <- err
	}()
	select {
	case err := <-done:
		if err != nil {
			tb.Fatal(err)
		}
	case <-time.After(hung):
		tb.Fatal("it does not return")
	}
	return result
}

func TestDescriptions(t *testing.T) {
	seen := map[string]bool{}
	for _, m := range methods.All() {
		if seen[m.ID] || seen[m.Name] || m.Name == "" || m.Family == "" || !strings.HasSuffix(m.Summary, ".") {
			t.Errorf("%s needs an id and a name of its own, a family and a sentence", m.ID)
		}
		seen[m.ID], seen[m.Name] = true, true
		if found, err := methods.Find(strings.ToUpper(m.ID)); err != nil || found.Name != m.Name {
			t.Errorf("Find(%q) = %q, %v", m.ID, found.Name, err)
		}
		for _, p := range m.Parameters {
			if err := p.Check(p.Default); err != nil || p.Label == "" || p.Help == "" {
				t.Errorf("%s: %s needs a label, help and a valid default: %v", m.ID, p.Name, err)
			}
		}
	}
	if _, err := methods.Find("nhe"); err == nil || !strings.Contains(err.Error(), "neh") {
		t.Errorf("an unknown id should list the known ones, got %v", err)
	}
}

func TestDegenerateSizes(t *testing.T) {
	forEach(t, func(t *testing.T, m engine.Method) {
		for _, c := range []struct {
			jobs, machines int
			most           int64
		}{{1, 1, 9}, {1, 4, 9}, {5, 1, 9}, {2, 2, 9}, {3, 2, 9}, {2, 9, 9}, {6, 3, 0}, {6, 3, 1}, {6, 3, 1e10}} {
			for _, shop := range []engine.Shop{engine.Permutation, engine.Blocking, engine.NoWait} {
				spec := testshop.Matrix(testshop.Rand(c.jobs), c.jobs, c.machines, c.most)
				spec.Shop = shop
				holdToOptimum(t, m, testshop.Build(t, spec), brief)
			}
		}
	})
}

func TestAnyRulesAndFrozenJobs(t *testing.T) {
	forEach(t, func(t *testing.T, m engine.Method) {
		for seed := range 40 {
			r := testshop.Rand(seed)
			spec := testshop.Mixed(r, 5, 1+r.IntN(4))
			if seed%2 == 0 {
				spec.Frozen = []string{"J4", "J2", "J5", "J1", "J3"}[:1+r.IntN(5)]
			}
			holdToOptimum(t, m, testshop.Build(t, spec), brief)
		}
	})
}

func TestAnyLine(t *testing.T) {
	var lines []*engine.Schedule // an optimal plan of each
	for seed := range 25 {
		r := testshop.Rand(seed)
		lines = append(lines, testshop.BruteForceLists(t, testshop.Build(t, testshop.Line(r, 3, 2, 2))))
	}
	forEach(t, func(t *testing.T, m engine.Method) {
		for seed, optimal := range lines {
			run := brief
			run.Progress = func(p engine.Progress) {
				if p.Best < optimal.Objective() || p.Bound > optimal.Objective() {
					t.Errorf("seed %d: progress %+v, but the optimum is %d", seed, p, optimal.Objective())
				}
			}
			result := solve(t.Context(), t, m, optimal.Instance, run)
			if err := testshop.Check(result.Schedule); err != nil || result.Bound > optimal.Objective() {
				t.Errorf("seed %d: the bound is %d and the optimum %d: %v", seed, result.Bound, optimal.Objective(), err)
			}
			knowsLines := slices.Contains([]string{"best", "given", "ig", "annealing"}, m.ID)
			if overtakes := optimal.Instance.Overtaking(); overtakes && knowsLines != (result.Ignored == 0) {
				t.Errorf("seed %d: it ignores %q", seed, result.Ignored.Names())
			}
		}
	})
}

func TestEveryChoice(t *testing.T) {
	in := testshop.Build(t, testshop.Matrix(testshop.Rand(1), 6, 4, 30))
	forEach(t, func(t *testing.T, m engine.Method) {
		for _, p := range m.Parameters {
			for _, choice := range p.Choices {
				run := brief
				run.Values = engine.Values{p.Name: choice}
				holdToOptimum(t, m, in, run)
			}
		}
	})
}

// holdToOptimum checks all that a result and its progress claim against brute force.
func holdToOptimum(t *testing.T, m engine.Method, in *engine.Instance, run engine.Run) {
	t.Helper()
	optimum := testshop.BruteForce(t, in).Objective()
	run.Progress = func(p engine.Progress) {
		if p.Best < optimum || p.Bound > optimum {
			t.Errorf("progress %+v, but the optimum is %d", p, optimum)
		}
	}
	result := solve(t.Context(), t, m, in, run)
	if frozen := in.Frozen(); !slices.Equal(result.Schedule.Sequence[:len(frozen)], frozen) {
		t.Errorf("%v does not begin with the frozen %v", result.Schedule.Sequence, frozen)
	}
	if result.Bound > optimum {
		t.Errorf("bound %d is above the optimum %d", result.Bound, optimum)
	}
	if result.Gain < 0 && result.Ignored == 0 {
		t.Errorf("it ended %.2f%% worse than its start", -result.Gain)
	}
}

func TestSameSeedSameSequence(t *testing.T) {
	in := testshop.Build(t, testshop.Matrix(testshop.Rand(3), 25, 8, 99))
	forEach(t, func(t *testing.T, m engine.Method) {
		first, second := solve(t.Context(), t, m, in, brief), solve(t.Context(), t, m, in, brief)
		if !slices.Equal(first.Schedule.Sequence, second.Schedule.Sequence) {
			t.Errorf("%v, then %v", first.Schedule.Sequence, second.Schedule.Sequence)
		}
	})
}

// sorters have finished before there is anything to stop.
var sorters = []string{"given", "edd", "spt", "lpt", "johnson", "palmer", "gupta", "ra", "hundal-rajgopal"}

func TestStopAndTimeLimit(t *testing.T) {
	in := testshop.Must[*engine.Instance](t)(bench.Generate(2000, 20, 1))
	forEach(t, func(t *testing.T, m engine.Method) {
		stopped, stop := context.WithCancel(t.Context())
		stop()
		if result := solve(stopped, t, m, in, engine.Run{}); !result.CutShort && !slices.Contains(sorters, m.ID) {
			t.Error("stopped at once, but not marked as cut short")
		}
		// Without a limit, the slower methods would take hours.
		solve(t.Context(), t, m, in, engine.Run{Time: 20 * time.Millisecond})
	})
}

// BenchmarkStop reports how long after its limit a method returns, on the largest instance.
func BenchmarkStop(b *testing.B) {
	const limit = 200 * time.Millisecond
	in := testshop.Must[*engine.Instance](b)(bench.Generate(engine.MaxJobs, engine.MaxMachines, 1))
	for _, m := range methods.All() {
		b.Run(m.ID, func(b *testing.B) {
			var late time.Duration
			for b.Loop() {
				late = max(late, solve(b.Context(), b, m, in, engine.Run{Time: limit}).Elapsed-limit)
			}
			b.ReportMetric(late.Seconds()*1000, "ms-late")
		})
	}
}
