// Package exportdialog asks what to export, and writes it in the background.
package exportdialog

import (
	"errors"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/prefs"
	"flowshop/engine"
	"flowshop/internal/front/export"
	"flowshop/internal/text/display"
	"flowshop/io/report"
	"flowshop/io/workbook"
)

// The preferences.
const (
	leftOutKey prefs.Key[[]string] = "export.sheetsLeftOut"
	openKey    prefs.Key[bool]     = "export.openWhenDone"
)

// form is the open dialog. Its report is a snapshot, which later edits leave alone.
type form struct {
	host   *host.Host
	report *report.Report
	plans  []report.Plan // that can be handed out; the baseline too

	dialog   *host.Dialog
	kind     *choice
	about    *widget.Label
	handOut  *choice
	compared []*tick // by report.Plans
	sheets   []*tick // by workbook.Parts
	open     *tick
	confirm  *host.Button
}

// Show opens the dialog on the plans that fit the present data.
func Show(h *host.Host) {
	r := h.Session.Report()
	if r == nil {
		h.Fail("Nothing to export", errors.New("fill in the Jobs tab and press Solve first"))
		return
	}
	newForm(h, r).show()
}

func newForm(h *host.Host, r *report.Report) *form {
	f := &form{host: h, dialog: h.NewDialog(), report: r, plans: r.WithBaseline(), about: &widget.Label{Truncation: fyne.TextTruncateEllipsis}}
	var kindLabels, planLabels []string
	for _, k := range kinds {
		kindLabels = append(kindLabels, k.label)
	}
	for _, p := range f.plans {
		// A Select knows its options by their text.
		label := display.Unused(f.describe(p), func(label string) bool { return slices.Contains(planLabels, label) })
		planLabels = append(planLabels, label)
	}
	f.kind, f.handOut = f.newChoice(kindLabels, 0), f.newChoice(planLabels, f.proposed())
	for _, p := range r.Plans {
		f.compared = append(f.compared, f.newTick(shorten(p.Name, 24), true))
	}
	leftOut := leftOutKey.Get(h.Prefs, nil)
	for _, part := range workbook.Parts() {
		f.sheets = append(f.sheets, f.newTick(partLabels[part], !slices.Contains(leftOut, string(part))))
	}
	f.open = f.newTick("Open the file when it is written", openKey.Get(h.Prefs, false))
	f.confirm = f.dialog.Button("Export…", f.onConfirm)
	f.confirm.Importance = widget.HighImportance
	return f
}

// proposed is the plan marked to hand out, or else the one on screen, or the best.
func (f *form) proposed() int {
	plan := f.report.HandOut()
	if selected, ok := f.host.Session.Selected(); ok && selected.Index >= 0 && !plan.HandOut {
		plan = selected
	}
	return max(0, slices.IndexFunc(f.plans, func(p report.Plan) bool { return p.Index == plan.Index }))
}

func (f *form) describe(p report.Plan) string {
	in := f.report.Instance
	text := fmt.Sprintf("%s: finish %s", shorten(p.Name, 24), display.End(in, p.Schedule.Makespan))
	switch {
	case in.Objective() == engine.Flowtime:
		text += ", flow time " + display.Duration(in.Scale(), p.Schedule.Flowtime)
	case in.HasDueDates():
		text += fmt.Sprintf(", %d late", p.Schedule.LateJobs)
	}
	if len(f.plans) > 1 && !slices.ContainsFunc(f.plans, func(q report.Plan) bool { return q.Schedule.Better(p.Schedule) }) {
		text += " (best)"
	}
	return text
}

func shorten(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}

func (f *form) show() {
	const width, tallestList = 680, 170
	plans := tickGrid(f.compared)
	scroll := container.NewVScroll(plans)
	scroll.SetMinSize(fyne.NewSize(0, min(plans.MinSize().Height, tallestList)))
	items := widget.NewForm(
		widget.NewFormItem("Format", f.kind),
		widget.NewFormItem("", f.about),
		widget.NewFormItem("Plan to hand out", f.handOut),
	)
	if len(f.compared) > 1 {
		items.Append("Plans to compare", scroll)
	}
	items.Append("Sheets", tickGrid(f.sheets))
	items.Append("Afterwards", f.open)
	f.update()
	f.dialog.Show("Export", items, fyne.NewSize(width, 0), f.dialog.Button("Cancel", f.dialog.Close), f.confirm)
	f.host.Window.Canvas().Focus(f.confirm)
	if f.confirm.Disabled() {
		f.host.Window.Canvas().Focus(f.kind)
	}
}

// update enables what the chosen format has a use for.
func (f *form) update() {
	k, handOut := kinds[f.kind.SelectedIndex()], f.plans[f.handOut.SelectedIndex()]
	f.about.SetText(k.about)
	host.Enable(k.onePlan, f.handOut)
	for at, t := range f.compared {
		always := k.onePlan && f.report.Plans[at].Index == handOut.Index
		if always && !t.Checked {
			t.Checked = true
			t.Refresh()
		}
		host.Enable(k.compares && !always, t)
	}
	for _, t := range f.sheets {
		host.Enable(k.format == export.Workbook, t)
	}
	parts, _ := f.parts()
	host.Enable(k.format != export.Workbook || len(parts) > 0, f.confirm)
}

func (f *form) parts() (chosen []workbook.Part, leftOut []string) {
	for at, part := range workbook.Parts() {
		if f.sheets[at].Checked {
			chosen = append(chosen, part)
		} else {
			leftOut = append(leftOut, string(part))
		}
	}
	return chosen, leftOut
}

func (f *form) onConfirm() {
	if f.confirm.Disabled() {
		return
	}
	k := kinds[f.kind.SelectedIndex()]
	parts, leftOut := f.parts()
	leftOutKey.Set(f.host.Prefs, leftOut)
	openKey.Set(f.host.Prefs, f.open.Checked)
	j := job{host: f.host, report: f.report, handOut: f.report.Listed, kind: k, parts: parts, open: f.open.Checked, compared: map[int]bool{}}
	for at, p := range f.report.Plans {
		j.compared[p.Index] = f.compared[at].Checked
	}
	if k.onePlan {
		j.handOut = f.plans[f.handOut.SelectedIndex()]
	}
	f.dialog.Close()
	j.askForPath(k.fileName(f.report.Instance.Name()))
}
