package sweep

import "flowshop/engine/internal/line/hybrid/soft"

// These limits keep every sum of the kernel within 32 bits.
const (
	earliest = -1 << 29 // A machine that has had no job is free from then.
	longest  = 1 << 27  // No operation or wait takes longer.
	latest   = 1 << 29  // No operation ends later.
	never    = 1 << 30  // It pads the sorted machines.
)

const (
	recordBytes = 16
	noiseLength = 2048 // It is a power of two, and takes a quarter of a first-level cache.
)

// vector holds a number for each plan. A job is the byte offset of its record in a row.
type vector [Lanes]int32

var (
	allEarliest = vector{earliest, earliest, earliest, earliest, earliest, earliest, earliest, earliest}
	allNever    = vector{never, never, never, never, never, never, never, never}
)

// record is an operation in one plan. The kernel reads it with one load.
type record struct {
	head, tail int32 // They are the longest paths to its arrival and from its end.
	time       int32
	before     int32 // In the last sweep, its machine was free from then.
}

// call is the argument of a kernel, which relies on its layout.
type call struct {
	row, next []record // They hold this stage and the one that the sweep comes to next.
	order     []vector
	free      []vector // The machines fall free at these times, earliest first.
	jobs      []vector // Each has last had this job.
	rests     []vector // The jobs not yet read take so long on the machines, longest first.
	noise     *[noiseLength + Lanes]float32

	machines, count int
	first, step     int // The sweep reads order from first on, up or down.
	noiseAt         int

	total   vector // It is the soft makespan, against which paths are weighed.
	heat    soft.Heat
	mayMove int32 // It is -1, or 0 to keep the order.
}

// operation is a job in the direction of the sweep.
type operation struct{ job, arrival, time, tail int32 }

// sweepPortably is the kernel in plain Go, and says what the others must do.
func sweepPortably(c *call) {
	for lane := range Lanes {
		held := c.read(lane, 0)
		for place := 1; place < c.count; place++ {
			other := c.read(lane, place)
			noise := c.noise[(c.noiseAt+(place-1)*Lanes)%noiseLength+lane]
			kept, swapped := c.price(lane, held, other), c.price(lane, other, held)
			if c.mayMove != 0 && c.heat.Accepts(kept, swapped, noise) {
				held, other = other, held
			}
			c.dispatch(lane, place-1, held)
			held = other
		}
		c.dispatch(lane, c.count-1, held)
	}
}

// read returns the job at a place, and takes it out of the rests. It is the first
// on the machine with the longest rest.
func (c *call) read(lane, place int) operation {
	job := c.order[c.first+place*c.step][lane]
	r := &c.row[job/recordBytes]
	rest := r.before
	for i := range c.machines {
		other := c.rests[i+1][lane]
		c.rests[i][lane], rest = max(rest, other), min(rest, other)
	}
	if c.step < 0 {
		return operation{job, r.tail, r.time, r.head}
	}
	return operation{job, r.head, r.time, r.tail}
}

// price returns the weight of the paths that pass two jobs or the machines after them.
func (c *call) price(lane int, a, b operation) float32 {
	total, second := c.total[lane], c.free[1][lane]
	endA := soft.Max(c.free[0][lane], a.arrival) + a.time
	endB := soft.Max(min(endA, second), b.arrival) + b.time
	weight := soft.Weight(endA+a.tail-total) + soft.Weight(endB+b.tail-total)
	// Merge these two times with those of the other machines, which are sorted.
	low, high := min(endB, max(endA, second)), max(endB, endA, second)
	for i := range c.machines {
		other := c.free[i+2][lane]
		weight += soft.Weight(min(low, other) + c.rests[i][lane] - total)
		other = max(low, other)
		low, high = min(other, high), max(other, high)
	}
	return weight
}

// dispatch puts an operation on the machine that is free first. The job that it
// replaces there is the next to end, so the order comes out sorted by end.
func (c *call) dispatch(lane, place int, o operation) {
	free := c.free[0][lane]
	end, job := min(soft.Max(free, o.arrival)+o.time, latest), o.job
	c.order[c.first+(place-c.machines)*c.step][lane] = c.jobs[0][lane]
	c.row[job/recordBytes].before = free
	if c.step < 0 {
		c.next[job/recordBytes].tail = end
	} else {
		c.next[job/recordBytes].head = end
	}
	i := 0
	for ; c.free[i+1][lane] <= end; i++ {
		c.free[i][lane], c.jobs[i][lane] = c.free[i+1][lane], c.jobs[i+1][lane]
	}
	c.free[i][lane], c.jobs[i][lane] = end, job
}
