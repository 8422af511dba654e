package export_test

import (
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/front/export"
	"flowshop/internal/test/testshop"
	"flowshop/io/chart"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

func threePlans(t *testing.T) *report.Report {
	doc := project.Document{
		Draft: draft.Draft{
			Unit: engine.Hours, Shop: engine.Blocking, Zero: engine.Bypass,
			Start: "2027-01-08 08:00", Shifts: "Mon-Fri 08:00-16:00",
			Machines: []draft.Machine{{Name: "Säge"}, {Name: "@oven"}},
			Jobs: []draft.Job{
				{Name: "Cut & Bend, <5mm", Times: []string{"1", "1"}}, {Name: "=1+1", Times: []string{"0", "8.5"}},
			},
			Changeovers: []draft.Changeover{{From: "*", To: "*", Time: "0.25"}},
		},
		Plans: []project.Plan{
			{Name: "First", Order: []string{"Cut & Bend, <5mm", "=1+1"}},
			{Name: "Second", Order: []string{"=1+1", "Cut & Bend, <5mm"}},
			{Name: "Third", Order: []string{"=1+1", "Cut & Bend, <5mm"}, Bound: 9.75},
		},
	}
	return report.New(doc, testshop.Must[*engine.Instance](t)(doc.Draft.Build()))
}

func TestFile_OperationsAsCSV(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plan.CSV")
	if err := export.File(t.Context(), path, threePlans(t), export.Options{}); err != nil {
		t.Fatal(err)
	}
	want := strings.ReplaceAll("\uFEFF"+
		`Position,Job,Machine,Start (h),End (h),Duration (h),Changeover (h),Blocked (h),Start at,End at
1,'=1+1,'@oven,0,8.5,8.5,0,0,2027-01-08 08:00:00,2027-01-11 08:30:00
2,"Cut & Bend, <5mm",Säge,0,1,1,0,7.75,2027-01-08 08:00:00,2027-01-08 09:00:00
2,"Cut & Bend, <5mm",'@oven,8.75,9.75,1,0.25,0,2027-01-11 08:45:00,2027-01-11 09:45:00
`, "\n", "\r\n")
	if got := string(testshop.Must[[]byte](t)(os.ReadFile(path))); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestFile_EveryFormatIsWholeOrNotWritten(t *testing.T) {
	r, dir := threePlans(t), t.TempDir()
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for name, start := range map[string]string{
		"a.xlsx": "PK", "a.pdf": "%PDF", "a.png": "\x89PNG", "a.gaps.png": "\x89PNG",
		"a.svg": "<", "a.gaps.svg": "<", "a.csv": "\uFEFF", "a.flowshop": "{",
	} {
		path := filepath.Join(dir, name)
		if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
			t.Fatal(err)
		}
		err := export.File(cancelled, path, r, export.Options{})
		if data, _ := os.ReadFile(path); !errors.Is(err, context.Canceled) || string(data) != "old" {
			t.Errorf("%s, cancelled: error %v, file %.10q", name, err, data)
		}
		err = export.File(t.Context(), path, r, export.Options{})
		if data, _ := os.ReadFile(path); err != nil || !bytes.HasPrefix(data, []byte(start)) {
			t.Errorf("%s: error %v, file %.10q", name, err, data)
		}
	}
	err := export.File(t.Context(), filepath.Join(dir, "a.xls"), r, export.Options{})
	if err == nil || !strings.Contains(err.Error(), ".xlsx") {
		t.Errorf("a.xls: error %v", err)
	}
}

func TestNarrow(t *testing.T) {
	r := threePlans(t)
	for _, c := range []struct {
		handOut report.Plan
		want    []string
	}{{r.Plans[0], []string{"First", "Second"}}, {r.Listed, []string{"Second", report.ListedName}}} {
		narrow := export.Narrow(r, c.handOut, func(p report.Plan) bool { return p.Name == "Second" })
		var names []string
		for _, p := range narrow.Plans {
			names = append(names, p.Name)
		}
		if !slices.Equal(names, c.want) || narrow.HandOut().Name != c.handOut.Name || narrow.Bound != r.Bound {
			t.Errorf("plans %q, handing out %s, bound %d", names, narrow.HandOut().Name, narrow.Bound)
		}
	}
}

func TestThePaperIsThatOfTheRegion(t *testing.T) {
	for _, c := range []struct {
		all, paper, lang string
		want             chart.PageSize
	}{
		{"", "", "en_US.UTF-8", chart.Letter},
		{"", "", "fr_CA", chart.Letter},
		{"", "de_DE.UTF-8", "en_US.UTF-8", chart.A4},
		{"es_MX.UTF-8", "de_DE.UTF-8", "en_GB", chart.Letter},
		{"C", "", "en_US.UTF-8", chart.A4},
	} {
		t.Setenv("LC_ALL", c.all)
		t.Setenv("LC_PAPER", c.paper)
		t.Setenv("LANG", c.lang)
		if got := export.RegionalPageSize(); got != c.want {
			t.Errorf("%+v gives %s", c, got)
		}
	}
}

func TestCSVOfALineHasOnlyTheMachinesThatAreUsed(t *testing.T) {
	d := draft.Draft{
		Unit: engine.Hours, Now: "1", Machines: []draft.Machine{{Name: "Oven", Count: "2"}},
		Jobs:     []draft.Job{{Name: "A", Times: []string{"3"}}, {Name: "B", Times: []string{"4"}}},
		Progress: []draft.Progress{{Job: "A", Machine: "Oven 1", Start: "0"}},
		Downtime: []draft.Downtime{{Machine: "Oven 2", From: "2", To: "3"}},
	}
	path := filepath.Join(t.TempDir(), "plan.csv")
	r := report.New(project.Document{Draft: d}, testshop.Must[*engine.Instance](t)(d.Build()))
	if err := export.File(t.Context(), path, r, export.Options{}); err != nil {
		t.Fatal(err)
	}
	const want = "Stage,Status\r\n1,A,Oven 1,0,3,3,0,0,Oven,running\r\n2,B,Oven 2,1,6,4,0,0,Oven,\r\n"
	if got := string(testshop.Must[[]byte](t)(os.ReadFile(path))); !strings.HasSuffix(got, want) {
		t.Errorf("got\n%s", got)
	}
}
