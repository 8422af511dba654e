package xlsx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"flowshop/internal/draw/paint"
	"flowshop/internal/test/testshop"
)

// parts unpacks a workbook, and checks that all its XML is well formed.
func parts(t *testing.T, write func(io.Writer) error) map[string]string {
	t.Helper()
	var file bytes.Buffer
	if err := write(&file); err != nil {
		t.Fatal(err)
	}
	all := map[string]string{}
	for _, f := range testshop.Must[*zip.Reader](t)(zip.NewReader(bytes.NewReader(file.Bytes()), int64(file.Len()))).File {
		all[f.Name] = string(testshop.Must[[]byte](t)(io.ReadAll(testshop.Must[io.ReadCloser](t)(f.Open()))))
		for decoder := xml.NewDecoder(strings.NewReader(all[f.Name])); ; {
			if _, err := decoder.Token(); errors.Is(err, io.EOF) {
				break
			} else if err != nil {
				t.Fatalf("%s: %v", f.Name, err)
			}
		}
	}
	return all
}

func found(pattern, text string) (all []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		all = append(all, strings.Join(match[1:], " "))
	}
	return all
}

func TestSheetNames(t *testing.T) {
	names := NewSheetNames("Summary")
	for _, c := range [][2]string{
		{"Saw", "Saw"}, {"SAW", "SAW (2)"}, {"saw (2)", "saw (2) (2)"},
		{"summary", "summary (2)"}, {"A_x0041_", "A-x0041_"}, {"History", "History (2)"},
		{`a:b\c/d?e*f[g]`, "a-b-c-d-e-f-g-"}, {"'Quoted'", "Quoted"}, {"''", "Sheet"}, {"two\nlines", "two lines"},
		{strings.Repeat("🔧", 20), strings.Repeat("🔧", 15)}, {strings.Repeat("🔧", 21), strings.Repeat("🔧", 13) + " (2)"},
	} {
		if got := names.Take(c[0]); got != c[1] {
			t.Errorf("%q became %q, want %q", c[0], got, c[1])
		}
	}
}

// excelize's measures have changed between releases; a figure must still cover
// its own rows and no others.
func TestFigures_KeepToTheirRowsAndPages(t *testing.T) {
	chart := &Chart{Kind: BarChart}
	var rows [][]Cell
	for range 4 {
		rows = append(rows, []Cell{Text("Heading").As(Heading)})
		rows = append(rows, Figure{Width: 140, Height: 12, Chart: chart}.Rows()...)
	}
	book := Book{Sheets: []Sheet{{Name: "Charts", Landscape: true, MinWidth: 70, Rows: slices.Values(rows)}}}
	all := parts(t, func(w io.Writer) error { return book.Write(t.Context(), w) })
	anchors := found(`<xdr:col>(\d+)<.*?<xdr:row>(\d+)<`, all["xl/drawings/drawing1.xml"])
	if want := []string{"0 1", "1 12", "0 14", "1 25", "0 27", "1 38", "0 40", "1 51"}; !slices.Equal(anchors, want) {
		t.Errorf("the figures' corners are in the columns and rows %q, want %q", anchors, want)
	}
	if breaks := found(`<brk id="(\d+)"`, all["xl/worksheets/sheet1.xml"]); !slices.Equal(breaks, []string{"26"}) {
		t.Errorf("pages end after the rows %q", breaks)
	}
}

func TestWriteTables_ChartsReadTheTable(t *testing.T) {
	n := func(v float64) Value { return Value{IsNumber: true, Number: v, Decimals: 1} }
	table := Table{
		Title: "A & B's", Note: "A note.", Header: []string{"Method", "Gap", "Time"},
		Rows: [][]Value{{{Text: "<neh>"}, n(3.5), n(0.5)}, {{Text: "ig"}, n(math.NaN()), n(2)}, {{Text: "All"}, n(9), n(9)}},
		Charts: []TableChart{
			{Kind: BarChart, Column: 1}, {Kind: LineChart, HasTotal: true},
			{Kind: PointChart, Column: 1, Against: 2, HasTotal: true},
		},
	}
	bare := Table{Title: "All runs", Header: table.Header, Rows: table.Rows}
	all := parts(t, func(w io.Writer) error { return WriteTables(t.Context(), w, []Table{table, bare}) })
	for name, want := range map[string]struct{ cells, values string }{
		"chart1": {"B3:B3 A4:A6 B4:B6", "Gap &lt;neh&gt; ig All 3.5 9"},
		"chart2": {"B3:B3 A4:A5 B4:B5 C3:C3 A4:A5 C4:C5", "Gap &lt;neh&gt; ig 3.5 Time &lt;neh&gt; ig 0.5 2"},
		"chart3": {"A4:A4 C4:C4 B4:B4 A5:A5 C5:C5 B5:B5", "&lt;neh&gt; 0.5 3.5 ig 2"},
	} {
		chart := strings.ReplaceAll(all["xl/charts/"+name+".xml"], "$", "")
		cells := strings.Join(found(`<c:f>&#39;A &amp; B&#39;&#39;s&#39;!(.*?)<`, chart), " ")
		if values := strings.Join(found(`<c:v>(.*?)<`, chart), " "); cells != want.cells || values != want.values {
			t.Errorf("%s reads %s as %s", name, cells, values)
		}
	}
	got := found(`displayName="(.*?)" ref="(.*?)"`, all["xl/tables/table1.xml"])
	if !slices.Equal(got, []string{"All_runs A1:C4"}) {
		t.Errorf("the table is %q", got)
	}
}

func firstSheet(t *testing.T, book Book) string {
	return parts(t, func(w io.Writer) error { return book.Write(t.Context(), w) })["xl/worksheets/sheet1.xml"]
}

func TestTextThatLooksLikeAnEscapeIsEscaped(t *testing.T) {
	for text, want := range map[string]string{
		"Bolt_x1200_x0800_": "Bolt_x005F_x1200_x005F_x0800_",
		"_x005F_":           "_x005F_x005F_",
		"a\x01b\x7f\r":      "a_x0001_b_x007F__x000D_",
		"_x0041\x02":        "_x005F_x0041_x0002_",
		"max_x12_x":         "max_x12_x",
	} {
		sheet := firstSheet(t, Book{Sheets: []Sheet{{Name: "S", Rows: slices.Values([][]Cell{{Name(text)}})}}})
		if got := found(`<t[^>]*>(.*?)</t>`, sheet); !slices.Equal(got, []string{want}) {
			t.Errorf("%q is stored as %q, want %q", text, got, want)
		}
	}
}

func TestColumnsAscend(t *testing.T) {
	rows := [][]Cell{{Text("a"), Text("a long text"), Text("b"), Text("c")}}
	sheet := firstSheet(t, Book{Sheets: []Sheet{{Name: "S", Unseen: 1, Rows: slices.Values(rows)}}})
	got := found(`<col min="(\d+)"[^>]*?( hidden="1")?/>`, sheet)
	if !slices.Equal(got, []string{"1 ", "2 ", "3 ", `4  hidden="1"`}) {
		t.Errorf("the columns are %q", got)
	}
}

func TestASheetPastExcelsLimitIsRefusedInWords(t *testing.T) {
	endless := func(yield func([]Cell) bool) {
		for more := true; more; {
			more = yield(nil)
		}
	}
	err := Book{Sheets: []Sheet{{Name: "Long", Rows: endless}}}.Write(t.Context(), io.Discard)
	if err == nil || !strings.Contains(err.Error(), "sheet Long: it is larger than Excel's limit of 1048576 rows") {
		t.Errorf("error %v", err)
	}
}

func TestPagesEndBetweenSections(t *testing.T) {
	for _, c := range []struct {
		paper         paint.Paper
		sections      []int // of so many rows
		setUp, breaks string
	}{
		{paint.A4, []int{20, 20, 20}, `fitToHeight="1".*paperSize="9"`, ""},
		{paint.Letter, []int{15, 15, 15, 30, 5}, `fitToHeight="0".*paperSize="1"`, "31 46"},
		{paint.A3, []int{40, 80, 10}, `paperSize="8" scale="72"`, "41 121"},
	} {
		rows := [][]Cell{{Text("Job").As(Header)}}
		for _, length := range c.sections {
			rows = append(rows, []Cell{Text("first").Ruled()})
			rows = append(rows, slices.Repeat([][]Cell{{Text("more")}}, length-1)...)
		}
		sheet := firstSheet(t, Book{Paper: c.paper, Sheets: []Sheet{{Name: "S", Header: 1, Rows: slices.Values(rows)}}})
		setUp := strings.Fields(found(`<pageSetup (.*?)>`, sheet)[0])
		slices.Sort(setUp)
		breaks := strings.Join(found(`<brk id="(\d+)"`, sheet), " ")
		if !regexp.MustCompile(c.setUp).MatchString(strings.Join(setUp, " ")) || breaks != c.breaks {
			t.Errorf("%v: set up as %s, with pages ending after the rows %q", c.sections, setUp, breaks)
		}
		if !strings.Contains(sheet, "Printed &amp;D &amp;T") {
			t.Error("the footer does not say when it was printed")
		}
	}
}

func TestAListForTheFloorTurnsAndRunsOnRatherThanShrinks(t *testing.T) {
	for _, c := range []struct {
		digits, days int // of 20 rows
		want         pages
	}{
		{80, 2, pages{across: 1, down: 1}},
		{170, 1, pages{wide: true, across: 1, down: 1}},
		{170, 3, pages{wide: true, scale: floorScale}},
	} {
		s := measured{Sheet: Sheet{Tight: true}, length: float64(c.days) * 20 * tightRow}
		s.sections = slices.Repeat([]section{{length: 20 * tightRow}}, c.days)
		s.widths = []float64{float64(c.digits)}
		got := s.pages(paint.A4)
		got.length = 0
		if got != c.want {
			t.Errorf("%d days, %d digits wide, are printed as %+v", c.days, c.digits, got)
		}
	}
}
