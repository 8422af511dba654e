package display

import (
	"cmp"
	"math"
	"time"

	"flowshop/engine"
)

// Difference is like Change for schedules that may be of different instances,
// and also returns the sign of the step. Finishes are compared by the calendar.
// Working time cannot be set against elapsed time, which gives a dash.
func (f Figure) Difference(from, to *engine.Schedule) (text string, sign int) {
	a, b := from.Instance, to.Instance
	if a == b || f.IsCount {
		return f.Change(from, to), cmp.Compare(f.Of(to), f.Of(from))
	}
	scale, elapsed := b.Scale(), f.ID == Lateness.ID || f.ID == Waiting.ID || f.ID == FlowTime.ID
	scale.TicksPerUnit = max(scale.TicksPerUnit, a.Scale().TicksPerUnit)
	unit := func(in *engine.Instance) float64 { return float64(max(in.Scale().Unit.Seconds(), 1)) }
	units := b.Scale().Units(f.Of(to)) - a.Scale().Units(f.Of(from))*unit(a)/unit(b)
	switch dated := a.Calendar() != nil && b.Calendar() != nil; {
	case f.ID == Finish.ID && dated:
		step := b.EndAt(to.Makespan).Sub(a.EndAt(from.Makespan))
		scale, units = engine.Scale{Unit: engine.Seconds, TicksPerUnit: 1}, float64(step/time.Second)
	case (a.Scale().Unit == engine.NoUnit) != (b.Scale().Unit == engine.NoUnit),
		a.OnClock() != b.OnClock() && (elapsed || f.ID == Finish.ID) && f.Of(from)+f.Of(to) > 0:
		return "–", 0
	}
	switch ticks := engine.Time(math.Round(units * float64(scale.TicksPerUnit))); {
	case ticks > 0:
		return "+" + Duration(scale, ticks), 1
	case ticks < 0:
		return "−" + Duration(scale, -ticks), -1
	default:
		return "same", 0
	}
}
