// Package project reads and writes the saved .flowshop document: the problem
// as typed, the solver settings and the plans.
package project

import (
	"strings"

	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

// Extension ends the name of a saved document.
const Extension = ".flowshop"

// Document is all that a planner would lose by closing the window.
type Document struct {
	Draft    draft.Draft `json:"instance"`
	Settings Settings    `json:"settings"`
	Plans    []Plan      `json:"plans,omitempty"`
	Source   *Source     `json:"source,omitempty"`
}

// Source says where the orders were last read and how, so that the next update
// needs no questions.
type Source struct {
	Path    string        `json:"path,omitempty"` // empty for pasted text
	Options sheet.Options `json:"options"`
}

// Settings say how to solve, and how to draw the plans.
type Settings struct {
	Methods    []string                 `json:"methods,omitempty"`
	Values     map[string]engine.Values `json:"parameters,omitempty"` // by method id
	Seconds    float64                  `json:"seconds,omitempty"`    // 0 for each method's default
	Iterations int64                    `json:"iterations,omitempty"`
	Seed       int64                    `json:"seed"`

	ColourBy string `json:"colour_by,omitempty"` // what the colours of the Gantt chart stand for
	BarText  string `json:"bar_text,omitempty"`  // what its bars say
}

// HasExtension reports whether path is named like a document.
func HasExtension(path string) bool { return strings.HasSuffix(strings.ToLower(path), Extension) }
