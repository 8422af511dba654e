// Package insertion prices insertion moves for the makespan, many jobs at a time,
// with Taillard's (1990) heads and tails. With head[i] the time at which the
// jobs before a gap leave machine i, and tail[i] the time that those after it
// need from their start there, a job put in the gap gives
//
//	end[i] = max(end[i-1], head[i]) + time[i]
//	makespan = max over machines i of end[i] + tail[i]
//
// so all gaps together cost as much as timing the sequence three times. Each
// vector lane moves another job. The vector and the portable code give the same
// answers.
package insertion

import (
	"math"
	"slices"

	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/solving/simd"
)

//go:generate go run -C asmgen . -out ../sweep_amd64.s -neon ../sweep_arm64.s -pkg insertion

// Batch is the most jobs that one call of Price takes. It is the same on every
// processor, so that a search takes the same course on all.
const Batch = 32

// pricer is one way to do the work of an Inserter.
type pricer interface {
	// setEnds returns the largest makespan that the pricer gets right.
	setEnds(head, tail []int64) int64
	price(seq, from []int, least []int64)
	gaps(candidate, jobs int, makespan int64, into []int) []int
	cost(candidate, gap int) int64
}

// Inserter prices moves within a stretch of a sequence, by default the whole.
// It serves one goroutine, and does not allocate once it is built.
type Inserter struct {
	p       *matrix.Matrix
	pricers []pricer // fastest first
	reach   []int64
	last    pricer
	from    [Batch]int
	least   [Batch]int64
	jobs    int
	gaps    []int
}

// NewInserter returns an Inserter for stretches of up to most jobs.
func NewInserter(p *matrix.Matrix, most int, level simd.Level) *Inserter {
	x := &Inserter{p: p, gaps: make([]int, 0, most)}
	if set, ok := instructionSets[level]; ok {
		narrow, wide := set.plain16, set.plain32
		if p.Blocking {
			narrow, wide = set.blocking16, set.blocking32
		}
		tails := aligned[uint32](most * p.Machines * set.bytes / 4)
		x.pricers = append(x.pricers,
			newVector[uint16](p, most, set.bytes, narrow, tails),
			newVector[uint32](p, most, set.bytes, wide, tails))
	}
	x.pricers = append(x.pricers, newPortable(p, most))
	x.reach = make([]int64, len(x.pricers))
	x.SetEnds(p.Ready, make([]int64, p.Machines))
	return x
}

// SetEnds places the stretch between other jobs. For each machine, head is when
// those before it leave, and tail how long those after it take from their start.
func (x *Inserter) SetEnds(head, tail []int64) {
	for k, pricer := range x.pricers {
		x.reach[k] = pricer.setEnds(head, tail)
	}
}

// Price returns, for each position in from, the least makespan to be had by
// moving the job that stands there to another place in seq. Makespans above
// limit come out as limit+1. The result is valid until the next call.
func (x *Inserter) Price(seq, from []int, limit int64) []int64 {
	x.last = x.pricers[slices.IndexFunc(x.reach, func(reach int64) bool { return reach >= limit })]
	x.jobs = len(seq)
	least := x.least[:copy(x.from[:], from)]
	x.last.price(seq, from, least)
	for c := range least {
		least[c] = min(least[c], limit+1)
	}
	return least
}

// Present returns the makespan of the sequence last priced, if it is within the
// limit, and otherwise something above the limit.
func (x *Inserter) Present() int64 { return x.last.cost(0, x.from[0]) }

// Places lists, in order, the positions at which a candidate of the last Price
// gives its least makespan, which must be within the limit. The result is valid
// until the next call.
func (x *Inserter) Places(candidate int) []int {
	places := x.last.gaps(candidate, x.jobs, x.least[candidate], x.gaps[:0])
	return slices.DeleteFunc(places, func(gap int) bool { return gap == x.from[candidate] })
}

// Insert returns the least makespan to be had by putting the last job of seq
// anywhere, and the positions that give it. The makespan of the other jobs must
// not exceed without.
func (x *Inserter) Insert(seq []int, without int64) (makespan int64, places []int) {
	last, limit := len(seq)-1, without
	for _, t := range x.p.Job(seq[last]) {
		limit += t
	}
	x.from[0] = last
	makespan = min(x.Price(seq, x.from[:1], limit)[0], x.Present())
	return makespan, x.last.gaps(0, len(seq), makespan, x.gaps[:0])
}

const unlimited = math.MaxInt64
