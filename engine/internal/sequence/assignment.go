package sequence

import (
	"slices"

	"flowshop/engine/internal/solving/budget"
)

// assign gives each city a successor of its own at the least total distance,
// by the Hungarian method, and moves that total from the distances to least.
// Out of budget it assigns the rest greedily; least is then lower, but true.
func (r *salesman) assign(run *budget.Budget) (next []int) {
	n := r.cities
	next, before, duals := slices.Repeat([]int{-1}, n), slices.Repeat([]int{-1}, n), r.auction(run)
	reach, via, open := make([]Time, n), make([]int, n), make([]int, n)
	for a := range n {
		for b, d := range r.from(a) {
			reach[b], via[b], open[b] = d-duals[b], a, b
		}
		b := -1
		if run.Expired() {
			for c := range n {
				if before[c] < 0 && (b < 0 || reach[c] < reach[b]) {
					b = c
				}
			}
		} else {
			b = r.shortestPath(before, duals, reach, via, open)
		}
		for b >= 0 {
			city := via[b]
			before[b], next[city], b = city, b, next[city]
		}
	}
	for a := range n {
		row := r.from(a)
		for b := range row {
			row[b] -= duals[b]
		}
		lowest := slices.Min(row)
		for b := range row {
			row[b] -= lowest
		}
		r.least += duals[a] + lowest
	}
	return next
}

// auction estimates the dual prices of the successors with ever smaller bids
// (Bertsekas 1988), which spares the Hungarian method nearly all its work.
func (r *salesman) auction(run *budget.Budget) []Time {
	duals, holder, bidders := make([]Time, r.cities), make([]int, r.cities), []int(nil)
	// The bids start at a sixteenth of a long arc and end 4⁶ times smaller; found by trial.
	const shrink, rounds = 4, 7
	step := slices.Max(r.from(0)[1:]) / 16
	for round := 0; round < rounds && step > 0; round, step = round+1, step/shrink {
		for a := range holder {
			holder[a], bidders = -1, append(bidders, a)
		}
		// The last few cities can outbid each other for long, to little effect.
		for bids := 0; len(bidders) > 0 && bids < 10*r.cities; bids++ {
			if bids%64 == 0 && run.Expired() {
				return duals
			}
			a, choice, least, second := bidders[0], 0, noArc, noArc
			for b, d := range r.from(a) {
				d -= duals[b]
				if d < least {
					choice, least, second = b, d, least
				} else if d < second {
					second = d
				}
			}
			bidders = bidders[1:]
			if holder[choice] >= 0 {
				bidders = append(bidders, holder[choice])
			}
			holder[choice], duals[choice] = a, duals[choice]-(second-least+step)
		}
		bidders = bidders[:0]
	}
	return duals
}

// shortestPath is Dijkstra's search for a city that is no one's successor yet.
// It lowers the duals of those it passes, to keep every assigned arc a cheapest.
func (r *salesman) shortestPath(before []int, duals, reach []Time, via, open []int) int {
	for done := 0; ; done++ {
		closest := done
		for k := done + 1; k < len(open); k++ {
			if d, least := reach[open[k]], reach[open[closest]]; d < least || d == least && before[open[k]] < 0 {
				closest = k
			}
		}
		open[done], open[closest] = open[closest], open[done]
		b := open[done]
		if before[b] < 0 {
			for _, passed := range open[:done] {
				duals[passed] -= reach[b] - reach[passed]
			}
			return b
		}
		row := r.from(before[b])
		base := reach[b] - row[b] + duals[b]
		for _, c := range open[done+1:] {
			if d := base + row[c] - duals[c]; d < reach[c] {
				reach[c], via[c] = d, before[b]
			}
		}
	}
}
