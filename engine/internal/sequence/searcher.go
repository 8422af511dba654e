package sequence

import (
	"math"
	"math/rand/v2"
	"slices"

	"flowshop/engine/internal/solving/incumbent"
)

// Searcher is one goroutine's part in a solve.
type Searcher struct {
	*Evaluator
	Rand   *rand.Rand
	best   *incumbent.Incumbent
	shared *sharedOrder // nil if it works alone
	// offered is the least cost passed on, so that ties need not take a lock.
	offered Cost

	meanTime float64
	sumScale float64 // turns a temperature for the makespan into one for the sum
}

// newSearcher returns a searcher whose random numbers follow from seed and thread.
func (p *Problem) newSearcher(best *incumbent.Incumbent, seed int64, thread int) *Searcher {
	return &Searcher{
		Evaluator: p.NewEvaluator(),
		Rand:      rand.New(rand.NewPCG(uint64(seed), uint64(thread))),
		best:      best,
		offered:   Worst,
		meanTime:  p.meanOperation(),
		// A delay is absorbed by idle time much as a random walk returns to zero,
		// so it reaches about √n jobs. The factor was found by trial.
		sumScale: p.meanWeight() * 0.7 * math.Sqrt(float64(len(p.free))),
	}
}

// Offer passes a whole order of the free jobs to the incumbent.
func (s *Searcher) Offer(order []int, c Cost) {
	if c.Less(s.offered) && s.Objective(c) <= s.best.Value() {
		s.offered = c
		s.best.OfferTied(s.Whole(order), s.Objective(c), c.Span)
		if s.Objective(c) <= s.best.Bound() && c.Span <= s.least().Span {
			s.best.Prove()
		}
	}
}

// Incumbent returns the best order that any searcher has found.
func (s *Searcher) Incumbent() ([]int, Cost) {
	seq, _ := s.best.Best()
	order := s.Free(seq)
	return order, s.Cost(order)
}

// insert puts jobs in their best place, and returns that too.
func (s *Searcher) insert(order, jobs []int) ([]int, int, Cost) {
	s.Load(order)
	at, cost := s.Insertion(jobs, -1, Worst)
	return slices.Insert(order, at, jobs...), at, cost
}

// Limit draws the cost that a move from c must stay under: the rule of
// Metropolis, turned round so that the evaluator can give up early. The
// temperature is a part of the mean time of an operation.
func (s *Searcher) Limit(c Cost, temperature float64) Cost {
	slack := temperature * s.meanTime * s.Rand.ExpFloat64()
	if more := Time(min(slack*s.sumScale, float64(Worst.Sum/4))); more > 0 && c.Sum > 0 {
		return Cost{c.Sum + more, Worst.Span}
	}
	return Cost{c.Sum, c.Span + 1 + Time(min(slack, float64(Worst.Span/4)))}
}

// VaryTies makes the next insertions favour other places among those of equal
// makespan, which spreads a search over a plateau.
func (s *Searcher) VaryTies() { s.tiesFrom = s.Rand.IntN(len(s.free)) }
