package general

import (
	"cmp"
	"context"
	"math"
	"slices"

	"flowshop/engine"
)

// In a no-wait line the delay between the starts of two jobs depends on those
// two alone, so the makespan is the length of a travelling salesman's tour
// (Wismer 1972) and any move is priced in constant time.

const (
	neighbours     = 12
	maxTableCities = 2500 // 50 MB
)

// roads holds the distances between cities: the free jobs, and then the depot,
// which stands for both ends of the order.
type roads struct {
	*Problem
	depot   int
	table   []Time
	nearest [][]int
}

// isTour reports whether the makespan is the length of a tour.
func (p *Problem) isTour() bool {
	return p.shop == engine.NoWait && !p.summed && !p.bypass && len(p.free) > 2 &&
		!slices.ContainsFunc(p.free, func(j int) bool { return p.jobs[j].release > p.start[0] })
}

// newRoads returns nil if ctx ends first.
func (p *Problem) newRoads(ctx context.Context) *roads {
	cities := len(p.free) + 1
	r := &roads{Problem: p, depot: cities - 1}
	row, table := make([]Time, cities), []Time(nil)
	for a := range cities {
		if ctx.Err() != nil {
			return nil
		}
		near := make([]int, 0, neighbours+1)
		for b := range row {
			if row[b] = r.measure(a, b); b == a || len(near) == neighbours && row[b] >= row[near[neighbours-1]] {
				continue
			}
			at, _ := slices.BinarySearchFunc(near, row[b], func(c int, d Time) int { return cmp.Compare(row[c], d) })
			near = slices.Insert(near, at, b)[:min(len(near)+1, neighbours)]
		}
		r.nearest = append(r.nearest, near)
		if cities <= maxTableCities {
			table = append(table, row...)
		}
	}
	r.table = table
	return r
}

func (r *roads) distance(a, b int) Time {
	if r.table != nil {
		return r.table[a*(r.depot+1)+b]
	}
	return r.measure(a, b)
}

// measure returns the time from the start of a to the start of b.
func (r *roads) measure(a, b int) Time {
	switch {
	case a == b:
		return 0
	case b == r.depot:
		return r.jobs[r.free[a]].total
	case a == r.depot:
		return r.step(slices.Clone(r.start), r.start, r.free[b]) - r.jobs[r.free[b]].total
	}
	setups := r.noSetups
	if r.changeovers {
		setups = r.in.Changeovers(r.free[a], r.free[b])
	}
	var lead, delay Time
	second := r.jobs[r.free[b]].times
	for i, d := range r.jobs[r.free[a]].times {
		lead += d
		delay = max(delay, lead+setups[i])
		lead -= second[i]
	}
	return delay
}

// tour is a cycle of cities under improvement.
type tour struct {
	*roads
	cities, place []int
	length        Time
	waiting       []int
	waits         []bool
	scratch       []int
}

// travel improves on the incumbent by exchanging adjacent stretches of the
// tour, the one 3-opt move that reverses nothing, between random kicks.
func (s *Searcher) travel(r *roads, budget *Budget) {
	n := r.depot + 1
	t := &tour{roads: r, place: make([]int, n), waits: make([]bool, n)}
	city := make([]int, len(s.jobs))
	for c, j := range s.free {
		city[j] = c
	}
	order, cost := s.Incumbent()
	for _, j := range order {
		t.cities = append(t.cities, city[j])
	}
	t.cities, t.length = append(t.cities, r.depot), cost.Span
	for k, c := range t.cities {
		t.place[c] = k
	}
	t.wake(t.cities...)
	cities, place, length := slices.Clone(t.cities), slices.Clone(t.place), t.length
	heat := T("theat", 0.2) * s.meanTime
	for {
		t.descend(budget.ctx)
		if t.length < s.best.Value() {
			for k := range order {
				order[k] = s.free[t.at(t.place[r.depot]+1+k)]
			}
			s.Offer(order, Cost{Span: t.length})
		}
		if float64(t.length-length) <= heat*math.Pow(T("tcool", 0.2), budget.Used())*s.Rand.ExpFloat64() {
			copy(cities, t.cities)
			copy(place, t.place)
			length = t.length
		} else {
			copy(t.cities, cities)
			copy(t.place, place)
			t.length = length
		}
		if !budget.Take(1) {
			return
		}
		t.kick(s)
	}
}

// at returns the city at a place below twice the number of cities.
func (t *tour) at(k int) int {
	if k >= len(t.cities) {
		k -= len(t.cities)
	}
	return t.cities[k]
}

// ahead counts the steps from city a to city b.
func (t *tour) ahead(a, b int) int {
	steps := t.place[b] - t.place[a]
	if steps < 0 {
		steps += len(t.cities)
	}
	return steps
}

func (t *tour) wake(cities ...int) {
	for _, c := range cities {
		if !t.waits[c] {
			t.waits[c], t.waiting = true, append(t.waiting, c)
		}
	}
}

// kick makes two exchanges that each use a short road, whatever they cost.
func (t *tour) kick(s *Searcher) {
	n := len(t.cities)
	a := s.Rand.IntN(n)
	for range int(T("kicks", 2)) {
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
	for len(t.waiting) > 0 && ctx.Err() == nil {
		a := t.waiting[len(t.waiting)-1]
		t.waiting, t.waits[a] = t.waiting[:len(t.waiting)-1], false
		if second, end := t.bestExchange(a); second > 0 {
			t.exchange(a, second, end)
		}
	}
}

// bestExchange returns the arguments of the exchange after a that gains most,
// or zeros. Each new road must leave some of the gain so far.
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
			end := cmp.Or(t.ahead(a, afterC), len(t.cities))
			if end <= second {
				continue
			}
			c := t.at(t.place[a] + end - 1)
			if gain += t.distance(c, afterC) - t.distance(c, afterA); gain > most {
				most, bestSecond, bestEnd = gain, second, end
			}
		}
	}
	return bestSecond, bestEnd
}

// exchange swaps the stretch from 1 step after a with that from second steps
// after a, which stops short of end steps.
func (t *tour) exchange(a, second, end int) {
	from, n := t.place[a], len(t.cities)
	afterA, b, afterB, c, afterC := t.at(from+1), t.at(from+second-1), t.at(from+second), t.at(from+end-1), t.at(from+end)
	t.length += t.distance(a, afterB) + t.distance(c, afterA) + t.distance(b, afterC) -
		t.distance(a, afterA) - t.distance(b, afterB) - t.distance(c, afterC)
	t.wake(a, b, c, afterA, afterB, afterC)
	// On a cycle of three stretches any two may swap, so the longest stays put.
	x, y, z := second-1, end-second, n-end+1
	switch from++; {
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
			t.cities[from], t.place[city] = city, from
			from++
		}
	}
}
