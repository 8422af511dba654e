package files_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/front/files"
	"flowshop/internal/test/testshop"
	"flowshop/io/project"
	"flowshop/io/sheet"
)

func TestWhatCannotBeOpened(t *testing.T) {
	dir := t.TempDir()
	write := func(name, text string, size int64) string {
		path := filepath.Join(dir, name)
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if err := os.Truncate(path, max(size, int64(len(text)))); err != nil {
			t.Fatal(err)
		}
		return path
	}
	for input, want := range map[string]string{
		filepath.Join(dir, "none.csv"): "no such file",
		dir:                            "folder",
		"ta121":                        "ta001 to ta120",
		write("empty.xlsx", "", 0):     "empty.xlsx: the file is empty",
		write("huge.csv", "", sheet.MaxFileSize+1):  "huge.csv: the file is past the limit of 50 MB",
		write("text.csv", "Job,M1\nA,1\nB,-1\n", 0): "text.csv: cell B3",
	} {
		if _, err := files.Open(t.Context(), input, nil, sheet.Options{}); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v, want %q", input, err, want)
		}
	}
}

func TestDocumentIsKnownByItsContents(t *testing.T) {
	table, err := files.Open(t.Context(), "-", strings.NewReader("Job,Saw,Due\nA,3,9\n"), sheet.Options{})
	if err != nil || table.Reading == nil {
		t.Fatalf("got %v, %v", table, err)
	}
	var saved bytes.Buffer
	if err := project.Write(&saved, table.Document); err != nil {
		t.Fatal(err)
	}
	again, err := files.Text("renamed.csv", saved.String()).Open(t.Context(), sheet.Options{})
	if err != nil || again.Reading != nil || !reflect.DeepEqual(again.Document, table.Document) {
		t.Errorf("got %v, %v", again, err)
	}
}

// figures returns the jobs, machines, total time and makespan in the listed order.
func figures(t *testing.T, o files.Opened) []float64 {
	in, s := listed(t, o.Document.Draft)
	var total engine.Time
	for j := range in.NumJobs() {
		for _, time := range in.Job(j).Times {
			total += time
		}
	}
	units := in.Scale().Units
	return []float64{float64(in.NumJobs()), float64(in.NumMachines()), units(total), units(s.Makespan)}
}

func TestFilesThatPeopleWrote(t *testing.T) {
	dir := testshop.External(t, "inputs")
	index := testshop.Must[[]byte](t)(os.ReadFile(filepath.Join(dir, "INDEX.csv")))
	twoWays := map[string]sheet.Orientation{"07": sheet.JobsInRows, "16": sheet.JobsInColumns, "17": sheet.JobsInColumns}
	refused := map[string]string{"25": "no column names the jobs"}
	lines := map[string]string{
		"23": "Tour (Tour 1 | Tour 2) → Presse → Soudage → Moulage",
		"24": "S1 x2 → S2 x2 → S3 → S4 x2 → S5 x2",
	}
	for _, row := range testshop.Must[[][]string](t)(csv.NewReader(bytes.NewReader(index)).ReadAll())[1:] {
		t.Run(row[0], func(t *testing.T) {
			path, number := filepath.Join(dir, row[0]), row[0][:2]
			opened, err := files.Open(t.Context(), path, nil, sheet.Options{})
			if reason := refused[number]; reason != "" {
				if !strings.Contains(fmt.Sprint(err), reason) {
					t.Errorf("got %v, want %q", err, reason)
				}
				return
			}
			if jobsIn := twoWays[number]; jobsIn != "" {
				if !strings.Contains(fmt.Sprint(opened.Notices), "--jobs-in") {
					t.Errorf("no notice of the other reading: %v", opened.Notices)
				}
				opened, err = files.Open(t.Context(), path, nil, sheet.Options{JobsIn: jobsIn})
			}
			if err != nil {
				t.Fatal(err)
			}
			if want := lines[number]; want != "" {
				d := opened.Document.Draft
				if got := sheet.DescribeLine(d); got != want || strconv.Itoa(len(d.Jobs)) != row[1] {
					t.Errorf("got %d jobs on %s", len(d.Jobs), got)
				}
				return
			}
			for k, got := range figures(t, opened) {
				if want, _ := strconv.ParseFloat(row[k+1], 64); got != want {
					t.Errorf("got %v for figure %d of %v", got, k+1, row[1:5])
				}
			}
			if due := opened.Document.Draft.Jobs[0].Due; (due != "") != slices.Contains([]string{"05", "21", "22"}, number) {
				t.Errorf("the first job is due at %q", due)
			}
		})
	}
}

func TestBenchmarkFiles(t *testing.T) {
	dir, opened := testshop.External(t, "benchmarks"), 0
	err := filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		name := filepath.Base(path)
		isResults := strings.HasPrefix(name, "best") || filepath.Base(filepath.Dir(path)) == "published"
		switch {
		case err != nil || entry.IsDir() || name == "README.md" || isResults:
			return err
		case strings.HasSuffix(name, ".changeovers.csv"):
			table, err := files.Changeovers(t.Context(), path, engine.NoUnit)
			if err != nil || len(table.Rows) == 0 || len(table.Notices) > 0 {
				t.Errorf("%s: %d changeovers, %v, %v", name, len(table.Rows), table.Notices, err)
			}
		default:
			checkInstances(t, path)
		}
		opened++
		return nil
	})
	if err != nil || opened == 0 {
		t.Errorf("%d files opened: %v", opened, err)
	}
}

// checkInstances compares the sizes with those in the name of the file, where it has them.
func checkInstances(t *testing.T, path string) {
	name := filepath.Base(path)
	all, err := files.OpenAll(t.Context(), path, sheet.Options{})
	if err != nil || name == "flowshop1.txt" && len(all) != 31 {
		t.Errorf("%s: %d instances, %v", name, len(all), err)
	}
	var jobs, machines int
	if strings.HasPrefix(name, "ta001") {
		jobs, machines = 20, 5
	}
	size := strings.TrimPrefix(strings.TrimPrefix(name, "VFR"), "tai")
	_, _ = fmt.Sscanf(size, "%d_%d", &jobs, &machines) // other names leave both alone
	for _, o := range all {
		if d := o.Document.Draft; jobs > 0 && (len(d.Jobs) != jobs || len(d.Machines) != machines) {
			t.Errorf("%s is read as %d jobs and %d machines", name, len(d.Jobs), len(d.Machines))
		}
	}
}
