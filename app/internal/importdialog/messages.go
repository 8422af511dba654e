package importdialog

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/internal/text/display"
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
	m := &messages{preview: p, list: container.New(layout.NewCustomPaddedVBoxLayout(2))}
	m.scroll = container.NewVScroll(m.list)
	return m
}

func (m *messages) show(faults sheet.Faults, notices []sheet.Notice) {
	const most, tallest = 50, 0.3
	m.preview.unfocusAmong(m.list)
	m.list.Objects, m.buttons = nil, nil
	for _, f := range faults[:min(len(faults), most)] {
		icon := theme.ErrorIcon()
		if f.Option != "" {
			icon = theme.QuestionIcon()
		}
		m.add(f, theme.NewErrorThemedResource(icon))
	}
	if len(faults) > most {
		m.add(sheet.Notice{Text: display.More(len(faults) - most)}, theme.NewErrorThemedResource(theme.ErrorIcon()))
	}
	notices = slices.Clone(notices[:min(len(notices), most)])
	slices.SortStableFunc(notices, func(a, b sheet.Notice) int { return urgency(b) - urgency(a) })
	for _, n := range notices {
		m.add(n, theme.NewWarningThemedResource(theme.InfoIcon()))
	}
	// Wrapped text knows its height only once it has its width.
	m.list.Resize(fyne.NewSize(m.preview.cells.grid.Size().Width, 0))
	m.list.Refresh()
	host.ShowIf(len(m.list.Objects) > 0, m.scroll)
	room := tallest * m.preview.host.Window.Canvas().Size().Height
	m.scroll.SetMinSize(fyne.NewSize(0, min(m.list.MinSize().Height, room)))
	m.scroll.ScrollToTop()
}

// urgency puts first the notices that are open questions, as only a few are in sight.
func urgency(n sheet.Notice) int {
	switch {
	case len(n.Values()) > 1:
		return 2
	case n.Option == "join" || n.Option == "sheet":
		return 0
	}
	return 1
}

func (m *messages) add(n sheet.Notice, icon fyne.Resource) {
	buttons := container.NewHBox()
	for _, a := range m.answers(n) {
		button := m.preview.newButton(a.Label, a.Then)
		buttons.Add(container.NewCenter(button))
		m.buttons = append(m.buttons, button)
	}
	text := &widget.Label{Text: host.Sentence(n.Message()), Wrapping: fyne.TextWrapWord}
	row := container.NewBorder(nil, nil, widget.NewIcon(icon), buttons, text)
	if len(buttons.Objects) > 2 {
		below := container.NewHBox(layout.NewSpacer(), buttons)
		row = container.NewBorder(nil, below, widget.NewIcon(icon), nil, text)
	}
	m.list.Objects = append(m.list.Objects, row)
}

// answers gives the ways to overrule a notice that take one click.
func (m *messages) answers(n sheet.Notice) (all []host.Answer) {
	p := m.preview
	switch n.Option {
	case "range", "sheet":
		return []host.Answer{{Label: fmt.Sprintf("Read %s", n.Value), Then: func() { p.set(n.Option, n.Value) }}}
	case "join":
		var kept []string
		for _, j := range p.shown.Reading.Joined {
			if j.Summary != n.Text {
				kept = append(kept, j.Sheet)
			}
		}
		return []host.Answer{{Label: "Do not join it", Then: func() { p.setJoin(kept) }}}
	}
	for _, value := range n.Values() {
		at := strings.LastIndex(value, "=")
		label, then := answerLabels[n.Option][value[at+1:]], func() { p.set(n.Option, value) }
		if n.Option == "role" {
			role := sheet.Role(value[at+1:])
			label, then = cmp.Or(label, roleLabels[role]), func() { p.setRole(value[:at], role) }
		}
		if label != "" {
			all = append(all, host.Answer{Label: label, Then: then})
		}
	}
	if len(all) == 0 && n.Cell != "" {
		all = append(all, host.Answer{Label: "Show", Then: func() { p.cells.reveal(n.Cell) }})
	}
	return all
}
