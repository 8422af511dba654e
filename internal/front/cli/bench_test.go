package cli

import (
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"flowshop/internal/test/testshop"
)

// callBench runs a command line with a cache of its own, which holds the journals.
func callBench(ctx context.Context, t *testing.T, line string, more ...string) (status int, stdout, stderr string) {
	t.Helper()
	for _, name := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(name, t.TempDir())
	}
	var out, errs strings.Builder
	status = Run(ctx, append(strings.Fields(line), more...), strings.NewReader(""), &out, &errs)
	return status, out.String(), errs.String()
}

func TestBenchPrintsTables(t *testing.T) {
	for line, wants := range map[string][]string{
		"bench taillard:20x5 --method neh,palmer": {
			"10 instances, 2 methods, 20 runs", "20x5 3.30 10.87", "Ribas et al. (2010)",
		},
		"bench taillard:20x5 --paper gupta-chauhan": {
			"best known in 1993", "palmer ours 10.81 10.81 published 10.81 10.81",
		},
		"bench taillard:20x5 --paper ribas-blocking --method neh2": {
			"blocking shop", "published 4.94",
		},
		"bench ta001 --method neh2,neh2:direction=direct":         {"ta001 (20x5)", "neh2 direction=direct 1307"},
		"bench ta001 --method cg,cg:start=pair --set start=first": {"cg start=first 1286", "cg 1297"},
		"bench ta001 --method palmer --objective flowtime --runs 2": {
			"2 runs", "Flow time", "without regard to the flow time goal",
		},
	} {
		status, out, errs := callBench(t.Context(), t, line)
		for _, want := range wants {
			if status != exitOK || !strings.Contains(strings.Join(strings.Fields(out+errs), " "), want) {
				t.Errorf("%s: status %d, no %q in\n%s%s", line, status, want, out, errs)
			}
		}
	}
}

func TestBenchJSONKeepsItsFields(t *testing.T) {
	_, out, _ := callBench(t.Context(), t, "bench ta001 random:5x3:1 --method raes --seed 7 --json")
	var got struct{ Runs []map[string]json.RawMessage }
	if err := json.Unmarshal([]byte(out), &got); err != nil || len(got.Runs) != 2 {
		t.Fatalf("%v in %s", err, out)
	}
	for name, want := range map[string]string{
		"instance": `"ta001"`, "jobs": "20", "machines": "5", "method": `"raes"`, "seed": "7", "objective": "1351",
		"best_known": "1278", "gap": "5.712", "gain": "2.172", "seconds": "",
	} {
		if value := got.Runs[0][name]; value == nil || !strings.HasPrefix(string(value), want) {
			t.Errorf("%s is %s, want %s", name, value, want)
		}
	}
	if best := string(got.Runs[1]["best_known"]); best != "null" {
		t.Errorf("a generated instance has the best known value %s", best)
	}
}

func TestBenchRefusals(t *testing.T) {
	for _, c := range []struct {
		line, want string
		status     int
	}{
		{"bench", "INPUT", exitWrongCall},
		{"bench ta001 --method neh:ties=some", "ties must be one of", exitWrongCall},
		{"bench --paper none", "ribas", exitWrongCall},
		{"bench ta001 --runs 0", "--runs", exitWrongCall},
		{"bench ta001 --time-factor 0", "--time-factor", exitWrongCall},
		{"bench ta001 --time 1s --time-factor 1", "time-factor", exitWrongCall},
		{"bench ta001 --shard 3/2", "K/N", exitWrongCall},
		{"bench ta001 --out results.doc", ".xlsx", exitWrongCall},
		{"bench ta001 --best best.csv --out best.csv", "would replace an input", exitWrongCall},
		{"bench ta009-ta002", "must ascend", exitBadInput},
		{"bench ta001 --best nowhere.csv", "nowhere.csv", exitBadInput},
		{"merge", "JSON", exitWrongCall},
		{"merge bench_test.go", "not the whole JSON output", exitBadInput},
	} {
		status, out, errs := callBench(t.Context(), t, c.line)
		if status != c.status || out != "" || !strings.Contains(errs, c.want) {
			t.Errorf("%s: status %d, %q, %q; want %d and %q", c.line, status, out, errs, c.status, c.want)
		}
	}
}

func TestMergeOfShards(t *testing.T) {
	const experiment = "bench ta001-ta004 --method cds,neh"
	folder := t.TempDir()
	var parts []string
	for k := 1; k <= 3; k++ {
		parts = append(parts, filepath.Join(folder, fmt.Sprint(k, ".json")))
		callBench(t.Context(), t, fmt.Sprintf("%s --shard %d/3 --out", experiment, k), parts[k-1])
	}
	_, whole, _ := callBench(t.Context(), t, experiment)
	_, bySize, _ := strings.Cut(whole, "\nSize")
	status, out, errs := callBench(t.Context(), t, "merge", parts...)
	if status != exitOK || errs != "" || bySize == "" || !strings.HasSuffix(out, bySize) {
		t.Errorf("status %d, %s\n%s\nwant\n%s", status, errs, out, whole)
	}
	if _, _, errs := callBench(t.Context(), t, "merge", parts[:2]...); !strings.Contains(errs, "2 of 8 runs are missing") {
		t.Errorf("a missing shard gave %q", errs)
	}
}

func TestBenchResumesFromItsJournal(t *testing.T) {
	journal := filepath.Join(t.TempDir(), "runs.jsonl")
	stopped, stop := context.WithCancel(t.Context())
	stop()
	callBench(t.Context(), t, "bench ta001-ta002 --method neh --journal", journal)
	_, out, errs := callBench(stopped, t, "bench ta001-ta005 --method neh --journal", journal)
	if !strings.Contains(out, "only 2 of 5 runs") || !strings.Contains(errs, "The same command goes on") {
		t.Errorf("interrupted: %s%s", out, errs)
	}
	_, _, errs = callBench(t.Context(), t, "bench ta001-ta005 --method neh --journal", journal)
	data, _ := os.ReadFile(journal)
	if strings.Count(string(data), `"instance"`) != 5 || !strings.Contains(errs, "Resuming after 2 runs") {
		t.Errorf("resumed: %s\n%s", errs, data)
	}
}

// The two files stand for the results that people have kept: never write them again.
func TestResultsOfFormatOneOpenWhole(t *testing.T) {
	results := string(testshop.Must[[]byte](t)(os.ReadFile("testdata/format1.json")))
	status, merged, stderr := callBench(t.Context(), t, "merge testdata/format1.json --json")
	if status != 0 || merged != results {
		t.Errorf("merged as %s%s", merged, stderr)
	}

	journal := filepath.Join(t.TempDir(), "runs.jsonl")
	if err := os.WriteFile(journal, testshop.Must[[]byte](t)(os.ReadFile("testdata/format1.jsonl")), 0o600); err != nil {
		t.Fatal(err)
	}
	_, resumed, stderr := callBench(t.Context(), t, "bench ta001 --method palmer,sg:rounds=2 --json --journal", journal)
	if resumed != results {
		t.Errorf("resumed as %s%s", resumed, stderr)
	}
}
