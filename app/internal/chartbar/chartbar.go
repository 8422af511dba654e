// Package chartbar is the controls that the Gantt and Compare tabs share: what
// the bars show, and which time is in view.
package chartbar

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/hint"
	"flowshop/app/internal/host"
	"flowshop/app/internal/prefs"
	"flowshop/app/internal/session"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/text/display"
	"flowshop/io/project"
	"flowshop/widgets/ganttview"
)

var stepsByShift = prefs.Key[bool]("chart.steps-by-shift")

// Bar is a row of controls for one chart. The look is part of the document, so
// that both tabs and the exports agree.
type Bar struct {
	// Items returns what the tab puts at the top of the Show menu.
	Items func() []*fyne.MenuItem
	// OnColour is told what the jobs are coloured by, for the widgets beside the chart.
	OnColour func(colourBy string)

	host    *host.Host
	chart   *ganttview.View
	look    gantt.Look
	unit    *hint.Button
	steps   *fyne.Container
	content *fyne.Container
}

// New returns the controls of a chart.
func New(h *host.Host, chart *ganttview.View) *Bar {
	b := &Bar{host: h, chart: chart}
	b.unit = b.menuButton("", "Step through the plan by day or by shift.", b.unitItems)
	b.steps = container.NewHBox(
		b.button("", theme.NavigateBackIcon(), "Show the previous day or shift (P).", func() { b.step(-1) }),
		b.unit,
		b.button("", theme.NavigateNextIcon(), "Show the next day or shift (N).", func() { b.step(1) }))
	b.content = container.NewHBox(
		b.menuButton("Colour", "Choose what the colour of a bar stands for.", b.ColourItems),
		b.menuButton("Show", "Choose the lanes, and what a bar says.", b.ShowItems),
		b.steps,
		b.button("", theme.ZoomOutIcon(), "Zoom out (-).", chart.ZoomOut),
		b.button("", theme.ZoomInIcon(), "Zoom in (+).", chart.ZoomIn),
		b.button("Fit", nil, "Show the whole plan (0).", chart.Fit))
	h.Session.Subscribe(session.Setup|session.Data, b.Refresh)
	return b
}

// Content returns the row.
func (b *Bar) Content() fyne.CanvasObject { return b.content }

// button leaves the keyboard with the chart, whose keys would otherwise go dead.
func (b *Bar) button(text string, icon fyne.Resource, about string, action func()) *hint.Button {
	return hint.NewButton(text, icon, about, func() {
		b.host.Window.Canvas().Focus(b.chart)
		action()
	})
}

func (b *Bar) menuButton(text, about string, items func() []*fyne.MenuItem) *hint.Button {
	var button *hint.Button
	button = b.button(text, theme.MenuDropDownIcon(), about, func() { b.host.DropDown(button, items()...) })
	button.IconPlacement = widget.ButtonIconTrailingText
	return button
}

// Refresh follows the document and the preferences.
func (b *Bar) Refresh() {
	in, settings := b.host.Session.Instance(), b.host.Session.Settings()
	if stepped := in != nil && in.Calendar() != nil; stepped != b.steps.Visible() {
		host.ShowIf(stepped, b.steps)
		b.content.Refresh()
	}
	if stepsByShift.Get(b.host.Prefs, false) {
		b.unit.SetText("Shift")
	} else {
		b.unit.SetText("Day")
	}
	look := gantt.Look{ColourBy: settings.ColourBy, BarText: settings.BarText}
	if look == b.look {
		return
	}
	b.look = look
	b.chart.SetLook(look.ColourBy, look.BarText)
	b.OnColour(look.ColourBy)
}

// Check returns a menu item that turns a state on or off.
func Check(label string, on bool, set func(on bool)) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Checked: on, Action: func() { set(!on) }}
}

func (b *Bar) choices(choices []gantt.Choice, id string, set func(*project.Settings, string)) []*fyne.MenuItem {
	var items []*fyne.MenuItem
	for _, c := range choices {
		items = append(items, Check(c.Label, c == gantt.Chosen(choices, id), func(bool) {
			b.host.Session.Configure(func(s *project.Settings) { set(s, c.ID) })
		}))
	}
	return items
}

// ColourItems returns the menu of what the jobs can be coloured by.
func (b *Bar) ColourItems() []*fyne.MenuItem {
	choices := gantt.ColourChoices(b.host.Session.Instance())
	return b.choices(choices, b.look.ColourBy, func(s *project.Settings, id string) { s.ColourBy = id })
}

// ShowItems returns the tab's own items, and then what the bars can say.
func (b *Bar) ShowItems() []*fyne.MenuItem {
	choices := gantt.TextChoices(b.host.Session.Instance())
	texts := b.choices(choices, b.look.BarText, func(s *project.Settings, id string) { s.BarText = id })
	heading := &fyne.MenuItem{Label: "A bar says", Disabled: true}
	return slices.Concat(b.Items(), []*fyne.MenuItem{fyne.NewMenuItemSeparator(), heading}, texts)
}

func (b *Bar) unitItems() []*fyne.MenuItem {
	item := func(label string, byShift bool) *fyne.MenuItem {
		return Check(label, stepsByShift.Get(b.host.Prefs, false) == byShift, func(bool) {
			stepsByShift.Set(b.host.Prefs, byShift)
			b.Refresh()
			b.step(0)
		})
	}
	return []*fyne.MenuItem{item("One day", false), item("One shift", true)}
}

func (b *Bar) step(by int) {
	begin, end := b.chart.Step(by, stepsByShift.Get(b.host.Prefs, false))
	if begin.IsZero() {
		b.host.Notify("This plan has no days or shifts. Give it a start on the Line tab.")
		return
	}
	b.host.Notify(fmt.Sprintf("Showing %s to %s. Fit shows the whole plan.", display.Moment(begin), end.Format("15:04")))
}

// OnKey steps to the next or previous day or shift, and reports whether the key does so.
func (b *Bar) OnKey(key fyne.KeyName) bool {
	by, steps := map[fyne.KeyName]int{fyne.KeyN: 1, fyne.KeyP: -1}[key]
	if steps {
		b.step(by)
	}
	return steps
}
