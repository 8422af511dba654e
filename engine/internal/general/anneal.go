package general

import "math"

// anneal tries shifts and swaps over short distances. Most are turned down
// after a few steps of the evaluator, whatever the number of jobs.
func (s *Searcher) anneal(budget *Budget, heat float64) {
	const movesPerStep = 64
	order, cost := s.Incumbent()
	n := len(order)
	if n < 2 {
		return
	}
	s.Load(order)
	spanHeat := heat * s.meanTime()
	sumHeat := spanHeat * s.meanWeight() * T("asumheat", 0.3) * float64(n)
	for budget.Take(1) {
		cooled := math.Pow(T("acool", 0.1), budget.Used())
		for range movesPerStep {
			distance := 1 + s.Rand.IntN(1+s.Rand.IntN(min(n-1, int(T("dist", 40)))))
			a := s.Rand.IntN(n - distance)
			b, limit, ok := a+distance, s.Slack(cost, cooled*sumHeat, cooled*spanHeat), false
			switch s.Rand.IntN(3) {
			case 0:
				if _, ok = s.Swap(a, b, limit); ok {
					order[a], order[b] = order[b], order[a]
				}
			case 1:
				a, b = b, a
				fallthrough
			default:
				if _, ok = s.Shift(a, b, limit); ok {
					Move(order, a, b)
				}
			}
			if ok {
				cost = s.Load(order)
				s.Offer(order, cost)
			}
		}
	}
}
