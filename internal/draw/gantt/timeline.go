package gantt

import (
	"math"
	"slices"
	"sort"
	"time"

	"flowshop/engine"
)

// timeline is the axis that the plans of a scene share. A place on it counts
// the time shown before it, in ticks of the first plan.
type timeline struct {
	hours   hours   // nil if a plan has no calendar
	perTick float64 // seconds, or units where the times have none
	last    time.Time
}

// interval is a part of the axis, from one place to another.
type interval struct{ from, to float64 }

// tickLength returns a tick in seconds, or in units where the times have none.
func tickLength(in *engine.Instance) float64 {
	return float64(max(in.Scale().Unit.Seconds(), 1)) / float64(in.Scale().TicksPerUnit)
}

func newTimeline(plans []*Plan) timeline {
	first := plans[0].Schedule.Instance
	t := timeline{perTick: tickLength(first)}
	some := func(is func(*engine.Instance) bool) bool {
		return slices.ContainsFunc(plans, func(p *Plan) bool { return is(p.Schedule.Instance) })
	}
	switch {
	case some(func(in *engine.Instance) bool { return in.Calendar() == nil }):
	case some(func(in *engine.Instance) bool { return in.OnClock() || in.Calendar() != first.Calendar() }):
		t.hours = fold(plans)
		_, t.last = horizon(plans)
	default:
		t.hours = first.Calendar()
	}
	return t
}

func (t timeline) isFolded() bool { return !t.last.IsZero() }

func (t timeline) place(at time.Time) float64 { return float64(t.hours.Worked(at)) / t.perTick }

func (t timeline) seconds(place float64) int64 { return int64(math.Round(place * t.perTick)) }

// startAt returns the clock time at a place, after any fold there.
func (t timeline) startAt(place float64) time.Time { return t.hours.StartAt(t.seconds(place)) }

// endAt returns the clock time at a place, before any fold there.
func (t timeline) endAt(place float64) time.Time { return t.hours.EndAt(t.seconds(place)) }

// closed returns the parts of the axis that lie outside a calendar's hours.
func (t timeline) closed(calendar *engine.Calendar) (parts []interval) {
	if !t.isFolded() {
		return nil
	}
	from := t.place(calendar.Start())
	for begin, end := range calendar.Periods(calendar.Start(), t.last) {
		if t.place(begin) > from {
			parts = append(parts, interval{from, t.place(begin)})
		}
		from = t.place(end)
	}
	return parts
}

// ruler lays the ticks of one plan along a timeline.
type ruler struct {
	slope    float64   // the length of a tick on the axis
	even     bool      // there is one segment, from the start
	segments []segment // in order; the last has no end
}

// segment is a run of ticks that no fold or foreign hour interrupts.
type segment struct{ from, to, place float64 }

func (t timeline) ruler(in *engine.Instance) ruler {
	r := ruler{slope: tickLength(in) / t.perTick}
	if t.isFolded() {
		calendar := in.Calendar()
		tick := func(at time.Time) float64 { return float64(calendar.Worked(at)) / tickLength(in) }
		periods := calendar.Periods // working time stands still outside them
		if in.OnClock() {
			periods = t.hours.Periods
		}
		for from, to := range periods(calendar.Start(), t.last) {
			r.segments = append(r.segments, segment{tick(from), tick(to), t.place(from)})
		}
		r.segments = append(r.segments, segment{tick(t.last), math.Inf(1), t.place(t.last)})
		return r
	}
	r.even, r.segments = true, []segment{{to: math.Inf(1)}}
	return r
}

// holding returns the first segment that ends after t.
func (r *ruler) holding(t float64) int {
	low, high := 0, len(r.segments)-1
	for low < high { // sort.Search would cost a third of a frame
		if middle := (low + high) / 2; r.segments[middle].to > t {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low
}

func (r *ruler) within(k int, t float64) float64 {
	s := &r.segments[k]
	return s.place + (min(max(t, s.from), s.to)-s.from)*r.slope
}

// start returns the place of work that starts at t.
func (r *ruler) start(t engine.Time) float64 { return r.within(r.holding(float64(t)), float64(t)) }

// end returns the place of work that ends at t.
func (r *ruler) end(t engine.Time) float64 {
	if r.even {
		return float64(max(t, 0)) * r.slope
	}
	return r.within(r.holding(float64(t)-0.5), float64(t))
}

// time returns the tick at a place.
func (r *ruler) time(place float64) float64 {
	k := sort.Search(len(r.segments)-1, func(k int) bool { return r.segments[k+1].place > place })
	s := r.segments[k]
	return min(s.from+(place-s.place)/r.slope, s.to)
}

// cover appends the parts of the axis that a span of time takes, joined where they touch.
func (r *ruler) cover(parts []interval, span engine.Span) []interval {
	if r.even && len(parts) == 0 {
		return append(parts, interval{r.end(span.From), r.end(span.To)})
	}
	from, to := float64(span.From), float64(span.To)
	for k := r.holding(from); ; k++ {
		part := interval{r.within(k, from), r.within(k, to)}
		if last := len(parts) - 1; last >= 0 && part.from-parts[last].to < 1e-3 {
			parts[last].to = part.to
		} else {
			parts = append(parts, part)
		}
		if r.segments[k].to >= to || r.segments[k+1].from >= to {
			return parts
		}
	}
}
