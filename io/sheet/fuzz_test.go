package sheet_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"html"
	"io/fs"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

// corrections are tried along with the bytes, as the preview would.
var corrections = []sheet.Options{
	{}, {}, {JobsIn: sheet.JobsInRows}, {JobsIn: sheet.JobsInColumns}, {Range: "B2:E9"}, {Instance: "2"},
	{Decimal: sheet.Comma, Dates: sheet.MonthFirst, Unit: "h"}, {Encoding: "windows-1250"},
	{Several: sheet.InSeries, Stages: sheet.NumberedStages}, {Several: sheet.Alternatives, Range: "A1:F", Lenient: true},
	{Rows: map[string]sheet.RowRole{"1": sheet.JobRow, "3": sheet.CountRow}},
	{Rows: map[string]sheet.RowRole{"2": sheet.HeaderRow, "3": sheet.IgnoredRow}, Lenient: true},
	{Roles: map[string]sheet.Role{"B": sheet.Kind, "D": sheet.Setup}, ColumnUnits: map[string]string{"C": "pcs/h"}},
	{Roles: map[string]sheet.Role{"B": sheet.Base, "Saw": sheet.Wait}},
	{Roles: map[string]sheet.Role{"B": sheet.Machine}}, {Roles: map[string]sheet.Role{"A": sheet.Time, "C": sheet.Due}},
}

// checkAny holds for any bytes: they give a draft that builds, or an error.
func checkAny(t *testing.T, data []byte, correction uint8) {
	o := corrections[int(correction)%len(corrections)]
	r, err := sheet.Read(t.Context(), data, o)
	rows, columns := r.Size()
	for k := range min(rows*columns, 200) {
		r.Cell(k/columns, k%columns)
		r.Row(k/columns, k%columns)
	}
	r.AsLastTime()
	sheet.DescribeLine(r.Draft)
	if err != nil {
		return
	}
	if _, err := r.Draft.Build(); err != nil && !errors.Is(err, draft.ErrNoStart) {
		t.Errorf("read, but does not build: %v", err)
	}
}

func FuzzText(f *testing.F) {
	for k, e := range slices.Concat(containers, layouts, longForms, values, benchmarks, loadSheets(f)) {
		f.Add([]byte(e.text), uint8(k))
	}
	f.Add([]byte("machine,from,to,time\n,*,*,5\nSaw,red,blue,1.5\n"), uint8(0))
	f.Fuzz(func(t *testing.T, data []byte, correction uint8) {
		checkAny(t, data, correction)
		if correction%8 == 0 {
			readAsOtherTables(t, data)
		}
	})
}

// readAsOtherTables takes any answer but a panic.
func readAsOtherTables(t *testing.T, data []byte) {
	ctx, o := t.Context(), inMinutesFromMonday
	_, _, _ = sheet.ReadChangeovers(ctx, data, o)
	_, _ = sheet.ReadLine(ctx, data, o)
	_, _ = sheet.ReadDowntime(ctx, data, o)
	_, _ = sheet.ReadProgress(ctx, data, o)
	_, _ = sheet.ReadArticles(ctx, data, o)
	o.Standing = &draft.Draft{
		Machines: []draft.Machine{{Name: "Saw"}}, Articles: []draft.Article{{Name: "A", Times: []string{"1"}}},
	}
	_, _ = sheet.Read(ctx, data, o)
}

// TestChangedSheets cuts and mixes the cells of the examples, and joins them in pairs. It
// reaches the joins, which a fuzzer of bytes does not, as it only breaks the zip file.
func TestChangedSheets(t *testing.T) {
	var tables []string
	for _, text := range rawSheets(t) {
		for _, table := range strings.Split(text, "## ") {
			_, rows, _ := strings.Cut(strings.ReplaceAll(table, ";", ","), "\n")
			rows, _, _ = strings.Cut(rows, "\n--> ")
			tables = append(tables, rows)
		}
	}
	r, rounds := testshop.Rand(1), 3000
	if testing.Short() {
		rounds = 40
	}
	for round := range rounds {
		k := r.IntN(len(tables) - 2)
		var book strings.Builder
		for n, table := range tables[k : k+1+r.IntN(3)] {
			fmt.Fprintf(&book, `<Worksheet Name="%s">`, []string{"Times", "Orders", "Setup"}[n])
			for _, row := range changed(r, table) {
				book.WriteString(`<Row><Cell><Data>` + strings.Join(row, `</Data></Cell><Cell><Data>`) + `</Data></Cell></Row>`)
			}
			book.WriteString(`</Worksheet>`)
		}
		data := []byte(`<Workbook xmlns="office:spreadsheet">` + book.String() + `</Workbook>`)
		checkAny(t, data, uint8(round))
		readAsOtherTables(t, data)
		if t.Failed() {
			t.Fatalf("in round %d: %s", round, data)
		}
	}
}

func changed(r *rand.Rand, table string) (rows [][]string) {
	for _, line := range strings.Split(html.EscapeString(table), "\n") {
		if r.IntN(10) > 0 {
			rows = append(rows, strings.Split(line, ","))
		}
	}
	words := []string{"", "", "0", "-", "1", "2; 3", "Total", "Machines", "Setup", "Wait", "Qty", "2027-01-08", "Saw/Old"}
	for range min(r.IntN(4), len(rows)) {
		row := rows[r.IntN(len(rows))]
		row[r.IntN(len(row))] = words[r.IntN(len(words))]
	}
	return rows
}

// FuzzWorkbook changes the XML of the parts, as a change to the zipped bytes
// only ever breaks a checksum.
func FuzzWorkbook(f *testing.F) {
	names := []string{
		"xl/worksheets/sheet1.xml", "xl/styles.xml", "xl/sharedStrings.xml", "xl/workbook.xml",
		"xl/_rels/workbook.xml.rels",
	}
	const between = "\n====\n"
	for k, e := range workbooks(f) {
		archive, err := zip.NewReader(strings.NewReader(e.text), int64(len(e.text)))
		if err != nil {
			continue // cut short on purpose
		}
		var parts [][]byte
		for _, name := range names {
			part, _ := fs.ReadFile(archive, name) // not all have shared strings
			parts = append(parts, part)
		}
		f.Add(bytes.Join(parts, []byte(between)), uint8(k))
	}
	f.Fuzz(func(t *testing.T, parts []byte, correction uint8) {
		var data bytes.Buffer
		archive := zip.NewWriter(&data)
		for k, part := range bytes.SplitN(parts, []byte(between), len(names)) {
			w, _ := archive.CreateHeader(&zip.FileHeader{Name: names[k]}) // into memory
			_, _ = w.Write(part)
		}
		_ = archive.Close()
		checkAny(t, data.Bytes(), correction)
	})
}
