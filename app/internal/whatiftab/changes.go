package whatiftab

import (
	"context"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/rowtable"
	"flowshop/internal/planning/whatif"
	"flowshop/internal/text/display"
)

// changes is "What would help?".
type changes struct {
	*question
	study  whatif.Study
	chosen int
	table  *rowtable.Table
	gain   *widget.Label // of the chosen change, in full
	try    *widget.Button
	answer *fyne.Container
}

func newChanges(h *host.Host) *changes {
	c := &changes{table: rowtable.New(), gain: &widget.Label{Wrapping: fyne.TextWrapWord}}
	c.table.OnChosen = c.choose
	c.table.OnKey = func(key fyne.KeyName) {
		if key == fyne.KeyReturn || key == fyne.KeyEnter {
			c.onTry()
		}
	}
	c.try = widget.NewButton("Try this change", c.onTry)
	c.answer = host.Stacked(nil, c.table, container.NewBorder(nil, nil, nil, container.NewCenter(c.try), c.gain))
	c.answer.Hide()
	const about = "Plans the same orders with one more machine at each stage, with longer hours on each, " +
		"with the changeovers halved and with overtaking, and ranks these changes by what they gain."
	c.question = newQuestion(h, "What would help?", about, c.answer, c.start, c.answer.Hide)
	return c
}

func (c *changes) start() {
	s := c.host.Session
	data, run := s.Draft(), s.Limits()
	from, _ := s.Selected()
	c.search("Trying each change…", func(ctx context.Context, progress func(float64)) func() {
		study, err := whatif.Help(ctx, data, from.Schedule, run, func(done, total int) {
			progress(float64(done) / float64(total))
		})
		stopped := ctx.Err() != nil
		return func() { c.show(study, stopped, err) }
	})
}

func (c *changes) show(study whatif.Study, stopped bool, err error) {
	c.study = study
	trials := study.Trials
	host.ShowIf(len(trials) > 0, c.answer)
	if len(trials) > 0 {
		c.choose(0)
	}
	switch {
	case err != nil:
		c.say(host.Sentence(err.Error()))
	case stopped:
		c.say(fmt.Sprintf("Stopped after %s.", display.Count(len(trials), "change")))
	case len(trials) == 0 || !trials[0].Helps:
		c.say("None of these changes gives a better plan.")
	default:
		c.say("The greatest gain comes first. Each row is measured against the line as it is.")
	}
}

func (c *changes) choose(chosen int) {
	c.chosen = chosen
	base := c.study.Base
	columns := []rowtable.Column{{Title: "Change"}}
	rows := make([][]rowtable.Cell, len(c.study.Trials))
	for k, t := range c.study.Trials {
		rows[k] = []rowtable.Cell{{Text: t.Change, Bold: k == 0 && t.Helps}}
	}
	for n, goal := range base.Instance.Ranking() {
		figure := display.FigureOf(goal)
		columns = append(columns, rowtable.Column{Title: figure.Name, About: figure.About, Align: fyne.TextAlignTrailing})
		for k, t := range c.study.Trials {
			var cell rowtable.Cell
			switch {
			case !t.Helps && n == 0:
				cell.Text = "no gain"
			case t.Helps && t.Gains[n] != 0:
				cell.Text, _ = figure.Difference(base, t.Measured)
			}
			rows[k] = append(rows[k], cell)
		}
	}
	c.table.Set(columns, rows, chosen)
	c.gain.SetText(host.Sentence(c.study.Trials[chosen].Gain))
	c.answer.Refresh()
}

// onTry makes the change. The list stays, so that another can be tried in its place.
func (c *changes) onTry() {
	t := c.study.Trials[c.chosen]
	c.holds = append(c.holds, t.Draft)
	if err := c.host.Session.Try(t.Change, t.Draft, t.Result.Schedule); err != nil {
		c.host.Fail("Cannot try the change", err)
		return
	}
	c.host.Notify("The line has this change now, and the earlier plan is kept beside the new one. Undo takes it back.")
}
