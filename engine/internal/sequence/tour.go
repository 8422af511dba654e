package sequence

import (
	"cmp"
	"context"
	"slices"

	"flowshop/engine/internal/solving/budget"
)

// tourTemperature is the first temperature, as a part of the mean time of an
// operation. It was found by trial.
const tourTemperature = 0.08

// tour is a cycle of cities under improvement.
type tour struct {
	*salesman
	stops, place []int
	length       Time
	active       []int
	isActive     []bool
	scratch      []int
}

func (r *salesman) newTour(stops []int) *tour {
	t := &tour{salesman: r, stops: slices.Clone(stops), length: r.least}
	t.place, t.isActive = make([]int, r.cities), make([]bool, r.cities)
	for k, c := range stops {
		t.place[c] = k
		t.length += r.distance(c, t.at(k+1))
	}
	return t
}

// improveTour is iterated local search under the rule of Metropolis. Its move
// exchanges two adjacent stretches of the tour: the one 3-opt move that reverses
// nothing, and so is priced in constant time (Kanellakis and Papadimitriou 1980).
// Only cities next to a change are looked at again (Bentley's don't-look bits).
func (s *Searcher) improveTour(r *salesman, run *budget.Budget) {
	order, cost := s.Incumbent()
	city := make([]int, len(s.jobs))
	for c, j := range s.free {
		city[j] = c
	}
	n, t := r.cities, r.newTour(r.patched)
	if cost.Span < t.length {
		var stops []int
		for _, j := range order {
			stops = append(stops, city[j])
		}
		t = r.newTour(append(stops, n-1))
	}
	t.activate(t.stops...)
	stops, place, length := slices.Clone(t.stops), slices.Clone(t.place), t.length
	for {
		t.descend(run.Context())
		if t.length < s.best.Value() {
			for k := range order {
				order[k] = s.free[t.at(t.place[n-1]+1+k)]
			}
			s.Offer(order, Cost{Span: t.length})
		}
		if float64(t.length-length) <= tourTemperature*s.meanTime*cooled(run)*s.Rand.ExpFloat64() {
			copy(stops, t.stops)
			copy(place, t.place)
			length = t.length
		} else {
			copy(t.stops, stops)
			copy(t.place, place)
			t.length = length
		}
		if !run.Take(1) {
			return
		}
		t.kick(s)
	}
}

// at returns the city at a place below twice the number of cities.
func (t *tour) at(k int) int {
	if k >= len(t.stops) {
		k -= len(t.stops)
	}
	return t.stops[k]
}

// ahead counts the steps from city a to city b.
func (t *tour) ahead(a, b int) int {
	steps := t.place[b] - t.place[a]
	if steps < 0 {
		steps += len(t.stops)
	}
	return steps
}

func (t *tour) activate(cities ...int) {
	for _, c := range cities {
		if !t.isActive[c] {
			t.isActive[c], t.active = true, append(t.active, c)
		}
	}
}

// kick makes two exchanges that each use a short arc, whatever they cost.
func (t *tour) kick(s *Searcher) {
	n := len(t.stops)
	a := s.Rand.IntN(n)
	for range 2 {
		near := t.nearest[a]
		second := t.ahead(a, near[s.Rand.IntN(len(near))])
		if second < 2 {
			second = 2 + s.Rand.IntN(n-2)
		}
		b := t.at(t.place[a] + second - 1)
		end := t.ahead(a, t.nearest[b][s.Rand.IntN(len(near))])
		if end <= second {
			end = second + 1 + s.Rand.IntN(n-second)
		}
		next := t.at(t.place[a] + end - 1)
		t.exchange(a, second, end)
		a = next
	}
}

func (t *tour) descend(ctx context.Context) {
	for len(t.active) > 0 && ctx.Err() == nil {
		a := t.active[len(t.active)-1]
		t.active, t.isActive[a] = t.active[:len(t.active)-1], false
		if second, end := t.bestExchange(a); second > 0 {
			t.exchange(a, second, end)
		}
	}
}

// bestExchange returns the arguments of the exchange after a that gains most,
// or zeros. Each new arc must leave some of the gain so far.
func (t *tour) bestExchange(a int) (bestSecond, bestEnd int) {
	var most Time
	afterA := t.at(t.place[a] + 1)
	for _, afterB := range t.nearest[a] {
		first := t.distance(a, afterA) - t.distance(a, afterB)
		if first <= 0 {
			break
		}
		second := t.ahead(a, afterB)
		b := t.at(t.place[a] + second - 1)
		first += t.distance(b, afterB)
		for _, afterC := range t.nearest[b] {
			gain := first - t.distance(b, afterC)
			if gain <= 0 {
				break
			}
			end := cmp.Or(t.ahead(a, afterC), len(t.stops))
			if end <= second {
				continue
			}
			c := t.at(t.place[a] + end - 1)
			gain += t.distance(c, afterC) - t.distance(c, afterA)
			if gain > most {
				most, bestSecond, bestEnd = gain, second, end
			}
		}
	}
	return bestSecond, bestEnd
}

// exchange swaps the stretch from 1 step after a with that from second steps
// after a, which stops short of end steps.
func (t *tour) exchange(a, second, end int) {
	from, n := t.place[a], len(t.stops)
	afterA := t.at(from + 1)
	b, afterB := t.at(from+second-1), t.at(from+second)
	c, afterC := t.at(from+end-1), t.at(from+end)
	t.length += t.distance(a, afterB) + t.distance(c, afterA) + t.distance(b, afterC) -
		t.distance(a, afterA) - t.distance(b, afterB) - t.distance(c, afterC)
	t.activate(a, b, c, afterA, afterB, afterC)
	// On a cycle of three stretches any two may swap, so the longest stays put.
	x, y, z := second-1, end-second, n-end+1
	from++
	switch {
	case x >= y && x >= z:
		from, x, y = (from+x)%n, y, z
	case y >= z:
		from, x, y = (from+x+y)%n, z, x
	}
	t.scratch = t.scratch[:0]
	for k := range x + y {
		t.scratch = append(t.scratch, t.at(from+k))
	}
	for _, stretch := range [2][]int{t.scratch[x:], t.scratch[:x]} {
		for _, city := range stretch {
			if from >= n {
				from -= n
			}
			t.stops[from], t.place[city] = city, from
			from++
		}
	}
}
