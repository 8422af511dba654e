package workbook

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"flowshop/assets"
	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/test/testshop"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

// reportOf has one plan: the listed order backwards.
func reportOf(tb testing.TB, d draft.Draft) *report.Report {
	tb.Helper()
	in := testshop.Must[*engine.Instance](tb)(d.Build())
	seq := in.Listed()
	slices.Reverse(seq)
	plan := project.Plan{Name: "Backwards", Bound: math.Floor(in.Scale().Units(in.LowerBound()))}
	plan.Record(testshop.Time(tb, in, in.Complete(seq)))
	return report.New(project.Document{Draft: d, Plans: []project.Plan{plan}}, in)
}

func generated(tb testing.TB, jobs, machines int) draft.Draft {
	return draft.FromMatrix(testshop.Must[*engine.Instance](tb)(bench.Generate(jobs, machines, 1)))
}

func shiftExample() draft.Draft { return assets.Examples()[1].Draft }

func written(tb testing.TB, r *report.Report, parts ...Part) []byte {
	tb.Helper()
	var out bytes.Buffer
	if err := Write(tb.Context(), &out, r, Options{Parts: parts}); err != nil {
		tb.Fatal(err)
	}
	return out.Bytes()
}

func opened(tb testing.TB, data []byte) *excelize.File {
	f := testshop.Must[*excelize.File](tb)(excelize.OpenReader(bytes.NewReader(data)))
	tb.Cleanup(func() { f.Close() })
	return f
}

func shown(tb testing.TB, f *excelize.File, sheet string) [][]string {
	return testshop.Must[[][]string](tb)(f.GetRows(sheet))
}

// hasRow reports whether a row begins with some cells.
func hasRow(rows [][]string, want ...string) bool {
	return slices.ContainsFunc(rows, func(row []string) bool { return slices.Equal(row[:min(len(row), len(want))], want) })
}

var awkwardNames = []string{
	"=1+1", "@home", "-A", "007", "Cut & Bend <5mm", "_x0041_", "衣柜", `it's "new"`, "1E5",
	"Bolt_x1200_x0800_", "_x005F_x0041_x0042", "bell\a and delete\x7f 😀",
}

func awkward() draft.Draft {
	d := draft.Draft{Name: "A & B", Shop: engine.Blocking}
	for _, name := range []string{
		"Saw", "SAW", "Cut/Bend", "summary", "'Quoted'", "Weight", "Total", "'", "Line", "M_x0041_",
		strings.Repeat("Long ", 9) + "1", strings.Repeat("Long ", 9) + "2",
	} {
		d.Machines = append(d.Machines, draft.Machine{Name: name})
	}
	for j, name := range awkwardNames {
		times := slices.Repeat([]string{fmt.Sprint(j + 1)}, len(d.Machines))
		d.Jobs = append(d.Jobs, draft.Job{Name: name, Times: times, Weight: "2", Note: name + "\nsecond line"})
	}
	return d
}

func TestWrite_TextStaysTextAndSheetsStayApart(t *testing.T) {
	data := written(t, reportOf(t, awkward()))
	f := opened(t, data)
	want := []string{
		"Summary", "Gantt", "Gantt data", "Sequence", "Operations", "Saw", "SAW (2)", "Cut-Bend", "summary (2)",
		"Quoted", "Weight", "Total", "Sheet", "Line", "M-x0041_",
		"Long Long Long Long Long Long L", "Long Long Long Long Long Lo (2)", "Input", "Settings", "Plans",
	}
	if got := f.GetSheetList(); !slices.Equal(got, want) {
		t.Errorf("sheets %q", got)
	}
	for k, row := range shown(t, f, "Sequence")[xlsx.TitledRows+1:] {
		if want := awkwardNames[len(awkwardNames)-1-k]; row[1] != want {
			t.Errorf("job %q came out as %q", want, row[1])
		}
	}
	archive := testshop.Must[*zip.Reader](t)(zip.NewReader(bytes.NewReader(data), int64(len(data))))
	for _, part := range archive.File {
		for decoder := xml.NewDecoder(testshop.Must[io.ReadCloser](t)(part.Open())); ; {
			token, err := decoder.Token()
			if errors.Is(err, io.EOF) {
				break
			}
			if err != nil {
				t.Fatalf("%s: %v", part.Name, err)
			}
			start, ok := token.(xml.StartElement)
			if ok && start.Name.Local == "f" && strings.Contains(part.Name, "worksheets") {
				t.Errorf("%s holds a formula", part.Name)
			}
		}
	}
}

func TestWrite_ListsReadLikeTheScreen(t *testing.T) {
	r := reportOf(t, shiftExample())
	in, s := r.Instance, r.HandOut().Schedule
	rows := shown(t, opened(t, written(t, r, Sequence)), "Sequence")[xlsx.TitledRows:]
	for k, timing := range s.Jobs {
		for title, want := range map[string]string{
			"Start": display.Start(in, timing.Start), "Finish": display.End(in, timing.Finish),
			"Due": display.Due(in, in.Job(timing.Job)), "Late by": display.LateBy(in, timing),
		} {
			if got := at(rows[k+1], slices.Index(rows[0], title)); got != want {
				t.Errorf("%s of job %d is %q, on screen %q", title, k+1, got, want)
			}
		}
	}
}

func TestWrite_SmallestPlans(t *testing.T) {
	for _, zero := range []engine.Zero{engine.Queue, engine.Bypass} {
		d := draft.Draft{
			Zero: zero, Unit: engine.Days, Start: "2027-01-08",
			Machines: make([]draft.Machine, 1), Jobs: []draft.Job{{Times: []string{"0"}}},
		}
		r := report.New(project.Document{Draft: d}, testshop.Must[*engine.Instance](t)(d.Build()))
		if rows := shown(t, opened(t, written(t, r)), "Sequence"); len(rows) != xlsx.TitledRows+2 {
			t.Errorf("%s: rows %q", zero, rows)
		}
	}
}

func TestWrite_ProgressAndCancel(t *testing.T) {
	r := reportOf(t, generated(t, 50, 5))
	for _, stopAt := range []float64{0, 0.5, 0.84, math.Inf(1)} {
		ctx, cancel := context.WithCancel(t.Context())
		var out bytes.Buffer
		var seen []float64
		err := Write(ctx, &out, r, Options{Progress: func(done float64) {
			seen = append(seen, done)
			if done >= stopAt {
				cancel()
			}
		}})
		cancel()
		if stopAt < 1 && (!errors.Is(err, context.Canceled) || out.Len() > 0) {
			t.Errorf("cancelled at %v: error %v and %d bytes", stopAt, err, out.Len())
		}
		if stopAt > 1 && (err != nil || !slices.IsSorted(seen) || len(seen) < 20 || seen[len(seen)-1] != 1) {
			t.Errorf("error %v, progress %v", err, seen)
		}
	}
}

func TestWrite_UnknownPart(t *testing.T) {
	err := Write(t.Context(), io.Discard, reportOf(t, shiftExample()), Options{Parts: []Part{Summary, "Costs"}})
	if err == nil || !strings.Contains(err.Error(), `"Costs"`) {
		t.Errorf("error %v", err)
	}
}

func TestWrite_BlockedTimeStandsApartFromWork(t *testing.T) {
	d := draft.Draft{
		Unit: engine.Hours, Shop: engine.Blocking, Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}},
		Jobs: []draft.Job{{Name: "B", Times: []string{"1", "1"}}, {Name: "A", Times: []string{"1", "30.5"}}},
	}
	f := opened(t, written(t, reportOf(t, d)))
	for sheet, want := range map[string][]string{
		"Summary":    {"Saw", "2 h", "29 h 30 min", "1 h", "6.2%"},
		"Saw":        {"2", "B", "1 h", "2 h", "1 h", "29 h 30 min"},
		"Operations": {"2", "B", "Saw", "1.0", "2.0", "1.0", "29.5"},
		"Gantt data": {"Lane", "Idle before A", "A", "B", "B blocked"},
	} {
		rows := shown(t, f, sheet)
		if !hasRow(rows, want...) {
			t.Errorf("%s has no row %q in %q", sheet, want, rows)
		}
	}
}

func BenchmarkWrite(b *testing.B) {
	for _, jobs := range []int{20, 500, 5000} {
		b.Run(strconv.Itoa(jobs)+"x20", func(b *testing.B) {
			r := reportOf(b, generated(b, jobs, 20))
			b.ReportAllocs()
			for b.Loop() {
				written(b, r)
			}
		})
	}
}

func BenchmarkRead(b *testing.B) {
	data := written(b, reportOf(b, generated(b, 5000, 20)))
	b.ReportAllocs()
	for b.Loop() {
		if _, _, err := Read(data); err != nil {
			b.Fatal(err)
		}
	}
}
