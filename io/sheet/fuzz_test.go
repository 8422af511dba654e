package sheet_test

import (
	"archive/zip"
	"bytes"
	"errors"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"flowshop/io/draft"
	"flowshop/io/sheet"
)

// corrections are tried along with the bytes, as the preview would.
var corrections = []sheet.Options{
	{}, {}, {JobsIn: sheet.JobsInRows}, {JobsIn: sheet.JobsInColumns}, {Range: "B2:E9"}, {Instance: "2"},
	{Decimal: sheet.Comma, Dates: sheet.MonthFirst, Unit: "h"}, {Encoding: "windows-1250"},
	{Roles: map[string]sheet.Role{"B": sheet.Machine}}, {Roles: map[string]sheet.Role{"A": sheet.Time, "C": sheet.Due}},
}

// checkAny holds for any bytes: they give a draft that builds, or an error.
func checkAny(t *testing.T, data []byte, correction uint8) {
	o := corrections[int(correction)%len(corrections)]
	r, err := sheet.Read(t.Context(), data, o)
	rows, columns := r.Size()
	for k := range min(rows*columns, 200) {
		r.Cell(k/columns, k%columns)
	}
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
		if correction%2 == 0 {
			_, _, _ = sheet.ReadChangeovers(t.Context(), data, sheet.Options{}) // any answer will do
		}
	})
}

// FuzzWorkbook changes the XML of the parts, as a change to the zipped bytes
// only ever breaks a checksum.
func FuzzWorkbook(f *testing.F) {
	names := []string{"xl/worksheets/sheet1.xml", "xl/styles.xml", "xl/sharedStrings.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"}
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
