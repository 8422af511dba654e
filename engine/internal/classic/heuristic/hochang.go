package heuristic

import "flowshop/engine"

// HoChang improves the CDS order by working inwards from both ends.
var HoChang = define(engine.Method{
	ID: "ho-chang", Name: "Ho-Chang", Citation: "Ho and Chang (1991)", Heeds: timed,
	Summary: "Improves the CDS order by bringing together jobs that leave small gaps on the machines.",
}, func(p *problem) sequence {
	s := p.improve(cds(p))
	for a, b := 0, p.n-1; b-a > 2 && !p.stopped(); {
		u, v, x, y := 0, 0, -never, never
		for l := a + 1; l < b; l++ {
			if gap := p.gap(s.seq[a], s.seq[l]); gap > x {
				u, x = l, gap
			}
			if gap := p.gap(s.seq[l], s.seq[b]); gap < y {
				v, y = l, gap
			}
		}
		atFront := abs(x) > abs(y)
		if x < 0 && y > 0 {
			atFront = !atFront
		}
		if atFront {
			a++
			s.swapIfBetter(a, u)
		} else {
			b--
			s.swapIfBetter(b, v)
		}
	}
	return s.seq
})

// gap rates job v as the successor of u. Its negative terms are discounted
// from 1.0 to 0.1 along the line, scaled here to whole numbers.
func (p *problem) gap(u, v int) (gap ticks) {
	for k := 1; k < p.m; k++ {
		d := p.times[u][k] - p.times[v][k-1]
		switch {
		case p.m == 2:
			gap += d
		case d >= 0:
			gap += d * ticks(10*(p.m-2))
		default:
			gap += d * ticks(9*(p.m-1-k)+p.m-2)
		}
	}
	return gap
}

func (s *plan) swapIfBetter(a, b int) {
	if s.swapped(a, b) < s.span() {
		s.swap(a, b)
	}
}

func abs(t ticks) ticks { return max(t, -t) }
