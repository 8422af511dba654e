// Package greedy is iterated greedy search (Ruiz and Stützle 2007) for the
// makespan of a plain matrix, shaped to kernels that price many jobs at once.
package greedy

import (
	"context"
	"math/rand/v2"
	"slices"

	"flowshop/engine/internal/incumbent"
	"flowshop/engine/internal/kernel"
	"flowshop/engine/internal/plain"
	"flowshop/engine/internal/simd"
)

var X = map[string]float64{}

func tun(name string, v float64) float64 {
	if x, ok := X[name]; ok {
		return x
	}
	return v
}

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
	done     <-chan struct{}

	remove      int
	temperature float64 // in the matrix's time
	span        int     // the most jobs worked on at once

	current  []int
	makespan int64
	lo, hi   int // the stretch of current that is being worked on
	stay     int // iterations until another is chosen

	head, tail     []int64
	trial, removed []int
	queue, place   []int
	from           []int
	work           int64

	mode, partial, equal, near, stayFor, multi int
	Iter int64
}

// New returns a search that starts from the incumbent.
func New(p *plain.Matrix, best *incumbent.Incumbent, settings Settings, r *rand.Rand) *Search {
	s := &Search{
		p: p, best: best, rand: r, remove: settings.Remove, span: min(p.Jobs, int(tun("span", 256))),
		head: make([]int64, p.Machines), tail: make([]int64, p.Machines), place: make([]int, p.Jobs),
	}
	if s.remove == 0 {
		s.remove = int(tun("d", 2))
	}
	if settings.Temperature == 0 {
		settings.Temperature = tun("t", 0.5)
	}
	s.mode, s.partial, s.equal, s.near, s.stayFor, s.multi = int(tun("mode", 0)), int(tun("partial", 1)), int(tun("equal", 1)), int(tun("near", 0)), int(tun("stay", 4)), int(tun("multi", 0))
	s.remove = min(s.remove, s.span-1)
	s.temperature = settings.Temperature * float64(p.Total) / float64(10*len(p.Times))
	s.inserter = kernel.NewInserter(p, max(s.span, min(p.Jobs, 512)), simd.Chosen())
	s.Adopt()
	return s
}

// Work returns the cells computed so far: one is a job's step over a machine.
func (s *Search) Work() int64 { return s.work }

// Adopt goes on from the incumbent.
func (s *Search) Adopt() {
	seq, value := s.best.Best()
	s.current, s.makespan, s.stay = seq, s.p.Units(value), 0
}

func (s *Search) stopped() bool {
	select {
	case <-s.done:
		return true
	default:
		return false
	}
}

// Iterate takes some jobs out, improves the rest, puts the jobs back, improves
// the whole, and keeps the result unless it is too much worse.
func (s *Search) Iterate(ctx context.Context) {
	s.done = ctx.Done()
	s.Iter++
	if s.stay--; s.stay < 0 {
		lo := min(max(s.rand.IntN(s.p.Jobs)-s.span/2, 0), s.p.Jobs-s.span)
		s.focus(lo, lo+s.span)
		s.stay = s.stayFor
	}
	trial, removed := append(s.trial[:0], s.current[s.lo:s.hi]...), s.removed[:0]
	at := s.rand.IntN(len(trial))
	for range s.remove {
		k := s.rand.IntN(len(trial))
		if s.near > 0 {
			k = (at + s.rand.IntN(s.near)) % len(trial)
		}
		removed = append(removed, trial[k])
		trial = slices.Delete(trial, k, k+1)
	}
	makespan := s.makespan
	if s.partial > 0 {
		makespan = s.time(trial)
		makespan = s.descend(trial, makespan, s.partial)
	} else if s.p.Blocking {
		makespan = s.time(trial)
	}
	for _, j := range removed {
		trial = append(trial, j)
		makespan = s.insertLast(trial, makespan)
	}
	makespan = s.descend(trial, makespan, 1)
	s.trial, s.removed = trial, removed
	if float64(makespan-s.makespan) <= s.temperature*s.rand.ExpFloat64() {
		copy(s.current[s.lo:], trial)
		s.makespan = makespan
		s.best.Offer(s.current, s.p.Ticks(makespan))
	}
}

// focus fixes the jobs outside current[lo:hi].
func (s *Search) focus(lo, hi int) {
	s.lo, s.hi = lo, hi
	copy(s.head, s.p.Ready)
	clear(s.tail)
	for _, j := range s.current[:lo] {
		s.p.Append(s.head, j)
	}
	for _, j := range slices.Backward(s.current[hi:]) {
		s.p.Prepend(s.tail, s.tail, j)
	}
	s.work += int64((s.p.Jobs - hi + lo) * s.p.Machines * 32)
	s.inserter.SetEnds(s.head, s.tail)
}

// time returns the makespan with stretch in place of current[lo:hi].
func (s *Search) time(stretch []int) int64 {
	var room [200]int64
	tail := room[:s.p.Machines]
	copy(tail, s.tail)
	for _, j := range slices.Backward(stretch) {
		s.p.Prepend(tail, tail, j)
	}
	s.work += int64(len(stretch) * s.p.Machines * 32)
	var makespan int64
	for i, t := range tail {
		makespan = max(makespan, s.head[i]+t)
	}
	return makespan
}

func (s *Search) charge(seq []int) { s.work += int64(3 * kernel.Batch * len(seq) * s.p.Machines) }

// insertLast moves the last job of seq to its best place.
func (s *Search) insertLast(seq []int, without int64) int64 {
	s.charge(seq)
	makespan, places := s.inserter.Insert(seq, without)
	move(seq, len(seq)-1, places[s.rand.IntN(len(places))])
	return makespan
}

func move(seq []int, from, to int) {
	j := seq[from]
	if from < to {
		copy(seq[from:to], seq[from+1:])
	} else {
		copy(seq[to+1:], seq[to:from])
	}
	seq[to] = j
}

// descend moves single jobs until none gains.
func (s *Search) descend(seq []int, makespan int64, kind int) int64 {
	queue := append(s.queue[:0], seq...)
	s.queue = queue
	s.rand.Shuffle(len(queue), func(a, b int) { queue[a], queue[b] = queue[b], queue[a] })
	next := 0
	need := len(seq)
	if s.mode > 0 {
		need = min(need, s.mode*32)
	}
	for idle, steps := 0, 0; idle < need && !s.stopped(); steps++ {
		if kind > 1 && steps >= kind-1 {
			break
		}
		for k, j := range seq {
			s.place[j] = k
		}
		from := s.from[:0]
		for range min(kernel.Batch, len(seq)) {
			from = append(from, s.place[queue[next]])
			if next++; next == len(queue) {
				next = 0
			}
		}
		s.from = from
		s.charge(seq)
		costs := s.inserter.Price(seq, from, makespan)
		least := slices.Min(costs)
		idle += len(from)
		if least > makespan || (least == makespan && s.equal == 0) {
			continue
		}
		if least < makespan {
			makespan, idle = least, 0
		}
		c := s.rand.IntN(len(costs))
		for costs[c] != least {
			if c++; c == len(costs) {
				c = 0
			}
		}
		places := s.inserter.Places(c)
		to := places[s.rand.IntN(len(places))]
		if s.equal == 2 {
			to = places[0]
			if l := places[len(places)-1]; l-from[c] > from[c]-to {
				to = l
			}
		}
		move(seq, from[c], to)
	}
	return makespan
}
