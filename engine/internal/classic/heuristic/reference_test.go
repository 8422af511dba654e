package heuristic

import (
	"encoding/csv"
	"flag"
	"fmt"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/test/testshop"
)

var mostJobs = flag.Int("jobs", 100, "check the reference values of instances with up to this many jobs")

// variant is a method with settings, under the name that the reference tables use.
type variant struct {
	method engine.Method
	set    string
	ta001  engine.Time
	order  string // on ta001, where it is on record
}

var variants = map[string]variant{
	"Johnson":        {Johnson, "", 1390, "15 3 9 14 17 8 7 1 19 4 11 16 12 2 5 6 20 18 10 13"},
	"Page":           {Page, "", 1384, "15 16 14 13 11 12 9 10 6 5 8 7 3 4 1 2 17 18 19 20"},
	"Palmer":         {Palmer, "", 1384, "9 11 17 15 16 19 3 6 14 8 2 4 1 5 13 7 12 10 18 20"},
	"CDS":            {CDS, "", 1390, "15 3 9 14 17 8 7 1 19 4 11 16 12 2 5 6 20 18 10 13"},
	"Gupta":          {Gupta, "", 1425, "11 3 9 17 15 16 1 8 14 4 5 6 10 18 2 19 7 20 13 12"},
	"RA":             {RA, "", 1381, "3 17 9 15 8 11 14 16 19 6 2 5 4 18 1 10 7 20 12 13"},
	"RACS":           {RACS, "", 1369, "3 17 9 15 8 11 14 16 19 6 2 4 5 18 1 10 7 20 12 13"},
	"RAES":           {RAES, "", 1351, "3 17 9 15 8 11 14 16 19 6 4 2 18 5 1 10 7 20 12 13"},
	"HundalRajgopal": {HundalRajgopal, "", 1384, "9 11 17 15 16 19 3 6 14 8 2 4 1 5 13 7 12 10 18 20"},
	"HoChang":        {HoChang, "", 1370, "15 3 9 14 17 8 7 1 19 4 11 16 12 18 5 6 20 2 10 13"},
	"Koulamas":       {Koulamas, "", 1444, "9 15 11 17 14 3 19 2 1 16 4 8 6 5 12 7 13 18 10 20"},
	"Suliman":        {Suliman, "", 1350, "15 3 9 14 17 8 7 1 4 12 2 5 6 20 18 16 11 19 13 10"},
	"Pour":           {Pour, "", 1377, "17 19 14 20 9 11 13 8 16 6 7 12 15 10 3 4 5 1 2 18"},
	"SPIRIT":         {Spirit, "", 1278, "9 15 6 17 14 19 13 8 5 16 7 11 3 1 18 4 2 10 20 12"},
	"GC":             {GuptaChauhan, "", 1367, "3 9 15 17 14 8 19 6 11 16 2 4 5 1 12 7 18 10 20 13"},
	"FRS":            {FRS, "", 1324, "6 15 13 3 17 9 8 7 11 2 5 14 1 19 4 12 10 16 18 20"},
	"CG":             {CG, "", 1297, "9 17 3 15 14 16 6 5 7 10 18 12 11 8 4 2 1 19 13 20"},
	"CG_first":       {CG, "start=first", 1286, "3 17 9 11 15 6 5 14 16 13 1 2 4 8 19 18 10 7 20 12"},
	"SG_r1":          {SG, "rounds=1", 1297, "3 17 15 6 9 19 13 11 8 14 18 16 5 7 4 10 12 1 2 20"},
	"NEH":            {NEH, "", 1286, "3 17 9 8 15 14 11 16 13 19 6 4 5 18 1 2 10 7 20 12"},
	"NEH_KK1":        {NEHKK1, "", 1286, "3 17 9 8 15 14 11 16 13 19 6 4 5 18 1 2 10 7 20 12"},
	"NEH_IT":         {NEHIT, "", 1286, "3 17 9 8 15 14 11 16 13 19 6 4 5 18 1 2 10 7 20 12"},
	"NEH_R":          {NEH2, "direction=direct", 1307, "17 3 6 9 8 15 14 11 16 19 13 4 5 18 1 2 10 7 20 12"},
	"NME":            {NME2, "direction=direct", 1286, "17 9 3 8 15 11 13 4 16 2 14 19 6 5 1 18 10 7 20 12"},
	"TRE":            {TRE2, "direction=direct", 1335, "13 17 9 1 16 11 15 8 2 3 14 5 19 4 6 10 12 18 7 20"},
	"POE":            {POE2, "direction=direct", 1315, "17 9 15 8 5 7 18 4 12 11 19 13 1 16 6 2 3 14 10 20"},
	"PLE":            {PLE2, "direction=direct", 1305, "13 3 17 9 4 11 6 14 16 8 5 19 15 2 12 1 18 10 7 20"},
	"RACS_CDS":       {method: RACS, set: "start=cds"},
	"RAES_CDS":       {method: RAES, set: "start=cds"},
	"SG_r10":         {method: SG},
	"SG_r100":        {method: SG, set: "rounds=100"},
	"NEH2":           {method: NEH2},
	"NME2":           {method: NME2},
	"TRE2":           {method: TRE2},
	"POE2":           {method: POE2},
	"PLE2":           {method: PLE2},
}

func (v variant) solve(tb testing.TB, in *engine.Instance) *engine.Schedule {
	tb.Helper()
	run := engine.Run{Seed: 12345}
	if name, value, ok := strings.Cut(v.set, "="); ok {
		run.Values = engine.Values{name: value}
	}
	return testshop.Must[engine.Result](tb)(v.method.Solve(tb.Context(), in, run)).Schedule
}

func taillard(tb testing.TB, number int, shop engine.Shop) *engine.Instance {
	spec := testshop.Must[*engine.Instance](tb)(bench.Taillard(number)).Spec()
	spec.Shop = shop
	return testshop.Build(tb, spec)
}

func table(t *testing.T, path string) [][]string {
	file := testshop.Must[*os.File](t)(os.Open(path))
	defer file.Close()
	return testshop.Must[[][]string](t)(csv.NewReader(file).ReadAll())[1:]
}

func published(t *testing.T, name string) [][]string {
	return table(t, testshop.External(t, "benchmarks/published/"+name))
}

func tooLarge(jobs int) bool { return jobs > *mostJobs || (testshop.Brief() && jobs > 20) }

type solved struct {
	name   string
	shop   engine.Shop
	number int
}

var makespans sync.Map // by solved: three tests ask for the same ones

func makespanOn(t *testing.T, name string, shop engine.Shop, number int) engine.Time {
	span, ok := makespans.Load(solved{name, shop, number})
	if !ok {
		span = variants[name].solve(t, taillard(t, number, shop)).Makespan
		makespans.Store(solved{name, shop, number}, span)
	}
	return span.(engine.Time)
}

// lastOfSize is the number of Taillard's last instance with so many jobs.
type lastOfSize struct{ jobs, number int }

var lastWith = []lastOfSize{{20, 30}, {50, 60}, {100, 90}, {200, 110}, {500, 120}}

// The totals are those of the reference makespans, by the number of jobs. They
// hold the methods to them where the tables themselves are absent.
func TestReferenceTotals(t *testing.T) {
	for _, row := range table(t, "testdata/totals.csv") {
		t.Run(row[0]+" "+row[1], func(t *testing.T) {
			t.Parallel()
			number := 1
			for k, last := range lastWith {
				if row[2+k] == "" || tooLarge(last.jobs) {
					break
				}
				var total engine.Time
				for ; number <= last.number; number++ {
					total += makespanOn(t, row[0], engine.Shop(row[1]), number)
				}
				if fmt.Sprint(total) != row[2+k] {
					t.Errorf("%d jobs: the makespans add up to %d, want %s", last.jobs, total, row[2+k])
				}
			}
		})
	}
}

func TestSequencesOnTa001(t *testing.T) {
	in := taillard(t, 1, engine.Permutation)
	for name, v := range variants {
		s := v.solve(t, in)
		order := strings.ReplaceAll(strings.Join(in.Names(s.Sequence), " "), "J", "")
		if v.order != "" && (s.Makespan != v.ta001 || order != v.order) {
			t.Errorf("%s: got %d, %s; want %d, %s", name, s.Makespan, order, v.ta001, v.order)
		}
	}
}

func TestReferenceValues(t *testing.T) {
	rows := map[string][][]string{}
	for _, row := range append(published(t, "reference.csv"), published(t, "reference_seeded.csv")...) {
		rows[row[1]] = append(rows[row[1]], row)
	}
	for name := range variants {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			checked := 0
			for _, row := range rows[name] {
				number, _ := bench.TaillardNumber(row[2])
				size := slices.IndexFunc(lastWith, func(last lastOfSize) bool { return number <= last.number })
				if tooLarge(lastWith[size].jobs) {
					continue
				}
				if got := makespanOn(t, name, engine.Shop(row[0]), number); fmt.Sprint(got) != row[3] {
					t.Errorf("%s %s: got %d, want %s", row[0], row[2], got, row[3])
				}
				checked++
			}
			t.Logf("%d values", checked)
			if checked == 0 {
				t.Error("the tables have no value for it")
			}
		})
	}
}

func TestPrintedMakespans(t *testing.T) {
	want := map[string]int{
		"GuptaChauhan2015 Palmer": 120, "GuptaChauhan2015 CDS": 120, "GuptaChauhan2015 RA": 120,
		"GuptaChauhan2015 GC": 118, "Ancau2012 NEH": 35,
	}
	if *mostJobs >= 500 {
		want["FarahmandRad2022 FRS"] = 119
	}
	if testshop.Brief() {
		t.Skip("solves all of Taillard's instances")
	}
	matched := map[string]int{}
	for _, row := range published(t, "published.csv") {
		column := row[0] + " " + row[1]
		if number, ok := bench.TaillardNumber(row[2]); ok && want[column] > 0 {
			printed, _ := strconv.Atoi(row[3])
			if makespanOn(t, row[1], engine.Permutation, number) == engine.Time(printed) {
				matched[column]++
			}
		}
	}
	for column, count := range want {
		if matched[column] != count {
			t.Errorf("%s: %d printed values are reproduced, want %d", column, matched[column], count)
		}
	}
}

func BenchmarkMethods(b *testing.B) {
	for _, c := range []struct {
		name   string
		number int
	}{{"NEH", 111}, {"NEH2", 111}, {"CG", 111}, {"FRS", 111}, {"Pour", 111}, {"SG_r10", 1}} {
		in := taillard(b, c.number, engine.Permutation)
		b.Run(fmt.Sprintf("%s/%dx%d", c.name, in.NumJobs(), in.NumMachines()), func(b *testing.B) {
			for b.Loop() {
				variants[c.name].solve(b, in)
			}
		})
	}
}
