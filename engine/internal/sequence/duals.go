package sequence

import (
	"math"

	"flowshop/engine/internal/solving/budget"
)

// duals are the dual prices of assigning jobs to the slots of a [forecast]. They
// tell a beam what each job will still cost if it is put off.
//
// A slot has a price for each unit of size. A job that is still waiting there gains
//
//	gain = value in the next slot − cost in this one − size * price
//
// by running now. How well it happens to fit is taken for noise, so it runs with
// the chance gain / temperature, and its value is what it can expect to pay in all
// (an optimal stopping problem). The prices are those at which the jobs just fill
// each slot. That is a transportation problem with a quadratic regulariser. It is
// solved by sweeps back and forth at a falling temperature, as in the ε-scaling of
// auction algorithms (Bertsekas 1988).
type duals struct {
	*forecast

	values  table
	waiting table     // the chance that a job has not run before the slot
	prices  []float64 // by slot
	// By slot: what a tick of delay costs there, which is the weight of the late
	// jobs from there on.
	lateWeight []float64

	// A slot's temperature is scale * (lateWeight + floor), as a job that fits badly delays those.
	scale, floor float64
}

// The temperature starts firstHeat times too high and is right for the last third of
// the sweeps. After freeSweeps each goes only half way, as they would swing to and
// fro. With these figures the prices end within a few percent of their limit.
const (
	sweeps, freeSweeps = 20, 6
	firstHeat          = 30
)

func (p *Problem) newDuals() *duals {
	f := p.newForecast()
	return &duals{
		forecast:   f,
		values:     f.newTable(),
		waiting:    f.newTable(),
		prices:     make([]float64, f.slots+1),
		lateWeight: make([]float64, f.slots+1),
	}
}

// solve finds the duals of the forecast as last measured.
func (d *duals) solve(c *Coefficients, run *budget.Budget) {
	for slot, waiting := range d.waiting {
		for k := range waiting {
			waiting[k] = 1 - float64(slot)/float64(d.slots)
		}
	}
	clear(d.prices)
	d.floor = 4 * d.p.weightScale * math.Exp(c[dispersionFloor])
	jobsPerSlot := float64(len(d.sizes)) / float64(d.slots)
	for sweep := 0; sweep < sweeps && !run.Cancelled(); sweep++ {
		heat := math.Pow(firstHeat, max(1-1.5*float64(sweep)/sweeps, 0))
		d.scale = heat * math.Exp(c[dispersion]) * d.lost / jobsPerSlot
		d.backward()
		if sweep < freeSweeps {
			d.forward(1)
		} else {
			d.forward(0.5)
		}
	}
}

func (d *duals) temperature(slot int) float64 { return d.scale * (d.lateWeight[slot+1] + d.floor) }

// backward sets the prices and values from the last slot to the first, for the
// jobs that are now waiting. The last slot is free, and takes all that are left.
func (d *duals) backward() {
	last := d.slots - 1
	copy(d.values[last], d.costs[last])
	copy(d.values[last+1], d.costs[last+1])
	d.lateWeight[last] = d.lateIn(last)
	var change float64 // A price tends to move as the next one did.
	for slot := last - 1; slot >= 0; slot-- {
		price, temperature := d.clearingPrice(slot, d.prices[slot]+change), d.temperature(slot)
		d.prices[slot], change = price, price-d.prices[slot]
		costs, later, values := d.costs[slot], d.values[slot+1], d.values[slot]
		for k, size := range d.sizes {
			gain := later[k] - costs[k] - size*price
			chance := clamp01(gain / temperature)
			values[k] = later[k] - chance*(gain-chance*temperature/2)
		}
		d.lateWeight[slot] = d.lateWeight[slot+1] + d.lateIn(slot)
	}
}

// lateIn returns the expected weight of the jobs that run late in the slot.
func (d *duals) lateIn(slot int) (weight float64) {
	after := d.waiting[slot+1]
	for k, waiting := range d.waiting[slot] {
		if waiting > after[k] {
			weight += (waiting - after[k]) * d.weights[k] * d.lateChance(slot, k)
		}
	}
	return weight
}

// forward lets the jobs choose their slots by the present values, and moves
// waiting a part of the way to the result.
func (d *duals) forward(part float64) {
	for slot := range d.slots - 1 {
		price, temperature := d.clearingPrice(slot, d.prices[slot]), d.temperature(slot)
		costs, later, waiting, after := d.costs[slot], d.values[slot+1], d.waiting[slot], d.waiting[slot+1]
		for k, size := range d.sizes {
			chance := clamp01((later[k] - costs[k] - size*price) / temperature)
			after[k] = interpolate(after[k], waiting[k]*(1-chance), part)
		}
	}
}

// clearingPrice returns the price at which the jobs fill the slot to within 1%.
// It is Newton's method from a guess, kept within a bracket.
func (d *duals) clearingPrice(slot int, price float64) float64 {
	const mostSteps = 30
	low, high := math.Inf(-1), math.Inf(1)
	reach := d.temperature(slot) / d.meanSize / 4
	for range mostSteps {
		demand, slope := d.demand(slot, price)
		excess := demand - d.length
		if math.Abs(excess) < d.length/100 {
			break
		}
		if excess > 0 {
			low = price
		} else {
			high = price
		}
		price += max(-reach, min(reach, excess/slope)) // With no slope that is the whole reach.
		reach *= 2
		if (price <= low || price >= high) && high-low < math.Inf(1) {
			price = (low + high) / 2
		}
	}
	return price
}

// demand returns the size that takes the slot at a price, and how fast that falls with the price.
func (d *duals) demand(slot int, price float64) (demand, slope float64) {
	costs, later, waiting := d.costs[slot], d.values[slot+1], d.waiting[slot]
	inverse := 1 / d.temperature(slot)
	for k, size := range d.sizes {
		chance, mass := (later[k]-costs[k]-size*price)*inverse, waiting[k]*size
		if chance >= 1 {
			demand += mass
		} else if chance > 0 {
			demand += mass * chance
			slope += mass * size * inverse
		}
	}
	return demand, slope
}
