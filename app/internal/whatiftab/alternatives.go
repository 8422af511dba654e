package whatiftab

import (
	"context"
	"fmt"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/engine/search"
	"flowshop/io/chart"
	"flowshop/io/report"
	"flowshop/widgets/figureview"
)

const (
	mostAlternatives = 6
	// usualTime is for the whole search, unless the planner has set a time limit.
	usualTime = 6 * time.Second
)

// alternatives is "Show alternatives".
type alternatives struct {
	*question
	names  []string // of the plans in the document
	chart  chart.Alternatives
	plot   *plot
	opened func()
}

// plot is a figure that can be clicked.
type plot struct {
	widget.BaseWidget
	view     *figureview.View
	onTapped func(at fyne.Position)
}

func (p *plot) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(p.view) }
func (p *plot) Tapped(e *fyne.PointEvent)           { p.onTapped(e.Position) }

func newAlternatives(h *host.Host, opened func()) *alternatives {
	a := &alternatives{opened: opened}
	a.plot = &plot{view: figureview.New(), onTapped: a.onTapped}
	a.plot.ExtendBaseWidget(a.plot)
	a.plot.Hide()
	const about = "Finds a few plans that trade lateness, finish and changeover against each other, " +
		"so that none of them is better than another in every way."
	a.question = newQuestion(h, "Show alternatives", about, a.plot, a.start, a.plot.Hide)
	return a
}

func (a *alternatives) start() {
	s := a.host.Session
	data, in, run := s.Draft(), s.Instance(), s.Limits()
	if run.Time == 0 && run.Iterations == 0 {
		run.Time = usualTime
	}
	if from, ok := s.Selected(); ok && from.Index >= 0 {
		run = session.StartingFrom(run, from.Schedule)
	}
	a.search("Searching for alternatives…", func(ctx context.Context, progress func(float64)) func() {
		go countDown(ctx, run.Time, progress)
		results := search.Alternatives(ctx, in, mostAlternatives, run)
		return func() { a.show(s.AddAlternatives(data, results), results) }
	})
}

// countDown reports the share of a time limit that has passed, until ctx ends.
func countDown(ctx context.Context, limit time.Duration, progress func(float64)) {
	ticker, began := time.NewTicker(200*time.Millisecond), time.Now()
	defer ticker.Stop()
	for limit > 0 {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
			progress(min(time.Since(began).Seconds()/limit.Seconds(), 1))
		}
	}
}

func (a *alternatives) show(names []string, results []engine.Result) {
	a.names, a.chart.Plans = names, nil
	for _, r := range results {
		a.chart.Plans = append(a.chart.Plans, r.Schedule)
	}
	host.ShowIf(len(results) > 1, a.plot)
	a.showChosen()
	switch len(results) {
	case 0:
		a.say(a.about)
	case 1:
		a.say(fmt.Sprintf("There is nothing to trade: no plan was found that beats %s on lateness, finish or changeover.",
			names[0]))
	default:
		a.say("Click a point to open its plan. They are in the table of plans too.")
	}
}

// showChosen rings the plan that is selected.
func (a *alternatives) showChosen() {
	if a.plot.Visible() {
		selected, _ := a.host.Session.Selected()
		a.chart.Chosen = slices.Index(a.names, selected.Name)
		a.plot.view.SetFigure(a.chart.Figure())
	}
}

func (a *alternatives) onTapped(at fyne.Position) {
	size := a.plot.Size()
	if k := a.chart.At(float64(size.Width), float64(size.Height), float64(at.X), float64(at.Y)); k >= 0 {
		a.open(k)
	}
}

// open selects an alternative. One that a solve has replaced meanwhile comes
// back as the planner's own.
func (a *alternatives) open(k int) {
	s, wanted := a.host.Session, a.chart.Plans[k]
	plans := s.Report().Plans
	at := slices.IndexFunc(plans, func(p report.Plan) bool {
		return p.Name == a.names[k] && slices.EqualFunc(p.Schedule.Lists, wanted.Lists, slices.Equal)
	})
	if at >= 0 {
		s.Select(plans[at].Index)
	} else {
		s.Select(-1)
		a.host.Fail("Cannot open the plan", s.Adjust("Open alternative", wanted))
	}
	a.opened()
}
