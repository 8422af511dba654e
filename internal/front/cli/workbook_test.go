package cli_test

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"flowshop/internal/test/testshop"
)

// everyRule is in minutes, and has names that a spreadsheet would like to change.
var everyRule = map[string]string{
	"jobs.csv": `Job,Saw,Cut/Bend,SAW,Quantity,Release,Due,Weight,Family,Note
=1+1,70.5,300,20,2,,2027-01-08,2,red,first
@home,45,0,1500,,90,2027-01-11 10:00,,blue,
-A,200,35.25,0,,,2027-01-15,,red,
007,10,80,15,3,2027-01-08 13:30,,0.5,blue,=A1
Cut & Bend <5mm,95,120,60,,,600,,red,
`,
	"changeovers.csv": "machine,from,to,time\n,*,*,15\nSaw,red,blue,7.5\n",
}

var exportedCases = map[string]string{
	"offsets": "ta001 -m neh,palmer --unit min",
	"every rule": `jobs.csv -m best,edd --unit min --shop blocking --zero bypass --objective tardiness ` +
		`--freeze 007 --changeovers changeovers.csv ` +
		`--start "2027-01-08 08:00" --shifts "Mon-Fri 08:00-12:00,13:00-16:00; Sat 20:00-04:00" --holiday 2027-01-12`,
}

func TestExport_ThenOpenGivesTheSameInstanceAndPlans(t *testing.T) {
	inFolder(t, everyRule)
	for name, arguments := range exportedCases {
		first := solve(t, "", arguments+" --out plan.xlsx --out plan.flowshop")
		for _, file := range []string{"plan.xlsx", "plan.flowshop"} {
			if again := solve(t, "", file+" --saved"); !reflect.DeepEqual(again.Instance, first.Instance) ||
				!reflect.DeepEqual(again.Results, first.Results) || len(again.Notices) > 0 {
				t.Errorf("%s: %s opens as\n%+v, not\n%+v", name, file, again, first)
			}
		}
	}
}

func TestAWorkListBringsBackTheTimeLeft(t *testing.T) {
	inFolder(t, map[string]string{
		"jobs.csv": "Job,Saw,Drill\nA,2,2\nB,2,2\n", "floor.csv": "job,machine,start,left\nA,Drill,2027-01-04 10:00,3\n",
	})
	const now = `jobs.csv -m given --now "2027-01-04 11:00"` + dayShift
	first := solve(t, "", now+" --progress floor.csv -o plan.xlsx").Results[0]
	again := solve(t, "", now+" --progress plan.xlsx").Results[0]
	if finish(first) != finish(again) || !reflect.DeepEqual(first.Operations, again.Operations) {
		t.Errorf("the operations come back as\n%+v, not\n%+v", again.Operations, first.Operations)
	}
}

// secondReader returns a function that reads a workbook with openpyxl, which
// shares no code with the writer.
func secondReader(t *testing.T) func(path string) map[string][][]any {
	const python = "/usr/bin/python3"
	if err := exec.Command(python, "-c", "import openpyxl").Run(); err != nil {
		if os.Getenv("CI") != "" {
			t.Fatal("CI needs Debian's python3-openpyxl:", err)
		}
		t.Skip("this needs Debian's python3-openpyxl:", err)
	}
	script := testshop.Must[string](t)(filepath.Abs("testdata/dump_workbook.py"))
	return func(path string) map[string][][]any {
		dump := exec.Command(python, script, path)
		dump.Stderr = t.Output()
		return decode[map[string][][]any](t, string(testshop.Must[[]byte](t)(dump.Output())))
	}
}

// fields is a row by its headers.
type fields = map[string]any

// tableAt returns so many rows under the first header that starts with a title, or all if rows is 0.
func tableAt(sheet [][]any, title string, rows int) (table []any) {
	at := slices.IndexFunc(sheet, func(row []any) bool { return row[0] == title })
	for _, row := range sheet[at+1:] {
		if at < 0 || len(table) == rows && rows > 0 {
			break
		}
		record := fields{}
		for k, header := range sheet[at] {
			record[fmt.Sprint(header)] = row[k]
		}
		table = append(table, record)
	}
	return table
}

func minutes(v float64) any { return fields{"seconds": math.Round(v*60_000) / 1000} }

func moment(offset float64, clock string) any {
	if clock == "" {
		return minutes(offset)
	}
	return fields{"at": clock}
}

func TestExport_ASecondReaderFindsTheNumbersOfTheJSON(t *testing.T) {
	read := secondReader(t)
	inFolder(t, everyRule)
	for name, arguments := range exportedCases {
		out := solve(t, "", arguments+" --out plan.xlsx")
		book, plan := read("plan.xlsx"), out.Results[0]
		check := func(sheet, title string, rows int, want []any) {
			if err := holds(tableAt(book[sheet], title, rows), want, sheet); err != nil || len(want) == 0 {
				t.Errorf("%s: %v", name, err)
			}
		}
		var plans, jobs, operations []any
		for _, r := range out.Results {
			row := fields{"Plan": r.Name, "Makespan": minutes(r.Makespan), "Flow time": minutes(r.Flowtime)}
			if r.Tardiness > 0 {
				row["Lateness"] = minutes(r.Tardiness)
			}
			plans = append(plans, row)
		}
		for _, job := range plan.Jobs {
			row := fields{
				"Job":     job.Job,
				"Start":   moment(job.Start, job.StartAt),
				"Finish":  moment(job.End, job.EndAt),
				"Late by": nil,
			}
			if job.Lateness > 0 {
				delete(row, "Late by") // That goes by the calendar, and the JSON by working time.
			}
			jobs = append(jobs, row)
		}
		workLists := map[string][]any{}
		for _, op := range slices.DeleteFunc(plan.Operations, func(op timed) bool { return op.Bypassed }) {
			row := fields{"Job": op.Job, "Machine": op.Machine, "Start (min)": op.Start, "End (min)": op.End}
			if op.StartAt != "" {
				row["Start at"], row["End at"] = moment(0, op.StartAt), moment(0, op.EndAt)
				row["Changeover (min)"], row["Blocked (min)"] = op.Changeover, op.Blocked
			}
			operations = append(operations, row)
			sheet := strings.NewReplacer("/", "-", "SAW", "SAW (2)").Replace(op.Machine)
			workLists[sheet] = append(workLists[sheet], fields{
				"Job":   op.Job,
				"Start": moment(op.Start, op.StartAt),
				"End":   moment(op.End, op.EndAt),
				"Work":  minutes(op.End - op.Start),
			})
		}
		check("Summary", "Plan", len(plans), plans)
		check("Sequence", "No.", 0, jobs)
		check("Operations", "Position", 0, operations)
		for sheet, want := range workLists {
			check(sheet, "No.", 0, want)
		}
	}
}
