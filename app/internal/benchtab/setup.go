package benchtab

import (
	"errors"
	"image/color"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/filedialog"
	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/experiment"
)

var (
	shops = []engine.Shop{engine.Permutation, engine.Blocking, engine.NoWait}
	goals = []engine.Objective{engine.Makespan, engine.Flowtime, engine.Tardiness}
	lists = []bench.List{bench.Today, bench.Of2005, bench.Of1993}
)

// setup is the page that describes an experiment.
type setup struct {
	host                         *host.Host
	paper, shop, goal, reference *widget.Select
	instances                    *instances
	methods                      *methodList
	repeats, factor, seed        *field
	bestFile                     string
	bestLabel, caveat            *widget.Label
	content                      fyne.CanvasObject
}

// newSetup returns the page as it was at the last run. Enter in a field calls run.
func newSetup(h *host.Host, run func()) *setup {
	s := &setup{
		host: h, instances: newInstances(h), methods: newMethodList(),
		paper:     newSelect("None: my own choice"),
		shop:      newSelect("With buffers (permutation)", "Blocking", "No-wait"),
		goal:      newSelect("Makespan", "Flow time", "Tardiness"),
		reference: newSelect("Best known today", "Best known in 2005", "Best known in 1993", "Values from a CSV file…"),
		repeats:   newField("Repeats", engine.Integer, "1", 1, 1000),
		factor:    newField("Time factor", engine.Number, "", 0.001, 1e6),
		seed:      newField("Seed", engine.Integer, "1", 0, 1e15),
		bestLabel: &widget.Label{Truncation: fyne.TextTruncateEllipsis}, caveat: note(""),
	}
	s.factor.optional, s.factor.PlaceHolder = true, "none"
	for _, p := range experiment.Papers {
		s.paper.Options = append(s.paper.Options, p.Name)
	}
	for _, entry := range s.entries() {
		entry.OnSubmitted = func(string) { run() }
	}
	s.instances.onOpenPlan = s.followPlan
	s.recall()
	s.paper.OnChanged, s.reference.OnChanged = func(string) { s.onPaper() }, func(string) { s.onReference() }
	s.methods.onTicked = func() { s.showPaper(0) }
	s.shop.OnChanged = func(string) { s.showPaper(0) }
	s.goal.OnChanged = s.shop.OnChanged

	what := container.NewVBox(
		bold("Reproduce a paper's table"), s.paper, s.caveat,
		bold("Instances"), s.instances.content,
		container.New(layout.NewFormLayout(), widget.NewLabel("Shop"), s.shop, widget.NewLabel("Goal"), s.goal,
			widget.NewLabel("Gap to"), container.NewVBox(s.reference, s.bestLabel)),
	)
	how := container.NewVBox(
		bold("Runs"), fieldRow(s.repeats, s.factor, s.seed),
		note("A time factor T limits a run to jobs x machines / 2 x T ms. With none, each method takes its own time."),
		s.methods.parameters,
	)
	s.content = container.NewScroll(container.NewHBox(
		atLeast(250, what), widget.NewSeparator(), atLeast(0, s.methods.ticks), widget.NewSeparator(), atLeast(250, how)))
	return s
}

// atLeast gives a column its width, and a margin.
func atLeast(width float32, column fyne.CanvasObject) fyne.CanvasObject {
	strut := canvas.NewRectangle(color.Transparent)
	strut.SetMinSize(fyne.NewSize(width, 0))
	return container.New(layout.NewCustomPaddedLayout(2, 0, 6, 6), strut, column)
}

func (s *setup) onPaper() {
	index := s.paper.SelectedIndex()
	if index > 0 {
		p := experiment.Papers[index-1]
		s.instances.choose(p.Inputs...)
		s.shop.SetSelectedIndex(slices.Index(shops, p.Shop))
		s.goal.SetSelectedIndex(0)
		s.reference.SetSelectedIndex(slices.Index(lists, p.List))
		s.methods.choose(p.Methods...)
		s.repeats.SetText("1")
		s.factor.SetText("")
	}
	s.showPaper(index)
}

// showPaper names the paper that the choices follow, or with 0 none, and leaves them as they are.
func (s *setup) showPaper(index int) {
	s.paper.Selected = s.paper.Options[index]
	s.paper.Refresh()
	if index > 0 {
		s.caveat.SetText(experiment.Papers[index-1].Caveat)
	}
	showIf(index > 0, s.caveat)
}

func (s *setup) followPlan() {
	if in := s.host.Session.Instance(); in != nil {
		s.shop.SetSelectedIndex(slices.Index(shops, in.Shop()))
		s.goal.SetSelectedIndex(slices.Index(goals, in.Objective()))
	}
}

// onReference goes back to today's values until a file has been chosen.
func (s *setup) onReference() {
	s.showBestFile("")
	if s.reference.SelectedIndex() == len(lists) {
		s.reference.SetSelectedIndex(0)
		options := filedialog.Options{Title: "Best known values: a CSV with the columns name and best", Extensions: []string{".csv"}}
		filedialog.Open(s.host.Window, options, s.showBestFile)
	}
}

func (s *setup) showBestFile(path string) {
	if s.bestFile = path; path != "" {
		s.reference.Selected = s.reference.Options[len(lists)]
		s.reference.Refresh()
		s.bestLabel.SetText(filepath.Base(path))
	}
	showIf(path != "", s.bestLabel)
}

func (s *setup) request() (request, error) {
	contenders, errMethods := s.methods.contenders()
	r := request{
		bestFile: s.bestFile,
		loader:   experiment.Loader{Shop: shops[s.shop.SelectedIndex()], Objective: goals[s.goal.SelectedIndex()]},
		design:   experiment.Design{Methods: contenders, Repeats: int(s.repeats.value()), TimeFactor: s.factor.value(), Seed: int64(s.seed.value())},
	}
	if k := s.reference.SelectedIndex(); k < len(lists) {
		r.design.List = lists[k]
	}
	if k := s.paper.SelectedIndex(); k > 0 && experiment.Papers[k-1].HasFigures() {
		r.paper = s.paper.Selected
	}
	errInstances := s.instances.fill(&r)
	return r, errors.Join(errInstances, errMethods, s.repeats.check(), s.factor.check(), s.seed.check())
}
