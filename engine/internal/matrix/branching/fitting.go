package branching

import (
	"fmt"
	"strings"
)

// Fitting presents the coefficients of one shop as a vector, to the program that fits them.
type Fitting struct {
	Start []float64 // They are the coefficients in the source.
	Steps []float64 // Each is a change that alters a beam's result without spoiling it.
}

// term is a coefficient that is fitted.
type term struct {
	group, name string
	value       *float64
	step        float64
}

// terms lists the 28 coefficients of c that are not held at zero.
func (c *coefficients) terms() []term {
	var terms []term
	add := func(group string, r *regression, step float64, names ...string) {
		fields := map[string]*float64{
			"base": &r.base, "machines": &r.machines, "jobs": &r.jobs, "free": &r.free, "left": &r.left, "placed": &r.placed,
		}
		for _, name := range names {
			terms = append(terms, term{group, name, fields[name], step})
		}
	}
	add("linear", &c.linear, 0.3, "base", "machines", "jobs", "free", "left", "placed")
	add("longest", &c.longest, 0.2, "base", "machines", "jobs", "left")
	add("softness", &c.softness, 0.08, "base", "machines", "free")
	add("slope", &c.slope, 0.04, "base", "machines", "free", "left")
	add("share", &c.share, 0.02, "base", "machines", "free")
	add("decay", &c.decay, 0.5, "base", "machines")
	return append(terms,
		term{"", "bend", &c.bend, 0.05}, term{"", "skew", &c.skew, 0.06}, term{"", "size", &c.size, 0.08},
		term{"", "deviation", &c.deviation, 0.08}, term{"", "cumulative", &c.cumulative, 0.04},
		term{"", "outlier", &c.outlier, 0.08})
}

// NewFitting starts from the coefficients for a line with blocking, or with buffers.
func NewFitting(blocking bool) (f Fitting) {
	for _, t := range fittedCoefficients(blocking).terms() {
		f.Start, f.Steps = append(f.Start, *t.value), append(f.Steps, t.step)
	}
	return f
}

// Guide returns the guide with the coefficients x.
func (Fitting) Guide(x []float64) Guide {
	c := new(coefficients)
	for k, t := range c.terms() {
		*t.value = x[k]
	}
	return Guide{trial: c}
}

// Format writes x as the fields of a literal in coefficients.go.
func (Fitting) Format(x []float64) string {
	var text strings.Builder
	terms := new(coefficients).terms()
	for k, t := range terms {
		if t.group != "" && (k == 0 || terms[k-1].group != t.group) {
			fmt.Fprintf(&text, "%s: regression{", t.group)
		}
		fmt.Fprintf(&text, "%s: %.3g, ", t.name, x[k])
		if t.group != "" && terms[k+1].group != t.group {
			text.WriteString("},\n")
		}
	}
	return text.String()
}
