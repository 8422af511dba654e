package methods_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/engine/internal/solving/synthetic"
	"flowshop/internal/front/files"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

// problem is an instance with the value to compare with, or 0.
type problem struct {
	name string
	in   *engine.Instance
	best engine.Time
}

// listedProblems reads those in a folder's best.csv whose kind begins with a prefix.
func listedProblems(tb testing.TB, dir, kind string) (problems []problem) {
	text := testshop.Must[[]byte](tb)(os.ReadFile(filepath.Join(dir, "best.csv")))
	rows := testshop.Must[[][]string](tb)(csv.NewReader(bytes.NewReader(text)).ReadAll())
	for _, row := range rows[1:] {
		cell := func(header string) string { return row[slices.Index(rows[0], header)] }
		if strings.HasPrefix(cell("problem"), kind) {
			in := open(tb, filepath.Join(dir, cell("file")), cell("problem"))
			best := testshop.Must[int](tb)(strconv.Atoi(cell("best")))
			problems = append(problems, problem{cell("name"), in, engine.Time(best)})
		}
	}
	return problems
}

// open reads a problem of a kind, with the changeovers that lie beside it.
func open(tb testing.TB, path, kind string) *engine.Instance {
	d := testshop.Must[files.Opened](tb)(files.Open(tb.Context(), path, nil, sheet.Options{})).Document.Draft
	beside := strings.TrimSuffix(path, ".csv") + ".changeovers.csv"
	if _, err := os.Stat(beside); err == nil {
		d.Changeovers = testshop.Must[sheet.Listing[draft.Changeover]](tb)(files.Changeovers(tb.Context(), beside, "")).Rows
	}
	spec := testshop.Must[*engine.Instance](tb)(d.Build()).Spec()
	spec.Objective, spec.Zero = engine.Makespan, engine.Bypass
	if strings.HasSuffix(kind, "tardiness") {
		spec.Objective = engine.Tardiness
	}
	spec.Overtaking = kind == "nonpermutation"
	if kind == "hybrid-setups" {
		spec.ChangeoverStart = engine.Arrival
	}
	return testshop.Build(tb, spec)
}

// weeks are generated backlogs. Their values are the better of a minute of a plain
// annealer and a minute of iterated greedy.
func weeks(tb testing.TB) []problem { return listedProblems(tb, "testdata", "") }

// weeksOnLines are the same on real lines, and two whose stages are about equally busy.
// No search was tuned on these seeds.
func weeksOnLines(tb testing.TB) (problems []problem) {
	for k, p := range weeks(tb) {
		problems = append(problems, problem{name: p.name, in: testshop.Build(tb, synthetic.OnALine(p.in.Spec(), 101+k))})
	}
	for k, jobs := range []int{40, 60} {
		in := testshop.Build(tb, testshop.Week(testshop.Rand(101+k), jobs, 7))
		problems = append(problems, problem{name: fmt.Sprintf("balanced_%dx7", jobs), in: in})
	}
	return problems
}

// sizedJobs have jobs that are long or short on every machine.
func sizedJobs(tb testing.TB) (problems []problem) {
	for k, generate := range []func(seed, jobs, machines int) engine.Spec{synthetic.JobCorrelated, synthetic.Lots} {
		for _, size := range [][2]int{{50, 10}, {100, 20}, {200, 10}, {500, 20}} {
			name := fmt.Sprintf("%s_%dx%d", []string{"correlated", "lots"}[k], size[0], size[1])
			problems = append(problems, problem{name: name, in: testshop.Build(tb, generate(101, size[0], size[1]))})
		}
	}
	return problems
}
