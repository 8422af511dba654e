// Package incumbent holds the best sequence and the best lower bound of one
// solve, for all the searches that work on it.
package incumbent

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"

	"flowshop/engine"
)

// Incumbent is safe for concurrent use. Its values are ticks of the
// instance's objective, and its sequences are whole.
type Incumbent struct {
	in       *engine.Instance
	progress func(engine.Progress)
	stop     context.CancelFunc
	workers  sync.WaitGroup

	value, bound atomic.Int64 // written under mu
	proven       atomic.Bool

	mu       sync.Mutex
	sequence engine.Sequence
	makespan engine.Time
	fault    error
}

// New starts from run.Start, or else from the listed order. The context it
// returns ends with ctx, on a proof, or when a worker panics. Call Outcome
// when done.
func New(ctx context.Context, in *engine.Instance, run engine.Run) (*Incumbent, context.Context) {
	b := &Incumbent{in: in, progress: run.Progress}
	s := b.timetable(in.Complete(run.Start))
	b.sequence, b.makespan = s.Sequence, s.Makespan
	return b, b.begin(ctx, s.Objective())
}

// ForMakespan is New for a caller that has a quicker way to the makespan of a
// sequence than its timetable. The makespan must be the instance's goal.
func ForMakespan(
	ctx context.Context, in *engine.Instance, run engine.Run, makespan func(seq []int) engine.Time,
) (*Incumbent, context.Context) {
	b := &Incumbent{in: in, progress: run.Progress, sequence: in.Complete(run.Start)}
	b.makespan = makespan(b.sequence)
	return b, b.begin(ctx, b.makespan)
}

func (b *Incumbent) begin(ctx context.Context, value engine.Time) context.Context {
	ctx, b.stop = context.WithCancel(ctx)
	b.value.Store(int64(value))
	b.bound.Store(int64(b.in.LowerBound()))
	b.announce()
	return ctx
}

// Value returns the best objective so far. It is cheap enough for a hot loop.
func (b *Incumbent) Value() engine.Time { return engine.Time(b.value.Load()) }

// Bound returns a value that no sequence can beat.
func (b *Incumbent) Bound() engine.Time { return engine.Time(b.bound.Load()) }

// Proven reports whether there is nothing left to search for.
func (b *Incumbent) Proven() bool { return b.proven.Load() }

// Best returns a copy of the best sequence, and its objective.
func (b *Incumbent) Best() (engine.Sequence, engine.Time) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return slices.Clone(b.sequence), b.Value()
}

// Offer keeps a copy of seq if its objective, value, is the best so far, and
// reports whether it did. Use OfferTied for tardiness.
func (b *Incumbent) Offer(seq []int, value engine.Time) bool {
	return b.OfferTied(seq, value, value)
}

// OfferTied is like Offer, but under the tardiness goal a smaller makespan
// wins among equal values.
func (b *Incumbent) OfferTied(seq []int, value, makespan engine.Time) bool {
	if value > b.Value() {
		return false
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	better := value < b.Value()
	if !better && (value > b.Value() || !b.breaksTies() || makespan >= b.makespan) {
		return false
	}
	copy(b.sequence, seq)
	b.makespan = makespan
	if better {
		b.value.Store(int64(value))
		b.announce()
	}
	return true
}

// Raise records that no sequence better than the incumbent lies below bound.
func (b *Incumbent) Raise(bound engine.Time) {
	if bound <= b.Bound() {
		return
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	bound = min(bound, b.Value())
	if bound > b.Bound() {
		b.bound.Store(int64(bound))
		b.announce()
	}
}

// Prove records that a complete search found nothing better than the incumbent.
func (b *Incumbent) Prove() {
	b.Raise(b.Value())
	b.proven.Store(true)
	b.stop()
}

// Go runs work in a goroutine. If it panics, the search ends and Wait panics
// in its place, where Method.Solve can recover.
func (b *Incumbent) Go(work func()) {
	b.workers.Go(func() {
		defer func() {
			if cause := recover(); cause != nil {
				b.fail(fmt.Errorf("%v\n%s", cause, debug.Stack()))
			}
		}()
		work()
	})
}

// Wait returns when all that Go started has returned. A worker must not call it.
func (b *Incumbent) Wait() {
	b.workers.Wait()
	if b.fault != nil {
		panic(b.fault)
	}
}

// Outcome waits for the workers, ends the search and returns its result.
func (b *Incumbent) Outcome() engine.Outcome {
	defer b.stop()
	b.Wait()
	seq, _ := b.Best()
	return engine.Outcome{Sequence: seq, Bound: b.Bound()}
}

func (b *Incumbent) fail(fault error) {
	b.stop()
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.fault == nil {
		b.fault = fault
	}
}

func (b *Incumbent) breaksTies() bool { return b.in.Objective() == engine.Tardiness }

func (b *Incumbent) announce() {
	if b.progress != nil {
		b.progress(engine.Progress{Best: b.Value(), Bound: b.Bound()})
	}
	// The least tardiness may still be had with an earlier finish.
	if b.Value() <= b.Bound() && !b.breaksTies() {
		b.proven.Store(true)
		b.stop()
	}
}

func (b *Incumbent) timetable(whole engine.Sequence) *engine.Schedule {
	s, err := engine.Timetable(b.in, whole)
	if err != nil {
		panic(err) // Instance.Complete returns only what Timetable accepts
	}
	return s
}
