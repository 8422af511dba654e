package experiment

import (
	"archive/zip"
	"encoding/xml"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"flowshop/internal/test/testshop"
)

func TestExports(t *testing.T) {
	s, folder := summarise(t, design(t, "palmer neh", "ta001-ta020")), t.TempDir()
	export := func(name string) string {
		path := filepath.Join(folder, name)
		if err := s.Export(t.Context(), path, Charts[0]); err != nil {
			t.Fatal(err)
		}
		return path
	}
	read := func(name string) string { return string(testshop.Must[[]byte](t)(os.ReadFile(export(name)))) }

	text := read("r.csv")
	if strings.Count(text, "\n") != 41 || !strings.Contains(text, "ta001,20,5,neh,,1,1286,1278,0.6259") {
		t.Errorf("CSV: %s", text)
	}
	if back, err := ReadResults([]byte(read("r.json"))); err != nil || len(back.Runs) != 40 {
		t.Errorf("JSON: %v", err)
	}
	if text := read("r.machines.svg"); !strings.Contains(text, "number of machines") {
		t.Errorf("the name did not choose the chart: %s", text)
	}
	book := testshop.Must[*excelize.File](t)(excelize.OpenFile(export("r.xlsx")))
	defer book.Close()
	for _, c := range [][3]string{
		{"Ranking", "A4", "neh"}, {"By size", "B4", "3.30"}, {"Runs", "F2", "1384"}, {"Papers", "A4", "palmer"},
		{"Ribas et al. (2010)", "D5", "3.30"},
	} {
		if got, _ := book.GetCellValue(c[0], c[1]); got != c[2] {
			t.Errorf("%s!%s is %q, want %q", c[0], c[1], got, c[2])
		}
	}
	archive := testshop.Must[*zip.ReadCloser](t)(zip.OpenReader(book.Path))
	defer archive.Close()
	if _, err := archive.Open("xl/charts/chart5.xml"); err != nil {
		t.Errorf("want five native charts: %v", err)
	}
}

func TestChartsAlwaysDraw(t *testing.T) {
	odd := design(t, "neh", "ta001")
	odd.Methods[0].Method.ID = "a <b> & c"
	for name, s := range map[string]*Summary{
		"no runs": Summarise(&Results{}),
		"one run": summarise(t, odd),
		"all tie": summarise(t, design(t, "palmer cds neh", "random:1x3:4")),
		"gap of zero to zero": Summarise(&Results{Runs: []Record{
			{Instance: "a", Method: "x", Jobs: 2, Machines: 2, Objective: 5},
			{Instance: "a", Method: "y", Jobs: 2, Machines: 2, Gap: new(0.0)},
		}}),
	} {
		for _, c := range Charts {
			var svg strings.Builder
			err := c.Figure(s).SVG(&svg)
			if err != nil || xml.Unmarshal([]byte(svg.String()), new(struct{})) != nil || strings.Contains(svg.String(), "NaN") {
				t.Errorf("%s, %s: %v\n%s", name, c.ID, err, &svg)
			}
		}
		if err := s.Export(t.Context(), filepath.Join(t.TempDir(), "r.xlsx"), Charts[0]); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}
