package session

import (
	"context"
	"errors"
	"log"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"flowshop/engine"
)

const progressEvery = 100 * time.Millisecond

// meter gathers progress and results from the solvers' goroutines.
type meter struct {
	began    time.Time
	finished chan struct{}

	mu          sync.Mutex
	done, total int
	running     [2]turn // by queue
	trace       []Point
	arrivals    []arrival // since the last reading
}

// arrival is a task that has ended.
type arrival struct {
	task
	result engine.Result
	err    error
}

type reading struct {
	fraction float64
	trace    []Point
	arrivals []arrival
	running  bool
}

// turn is the method that a queue is running.
type turn struct {
	began time.Time
	limit time.Duration
}

func newMeter(total int) *meter {
	return &meter{began: time.Now(), finished: make(chan struct{}), total: total}
}

func (m *meter) measure(ctx context.Context, queue int, in *engine.Instance, t task) {
	m.mu.Lock()
	m.running[queue] = turn{time.Now(), t.method.Limit(in, t.run)}
	m.mu.Unlock()

	run := t.prepared(in)
	run.Progress = m.record
	result, err := t.method.Solve(ctx, in, run)
	if t.run.Start == nil && t.near != nil {
		result.Gain = 0 // the planner did not choose that start
	}
	if err == nil {
		m.record(engine.Progress{Best: result.Schedule.Objective(), Bound: result.Bound})
	} else if p, ok := errors.AsType[*engine.PanicError](err); ok {
		log.Printf("%v\n%s", p, p.Stack)
	}

	m.mu.Lock()
	defer m.mu.Unlock()
	m.running[queue] = turn{}
	m.done++
	m.arrivals = append(m.arrivals, arrival{t, result, err})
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

// report posts a reading at intervals, and a last one when the run has
// finished. It waits for each to be taken, or a slow window would fall ever
// further behind.
func (m *meter) report(post func(func()), take func(reading)) {
	ticker := time.NewTicker(progressEvery)
	defer ticker.Stop()
	var queued atomic.Bool
	for {
		select {
		case <-m.finished:
			post(func() { take(m.read(false)) })
			return
		case <-ticker.C:
			if !queued.Swap(true) {
				post(func() { take(m.read(true)); queued.Store(false) })
			}
		}
	}
}

func (m *meter) read(running bool) reading {
	m.mu.Lock()
	defer m.mu.Unlock()
	done := float64(m.done)
	for _, l := range m.running {
		if l.limit > 0 {
			done += min(time.Since(l.began).Seconds()/l.limit.Seconds(), 1)
		}
	}
	r := reading{fraction: done / float64(m.total), trace: slices.Clone(m.trace), arrivals: m.arrivals, running: running}
	m.arrivals = nil
	if len(r.trace) > 0 {
		now := r.trace[len(r.trace)-1]
		now.Seconds = time.Since(m.began).Seconds()
		r.trace = append(r.trace, now)
	}
	return r
}
