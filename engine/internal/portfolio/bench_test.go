package portfolio

import (
	"context"
	"fmt"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/test/testshop"
)

// BenchmarkPunctuality reports how long it takes at worst to get a first
// improvement, and to have the timetable after a time limit or a stop.
func BenchmarkPunctuality(b *testing.B) {
	for _, size := range [][2]int{{50, 20}, {500, 20}, {800, 60}, {5000, 20}, {engine.MaxJobs, engine.MaxMachines}} {
		in := testshop.Must[*engine.Instance](b)(bench.Generate(size[0], size[1], 2))
		b.Run(fmt.Sprintf("%dx%d", size[0], size[1]), func(b *testing.B) {
			var first, late, stopping time.Duration
			for limit := 150 * time.Millisecond; b.Loop(); limit += 70 * time.Millisecond {
				began, listed := time.Now(), engine.Time(0)
				solve(b, Best, in, engine.Run{Time: limit, Progress: func(p engine.Progress) {
					if listed == 0 {
						listed = p.Best
					} else if p.Best < listed {
						first, listed = max(first, time.Since(began)), -1
					}
				}})
				late = max(late, time.Since(began)-limit)

				ctx, stop := context.WithCancel(b.Context())
				timer := time.AfterFunc(limit, stop)
				began = time.Now()
				testshop.Must[engine.Result](b)(Best.Solve(ctx, in, engine.Run{Time: 10 * time.Second}))
				stopping = max(stopping, time.Since(began)-limit)
				timer.Stop()
			}
			b.ReportMetric(first.Seconds()*1000, "ms-first")
			b.ReportMetric(late.Seconds()*1000, "ms-late")
			b.ReportMetric(stopping.Seconds()*1000, "ms-to-stop")
		})
	}
}
