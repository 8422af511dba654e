// Package display writes times and figures as people read them, the same on
// screen and in exports.
package display

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"flowshop/engine"
)

// clockLayout is how a moment on the calendar is written.
const clockLayout = "Mon 2 Jan 15:04"

// Number writes v with grouped thousands and at most so many decimals: 44,330.3.
func Number(v float64, decimals int) string {
	whole, fraction, _ := strings.Cut(strconv.FormatFloat(math.Abs(v), 'f', decimals, 64), ".")
	for at := len(whole) - 3; at > 0; at -= 3 {
		whole = whole[:at] + "," + whole[at:]
	}
	if fraction = strings.TrimRight(fraction, "0"); fraction != "" {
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

// Duration writes t as "7 h 20 min", or as a bare number if there is no unit.
// Hours are not gathered into days, which a reader would take for working days.
func Duration(s engine.Scale, t engine.Time) string {
	switch {
	case s.Unit == engine.NoUnit:
		return Amount(s, t)
	case t < 0:
		return "-" + Duration(s, -t)
	case s.Unit == engine.Days && s.Units(t) != 1:
		return Amount(s, t) + " days"
	case s.Unit == engine.Days:
		return "1 day"
	}
	// Rounding comes first, so that no part rounds up to 60.
	names, sizes, smallest := []string{" h", " min"}, []float64{60, 1}, s.Units(t)*float64(s.Unit.Seconds())/60
	if s.Unit == engine.Seconds {
		names, sizes, smallest = []string{" h", " min", " s"}, []float64{3600, 60, 1}, s.Units(t)
	}
	const decimals, fine = 3, 1000
	left := math.Round(smallest * fine)
	var parts []string
	for k, size := range sizes {
		part := math.Floor(left / (size * fine))
		if left -= part * size * fine; size == 1 {
			part += left / fine
		}
		if part > 0 {
			parts = append(parts, Number(part, decimals)+names[k])
		}
	}
	return cmp.Or(strings.Join(parts, " "), "0 "+string(s.Unit))
}

// Start writes the moment at which work starts: a clock time with a calendar,
// and otherwise the time since the start of the plan.
func Start(in *engine.Instance, t engine.Time) string { return moment(in, t, in.StartAt(t)) }

// End is like Start for the moment at which work ends.
func End(in *engine.Instance, t engine.Time) string { return moment(in, t, in.EndAt(t)) }

// Due writes a job's due date as it was given, or nothing if it has none.
func Due(in *engine.Instance, job engine.Job) string {
	switch {
	case !job.HasDue:
		return ""
	case job.DueAt.IsZero():
		return End(in, job.Due)
	case job.DueAt.Equal(job.DueAt.Truncate(24 * time.Hour)):
		return job.DueAt.AddDate(0, 0, -1).Format("Mon 2 Jan") + " 24:00"
	default:
		return job.DueAt.Format(clockLayout)
	}
}

func moment(in *engine.Instance, t engine.Time, clock time.Time) string {
	if in.Calendar() == nil {
		return Duration(in.Scale(), t)
	}
	if in.Scale().Unit == engine.Seconds {
		return clock.Format(clockLayout + ":05")
	}
	return clock.Format(clockLayout)
}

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
	default:
		return "Finish soonest (makespan)"
	}
}

// Unused returns name or, if that is taken, the first free one of "name (2)", "name (3)" and so on.
func Unused(name string, taken func(string) bool) string {
	free := name
	for n := 2; taken(free); n++ {
		free = fmt.Sprintf("%s (%d)", name, n)
	}
	return free
}
