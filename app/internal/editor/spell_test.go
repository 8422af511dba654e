package editor

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/io/draft"
)

func (f fixture) column(field draft.Field) string {
	var texts []string
	for _, job := range f.Session.Draft().Jobs {
		texts = append(texts, *job.Text(field))
	}
	return strings.Join(texts, "\n")
}

func openDated(t *testing.T) fixture {
	d := draftOf("A 3 2; B 1 4")
	d.Start = "2026-12-21 08:00"
	return open(t, d)
}

func TestDatesAsSpreadsheetsShowThem(t *testing.T) {
	for pasted, want := range map[string]string{
		"03/04/2027\n25/03/2027":         "2027-04-03\n2027-03-25",
		"3/4/27 2:30 PM\n3/25/27":        "2027-03-04 14:30\n2027-03-25",
		"03/04/2027\n05/05/2027":         "03/04/2027\n2027-05-05",
		"8-Jan\nDec 23 7:00":             "2027-01-08\n2026-12-23 07:00",
		"Friday, January 8, 2027\n-1:30": "2027-01-08\n-1:30",
		"8.1.2027\nsoon":                 "2027-01-08\nsoon",
		"Wed 14:00\nnext Mon":            "2026-12-23 14:00\n2026-12-28",
	} {
		f := openDated(t)
		f.paste("Due\n" + pasted)
		if f.column(draft.Due) != want {
			t.Errorf("%q becomes %q", pasted, f.column(draft.Due))
		}
	}
}

func TestAmbiguousDateIsAskedAboutOnce(t *testing.T) {
	f := openDated(t)
	f.jobs.toggleColumn(column{field: draft.Due})
	f.enter("03/04/2027")
	if !strings.Contains(f.jobs.hint.label.Text, "3 April 2027 or 4 March 2027") {
		t.Fatalf("the hint is %q", f.jobs.hint.label.Text)
	}
	test.Tap(f.jobs.hint.button)
	f.key(fyne.KeyReturn)
	f.enter("05/04/2027")
	if f.column(draft.Due) != "2027-04-03\n2027-04-05" {
		t.Errorf("the dates are %q", f.column(draft.Due))
	}
}

func TestFamilyKeepsOneSpelling(t *testing.T) {
	f := openDated(t)
	f.jobs.toggleColumn(column{field: draft.Family})
	f.enter("red")
	f.at(1, 3).enter("Red")
	f.enter("RED")
	if f.column(draft.Family) != "Red\nRed" {
		t.Errorf("the families are %q", f.column(draft.Family))
	}
}
