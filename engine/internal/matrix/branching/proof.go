package branching

import (
	"context"
	"math"
	"sync"

	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/solving/incumbent"
)

const (
	// sliceWork is done between two looks at the context: well under a millisecond.
	sliceWork = 1 << 20
	// growth is how many times more work each round should take than the last.
	// All earlier rounds together then cost about a fifth of the last.
	growth = 6
)

// Proof is a branch and bound with the bound and branching of Gmys, Mezmaz,
// Melab and Tuyttens (2020). It works in rounds, each of which searches all
// sequences under a higher ceiling. So the lower bound rises long before the
// end, and a poor incumbent costs little. A round is a depth-first search that
// extends a prefix or a suffix, and drops a node once its machine bound (see
// Beam) or a crossing reaches the ceiling. It is safe for concurrent use.
type Proof struct {
	problem

	mu      sync.Mutex
	changed sync.Cond
	round   *round
	paused  []*walker
	busy    int // So many walkers are at work.
	waiting int // So many goroutines wait for a walker.

	past   [2]effort // These are the last two rounds, the latest first.
	stride int64     // It is the step from one ceiling to the next.
}

type effort struct{ ceiling, work int64 }

// NewProof returns a search that has yet to start.
func NewProof(p *matrix.Matrix, best *incumbent.Incumbent) *Proof {
	t := &Proof{problem: newProblem(p, best)}
	t.changed.L = &t.mu
	return t
}

// Step searches for about the given number of cell updates, or until ctx ends,
// and reports whether there is more to do. Goroutines that call it at the same
// time share the tree.
func (t *Proof) Step(ctx context.Context, work int64) (more bool) {
	for work > 0 {
		w := t.take(ctx)
		if w == nil {
			break
		}
		work -= t.advance(w, min(work, sliceWork))
	}
	return !t.best.Proven()
}

// take returns a walker, waiting for another goroutine to share its own if
// need be, or nil if the search is over.
func (t *Proof) take(ctx context.Context) *walker {
	t.mu.Lock()
	defer t.mu.Unlock()
	for ctx.Err() == nil && !t.best.Proven() {
		last := len(t.paused) - 1
		switch {
		case last >= 0:
			w := t.paused[last]
			t.paused = t.paused[:last]
			t.busy++
			return w
		case t.busy == 0:
			t.nextRound()
		default:
			t.waiting++
			t.changed.Wait()
			t.waiting--
		}
	}
	return nil
}

func (t *Proof) advance(w *walker, work int64) (done int64) {
	// Deferred, so that a panic leaves no goroutine waiting.
	defer func() {
		t.mu.Lock()
		defer t.mu.Unlock()
		t.busy--
		t.round.spent += done
		t.changed.Broadcast()
		if w.depth < 0 {
			return
		}
		if t.waiting > len(t.paused) {
			other := w.split()
			if other != nil {
				t.paused = append(t.paused, other)
			}
		}
		t.paused = append(t.paused, w)
	}()
	return w.walk(work)
}

// nextRound records the bound of the round that has ended, if any, and opens the next.
func (t *Proof) nextRound() {
	if r := t.round; r != nil {
		t.best.Raise(t.p.Ticks(r.ceiling))
		t.past = [2]effort{{r.ceiling, r.spent + 1}, t.past[0]}
	} else {
		t.best.Raise(t.p.Ticks(t.root.Bound()))
	}
	seq, value := t.best.Best()
	lower, upper := t.p.Units(t.best.Bound()), t.p.Units(value)
	if lower >= upper {
		t.best.Prove()
		return
	}
	t.round = newRound(t.problem, seq, t.nextCeiling(lower, upper), upper)
	t.paused = append(t.paused, t.round.start())
}

// nextCeiling aims at a round that is growth times as long as the last. It
// keeps to whole numbers, which every processor rounds alike. Its factors were
// found by trial.
func (t *Proof) nextCeiling(lower, upper int64) int64 {
	last, before := t.past[0].work, t.past[1].work
	switch {
	case t.stride == 0:
		// This is one unit for the usual benchmarks, and scales with finer times.
		t.stride = 1 + lower>>13
	case last < sliceWork/8:
		// While rounds cost next to nothing it doubles, by at most 0.4% of the bound.
		t.stride += min(t.stride, 1+lower>>8)
	case last < before*growth/2:
		t.stride += 1 + t.stride/2
	case last > before*growth*2:
		t.stride -= t.stride / 3
	}
	// A round just short of the last would nearly double the whole.
	if upper-lower <= t.stride+t.stride*3/4 {
		return upper
	}
	return lower + t.stride
}

// Remaining estimates the work that a proof still needs, from how the rounds
// have grown. It tends to be too high, and is infinite until they do grow.
func (t *Proof) Remaining() float64 {
	t.mu.Lock()
	defer t.mu.Unlock()
	last, before := t.past[0], t.past[1]
	if before.work == 0 || last.work <= before.work {
		return math.Inf(1)
	}
	rounds := float64(t.upper()-last.ceiling) / float64(last.ceiling-before.ceiling)
	whole := float64(last.work) * math.Pow(float64(last.work)/float64(before.work), rounds)
	// A round that overruns the estimate is likely to go on as long again.
	return max(whole-float64(t.round.spent), float64(t.round.spent))
}
