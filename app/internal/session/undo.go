package session

import (
	"reflect"
	"slices"

	"flowshop/io/draft"
)

// step is a change that can be applied. It names single plans and not the
// whole list, so that undo leaves alone the results that arrived since.
type step struct {
	name  string
	draft *draft.Draft
	plans []planChange
}

type planChange struct {
	id, at int
	to     *entry // nil removes the plan
}

// undoJobRows bounds the memory of the history: 10,000 steps of 100 jobs, 200 of 5,000.
const undoJobRows = 1_000_000

// Edit applies change to a copy of the draft as one step of undo. The name
// completes "Undo ...", as in "Paste". An edit that changes nothing is dropped.
func (s *Session) Edit(name string, change func(*draft.Draft)) {
	next := s.edited(change)
	if !reflect.DeepEqual(next, s.draft) {
		s.do(step{name: name, draft: next})
	}
}

// edited returns a changed copy of the draft. It shares the rows of times that
// are as before, which keeps the history small.
func (s *Session) edited(change func(*draft.Draft)) *draft.Draft {
	next := s.draft.Clone()
	change(&next)
	for j := range min(len(next.Jobs), len(s.draft.Jobs)) {
		if slices.Equal(next.Jobs[j].Times, s.draft.Jobs[j].Times) {
			next.Jobs[j].Times = s.draft.Jobs[j].Times
		}
	}
	return &next
}

func (s *Session) do(st step) {
	if excess := len(s.undo) - undoJobRows/max(len(s.draft.Jobs), 100); excess > 0 {
		s.undo = slices.Delete(s.undo, 0, excess)
	}
	s.redo = nil
	s.apply(st, &s.undo)
}

// apply makes the change and pushes its inverse.
func (s *Session) apply(st step, onto *[]step) {
	back, c := step{name: st.name}, Plans
	for _, change := range st.plans {
		back.plans = slices.Insert(back.plans, 0, s.changePlan(change))
	}
	if st.draft != nil {
		back.draft, c = s.draft, Data
		s.replaceDraft(st)
	}
	for k := range s.plans {
		s.follow(&s.plans[k])
	}
	*onto = append(*onto, back)
	s.changed(c)
}

// changePlan makes the change and returns its inverse.
func (s *Session) changePlan(change planChange) planChange {
	inverse := planChange{id: change.id, at: min(change.at, len(s.plans))}
	if k := s.find(change.id); k >= 0 {
		inverse.at, inverse.to = k, new(s.plans[k])
		s.plans = slices.Delete(s.plans, k, k+1)
	}
	if change.to != nil {
		s.plans = slices.Insert(s.plans, inverse.at, *change.to)
		s.selected = change.id
	}
	return inverse
}

// replaceDraft takes the step's draft, and carries its renames into the plans.
// Those that the step itself brings have the new names already.
func (s *Session) replaceDraft(st step) {
	names := findRenames(s.draft, st.draft)
	for k, e := range s.plans {
		if !e.OutOfDate {
			s.plans[k].fitted = s.revision
		}
		if !slices.ContainsFunc(st.plans, func(c planChange) bool { return c.id == e.id }) {
			s.plans[k].Plan = names.apply(e.Plan)
		}
	}
	s.draft = st.draft
	s.build()
}

// Undo takes back the last step, if there is one.
func (s *Session) Undo() { s.pop(&s.undo, &s.redo) }

// Redo repeats the last step that was undone, if there is one.
func (s *Session) Redo() { s.pop(&s.redo, &s.undo) }

func (s *Session) pop(from, onto *[]step) {
	if k := len(*from) - 1; k >= 0 {
		st := (*from)[k]
		*from = slices.Delete(*from, k, k+1)
		s.apply(st, onto)
	}
}

// History names the steps that Undo and Redo would take; empty if none.
func (s *Session) History() (undo, redo string) {
	if len(s.undo) > 0 {
		undo = s.undo[len(s.undo)-1].name
	}
	if len(s.redo) > 0 {
		redo = s.redo[len(s.redo)-1].name
	}
	return undo, redo
}
