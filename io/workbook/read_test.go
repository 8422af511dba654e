package workbook

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

// typedDraft uses every field, in the spellings that a planner may type.
func typedDraft(r *rand.Rand) draft.Draft {
	pick := func(from ...string) string { return from[r.IntN(len(from))] }
	aTime := func() string {
		return pick("7", "7.7", "7,25", "0", "-", "1:30", "0:01:31", "90 min", "26:10", "1.5 s", "0.000125", "120")
	}
	moment := func() string {
		return pick("", "", "45", "2:15", "2027-01-11", "2027-01-08 07:00", "9.1.2027 00:00", "2027-01-12 13:59:59")
	}
	d := draft.Draft{
		Name: pick("", "week 2"), Unit: engine.Unit(pick("s", "min", "h")),
		Shop: engine.Shop(pick("", "blocking", "no-wait")),
		Zero: engine.Zero(pick("", "bypass")), Objective: engine.Objective(pick("", "flowtime", "tardiness")),
		Start:    pick("2027-01-08", "2027-01-08 07:00"),
		Shifts:   pick("", "Mon-Fri 07:00-12:00,13:00-16:00; Sat 20:00-04:00"),
		Holidays: []string{"2027-01-11", "12.1.2027"}[:r.IntN(3)],
		Frozen:   slices.Concat([]string{"J3", "J1"}[:r.IntN(3)]),
		Machines: []draft.Machine{{Name: "Saw", Ready: moment()}, {}, {Name: "Due"}},
		Changeovers: []draft.Changeover{
			{From: "*", To: "*", Time: aTime()}, {Machine: "Saw", To: "J3", Time: "4"},
		}[:r.IntN(3)],
	}
	for range 4 {
		d.Jobs = append(d.Jobs, draft.Job{
			Times: []string{aTime(), aTime(), pick("", "3")}, Quantity: pick("", "12", "2,5"),
			Release: moment(), Due: pick(moment(), moment(), "-4", "-1:30"),
			Weight: pick("", "0", "1.5"), Family: pick("", "red", "010"), Note: pick("", " rush\nsee =A1"),
		})
	}
	d.Jobs[0].Due, d.Jobs[1] = "2027-01-11", draft.Job{Name: "no job yet", Times: make([]string, 3)}
	return d
}

func TestRead_RestoresWhatWasWritten(t *testing.T) {
	drafts := []draft.Draft{shiftExample(), awkward()}
	for seed := range 20 {
		drafts = append(drafts, typedDraft(testshop.Rand(seed)))
	}
	for k, d := range drafts {
		r := reportOf(t, d)
		doc := r.Document
		doc.Settings = project.Settings{
			Methods: []string{"neh", "ga"}, Values: map[string]engine.Values{"ga": {"mutation": "0.10"}},
			Seconds: 1.5, Iterations: 9, Seed: -1 << 62, ColourBy: "lateness", BarText: "none",
		}
		doc.Plans = append(doc.Plans, project.Plan{
			Name: "007", Method: "neh", Order: r.Listed.Order, Seconds: 0.25, Gain: 1.5,
			Ignored: []string{"a b", "c"}, CutShort: true, Kept: true, HandOut: true,
		})
		doc.Review(r.Instance)
		back, notices, err := Read(written(t, report.New(doc, r.Instance), Input))
		if err != nil || len(notices) > 0 {
			t.Fatalf("draft %d: error %v, notices %q", k, err, notices)
		}
		in := testshop.Must[*engine.Instance](t)(back.Draft.Build())
		if !reflect.DeepEqual(in.Spec(), r.Instance.Spec()) {
			t.Fatalf("draft %d came back as\n%+v, not\n%+v", k, back.Draft, d)
		}
		if differences := respelled(d).Differences(back.Draft); len(differences) > 0 {
			t.Fatalf("draft %d, if kept with a plan, would seem to differ by %q", k, differences)
		}
		if !reflect.DeepEqual(back.Plans, doc.Plans) || !reflect.DeepEqual(back.Settings, doc.Settings) {
			t.Fatalf("draft %d: plans and settings %+v %+v", k, back.Plans, back.Settings)
		}
	}
}

// edits maps "Sheet!A1" to what is typed there; text that starts with = is a formula.
type edits map[string]any

// edited reads a workbook of three jobs (rows 2 to 4) on Saw and Drill (columns B, C).
func edited(t *testing.T, changes edits) (project.Document, string, error) {
	d := draft.Draft{
		Unit: engine.Minutes, Start: "2027-01-08 08:00",
		Machines: []draft.Machine{{Name: "Saw", Ready: "1"}, {Name: "Drill"}},
		Jobs: []draft.Job{
			{Name: "A", Times: []string{"3", "2"}}, {Name: "B", Times: []string{"1", "4"}},
			{Name: "C", Times: []string{"5", "5"}},
		},
	}
	return editedFile(t, written(t, reportOf(t, d), Input), changes)
}

// formatted is a number with a format of its own.
type formatted struct {
	number float64
	format string
}

func editedFile(t *testing.T, data []byte, changes edits) (project.Document, string, error) {
	f := opened(t, data)
	for place, value := range changes {
		sheet, at, _ := strings.Cut(place, "!")
		var err error
		text, _ := value.(string)
		styled, hasFormat := value.(formatted)
		switch {
		case hasFormat:
			style := testshop.Must[int](t)(f.NewStyle(&excelize.Style{CustomNumFmt: &styled.format}))
			err = errors.Join(f.SetCellStyle(sheet, at, at, style), f.SetCellValue(sheet, at, styled.number))
		case strings.HasPrefix(text, "="):
			err = errors.Join(f.SetCellValue(sheet, at, nil), f.SetCellFormula(sheet, at, text[1:]))
		default:
			err = errors.Join(f.SetCellStyle(sheet, at, at, 0), f.SetCellValue(sheet, at, value))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	doc, notices, err := Read(testshop.Must[*bytes.Buffer](t)(f.WriteToBuffer()).Bytes())
	return doc, strings.Join(notices, "\n"), err
}

func TestRead_EditsCount(t *testing.T) {
	const same = "A[3 2] B[1 4] C[5 5]"
	for name, c := range map[string]struct {
		edits  edits
		jobs   string
		stale  bool
		notice string
	}{
		"a time":     {edits{"Input!B2": 7.7}, "A[7.7 2] B[1 4] C[5 5]", true, "changed after the export"},
		"a duration": {edits{"Input!C3": 90 * time.Minute}, "A[3 2] B[1 1:30] C[5 5]", true, "changed"},
		"a formula":  {edits{"Input!B3": "=B2*2"}, "A[3 2] B[6 4] C[5 5]", true, "changed"},
		"a rush job": {edits{"Input!A6": "Rush", "Input!B6": 1}, same + " Rush[1 ]", true, "4 jobs"},
		"a machine": {
			edits{"Input!D1": "Pack", "Input!D2": 1}, "A[3 2 1] B[1 4 ] C[5 5 ]", true, "Input!D1: Pack is read as a machine",
		},
		"a unit in the format": {edits{"Input!B2": formatted{2, `0" h"`}}, "A[2 h 2] B[1 4] C[5 5]", true, "changed"},
		"a job named like a total": {
			edits{"Input!A5": "Total care kit", "Input!B5": 4}, same + " Total care kit[4 ]", true, "4 jobs",
		},
		"a due date": {
			edits{"Input!D1": "due", "Input!D4": time.Date(2027, 1, 8, 9, 0, 0, 0, time.UTC)},
			same + "2027-01-08 09:00", true, "changed",
		},
		"the shop":      {edits{"Settings!C5": "No-wait"}, same, true, "changed"},
		"a job's name":  {edits{"Input!A2": "Z"}, "Z[3 2] B[1 4] C[5 5]", true, `no job named "A"`},
		"a note":        {edits{"Input!D1": "Note", "Input!D2": "fragile"}, same, false, ""},
		"a total row":   {edits{"Input!B5": "=SUM(B2:B4)"}, same, false, "Row 5 of Input was left out"},
		"a typed total": {edits{"Input!A5": "Total", "Input!B5": 9}, same, false, "Row 5 of Input was left out"},
		"total column":  {edits{"Input!D1": "Total", "Input!D2": 5}, same, false, "Column D of Input was left out"},
		"the order":     {edits{"Plans!B11": "B", "Plans!B12": "C"}, same, false, ""},
	} {
		t.Run(name, func(t *testing.T) {
			doc, notices, err := edited(t, c.edits)
			if err != nil {
				t.Fatal(err)
			}
			var jobs []string
			for _, job := range doc.Draft.Jobs {
				jobs = append(jobs, fmt.Sprintf("%s%v%s", job.Name, job.Times, job.Due))
			}
			if got := strings.Join(jobs, " "); got != c.jobs {
				t.Errorf("jobs %s, want %s", got, c.jobs)
			}
			if p := doc.Plans[0]; p.OutOfDate != c.stale || (p.Bound == 0) != c.stale {
				t.Errorf("plan %+v", p)
			}
			if !strings.Contains(notices, c.notice) || c.notice == "" && notices != "" {
				t.Errorf("notices %q, want %q", notices, c.notice)
			}
		})
	}
}

func TestRead_NamesEachFaultyCell(t *testing.T) {
	for _, c := range []struct {
		edits edits
		want  []string
	}{
		{
			edits{"Input!B2": "soon", "Input!C4": -1},
			[]string{`Input!B2, A on Saw: "soon"`, `Input!C4, C on Drill: "-1" is negative`},
		},
		{edits{"Input!A3": "A"}, []string{"Input!A3", "another job"}},
		{edits{"Input!B2": "=NOSUCH(1)"}, []string{"Input!B2: the formula has no result"}},
		{edits{"Input!A1": "My plan"}, []string{"Input!A1"}},
		{edits{"Input!B1": "Mill"}, []string{`Settings!C11: Input has no machine named "Saw"`}},
		{edits{"Input!B9000": 1}, []string{"Input", "B9000", "5,000 jobs"}},
		{edits{"Settings!C8": "never"}, []string{"Settings!C8", "not a shift"}},
		{edits{"Settings!A3": "Units"}, []string{`Settings!A3: "Units" is not a setting`}},
		{edits{"Settings!C5": "open"}, []string{`"open"`}},
	} {
		_, _, err := edited(t, c.edits)
		if err == nil || slices.ContainsFunc(c.want, func(want string) bool { return !strings.Contains(err.Error(), want) }) {
			t.Errorf("%v: error %v, want %q", c.edits, err, c.want)
		}
	}
}

func TestRead_OtherFiles(t *testing.T) {
	ours := written(t, reportOf(t, shiftExample()), Summary, Operations)
	foreign := testshop.Must[*bytes.Buffer](t)(excelize.NewFile().WriteToBuffer()).Bytes()
	table := excelize.NewFile()
	if err := table.SetDefinedName(&excelize.DefinedName{Name: marker, RefersTo: "1"}); err != nil {
		t.Fatal(err)
	}
	marked := testshop.Must[*bytes.Buffer](t)(table.WriteToBuffer()).Bytes()
	for _, data := range [][]byte{nil, []byte("Job,Saw\nA,1\n"), foreign, marked, ours[:len(ours)/2]} {
		if _, _, err := Read(data); !errors.Is(err, ErrForeign) {
			t.Errorf("%.10q: error %v", data, err)
		}
	}
	if _, _, err := Read(ours); err == nil || !strings.Contains(err.Error(), "export it again with the input sheets") {
		t.Errorf("without input: error %v", err)
	}
	f := opened(t, ours)
	f.WorkBook.DefinedNames.DefinedName[0].Data = "3"
	_, _, err := Read(testshop.Must[*bytes.Buffer](t)(f.WriteToBuffer()).Bytes())
	if err == nil || !strings.Contains(err.Error(), "newer Flowshop") {
		t.Errorf("newer: error %v", err)
	}
}
