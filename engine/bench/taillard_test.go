package bench_test

import (
	"encoding/csv"
	"fmt"
	"log"
	"os"
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/test/testshop"
)

func ExampleTaillard() {
	in, err := bench.Taillard(1)
	if err != nil {
		log.Fatal(err)
	}
	best, _ := bench.BestKnown(in, bench.Today)
	fmt.Println(in.Name(), in.NumJobs(), in.Job(0).Times, best)
	// Output: ta001 20 [54 79 16 66 58] 1278
}

func ExampleGenerate() {
	in, err := bench.Generate(20, 5, 873654221)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(bench.TaillardName(bench.Identify(in)))
	// Output: ta001
}

func TestNumbers(t *testing.T) {
	for name, want := range map[string]int{
		"ta001": 1, "TA120": 120, "ta7": 7, "ta000": 0, "ta121": 0, "ta+1": 0, "ta": 0, "001": 0,
	} {
		if got, ok := bench.TaillardNumber(name); ok != (want > 0) || (ok && got != want) {
			t.Errorf("%s: got %d, %t", name, got, ok)
		}
	}
	for _, c := range [][3]int{
		{0, 1, 1}, {1, 0, 1}, {1, 1, 0}, {engine.MaxJobs + 1, 1, 1}, {1, engine.MaxMachines + 1, 1},
	} {
		if _, err := bench.Generate(c[0], c[1], int64(c[2])); err == nil {
			t.Errorf("Generate accepts %v", c)
		}
	}
}

func TestBestKnownNeedsThePublishedProblem(t *testing.T) {
	for name, change := range map[string]func(*engine.Spec){
		"another time": func(s *engine.Spec) { s.Jobs[19].Times[4]++ },
		"a frozen job": func(s *engine.Spec) { s.Frozen = []string{s.Jobs[0].Name} },
		"a release":    func(s *engine.Spec) { s.Jobs[0].Release = 5 },
	} {
		spec := testshop.Must[*engine.Instance](t)(bench.Taillard(1)).Spec()
		change(&spec)
		if value, ok := bench.BestKnown(testshop.Build(t, spec), bench.Today); ok {
			t.Errorf("with %s it still has the value %d", name, value)
		}
	}
}

func TestListsEqualTheirSources(t *testing.T) {
	for _, c := range []struct {
		file, column string
		list         bench.List
		shop         engine.Shop
		goal         engine.Objective
	}{
		{"taillard/best.csv", "best", bench.Today, engine.Permutation, engine.Makespan},
		{"taillard/best.csv", "blocking_best", bench.Today, engine.Blocking, engine.Makespan},
		{"taillard/best.csv", "nowait_best", bench.Today, engine.NoWait, engine.Makespan},
		{"taillard/best.csv", "flowtime_best", bench.Today, engine.Permutation, engine.Flowtime},
		{"published/bounds_used.csv", "ub_old", bench.Of1993, engine.Permutation, engine.Makespan},
		{"published/bounds_used.csv", "ub_2005", bench.Of2005, engine.Permutation, engine.Makespan},
		{"published/bounds_used.csv", "blocking_ub_2011", bench.Of2005, engine.Blocking, engine.Makespan},
	} {
		file := testshop.Must[*os.File](t)(os.Open(testshop.External(t, "benchmarks/"+c.file)))
		rows := testshop.Must[[][]string](t)(csv.NewReader(file).ReadAll())
		file.Close()
		for number := 1; number <= bench.TaillardCount; number++ {
			spec := testshop.Must[*engine.Instance](t)(bench.Taillard(number)).Spec()
			spec.Shop, spec.Objective = c.shop, c.goal
			got, _ := bench.BestKnown(testshop.Build(t, spec), c.list)
			if want := rows[number][slices.Index(rows[0], c.column)]; fmt.Sprint(got) != want {
				t.Errorf("%s of %s: got %d, want %s", c.column, spec.Name, got, want)
			}
		}
	}
}
