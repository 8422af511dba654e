// Package results is the table of plans under the tabs, with what can be done
// to a plan and the plot of the running search.
package results

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/rowtable"
	"flowshop/app/internal/session"
	"flowshop/app/internal/traceplot"
	"flowshop/engine"
	"flowshop/internal/text/display"
)

// Panel is the table and what surrounds it.
type Panel struct {
	// OnChosen is called when the planner picks another row.
	OnChosen func()

	host     *host.Host
	table    *rowtable.Table
	headline *widget.Label
	plot     *traceplot.Plot
	search   *widget.Button
	more     *widget.Button
	content  *fyne.Container

	columns []column
	rows    []row
	chosen  int
	sorting sorting
}

// New builds the panel.
func New(h *host.Host) *Panel {
	p := &Panel{host: h, table: rowtable.New(), plot: traceplot.New()}
	p.table.OnChosen, p.table.OnSort, p.table.OnKey = p.onChosen, p.onSort, p.onKey
	p.headline = &widget.Label{Truncation: fyne.TextTruncateEllipsis, TextStyle: fyne.TextStyle{Bold: true}}
	p.search = &widget.Button{Text: "Keep searching", Icon: theme.MediaFastForwardIcon(), OnTapped: p.onSearch}
	p.more = &widget.Button{Text: "This plan", Icon: theme.MenuDropDownIcon(), IconPlacement: widget.ButtonIconTrailingText, OnTapped: p.onMore}
	bar := container.NewBorder(nil, nil, nil, container.NewHBox(p.search, p.more), p.headline)
	p.content = container.NewBorder(bar, nil, nil, p.plot, p.table)
	h.Session.Subscribe(session.Selection, p.refresh)
	h.Session.Subscribe(session.Solving, p.showRun)
	p.refresh()
	return p
}

// Content returns the panel's widgets.
func (p *Panel) Content() fyne.CanvasObject { return p.content }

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
	p.showRun()
}

func (p *Panel) chosenRow() row {
	if p.chosen < 0 {
		return row{index: -1, state: failed}
	}
	return p.rows[p.chosen]
}

func (p *Panel) showRun() {
	s := p.host.Session
	status := s.Status()
	if text := p.summary(); text != p.headline.Text {
		p.headline.SetText(text)
	}
	host.Enable(p.canSearch(), p.search)
	host.Enable(len(p.rows) > 0, p.more)
	// After the run the plot stays only while it is true and hides no column.
	fits := status.Instance != nil && s.Instance() != nil && status.Instance.Fingerprint() == s.Instance().Fingerprint()
	room := p.table.Width()+p.plot.MinSize().Width < p.content.Size().Width
	brief := len(status.Trace) < 3 || status.Trace[len(status.Trace)-1].Seconds < 0.3
	hidden := !fits || brief || (!status.Running && !room)
	if !hidden {
		p.plot.SetTrace(trace(status))
	}
	if hidden != p.plot.Hidden {
		p.plot.Hidden = hidden
		p.content.Refresh()
	}
}

func trace(status session.Status) traceplot.Trace {
	scale, last := status.Instance.Scale(), status.Trace[len(status.Trace)-1]
	t := traceplot.Trace{
		Best: "Best " + display.Duration(scale, last.Best), Bound: "Lower bound " + display.Duration(scale, last.Bound),
		Elapsed: display.RunTime(last.Seconds),
	}
	for _, point := range status.Trace {
		t.Points = append(t.Points, traceplot.Point{Seconds: point.Seconds, Best: float64(point.Best), Bound: float64(point.Bound)})
	}
	return t
}

// summary is the one sentence a planner needs, or what to do next.
func (p *Panel) summary() string {
	s := p.host.Session
	plan, ok := s.Selected()
	switch r := p.chosenRow(); {
	case r.state == outOfDate:
		return "The data has changed since this plan was made. Solve again, or use its order again under This plan."
	case r.state == failed && p.chosen >= 0:
		return host.Sentence(r.cells[len(r.cells)-1].Text)
	case !ok:
		return "Plans appear here once the jobs and their times are in order."
	case len(s.Report().Plans) > 0:
	case s.Status().Running:
		return "Solving…"
	case len(s.Document().Plans) > 0:
		return "The data has changed, so the earlier plans are out of date. Press Solve."
	default:
		return "Press Solve to find the best order."
	}
	text := plan.Name + ": " + outcome(plan.Schedule) + ", " + plan.Verdict()
	if plan.Remarks() != "" {
		text += "; " + plan.Remarks()
	}
	return text
}

// outcome says how a schedule does on its goal.
func outcome(s *engine.Schedule) string {
	in := s.Instance
	switch goal := in.Objective(); {
	case goal == engine.Flowtime:
		return "flow time " + display.Duration(in.Scale(), s.Flowtime)
	case goal == engine.Tardiness && s.LateJobs == 0:
		return "no job is late"
	case goal == engine.Tardiness:
		lateness := "lateness "
		if slices.ContainsFunc(s.Sequence, func(j int) bool { return in.Job(j).Weight != 1 }) {
			lateness = "weighted lateness "
		}
		return display.Count(s.LateJobs, "job") + " late, " + lateness + display.Duration(in.Scale(), s.Tardiness)
	case in.Calendar() != nil:
		return "finishes " + display.End(in, s.Makespan)
	default:
		return "finishes in " + display.Duration(in.Scale(), s.Makespan)
	}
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
	title := p.columns[k].Title
	p.sorting = sorting{title: title, descending: p.sorting.title == title && !p.sorting.descending}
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
