package portfolio

import (
	"testing"
	"time"
)

func TestAGaugeRecoversFromAStall(t *testing.T) {
	var c clock
	g := newGauge(1)
	c.counted = 10 * time.Millisecond
	g.record(&c, 1, 0)
	if got := g.within(time.Second); got < 5e7 || got > 2e8 {
		t.Errorf("%d units a second just after the stall, want about a tenth of 1e9", got)
	}
	for range 100 {
		g.record(&c, g.within(10*time.Millisecond), c.now())
	}
	if got := g.within(time.Second); got < 9e8 {
		t.Errorf("%d units a second, want nearly 1e9", got)
	}
}
