package importdialog

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/io/sheet"
)

// messages lists the faults and notices, each with a button for the other reading.
type messages struct {
	preview *preview
	list    *fyne.Container
	scroll  *container.Scroll
	buttons []*host.Button
}

func newMessages(p *preview) *messages {
	m := &messages{preview: p, list: container.New(layout.NewCustomPaddedVBoxLayout(0))}
	m.scroll = container.NewVScroll(m.list)
	return m
}

func (m *messages) show(faults sheet.Faults, notices []sheet.Notice) {
	const mostFaults, tallest = 50, 0.28
	canvas := m.preview.host.Window.Canvas()
	if focused, ok := canvas.Focused().(*host.Button); ok && slices.Contains(m.buttons, focused) {
		canvas.Unfocus()
	}
	m.list.Objects, m.buttons = nil, nil
	for _, f := range faults[:min(len(faults), mostFaults)] {
		m.add(f, theme.NewErrorThemedResource(theme.ErrorIcon()))
	}
	if more := len(faults) - mostFaults; more > 0 {
		m.add(sheet.Notice{Text: fmt.Sprintf("and %d more, marked in red", more)}, theme.NewErrorThemedResource(theme.ErrorIcon()))
	}
	for _, n := range notices {
		m.add(n, theme.NewWarningThemedResource(theme.InfoIcon()))
	}
	// Wrapped text knows its height only once it has its width.
	m.list.Resize(fyne.NewSize(m.preview.cells.grid.Size().Width, 0))
	m.list.Refresh()
	if m.scroll.Hide(); len(m.list.Objects) > 0 {
		m.scroll.Show()
	}
	m.scroll.SetMinSize(fyne.NewSize(0, min(m.list.MinSize().Height, tallest*canvas.Size().Height)))
	m.scroll.ScrollToTop()
}

func (m *messages) add(n sheet.Notice, icon fyne.Resource) {
	buttons := container.NewHBox()
	for _, a := range m.answers(n) {
		button := m.preview.newButton(a.Label, a.Then)
		buttons.Add(container.NewCenter(button))
		m.buttons = append(m.buttons, button)
	}
	text := &widget.Label{Text: host.Sentence(n.Message()), Wrapping: fyne.TextWrapWord}
	m.list.Objects = append(m.list.Objects, container.NewBorder(nil, nil, widget.NewIcon(icon), buttons, text))
}

// answers gives the ways to overrule a notice that take one click.
func (m *messages) answers(n sheet.Notice) []host.Answer {
	p := m.preview
	one := func(label string, then func()) []host.Answer { return []host.Answer{{Label: label, Then: then}} }
	switch n.Option {
	case "jobs-in":
		return one("Jobs are in "+n.Value, func() { p.setJobsIn(sheet.Orientation(n.Value)) })
	case "decimal":
		return one("Use a decimal "+n.Value, func() { p.setDecimal(sheet.DecimalMark(n.Value)) })
	case "range":
		return one("Read "+n.Value, func() { p.setRange(n.Value) })
	case "dates":
		return append(one(dateLabels[sheet.DayFirst], func() { p.setDates(sheet.DayFirst) }), one(dateLabels[sheet.MonthFirst], func() { p.setDates(sheet.MonthFirst) })...)
	case "role":
		key, name, _ := strings.Cut(n.Value, "=")
		role, label := sheet.Role(name), "Leave it out"
		if role != sheet.Ignored {
			label = "Read as " + strings.ToLower(roleLabels[role])
		}
		return one(label, func() { p.setRole(key, role) })
	}
	if n.Cell == "" {
		return nil
	}
	return one("Show", func() { at := p.cells.place(n.Cell); p.cells.grid.Select(at, at) })
}
