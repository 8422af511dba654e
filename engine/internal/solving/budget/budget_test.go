package budget

import (
	"context"
	"testing"
	"time"
)

func TestStepsAreCounted(t *testing.T) {
	b := New(t.Context(), 4)
	var used []float64
	for b.Take(1) {
		used = append(used, b.Used())
	}
	if len(used) != 4 || used[0] != 0.25 || used[3] != 1 || b.Expired() {
		t.Errorf("four steps used %v of the budget, expired %t", used, b.Expired())
	}
}

func TestCancellingEndsEveryShare(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	b := New(ctx, 0)
	share := b.Share(0.5, 10)
	if !b.Take(1) || !share.Take(1) {
		t.Fatal("a new budget has no steps")
	}
	cancel()
	if b.Take(1) || share.Take(1) || !share.Cancelled() {
		t.Error("a cancelled budget goes on")
	}
}

func TestAShareEndsBeforeTheRun(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), time.Hour)
	defer cancel()
	b := New(ctx, 0)
	if left, timed := b.Share(0.25, 0).TimeLeft(); !timed || left > 15*time.Minute || left < 14*time.Minute {
		t.Errorf("a quarter of an hour is %v, timed %t", left, timed)
	}
	none := b.Share(0, 0)
	time.Sleep(time.Millisecond)
	if !none.Expired() || none.Cancelled() || b.Expired() {
		t.Error("an empty share must expire, and leave the run alone")
	}
}

func TestPacedIterationsIgnoreTheClock(t *testing.T) {
	b := NewPaced(t.Context(), 100, time.Microsecond)
	b.Spend(9999, 2)
	if b.Now() != 19_999 || b.End() != 100*time.Microsecond || b.Part(0.5, 39_999) != 29_999 {
		t.Errorf("at %d of %d", b.Now(), b.End())
	}
}

func TestAGaugeRecoversFromAStall(t *testing.T) {
	b, g := NewPaced(t.Context(), 1, time.Hour), NewGauge(1)
	b.Spend(1e7, 1)
	g.Record(b, 1, 0)
	if got := g.Within(time.Second); got < 5e7 || got > 2e8 {
		t.Errorf("%d units a second just after the stall, want about a tenth of 1e9", got)
	}
	for range 100 {
		g.Record(b, g.Within(10*time.Millisecond), b.Now())
	}
	if got := g.Within(time.Second); got < 9e8 {
		t.Errorf("%d units a second, want nearly 1e9", got)
	}
}
