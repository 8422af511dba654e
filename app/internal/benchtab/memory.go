package benchtab

import (
	"slices"

	"fyne.io/fyne/v2/widget"
)

// The set-up of the last run is kept in the preferences: a stopped experiment
// resumes only if it is set up the same way again.
const (
	keyPrefix  = "benchmark."
	paperKey   = keyPrefix + "paper"
	methodsKey = keyPrefix + "methods"
	pathsKey   = keyPrefix + "paths"
	bestKey    = keyPrefix + "best"
)

func (s *setup) entries() map[string]*widget.Entry {
	in := s.instances
	return map[string]*widget.Entry{
		"numbers": in.numbers, "jobs": &in.jobs.Entry, "machines": &in.machines.Entry, "count": &in.count.Entry,
		"repeats": &s.repeats.Entry, "factor": &s.factor.Entry, "seed": &s.seed.Entry,
	}
}

func (s *setup) selects() map[string]*widget.Select {
	return map[string]*widget.Select{"instances": s.instances.kind, "shop": s.shop, "goal": s.goal, "reference": s.reference}
}

func (s *setup) remember() {
	prefs := s.host.App.Preferences()
	for name, entry := range s.entries() {
		prefs.SetString(keyPrefix+name, entry.Text)
	}
	for name, choice := range s.selects() {
		prefs.SetString(keyPrefix+name, choice.Selected)
	}
	prefs.SetString(paperKey, s.paper.Selected)
	prefs.SetString(bestKey, s.bestFile)
	prefs.SetStringList(methodsKey, s.methods.words())
	prefs.SetStringList(pathsKey, slices.Clone(s.instances.paths))
}

func (s *setup) recall() {
	prefs := s.host.App.Preferences()
	for name, entry := range s.entries() {
		entry.Text = prefs.StringWithFallback(keyPrefix+name, entry.Text)
	}
	for name, choice := range s.selects() {
		choice.SetSelected(prefs.String(keyPrefix + name)) // it passes over what is not on offer
	}
	if s.instances.kind.Selected == openPlan {
		s.followPlan()
	}
	s.showPaper(max(slices.Index(s.paper.Options, prefs.String(paperKey)), 0))
	s.showBestFile(prefs.String(bestKey))
	s.methods.choose(prefs.StringListWithFallback(methodsKey, []string{"palmer", "cds", "gupta-chauhan", "neh", "neh2"})...)
	for _, path := range prefs.StringList(pathsKey) {
		s.instances.add(path)
	}
}
