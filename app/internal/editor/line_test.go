package editor

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host/hosttest"
	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

func openLine(tb testing.TB, d draft.Draft) (fixture, *Line) {
	f := open(tb, d)
	l := NewLine(f.Host.Host)
	f.Window.SetContent(l.Content())
	f.Window.Resize(fyne.NewSize(1280, 720))
	l.Show()
	return f, l
}

func TestRulesStayOutOfSightUntilUsed(t *testing.T) {
	f, l := openLine(t, draftOf("A 3 2; B 1 4"))
	for k, part := range []fyne.CanvasObject{
		l.rules.zero.content, l.rules.changeoverStart.content, l.calendar.form, l.ready.body, l.changeovers.body,
		l.machine.content, f.jobs.frozen, f.jobs.unknown, f.jobs.told,
	} {
		if part.Visible() {
			t.Errorf("part %d is shown for a plain matrix", k)
		}
	}
	if f.Session.Unsaved() {
		t.Error("showing the tab made an edit")
	}
	f.Session.Edit("Clear", func(d *draft.Draft) { d.Jobs[0].Times[1] = "" })
	if !l.rules.zero.content.Visible() {
		t.Error("the meaning of zero is not offered")
	}
}

func TestChoices(t *testing.T) {
	f, l := openLine(t, draftOf("A 3 0; B 1 4"))
	l.rules.shop.list.SetSelected(l.rules.shop.list.Options[1])
	l.rules.zero.list.SetSelected(l.rules.zero.list.Options[1])
	if rules := f.Session.Instance().Rules(); rules != engine.RuleBlocking|engine.RuleBypass {
		t.Errorf("the rules are %v", rules.Names())
	}
	f.Session.Undo()
	f.Session.Undo()
	if l.rules.shop.list.Selected != l.rules.shop.list.Options[0] {
		t.Errorf("after undo, %q is chosen", l.rules.shop.list.Selected)
	}
}

func TestCalendar(t *testing.T) {
	f, l := openLine(t, draftOf("A 720 0"))
	test.Tap(l.calendar.on)
	l.calendar.fields[draft.Start].SetText("2027-01-08 08:00")
	l.calendar.fields[draft.Holidays].SetText("2027-01-11 2027-01-12, 13 Jan 2027")
	l.Commit()
	if in := f.Session.Instance(); in == nil || draft.FormatDate(in.EndAt(720)) != "2027-01-14 12:00" {
		t.Fatalf("the draft is %+v", f.Session.Draft())
	}
	if !strings.HasPrefix(l.calendar.message.Text, "16 working hours") {
		t.Errorf("the message is %q", l.calendar.message.Text)
	}
	l.Reveal(draft.Fault{Field: draft.Shifts})
	f.enter("mornings")
	if text := l.calendar.fields[draft.Shifts].fault.Text; !strings.Contains(text, `"mornings" is not a shift`) {
		t.Errorf("the message is %q", text)
	}
	test.Tap(l.calendar.on)
	if f.Session.Instance().Calendar() != nil {
		t.Error("the calendar is still on")
	}
}

func TestReadyTimes(t *testing.T) {
	f, l := openLine(t, draftOf("A 3 2"))
	test.Tap(l.ready.on)
	f.enter("1:30")
	if f.Session.Instance().Machine(0).Ready != 90 {
		t.Errorf("the machines are %v", f.Session.Draft().Machines)
	}
	test.Tap(l.ready.on)
	if f.Session.Instance().Rules() != 0 || l.ready.body.Visible() {
		t.Error("the ready times are still on")
	}
}

func TestChangeovers(t *testing.T) {
	f, l := openLine(t, draftOf("A 3 2; B 1 4"))
	c := l.changeovers
	expect := func(aToB, bToA engine.Time) {
		t.Helper()
		if in := f.Session.Instance(); in == nil || in.Changeovers(0, 1)[0] != aToB || in.Changeovers(1, 0)[0] != bToA {
			t.Fatalf("the changeovers are %v", f.Session.Draft().Changeovers)
		}
	}
	test.Tap(c.on)
	f.enter("5")
	expect(5, 5)
	c.rowItems()[1].Action() // list all
	f.enter("9")
	expect(9, 5)
	f.paste("\tA\tB\nA\t-\t1\nB\t2\t-")
	expect(1, 2)
	c.goTo(grid.Cell{Row: 2})
	f.paste("machine\tfrom\tto\ttime\nsaw\ta\tb\t7")
	expect(7, 2)

	c.goTo(grid.Cell{Row: 2})
	f.enter("dr")
	if f.Session.Draft().Changeovers[1].Machine != "Drill" {
		t.Errorf("the name was not completed: %v", f.Session.Draft().Changeovers[1])
	}
	c.goTo(grid.Cell{Row: 2, Col: colTo})
	f.enter("Z")
	if !c.Cell(grid.Cell{Row: 2, Col: colTo}).Marked || !strings.Contains(c.message.Text, `named "Z"`) {
		t.Errorf("the message is %q", c.message.Text)
	}
	test.Tap(c.on)
	if f.Session.Instance().Rules() != 0 || c.body.Visible() {
		t.Error("the changeovers are still on")
	}
}

func TestReadyTimesOpenInView(t *testing.T) {
	f, l := openLine(t, hosttest.PaintShop())
	f.Window.Resize(fyne.NewSize(1100, 420))
	test.Tap(l.ready.on)
	top := f.App.Driver().AbsolutePositionForObject(l.ready.grid).Y
	if top <= 0 || top+l.ready.grid.Size().Height > 420 {
		t.Errorf("the table starts at %g", top)
	}
}
