package experiment

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/test/testshop"
)

func write(t *testing.T, folder, name, text string) string {
	path := filepath.Join(folder, name)
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestInputs(t *testing.T) {
	for input, want := range map[string]int{
		"taillard": 120, "Taillard:50": 30, "taillard:200x10": 10, "ta007": 1, "ta001-ta030": 30, "ta111-120": 10,
		"random:5x3": 10, "random:5x3:2": 2,
		"ta030-ta001": 0, "ta001-ta121": 0, "taillard:7x7": 0, "random:5": 0, "random:0x3": 0,
		"random:5000x200:9999": 0, "nowhere.txt": 0,
	} {
		var l Loader
		if err := l.Add(t.Context(), input); len(l.Instances) != want || (err == nil) != (want > 0) {
			t.Errorf("%s: %d instances, %v; want %d", input, len(l.Instances), err, want)
		}
	}
	if got := len(design(t, "", "ta001-ta010", "ta005-ta012").Instances); got != 12 {
		t.Errorf("overlapping ranges gave %d instances", got)
	}
}

func TestFolderWithBestValues(t *testing.T) {
	folder := t.TempDir()
	write(t, folder, "small.csv", "Job,Saw,Drill\nA,3,2\nB,1,4\n")
	write(t, folder, "other.csv", "Job,Saw,Drill\nA,3,2\nB,1,5\n")
	write(t, folder, "notes.md", "Made in the spring.\n")
	best := write(t, folder, "best.csv", "\uFEFFName;Jobs;Best\r\nSMALL.csv;2;5,6\r\n")
	d := design(t, "johnson given", folder)
	d.Best = testshop.Must[BestValues](t)(LoadBest(best))
	var got []string
	for _, row := range summarise(t, d).RunTable().Rows {
		got = append(got, row[0].String()+" "+row[7].String())
	}
	if want := []string{"other 0.00", "other 25.00", "small 25.00", "small 60.71"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if doubts := d.Doubts(); len(doubts) != 1 || !strings.Contains(doubts[0], "other") {
		t.Errorf("doubts: %q", doubts)
	}
	for text, want := range map[string]string{
		"": "headings", "id,best\n": "headings", "name,best\na,1\nb,x\n": "line 3", "name,best\na,-1\n": "line 2",
	} {
		if _, err := ReadBest([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestBestValuesFollowShopAndGoal(t *testing.T) {
	table := testshop.Must[BestValues](t)(ReadBest([]byte("name,best,blocking_best\nta001,1000,1100\n")))
	for _, c := range []struct {
		loader Loader
		design Design
		want   float64
	}{
		{Loader{}, Design{}, 1278},
		{Loader{Shop: engine.Blocking}, Design{}, 1374},
		{Loader{Shop: engine.NoWait}, Design{}, 1486},
		{Loader{Objective: engine.Flowtime}, Design{}, 14033},
		{Loader{Objective: engine.Flowtime}, Design{List: bench.Of1993}, 0},
		{Loader{Shop: engine.Blocking, Objective: engine.Flowtime}, Design{}, 0},
		{Loader{}, Design{Best: table}, 1000},
		{Loader{Shop: engine.Blocking}, Design{Best: table}, 1100},
	} {
		if err := c.loader.Add(t.Context(), "ta001"); err != nil {
			t.Fatal(err)
		}
		got := orNaN(c.design.references(c.loader.Instances[0]).BestKnown)
		if got != c.want && (c.want != 0 || !math.IsNaN(got)) {
			t.Errorf("%s %s: got %v, want %v", c.loader.Shop, c.loader.Objective, got, c.want)
		}
	}
}

// Ancău reports 0.68% on these instances, against the best values that the paper prints.
func TestSGOnThePapersInstances(t *testing.T) {
	if testshop.Brief() {
		t.Skip("takes some seconds")
	}
	printed := "name,best\n"
	published := testshop.Must[[]byte](t)(os.ReadFile(testshop.External(t, "benchmarks/published/published.csv")))
	for line := range strings.Lines(string(published)) {
		if row, ok := strings.CutPrefix(line, "Ancau2012,UB,"); ok {
			printed += row
		}
	}
	d := design(t, "sg", "ta001-ta070", testshop.External(t, "benchmarks/orlib/flowshop1.txt"))
	for _, in := range d.Instances {
		if name, ok := map[string]string{"rec09": "rec10", "rec11": "rec12"}[bareName(in.Name())]; ok { // their mirrors
			spec := in.Spec()
			spec.Name = name
			for _, job := range spec.Jobs {
				slices.Reverse(job.Times)
			}
			d.Instances = append(d.Instances, testshop.Build(t, spec))
		}
	}
	d.Best = testshop.Must[BestValues](t)(ReadBest([]byte(printed)))
	d.Instances = slices.DeleteFunc(d.Instances, func(in *engine.Instance) bool {
		_, listed := d.Best.lookUp(in)
		return !listed
	})
	s := summarise(t, d)
	t.Logf("%.2f%% on %d instances", s.Standings[0].Gap, s.Instances)
	if s.Instances != 49 || math.Abs(s.Standings[0].Gap-0.68) > 0.15 {
		t.Error("want within 0.15 of 0.68 on 49")
	}
}
