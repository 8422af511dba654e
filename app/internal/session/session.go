// Package session is the open document: its edits and their undo, its plans
// and the running solvers. It knows no widgets. Every method must be called
// on the UI goroutine, and so is every listener.
package session

import (
	"cmp"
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

	draft    *draft.Draft // never changed in place, so undo, plans and background saves can share it
	settings project.Settings
	source   *project.Source
	title    string // of a draft that has no name
	plans    []entry
	lastID   int
	selected int // a plan's id; 0 for the baseline

	instance *engine.Instance
	faults   draft.Faults
	listed   *engine.Schedule // the baseline, as last timed
	report   *report.Report

	undo, redo      []step
	revision, saved int
	run             run
}

// New returns an empty session. post must run its argument on the UI goroutine.
func New(post func(func())) *Session {
	s := &Session{post: post, draft: &draft.Draft{}}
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

// Loaded is a document with its instance built and its plans timed.
type Loaded struct {
	doc       project.Document
	title     string
	instance  *engine.Instance
	faults    draft.Faults
	listed    *engine.Schedule
	schedules []*engine.Schedule
}

// Load does the slow part of opening a document, on any goroutine. title
// stands in for the draft's name while that is empty.
func Load(doc project.Document, title string) Loaded {
	l := Loaded{doc: doc, title: title}
	l.instance, l.faults = build(doc.Draft, title)
	l.doc.Review(l.instance)
	l.schedules = report.Schedules(l.doc, l.instance)
	if l.instance != nil {
		l.listed, _ = engine.Timetable(l.instance, l.instance.Listed()) // the listed order is always whole
	}
	return l
}

// Open is Load and Adopt in one, for a document that is quick to load.
func (s *Session) Open(doc project.Document, unsaved bool) { s.Adopt(Load(doc, ""), unsaved) }

// Adopt replaces the document, abandoning any run. unsaved says that it exists
// nowhere else. A document without methods takes over the present settings.
func (s *Session) Adopt(l Loaded, unsaved bool) {
	s.abandonRun()
	s.draft, s.source, s.plans, s.undo, s.redo = &l.doc.Draft, l.doc.Source, nil, nil, nil
	s.title, s.instance, s.faults, s.listed, s.report = l.title, l.instance, l.faults, l.listed, nil
	if len(l.doc.Settings.Methods) > 0 {
		s.settings = l.doc.Settings
	}
	for k, p := range l.doc.Plans {
		s.plans = append(s.plans, s.restore(p, l.schedules[k]))
	}
	s.selectHandOut()
	s.revision++
	if !unsaved {
		s.saved = s.revision
	}
	s.announce(^Change(0))
}

func (s *Session) build() { s.instance, s.faults = build(*s.draft, s.title) }

func build(d draft.Draft, title string) (*engine.Instance, draft.Faults) {
	d.Name = cmp.Or(d.Name, title)
	in, err := d.Build()
	faults, _ := errors.AsType[draft.Faults](err)
	return in, faults
}

// Title returns the plan's title: the draft's name, or else that of its file.
func (s *Session) Title() string { return cmp.Or(s.draft.Name, s.title) }

// SetFileTitle gives a plan without a name the title of the file that it was saved as.
func (s *Session) SetFileTitle(title string) {
	was := s.Title()
	s.title = title
	if s.Title() == was {
		return
	}
	s.build()
	for k := range s.plans {
		s.follow(&s.plans[k])
	}
	s.announce(Plans)
}

// Draft returns the problem as typed. Change it only through Edit.
func (s *Session) Draft() draft.Draft { return *s.draft }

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
	if s.report != nil {
		s.report = new(*s.report) // an export may be reading the old one
		s.report.Document.Settings = settings
	}
	s.announce(Setup)
}

// Source returns where the orders were last read and how, or nil.
func (s *Session) Source() *project.Source { return s.source }

// SetSource records where the orders were read. Undo leaves it alone.
func (s *Session) SetSource(source *project.Source) {
	s.source, s.report = source, nil
	s.changed(Stored)
}

// Document returns a snapshot that other goroutines may read.
func (s *Session) Document() project.Document {
	doc := project.Document{Draft: *s.draft, Settings: s.settings, Source: s.source}
	for _, e := range s.plans {
		doc.Plans = append(doc.Plans, e.saved())
	}
	return doc
}

// Report returns the plans with their figures, or nil while the draft has
// faults. It is a snapshot that other goroutines may read.
func (s *Session) Report() *report.Report {
	if s.report == nil && s.instance != nil {
		schedules := make([]*engine.Schedule, len(s.plans))
		for k, e := range s.plans {
			schedules[k] = e.schedule
		}
		doc := s.Document()
		doc.Draft.Name = s.Title()
		s.report = report.Assemble(doc, s.baseline(), schedules)
	}
	return s.report
}

// baseline times the listed order, unless no figure has changed since it last did.
func (s *Session) baseline() *engine.Schedule {
	if s.listed != nil && s.listed.Instance.Fingerprint() == s.instance.Fingerprint() {
		s.listed = rebound(s.listed, s.instance)
	} else {
		s.listed, _ = engine.Timetable(s.instance, s.instance.Listed())
	}
	return s.listed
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
