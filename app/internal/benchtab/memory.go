package benchtab

import (
	"cmp"
	"context"
	"encoding/json"
	"io"
	"log"
	"os"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/prefs"
	"flowshop/internal/front/experiment"
	"flowshop/internal/storage/atomicfile"
)

// memory is the set-up of the last run: a stopped experiment resumes only if
// it is set up the same way again.
type memory struct {
	Controls        map[string]string // the entries; earlier releases kept the choices here, by their labels
	Choices         map[string]int
	Paper, BestFile string
	Methods, Paths  []string
}

const memoryKey prefs.Key[memory] = "benchmark"

func (s *setup) entries() map[string]*widget.Entry {
	in := s.instances
	return map[string]*widget.Entry{
		"numbers": in.numbers, "jobs": &in.jobs.Entry, "machines": &in.machines.Entry, "count": &in.count.Entry,
		"repeats": &s.repeats.Entry, "factor": &s.factor.Entry, "seed": &s.seed.Entry,
	}
}

func (s *setup) selects() map[string]*host.Select {
	return map[string]*host.Select{"instances": s.instances.kind, "shop": s.shop, "goal": s.goal, "reference": s.reference}
}

func (s *setup) remember() {
	m := memory{
		Controls: map[string]string{}, Choices: map[string]int{},
		Paper: s.paper.Selected, BestFile: s.bestFile, Methods: s.methods.words(), Paths: s.instances.paths,
	}
	for name, entry := range s.entries() {
		m.Controls[name] = entry.Text
	}
	for name, choice := range s.selects() {
		m.Choices[name] = choice.SelectedIndex()
	}
	memoryKey.Set(s.host.Prefs, m)
}

func (s *setup) recall() {
	m := memoryKey.Get(s.host.Prefs, memory{Methods: []string{"palmer", "cds", "gupta-chauhan", "neh", "neh2"}})
	for name, entry := range s.entries() {
		entry.Text = cmp.Or(m.Controls[name], entry.Text)
	}
	for name, choice := range s.selects() {
		// Both pass over what is not on offer.
		if index, ok := m.Choices[name]; ok {
			choice.SetSelectedIndex(index)
		} else {
			choice.SetSelected(m.Controls[name])
		}
	}
	if s.instances.kind.Selected == openPlan {
		s.followPlan()
	}
	s.showPaper(max(slices.Index(s.paper.Options, m.Paper), 0))
	s.showBestFile(m.BestFile)
	s.methods.choose(m.Methods...)
	for _, path := range m.Paths {
		s.instances.add(path)
	}
}

// lastResults is where the results on show outlive the window: hours of runs
// must not depend on an export.
func (t *Tab) lastResults() string { return filepath.Join(t.journal.Folder, "last.json") }

// keep runs in the background.
func (t *Tab) keep(r *experiment.Results) {
	if t.journal.Folder == "" {
		return
	}
	err := atomicfile.Write(context.Background(), t.lastResults(), func(w io.Writer) error {
		return json.NewEncoder(w).Encode(r)
	})
	if err != nil {
		log.Printf("keeping the benchmark's results: %v", err)
	}
}

// restore shows the results of the last window, unless new ones come first.
func (t *Tab) restore() {
	r, _ := t.setup.request()
	t.host.Go(func() func() {
		data, err := os.ReadFile(t.lastResults())
		if err != nil || t.journal.Folder == "" {
			return nil
		}
		results, err := experiment.ReadResults(data)
		if err != nil {
			return nil
		}
		notices, _ := r.load(context.Background()) // only the Gantt charts need the instances, and they say if one is gone
		shown := newOutcome(experiment.Summarise(results), r.loader.Instances, notices)
		return func() {
			if t.views.outcome == nil && !t.Running() {
				t.views.papers.wanted = r.paper
				t.progress = experiment.Progress{Done: len(results.Runs) + len(results.Failures), Total: results.Total()}
				t.views.show(shown)
				t.showState()
			}
		}
	})
}
