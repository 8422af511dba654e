// Package picker is the side panel: the goal, the methods with their
// parameters, and the limits of a run.
package picker

import (
	"errors"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/hint"
	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/engine/methods"
	"flowshop/io/project"
)

// Picker is the panel.
type Picker struct {
	// OnFold is called when the planner asks to fold the panel away.
	OnFold func()

	host     *host.Host
	goals    *goals
	all      *widget.Check
	families []*family
	limits   *limits
	list     *fyne.Container
	scroll   *container.Scroll
	content  fyne.CanvasObject
}

// New builds the panel. Only the first family starts unfolded.
func New(h *host.Host) *Picker {
	p := &Picker{host: h, limits: newLimits(h), list: container.NewVBox()}
	p.goals = newGoals(h, func() { p.content.Refresh() })
	p.all = &widget.Check{Text: "All", OnChanged: p.onAll}
	for _, m := range methods.All() {
		if len(p.families) == 0 || p.families[len(p.families)-1].name != m.Family {
			p.families = append(p.families, newFamily(p, m.Family))
			p.list.Add(p.families[len(p.families)-1].content)
		}
		f := p.families[len(p.families)-1]
		f.methods = append(f.methods, m)
	}
	p.families[0].onFold()
	p.scroll = container.NewVScroll(p.list)
	fold := hint.NewButton("", theme.NavigateBackIcon(), "Fold this panel away.", func() { p.OnFold() })
	fold.Importance = widget.LowImportance
	top := container.NewVBox(
		container.NewBorder(nil, nil, nil, fold, host.Heading("Goal")), p.goals.content,
		container.NewBorder(nil, nil, nil, p.all, host.Heading("Methods")))
	p.content = host.Stacked(top, p.scroll, container.NewVBox(widget.NewSeparator(), p.limits.content))
	h.Session.Subscribe(session.Setup, p.showTicks)
	h.Session.Subscribe(session.Opened, p.showValues)
	p.goals.show()
	p.showTicks()
	p.showValues()
	return p
}

// Content returns the panel's widgets.
func (p *Picker) Content() fyne.CanvasObject { return p.content }

// Focus gives the panel the keyboard.
func (p *Picker) Focus() { p.host.Window.Canvas().Focus(p.goals.ranks[0].choice) }

// Check returns what stands in the way of solving with these settings.
func (p *Picker) Check() error {
	settings, errs := p.host.Session.Settings(), []error{p.limits.check()}
	for _, m := range methods.All() {
		for _, parameter := range m.Parameters {
			text, set := settings.Values[m.ID][parameter.Name]
			if err := parameter.Check(text); set && err != nil && slices.Contains(settings.Methods, m.ID) {
				errs = append(errs, fmt.Errorf("%s: %w", m.Name, err))
			}
		}
	}
	return errors.Join(errs...)
}

// onAll ticks every method, or goes back to the first alone: with none
// ticked, Solve could do nothing.
func (p *Picker) onAll(on bool) {
	p.tick(methods.All(), on)
	p.tick(methods.All()[:1], true)
}

func (p *Picker) tick(changed []engine.Method, on bool) {
	p.host.Session.Configure(func(s *project.Settings) {
		was := s.Methods
		s.Methods = nil
		for _, m := range methods.All() {
			ticked := slices.Contains(was, m.ID)
			if slices.ContainsFunc(changed, func(c engine.Method) bool { return c.ID == m.ID }) {
				ticked = on
			}
			if ticked {
				s.Methods = append(s.Methods, m.ID)
			}
		}
	})
}

func (p *Picker) showTicks() {
	ticked := p.host.Session.Settings().Methods
	showCount(p.all, len(ticked), len(methods.All()))
	p.all.Partial = false // one ticked method is the usual state, not half of "All"
	p.all.Refresh()
	for _, f := range p.families {
		f.showTicks(ticked)
	}
	p.list.Refresh()
}

func (p *Picker) showValues() {
	p.limits.show()
	for _, f := range p.families {
		f.showValues()
	}
}

// showCount sets the fields, as the setters would report a tap.
func showCount(c *widget.Check, ticked, total int) {
	c.Checked, c.Partial = ticked == total, ticked > 0 && ticked < total
	c.Refresh()
}
