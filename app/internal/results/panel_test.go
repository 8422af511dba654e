package results

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/host"
	"flowshop/app/internal/host/hosttest"
	"flowshop/assets"
	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/io/project"
)

func solved(t *testing.T, d draft.Draft, methods ...string) (*hosttest.Host, *Panel) {
	h := hosttest.New(t)
	p := New(h.Host)
	h.Window.SetContent(p.Content())
	h.Session.Open(project.Document{Draft: d, Settings: project.Settings{Methods: methods}}, false)
	if err := h.Session.Solve(); err != nil {
		t.Fatal(err)
	}
	h.Until(func() bool { return !h.Session.Status().Running })
	return h, p
}

func taillard(t *testing.T) (*hosttest.Host, *Panel) {
	return solved(t, draft.FromMatrix(testshop.Must[*engine.Instance](t)(bench.Taillard(1))), "palmer", "cds", "neh")
}

func (p *Panel) wantColumn(t *testing.T, title, want string) {
	t.Helper()
	table := p.Text()
	k := slices.IndexFunc(table[0], func(header string) bool { return strings.HasPrefix(header, title) })
	if k < 0 {
		t.Fatalf("no column %q in %v", title, table[0])
	}
	var cells []string
	for _, row := range table[1:] {
		cells = append(cells, row[k])
	}
	if got := strings.Join(cells, " | "); got != want {
		t.Errorf("%s: got %s, want %s", title, got, want)
	}
}

func (p *Panel) press(key fyne.KeyName) { p.table.TypedKey(&fyne.KeyEvent{Name: key}) }

func TestTheBestComesFirstUntilAColumnIsChosen(t *testing.T) {
	_, p := taillard(t)
	p.wantColumn(t, "Makespan", "1,286 | 1,384 | 1,390 | 1,448")
	p.wantColumn(t, "Saves", "162 (11.2%) | 64 (4.4%) | 58 (4.0%) | ")
	p.wantColumn(t, "Gap to best known", "0.63% | 8.29% | 8.76% | 13.30%")
	p.table.TypedRune('2')
	p.table.TypedRune('2')
	p.wantColumn(t, "Makespan", "1,448 | 1,390 | 1,384 | 1,286")
	if p.chosen != 3 {
		t.Errorf("sorting moved the choice to row %d", p.chosen)
	}
}

func TestOutOfDatePlansShowNoFigures(t *testing.T) {
	h, p := taillard(t)
	h.Session.Edit("Type", func(d *draft.Draft) { d.Jobs[0].Times[0] = "55" })
	p.wantColumn(t, "Makespan", "1,449 | out of date | out of date | out of date")
	p.wantColumn(t, "Flow time", p.Text()[1][2]+" |  |  | ")
}

func TestPlansAreChosenRenamedAndDeletedByKeyboard(t *testing.T) {
	h, p := taillard(t)
	p.press(fyne.KeyDown)
	if plan, _ := h.Session.Selected(); plan.Method != "palmer" {
		t.Fatalf("the second row is %s", plan.Method)
	}
	p.press(fyne.KeyF2)
	name := hosttest.Find[*host.Entry](hosttest.Front(h.Window))[0]
	name.SetText(" ")
	hosttest.Tap(t, h.Window, "Rename")
	name.SetText("Monday")
	hosttest.Tap(t, h.Window, "Rename")
	p.press(fyne.KeyDown)
	p.press(fyne.KeyDelete)
	p.wantColumn(t, "Plan", "NEH | Monday (kept) | As listed")
}

func TestColumnsAppearWithTheirRules(t *testing.T) {
	for k, want := range []bool{false, true} {
		_, p := solved(t, assets.Examples()[k].Draft, "neh")
		for _, title := range []string{"Lateness", "Late jobs", "Changeovers"} {
			if slices.Contains(p.Text()[0], title) != want {
				t.Errorf("example %d has the columns %v", k, p.Text()[0])
			}
		}
		if strings.Contains(p.headline.Text, "ignores") != want {
			t.Errorf("example %d: %s", k, p.headline.Text)
		}
	}
}

func TestAPlanThatIsOnlyOnTimeCanBeImproved(t *testing.T) {
	h, p := solved(t, draft.Draft{
		Objective: engine.Tardiness, Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}},
		Jobs: []draft.Job{
			{Name: "X", Times: []string{"9", "1"}, Due: "100"}, {Name: "Y", Times: []string{"1", "9"}, Due: "100"},
		},
	}, "given")
	if !strings.HasSuffix(p.headline.Text, "finishes in 19, on time") {
		t.Errorf("the listed order is described as %q", p.headline.Text)
	}
	hosttest.Tap(t, h.Window, "Keep searching")
	h.Until(func() bool { return !h.Session.Status().Running })
	if !strings.HasSuffix(p.headline.Text, "proven optimal") || !p.search.Disabled() {
		t.Errorf("the improved order is described as %q", p.headline.Text)
	}
	p.wantColumn(t, "Makespan", "11 | 19")
}

func TestAKeptPlanShowsItsOwnFiguresAndLeadsBackToItsData(t *testing.T) {
	h, p := solved(t, draft.FromMatrix(testshop.Must[*engine.Instance](t)(bench.Taillard(1))), "neh")
	h.Session.Keep(0, true)
	h.Session.Edit("Type", func(d *draft.Draft) { d.Jobs[0].Times[0] = "55" })
	p.wantColumn(t, "Makespan", "1,449 | 1,286")
	p.press(fyne.KeyEnd)
	hosttest.Tap(t, h.Window, "Go back to this plan")
	p.wantColumn(t, "Makespan", "1,286 | 1,448")
}

func TestAPlanThatIsBeatenSaysByWhich(t *testing.T) {
	_, p := solved(t, draft.Draft{
		Objective: engine.Tardiness, Machines: []draft.Machine{{Name: "Saw"}},
		Jobs: []draft.Job{{Name: "X", Times: []string{"9"}, Due: "10"}, {Name: "Y", Times: []string{"1"}, Due: "1"}},
	}, "best")
	p.press(fyne.KeyEnd)
	if !strings.HasSuffix(p.headline.Text, "worse than Best") {
		t.Errorf("the listed order is described as %q", p.headline.Text)
	}
}
