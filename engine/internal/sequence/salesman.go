package sequence

import (
	"cmp"
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
)

const (
	neighbours = 8    // the arcs from each city that a move may bring in; found by trial
	maxCities  = 3000 // 72 MB of distances
	noArc      = Time(1) << 61
)

// salesman is a no-wait line seen as an asymmetric travelling salesman's problem
// (Wismer 1972): the delay between the starts of two jobs depends on those two alone,
// so the makespan is the length of a tour. The cities are the free jobs and
// then the depot, which stands for both ends of the order.
type salesman struct {
	cities int
	// The distances are the reduced costs of the assignment problem, whose value
	// is least. A tour's length is least plus its distances, and those are small
	// only for the arcs that good tours use.
	least     Time
	distances []Time
	nearest   [][]int
	patched   []int // a good tour
}

// isTour reports whether the makespan is the length of a tour.
func (p *Problem) isTour() bool {
	return p.shop == engine.NoWait && !p.summed && !p.bypass && len(p.free) > 2 && len(p.free) < maxCities &&
		!slices.ContainsFunc(p.free, func(j int) bool { return p.jobs[j].release > p.start[0] })
}

// newSalesman returns nil if the run ends first. The budget is for the assignment.
func (p *Problem) newSalesman(run *budget.Budget) *salesman {
	n := len(p.free) + 1
	r := &salesman{cities: n, distances: make([]Time, n*n)}
	depot, scratch := n-1, slices.Clone(p.start)
	for a, j := range p.free {
		if run.Cancelled() {
			return nil
		}
		row := r.from(a)
		for b, next := range p.free {
			row[b] = p.delay(j, next)
		}
		row[a], row[depot] = noArc, p.jobs[j].total
		r.from(depot)[a] = p.step(scratch, p.start, j) - p.jobs[j].total
	}
	r.from(depot)[depot] = noArc
	r.patched = r.patch(r.assign(run))
	for a := range n {
		r.nearest = append(r.nearest, nearest(r.from(a), min(neighbours, n-1)))
	}
	return r
}

// delay returns the time from the start of job a to the start of job b.
func (p *Problem) delay(a, b int) Time {
	setups := p.noSetups
	if p.changeovers {
		setups = p.in.Changeovers(a, b)
	}
	var lead, delay Time
	first := p.jobs[a].times
	second, setups := p.jobs[b].times[:len(first)], setups[:len(first)]
	for i, d := range first {
		lead += d
		delay = max(delay, lead+setups[i])
		lead -= second[i]
	}
	return delay
}

func (r *salesman) from(a int) []Time      { return r.distances[a*r.cities:][:r.cities] }
func (r *salesman) distance(a, b int) Time { return r.distances[a*r.cities+b] }

func nearest(row []Time, count int) []int {
	near := make([]int, 0, count+1)
	for b, d := range row {
		if len(near) < count || d < row[near[count-1]] {
			at, _ := slices.BinarySearchFunc(near, d, func(c int, d Time) int { return cmp.Compare(row[c], d) })
			near = slices.Insert(near, at, b)[:min(len(near)+1, count)]
		}
	}
	return near
}

// patch joins the cycles of an assignment into one tour (Karp 1979).
func (r *salesman) patch(next []int) []int {
	cycle := func(from int) []int {
		cities := []int{from}
		for c := next[from]; c != from; c = next[c] {
			cities = append(cities, c)
		}
		return cities
	}
	var cycles [][]int
	seen := make([]bool, r.cities)
	for a := range next {
		if !seen[a] {
			cycles = append(cycles, cycle(a))
			for _, c := range cycles[len(cycles)-1] {
				seen[c] = true
			}
		}
	}
	slices.SortStableFunc(cycles, func(a, b []int) int { return len(b) - len(a) })
	joined := cycles[0]
	for _, other := range cycles[1:] {
		var x, y int
		least := Worst.Span
		for _, a := range joined {
			for _, b := range other {
				d := r.distance(a, next[b]) + r.distance(b, next[a]) - r.distance(a, next[a]) - r.distance(b, next[b])
				if d < least {
					x, y, least = a, b, d
				}
			}
		}
		next[x], next[y] = next[y], next[x]
		joined = append(joined, other...)
	}
	return cycle(0)
}
