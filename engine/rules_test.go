package engine_test

import (
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/methods"
	"flowshop/internal/test/testshop"
)

func solve(t *testing.T, id string, in *engine.Instance, run engine.Run) engine.Result {
	t.Helper()
	m := testshop.Must[engine.Method](t)(methods.Find(id))
	r := testshop.Must[engine.Result](t)(m.Solve(t.Context(), in, run))
	if err := testshop.Check(r.Schedule); err != nil {
		t.Fatalf("%s on %+v: %v", id, in.Spec(), err)
	}
	return r
}

func TestBestUnderEachRule(t *testing.T) {
	painted := func(colours ...string) (list []engine.Job) {
		for _, colour := range colours {
			list = append(list, engine.Job{Times: row(2), Family: colour})
		}
		return list
	}
	two := jobs(row(5, 1), row(1, 5))
	for name, c := range map[string]struct {
		spec         engine.Spec
		listed, best engine.Time
	}{
		"frozen":     {engine.Spec{Jobs: two, Frozen: []string{"A"}}, 11, 11},
		"unfrozen":   {engine.Spec{Jobs: two}, 11, 7},
		"all frozen": {engine.Spec{Jobs: two, Frozen: []string{"A", "B"}}, 11, 11},
		"flow time":  {engine.Spec{Jobs: two, Objective: engine.Flowtime}, 17, 13},
		"all zeros": {
			engine.Spec{Jobs: jobs(row(0, 0), row(0, 0), row(0, 0)), Zero: engine.Bypass, Shop: engine.NoWait}, 0, 0,
		},
		"any change": {
			engine.Spec{
				Jobs: painted("red", "blue", "red"), Changeovers: []engine.Changeover{{From: "*", To: "*", Time: 5}},
			}, 16, 11,
		},
		"light to dark": {engine.Spec{Jobs: painted("black", "white"), Changeovers: []engine.Changeover{
			{From: "white", To: "black", Time: 1}, {From: "black", To: "white", Time: 9},
		}}, 13, 5},
	} {
		in := testshop.Build(t, c.spec)
		given, best := solve(t, "given", in, engine.Run{}), solve(t, "best", in, engine.Run{})
		if given.Schedule.Objective() != c.listed || best.Schedule.Objective() != c.best || !best.Optimal {
			t.Errorf("%s: %d as listed and %d solved, with the bound %d",
				name, given.Schedule.Objective(), best.Schedule.Objective(), best.Bound)
		}
	}
}

// One iteration leaves the result to the proof, and not to luck or the clock.
func TestBestEqualsBruteForce(t *testing.T) {
	t.Parallel()
	for seed := range 300 {
		r, n := testshop.Rand(seed), 1+seed%6
		if seed%30 == 0 && (seed < 60 || !testshop.Brief()) {
			n = 7 + seed/30%2
		}
		in := testshop.Build(t, testshop.Mixed(r, n, 1+r.IntN(4)))
		want, got := testshop.BruteForce(t, in), solve(t, "best", in, engine.Run{Iterations: 1, Threads: 1 + seed%2})
		if want.Better(got.Schedule) || !got.Optimal {
			t.Errorf("seed %d, %q: %d with the bound %d, want %d",
				seed, in.Rules().Names(), got.Schedule.Objective(), got.Bound, want.Objective())
		}
	}
}

// The checker holds each schedule to its frozen jobs too.
func TestEveryMethodKeepsTheRules(t *testing.T) {
	t.Parallel()
	for seed := range 25 {
		r := testshop.Rand(seed)
		spec := testshop.Mixed(r, 6, 1+r.IntN(4))
		spec.Frozen = []string{"J5", "J2", "J6"}[:seed%4]
		in := testshop.Build(t, spec)
		optimum := testshop.BruteForce(t, in).Objective()
		for _, m := range methods.All() {
			got := solve(t, m.ID, in, engine.Run{Iterations: 2})
			if got.Bound > optimum || got.Optimal && got.Schedule.Objective() != optimum {
				t.Errorf("seed %d, %s: %+v, but the optimum is %d", seed, m.ID, got, optimum)
			}
		}
	}
}

func TestIgnoredRulesAreNamed(t *testing.T) {
	in := testshop.Build(t, engine.Spec{
		Jobs: []engine.Job{
			{Times: row(3, 2), Release: 1},
			{Times: row(1, 4)},
		},
		Shop:        engine.NoWait,
		Objective:   engine.Flowtime,
		Changeovers: []engine.Changeover{{From: "*", To: "*", Time: 5}},
	})
	for id, want := range map[string][]string{
		"palmer": {"no-wait", "release times", "changeovers", "the flow time goal"},
		"best":   nil,
	} {
		if got := solve(t, id, in, engine.Run{}).Ignored.Names(); !slices.Equal(got, want) {
			t.Errorf("%s ignores %q, want %q", id, got, want)
		}
	}
}

// An overflow would show as a schedule or a bound that is wrong.
func TestLargestTimesAccepted(t *testing.T) {
	t.Parallel()
	for seed := range 60 {
		r := testshop.Rand(seed)
		in := testshop.Build(t, testshop.Mixed(r, 5, 1+r.IntN(4)))
		for larger := in; larger != nil; larger = doubled(in) {
			in = larger
		}
		want := testshop.BruteForce(t, in)
		for _, id := range []string{"best", "exact"} {
			if got := solve(t, id, in, engine.Run{Iterations: 500}); want.Better(got.Schedule) || got.Bound != want.Objective() {
				t.Errorf("seed %d, %s: %d with the bound %d, want %d",
					seed, id, got.Schedule.Objective(), got.Bound, want.Objective())
			}
		}
	}
}

// doubled returns nil if the times get too large. They keep no common divisor.
func doubled(in *engine.Instance) *engine.Instance {
	spec := in.Spec()
	for j := range spec.Jobs {
		job := &spec.Jobs[j]
		job.Release, job.Due = 2*job.Release, 2*job.Due
		for i := range job.Times {
			job.Times[i] *= 2
		}
	}
	spec.Jobs[0].Times[0]++
	for k := range spec.Changeovers {
		spec.Changeovers[k].Time *= 2
	}
	larger, _ := engine.New(spec)
	return larger
}
