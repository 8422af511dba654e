package sequence

import "slices"

// assign gives each city a successor of its own at the least total distance,
// by the Hungarian method, and moves that total from the distances to least.
// Out of budget it assigns the rest greedily; least is then lower, but true.
func (r *roads) assign(budget *Budget) (next []int) {
	n := r.cities
	next, before, tolls := slices.Repeat([]int{-1}, n), slices.Repeat([]int{-1}, n), r.auction(budget)
	reach, via, open := make([]Time, n), make([]int, n), make([]int, n)
	for a := range n {
		for b, d := range r.from(a) {
			reach[b], via[b], open[b] = d-tolls[b], a, b
		}
		b := -1
		if budget.stopped() {
			for c := range n {
				if before[c] < 0 && (b < 0 || reach[c] < reach[b]) {
					b = c
				}
			}
		} else {
			b = r.shortestPath(before, tolls, reach, via, open)
		}
		for b >= 0 {
			city := via[b]
			before[b], next[city], b = city, b, next[city]
		}
	}
	for a := range n {
		row := r.from(a)
		for b := range row {
			row[b] -= tolls[b]
		}
		lowest := slices.Min(row)
		for b := range row {
			row[b] -= lowest
		}
		r.least += tolls[a] + lowest
	}
	return next
}

// auction estimates the tolls with ever smaller bids (Bertsekas 1988), which
// spares the Hungarian method nearly all its work.
func (r *roads) auction(budget *Budget) []Time {
	tolls, holder, bidders := make([]Time, r.cities), make([]int, r.cities), []int(nil)
	const shrink, rounds = 4, 7
	step := slices.Max(r.from(0)[1:]) / 16
	for round := 0; round < rounds && step > 0; round, step = round+1, step/shrink {
		for a := range holder {
			holder[a], bidders = -1, append(bidders, a)
		}
		// The last few cities can outbid each other for long, to little effect.
		for bids := 0; len(bidders) > 0 && bids < 10*r.cities; bids++ {
			if bids%64 == 0 && budget.stopped() {
				return tolls
			}
			a, choice, least, second := bidders[0], 0, noRoad, noRoad
			for b, d := range r.from(a) {
				if d -= tolls[b]; d < least {
					choice, least, second = b, d, least
				} else if d < second {
					second = d
				}
			}
			if bidders = bidders[1:]; holder[choice] >= 0 {
				bidders = append(bidders, holder[choice])
			}
			holder[choice], tolls[choice] = a, tolls[choice]-(second-least+step)
		}
		bidders = bidders[:0]
	}
	return tolls
}

// shortestPath is Dijkstra's search for a city that is no one's successor yet.
// It lowers the tolls of those it passes, to keep every assigned road a cheapest.
func (r *roads) shortestPath(before []int, tolls, reach []Time, via, open []int) int {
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
				tolls[passed] -= reach[b] - reach[passed]
			}
			return b
		}
		row := r.from(before[b])
		base := reach[b] - row[b] + tolls[b]
		for _, c := range open[done+1:] {
			if d := base + row[c] - tolls[c]; d < reach[c] {
				reach[c], via[c] = d, before[b]
			}
		}
	}
}
