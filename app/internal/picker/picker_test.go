package picker

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host/hosttest"
	"flowshop/assets"
	"flowshop/engine"
	"flowshop/engine/methods"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/project"
)

func open(t *testing.T) (*hosttest.Host, *Picker) {
	h := hosttest.New(t)
	p := New(h.Host)
	h.Window.SetContent(p.Content())
	settings := project.Settings{Methods: []string{"best"}}
	h.Session.Open(project.Document{Draft: assets.Examples()[0].Draft, Settings: settings}, false)
	return h, p
}

func (p *Picker) row(id string) methodRow {
	for _, f := range p.families {
		if k := slices.IndexFunc(f.methods, func(m engine.Method) bool { return m.ID == id }); k >= 0 {
			if f.rows == nil {
				f.onFold()
			}
			return f.rows[k]
		}
	}
	panic("no method " + id)
}

func TestTickingOneAFamilyAndAll(t *testing.T) {
	h, p := open(t)
	ticked := func() []string { return h.Session.Settings().Methods }
	test.Tap(p.row("cds").check)
	if !slices.Equal(ticked(), []string{"best", "cds"}) {
		t.Errorf("one more gives %v", ticked())
	}
	last := p.families[len(p.families)-1]
	test.Tap(last.all)
	if len(ticked()) != 2+len(last.methods) {
		t.Errorf("a family gives %v", ticked())
	}
	test.Tap(p.all)
	if len(ticked()) != len(methods.All()) {
		t.Errorf("all gives %v", ticked())
	}
	test.Tap(p.all)
	if !slices.Equal(ticked(), []string{"best"}) || p.row("cds").check.Checked {
		t.Errorf("none gives %v", ticked())
	}
}

func TestAWrongParameterStopsOnlyItsOwnMethod(t *testing.T) {
	h, p := open(t)
	row := p.row("sg")
	test.Tap(row.check)
	test.Type(hosttest.Find[interface {
		fyne.Widget
		fyne.Focusable
	}](row.form)[0], "x")
	if err := p.Check(); err == nil || !strings.Contains(hosttest.Shown(h.Window), "must be a whole number") {
		t.Errorf("Check gives %v beside:\n%s", err, hosttest.Shown(h.Window))
	}
	test.Tap(row.check)
	if p.Check() != nil {
		t.Errorf("unticked, it still gives %v", p.Check())
	}
	test.Tap(row.check)
	hosttest.Tap(t, h.Window, "Back to defaults")
	if p.Check() != nil || len(h.Session.Settings().Values["sg"]) > 0 {
		t.Errorf("the defaults are %v", h.Session.Settings().Values["sg"])
	}
}

func TestLimits(t *testing.T) {
	h, p := open(t)
	for _, c := range []struct {
		time, seed string
		seconds    float64
		fault      string
	}{
		{"2 min", "7", 120, ""},
		{"0,5", "", 0.5, ""},
		{"", "1", 0, ""},
		{"soon", "1", 0, "time limit"},
		{"", "1.5", 0, "seed"},
	} {
		p.limits.time.SetText(c.time)
		p.limits.seed.SetText(c.seed)
		err := p.Check()
		wrongFault := (err == nil) != (c.fault == "") || err != nil && !strings.Contains(err.Error(), c.fault)
		if wrongFault || h.Session.Settings().Seconds != c.seconds {
			t.Errorf("%+v: %v, %v s", c, err, h.Session.Settings().Seconds)
		}
	}
}

func TestTheGoalIsAnEditWithUndo(t *testing.T) {
	h, p := open(t)
	first := p.goals.ranks[0].choice
	first.SetSelected(display.Goal(engine.Flowtime))
	if h.Session.Instance().Objective() != engine.Flowtime {
		t.Fatalf("the goal is %s", h.Session.Instance().Objective())
	}
	h.Session.Undo()
	if first.SelectedIndex() != 0 || p.goals.ranks[1].row.Visible() {
		t.Errorf("after undo the panel shows %s, or asks a bare matrix for a second goal", first.Selected)
	}
}

func TestGoalsAreRankedWithoutRepeats(t *testing.T) {
	h, p := open(t)
	h.Session.Edit("Rules", func(d *draft.Draft) {
		d.Jobs[0].Due, d.Changeovers = "100", []draft.Changeover{{From: "*", To: "*", Time: "5"}}
	})
	for _, step := range []struct {
		rank         int
		option, want string
	}{
		{0, display.Goal(engine.Tardiness), "[tardiness]"},
		{1, "less changeover", "[tardiness changeover]"},
		{2, "a sooner finish", "[tardiness changeover makespan]"},
		{1, "a sooner finish", "[tardiness makespan]"},
		{0, display.Goal(engine.Makespan), "[makespan]"},
		{1, "fewer late jobs", "[makespan late-jobs]"},
		{1, "no preference", "[makespan]"},
	} {
		r := p.goals.ranks[step.rank]
		if !r.row.Visible() || !slices.Contains(r.choice.Options, step.option) {
			t.Fatalf("%+v is not on offer: %v", step, r.choice.Options)
		}
		r.choice.SetSelected(step.option)
		if got := fmt.Sprint(ranked(h.Session.Draft())); got != step.want {
			t.Errorf("%+v gives %s", step, got)
		}
	}
}
