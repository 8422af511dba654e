package benchtab

import (
	"errors"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/filedialog"
	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/front/experiment"
)

var (
	shops = []engine.Shop{engine.Permutation, engine.Blocking, engine.NoWait}
	goals = []engine.Objective{
		engine.Makespan, engine.Flowtime, engine.Tardiness, engine.LateJobs, engine.LeastChangeover,
	}
	lists = []bench.List{bench.Today, bench.Of2005, bench.Of1993}
)

// setup is the page that describes an experiment.
type setup struct {
	host                         *host.Host
	paper, shop, goal, reference *host.Select
	instances                    *instances
	methods                      *methodList
	repeats, factor, seed        *field
	bestFile                     string
	bestLabel, about             *widget.Label
	content                      fyne.CanvasObject
}

// newSetup returns the page as it was at the last run. Enter in a field calls run.
func newSetup(h *host.Host, run func()) *setup {
	s := &setup{
		host: h, instances: newInstances(h), methods: newMethodList(),
		paper:     newSelect("None: my own choice"),
		shop:      newSelect("Permutation (buffers)", "Blocking", "No-wait"),
		goal:      newSelect("Makespan", "Flow time", "Tardiness", "Late jobs", "Changeover"),
		reference: newSelect("Best known today", "Best known in 2005", "Best known in 1993", "Values from a CSV file…"),
		repeats:   newField("Repeats", engine.Integer, "1", 1, 1000),
		factor:    newField("Time factor", engine.Number, "", 0.001, 1e6),
		seed:      newField("Seed", engine.Integer, "1", 0, 1e15),
		bestLabel: &widget.Label{Truncation: fyne.TextTruncateEllipsis}, about: note(""),
	}
	s.factor.optional, s.factor.PlaceHolder = true, "none"
	for _, p := range experiment.Papers {
		s.paper.Options = append(s.paper.Options, p.Name)
	}
	for _, entry := range s.entries() {
		entry.OnSubmitted = func(string) { run() }
	}
	s.recall()
	s.instances.onChosen = s.onInstances
	s.paper.OnChanged, s.reference.OnChanged = func(string) { s.onPaper() }, func(string) { s.onReference() }
	s.methods.onTicked = func() { s.showPaper(0) }
	s.shop.OnChanged = func(string) { s.showPaper(0) }
	s.goal.OnChanged = s.shop.OnChanged

	what := container.NewVBox(
		host.Heading("Reproduce a paper's table"), s.paper, s.about,
		host.Heading("Instances"), s.instances.content,
		container.New(layout.NewFormLayout(), widget.NewLabel("Shop"), s.shop, widget.NewLabel("Goal"), s.goal,
			widget.NewLabel("Gap to"), container.NewVBox(s.reference, s.bestLabel)),
	)
	how := container.NewVBox(
		host.Heading("Runs"), fieldRow(s.repeats, s.factor, s.seed),
		note("A time factor T limits a run to jobs x machines / 2 x T ms. With none, each method takes its own time."),
		s.methods.parameters,
	)
	page := container.New(columns{}, what, s.methods.ticks, how, widget.NewSeparator(), widget.NewSeparator())
	scroll := container.NewScroll(page)
	s.content, s.methods.grid.onMoved = scroll, func(cursor fyne.CanvasObject) { reveal(scroll, cursor) }
	return s
}

// columns lays out three columns and the two rules between them. The outer
// two share the width that the middle one leaves, within limits.
type columns struct{}

const narrowest, widest, margin = 195, 320, 5

func (columns) MinSize(parts []fyne.CanvasObject) fyne.Size {
	size := parts[1].MinSize()
	height := max(parts[0].MinSize().Height, size.Height, parts[2].MinSize().Height)
	return fyne.NewSize(size.Width+2*narrowest+6*margin, height)
}

func (columns) Layout(parts []fyne.CanvasObject, size fyne.Size) {
	middle := parts[1].MinSize().Width
	side, left := min((size.Width-middle-6*margin)/2, widest), float32(0)
	for k, width := range []float32{side, middle, side} {
		parts[k].Move(fyne.NewPos(left+margin, 0))
		parts[k].Resize(fyne.NewSize(width, size.Height))
		left += width + 2*margin
		if k < 2 {
			parts[3+k].Move(fyne.NewPos(left, 0))
			parts[3+k].Resize(fyne.NewSize(1, size.Height))
		}
	}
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
	} else {
		s.reference.SetSelectedIndex(0)
	}
	s.showPaper(index)
}

// showPaper names the paper that the choices follow, or with 0 none, and leaves them as they are.
func (s *setup) showPaper(index int) {
	s.paper.Selected = s.paper.Options[index]
	s.paper.Refresh()
	if index > 0 {
		s.about.SetText(experiment.Papers[index-1].About)
	}
	host.ShowIf(index > 0, s.about)
}

// onInstances keeps the paper for any of Taillard's instances: its table then has the sizes that were run.
func (s *setup) onInstances(kind string) {
	if kind == generated || kind == fromFiles || kind == openPlan {
		s.showPaper(0)
	}
	if kind == openPlan {
		s.followPlan()
	}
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
		options := filedialog.Options{
			Title: "Best known values: a CSV with the columns name and best", Extensions: []string{".csv"},
		}
		filedialog.Open(s.host, options, s.showBestFile)
	}
}

func (s *setup) showBestFile(path string) {
	s.bestFile = path
	if path != "" {
		s.reference.Selected = s.reference.Options[len(lists)]
		s.reference.Refresh()
		s.bestLabel.SetText(filepath.Base(path))
	}
	host.ShowIf(path != "", s.bestLabel)
}

func (s *setup) request() (request, error) {
	contenders, errMethods := s.methods.contenders()
	r := request{
		bestFile: s.bestFile,
		loader:   experiment.Loader{Shop: shops[s.shop.SelectedIndex()], Objective: goals[s.goal.SelectedIndex()]},
		design: experiment.Design{
			Methods: contenders, Repeats: int(s.repeats.value()), TimeFactor: s.factor.value(), Seed: int64(s.seed.value()),
		},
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
