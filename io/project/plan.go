package project

import (
	"cmp"
	"slices"

	"flowshop/engine"
	"flowshop/io/draft"
)

// Plan is a job order and how it came about. Its figures are not stored: the
// timetable gives them again.
type Plan struct {
	Name     string   `json:"name"`
	Method   string   `json:"method,omitempty"` // empty for the planner's own
	Order    []string `json:"order"`
	Bound    float64  `json:"lower_bound,omitempty"` // of the objective, in the unit
	Seconds  float64  `json:"seconds,omitempty"`
	Gain     float64  `json:"gain_percent,omitempty"` // on the sequence it started from
	Ignored  []string `json:"ignored,omitempty"`      // rules that the method does not know
	CutShort bool     `json:"cut_short,omitempty"`
	Kept     bool     `json:"kept,omitempty"`     // the next solve does not replace it
	HandOut  bool     `json:"hand_out,omitempty"` // the plan that exports describe
	// OutOfDate marks a plan made for other data than the document's.
	// [Document.Review] keeps it true.
	OutOfDate bool `json:"out_of_date,omitempty"`

	// Fingerprint is that of the instance which the plan was made for.
	Fingerprint string `json:"fingerprint,omitempty"`
	// Lists holds the jobs of each machine, where jobs may overtake. Order
	// alone does not give such a plan back.
	Lists map[string][]string `json:"lists,omitempty"`
	// Draft is the data that a kept plan was made for, or nil if that is the
	// document's. Plans may share one, so it must not be changed.
	Draft *draft.Draft `json:"instance,omitempty"`
}

// NewPlan records a result under a name.
func NewPlan(name string, r engine.Result) Plan {
	p := Plan{
		Name: name, Method: r.Method,
		Bound: r.Schedule.Instance.Scale().Units(r.Bound), Seconds: r.Elapsed.Seconds(), Gain: r.Gain,
		Ignored: r.Ignored.Names(), CutShort: r.CutShort,
	}
	p.Record(r.Schedule)
	return p
}

// Record makes p stand for s, by the names that the instance of s has.
func (p *Plan) Record(s *engine.Schedule) {
	in := s.Instance
	p.Order, p.Fingerprint, p.OutOfDate = in.Names(s.Sequence), in.Fingerprint(), false
	p.Lists = nil
	if in.Overtaking() {
		p.Lists = in.ListNames(s.Lists)
	}
}

// Fits reports whether the plan was made for in, which is nil while the data
// has faults. A plan with a Draft of its own was not, and one without a
// fingerprint is taken at its word.
func (p Plan) Fits(in *engine.Instance) bool {
	if in == nil || p.Draft != nil {
		return false
	}
	if p.Fingerprint != "" {
		return p.Fingerprint == in.Fingerprint()
	}
	_, err := in.Sequence(p.Order)
	return !p.OutOfDate && err == nil
}

// Schedule times the plan on in, whether or not it was made for it.
func (p Plan) Schedule(in *engine.Instance) (*engine.Schedule, error) {
	seq, err := in.Sequence(p.Order)
	if err != nil {
		return nil, err
	}
	if len(p.Lists) == 0 {
		return engine.Timetable(in, seq)
	}
	lists, err := in.WorkLists(p.Lists)
	if err != nil {
		return nil, err
	}
	return engine.TimetableLists(in, lists)
}

// Follow returns p as it stands once the document holds data, whose instance is
// in. madeFor is the data that p was made for, or nil if only p can tell.
//
// A kept plan that no longer fits takes that data with it. It is also held to
// its calendar, which changes no figure in working time but moves every date.
func (p Plan) Follow(madeFor *draft.Draft, data draft.Draft, in *engine.Instance) Plan {
	madeFor, p.Draft = cmp.Or(madeFor, p.Draft), nil
	kept := (p.Kept || p.HandOut) && madeFor != nil
	p.OutOfDate = !p.Fits(in) || kept && !sameCalendar(*madeFor, data)
	switch {
	case !p.OutOfDate:
		p.Fingerprint = in.Fingerprint()
	case kept:
		p.Draft = madeFor
	}
	return p
}

func sameCalendar(a, b draft.Draft) bool {
	return a.Start == b.Start && a.Shifts == b.Shifts && slices.Equal(a.Holidays, b.Holidays)
}

// Review marks the plans that do not fit in as out of date, and brings back
// those that fit again. A plan that fits gets the fingerprint if it had none.
// Copies of doc stay as they are.
func (doc *Document) Review(in *engine.Instance) {
	doc.Plans = slices.Clone(doc.Plans)
	for k, p := range doc.Plans {
		doc.Plans[k] = p.Follow(nil, doc.Draft, in)
	}
}

// Revise replaces the document's data by next, whose instance is in. Kept plans
// that do not fit it keep the data they were made for. Copies of doc stay as they are.
func (doc *Document) Revise(next draft.Draft, in *engine.Instance) {
	old := doc.Draft
	doc.Draft = next
	if len(doc.Plans) == 0 {
		return
	}
	before, _ := old.Build() // no plan fits data with faults
	doc.Plans = slices.Clone(doc.Plans)
	for k, p := range doc.Plans {
		var madeFor *draft.Draft
		if p.Fits(before) {
			madeFor, p.Fingerprint = &old, before.Fingerprint()
		}
		doc.Plans[k] = p.Follow(madeFor, next, in)
	}
}
