package workbook

import (
	"os"
	"reflect"
	"testing"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

// The files in testdata stand for the workbooks that people have kept: never write one again.

func readSaved(t *testing.T, name string) *report.Report {
	doc, notices, err := Read(testshop.Must[[]byte](t)(os.ReadFile("testdata/" + name)))
	if err != nil || len(notices) > 0 {
		t.Fatal(err, notices)
	}
	return report.New(doc, testshop.Must[*engine.Instance](t)(doc.Draft.Build()))
}

// figures returns the makespan, flow time, lateness and changeover of each plan, in the unit.
func figures(plans []report.Plan) (all [][4]float64) {
	for _, p := range plans {
		s, units := p.Schedule, p.Schedule.Instance.Scale().Units
		all = append(all, [4]float64{units(s.Makespan), units(s.Flowtime), units(s.Tardiness), units(s.Changeover)})
	}
	return all
}

// format1.xlsx is an export of the first document format's test file.
func TestAWorkbookOfFormatOneOpensWhole(t *testing.T) {
	saved := testshop.Must[[]byte](t)(os.ReadFile("../project/testdata/format1.flowshop"))
	want := testshop.Must[project.Document](t)(project.Read(saved))
	r := readSaved(t, "format1.xlsx")
	got, a, b := r.Document, r.Instance, testshop.Must[*engine.Instance](t)(want.Draft.Build())
	if !reflect.DeepEqual(a.Spec(), b.Spec()) {
		t.Errorf("the problem came back as %+v", got.Draft)
	}
	want.Review(b)
	// A plan that was out of date is not exported.
	if !reflect.DeepEqual(got.Settings, want.Settings) || !reflect.DeepEqual(got.Plans, want.Plans[:2]) {
		t.Errorf("the settings are %+v and the plans %+v", got.Settings, got.Plans)
	}
	// The release that wrote the file shows these on its Summary sheet.
	shownThen := [][4]float64{{630, 1194.2, 1287.7, 30}, {705, 914.2, 1120.2, 65}}
	if got := figures(r.Plans); !reflect.DeepEqual(got, shownThen) {
		t.Errorf("the figures are %v", got)
	}
}

// format2.xlsx is an export of wholeLine, with a plan and one that was kept for other data.
func TestAWorkbookOfFormatTwoOpensWhole(t *testing.T) {
	r := readSaved(t, "format2.xlsx")
	if want := wholeLine(); !reflect.DeepEqual(r.Document.Draft, want) {
		t.Errorf("the problem came back as\n%+v, not\n%+v", r.Document.Draft, want)
	}
	shownThen := [][4]float64{{1862, 7126, 769, 72}, {10357, 31456, 17759, 77}}
	if got := figures(append(r.Plans, r.Others...)); !reflect.DeepEqual(got, shownThen) {
		t.Errorf("the figures are %v", got)
	}
}

func TestTheFormatIsTwoOnlyWhereSomethingNewIsUsed(t *testing.T) {
	for name, change := range map[string]func(*draft.Draft){
		"nothing":    func(*draft.Draft) {},
		"a count":    func(d *draft.Draft) { d.Machines[0].Count = "2" },
		"overtaking": func(d *draft.Draft) { d.Overtaking = true },
		"a new goal": func(d *draft.Draft) { d.Objective = engine.LateJobs },
		"a column":   func(d *draft.Draft) { d.Columns = []string{"Customer"} },
	} {
		d, want := shiftExample().Clone(), "2"
		change(&d)
		if name == "nothing" {
			want = "1"
		}
		got, _ := cells.DefinedName(written(t, reportOf(t, d), Input), marker)
		if got != want {
			t.Errorf("with %s the format is %q", name, got)
		}
	}
}
