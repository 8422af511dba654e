package cli_test

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"flowshop/internal/front/cli"
)

// outcome is what a call leaves behind.
type outcome struct {
	status         int
	stdout, stderr string
}

// call runs a command line, in which double quotes keep words together.
func call(ctx context.Context, t *testing.T, stdin, line string) outcome {
	t.Helper()
	words := csv.NewReader(strings.NewReader(line))
	words.Comma = ' '
	args, err := words.Read()
	if err != nil && line != "" {
		t.Fatal(err)
	}
	var stdout, stderr strings.Builder
	status := cli.Run(ctx, args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

// succeed returns the standard output of a call that must end with status 0.
func succeed(t *testing.T, stdin, line string) string {
	t.Helper()
	o := call(t.Context(), t, stdin, line)
	if o.status != 0 {
		t.Fatalf("%s: status %d: %s", line, o.status, o.stderr)
	}
	return o.stdout
}

func decode[T any](t *testing.T, text string) (value T) {
	t.Helper()
	if err := json.Unmarshal([]byte(text), &value); err != nil {
		t.Fatalf("%v in %.200q", err, text)
	}
	return value
}

// solved is the output of solve --json, as a script would declare it.
type solved struct {
	Instance struct {
		Name, Unit, Shop, Objective, Zero string
		Jobs, Machines, Frozen            []string
		Times                             [][]float64
		Clock                             bool
		Stages                            []struct {
			Name     string
			Machines []string
		}
	}
	Notices []string
	Results []result
}

type result struct {
	Method, Name                             string
	Sequence, Ignored                        []string
	Objective, Makespan, Flowtime, Tardiness float64
	Changeover                               float64
	LowerBound                               float64 `json:"lower_bound"`
	Lists                                    map[string][]string
	Changes                                  struct{ Moved, New []string }
	Optimal                                  bool
	CutShort                                 bool `json:"cut_short"`
	Jobs, Operations                         []timed
}

type timed struct {
	Job, Machine, Stage, Status     string
	Start, End, Changeover, Blocked float64
	Lateness                        float64
	Pieces                          []struct{ Start, End float64 }
	Bypassed                        bool
	StartAt                         string `json:"start_at"`
	EndAt                           string `json:"end_at"`
}

func solve(t *testing.T, stdin, arguments string) solved {
	t.Helper()
	return decode[solved](t, succeed(t, stdin, "solve "+arguments+" --json"))
}

// inFolder moves the test to a new folder that holds some files.
func inFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, content := range files {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}
