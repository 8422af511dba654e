package cells

import (
	"strings"
	"testing"
)

func TestNumberFormats(t *testing.T) {
	for _, c := range []struct{ code, stored, text, shown string }{
		{"General", "7.7000000000000002", "7.7", "7.7"},
		{"00000", "7", "7", "00007"},
		{`"WO-"0000`, "130", "130", "WO-0130"},
		{`"S-"000`, "5", "5", "S-005"},
		{`"A0-"00`, "1234", "1234", "A0-1234"},
		{`000\-000`, "12345", "12345", "012-345"},
		{`"No. "General`, "12", "12", "No. 12"},
		{"#,##0.00", "1234.5", "1234.5", "1,234.50"},
		{`0" h"`, "2", "2 h", "2 h"},
		{`0.0\ "min";[Red]\-0.0`, "2.25", "2.25 min", "2.25 min"},
		{`0" m"`, "2", "2", "2 m"},
		{"0%", "0.5", "50%", "50%"},
		{"[h]:mm", "1.0625", "25:30:00", "25:30:00"},
		{"[mm]:ss", "0.001041666666", "0:01:30", "0:01:30"},
		{"[$-407]dd.mm.yyyy", "46395", "2027-01-08", "08.01.2027"},
		{"mmm-yy", "46395", "2027-01-08", "Jan-27"},
		{"d/m/yy h:mm AM/PM", "46395", "2027-01-08 00:00", "2027-01-08 00:00"},
		{"hh:mm", "46395.5", "2027-01-08 12:00", "2027-01-08 12:00"},
		{"General", "12345678901234567891", "12345678901234567891", "12345678901234567891"},
	} {
		var s styles
		s.define(164, c.code)
		s.addStyle(164)
		g := Grid{Rows: [][]Cell{{s.number(c.stored, 0)}}, formats: s.formats}
		if text, shown := g.At(0, 0).Text, g.Shown(0, 0); text != c.text || shown != c.shown {
			t.Errorf("%s with %s is %q, shown as %q; want %q and %q", c.stored, c.code, text, shown, c.text, c.shown)
		}
	}
}

func TestISOCellsFollowTheirFormat(t *testing.T) {
	var s styles
	for _, id := range []int{0, 14, 22, 46} {
		s.addStyle(id)
	}
	for _, c := range []struct {
		stored string
		style  int
		want   string
	}{
		{"2027-01-11T00:00:00", 1, "2027-01-11"},
		{"2027-01-11T00:00:00.000Z", 2, "2027-01-11 00:00"},
		{"2027-01-11T14:30:00", 0, "2027-01-11 14:30"},
		{"PT26H0M0S", 3, "26:00:00"},
		{"P1DT30M", 0, "24:30:00"},
		{"01:30:00", 3, "1:30:00"},
	} {
		if got := s.isoCell(c.stored, c.style).Text; got != c.want {
			t.Errorf("%s in style %d is %q, want %q", c.stored, c.style, got, c.want)
		}
	}
}

func TestTextIsSplitAtItsSeparator(t *testing.T) {
	for text, want := range map[string]string{
		"Job,Saw\nA,3\n":                       "Job|Saw/A|3",
		"Job;Saw\nA;3,5\n":                     "Job|Saw/A|3,5",
		"sep=;\nJob;Saw\nA;3\n":                "/Job|Saw/A|3",
		"# week 2\nJob\tSaw\nFront door\t3\n":  "/Job|Saw/Front door|3",
		"Job   Band saw\nLid 2   3\nBox   4\n": "Job|Band saw/Lid 2|3/Box|4",
		"J1: 3, 2\nJ2: 1, 4\n":                 "J1|3|2/J2|1|4",
	} {
		g, err := Loader{}.FromText(t.Context(), text)
		if err != nil {
			t.Fatal(err)
		}
		var rows []string
		for _, row := range g.Rows {
			var texts []string
			for _, c := range row {
				texts = append(texts, c.Text)
			}
			rows = append(rows, strings.Join(texts, "|"))
		}
		if got := strings.Join(rows, "/"); got != want {
			t.Errorf("%q gives %s, want %s", text, got, want)
		}
	}
}

func TestEncodingsAreGuessed(t *testing.T) {
	for data, want := range map[string]string{
		"S\xe4ge;Fr\xe4se": "Säge;Fräse", "Pi\xb3a;Ci\xeacie;Ilo\x9c\xe6": "Piła;Cięcie;Ilość",
		"\xcf\xe8\xeb\xe0": "Пила", utf16Of("Säge\r\n"): "Säge\n", "\ufeffSäge": "Säge",
	} {
		got, err := Decode([]byte(data), "")
		if err != nil || got.Text != want {
			t.Errorf("got %q, %v; want %q", got.Text, err, want)
		}
	}
}

func TestPlaces(t *testing.T) {
	for _, name := range []string{"A1", "Z9", "AA10", "XFD1048576"} {
		if at, ok := ParseRef(name); !ok || at.String() != name {
			t.Errorf("%s comes back as %s", name, at)
		}
	}
	for _, text := range []string{"", "A0:B2", "C5:A1", "C5", "5:7"} {
		if area, ok := ParseArea(text); ok {
			t.Errorf("%q is read as %s", text, area)
		}
	}
}
