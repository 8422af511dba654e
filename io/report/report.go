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

// Report is a document's plans with their figures.
type Report struct {
	Document  project.Document
	Instance  *engine.Instance
	Plans     []Plan      // those that fit the present data, in the document's order
	Others    []Plan      // kept plans for other data, each with a Schedule on its own instance
	Listed    Plan        // the baseline, whether or not Plans has the same order
	Bound     engine.Time // the best lower bound that any run proved
	Reference Reference
	Target    engine.Time // the value of the reference
}

// Plan is a saved plan with its figures, all in the instance's first goal.
type Plan struct {
	project.Plan
	Index        int // in Document.Plans; -1 for the baseline
	Schedule     *engine.Schedule
	Saved        engine.Time // against the listed order; negative if worse
	SavedPercent float64     // NaN if the listed order's objective is zero and the plan's is not
	Gap          float64     // percent above the reference; NaN if that is zero and the plan is not
	Optimal      bool        // no plan is better on the first goal; see also Proven
	Differs      []string    // for one of Report.Others, what sets its data apart

	aboveBound float64 // like Gap, above the lower bound
	ties       *tieBounds
}

// New times the plans of doc on in, the instance built from its draft. Plans
// that are out of date, or whose order does not fit, are left out, unless they
// hold the data they were made for.
func New(doc project.Document, in *engine.Instance) *Report {
	listed, _ := engine.Timetable(in, in.Listed()) // the listed order is always whole
	return Assemble(doc, listed, Schedules(doc, in))
}

// Schedules times each plan of doc on the data that it was made for, and gives
// nil where that data is gone. in is the document's instance, or nil if its
// draft has faults.
func Schedules(doc project.Document, in *engine.Instance) []*engine.Schedule {
	schedules := make([]*engine.Schedule, len(doc.Plans))
	for k, p := range doc.Plans {
		on := in
		switch {
		case p.Draft != nil:
			on, _ = p.Draft.Build()
		case p.OutOfDate || !p.Fits(in):
			on = nil
		}
		if on != nil {
			schedules[k], _ = p.Schedule(on)
		}
	}
	return schedules
}

// Assemble is New for a caller that has the schedules already: that of the
// listed order, and those that Schedules gives. It times nothing.
func Assemble(doc project.Document, listed *engine.Schedule, schedules []*engine.Schedule) *Report {
	in := listed.Instance
	r := &Report{Document: doc, Instance: in}
	r.Listed = Plan{Plan: project.Plan{Name: ListedName, Method: "given"}, Index: -1, Schedule: listed}
	r.Listed.Record(listed)
	for k, p := range doc.Plans {
		plan := Plan{Plan: p, Index: k, Schedule: schedules[k]}
		switch {
		case plan.Schedule == nil:
		case p.Draft != nil:
			r.Others = append(r.Others, r.judgeAlone(plan))
		case !p.OutOfDate:
			r.Plans = append(r.Plans, plan)
		}
	}
	r.Bound = provenBound(listed, r.Plans)
	r.Reference, r.Target = LowerBound, r.Bound
	if best, ok := bench.BestKnown(in, bench.Today); ok {
		r.Reference, r.Target = BestKnown, best
	}
	ties := &tieBounds{in: in}
	r.compare(&r.Listed, ties)
	for k := range r.Plans {
		r.compare(&r.Plans[k], ties)
	}
	return r
}

// provenBound returns the best bound that plans carry for the instance of some.
func provenBound(some *engine.Schedule, plans []Plan) engine.Time {
	in, least := some.Instance, some.Objective()
	for _, p := range plans {
		least = min(least, p.Schedule.Objective())
	}
	best := in.LowerBound()
	for _, p := range plans {
		// A bound above a real plan was not proved for this problem.
		if bound := engine.Time(math.Round(p.Bound * float64(in.Scale().TicksPerUnit))); bound <= least {
			best = max(best, bound)
		}
	}
	return best
}

func (r *Report) compare(p *Plan, ties *tieBounds) {
	value, listed := p.Schedule.Objective(), r.Listed.Schedule.Objective()
	p.Saved = listed - value
	if p.Saved != 0 {
		p.SavedPercent = -gap(value, listed)
	}
	p.Gap, p.aboveBound = gap(value, r.Target), gap(value, r.Bound)
	p.Optimal, p.ties = value == r.Bound, ties
}

// judgeAlone holds a plan for other data to its own bound. The report's
// baseline and reference say nothing about it.
func (r *Report) judgeAlone(p Plan) Plan {
	value, bound := p.Schedule.Objective(), provenBound(p.Schedule, []Plan{p})
	p.Gap, p.aboveBound = math.NaN(), gap(value, bound)
	p.Differs = p.Draft.Differences(r.Document.Draft)
	p.Optimal, p.ties = value == bound, &tieBounds{in: p.Schedule.Instance}
	return p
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
		return p.Method == r.Listed.Method && slices.EqualFunc(p.Schedule.Lists, r.Listed.Schedule.Lists, slices.Equal)
	}
	if slices.ContainsFunc(r.Plans, isBaseline) {
		return slices.Clone(r.Plans)
	}
	return append(slices.Clone(r.Plans), r.Listed)
}
