package benchtab

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/engine"
	"flowshop/internal/experiment"
	"flowshop/io/chart"
	"flowshop/widgets/figureview"
)

// outcome is an experiment made ready, in the background, to be shown.
type outcome struct {
	*experiment.Summary
	ranking, sizes, papers, runs experiment.Table
	figures                      []chart.Figure // as experiment.Charts
	instances                    map[string]*engine.Instance
	notices                      []string
}

func newOutcome(s *experiment.Summary, instances []*engine.Instance, notices []string) *outcome {
	o := &outcome{
		Summary: s, ranking: s.Ranking(), sizes: s.BySize(), papers: s.Papers(true), runs: s.RunTable(),
		instances: map[string]*engine.Instance{}, notices: notices,
	}
	for _, c := range experiment.Charts {
		o.figures = append(o.figures, c.Figure(s))
	}
	for _, in := range instances {
		o.instances[in.Name()] = in
	}
	return o
}

// views shows the results, one page at a time.
type views struct {
	outcome         *outcome
	caption, empty  *widget.Label
	notices         *widget.Button
	pages           *container.AppTabs
	refreshers      []func()
	ranking, papers *table
	runs            *runList
	lastChart       int
	content         fyne.CanvasObject
}

const welcome = "Compare methods on many instances.\nChoose the instances and tick the methods at the left, or pick a paper, and press Run."

func newViews(tell func(title, message string)) *views {
	v := &views{
		caption: &widget.Label{Wrapping: fyne.TextWrapWord}, pages: container.NewAppTabs(),
		empty:   &widget.Label{Text: welcome, Alignment: fyne.TextAlignCenter, Wrapping: fyne.TextWrapWord},
		ranking: newTable(), papers: newTable(), runs: newRunList(),
	}
	v.notices = &widget.Button{Importance: widget.WarningImportance, OnTapped: func() { tell("Notices", strings.Join(v.outcome.notices, "\n")) }}
	sizes := newTable()
	v.addPage("Ranking", v.ranking, func() { v.ranking.show(v.outcome.ranking) })
	v.addPage("Gap table", sizes, func() { sizes.show(v.outcome.sizes) })
	for k, c := range experiment.Charts {
		figure := figureview.New()
		v.addPage(c.Name, figure, func() {
			v.lastChart = k
			figure.SetFigure(v.outcome.figures[k])
		})
	}
	noPapers := &widget.Label{Wrapping: fyne.TextWrapWord, Text: "Published means appear here for the methods of the papers, " +
		"once all ten of Taillard's instances of a size have been run for the makespan."}
	v.addPage("Papers", container.NewBorder(noPapers, nil, nil, nil, v.papers), func() {
		noPapers.Hidden = len(v.outcome.papers.Rows) > 0
		v.papers.show(v.outcome.papers)
		v.pages.Selected().Content.Refresh()
	})
	v.addPage("Runs", v.runs.content, func() { v.runs.show(v.outcome) })
	v.pages.OnSelected = func(*container.TabItem) { v.refreshers[v.pages.SelectedIndex()]() }
	v.pages.Hide()
	v.notices.Hide()
	v.content = container.NewBorder(container.NewBorder(nil, nil, nil, container.NewVBox(v.notices), v.caption), nil, nil, nil,
		v.pages, container.NewVBox(v.empty))
	return v
}

func (v *views) addPage(name string, content fyne.CanvasObject, refresh func()) {
	v.pages.Append(container.NewTabItem(name, content))
	v.refreshers = append(v.refreshers, refresh)
}

func (v *views) show(o *outcome) {
	v.outcome = o
	v.caption.SetText(o.Caption())
	if v.notices.Hide(); len(o.notices) > 0 {
		v.notices.SetText(fmt.Sprintf("Notices (%d)", len(o.notices)))
		v.notices.Show()
	}
	v.empty.Hide()
	v.pages.Show()
	v.refreshers[v.pages.SelectedIndex()]()
}

// chart returns the one that was last on show.
func (v *views) chart() experiment.Chart { return experiment.Charts[v.lastChart] }
