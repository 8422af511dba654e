package sequence

import (
	"math"
	"slices"
)

// forecast pictures the line as one machine, to tell what a job costs if it runs
// at a given stage of the order. It is measured on an order that exists.
//
// Each job takes up a size: its times, weighted by how critical the machines are,
// and the mean time that is lost to idling and changeovers. The sum of the sizes is
// cut into equal slots. A job that runs in a slot finishes when the jobs of the
// measured order did there, and later by a part of its own tail.
type forecast struct {
	p *Problem

	sizes    []float64 // by free job
	meanSize float64
	lost     float64 // the part of meanSize that is not work

	slots  int
	length float64 // of a slot

	// A job's lateness in a slot is finish[slot] + offsets[job], give or take softness.
	finish   []float64
	offsets  []float64
	softness float64
	weights  []float64 // by free job

	costs table // the expected cost of a job in a slot
}

// table has a row for each slot and one beyond, and a column for each free job.
type table [][]float64

// mostSlots is fine enough, as values are interpolated between the slots.
const mostSlots = 64

func (f *forecast) newTable() table {
	return slices.Collect(slices.Chunk(make([]float64, (f.slots+1)*len(f.sizes)), len(f.sizes)))
}

func (p *Problem) newForecast() *forecast {
	n := len(p.free)
	f := &forecast{p: p, slots: min(n, mostSlots), sizes: make([]float64, n), offsets: make([]float64, n)}
	f.finish, f.costs = make([]float64, f.slots+1), f.newTable()
	for _, j := range p.free {
		f.weights = append(f.weights, float64(p.jobs[j].weight))
	}
	return f
}

// measure follows the whole order that e has loaded. The machines' shares add up to 1.
func (f *forecast) measure(e *Evaluator, shares []float64, c *Coefficients) {
	p, n := f.p, len(f.sizes)
	f.measureJobs(e, shares, c)
	var total float64
	ends := make([]float64, n) // by position
	for at, j := range e.order {
		total += f.sizes[p.jobs[j].index]
		ends[at] = total
	}
	f.length = total / float64(f.slots)
	f.softness = max(f.meanSize*math.Exp(c[softness]), f.length/2)

	reach := 2 + n/20 // The finishes are averaged over so many positions to each side.
	starts := make([]float64, f.slots+1)
	for slot := range f.finish {
		middle := (float64(slot) + 0.5) * f.length
		at, _ := slices.BinarySearch(ends, middle)
		var finish, start, count float64
		for k := max(at-reach, 0); k < min(at+reach+1, n); k++ {
			finish += float64(e.finish[k+1]) - f.offsets[p.jobs[e.order[k]].index] - ends[k]
			start += float64(e.heads.at(k + 1)[0]) - ends[k]
			count++
		}
		saved := c[optimism] / 10 * f.lost / f.meanSize
		f.finish[slot], starts[slot] = middle*(1-saved)+finish/count, middle+start/count
	}
	for k, j := range p.free {
		f.offsets[k] += f.sizes[k]/2 - float64(p.jobs[j].due)
	}
	f.fillCosts(starts)
}

// measureJobs sets the sizes, and the offsets to the jobs' own parts of their finish.
func (f *forecast) measureJobs(e *Evaluator, shares []float64, c *Coefficients) {
	n := len(f.sizes)
	var work, pace float64
	for k, j := range f.p.free {
		var size, tail, upstream float64
		for i, d := range f.p.jobs[j].times {
			size += shares[i] * float64(d)
			tail += upstream * float64(d)
			upstream += shares[i]
		}
		f.sizes[k], f.offsets[k] = size, c[tailShare]*tail
		work += size / float64(n)
	}
	first, last := e.heads.at(1), e.heads.at(n)
	for i, share := range shares {
		pace += share * float64(last[i]-first[i]) / float64(max(n-1, 1))
	}
	// The floors keep every size and temperature above zero.
	f.lost = max(pace-work, work/50, 0.01)
	f.meanSize = work + f.lost
	for k, size := range f.sizes {
		f.sizes[k] = max(f.meanSize+c[sizeShare]*(size-work), f.meanSize/100)
	}
}

// fillCosts is given when the first machine gets to each slot. A job that is not
// released by then would hold up all that follow.
func (f *forecast) fillCosts(starts []float64) {
	allWeight := f.p.weightScale * float64(len(f.sizes))
	for slot, costs := range f.costs {
		following := allWeight * float64(f.slots+1-slot) / float64(f.slots)
		for k := range costs {
			chance := f.lateChance(slot, k)
			costs[k] = f.weights[k] * max(f.finish[slot]+f.offsets[k], chance*chance*f.softness)
			if release := f.p.jobs[f.p.free[k]].release; release > 0 {
				costs[k] += following * max(float64(release)-starts[slot]-f.length/2, 0)
			}
		}
	}
}

// lateChance returns how likely free job k is to be late if it runs in the slot.
func (f *forecast) lateChance(slot, k int) float64 {
	return clamp01(0.5 + (f.finish[slot]+f.offsets[k])/(2*f.softness))
}

// point lies between a row of a table and the next.
type point struct {
	row  int
	part float64
}

// locate returns the point so far into the sum of the sizes.
func (f *forecast) locate(size float64) point {
	at := max(size/f.length, 0)
	row := min(int(at), f.slots-1)
	return point{row, min(at-float64(row), 1)}
}

func (p point) in(bySlot []float64) float64 {
	return interpolate(bySlot[p.row], bySlot[p.row+1], p.part)
}

func (p point) of(t table, k int) float64 { return interpolate(t[p.row][k], t[p.row+1][k], p.part) }

func interpolate(a, b, part float64) float64 { return a + part*(b-a) }

// clamp01 is quicker than min and max, which care for NaN.
func clamp01(x float64) float64 {
	switch {
	case x < 0:
		return 0
	case x > 1:
		return 1
	default:
		return x
	}
}
