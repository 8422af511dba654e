package session

import (
	"context"
	"errors"
	"log"
	"slices"
	"sync"
	"time"

	"flowshop/engine"
)

// meter gathers progress from the solvers' goroutines.
type meter struct {
	began    time.Time
	finished chan struct{}

	mu          sync.Mutex
	done, total int
	lanes       [2]lap
	trace       []Point
}

// lap is the method that a lane is running.
type lap struct {
	began time.Time
	limit time.Duration
}

func newMeter(total int) *meter {
	return &meter{began: time.Now(), finished: make(chan struct{}), total: total}
}

func (m *meter) measure(ctx context.Context, lane int, in *engine.Instance, t task) (engine.Result, error) {
	m.mu.Lock()
	m.lanes[lane] = lap{time.Now(), t.method.Limit(in, t.run)}
	m.mu.Unlock()

	t.run.Progress = m.record
	result, err := t.method.Solve(ctx, in, t.run)
	if err == nil {
		m.record(engine.Progress{Best: result.Schedule.Objective(), Bound: result.Bound})
	} else if p, ok := errors.AsType[*engine.PanicError](err); ok {
		log.Printf("%v\n%s", p, p.Stack)
	}

	m.mu.Lock()
	defer m.mu.Unlock()
	m.lanes[lane] = lap{}
	m.done++
	return result, err
}

func (m *meter) record(p engine.Progress) {
	m.mu.Lock()
	defer m.mu.Unlock()
	point := Point{time.Since(m.began).Seconds(), p.Best, p.Bound}
	if len(m.trace) > 0 {
		last := m.trace[len(m.trace)-1]
		point.Best, point.Bound = min(p.Best, last.Best), max(p.Bound, last.Bound)
		if point.Best == last.Best && point.Bound == last.Bound {
			return
		}
	}
	m.trace = append(m.trace, point)
}

func (m *meter) finish() { close(m.finished) }

// report calls send at intervals, and a last time when the run has finished.
func (m *meter) report(send func(fraction float64, trace []Point, running bool)) {
	ticker := time.NewTicker(progressEvery)
	defer ticker.Stop()
	for running := true; running; {
		select {
		case <-ticker.C:
		case <-m.finished:
			running = false
		}
		fraction, trace := m.read()
		send(fraction, trace, running)
	}
}

func (m *meter) read() (fraction float64, trace []Point) {
	m.mu.Lock()
	defer m.mu.Unlock()
	done := float64(m.done)
	for _, l := range m.lanes {
		if l.limit > 0 {
			done += min(time.Since(l.began).Seconds()/l.limit.Seconds(), 1)
		}
	}
	if trace = slices.Clone(m.trace); len(trace) > 0 {
		now := trace[len(trace)-1]
		now.Seconds = time.Since(m.began).Seconds()
		trace = append(trace, now)
	}
	return done / float64(m.total), trace
}
