// Package project reads and writes the saved .flowshop document: the problem
// as typed, the solver settings and the plans.
package project

import (
	"strings"

	"flowshop/engine"
	"flowshop/io/draft"
)

// Extension ends the name of a saved document.
const Extension = ".flowshop"

// Document is all that a planner would lose by closing the window.
type Document struct {
	Draft    draft.Draft `json:"instance"`
	Settings Settings    `json:"settings"`
	Plans    []Plan      `json:"plans,omitempty"`
}

// Settings say how to solve.
type Settings struct {
	Methods    []string                 `json:"methods,omitempty"`
	Values     map[string]engine.Values `json:"parameters,omitempty"` // by method id
	Seconds    float64                  `json:"seconds,omitempty"`    // 0 for each method's default
	Iterations int64                    `json:"iterations,omitempty"`
	Seed       int64                    `json:"seed"`
}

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
	// OutOfDate marks a plan made before the data changed. It has no figures.
	OutOfDate bool `json:"out_of_date,omitempty"`
}

// NewPlan records a result under a name.
func NewPlan(name string, r engine.Result) Plan {
	in := r.Schedule.Instance
	return Plan{
		Name: name, Method: r.Method, Order: in.Names(r.Schedule.Sequence),
		Bound: in.Scale().Units(r.Bound), Seconds: r.Elapsed.Seconds(), Gain: r.Gain,
		Ignored: r.Ignored.Names(), CutShort: r.CutShort,
	}
}

// HasExtension reports whether path is named like a document.
func HasExtension(path string) bool { return strings.HasSuffix(strings.ToLower(path), Extension) }
