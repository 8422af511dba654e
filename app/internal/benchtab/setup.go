package benchtab

import (
	"context"
	"errors"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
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

// setup is the side panel that describes an experiment.
type setup struct {
	host                         *host.Host
	paper, shop, goal, reference *widget.Select
	instances                    *instances
	methods                      *methodList
	repeats, factor, seed        *field
	bestFile                     string
	bestLabel                    *widget.Label
	content, limits              fyne.CanvasObject
}

func newSetup(h *host.Host) *setup {
	s := &setup{
		host: h, instances: newInstances(h), methods: newMethodList(),
		shop:      newSelect("With buffers (permutation)", "Blocking", "No-wait"),
		goal:      newSelect("Makespan", "Flow time", "Tardiness"),
		reference: newSelect("Best known today", "Best known in 2005", "Best known in 1993", "Values from a CSV file…"),
		repeats:   newField("Repeats", engine.Integer, "1", 1, 1000),
		factor:    newField("Time factor", engine.Number, "", 0.001, 1e6),
		seed:      newField("Seed", engine.Integer, "1", 0, 1e15),
		bestLabel: &widget.Label{Truncation: fyne.TextTruncateEllipsis},
	}
	s.factor.optional, s.factor.PlaceHolder = true, "none"
	s.reference.OnChanged = func(string) { s.onReference() }
	s.bestLabel.Hide()
	s.paper = &widget.Select{PlaceHolder: "Reproduce a paper's table…", OnChanged: func(string) { s.apply(presets[s.paper.SelectedIndex()]) }}
	for _, p := range presets {
		s.paper.Options = append(s.paper.Options, p.name)
	}
	const scrollBar = 8
	s.content = container.New(layout.NewCustomPaddedLayout(theme.Padding(), 0, 0, scrollBar), container.NewVBox(
		s.paper,
		container.New(layout.NewFormLayout(),
			widget.NewLabel("Instances"), s.instances.content, widget.NewLabel("Shop"), s.shop, widget.NewLabel("Goal"), s.goal,
			widget.NewLabel("Gap to"), container.NewVBox(s.reference, s.bestLabel)),
		s.methods.content,
	))
	s.limits = container.NewVBox(fieldRow(s.repeats, s.factor, s.seed), &widget.Label{
		Text: "A time factor T gives a run jobs x machines / 2 x T ms.", SizeName: theme.SizeNameCaptionText,
	})
	return s
}

func newSelect(options ...string) *widget.Select {
	return &widget.Select{Options: options, Selected: options[0]}
}

// onReference goes back to today's values until a file has been chosen.
func (s *setup) onReference() {
	s.bestFile = ""
	s.bestLabel.Hide()
	if s.reference.SelectedIndex() < len(lists) {
		return
	}
	s.reference.SetSelectedIndex(0)
	options := filedialog.Options{Title: "Best known values: a CSV with the columns name and best", Extensions: []string{".csv"}}
	filedialog.Open(s.host.Window, options, func(path string) {
		s.bestFile, s.reference.Selected = path, s.reference.Options[len(lists)]
		s.reference.Refresh()
		s.bestLabel.SetText(filepath.Base(path))
		s.bestLabel.Show()
	})
}

func (s *setup) apply(p preset) {
	s.instances.choose(p.set)
	s.shop.SetSelectedIndex(slices.Index(shops, p.shop))
	s.goal.SetSelectedIndex(0)
	s.reference.SetSelectedIndex(slices.Index(lists, p.list))
	s.methods.choose(p.methods, p.values)
	s.repeats.SetText("1")
	s.factor.SetText("")
}

// request is a design whose files have not been read yet.
type request struct {
	design   experiment.Design
	loader   experiment.Loader
	inputs   []string
	bestFile string
}

func (s *setup) request() (request, error) {
	inputs, errInputs := s.instances.inputs()
	contenders, errMethods := s.methods.contenders()
	r := request{
		inputs: inputs, bestFile: s.bestFile,
		loader: experiment.Loader{Shop: shops[s.shop.SelectedIndex()], Objective: goals[s.goal.SelectedIndex()]},
		design: experiment.Design{Methods: contenders, Repeats: int(s.repeats.value()), TimeFactor: s.factor.value(), Seed: int64(s.seed.value())},
	}
	if s.bestFile == "" {
		r.design.List = lists[s.reference.SelectedIndex()]
	}
	return r, errors.Join(errInputs, errMethods, s.repeats.check(), s.factor.check(), s.seed.check())
}

func (r *request) load(ctx context.Context) (notices []string, err error) {
	if r.bestFile != "" {
		if r.design.Best, err = experiment.LoadBest(r.bestFile); err != nil {
			return nil, err
		}
	}
	for _, input := range r.inputs {
		if err := r.loader.Add(ctx, input); err != nil {
			return nil, err
		}
	}
	r.design.Instances = r.loader.Instances
	return append(r.loader.Notices, r.design.Doubts()...), nil
}
