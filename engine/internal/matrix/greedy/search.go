// Package greedy is iterated greedy search (Ruiz and Stützle 2007) for the
// makespan of a plain matrix, shaped to kernels that price many jobs at once.
//
// An iteration takes a few random jobs out, improves the rest by insertion
// moves, puts each job back at its best place and improves the whole. A result
// that is worse by d is kept with the probability exp(-d / temperature).
package greedy

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/insertion"
	"flowshop/engine/internal/solving/incumbent"
	"flowshop/engine/internal/solving/simd"
)

const (
	// defaultRemove is the number that Dubois-Lacoste, Pagnozzi and Stützle (2017)
	// use with their local search on the partial sequence.
	defaultRemove = 2
	// longest is the most jobs in a stretch: two calls of the kernel price them all.
	longest = 2 * insertion.Batch
	// stay is how many iterations are spent on one stretch, which spreads the
	// cost of timing the jobs outside it. It was found by trial.
	stay = 5
)

// Search is one chain of iterations, for one goroutine. An iteration works on a
// stretch of the sequence, so that its cost does not grow with the square of
// the number of jobs.
type Search struct {
	p        *matrix.Matrix
	best     *incumbent.Incumbent
	inserter *insertion.Inserter
	rand     *rand.Rand

	current  []int
	makespan int64 // of current
	record   int64 // the least makespan since Resume
	work     int64

	remove   int
	patience int // A descent ends when so many jobs have been tried without a gain.
	longSpan int // Some stretches have this length, unless it is 0; see NewLongRange.
	span     int // the length of a stretch
	lo, left int // where it begins, and the iterations left on it

	head, tail         []int64
	trial, queue, from []int
	place              []int // by job
}

// New returns a search that starts from the incumbent and takes out so many
// jobs in each iteration, or as many as serve best if remove is 0.
func New(p *matrix.Matrix, best *incumbent.Incumbent, remove int, r *rand.Rand) *Search {
	span := min(p.Jobs, longest)
	s := &Search{
		p: p, best: best, rand: r, span: span, patience: span, remove: min(cmp.Or(remove, defaultRemove), span-1),
		inserter: insertion.NewInserter(p, span, simd.Chosen()),
		head:     make([]int64, p.Machines), tail: make([]int64, p.Machines),
		from: make([]int, insertion.Batch), place: make([]int, p.Jobs),
	}
	s.Adopt()
	return s
}

// length returns the time of a job on all machines.
func length(p *matrix.Matrix, job int) (total int64) {
	for _, t := range p.Job(job) {
		total += t
	}
	return total
}

// Spread returns the mean distance of a time from what the sizes of its job and
// its machine suggest. Gains and losses come in this measure, so it is the one
// for temperatures.
func Spread(p *matrix.Matrix) float64 {
	loads := make([]float64, p.Machines)
	var total, distance float64
	for j := range p.Jobs {
		for i, t := range p.Job(j) {
			loads[i] += float64(t)
			total += float64(t)
		}
	}
	for j := range p.Jobs {
		share := float64(length(p, j)) / max(total, 1)
		for i, t := range p.Job(j) {
			// The conversion forbids a fused multiply-add, which rounds differently.
			distance += math.Abs(float64(t) - float64(share*loads[i]))
		}
	}
	// The floor keeps some warmth where the times are nearly proportional.
	return max(distance, total/20, 1) / float64(len(p.Times))
}

// Work returns the steps of a batch of jobs over a machine taken so far. They
// are counted alike on every processor.
func (s *Search) Work() int64 { return s.work }

// charge counts a sweep over so many jobs. Setting it up is as dear as a few
// more jobs and machines; the figures were found by trial.
func (s *Search) charge(jobs int) { s.work += int64((jobs + 8) * (s.p.Machines + 2)) }

// Record returns the least makespan that the chain has had since it was last
// given a sequence.
func (s *Search) Record() int64 { return s.record }

// Current returns the chain's sequence, which is valid until it moves on, and
// its makespan.
func (s *Search) Current() ([]int, int64) { return s.current, s.makespan }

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

// Iterate rebuilds a stretch, and keeps the result unless it is too much worse
// for the temperature, which is in the matrix's unit.
func (s *Search) Iterate(ctx context.Context, temperature float64) {
	if s.left == 0 {
		s.focus()
	}
	s.left--
	s.trial = append(s.trial[:0], s.current[s.lo:][:s.span]...)
	makespan := s.rebuild(ctx, s.trial, s.makespan)
	loss := float64(makespan - s.makespan)
	if ctx.Err() == nil && (loss <= 0 || loss <= temperature*s.rand.ExpFloat64()) {
		copy(s.current[s.lo:], s.trial)
		s.makespan, s.record = makespan, min(s.record, makespan)
		s.best.Offer(s.current, s.p.Ticks(makespan))
	}
}

// focus chooses a stretch and fixes the jobs outside it. The two ends of the
// sequence, where the line fills and drains, come up most often.
func (s *Search) focus() {
	if s.longSpan > 0 {
		s.span = min(s.p.Jobs, longest)
		if s.rand.Float64() < longShare {
			s.span = s.longSpan
		}
	}
	last := s.p.Jobs - s.span
	s.lo, s.left = min(max(s.rand.IntN(last+s.span+1)-s.span/2, 0), last), stay
	copy(s.head, s.p.Ready)
	clear(s.tail)
	for _, j := range s.current[:s.lo] {
		s.p.Append(s.head, j)
	}
	for _, j := range slices.Backward(s.current[s.lo+s.span:]) {
		s.p.Prepend(s.tail, s.tail, j)
	}
	s.charge(last)
	s.inserter.SetEnds(s.head, s.tail)
}
