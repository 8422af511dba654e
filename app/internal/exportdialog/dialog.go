// Package exportdialog asks what to export or print, and writes it in the background.
package exportdialog

import (
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/prefs"
	"flowshop/internal/front/export"
	"flowshop/io/report"
	"flowshop/io/workbook"
)

// The preferences.
const (
	leftOutKey prefs.Key[[]string] = "export.sheetsLeftOut"
	openKey    prefs.Key[bool]     = "export.openWhenDone"
)

// form is the open Export dialog.
type form struct {
	panel
	kind     *choice
	about    *widget.Label
	rivals   []report.Plan // that can be compared, those for other data too
	compared []*tick       // by rivals
	sheets   []*tick       // by workbook.Parts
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
	f := &form{rivals: slices.Concat(r.Plans, r.Others), about: &widget.Label{Truncation: fyne.TextTruncateEllipsis}}
	f.setUp(h, r, f.update, f.onConfirm)
	var kindLabels []string
	for _, k := range kinds {
		kindLabels = append(kindLabels, k.label)
	}
	f.kind = f.newChoice(kindLabels, 0)
	for _, p := range f.rivals {
		f.compared = append(f.compared, f.newTick(shorten(p.Title(), 24), true))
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
	items.Append("Paper", f.paper)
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
	k, handOut := kinds[f.kind.SelectedIndex()], f.chosen()
	f.about.SetText(k.about)
	host.Enable(k.onePlan, f.handOut)
	for at, t := range f.compared {
		always := k.onePlan && f.rivals[at].Index == handOut.Index
		if always {
			t.mark(true)
		}
		host.Enable(k.compares && !always && (k.format == export.Workbook || f.rivals[at].Draft == nil), t)
	}
	host.Enable(k.format == export.Workbook || k.format == export.PDF, f.paper)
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
	f.rememberPaper()
	j := job{
		host: f.host, report: f.report, handOut: f.report.Listed, kind: k, open: f.open.Checked, compared: map[int]bool{},
		options: export.Options{Format: k.format, Parts: parts, PageSize: f.pageSize()},
	}
	for at, p := range f.rivals {
		j.compared[p.Index] = f.compared[at].Checked
	}
	if k.onePlan {
		j.handOut = f.chosen()
	}
	f.dialog.Close()
	j.askForPath(k.fileName(f.report.Instance.Name()))
}
