package gantttab

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host/hosttest"
	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
)

func open(tb testing.TB, in *engine.Instance) (*Tab, *hosttest.Host) {
	return openDraft(tb, draft.FromMatrix(in))
}

func openDraft(tb testing.TB, d draft.Draft) (*Tab, *hosttest.Host) {
	h := hosttest.New(tb)
	tab := New(h.Host)
	h.Window.SetContent(tab.Content())
	h.Session.Open(project.Document{Draft: d}, false)
	tab.Show()
	return tab, h
}

// three jobs finish at 13 as listed, and at 10 with B first.
func three(tb testing.TB) *engine.Instance {
	return testshop.Build(tb, engine.Spec{Jobs: []engine.Job{
		{Name: "A", Times: []engine.Time{5, 1}},
		{Name: "B", Times: []engine.Time{1, 5}},
		{Name: "C", Times: []engine.Time{2, 2}},
	}})
}

func press(h *hosttest.Host, keys ...fyne.KeyName) {
	for _, key := range keys {
		h.Window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: key})
	}
}

func expect(t *testing.T, h *hosttest.Host, want string) {
	t.Helper()
	if p, _ := h.Session.Selected(); p.Name+": "+strings.Join(p.Order, " ") != want {
		t.Fatalf("selected %s: %v, want %s", p.Name, p.Order, want)
	}
}

func TestMovingByKeyboardShowsTheEffectFirst(t *testing.T) {
	tab, h := open(t, three(t))
	press(h, fyne.KeyRight, fyne.KeySpace, fyne.KeyRight)
	if got := tab.summary.Text; got != "A to place 2: Finish 10 (−3)" {
		t.Errorf("summary %q", got)
	}
	expect(t, h, "As listed: A B C")
	press(h, fyne.KeyEscape)
	if got := tab.summary.Text; got != "As listed: finish 13" {
		t.Errorf("summary %q after Escape", got)
	}
	press(h, fyne.KeySpace, fyne.KeyEnd, fyne.KeyReturn)
	expect(t, h, "My plan: B C A")
	h.Session.Undo()
	expect(t, h, "As listed: A B C")
}

func TestEffectOfADrag(t *testing.T) {
	tab, _ := open(t, three(t))
	moved := testshop.Must[*engine.Schedule](t)(moveJob(tab.schedule, 1, 0))
	got := effect(tab.schedule, moved, "B to place 1")
	if got[0] != "B to place 1: better" || got[1] != "Finish 10 (−3)" {
		t.Errorf("effect %q", got)
	}
}

func TestFindPlaceFreezeAndImprove(t *testing.T) {
	tab, h := open(t, three(t))
	if !tab.place.Disabled() || !tab.freeze.Disabled() || !tab.unfreeze.Disabled() {
		t.Error("buttons are enabled with no job chosen")
	}
	test.Type(tab.search, "a")
	test.Tap(tab.place)
	h.Until(func() bool { return tab.name == "My plan" })
	expect(t, h, "My plan: B C A")

	h.Session.Undo()
	test.Tap(tab.freeze)
	if got := h.Session.Draft().Frozen; len(got) != 1 || got[0] != "A" || !tab.place.Disabled() {
		t.Fatalf("frozen %v", got)
	}
	h.Window.Canvas().Focus(tab.list)
	press(h, fyne.KeyEnd, fyne.KeySpace, fyne.KeyHome, fyne.KeySpace)
	expect(t, h, "My plan: A C B")

	test.Tap(tab.unfreeze)
	test.Tap(tab.improve)
	h.Until(func() bool { return !h.Session.Status().Running })
	if tab.schedule.Makespan != 9 {
		t.Errorf("improved to %d", tab.schedule.Makespan)
	}
}

func TestAFaultInTheDataHidesThePlan(t *testing.T) {
	tab, h := open(t, three(t))
	press(h, fyne.KeyRight, fyne.KeySpace)
	h.Session.Edit("Type", func(d *draft.Draft) { d.Jobs[0].Times[0] = "x" })
	if tab.onKey(fyne.KeySpace) || tab.schedule != nil {
		t.Error("the old plan is still there")
	}
	h.Session.Undo()
	if tab.summary.Text != "As listed: finish 13" {
		t.Errorf("summary %q", tab.summary.Text)
	}
}

func TestTypingAnOrder(t *testing.T) {
	tab, h := open(t, three(t))
	tab.onTypeOrder()
	test.Type(h.Window.Canvas().Focused(), "c, b")
	h.Window.Canvas().FocusNext() // Cancel
	h.Window.Canvas().FocusNext()
	press(h, fyne.KeyReturn)
	expect(t, h, "My plan: C B A")
}

func TestReadOrder(t *testing.T) {
	spec := engine.Spec{Frozen: []string{"F"}}
	for _, name := range []string{"F", "Bed frame", "Cut, bend <5mm>", "=1+1", `2" pipe`, "x", "X"} {
		spec.Jobs = append(spec.Jobs, engine.Job{Name: name, Times: []engine.Time{1}})
	}
	in := testshop.Build(t, spec)
	for text, want := range map[string]string{
		"X x":                          "F|X|x|Bed frame",
		"F > bed FRAME → X":            "F|Bed frame|X|",
		"Cut, bend <5mm>\r\n'=1+1\r\n": "F|Cut, bend <5mm>|=1+1|",
		"\"2\"\" pipe\"\tx; X":         `F|2" pipe|x|X|`,
		"x, Bed fram":                  `there is no job named "Bed fram"`,
		"x X x":                        `job "x" is named twice`,
		"x, F":                         `job "F" must keep place 1`,
		" ,\n":                         errNoNames.Error(),
	} {
		s, err := readOrder(testshop.Time(t, in, in.Listed()), text)
		got := ""
		if err != nil {
			got = err.Error()
		} else {
			got = strings.Join(in.Names(s.Sequence), "|")
		}
		if !strings.HasPrefix(got, want) {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestACopiedOrderPastesBack(t *testing.T) {
	var spec engine.Spec
	for _, name := range []string{"-A", "007", "@home", "a, b", `"q"`} {
		spec.Jobs = append(spec.Jobs, engine.Job{Name: name, Times: []engine.Time{1}})
	}
	tab, h := open(t, testshop.Build(t, spec))
	listed := tab.schedule
	tab.onCarried(4, 0)
	tab.drop(true)
	tab.onCopyOrder()
	text := h.App.Clipboard().Content()
	if s, err := readOrder(listed, text); err != nil || s.Sequence[0] != 4 || strings.Contains(text, "\n@") {
		t.Errorf("pasting %q: %v", text, err)
	}
}

// BenchmarkDrag carries a job of ta111 (500 x 20) to another place, and draws
// the chart and the list with the effect, in a window of 1920 x 1080.
func BenchmarkDrag(b *testing.B) {
	tab, h := open(b, testshop.Must[*engine.Instance](b)(bench.Taillard(111)))
	h.Window.Resize(fyne.NewSize(1920, 1080))
	tab.onSelected(250)
	for to := 0; b.Loop(); to++ {
		tab.onCarried(250, to%500)
		frame(tab)
	}
}

func TestADragShowsItsOrderUntilItEnds(t *testing.T) {
	tab, h := open(t, three(t))
	tab.onSelected(1)
	tab.list.OnCarried(1, 0)
	if tab.summary.Text != "B to place 1: Finish 10 (−3)" || !tab.freeze.Disabled() {
		t.Errorf("summary %q during the drag", tab.summary.Text)
	}
	tab.list.OnDropped(1, 1)
	expect(t, h, "As listed: A B C")
	if tab.summary.Text != "As listed: finish 13" || tab.freeze.Disabled() {
		t.Errorf("summary %q after giving up", tab.summary.Text)
	}
	tab.chart.OnCarried(1, 0)
	tab.chart.OnDropped(1, 0)
	expect(t, h, "My plan: B A C")
}

func TestFindingFreezingAndPastingByKeyboard(t *testing.T) {
	tab, h := open(t, three(t))
	tab.MenuItems()[0].Action()
	test.Type(h.Window.Canvas().Focused(), "a")
	press(h, fyne.KeyEscape, fyne.KeyF)
	if got := h.Session.Draft().Frozen; len(got) != 1 || got[0] != "A" {
		t.Fatalf("frozen %v", got)
	}
	h.App.Clipboard().SetContent("C\r\nB\r\n")
	tab.chart.TypedShortcut(&fyne.ShortcutPaste{})
	h.Window.Canvas().FocusPrevious() // from the entry back to the last button
	press(h, fyne.KeyReturn)
	expect(t, h, "My plan: A C B")
}
