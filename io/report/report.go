// Package report times a document's plans and compares them. The window, the
// command line and every export show these same figures.
package report

import (
	"math"
	"slices"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/io/project"
)

// ListedName is the name of the baseline: the jobs in the order they were given.
const ListedName = "As listed"

// Reference says what a gap is measured against.
type Reference string

// The references, in words that fit after "gap to".
const (
	BestKnown  Reference = "best known"
	LowerBound Reference = "lower bound"
)

// Report is the plans that fit the present data.
type Report struct {
	Document  project.Document
	Instance  *engine.Instance
	Plans     []Plan      // in the document's order; none is out of date
	Listed    Plan        // the baseline, whether or not Plans has the same order
	Bound     engine.Time // the best lower bound that any run proved
	Reference Reference
	Target    engine.Time // the value of the reference
}

// Plan is a saved plan with its figures, all in the instance's objective.
type Plan struct {
	project.Plan
	Index        int // in Document.Plans; -1 for the baseline
	Schedule     *engine.Schedule
	Saved        engine.Time // against the listed order; negative if worse
	SavedPercent float64     // NaN if the listed order's objective is zero and the plan's is not
	Gap          float64     // percent above the reference; NaN if that is zero and the plan is not
	aboveBound   float64     // likewise, above the lower bound
	Optimal      bool
}

// New times the plans of doc on in, the instance built from its draft. Plans
// that are out of date, or whose order does not fit, are left out.
func New(doc project.Document, in *engine.Instance) *Report {
	r := &Report{Document: doc, Instance: in, Bound: in.LowerBound()}
	listed, _ := engine.Timetable(in, in.Listed()) // the listed order is always whole
	r.Listed = Plan{Plan: project.Plan{Name: ListedName, Method: "given", Order: in.Names(listed.Sequence)}, Index: -1, Schedule: listed}
	least := listed.Objective()
	for k, p := range doc.Plans {
		seq, err := in.Sequence(p.Order)
		if p.OutOfDate || err != nil {
			continue
		}
		if s, err := engine.Timetable(in, seq); err == nil {
			r.Plans = append(r.Plans, Plan{Plan: p, Index: k, Schedule: s})
			least = min(least, s.Objective())
		}
	}
	for _, p := range r.Plans {
		// A bound above a real plan was not proved for this problem.
		if bound := engine.Time(math.Round(p.Bound * float64(in.Scale().TicksPerUnit))); bound <= least {
			r.Bound = max(r.Bound, bound)
		}
	}
	r.Reference, r.Target = LowerBound, r.Bound
	if best, ok := bench.BestKnown(in, bench.Today); ok {
		r.Reference, r.Target = BestKnown, best
	}
	r.compare(&r.Listed)
	for k := range r.Plans {
		r.compare(&r.Plans[k])
	}
	return r
}

func (r *Report) compare(p *Plan) {
	value, listed := p.Schedule.Objective(), r.Listed.Schedule.Objective()
	p.Saved = listed - value
	if p.Saved != 0 {
		p.SavedPercent = -gap(value, listed)
	}
	p.Gap, p.aboveBound, p.Optimal = gap(value, r.Target), gap(value, r.Bound), value == r.Bound
}

// gap returns the percent by which value exceeds reference. No percentage of
// zero exists, so a value above a reference of zero gives NaN.
func gap(value, reference engine.Time) float64 {
	switch {
	case value == reference:
		return 0
	case reference == 0:
		return math.NaN()
	default:
		return 100 * float64(value-reference) / float64(reference)
	}
}

// HandOut returns the plan marked to hand out, or else the best one, or the
// baseline if there are no plans.
func (r *Report) HandOut() Plan {
	if k := slices.IndexFunc(r.Plans, func(p Plan) bool { return p.HandOut }); k >= 0 {
		return r.Plans[k]
	}
	best := r.Listed
	for k, p := range r.Plans {
		if k == 0 || p.Schedule.Better(best.Schedule) {
			best = p
		}
	}
	return best
}

// WithBaseline returns the plans followed by the baseline, unless one of them
// already is the listed order under that name.
func (r *Report) WithBaseline() []Plan {
	isBaseline := func(p Plan) bool {
		return p.Method == r.Listed.Method && slices.Equal(p.Schedule.Sequence, r.Listed.Schedule.Sequence)
	}
	if slices.ContainsFunc(r.Plans, isBaseline) {
		return slices.Clone(r.Plans)
	}
	return append(slices.Clone(r.Plans), r.Listed)
}
