package budget

import "time"

// Gauge learns how fast a search works. It averages over all that the search
// has done, so that a moment without the processor does not mislead it for long.
type Gauge struct {
	nominal float64 // nanoseconds for a unit of work, where steps are counted
	work    float64
	time    time.Duration
}

// NewGauge returns a gauge that starts from a nominal pace, in nanoseconds for
// a unit of work, and trusts that as much as a millisecond of measurement.
func NewGauge(nominal float64) Gauge {
	const trust = time.Millisecond
	return Gauge{nominal: nominal, work: float64(trust) / nominal, time: trust}
}

// Record spends from a paced budget the work that was done since began.
func (g *Gauge) Record(b *Budget, work int64, began time.Duration) {
	b.Spend(work, g.nominal)
	g.work += float64(work)
	g.time += b.Now() - began
}

// Within returns the work that fits in a time.
func (g *Gauge) Within(time time.Duration) int64 {
	return int64(min(g.work*float64(max(time, 0))/float64(g.time), endless))
}
