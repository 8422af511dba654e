package sheet_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"flowshop/internal/test/testshop"
	"flowshop/io/sheet"
)

// book builds a workbook. Its methods work on the sheet that was named last.
type book struct {
	testing.TB
	file  *excelize.File
	sheet string
}

func newBook(tb testing.TB) *book { return &book{tb, excelize.NewFile(), "Sheet1"} }

func (b *book) must(err error) *book {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
	return b
}

func (b *book) on(name string) *book {
	_, err := b.file.NewSheet(name)
	b.sheet = name
	return b.must(err)
}

// put writes comma-separated rows from a corner. Numbers are stored as numbers,
// and a formula, which begins with "=", has no stored result.
func (b *book) put(corner, rows string) *book {
	left, top, err := excelize.CellNameToCoordinates(corner)
	b.must(err)
	for r, row := range strings.Split(rows, "\n") {
		for c, text := range strings.Split(row, ",") {
			at := sheet.ColumnName(left+c-1) + fmt.Sprint(top+r)
			if formula, ok := strings.CutPrefix(text, "="); ok {
				b.must(b.file.SetCellFormula(b.sheet, at, formula))
			} else if text != "" {
				b.must(b.file.SetCellDefault(b.sheet, at, text))
			}
		}
	}
	return b
}

func (b *book) format(from, to, code string) *book {
	style, err := b.file.NewStyle(&excelize.Style{CustomNumFmt: &code})
	return b.must(errors.Join(err, b.file.SetCellStyle(b.sheet, from, to, style)))
}

func (b *book) merge(from, to string) *book { return b.must(b.file.MergeCell(b.sheet, from, to)) }

func (b *book) text(options ...excelize.Options) string {
	var out bytes.Buffer
	b.must(errors.Join(b.file.Write(&out, options...), b.file.Close()))
	return out.String()
}

// withCell adds a row to the XML, as excelize would fill in all that lie before it.
func withCell(tb testing.TB, workbook, row string) string {
	in := testshop.Must[*zip.Reader](tb)(zip.NewReader(strings.NewReader(workbook), int64(len(workbook))))
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, f := range in.File {
		part := testshop.Must[[]byte](tb)(fs.ReadFile(in, f.Name))
		w, _ := archive.Create(f.Name) // into memory
		_, _ = w.Write(bytes.Replace(part, []byte("</sheetData>"), []byte(row+"</sheetData>"), 1))
	}
	_ = archive.Close()
	return out.String()
}

func workbooks(t testing.TB) []example {
	table := func(rows string) *book { return newBook(t).put("A1", rows) }
	const dated = "Job,Saw,Due\nA,3,46085\nB,1,46085.6875"
	in1904, hidden := table(dated).format("C2", "C3", "dd/mm/yyyy"), table(clean)
	secret := table("Job,X,Y\nP,1,2\nQ,3,4").on("Plan").put("A1", clean)
	in1904.must(in1904.file.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: new(true)}))
	hidden.must(hidden.file.SetRowVisible("Sheet1", 3, false)).must(hidden.file.SetColVisible("Sheet1", "C", false))
	secret.file.SetActiveSheet(1)
	secret.must(secret.file.SetSheetVisible("Sheet1", false))
	typed, lines := table(clean), newBook(t)
	typed.must(errors.Join(typed.file.SetCellStr("Sheet1", "B2", " 3\u00a0"), typed.file.SetCellStr("Sheet1", "C2", "2")))
	for k, line := range strings.Split(clean, "\n") {
		lines.must(lines.file.SetCellStr("Sheet1", fmt.Sprint("A", k+1), line))
	}
	whole := table(clean).text()
	several := table("Read me\nVersion,2").on("Times").put("A1", clean).
		on("Old").put("A1", "Job,X\nP,1\nQ,2").on("Empty").text()
	stray := withCell(t, whole, `<row r="1000000"><c r="B1000000"><v>7</v></c></row>`)
	return []example{
		{name: "clean", text: whole, want: plain},
		{
			name: "at C5",
			text: newBook(t).put("C2", "Week 2").merge("C2", "E2").put("C5", clean).
				put("C10", "Times in minutes").text(), want: inMinutes,
		},
		{
			name: "raw values",
			text: table("Job,Saw,Drill\nA,2.46,1234.5\nB,0.30000000000000004,1.125").
				format("B2", "C3", "#,##0").text(), want: "Saw Drill; A 2.46 1234.5; B 0.3 1.125",
		},
		{name: "numbers as text", text: typed.text(), want: plain},
		{name: "unit in the format", text: table(clean).format("B2", "C4", `0" min"`).text(), want: inMinutes},
		{
			name: "clock formats",
			text: table("Job,Saw,Drill\nA,0.0625,0.00104166666666666\nB,1.0625,0").format("B2", "B3", "hh:mm").
				format("C2", "C3", "mm:ss").text(), want: "Saw Drill [min]; A 1:30:00 0:01:30; B 25:30:00 0:00:00",
		},
		{
			name: "dates", text: table(dated).format("C2", "C3", "mm-dd-yy").text(),
			want: "Saw; A 3 due=2026-03-04; B 1 due=2026-03-04 16:30",
		},
		{name: "1904 dates", text: in1904.text(), want: "Saw; A 3 due=2030-03-05; B 1 due=2030-03-05 16:30"},
		{
			name: "a time that became a date", text: table(clean+"D,46085,1").format("B5", "B5", "d-mmm").text(),
			faults: "cell B5|is a date",
		},
		{
			name: "percentages",
			text: table("Job,Saw,Drill,Done\nA,3,2,0.5\nB,1,4,1\nC,5,7,0").format("D2", "D4", "0%").text(),
			want: `Saw Drill; A 3 2 "Done"=50%; B 1 4 "Done"=100%; C 5 7 "Done"=0%`, notices: "column D",
		},
		{
			name: "formulas with no result", text: table("Job,Saw,Drill\nA,3,=B2-1\nB,1,4\nC,=B2+2,7").text(),
			want: plain, notices: "C2, B4",
		},
		{
			name: "formulas that fail", text: table("Job,Saw,Drill\nA,3,=1/0\nB,=NA(),4\nC,=NOSUCH(1),7").text(),
			faults: "cell C2|cell B3|cell B4",
		},
		{
			name: "sums",
			text: table("Job,Saw,Drill,\nA,3,2,=B2+C2\nB,1,4,=B3+C3\nC,5,7,=B4+C4\n,=SUM(B2:B4),=SUM(C2:C4)").
				text(), want: plain, notices: "column D|row 5",
		},
		{
			name: "merged headers",
			text: table("Job,Time (min),,Due\n,Saw,Drill\nA,3,2,9\nB,1,4,8").merge("A1", "A2").
				merge("B1", "C1").merge("D1", "D2").text(), want: "Saw Drill [min]; A 3 2 due=9; B 1 4 due=8",
		},
		{name: "merged title", text: table("Plan for week 2\n"+clean).merge("A1", "C1").text(), want: plain},
		{
			name: "merged over two columns each",
			text: table("Job,Saw,,Drill\nA,3,,2\nB,1,,4\nC,5,,7").merge("B1", "C1").merge("D1", "E1").text(),
			want: plain,
		},
		{
			name: "merged fields",
			text: table("Family,Job,Saw,Due\nred,A,3,9\n,B,1\nblue,C,5,8").merge("A2", "A3").merge("D2", "D3").
				text(), want: "Saw; A 3 due=9 family=red; B 1 due=9 family=red; C 5 due=8 family=blue",
			notices: "merged|D3",
		},
		{
			name: "jobs two rows high",
			text: table("Job,Saw\nJ1,3\n\nJ2,1").merge("A2", "A3").merge("B2", "B3").text(),
			want: "Saw; J1 3; J2 1",
		},
		{name: "hidden rows", text: hidden.text(), want: plain, notices: "hidden|row 3, column C"},
		{name: "hidden sheet", text: secret.text(), want: plain, notices: "Sheet1"},
		{name: "empty sheets", text: table(clean).on("Sheet2").on("Sheet3").text(), want: plain},
		{name: "the likeliest sheet", text: several, want: plain, notices: `"Times" is read|Old`},
		{name: "sheet by name", text: several, options: sheet.Options{Sheet: "old"}, want: "X; P 1; Q 2"},
		{name: "sheet by number", text: several, options: sheet.Options{Sheet: "2"}, want: plain},
		{name: "no such sheet", text: several, options: sheet.Options{Sheet: "New"}, faults: "Times, Old"},
		{name: "whole lines in column A", text: lines.text(), want: plain},
		{name: "empty", text: newBook(t).text(), faults: "no processing times"},
		{name: "cut short", text: whole[:len(whole)/2], faults: "cut short"},
		{name: "stray cell", text: stray, faults: "cell B1000000|5,000 jobs"},
		{name: "stray cell outside the range", text: stray, options: sheet.Options{Range: "A1:C4"}, want: plain},
		{
			name: "stray cell to the right", text: withCell(t, whole, `<row r="9"><c r="XFD9"><v>7</v></c></row>`),
			faults: "cell XFD9|200 machines",
		},
	}
}

func TestWorkbooks(t *testing.T) { run(t, workbooks(t)) }

func TestPassword(t *testing.T) {
	example{faults: "password"}.check(t, []byte(newBook(t).put("A1", clean).text(excelize.Options{Password: "secret"})))
}
