package metaheuristic

import (
	"encoding/csv"
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/engine/internal/classic/heuristic"
	"flowshop/internal/test/testshop"
)

var lastInstance = flag.Int("last", 40, "check the reference values up to this Taillard instance")

var hybrids = map[string]engine.Method{
	"P-GAH":   Hybrid("p-gah", "P-GAH", heuristic.Palmer),
	"CDS-GAH": Hybrid("cds-gah", "CDS-GAH", heuristic.CDS),
	"G-GAH":   Hybrid("g-gah", "G-GAH", heuristic.Gupta),
}

func solve(t *testing.T, m engine.Method, in *engine.Instance, run engine.Run) engine.Result {
	t.Helper()
	return testshop.Must[engine.Result](t)(m.Solve(t.Context(), in, run))
}

func taillard(t *testing.T, number int) *engine.Instance {
	return testshop.Must[*engine.Instance](t)(bench.Taillard(number))
}

func TestHybridFollowsItsDefinition(t *testing.T) {
	in := taillard(t, 1)
	const want = "15 14 2 3 1 4 9 11 7 16 17 6 19 13 8 5 18 12 10 20"
	genetic := Genetic([]engine.Method{heuristic.CDS, heuristic.Palmer})
	for _, r := range []engine.Result{
		solve(t, hybrids["P-GAH"], in, engine.Run{Seed: 12345}),
		solve(t, genetic, in, engine.Run{Seed: 12345, Values: engine.Values{"start": "palmer"}}),
	} {
		order := strings.ReplaceAll(strings.Join(in.Names(r.Schedule.Sequence), " "), "J", "")
		if order != want || r.CutShort || fmt.Sprintf("%.2f", r.Gain) != "6.29" {
			t.Errorf("%s: %s, cut short %t, gain %.2f", r.Method, order, r.CutShort, r.Gain)
		}
	}
}

func TestHybridsEqualTheReference(t *testing.T) {
	data := testshop.Must[[]byte](t)(os.ReadFile(testshop.External(t, "benchmarks/published/reference_seeded.csv")))
	checked := 0
	for _, row := range testshop.Must[[][]string](t)(csv.NewReader(strings.NewReader(string(data))).ReadAll()) {
		m, ok := hybrids[row[1]]
		number, _ := bench.TaillardNumber(row[2])
		if !ok || number > *lastInstance || testshop.Brief() && number > 3 {
			continue
		}
		checked++
		r := solve(t, m, taillard(t, number), engine.Run{Seed: 12345})
		if fmt.Sprint(r.Schedule.Makespan) != row[3] || r.Gain < 0 {
			t.Errorf("%v: got %d, a gain of %.2f%%", row, r.Schedule.Makespan, r.Gain)
		}
	}
	t.Logf("%d values", checked)
	if checked == 0 {
		t.Error("the table has no hybrids")
	}
}

func TestGenerationsLeftOutMeanCutShort(t *testing.T) {
	for iterations, want := range map[int64]bool{9: true, 10: false, 11: false} {
		run := engine.Run{Iterations: iterations, Values: engine.Values{"generations": "10"}}
		if got := solve(t, Genetic(nil), taillard(t, 1), run).CutShort; got != want {
			t.Errorf("%d of 10 generations: cut short is %t", iterations, got)
		}
	}
}

func TestSearchesImproveOnInsertion(t *testing.T) {
	in := taillard(t, 21)
	best, _ := bench.BestKnown(in, bench.Today)
	for _, c := range []struct {
		method     engine.Method
		iterations int64
	}{{Annealing, 200_000}, {Tabu, 5000}} {
		r := solve(t, c.method, in, engine.Run{Iterations: c.iterations})
		if r.Gain <= 0 || r.Schedule.Makespan > best+best/100 {
			t.Errorf("%s: %d against the best known %d, a gain of %.2f%%", c.method.ID, r.Schedule.Makespan, best, r.Gain)
		}
	}
}

func TestSearchesHeedEveryRule(t *testing.T) {
	for seed := range 60 {
		in := testshop.Build(t, testshop.Mixed(testshop.Rand(seed), 5, 3))
		want := testshop.BruteForce(t, in)
		for _, r := range []engine.Result{
			solve(t, Annealing, in, engine.Run{Iterations: 5000, Values: engine.Values{"temperature": "20"}}),
			solve(t, Tabu, in, engine.Run{Iterations: 1000, Values: engine.Values{"candidates": "1"}}),
			solve(t, Genetic(nil), in, engine.Run{Values: engine.Values{"mutation": "0.3", "generations": "200"}}),
		} {
			if r.Schedule.Objective() != want.Objective() || r.Ignored != 0 {
				t.Errorf("seed %d, %s: %d, want %d", seed, r.Method, r.Schedule.Objective(), want.Objective())
			}
		}
	}
}
