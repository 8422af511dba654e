// Package results is the table of plans under the tabs, with what can be done
// to a plan and the plot of the running search.
package results

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/hint"
	"flowshop/app/internal/host"
	"flowshop/app/internal/rowtable"
	"flowshop/app/internal/session"
	"flowshop/app/internal/traceplot"
	"flowshop/internal/text/display"
)

// Panel is the table and what surrounds it.
type Panel struct {
	// OnChosen is called when the planner picks another row.
	OnChosen func()
	// OnFold is called when the planner asks to fold the table away, or back.
	OnFold func()

	host              *host.Host
	table             *rowtable.Table
	headline, changes *hint.Label
	fold              *hint.Button
	plot              *traceplot.Plot
	search            *widget.Button
	more              *widget.Button
	back              *widget.Button
	bar, content      *fyne.Container

	columns []column
	rows    []row
	chosen  int
	sorting sorting
}

// New builds the panel.
func New(h *host.Host) *Panel {
	p := &Panel{host: h, table: rowtable.New(), plot: traceplot.New()}
	p.table.OnChosen, p.table.OnSort, p.table.OnKey = p.onChosen, p.onSort, p.onKey
	p.headline = hint.NewLabel("", "")
	p.headline.Truncation, p.headline.TextStyle.Bold = fyne.TextTruncateEllipsis, true
	p.search = &widget.Button{Text: "Keep searching", Icon: theme.MediaFastForwardIcon(), OnTapped: p.onSearch}
	p.more = widget.NewButtonWithIcon("This plan", theme.MenuDropDownIcon(), p.onMore)
	p.more.IconPlacement = widget.ButtonIconTrailingText
	p.back = widget.NewButtonWithIcon("Go back to this plan", theme.HistoryIcon(), p.onGoBack)
	p.fold = hint.NewButton("", theme.MenuDropDownIcon(), "Fold the table of plans away, or back.", func() { p.OnFold() })
	p.fold.Importance = widget.LowImportance
	p.bar = container.NewBorder(nil, nil, p.fold, container.NewHBox(p.back, p.search, p.more), p.headline)
	p.changes = hint.NewLabel("", "")
	p.changes.Truncation = fyne.TextTruncateEllipsis
	top := container.New(layout.NewCustomPaddedVBoxLayout(-4), p.bar, p.changes)
	p.content = container.NewBorder(top, nil, nil, p.plot, p.table)
	h.Session.Subscribe(session.Selection, p.refresh)
	h.Session.Subscribe(session.Solving, p.showRun)
	p.refresh()
	return p
}

// Content returns the panel's widgets.
func (p *Panel) Content() fyne.CanvasObject { return p.content }

// SetFolded leaves only the line about the chosen plan, or brings the table back.
func (p *Panel) SetFolded(folded bool) {
	icon := theme.MenuDropDownIcon()
	if folded {
		icon = theme.MenuExpandIcon()
	}
	p.fold.SetIcon(icon)
	host.ShowIf(!folded, p.table)
	p.showRun()
}

// Focus gives the table the keyboard.
func (p *Panel) Focus() { p.host.Window.Canvas().Focus(p.table) }

// Text returns the table as shown, headers first.
func (p *Panel) Text() [][]string { return p.table.Text() }

func (p *Panel) refresh() {
	p.columns, p.rows = p.listRows()
	p.chosen = -1
	if plan, ok := p.host.Session.Selected(); ok {
		p.chosen = slices.IndexFunc(p.rows, func(r row) bool { return r.state == timed && r.index == plan.Index })
	}
	p.show()
}

func (p *Panel) show() {
	cells := make([][]rowtable.Cell, len(p.rows))
	for k, r := range p.rows {
		cells[k] = r.cells
	}
	p.table.Set(p.sorting.headers(p.columns), cells, p.chosen)
	p.showChanges()
	p.showRun()
}

func (p *Panel) chosenRow() row {
	if p.chosen < 0 {
		return row{index: -1, state: failed}
	}
	return p.rows[p.chosen]
}

func (p *Panel) showRun() {
	status := p.host.Session.Status()
	if text := p.summary(); text != p.headline.Text {
		p.headline.SetText(text)
	}
	p.headline.About = p.explain()
	if other := p.chosenRow().state == otherData; other != p.back.Visible() {
		p.back.Hidden, p.search.Hidden = !other, other
		p.bar.Refresh()
	}
	host.Enable(p.canSearch(), p.search)
	host.Enable(len(p.rows) > 0, p.more)
	hidden := !p.plotInforms(status)
	if !hidden {
		p.plot.SetTrace(trace(status))
	}
	if hidden != p.plot.Hidden {
		p.plot.Hidden = hidden
		p.content.Refresh()
	}
}

// plotInforms reports whether the plot of the search is true and says something.
// After the run it stays only while a gap is left and it hides no column.
func (p *Panel) plotInforms(status session.Status) bool {
	const briefest = 0.3 // seconds
	in := p.host.Session.Instance()
	if p.table.Hidden || len(status.Trace) < 3 || in == nil || status.Instance.Fingerprint() != in.Fingerprint() {
		return false
	}
	first, last := status.Trace[0], status.Trace[len(status.Trace)-1]
	if last.Seconds < briefest || first.Best == last.Best || last.Best == last.Bound {
		return false
	}
	return status.Running || p.table.Width()+p.plot.MinSize().Width < p.content.Size().Width
}

func trace(status session.Status) traceplot.Trace {
	in, last := status.Instance, status.Trace[len(status.Trace)-1]
	goal := display.FigureOf(in.Objective())
	t := traceplot.Trace{
		Best:    fmt.Sprintf("Best %s", goal.Amount(in, last.Best)),
		Bound:   fmt.Sprintf("Lower bound %s", goal.Amount(in, last.Bound)),
		Elapsed: display.RunTime(last.Seconds),
	}
	for _, p := range status.Trace {
		t.Points = append(t.Points, traceplot.Point{Seconds: p.Seconds, Best: float64(p.Best), Bound: float64(p.Bound)})
	}
	return t
}

func (p *Panel) onChosen(k int) {
	if r := p.rows[k]; r.state == timed {
		p.host.Session.Select(r.index)
		return
	}
	p.chosen = k
	p.show()
	if p.OnChosen != nil {
		p.OnChosen()
	}
}

func (p *Panel) onSort(k int) {
	id := p.columns[k].ID
	p.sorting = sorting{by: id, descending: p.sorting.by == id && !p.sorting.descending}
	p.refresh()
}

func (p *Panel) onKey(key fyne.KeyName) {
	switch r := p.chosenRow(); {
	case key == fyne.KeyDelete && r.index >= 0:
		p.host.Session.Delete(r.index)
	case key == fyne.KeyF2 && r.index >= 0:
		p.onRename()
	case key == fyne.KeyReturn || key == fyne.KeyEnter || key == fyne.KeySpace:
		p.onMore()
	}
}
