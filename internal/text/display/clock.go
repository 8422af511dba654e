package display

import (
	"fmt"
	"time"

	"flowshop/engine"
)

const day = 24 * time.Hour

// Now tells which year is this one, and when a page is printed. Tests fix it.
var Now = time.Now

// ThisYear reports whether t is written without its year.
func ThisYear(t time.Time) bool { return t.Year() == Now().Year() }

// Day writes "Mon 11 Jan", with the year if it is not this one.
func Day(t time.Time) string {
	if ThisYear(t) {
		return t.Format("Mon 2 Jan")
	}
	return t.Format("Mon 2 Jan 2006")
}

// Moment writes "Mon 11 Jan 08:00", with the year if it is not this one.
func Moment(t time.Time) string { return Day(t) + t.Format(" 15:04") }

// EndOfDay writes a midnight as the end of the day before: "Mon 11 Jan 24:00".
func EndOfDay(midnight time.Time) string { return Day(midnight.Add(-day)) + " 24:00" }

// MomentIn is like [Moment], with the seconds where they are the unit.
func MomentIn(unit engine.Unit, t time.Time) string { return Day(t) + " " + TimeOfDay(unit, t) }

// TimeOfDay writes "08:00", with the seconds where they are the unit.
func TimeOfDay(unit engine.Unit, t time.Time) string {
	if unit == engine.Seconds {
		return t.Format(time.TimeOnly)
	}
	return t.Format("15:04")
}

// DayOf returns the midnight at which the day of t begins.
func DayOf(t time.Time) time.Time { return t.Truncate(day) }

// Clock returns the clock times of work from start to end. Work of no length
// at a break happens before the break, so that it never ends before it starts.
func Clock(in *engine.Instance, start, end engine.Time) (from, to time.Time) {
	from, to = in.StartAt(start), in.EndAt(end)
	if from.After(to) {
		from = to
	}
	return from, to
}

// Start writes the moment at which work starts: a clock time with a calendar,
// and otherwise the time since the start of the plan.
func Start(in *engine.Instance, t engine.Time) string {
	if in.Calendar() == nil {
		return Exact(in.Scale(), t)
	}
	return MomentIn(in.Scale().Unit, in.StartAt(t))
}

// End is like Start for the moment at which work ends.
func End(in *engine.Instance, t engine.Time) string {
	if in.Calendar() == nil {
		return Exact(in.Scale(), t)
	}
	return MomentIn(in.Scale().Unit, in.EndAt(t))
}

// IsMidnight reports whether t is the end of one day and the start of the next.
func IsMidnight(t time.Time) bool { return t.Equal(t.Truncate(day)) }

// Due writes a job's due date as it was given, or nothing if it has none.
func Due(in *engine.Instance, job engine.Job) string {
	switch {
	case !job.HasDue:
		return ""
	case job.DueAt.IsZero():
		return End(in, job.Due)
	case IsMidnight(job.DueAt):
		return EndOfDay(job.DueAt)
	default:
		return Moment(job.DueAt)
	}
}

// FromDue returns how far from its due date a job finishes, by the calendar if
// there is one: positive if it is late. A job due on Wednesday and finished on
// Friday is two days late, whatever the working hours between. The scale is in
// days where the due date is a whole day or lies a day or more away.
func FromDue(in *engine.Instance, timing engine.JobTiming) (engine.Scale, engine.Time) {
	job := in.Job(timing.Job)
	if in.Calendar() == nil || !job.HasDue {
		return in.Scale(), timing.Lateness
	}
	due, finish := job.DueAt, in.EndAt(timing.Finish)
	if due.IsZero() {
		due = in.EndAt(job.Due)
	}
	if finish.After(due) != (timing.Lateness > 0) {
		return in.Scale(), timing.Lateness // They differ by less than a second, or only by hours off.
	}
	seconds := finish.Unix() - due.Unix()
	if IsMidnight(job.DueAt) && !job.DueAt.IsZero() || max(seconds, -seconds) >= int64(day.Seconds()) {
		return engine.Scale{Unit: engine.Days}, engine.Time(dayEnding(finish) - dayEnding(due))
	}
	if in.Scale().Unit == engine.Seconds {
		return engine.Scale{Unit: engine.Seconds}, engine.Time(seconds)
	}
	return engine.Scale{Unit: engine.Minutes, TicksPerUnit: 60}, engine.Time(seconds)
}

// dayEnding numbers the day on which something ends at t. Midnight belongs to the day before.
func dayEnding(t time.Time) int64 {
	return t.Add(-time.Second).Truncate(day).Unix() / int64(day.Seconds())
}

// LateBy writes "2 days" or "3 h 20 min" as [FromDue] counts it, or nothing for a job that is not late.
func LateBy(in *engine.Instance, timing engine.JobTiming) string {
	if timing.Lateness <= 0 {
		return ""
	}
	return Duration(FromDue(in, timing))
}

// Punctuality writes "on time" or "2 days late", or nothing for a job with no due date.
func Punctuality(in *engine.Instance, timing engine.JobTiming) string {
	switch {
	case timing.Lateness > 0:
		return fmt.Sprintf("%s late", LateBy(in, timing))
	case in.Job(timing.Job).HasDue:
		return "on time"
	default:
		return ""
	}
}
