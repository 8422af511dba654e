package sequence

import (
	"math"
	"slices"

	"flowshop/engine/internal/solving/budget"
)

// family is the tasks of one setup class. Among themselves they may need no
// changeover, so the [lagrangian] alone sees none. But they run in batches, and
// each batch also takes the machine for a changeover from another class.
//
// At given prices that is facility location on a line. A family opens windows of
// time, each at the price of that changeover, and each task starts in the window
// that suits it best. A window need not be longer than the family's work and a
// changeover: a batch that lasts longer leaves the machine idle for as long as
// another changeover would take, and can be counted as two.
type family struct {
	tasks []task
	entry float64 // the least changeover from another class, beyond what the needs include
	work  float64
}

// families returns those of the tasks on machine i that have such an entry.
func (r *relaxation) families(i int, tasks []task) []family {
	if !r.classes.needs[i] {
		return nil
	}
	all := make([]family, r.classes.count)
	for _, t := range tasks {
		f := &all[r.classes.of[t.job+1]]
		f.tasks, f.work = append(f.tasks, t), f.work+t.need
	}
	var families []family
	for class, f := range all {
		if len(f.tasks) == 0 {
			continue
		}
		j, entry := f.tasks[0].job, -never
		for other, before := range r.classes.members {
			if other != class && before >= 0 {
				entry = min(entry, r.in.Changeovers(before, j)[i])
			}
		}
		included := r.needs[j*r.m+i] - r.jobs[j].times[i]
		if included < entry && entry < -never {
			f.entry = float64(entry - included)
			families = append(families, f)
		}
	}
	return families
}

// spans is how finely the windows are placed: to one part in so many of the horizon.
const spans = 64

// bySpan has one more span, from the horizon on.
type bySpan = [spans + 1]float64

// batchCosts returns what the families' batches add to the bound at the present prices.
func (l *lagrangian) batchCosts(families []family, run *budget.Budget) float64 {
	var total, dearest float64
	for _, f := range families {
		if len(l.drops) < spans || !run.Take(int64(len(f.tasks)*spans*spans)) {
			break
		}
		total, dearest = total+l.locateWindows(f), max(dearest, f.entry)
	}
	// The machine's first batch may need no changeover.
	return max(total-dearest*slices.Max(l.prices), 0)
}

// regrets returns, for each span, the least that t loses by starting there or
// further from its favourite span.
func (l *lagrangian) regrets(t task) (regrets bySpan, favourite int) {
	length := l.horizon / spans
	for q := range regrets {
		from, to := float64(q)*length, float64(q+1)*length
		if q == spans {
			to = math.Inf(1)
		}
		_, regrets[q] = l.cheapest(t, max(from, t.earliest), to)
		if regrets[q] < regrets[favourite] {
			favourite = q
		}
	}
	for q := 1; q < favourite; q++ {
		regrets[q] = min(regrets[q], regrets[q-1])
	}
	for q := spans - 1; q > favourite; q-- {
		regrets[q] = min(regrets[q], regrets[q+1])
	}
	least := regrets[favourite]
	for q := range regrets {
		regrets[q] -= least
	}
	return regrets, favourite
}

// locateWindows returns the least cost of a family's windows and its tasks'
// regrets, by dynamic programming over the span in which a window opens.
func (l *lagrangian) locateWindows(f family) float64 {
	var favouring [spans + 1][]bySpan
	for _, t := range f.tasks {
		regrets, favourite := l.regrets(t)
		favouring[favourite] = append(favouring[favourite], regrets)
	}
	// gap is the regret of the tasks between a window that reaches span a and one
	// that opens in span b. Either may lie outside the spans, for no window.
	gap := func(a, b int) (total float64) {
		for q := a + 1; q < b; q++ {
			for k := range favouring[q] {
				regrets, least := &favouring[q][k], math.Inf(1)
				if a >= 0 {
					least = regrets[a]
				}
				if b <= spans {
					least = min(least, regrets[b])
				}
				total += least
			}
		}
		return total
	}
	reach, stride := int((f.work+f.entry)/l.horizon*spans)+1, len(l.drops)/spans
	var upTo bySpan // the least cost of all before a window that opens there, with the window
	least := math.Inf(1)
	for b := range upTo {
		upTo[b] = gap(-1, b)
		for a := range b {
			upTo[b] = min(upTo[b], upTo[a]+gap(a+reach, b))
		}
		// The changeover, or the idle time, lies within a window's length before.
		price := slices.Min(l.prices[max(b-reach, 0)*stride : min((b+1)*stride, len(l.prices))])
		upTo[b] += price * f.entry
		least = min(least, upTo[b]+gap(b+reach, spans+1))
	}
	return least
}
