// Package greedy is iterated greedy search (Ruiz and Stützle 2007) for the
// makespan of a plain matrix, shaped to kernels that price many jobs at once.
package greedy

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"flowshop/engine/internal/incumbent"
	"flowshop/engine/internal/kernel"
	"flowshop/engine/internal/plain"
	"flowshop/engine/internal/simd"
)

const (
	defaultRemove      = 2
	defaultTemperature = 0.5
	// An iteration works on a stretch of at most longest jobs, so that its cost
	// does not grow with the square of their number.
	longest = 256
	// stay is how many iterations are spent on one stretch.
	stay = 5
)

// Settings adjust a search. Zero values are chosen to suit the matrix.
type Settings struct {
	Remove      int     // jobs taken out in each iteration
	Temperature float64 // in tenths of the mean processing time
}

// Search is one chain of iterations, for one goroutine.
type Search struct {
	p        *plain.Matrix
	best     *incumbent.Incumbent
	inserter *kernel.Inserter
	rand     *rand.Rand

	remove      int
	temperature float64 // in the matrix's time
	span        int     // the length of a stretch

	current  []int
	makespan int64 // of current
	record   int64 // the least makespan since Resume
	lo, left int   // where the stretch begins, and the iterations left on it
	work     int64

	head, tail, free      []int64
	trial, removed, queue []int
	place, from           []int
}

// New returns a search that starts from the incumbent.
func New(p *plain.Matrix, best *incumbent.Incumbent, settings Settings, r *rand.Rand) *Search {
	m, span := p.Machines, min(p.Jobs, longest)
	s := &Search{
		p: p, best: best, rand: r, span: span,
		inserter:    kernel.NewInserter(p, max(span, lotSize(p)), simd.Chosen()),
		remove:      min(cmp.Or(settings.Remove, defaultRemove), span-1),
		temperature: cmp.Or(settings.Temperature, defaultTemperature) * float64(p.Total) / float64(10*len(p.Times)),
		head:        make([]int64, m), tail: make([]int64, m), free: make([]int64, m), place: make([]int, p.Jobs),
	}
	s.Adopt()
	return s
}

// Work returns the steps of a batch of jobs over a machine taken so far. They
// are counted alike on every processor.
func (s *Search) Work() int64 { return s.work }

// Record returns the least makespan that the chain has had since it was last
// given a sequence.
func (s *Search) Record() int64 { return s.record }

// Adopt goes on from the incumbent.
func (s *Search) Adopt() {
	seq, value := s.best.Best()
	s.Resume(seq, s.p.Units(value))
}

// Resume goes on from a copy of seq, whose makespan is in the matrix's unit.
func (s *Search) Resume(seq []int, makespan int64) {
	s.current = append(s.current[:0], seq...)
	s.makespan, s.record, s.left = makespan, makespan, 0
}

// Iterate takes some jobs out, improves the rest (Dubois-Lacoste, Pagnozzi and
// Stützle 2017), puts the jobs back, improves the whole, and keeps the result
// unless it is too much worse.
func (s *Search) Iterate(ctx context.Context) {
	if s.left == 0 {
		s.focus()
	}
	s.left--
	trial, removed := append(s.trial[:0], s.current[s.lo:][:s.span]...), s.removed[:0]
	for range s.remove {
		k := s.rand.IntN(len(trial))
		removed = append(removed, trial[k])
		trial = slices.Delete(trial, k, k+1)
	}
	makespan := s.descend(ctx, trial, s.time(trial))
	for _, j := range removed {
		if ctx.Err() != nil {
			return
		}
		trial = append(trial, j)
		makespan = s.insertLast(trial, makespan)
	}
	makespan = s.descend(ctx, trial, makespan)
	s.trial, s.removed = trial, removed
	if float64(makespan-s.makespan) <= s.temperature*s.rand.ExpFloat64() {
		copy(s.current[s.lo:], trial)
		s.makespan, s.record = makespan, min(s.record, makespan)
		s.best.Offer(s.current, s.p.Ticks(makespan))
	}
}

// focus chooses a stretch and fixes the jobs outside it. The two ends of the
// sequence, where the line fills and drains, come up most often.
func (s *Search) focus() {
	s.lo, s.left = min(max(s.rand.IntN(s.p.Jobs)-s.span/2, 0), s.p.Jobs-s.span), stay
	copy(s.head, s.p.Ready)
	clear(s.tail)
	for _, j := range s.current[:s.lo] {
		s.p.Append(s.head, j)
	}
	for _, j := range slices.Backward(s.current[s.lo+s.span:]) {
		s.p.Prepend(s.tail, s.tail, j)
	}
	s.charge(s.p.Jobs - s.span)
	s.inserter.SetEnds(s.head, s.tail)
}

// time returns the makespan with jobs in place of the stretch.
func (s *Search) time(jobs []int) (makespan int64) {
	copy(s.free, s.head)
	for _, j := range jobs {
		s.p.Append(s.free, j)
	}
	s.charge(len(jobs))
	for i, free := range s.free {
		makespan = max(makespan, free+s.tail[i])
	}
	return makespan
}

// charge counts a sweep over so many jobs. Setting it up is as dear as a few more.
func (s *Search) charge(jobs int) { s.work += int64((jobs + 8) * (s.p.Machines + 2)) }
