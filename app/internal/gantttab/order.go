package gantttab

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/internal/text/tabular"
)

func (t *Tab) onCopyOrder() {
	names := t.schedule.Instance.Names(t.schedule.Sequence)
	t.host.App.Clipboard().SetContent(tabular.Clipboard(slices.Collect(slices.Chunk(names, 1))))
	t.host.Notify(fmt.Sprintf("Copied the order of %s.", display.Count(len(names), "job")))
}

// orderEntry is an entry of many lines that Tab leaves.
type orderEntry struct{ host.Entry }

func (e *orderEntry) AcceptsTab() bool { return false }

func (t *Tab) onTypeOrder() { t.askOrder("") }

// askOrder asks for an order, and shows its effect or its fault as it is typed.
func (t *Tab) askOrder(text string) {
	t.putBack()
	before := t.schedule
	entry := &orderEntry{}
	entry.ExtendBaseWidget(entry)
	entry.MultiLine, entry.Wrapping, entry.PlaceHolder = true, fyne.TextWrapWord, example(before)
	verdict := &widget.Label{Wrapping: fyne.TextWrapWord}
	help := widget.NewLabel("Type or paste job names, on lines of their own or between commas. " +
		"Jobs that you leave out follow in their present order.")
	help.Wrapping = fyne.TextWrapWord
	d := t.host.NewDialog()

	var typed *engine.Schedule
	use := d.Button("Use this order", func() {
		d.Close()
		if t.host.Session.Instance() != before.Instance {
			t.host.Notify("The order was not used, because the jobs have changed meanwhile.")
			return
		}
		t.adopt("Type order", typed)
	})
	use.Importance, entry.OnEscape = widget.HighImportance, d.Close
	entry.OnChanged = func(text string) {
		var err error
		typed, err = readOrder(before, text)
		host.Enable(err == nil, use)
		verdict.Importance = widget.MediumImportance
		switch {
		case errors.Is(err, errNoNames):
			verdict.SetText("")
		case err != nil:
			verdict.Importance = widget.DangerImportance
			verdict.SetText(host.Sentence(err.Error()) + ".")
		default:
			verdict.SetText(change(display.Figures(before.Instance)[0], before, typed))
		}
	}
	entry.OnSubmitted = func(string) { use.Tapped(nil) }
	entry.Text = text
	entry.OnChanged(text)
	content := container.NewBorder(help, verdict, nil, nil, entry)
	d.Show("Order of the jobs", content, fyne.NewSize(520, 400), d.Button("Cancel", d.Close), use)
	t.host.Window.Canvas().Focus(entry)
}

func example(s *engine.Schedule) string {
	return strings.Join(s.Instance.Names(s.Sequence[:min(len(s.Sequence), 3)]), ", ") + ", …"
}
