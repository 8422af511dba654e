package editor

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host"
	"flowshop/app/internal/host/hosttest"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

func TestThousandsInAPasteAreNoFractions(t *testing.T) {
	f := open(t, draft.Draft{})
	for pasted, want := range map[string]string{
		"1,500":                  "A 1500 2",
		"1,500\t950":             "A 1500 950",
		"1,500\t2.5":             "A 1500 2.5",
		"1,500\t2,5":             "A 1.5 2,5",
		"1.500\t2,5":             "A 1500 2,5",
		"1,234.5\t1 200":         "A 1234.5 1200",
		"1,500 min\t1,000,000.5": "A 1500 min 1000000.5",
	} {
		f.reopen(draftOf("A 3 2"))
		f.paste(pasted)
		if f.String() != "Saw Drill; "+want {
			t.Errorf("%q gives %s", pasted, f)
		}
	}
}

func TestAGuessAtThousandsIsToldAndCanBeTurnedRound(t *testing.T) {
	f := open(t, draftOf("A 3 2; B 1 4"))
	f.enter("1,250")
	if told := f.jobs.told; !told.Visible() || told.label.Text != "1,250 is read as 1250, not as 1.25." {
		t.Fatalf("the notice is %q", told.label.Text)
	}
	test.Tap(f.jobs.told.button)
	f.at(2, 1).enter("2,750")
	f.at(2, 2).enter("1.500")
	if f.String() != "Saw Drill; A 1.25 2; B 2.75 1.500" {
		t.Errorf("got %s", f)
	}
}

func TestASavedCommaKeepsItsMeaning(t *testing.T) {
	f := open(t, draftOf("A 1,500 2; B 1 4"))
	if hint := f.jobs.hint.label.Text; hint != "1,500 is read as 1.5." {
		t.Errorf("the hint is %q", hint)
	}
	f.at(2, 1).press(host.Ctrl(fyne.KeyD))
	if f.String() != "Saw Drill; A 1,500 2; B 1.5 4" {
		t.Errorf("filling down gives %s", f)
	}
}

func TestThousandsOnTheLineTab(t *testing.T) {
	f, l := openLine(t, draftOf("A 3 2; B 1 4"))
	test.Tap(l.changeovers.on)
	f.paste("\tA\tB\nA\t-\t1,200\nB\t900\t-")
	l.machine.open(0)
	l.machine.fields[draft.Transfer].enter("1,000")
	if in := f.Session.Instance(); in == nil || in.Changeovers(0, 1)[0] != 1200 || in.Machine(0).Transfer != 1000 {
		t.Errorf("the draft is %+v", f.Session.Draft())
	}
}

func colours() draft.Draft {
	d := draftOf("A 3 2; B 1 4")
	d.Jobs[0].Family, d.Jobs[1].Family, d.Frozen = "Red", "White", []string{"A"}
	d.Changeovers = []draft.Changeover{{From: "Red", To: "White", Time: "30"}, {From: "A", To: "B", Time: "9"}}
	return d
}

func TestAPasteIsNoSeriesOfRenames(t *testing.T) {
	f := open(t, draft.Draft{})
	for _, c := range []struct {
		col    int
		text   string
		frozen int
	}{
		{0, "C\t1\t1\tBlue\nD\t2\t2\tWhite", 0},
		{0, "C\t1\t1\tBlue", 0},
		{3, "Blue\nWhite", 1},
		{3, "Blue", 1},
		{3, "Family\nBlue\nWhite", 1},
	} {
		f.reopen(colours())
		f.at(1, c.col).paste(c.text)
		d := f.Session.Draft()
		if !slices.Equal(d.Changeovers, colours().Changeovers) || len(d.Frozen) != c.frozen || f.Session.Instance() == nil {
			t.Errorf("%q leaves %v, frozen %v, faults %v", c.text, d.Changeovers, d.Frozen, f.Session.Faults())
		}
		if !strings.Contains(f.jobs.told.label.Text, `"Red" at present`) {
			t.Errorf("after %q the notice is %q", c.text, f.jobs.told.label.Text)
		}
	}
}

func TestTypingOverTheLastOfAFamilyIsTold(t *testing.T) {
	f := open(t, colours())
	f.at(1, 3).enter("Blue")
	if f.jobs.told.label.Text != "The changeovers of Red are now those of Blue." {
		t.Fatalf("the notice is %q", f.jobs.told.label.Text)
	}
	test.Tap(f.jobs.told.button)
	f.at(2, 3).enter("red") // It wakes the rules of Red, and takes none from White.
	d := f.Session.Draft()
	if !slices.Equal(d.Changeovers, colours().Changeovers) || f.column(draft.Family) != "Blue\nRed" {
		t.Errorf("got %v for %q", d.Changeovers, f.column(draft.Family))
	}
}

func TestRowsGoByTheirHeaders(t *testing.T) {
	f := open(t, draft.Draft{})
	for text, want := range map[string]string{
		"Drill\tJob\tSaw\n5\tC\t6":     "A 3 2; B 1 4; C 6 5",
		"Order no\tDrill\nB\t9\nC\t7":  "A 3 2; B 1 9; C _ 7",
		"drill\tsaw\n7\t8":             "A 8 7; B 1 4",
		"Job\tSaw\tDrill\nC\t5\t6\n\t": "A 3 2; B 1 4; C 5 6",
	} {
		f.reopen(draftOf("A 3 2; B 1 4"))
		f.paste(text)
		if f.String() != "Saw Drill; "+want {
			t.Errorf("%q gives %s", text, f)
		}
	}
}

func TestARowFromTheOrderSystemGoesByItsHeaders(t *testing.T) {
	d := hosttest.PaintShop()
	f := open(t, d)
	f.paste("Order no\tCustomer\tQty\tDue date\tColour\tPack\tOven\tPaint\tWeld\tPress\tLaser\n" +
		"RUSH\tExport\t10\t01/15/2027\tred\t6\t5\t4\t3\t2\t1")
	f.Until(func() bool { return len(f.Session.Draft().Jobs) > len(d.Jobs) || f.InDialog() })
	jobs := f.Session.Draft().Jobs
	want := draft.Job{
		Name: "RUSH", Times: strings.Fields("1 2 3 4 5 6"), Quantity: "10", Due: "2027-01-15", Family: "Red",
		Texts: []string{"Export"},
	}
	if !reflect.DeepEqual(jobs, append(d.Jobs, want)) {
		t.Errorf("the last of %d jobs is %+v", len(jobs), jobs[len(jobs)-1])
	}
}

func TestCutAndPasteKeepsAJobFrozen(t *testing.T) {
	f := open(t, colours())
	f.jobs.goTo(grid.Cell{Row: 1}, grid.Cell{Row: 1, Col: 3})
	f.press(&fyne.ShortcutCut{})
	f.at(3, 0).press(&fyne.ShortcutPaste{})
	if d := f.Session.Draft(); f.Session.Instance() == nil || d.Frozen[0] != "A" || d.Changeovers[1].From != "A" {
		t.Errorf("the draft is %+v", d)
	}
}
