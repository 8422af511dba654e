package experiment

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/test/testshop"
)

func design(t *testing.T, ids string, inputs ...string) Design {
	t.Helper()
	var l Loader
	for _, input := range inputs {
		if err := l.Add(t.Context(), input); err != nil {
			t.Fatal(err)
		}
	}
	contenders := testshop.Must[[]Contender](t)(Contenders(strings.Fields(ids)...))
	return Design{Instances: l.Instances, Methods: contenders, Seed: 1, Workers: 2}
}

func conduct(ctx context.Context, t *testing.T, d Design, j Journal) *Experiment {
	t.Helper()
	e := testshop.Must[*Experiment](t)(Start(d, j))
	if err := e.Run(ctx); err != nil {
		t.Fatal(err)
	}
	return e
}

func summarise(t *testing.T, d Design) *Summary {
	t.Helper()
	return Summarise(conduct(t.Context(), t, d, Journal{}).Results())
}

func untimed(r *Results) *Results {
	for k := range r.Runs {
		r.Runs[k].Seconds = 0
	}
	return r
}

func TestPublishedMeans(t *testing.T) {
	if testshop.Brief() {
		t.Skip("solves all of Taillard's instances")
	}
	d := design(t, "neh neh2 tre2", "taillard")
	d.List = bench.Of2005
	var got []string
	for _, row := range summarise(t, d).Ranking().Rows {
		got = append(got, row[0].String(), row[1].String(), row[5].String())
	}
	if want := "neh2 2.83 2.83 neh 3.33 3.33 tre2 3.50 3.50"; strings.Join(got, " ") != want {
		t.Errorf("ours and the published: got %v, want %s", got, want)
	}
}

func TestPapersNeedWholeSizes(t *testing.T) {
	s := summarise(t, design(t, "gupta-chauhan spt", "ta001-ta025"))
	var got []string
	tables := s.PaperTables()
	for _, row := range tables[0].Rows {
		got = append(got, fmt.Sprint(row[:5]))
	}
	want := []string{"[gupta-chauhan ours 9.15 7.70 10.61]", "[ published 9.15 7.70 10.61]"}
	if len(tables) != 1 || !slices.Equal(got, want) ||
		!slices.Equal(tables[0].Header[2:5], []string{"Mean", "20x5", "20x10"}) {
		t.Errorf("got %q under %q, want %q", got, tables[0].Header, want)
	}
	if slices.Contains(s.Ranking().Header, "Published %") {
		t.Error("a mean of 20 instances stands beside one of 25")
	}
}

func TestEveryPaperCanBeRepeated(t *testing.T) {
	for key, means := range publishedMeans() {
		_, err := Contenders(strings.ReplaceAll(key.label, " ", ":"))
		if err != nil || len(means) == 0 || !slices.ContainsFunc(Papers, func(p Paper) bool { return p.ID == key.paper }) {
			t.Errorf("published.csv has a bad row: %v: %v", key, err)
		}
	}
	for _, p := range Papers {
		l := Loader{Shop: p.Shop}
		if err := l.Add(t.Context(), "taillard:20x5"); err != nil {
			t.Fatal(err)
		}
		d := design(t, strings.Join(p.Methods, " "))
		d.Instances, d.Iterations = l.Instances, 1
		if rows := summarise(t, d).PaperTable(p).Rows; len(rows) != 2*len(p.Methods) && p.HasFigures() {
			t.Errorf("%s: %d rows for %d methods", p.ID, len(rows), len(p.Methods))
		}
	}
}

func TestContenders(t *testing.T) {
	s := summarise(t, design(t, "neh NEH:direction=direct neh:ties=last:direction=both", "ta001"))
	if len(s.Runs) != 2 || s.Runs[1].Label() != "neh direction=both ties=last" ||
		!slices.Contains(s.Ranking().Header, "Makespan") {
		t.Errorf("got %+v", s.Runs)
	}
	for word, want := range map[string]string{
		"nhe": "no method", "sg:round=1": "only rounds", "sg:rounds": "whole number", "cds:a=1": "no parameters",
	} {
		if _, err := Contenders(word); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", word, err, want)
		}
	}
}

func TestTimeLeftFollowsTheMethodsGrowth(t *testing.T) {
	for _, c := range []struct {
		name   string
		method engine.Method
		limit  time.Duration
		want   time.Duration
	}{
		{"cubic", engine.Method{}, 0, 1000 * time.Second},
		{"cubic, but limited", engine.Method{}, time.Minute, time.Minute},
		{"search", engine.Method{DefaultTime: func(*engine.Instance) time.Duration { return time.Hour }}, 0, time.Hour},
	} {
		p := pace{}
		for k, in := range design(t, "", "random:10x2:1", "random:20x2:1", "random:100x2:1").Instances {
			p.expect(c.method, in, engine.Run{Time: c.limit})
			if k < 2 {
				p.finish(in, math.Pow(float64(in.NumJobs())/10, 3))
			}
		}
		if got := p.left().Round(time.Second); got != c.want {
			t.Errorf("%s: %v left, want %v", c.name, got, c.want)
		}
	}
}

func TestStandings(t *testing.T) {
	r := &Results{}
	for instance, values := range map[string][4]float64{"a": {100, 120, 110, 110}, "b": {200, 200, 240, 280}} {
		for k, v := range values {
			r.Runs = append(
				r.Runs,
				Record{Instance: instance, Method: []string{"x", "y"}[k/2], Objective: v, Seconds: float64(k)},
			)
		}
	}
	r.measure()
	s := Summarise(r)
	x, y := s.Standings[0], s.Standings[1]
	if x.Gap != 5 || x.Wins != 2 || x.Seconds != 0.5 || y.Gap != 20 || y.Wins != 1 || math.Abs(y.Margin-127.06) > 1e-9 {
		t.Errorf("got %+v and %+v", x, y)
	}
	if !slices.Equal(s.References, []string{bestOfComparison}) {
		t.Errorf("references: %v", s.References)
	}
	for freedom, want := range map[int]float64{9: 2.262, 10: 2.228, 29: 2.045, 119: 1.980} {
		if got := student(freedom); math.Abs(got-want) > 0.001 {
			t.Errorf("t(%d) = %v, want %v", freedom, got, want)
		}
	}
}

func TestShardsMergeToTheWhole(t *testing.T) {
	d := design(t, "palmer neh sg", "ta001-ta002", "random:8x3:3")
	d.Repeats = 2
	whole := untimed(conduct(t.Context(), t, d, Journal{}).Results())
	var parts []*Results
	for _, k := range []int{3, 1, 2, 1} {
		d.Shard = Shard{k, 3}
		data := testshop.Must[[]byte](t)(json.Marshal(conduct(t.Context(), t, d, Journal{}).Results()))
		parts = append(parts, testshop.Must[*Results](t)(ReadResults(data)))
	}
	merged := testshop.Must[*Results](t)(Merge(parts...))
	if len(parts[0].Runs) != 10 || !reflect.DeepEqual(untimed(merged), whole) {
		t.Errorf("got %+v\nwant %+v", merged, whole)
	}
	if caption := Summarise(parts[0]).Caption(); !strings.Contains(caption, "only 10 of 30 runs") {
		t.Errorf("one shard passes for the whole: %s", caption)
	}
	parts[1].Shop = engine.Blocking
	if _, err := Merge(parts...); err == nil {
		t.Error("parts for different shops were merged")
	}
}

func TestResume(t *testing.T) {
	d, j := design(t, "neh", "ta001-ta010"), Journal{Folder: t.TempDir()}
	want := untimed(conduct(t.Context(), t, d, Journal{}).Results())
	ctx, stop := context.WithCancel(t.Context())
	var calls atomic.Int32
	find := d.Methods[0].Method.Find
	d.Workers = 1
	d.Methods[0].Method.Find = func(ctx context.Context, in *engine.Instance, run engine.Run) engine.Outcome {
		if calls.Add(1) == 5 {
			stop()
		}
		return find(ctx, in, run)
	}
	if done := conduct(ctx, t, d, j).Progress().Done; done != 4 {
		t.Fatalf("%d runs count, want the 4 that were not stopped", done)
	}
	// A power cut in the middle of the last line costs that run alone.
	left, _ := filepath.Glob(filepath.Join(j.Folder, "*"))
	if err := os.Truncate(left[0], testshop.Must[os.FileInfo](t)(os.Stat(left[0])).Size()-20); err != nil {
		t.Fatal(err)
	}
	forgotten := write(t, j.Folder, "old.jsonl", journalHeader)
	if err := os.Chtimes(forgotten, time.Time{}, time.Now().AddDate(-1, 0, 0)); err != nil {
		t.Fatal(err)
	}
	e := conduct(t.Context(), t, d, j)
	if e.Resumed() != 3 || calls.Load() != 5+7 || !reflect.DeepEqual(untimed(e.Results()), want) {
		t.Errorf("resumed %d, %d calls, results %+v", e.Resumed(), calls.Load(), e.Results())
	}
	if left, _ := filepath.Glob(filepath.Join(j.Folder, "*")); len(left) > 0 {
		t.Errorf("a finished experiment left %v", left)
	}
}

func TestNamedJournal(t *testing.T) {
	j := Journal{Path: filepath.Join(t.TempDir(), "runs.jsonl")}
	conduct(t.Context(), t, design(t, "neh", "ta001-ta003"), j)
	wider := design(t, "cds neh", "ta001-ta004")
	if got := conduct(t.Context(), t, wider, j).Resumed(); got != 3 {
		t.Errorf("a wider experiment took up %d runs, want 3", got)
	}
	if got := conduct(t.Context(), t, wider, Journal{Path: j.Path, Fresh: true}).Resumed(); got != 0 {
		t.Errorf("a fresh start took up %d runs", got)
	}
	wider.TimeFactor = 100
	if got := conduct(t.Context(), t, wider, j).Resumed(); got != 0 {
		t.Errorf("other limits took up %d runs", got)
	}
	foreign := write(t, t.TempDir(), "notes.txt", "mine")
	_, err := Start(wider, Journal{Path: foreign})
	if err == nil || string(testshop.Must[[]byte](t)(os.ReadFile(foreign))) != "mine" {
		t.Errorf("someone else's file was taken for a journal: %v", err)
	}
}

func TestLimitsAndFailures(t *testing.T) {
	d := design(t, "neh", "ta001")
	d.TimeFactor, d.Repeats = 3, 2
	d.Methods = append(
		d.Methods,
		Contender{
			Method: engine.Method{
				ID: "faulty",
				Find: func(_ context.Context, _ *engine.Instance, run engine.Run) engine.Outcome {
					if run.Time != 150*time.Millisecond {
						t.Errorf("factor 3 on 20 x 5 gave %v", run.Time)
					}
					panic("a fault")
				},
			},
		},
	)
	r := conduct(t.Context(), t, d, Journal{}).Results()
	if len(r.Failures) != 2 || len(r.Runs) != 2 || r.Runs[1].Seed != 2 {
		t.Errorf("got %+v", r)
	}
}
