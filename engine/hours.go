package engine

import (
	"cmp"
	"fmt"
	"iter"
	"slices"

	"flowshop/engine/internal/timing"
)

// Downtime is a time in which a machine stands. Its work pauses and resumes.
type Downtime struct {
	Machine  string // a machine or a stage; empty for all
	From, To Time
}

// OnClock reports whether the times of s are elapsed time from the start, and
// not working time. That is so once the machines no longer stand still together:
// when a calendar meets own hours, unattended work, a wait, downtime or now.
func (s Spec) OnClock() bool {
	ownHours := slices.ContainsFunc(s.Machines, func(m Machine) bool { return m.Hours != nil || m.Unattended })
	return s.Calendar != nil && (ownHours || len(s.Downtime) > 0 || s.HasNow || s.hasWaits())
}

// OnClock reports whether times are elapsed time; see [Spec.OnClock].
func (in *Instance) OnClock() bool { return in.clock != in.spec.Calendar }

// Hours returns the shifts of machine i, its own or the line's, or nil without a calendar.
func (in *Instance) Hours(i int) *Calendar {
	return cmp.Or(in.spec.Machines[i].Hours, in.spec.Calendar)
}

// Open yields the stretches from one time to another in which machine i is within
// its hours and not down. Working time has no breaks, so off the clock only
// downtime divides them.
func (in *Instance) Open(i int, from, to Time) iter.Seq[Span] {
	return func(yield func(Span) bool) {
		for open := range in.hours[i].open.Open(Span{from, to}.ticks()) {
			if !yield(spanOf(open)) {
				return
			}
		}
	}
}

// Downtime returns when machine i is down, in order and without overlaps.
func (in *Instance) Downtime(i int) []Span { return spansOf(in.hours[i].down) }

// machineHours is a machine's calendar in ticks.
type machineHours struct {
	open, running *timing.Hours
	down          []timing.Span
	hasBreaks     bool // other than downtime
}

func (in *Instance) checkDowntime() error {
	in.hours = make([]machineHours, in.NumMachines())
	for k, down := range in.spec.Downtime {
		on, ok := in.machinesNamed(down.Machine)
		if !ok {
			return &SpecError{PartDowntime, k, fmt.Errorf("there is no machine named %q", down.Machine)}
		}
		if down.To < down.From {
			return &SpecError{PartDowntime, k, fmt.Errorf("downtime %d ends before it starts", k+1)}
		}
		for i := on.First; i < on.First+on.Count; i++ {
			in.hours[i].down = append(in.hours[i].down, Span{max(down.From, -maxTotal), down.To}.ticks())
		}
	}
	return nil
}

func (in *Instance) resolveHours() error {
	for i := range in.hours {
		h := &in.hours[i]
		h.down = timing.Merge(h.down)
		h.open = timing.AlwaysExcept(h.down)
		h.running = h.open
		c := in.Hours(i)
		if !in.OnClock() || c.perWeek == week && len(c.holidays) == 0 {
			continue
		}
		open, ok := c.inTicks(in.spec.Scale, h.down)
		if !ok {
			const message = "the shifts of machine %q fall between two ticks: choose ticks that divide %d seconds"
			return &SpecError{PartMachines, i, fmt.Errorf(message, in.Machine(i).Name, c.Grain())}
		}
		h.open, h.hasBreaks = open, true
		if !in.Machine(i).Unattended {
			h.running = open
		}
	}
	return nil
}

// inTicks returns the calendar's hours, less downtime, in ticks from its start.
func (c *Calendar) inTicks(scale Scale, down []timing.Span) (*timing.Hours, bool) {
	common := gcd(scale.TicksPerUnit, scale.Unit.Seconds())
	ticks, seconds := scale.TicksPerUnit/common, scale.Unit.Seconds()/common // which are equally long
	if c.Grain()%seconds != 0 {
		return nil, false
	}
	farthest := maxTotal / 2 / ticks // no plan reaches a holiday beyond it
	convert := func(t int64) int64 { return min(max(t/seconds, -farthest), farthest) * ticks }
	pattern := make([]timing.Span, len(c.weekly))
	for k, s := range c.weekly {
		pattern[k] = timing.Span{From: convert(s.From), To: convert(s.To)}
	}
	closed := slices.Clone(down)
	for _, s := range c.holidays {
		closed = append(closed, timing.Span{From: convert(s.From - c.start), To: convert(s.To - c.start)})
	}
	intoWeek := c.start - timing.FloorDiv(c.start, week)*week
	return timing.NewHours(convert(week), convert(intoWeek), pattern, closed), true
}
