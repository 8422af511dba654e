package dispatch

import (
	"math/bits"
	"slices"

	"flowshop/engine/internal/timing"
)

// Model is a line in ticks of its own, few enough for a table to hold each. Where
// the line's times are multiples of that tick, its figures are the timetable's.
// Elsewhere they are rounded. It never changes.
type Model struct {
	line    *timing.Line
	tick    int64
	horizon int32
	open    []*calendar // by machine, as are the next two
	running [][]int32
	ends    [][]int32
	changes [][]int32
	bits    int32 // of a class
}

// calendar converts between the clock and working time.
type calendar struct {
	spans        []timing.Span
	worked, ends []int32
}

const (
	// mostEntries keeps all tables within 32 MB, and the time to fill them short.
	mostEntries = 1 << 23
	// A mean operation has up to so many ticks, as tables of more fall out of the
	// cache, and at least so many, as fewer would tell plans apart too poorly.
	mostTicks, fewestTicks = 400, 8
)

// New returns the model for plans that end by the horizon, or nil if the line is beyond it.
func New(l *timing.Line, horizon int64, meanWork float64) *Model {
	m := &Model{line: l, bits: int32(bits.Len(uint(l.Classes)))}
	if !l.MovesWholeLots() || l.Classes > indexMask || len(l.Machines)<<(2*m.bits) > mostEntries/2 {
		return nil
	}
	var calendars []*calendar
	of := func(h *timing.Hours) *calendar {
		spans := slices.Collect(h.Open(timing.Span{To: horizon}))
		k := slices.IndexFunc(calendars, func(c *calendar) bool { return slices.Equal(c.spans, spans) })
		if k < 0 {
			k, calendars = len(calendars), append(calendars, &calendar{spans: spans})
		}
		return calendars[k]
	}
	var pairs [][2]*calendar // the hours for starting and for running
	for _, machine := range l.Machines {
		m.open = append(m.open, of(machine.Open))
		pairs = append(pairs, [2]*calendar{m.open[len(m.open)-1], of(machine.Running)})
	}
	coarse := 1 + max(horizon/min(never-1, mostEntries/int64(3*len(calendars))), int64(meanWork/mostTicks))
	m.tick = max(m.divisor(calendars, horizon), coarse)
	if m.tick > 1 && m.tick == coarse && float64(m.tick) > meanWork/fewestTicks {
		return nil
	}
	m.horizon = int32(horizon / m.tick)
	for _, c := range calendars {
		m.fill(c)
	}
	for i, pair := range pairs {
		m.ends, m.changes = append(m.ends, pair[1].ends), append(m.changes, m.changesOn(i))
		if same := slices.Index(pairs, pair); same < i {
			m.running = append(m.running, m.running[same])
		} else {
			m.running = append(m.running, runningTimes(pair[0], pair[1]))
		}
	}
	return m
}

// divisor returns the greatest that the line's times have in common.
func (m *Model) divisor(calendars []*calendar, horizon int64) (common int64) {
	divide := func(times ...int64) {
		for _, t := range times {
			for t != 0 && common != 1 {
				common, t = t, common%t
			}
		}
	}
	for _, c := range calendars {
		for _, span := range c.spans {
			divide(span.From, span.To%horizon)
		}
	}
	l := m.line
	divide(l.Start().Free...)
	for i, machine := range l.Machines {
		divide(machine.Setup, machine.Wait)
		divide(l.ChangesOn(i)...)
	}
	for j, job := range l.Jobs {
		divide(l.Passage(j).Arrival)
		divide(slices.Concat(job.Times, job.Setups, job.Waits)...)
	}
	return common
}

// ticks returns a time of the line in the model's. The kernel reads tables by it unchecked.
func (m *Model) ticks(t int64) int32 {
	return int32(min((max(t, 0)+m.tick/2)/m.tick, int64(m.horizon)))
}

func (m *Model) fill(c *calendar) {
	c.worked, c.ends = make([]int32, 1, m.horizon+2), make([]int32, 1, m.horizon+1)
	pause := func(until int32) {
		for len(c.worked) <= int(until) {
			c.worked = append(c.worked, int32(len(c.ends)-1))
		}
	}
	for _, span := range c.spans {
		pause(m.ticks(span.From))
		for t, end := int32(len(c.worked)), m.ticks(span.To); t <= end; t++ {
			c.worked, c.ends = append(c.worked, int32(len(c.ends))), append(c.ends, t)
		}
	}
	pause(m.horizon)
	c.worked = append(c.worked, never)
	for len(c.ends) <= int(m.horizon) {
		c.ends = append(c.ends, m.horizon)
	}
}

// runningTimes returns for each working time of a start the running time, or nil if they are the same.
func runningTimes(open, running *calendar) []int32 {
	if open == running {
		return nil
	}
	table := make([]int32, len(open.ends))
	for worked := range table {
		table[worked] = running.worked[max(open.ends[min(worked+1, len(table)-1)]-1, 0)]
	}
	return table
}

// changesOn returns a machine's changeovers. Classes count from 1, and 0 stands for the start.
func (m *Model) changesOn(i int) []int32 {
	changes, classes := m.line.ChangesOn(i), m.line.Classes
	if changes == nil {
		return nil
	}
	table := make([]int32, (classes+1)<<m.bits)
	for k, t := range changes {
		table[k/classes<<m.bits+k%classes+1] = m.ticks(t)
	}
	return table
}

func (m *Model) class(job int) int32 {
	if job < 0 || m.line.Change == nil {
		return 0
	}
	return int32(m.line.Class[job] + 1)
}
