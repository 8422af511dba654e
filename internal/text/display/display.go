// Package display writes times and figures as people read them, the same on
// screen and in exports.
package display

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"flowshop/engine"
)

// Number writes v with grouped thousands and at most so many decimals: 44,330.3.
func Number(v float64, decimals int) string {
	var whole, fraction string
	if v == math.Trunc(v) && math.Abs(v) < 1e15 { // Most are whole, and those are written many times faster.
		whole = strconv.FormatInt(int64(math.Abs(v)), 10)
	} else {
		whole, fraction, _ = strings.Cut(strconv.FormatFloat(math.Abs(v), 'f', decimals, 64), ".")
	}
	for at := len(whole) - 3; at > 0; at -= 3 {
		whole = whole[:at] + "," + whole[at:]
	}
	fraction = strings.TrimRight(fraction, "0")
	if fraction != "" {
		whole += "." + fraction
	}
	if v < 0 && whole != "0" {
		return "-" + whole
	}
	return whole
}

// Decimals returns how many decimals show the times of an instance, at most 4.
func Decimals(s engine.Scale) int {
	for decimals, power := 0, int64(1); decimals < 4; decimals, power = decimals+1, power*10 {
		if power%max(s.TicksPerUnit, 1) == 0 {
			return decimals
		}
	}
	return 4
}

// Amount writes t as a bare number in the unit.
func Amount(s engine.Scale, t engine.Time) string { return Number(s.Units(t), Decimals(s)) }

// Percent writes "12.5%", or a dash for NaN.
func Percent(v float64, decimals int) string {
	if math.IsNaN(v) {
		return "–"
	}
	if math.Abs(v) >= 1000 {
		return Number(v, 0) + "%"
	}
	if math.Round(v*math.Pow10(decimals)) == 0 {
		v = 0 // not -0.0%
	}
	return fmt.Sprintf("%.*f%%", decimals, v)
}

// GapInforms reports whether a plan's distance from a lower bound, in percent,
// is worth showing. A wide gap mostly shows a weak bound, not a bad plan.
func GapInforms(percent float64) bool { return percent <= 25 }

// RunTime writes how long a method ran.
func RunTime(seconds float64) string {
	switch {
	case seconds < 0.001:
		return "< 1 ms"
	case seconds < 0.9995:
		return fmt.Sprintf("%.0f ms", seconds*1000)
	default:
		return fmt.Sprintf("%.1f s", seconds)
	}
}

// Count writes "1 job" or "5,000 jobs".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(float64(n), 0) + " " + noun
}

// UnitName returns "minutes", or "time units" if there is no unit.
func UnitName(u engine.Unit) string {
	switch u {
	case engine.Seconds:
		return "seconds"
	case engine.Minutes:
		return "minutes"
	case engine.Hours:
		return "hours"
	case engine.Days:
		return "days"
	default:
		return "time units"
	}
}

// InUnit writes the title of a column of bare numbers: "Start (min)".
func InUnit(title string, u engine.Unit) string {
	if u == engine.NoUnit {
		return title
	}
	return fmt.Sprintf("%s (%s)", title, u)
}

// Size writes "12 jobs x 5 machines, minutes".
func Size(jobs, machines int, u engine.Unit) string {
	size := Count(jobs, "job") + " x " + Count(machines, "machine")
	if u == engine.NoUnit {
		return size
	}
	return size + ", " + UnitName(u)
}

// Goal names an objective in the planner's words, then the field's.
func Goal(o engine.Objective) string {
	switch o {
	case engine.Flowtime:
		return "Least time in the shop (flow time)"
	case engine.Tardiness:
		return "Least lateness (tardiness)"
	case engine.LateJobs:
		return "Fewest late jobs"
	case engine.LeastChangeover:
		return "Least changeover"
	default:
		return "Finish soonest (makespan)"
	}
}

// Goals names the goals of in by rank: "Least lateness (tardiness); then: Least changeover".
func Goals(in *engine.Instance) string {
	text := Goal(in.Objective())
	for _, next := range in.Goals()[1:] {
		text = fmt.Sprintf("%s; then: %s", text, Goal(next))
	}
	return text
}
