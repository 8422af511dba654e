package benchtab

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/front/experiment"
	"flowshop/io/chart"
	"flowshop/widgets/figureview"
)

// outcome is an experiment made ready, in the background, to be shown.
type outcome struct {
	*experiment.Summary
	ranking, sizes, runs experiment.Table
	papers               []experiment.Table
	figures              []chart.Figure // as experiment.Charts
	instances            map[string]*engine.Instance
	notices              []string
}

func newOutcome(s *experiment.Summary, instances []*engine.Instance, notices []string) *outcome {
	names := namesIn(s)
	o := &outcome{
		Summary: s, instances: map[string]*engine.Instance{}, notices: notices,
		ranking: names.table(s.Ranking()), sizes: names.table(s.BySize()), runs: names.table(s.RunTable()),
	}
	for _, t := range s.PaperTables() {
		o.papers = append(o.papers, names.table(t))
	}
	for _, c := range experiment.Charts {
		o.figures = append(o.figures, c.Figure(names.summary(s)))
	}
	for _, in := range instances {
		o.instances[in.Name()] = in
	}
	return o
}

const (
	setupPage   = "Set up"
	rankingPage = "Ranking"
	papersPage  = "Papers"
	runsPage    = "Runs"
)

type page struct {
	name    string
	content fyne.CanvasObject
	refresh func(*outcome)    // nil for the set-up, which needs no results
	chart   *experiment.Chart // if it is one
	table   *table            // or if it has one
}

// views shows the set-up and the results, one page at a time.
type views struct {
	onTurned func()

	outcome                *outcome
	running                bool
	bar                    *pageBar
	pages                  []page
	caption, notice, empty *widget.Label
	more                   *host.Button
	heading, notices, body *fyne.Container
	ranking                *table
	papers                 *paperView
	runs                   *runList
	content                *fyne.Container
}

func newViews(h *host.Host, setup fyne.CanvasObject) *views {
	v := &views{
		onTurned: func() {}, bar: newPageBar(), body: container.NewStack(),
		ranking: newTable(), papers: newPaperView(), runs: newRunList(),
		caption: &widget.Label{Wrapping: fyne.TextWrapWord},
		notice:  &widget.Label{Truncation: fyne.TextTruncateEllipsis, Importance: widget.WarningImportance},
		empty:   &widget.Label{Alignment: fyne.TextAlignCenter, Wrapping: fyne.TextWrapWord},
	}
	v.more = host.NewButton("", func() {
		h.Ask("Notices", strings.Join(v.outcome.notices, "\n\n"), host.Answer{Label: "OK"})
	})
	v.notices = container.NewBorder(nil, nil, nil, v.more, v.notice)
	v.heading = container.New(layout.NewCustomPaddedVBoxLayout(-6), v.caption, v.notices)

	sizes := newTable()
	sizes.style = leastInBold
	v.pages = []page{
		{name: setupPage, content: setup},
		{name: rankingPage, content: v.rankingContent(h), refresh: v.showRanking, table: v.ranking},
		{name: "Gap table", content: sizes, refresh: func(o *outcome) { sizes.show(o.sizes) }, table: sizes},
	}
	figure := figureview.New()
	for k, c := range experiment.Charts {
		v.pages = append(v.pages, page{c.Name, figure, func(o *outcome) { figure.SetFigure(o.figures[k]) }, &c, nil})
	}
	v.pages = append(v.pages,
		page{papersPage, v.papers.content, v.papers.show, nil, v.papers.table},
		page{runsPage, v.runs.content, v.runs.show, nil, v.runs.table})
	for _, p := range v.pages {
		v.bar.add(p.name)
	}
	v.bar.tabs.OnSelected = func(*container.TabItem) { v.refresh() }
	v.content = topDown(v.bar, topDown(v.heading, v.body))
	v.refresh()
	return v
}

// topDown lets the body fill the room under the top, and the Tab key reach it last.
func topDown(top, body fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewBorderLayout(top, nil, nil, nil), top, body)
}

// rankingContent is the table, over what the chosen method does and the way to its runs.
func (v *views) rankingContent(h *host.Host) fyne.CanvasObject {
	about := &widget.Label{Wrapping: fyne.TextWrapWord}
	var label string
	open := host.NewButton("Show its Gantt chart", func() {
		v.turnTo(runsPage)
		v.runs.openFirst(label)
		h.Window.Canvas().Focus(v.runs.table.rows)
	})
	v.ranking.onChosen = func(row int) {
		about.Text = "Choose a row to read what the method does. Click a heading to sort."
		if row >= 0 {
			label = v.outcome.Ranked()[row].Label
			if read, err := experiment.Contenders(strings.Fields(label)[0]); err == nil {
				about.Text = describe(read[0].Method)
			}
		}
		about.Refresh()
		host.Enable(row >= 0, open)
	}
	below := container.NewBorder(nil, nil, nil, container.NewCenter(open), about)
	return container.NewBorder(nil, below, nil, nil, v.ranking)
}

// showRanking keeps the chosen method, whose row moves as runs end.
func (v *views) showRanking(o *outcome) {
	t := v.ranking
	if t.chosen >= 0 {
		was := t.source.Rows[t.chosen][0].Text
		t.chosen = slices.IndexFunc(o.ranking.Rows, func(row []experiment.Cell) bool { return row[0].Text == was })
	}
	t.show(o.ranking)
	t.onChosen(t.chosen)
}

func (v *views) page() page { return v.pages[v.bar.tabs.SelectedIndex()] }

func (v *views) turnTo(name string) {
	v.bar.tabs.SelectIndex(slices.IndexFunc(v.pages, func(p page) bool { return p.name == name }))
}

func (v *views) hasRuns() bool { return v.outcome != nil && len(v.outcome.Runs) > 0 }

func (v *views) show(o *outcome) {
	v.outcome = o
	if v.page().refresh != nil {
		v.refresh()
	}
}

func (v *views) refresh() {
	p := v.page()
	shown := p.content
	switch {
	case p.refresh == nil:
	case v.hasRuns():
		p.refresh(v.outcome)
		v.showHeading(p)
	case v.running:
		shown = v.say("The results appear here as the runs end.")
	default:
		shown = v.say("There are no results yet. Choose instances and methods under Set up, and press Run.")
	}
	v.heading.Hidden = p.refresh == nil || !v.hasRuns()
	v.body.Objects = []fyne.CanvasObject{shown}
	v.content.Refresh()
	v.onTurned()
}

func (v *views) say(text string) fyne.CanvasObject {
	v.empty.Text = "\n" + text
	return v.empty
}

func (v *views) showHeading(p page) {
	o := v.outcome
	// Charts and the papers' tables have captions of their own.
	v.caption.Text, v.caption.Hidden = o.Caption(), p.chart != nil || p.name == papersPage
	v.notices.Hidden = len(o.notices) == 0
	if !v.notices.Hidden {
		v.notice.Text, v.more.Text = o.notices[0], fmt.Sprintf("Notices (%d)…", len(o.notices))
	}
}
