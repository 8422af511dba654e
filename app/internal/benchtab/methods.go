package benchtab

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/paramform"
	"flowshop/engine"
	"flowshop/engine/methods"
	"flowshop/internal/front/experiment"
	"flowshop/internal/text/display"
)

// methodList chooses the methods and sets their parameters. One method may
// take part with several settings.
type methodList struct {
	onTicked func()

	catalogue []engine.Method
	chosen    []*experiment.Contender // in the catalogue's order
	heading   *widget.Label
	grid      *tickGrid
	about     *widget.Label

	editing      *experiment.Contender
	which        *host.Select
	form         *fyne.Container
	vary, remove *host.Button

	ticks, parameters fyne.CanvasObject
}

func newMethodList() *methodList {
	l := &methodList{
		onTicked: func() {}, catalogue: methods.All(), heading: host.Heading(""), form: container.NewStack(),
		about: note("Point at a method to read what it does."),
	}
	l.grid = newTickGrid(l.catalogue)
	l.grid.ticked = func(m engine.Method) bool { return l.count(m) > 0 }
	l.grid.onTicked, l.grid.onPointed = l.tick, func(m engine.Method) { l.about.SetText(describe(m)) }
	all := host.NewButton("All", func() { l.tick(l.catalogue, true) })
	none := host.NewButton("None", func() { l.tick(l.catalogue, false) })
	l.ticks = container.NewVBox(container.NewHBox(l.heading, all, none), l.grid, l.about)

	l.which = host.NewSelect(nil, func(string) { l.edit(l.adjustable()[l.which.SelectedIndex()]) })
	l.which.PlaceHolder = "No ticked method has any"
	l.vary, l.remove = host.NewButton("Add a variant", l.onVary), host.NewButton("Remove", l.onRemove)
	l.parameters = container.NewVBox(host.Heading("Parameters"), l.which, l.form,
		container.NewGridWithColumns(2, l.vary, l.remove),
		note("A variant runs the same method again with other settings."))
	return l
}

func describe(m engine.Method) string {
	if m.Citation == "" {
		return fmt.Sprintf("%s (%s in files). %s", m.Name, m.ID, m.Summary)
	}
	return fmt.Sprintf("%s (%s in files), %s. %s", m.Name, m.ID, m.Citation, m.Summary)
}

func (l *methodList) count(m engine.Method) (n int) {
	for _, c := range l.chosen {
		if c.Method.ID == m.ID {
			n++
		}
	}
	return n
}

// adjustable returns the chosen methods that have parameters.
func (l *methodList) adjustable() []*experiment.Contender {
	fixed := func(c *experiment.Contender) bool { return len(c.Method.Parameters) == 0 }
	return slices.DeleteFunc(slices.Clone(l.chosen), fixed)
}

// choose takes these and no others, passing over any that cannot be read.
func (l *methodList) choose(words ...string) {
	l.chosen = nil
	for _, word := range words {
		read, _ := experiment.Contenders(word)
		for _, c := range read {
			l.chosen = append(l.chosen, &c)
		}
	}
	l.show(nil)
}

func (l *methodList) words() (words []string) {
	for _, c := range l.chosen {
		words = append(words, c.Word())
	}
	return words
}

func (l *methodList) tick(changed []engine.Method, on bool) {
	next := l.editing
	for _, m := range changed {
		if !on {
			l.chosen = slices.DeleteFunc(l.chosen, func(c *experiment.Contender) bool { return c.Method.ID == m.ID })
		} else if l.count(m) == 0 {
			l.chosen = append(l.chosen, &experiment.Contender{Method: m})
			if len(m.Parameters) > 0 {
				next = l.chosen[len(l.chosen)-1]
			}
		}
	}
	l.show(next)
	l.onTicked()
}

func (l *methodList) onVary() {
	twin := &experiment.Contender{Method: l.editing.Method, Values: maps.Clone(l.editing.Values)}
	l.chosen = append(l.chosen, twin)
	l.show(twin)
}

func (l *methodList) onRemove() {
	l.chosen = slices.DeleteFunc(l.chosen, func(c *experiment.Contender) bool { return c == l.editing })
	l.show(nil)
}

// show brings all up to date, with the parameters of one method if it is still chosen.
func (l *methodList) show(edit *experiment.Contender) {
	place := func(c *experiment.Contender) int {
		return slices.IndexFunc(l.catalogue, func(m engine.Method) bool { return m.ID == c.Method.ID })
	}
	slices.SortStableFunc(l.chosen, func(a, b *experiment.Contender) int { return place(a) - place(b) })
	l.heading.SetText(fmt.Sprintf("Methods (%d)", len(l.chosen)))
	l.grid.Refresh()
	if adjustable := l.adjustable(); len(adjustable) == 0 {
		edit = nil
	} else if !slices.Contains(adjustable, edit) {
		edit = adjustable[0]
	}
	l.edit(edit)
}

func (l *methodList) edit(c *experiment.Contender) {
	if c != l.editing {
		l.editing, l.form.Objects = c, nil
		if c != nil {
			form := paramform.New(c.Method.Parameters)
			form.SetValues(c.Values)
			form.OnChanged = func(values engine.Values) { c.Values = values; l.showLabels() }
			l.form.Objects = append(l.form.Objects, form)
		}
		l.form.Refresh()
	}
	l.showLabels()
	host.Enable(c != nil, l.which, l.vary)
	host.Enable(c != nil && l.count(c.Method) > 1, l.remove)
}

func (l *methodList) showLabels() {
	l.which.Options, l.which.Selected = nil, ""
	for _, c := range l.adjustable() {
		// A Select knows its options by their text.
		taken := func(label string) bool { return slices.Contains(l.which.Options, label) }
		label := display.Unused(methodName(c.Label()), taken)
		l.which.Options = append(l.which.Options, label)
		if c == l.editing {
			l.which.Selected = label
		}
	}
	l.which.Refresh()
}

func (l *methodList) contenders() (chosen []experiment.Contender, err error) {
	if len(l.chosen) == 0 {
		return nil, errors.New("tick at least one method")
	}
	for _, c := range l.chosen {
		chosen, err = append(chosen, *c), errors.Join(err, c.Check())
	}
	return chosen, err
}
