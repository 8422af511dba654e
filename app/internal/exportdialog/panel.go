package exportdialog

import (
	"fmt"
	"slices"

	"flowshop/app/internal/host"
	"flowshop/app/internal/prefs"
	"flowshop/engine"
	"flowshop/internal/front/export"
	"flowshop/internal/text/display"
	"flowshop/io/chart"
	"flowshop/io/report"
)

const paperKey prefs.Key[string] = "export.pageSize"

var (
	pageSizes   = []chart.PageSize{chart.A4, chart.A3, chart.Letter}
	paperLabels = []string{"A4", "A3", "Letter"}
)

// panel is what the Export and Print dialogs share. Its report is a snapshot,
// which later edits leave alone.
type panel struct {
	host   *host.Host
	report *report.Report
	plans  []report.Plan // that can be handed out, the baseline too

	dialog           *host.Dialog
	handOut, paper   *choice
	changed, onEnter func()
}

func (p *panel) setUp(h *host.Host, r *report.Report, changed, onEnter func()) {
	*p = panel{host: h, report: r, plans: r.WithBaseline(), dialog: h.NewDialog(), changed: changed, onEnter: onEnter}
	p.dialog.Topic = "exports.md"
	var labels []string
	for _, plan := range p.plans {
		// A Select knows its options by their text.
		label := display.Unused(p.describe(plan), func(label string) bool { return slices.Contains(labels, label) })
		labels = append(labels, label)
	}
	p.handOut = p.newChoice(labels, p.proposed())
	size := chart.PageSize(paperKey.Get(h.Prefs, ""))
	if size == "" {
		size = export.RegionalPageSize()
	}
	p.paper = p.newChoice(paperLabels, max(0, slices.Index(pageSizes, size)))
}

func (p *panel) chosen() report.Plan { return p.plans[p.handOut.SelectedIndex()] }

func (p *panel) pageSize() chart.PageSize { return pageSizes[p.paper.SelectedIndex()] }

func (p *panel) rememberPaper() { paperKey.Set(p.host.Prefs, string(p.pageSize())) }

// proposed is the plan marked to hand out, or else the one on screen, or the best.
func (p *panel) proposed() int {
	plan := p.report.HandOut()
	selected, ok := p.host.Session.Selected()
	if ok && selected.Index >= 0 && selected.Draft == nil && !plan.HandOut {
		plan = selected
	}
	return max(0, slices.IndexFunc(p.plans, func(q report.Plan) bool { return q.Index == plan.Index }))
}

func (p *panel) describe(plan report.Plan) string {
	in, s := p.report.Instance, plan.Schedule
	text := fmt.Sprintf("%s: finish %s", shorten(plan.Name, 24), display.End(in, s.Makespan))
	switch {
	case in.Objective() == engine.Flowtime:
		text = fmt.Sprintf("%s, flow time %s", text, display.FlowTime.Value(s))
	case in.Objective() == engine.LeastChangeover:
		text = fmt.Sprintf("%s, changeovers %s", text, display.Changeovers.Value(s))
	case in.HasDueDates():
		text = fmt.Sprintf("%s, %d late", text, s.LateJobs)
	}
	beaten := slices.ContainsFunc(p.plans, func(q report.Plan) bool { return q.Schedule.Better(s) })
	if len(p.plans) > 1 && !beaten {
		return fmt.Sprintf("%s (best)", text)
	}
	return text
}

func shorten(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
}
