package picker

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"flowshop/app/internal/hint"
	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
)

var allGoals = []engine.Objective{
	engine.Makespan, engine.Tardiness, engine.LateJobs, engine.LeastChangeover, engine.Flowtime,
}

// goals ranks the goals: a list for the first, and one more for what to prefer
// next for as long as the planner chooses one. A bare matrix has only the first.
type goals struct {
	host      *host.Host
	onResized func()
	ranks     []*rank
	content   *fyne.Container
}

// rank is the choice of one goal.
type rank struct {
	choice  *host.Select
	offered []engine.Objective // by option; the empty one leaves the rank open
	row     fyne.CanvasObject
}

func newGoals(h *host.Host, onResized func()) *goals {
	g := &goals{host: h, onResized: onResized, content: container.NewVBox()}
	for k := range allGoals {
		r := &rank{}
		r.choice = host.NewSelect(nil, func(string) { g.choose(k, r.offered[r.choice.SelectedIndex()]) })
		r.row = r.choice
		if k > 0 {
			label := hint.NewLabel("then", "Of the plans that are equally good on the goals above, the best on this one wins.")
			r.row = container.New(layout.NewFormLayout(), label, r.choice)
		}
		g.ranks = append(g.ranks, r)
		g.content.Add(r.row)
	}
	h.Session.Subscribe(session.Data, g.show)
	return g
}

func ranked(d draft.Draft) []engine.Objective {
	return append([]engine.Objective{cmp.Or(d.Objective, engine.Makespan)}, d.Then...)
}

// meaningful returns the goals that can tell the plans for d apart.
func meaningful(d draft.Draft) []engine.Objective {
	due := d.Uses(draft.Due)
	setups := slices.ContainsFunc(d.Line(), func(m draft.Physical) bool { return m.Setup != "" }) ||
		slices.ContainsFunc(d.Jobs, func(j draft.Job) bool { return len(j.Setups) > 0 })
	return slices.DeleteFunc(slices.Clone(allGoals), func(goal engine.Objective) bool {
		switch goal {
		case engine.Tardiness, engine.LateJobs:
			return !due
		case engine.LeastChangeover:
			return len(d.Changeovers) == 0 && !setups
		default:
			return false
		}
	})
}

func (g *goals) show() {
	d := g.host.Session.Draft()
	chosen, useful := ranked(d), meaningful(d)
	bare := len(useful) == 2 && len(chosen) == 1
	g.ranks[0].show(allGoals, chosen[0], display.Goal)
	relayout := false
	for k := 1; k < len(g.ranks); k++ {
		offered, goal := []engine.Objective{""}, engine.Objective("")
		if k < len(chosen) {
			goal = chosen[k]
		}
		for _, o := range allGoals {
			if o == goal || slices.Contains(useful, o) && !slices.Contains(chosen[:min(k, len(chosen))], o) {
				offered = append(offered, o)
			}
		}
		r, shown := g.ranks[k], !bare && k <= len(chosen) && len(offered) > 1
		r.show(offered, goal, laterGoal)
		relayout = relayout || shown != r.row.Visible()
		host.ShowIf(shown, r.row)
	}
	if relayout {
		g.content.Refresh()
		g.onResized()
	}
}

func (r *rank) show(offered []engine.Objective, goal engine.Objective, name func(engine.Objective) string) {
	r.offered, r.choice.Options = offered, nil
	for _, o := range offered {
		r.choice.Options = append(r.choice.Options, name(o))
	}
	if r.choice.Selected != name(goal) {
		r.choice.Selected = name(goal)
		r.choice.Refresh()
	}
}

// laterGoal names a goal so that it follows "then".
func laterGoal(goal engine.Objective) string {
	switch goal {
	case engine.Makespan:
		return "a sooner finish"
	case engine.Tardiness:
		return "less lateness"
	case engine.LateJobs:
		return "fewer late jobs"
	case engine.LeastChangeover:
		return "less changeover"
	case engine.Flowtime:
		return "less time in the shop"
	default:
		return "no preference"
	}
}

// choose puts a goal at a rank. The empty goal ends the list there.
func (g *goals) choose(rank int, goal engine.Objective) {
	was := ranked(g.host.Session.Draft())
	next := slices.Clone(was[:rank])
	if goal != "" {
		later := slices.Clone(was[min(rank+1, len(was)):])
		next = append(next, goal)
		next = append(next, slices.DeleteFunc(later, func(o engine.Objective) bool { return o == goal })...)
	}
	if slices.Equal(next, was) {
		return
	}
	g.host.Session.Edit("Change goal", func(d *draft.Draft) {
		d.Objective, d.Then = next[0], nil
		d.Then = append(d.Then, next[1:]...)
	})
}
