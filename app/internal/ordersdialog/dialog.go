package ordersdialog

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/datepicker"
	"flowshop/app/internal/host"
	"flowshop/internal/planning/orders"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/widgets/grid"
)

// dialog shows a proposal.
type dialog struct {
	host     *host.Host
	proposal proposal
	table    changeTable

	frame             *host.Dialog
	summary, warnings *widget.Label
	grid              *grid.Grid
	keep, move        *widget.Check
	start             *host.Entry
	startsOn          *widget.Label
	apply, goOn       *host.Button
	content           *fyne.Container
}

func show(h *host.Host, from source, p proposal) {
	d := &dialog{host: h, proposal: p, frame: h.NewDialog(), summary: host.Heading(""), startsOn: widget.NewLabel("")}
	d.frame.Topic = "line.md"
	d.table.load(p.line, p.merged.Update)
	d.grid = grid.New(&d.table)
	d.grid.OnKey = d.onKey
	d.summary.Truncation = fyne.TextTruncateEllipsis
	d.warnings = &widget.Label{Wrapping: fyne.TextWrapWord, Importance: widget.WarningImportance}
	d.keep = widget.NewCheck(
		fmt.Sprintf("Keep the %s that the table does not list", display.Count(len(p.merged.Gone), "order")),
		d.onKeep)
	d.keep.Hidden = len(p.merged.Gone) == 0
	d.apply = d.frame.Button("Update", func() { d.onApply(func() {}) })
	d.goOn = d.frame.Button("", d.onGoOn)
	d.goOn.Importance = widget.HighImportance

	warnings := container.NewVScroll(d.warnings)
	lines := float32(min(len(p.merged.warnings), 4))
	warnings.SetMinSize(fyne.NewSize(0, (lines+1)*1.4*theme.TextSize()))
	host.ShowIf(len(p.merged.warnings)+len(p.added.warnings) > 0, warnings)
	d.content = host.Stacked(d.newTop(from), d.grid, container.NewVBox(warnings, d.keep, d.newStart()))
	d.refresh()

	title := "Update orders from the clipboard"
	if from.path != "" {
		title = fmt.Sprintf("Update orders from %s", filepath.Base(from.path))
	}
	d.frame.Show(title, d.content, fyne.NewSize(780, 560), d.frame.Button("Cancel", d.frame.Close), d.apply, d.goOn)
	h.Window.Canvas().Focus(d.goOn)
}

func (d *dialog) newTop(from source) fyne.CanvasObject {
	instead := func(label string, then func(*host.Host)) fyne.CanvasObject {
		return d.frame.Button(label, func() {
			d.frame.Close()
			then(d.host)
		})
	}
	others := container.NewHBox(instead("Another file…", File), instead("The clipboard", Clipboard),
		instead("Check the reading…", func(h *host.Host) { review(h, from, true) }))
	return container.New(layout.NewBorderLayout(nil, nil, nil, others), d.summary, others)
}

// newStart offers to move the start, and proposes it for the orders of a later week.
func (d *dialog) newStart() fyne.CanvasObject {
	line := d.proposal.line
	next, later := orders.NextStart(line, d.proposal.merged.Update)
	d.start = host.NewEntry(cmp.Or(next, line.Start))
	d.move = &widget.Check{Text: "Move the start of the plan to", Checked: later, OnChanged: func(bool) { d.refresh() }}
	typing := func() value.Typing { return datepicker.Typing(line) }
	datepicker.Picker{Window: d.host.Window, Typing: typing}.Attach(&d.start.Entry)
	d.start.OnEscape, d.start.OnSubmitted = d.frame.Close, func(string) { d.onGoOn() }
	d.start.OnChanged = func(string) {
		d.move.Checked = true
		d.refresh()
	}
	entry := container.NewGridWrap(fyne.NewSize(14*theme.TextSize(), d.start.MinSize().Height), d.start)
	row := container.NewHBox(d.move, entry, d.startsOn)
	row.Hidden = line.Start == ""
	return row
}

// onKeep withdraws the proposal of a later start while orders of the old week stay.
func (d *dialog) onKeep(bool) {
	_, d.move.Checked = orders.NextStart(d.proposal.line, d.outcome().Update)
	d.refresh()
}

func (d *dialog) outcome() outcome {
	if d.keep.Checked {
		return d.proposal.added
	}
	return d.proposal.merged
}

func (d *dialog) newStartText() string {
	return datepicker.Typing(d.proposal.line).Date(strings.TrimSpace(d.start.Text))
}

// replans reports whether the orders join a plan that is under way, so that the next step is to say how far it is.
func (d *dialog) replans() bool {
	o := d.outcome()
	remaining := o.Same + len(o.Changed)
	return !d.move.Checked && d.proposal.line.Start != "" && remaining > 0 && len(d.host.Session.Document().Plans) > 0
}

func (d *dialog) refresh() {
	o := d.outcome()
	d.table.load(d.proposal.line, o.Update)
	d.summary.Text = o.Summary()
	d.warnings.Text = strings.Join(o.warnings, "\n")
	d.goOn.Text = "Update and solve"
	if d.replans() {
		d.goOn.Text = "Update and replan from now…"
	}
	_, _, err := value.Moment(d.newStartText())
	d.startsOn.Text, d.startsOn.Importance = readable(d.newStartText()), widget.MediumImportance
	if err != nil {
		d.startsOn.Text, d.startsOn.Importance = "This is not a date.", widget.DangerImportance
	}
	host.Enable(err == nil || !d.move.Checked, d.apply, d.goOn)
	d.goOn.Refresh()
	d.content.Refresh()
}

func (d *dialog) onKey(e *fyne.KeyEvent) (taken bool) {
	switch e.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		d.onGoOn()
	case fyne.KeyEscape:
		d.frame.Close()
	case fyne.KeyTab:
		d.host.Window.Canvas().FocusNext()
	default:
		return false
	}
	return true
}

func (d *dialog) onGoOn() {
	if d.replans() {
		d.onApply(d.host.Replan)
	} else {
		d.onApply(d.host.Solve)
	}
}

func (d *dialog) onApply(then func()) {
	if d.apply.Disabled() {
		return
	}
	o := d.outcome()
	next := o.Draft
	if d.move.Checked {
		next = orders.MoveStart(next, d.newStartText())
	}
	if source := d.proposal.source; source != nil && source.Path != "" {
		next.Name = d.proposal.title
	}
	d.frame.Close()
	d.host.Session.UpdateOrders(next)
	if d.proposal.source != nil {
		d.host.Session.SetSource(d.proposal.source)
	}
	d.host.Notify(fmt.Sprintf("The orders are updated: %s.", o.Summary()))
	then()
}
