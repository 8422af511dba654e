// Package session is the open document: its edits and their undo, its plans
// and the running solvers. It knows no widgets. Every method must be called
// on the UI goroutine, and so is every listener.
package session

import (
	"errors"
	"maps"
	"slices"

	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

// Change is a set of things that listeners can ask to hear about.
type Change uint

// The changes. One event may carry several.
const (
	Opened    Change = 1 << iota // another document; all other changes come with it
	Data                         // the draft, and with it the instance and faults
	Plans                        // the report; it comes with every change of Data
	Selection                    // the selected plan; it comes with every change of Plans
	Setup                        // the solver settings
	Solving                      // the state of the run
	Stored                       // whether there is unsaved work
)

type listener struct {
	to Change
	on func()
}

// Session holds one document.
type Session struct {
	post      func(func())
	listeners []listener

	draft    draft.Draft // never changed in place, so undo and background saves can share it
	settings project.Settings
	plans    []entry
	lastID   int
	selected int // a plan's id; 0 for the baseline

	instance *engine.Instance
	faults   draft.Faults
	report   *report.Report

	undo, redo      []step
	revision, saved int
	run             run
}

// New returns an empty session. post must run its argument on the UI goroutine.
func New(post func(func())) *Session {
	s := &Session{post: post}
	s.build()
	return s
}

// Subscribe calls on after each event that has one of the given changes.
func (s *Session) Subscribe(to Change, on func()) {
	s.listeners = append(s.listeners, listener{to, on})
}

func (s *Session) announce(c Change) {
	if c&Data != 0 {
		c |= Plans
	}
	if c&Plans != 0 {
		c |= Selection
		s.report = nil
	}
	for _, l := range s.listeners {
		if l.to&c != 0 {
			l.on()
		}
	}
}

// changed announces a change that saving would keep.
func (s *Session) changed(c Change) {
	s.revision++
	s.announce(c | Stored)
}

// Open replaces the document, abandoning any run. unsaved says that doc exists
// nowhere else. A document without methods takes over the present settings.
func (s *Session) Open(doc project.Document, unsaved bool) {
	s.abandonRun()
	s.draft, s.plans, s.undo, s.redo = doc.Draft, nil, nil, nil
	if len(doc.Settings.Methods) > 0 {
		s.settings = doc.Settings
	}
	s.build()
	for _, p := range doc.Plans {
		s.plans = append(s.plans, s.restore(p))
	}
	s.report = nil
	s.selectHandOut()
	s.revision++
	if !unsaved {
		s.saved = s.revision
	}
	s.announce(^Change(0))
}

func (s *Session) build() {
	in, err := s.draft.Build()
	s.instance = in
	s.faults, _ = errors.AsType[draft.Faults](err)
}

// Draft returns the problem as typed. Change it only through Edit.
func (s *Session) Draft() draft.Draft { return s.draft }

// Instance returns the problem, or nil while the draft has faults.
func (s *Session) Instance() *engine.Instance { return s.instance }

// Faults returns what is wrong with the draft.
func (s *Session) Faults() draft.Faults { return s.faults }

// Settings returns a copy of the solver settings.
func (s *Session) Settings() project.Settings {
	settings := s.settings
	settings.Methods = slices.Clone(settings.Methods)
	settings.Values = map[string]engine.Values{}
	for id, values := range s.settings.Values {
		settings.Values[id] = maps.Clone(values)
	}
	return settings
}

// Configure changes the solver settings. That alone is no unsaved work.
func (s *Session) Configure(change func(*project.Settings)) {
	settings := s.Settings()
	change(&settings)
	s.settings = settings
	s.announce(Setup)
}

// Document returns a snapshot that other goroutines may read.
func (s *Session) Document() project.Document {
	doc := project.Document{Draft: s.draft, Settings: s.settings}
	for _, e := range s.plans {
		doc.Plans = append(doc.Plans, s.current(e))
	}
	return doc
}

// Report returns the plans that fit the present data, or nil while the draft
// has faults. It is a snapshot that other goroutines may read.
func (s *Session) Report() *report.Report {
	if s.report == nil && s.instance != nil {
		s.report = report.New(s.Document(), s.instance)
	}
	return s.report
}

// Revision grows with every change that saving would keep.
func (s *Session) Revision() int { return s.revision }

// Unsaved reports whether closing now would lose work.
func (s *Session) Unsaved() bool { return s.revision != s.saved }

// MarkSaved records that the document as of revision is on disk.
func (s *Session) MarkSaved(revision int) {
	s.saved = max(s.saved, revision)
	s.announce(Stored)
}
