package incumbent_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/solving/incumbent"
	"flowshop/internal/test/testshop"
)

func shop(t *testing.T) *engine.Instance {
	return testshop.Build(t, testshop.Matrix(testshop.Rand(1), 6, 5, 99))
}

func TestBothStartsAgree(t *testing.T) {
	in := shop(t)
	for _, start := range []engine.Sequence{nil, {5, 3, 1, 0, 2, 4}} {
		slow, _ := incumbent.New(t.Context(), in, engine.Run{Start: start})
		quick, _ := matrix.New(in).Incumbent(t.Context(), in, engine.Run{Start: start})
		want := testshop.Time(t, in, in.Complete(start))
		for _, b := range []*incumbent.Incumbent{slow, quick} {
			seq, value := b.Best()
			if !slices.Equal(seq, want.Sequence) || value != want.Makespan || b.Bound() != in.LowerBound() {
				t.Errorf("from %v: %v for %d, bound %d", start, seq, value, b.Bound())
			}
		}
	}
}

func TestItEndsWhenValueAndBoundMeet(t *testing.T) {
	in := shop(t)
	var seen []engine.Progress
	b, ctx := incumbent.New(t.Context(), in, engine.Run{Progress: func(p engine.Progress) { seen = append(seen, p) }})
	listed, least, optimal := b.Value(), b.Bound(), testshop.BruteForce(t, in)
	offer := func(s *engine.Schedule) bool { return b.Offer(s.Sequence, s.Objective()) }
	if !offer(optimal) || offer(optimal) || offer(testshop.Time(t, in, in.Listed())) {
		t.Error("it must keep a better sequence, and no other")
	}
	b.Raise(least - 1)
	if ctx.Err() != nil {
		t.Error("it ended without a proof")
	}
	b.Raise(listed)
	if ctx.Err() == nil || !b.Proven() {
		t.Error("a bound beyond the value is a proof")
	}
	want := []engine.Progress{
		{Best: listed, Bound: least},
		{Best: optimal.Makespan, Bound: least},
		{Best: optimal.Makespan, Bound: optimal.Makespan},
	}
	if !slices.Equal(seen, want) {
		t.Errorf("progress %v, want %v", seen, want)
	}
}

func TestAWorkersPanicStopsTheOthersAndComesOut(t *testing.T) {
	b, ctx := incumbent.New(t.Context(), shop(t), engine.Run{})
	b.Go(func() { <-ctx.Done() })
	b.Go(func() { panic("broken") })
	defer func() {
		if cause := fmt.Sprint(recover()); !strings.Contains(cause, "broken") {
			t.Errorf("recovered %q", cause)
		}
	}()
	b.Outcome()
}
