package testshop

import (
	"math"
	"slices"
	"time"

	"flowshop/engine"
)

const far = math.MaxInt64 / 2

// stretches is the times in which a machine can work, in order.
type stretches []engine.Span

func length(spans []engine.Span) (total engine.Time) {
	for _, s := range spans {
		total += s.To - s.From
	}
	return total
}

func (s stretches) within(from, to engine.Time) (inside stretches) {
	for _, one := range s {
		if cut := (engine.Span{From: max(one.From, from), To: min(one.To, to)}); cut.From < cut.To {
			inside = append(inside, cut)
		}
	}
	return inside
}

// end returns when work ends that may begin at t.
func (s stretches) end(t, work engine.Time) engine.Time {
	for k := 0; work > 0; k++ {
		if k == len(s) {
			return far
		}
		if s[k].To > t {
			begin := max(t, s[k].From)
			t = begin + min(work, s[k].To-begin)
			work -= t - begin
		}
	}
	return t
}

func (c *checker) onClock() bool {
	special := c.spec.HasNow || len(c.spec.Downtime) > 0
	for i, machine := range c.spec.Machines {
		special = special || machine.Hours != nil || machine.Unattended || machine.Wait > 0
		for _, job := range c.spec.Jobs {
			special = special || own(job.Waits, i, 0) > 0
		}
	}
	return special && c.spec.Calendar != nil
}

func (c *checker) findHours() {
	onClock := c.onClock()
	for _, machine := range c.spec.Machines {
		always := stretches{{From: -far, To: far}}
		open := always
		if onClock {
			open = c.periods(machine)
		}
		running := open
		if machine.Unattended {
			running = always
		}
		for _, down := range c.spec.Downtime {
			isMachine := slices.ContainsFunc(c.spec.Machines, func(m engine.Machine) bool { return m.Name == down.Machine })
			if down.From < down.To && (down.Machine == "" || down.Machine == machine.Name ||
				down.Machine == machine.Stage && !isMachine) {
				open = append(open.within(-far, down.From), open.within(down.To, far)...)
				running = append(running.within(-far, down.From), running.within(down.To, far)...)
			}
		}
		c.open, c.running = append(c.open, open), append(c.running, running)
	}
}

// periods returns a machine's shifts in ticks, from well before the plan to well after it.
func (c *checker) periods(machine engine.Machine) (open stretches) {
	const margin = 60 * 24 * time.Hour
	calendar, scale := c.spec.Calendar, c.spec.Scale
	if machine.Hours != nil {
		calendar = machine.Hours
	}
	start := calendar.Start()
	ticks := func(t time.Time) engine.Time {
		return engine.Time((t.Unix() - start.Unix()) * scale.TicksPerUnit / scale.Unit.Seconds())
	}
	end := time.Unix(start.Unix()+int64(scale.Units(c.Makespan)*float64(scale.Unit.Seconds())), 0).UTC()
	for from, to := range calendar.Periods(start.Add(-margin), end.Add(margin)) {
		open = append(open, engine.Span{From: ticks(from), To: ticks(to)})
	}
	return open
}
