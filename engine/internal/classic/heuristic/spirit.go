package heuristic

import (
	"slices"

	"flowshop/engine"
)

// Spirit orders the jobs as a short tour and improves that by tabu search on swaps.
var Spirit = define(engine.Method{
	ID: "spirit", Name: "SPIRIT", Citation: "after Widmer and Hertz (1989)", Heeds: timed,
	Summary: "Chains jobs that fit well together, then searches all swaps of two jobs; slow beyond 100 jobs.",
}, func(p *problem) sequence {
	const tenure = 7 // swaps
	s := p.improve(shortTour(p))
	var best incumbent
	best.offer(s.seq, s.span())
	var tabu []placing
	for fruitless := 0; fruitless < p.n+p.m && p.step(); fruitless++ {
		a, b, ok := s.bestSwap(tabu)
		if !ok {
			break
		}
		tabu = append(tabu, placing{s.seq[a], a}, placing{s.seq[b], b})
		tabu = tabu[max(0, len(tabu)-2*tenure):]
		s.swap(a, b)
		if best.offer(s.seq, s.span()) {
			p.report(best.span)
			fruitless = -1
		}
	}
	return best.seq
})

type placing struct{ job, position int }

// bestSwap returns the first of the best swaps that put no job in a tabu position.
func (s *plan) bestSwap(tabu []placing) (first, second int, ok bool) {
	least := never
	for a := range s.n {
		for b := a + 1; b < s.n && !s.stopped(); b++ {
			if slices.Contains(tabu, placing{s.seq[a], b}) || slices.Contains(tabu, placing{s.seq[b], a}) {
				continue
			}
			span := s.swapped(a, b)
			if span < least {
				first, second, least = a, b, span
			}
		}
	}
	return first, second, least != never
}

// shortTour grows the closest pair by cheapest insertion. Ties go to the lowest
// job number, then the first position.
func shortTour(p *problem) sequence {
	distance := make([]key, p.n)
	for u, times := range p.times {
		if p.stopped() {
			return p.listed()
		}
		distance[u] = p.each(func(next []ticks) ticks {
			d := times[0] + next[p.m-1]
			for k := 1; k < p.m; k++ {
				d += ticks(p.m-1-k) * abs(times[k]-next[k-1])
			}
			return d
		})
	}
	tour := p.bestPair(func(u, v int) ticks { return distance[u][v] })
	for left := p.without(tour); len(left) > 0; {
		pick, where, least := 0, 0, never
		for i, job := range left {
			if p.stopped() {
				return append(tour, left...)
			}
			for at := range len(tour) + 1 {
				if added := detour(distance, tour, job, at); added < least {
					pick, where, least = i, at, added
				}
			}
		}
		tour = slices.Insert(tour, where, left[pick])
		left = slices.Delete(left, pick, pick+1)
	}
	return tour
}

func detour(distance []key, tour sequence, job, at int) ticks {
	switch at {
	case 0:
		return distance[job][tour[0]]
	case len(tour):
		return distance[tour[at-1]][job]
	default:
		return distance[tour[at-1]][job] + distance[job][tour[at]] - distance[tour[at-1]][tour[at]]
	}
}
