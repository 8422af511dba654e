package experiment

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"sync"
	"time"

	"flowshop/engine"
)

// Progress is how far an experiment has come.
type Progress struct {
	Done, Total int           // in this shard
	Left        time.Duration // a rough estimate
}

// Experiment is a design under way. Its methods are safe for concurrent use.
type Experiment struct {
	design     Design
	journal    *journal
	pending    []task
	references map[*engine.Instance]Record
	resumed    int

	mu      sync.Mutex
	results Results
	total   int
	paces   []pace // by method
}

// pace relates a method's run time to the size of its tasks.
type pace struct{ secondsDone, sizeDone, sizeLeft float64 }

// Start prepares the design and takes up the runs that an interrupted start
// left in its journal. Call Run next.
func Start(d Design, where Journal) (*Experiment, error) {
	if err := d.check(); err != nil {
		return nil, err
	}
	tasks, id, total := d.tasks()
	journal, earlier, err := where.open(fmt.Sprintf("%s-%d-%d", id, d.Shard.K, d.Shard.N))
	if err != nil {
		return nil, err
	}
	e := &Experiment{
		design: d, journal: journal, total: len(tasks),
		references: map[*engine.Instance]Record{}, paces: make([]pace, len(d.Methods)),
		results: Results{
			Shop: d.Instances[0].Shop(), Goal: d.Instances[0].Objective(), Limits: d.limits(),
			Planned: map[string]int{id: total},
		},
	}
	for _, in := range d.Instances {
		e.references[in] = d.references(in)
	}
	for _, t := range tasks {
		e.paces[t.entrant].sizeLeft += e.size(t)
		if record, ok := earlier[t.key]; ok {
			e.add(t, record)
			e.resumed++
		} else {
			e.pending = append(e.pending, t)
		}
	}
	return e, nil
}

// Resumed returns how many runs came from the journal.
func (e *Experiment) Resumed() int { return e.resumed }

// Resumable reports whether finished runs are being kept on disk.
func (e *Experiment) Resumable() bool { return e.journal != nil }

// Run makes the missing runs. When ctx ends it drops those under way, which
// would not be a fair measure, and returns nil. An error means that the journal
// could not be written; the results are whole all the same.
func (e *Experiment) Run(ctx context.Context) error {
	queue := make(chan task, len(e.pending))
	for _, t := range e.pending {
		queue <- t
	}
	close(queue)
	var workers sync.WaitGroup
	for range max(e.design.Workers, 1) {
		workers.Go(func() {
			for t := range queue {
				if ctx.Err() == nil {
					e.solve(ctx, t)
				}
			}
		})
	}
	workers.Wait()
	progress := e.Progress()
	return e.journal.close(progress.Done == progress.Total)
}

func (e *Experiment) solve(ctx context.Context, t task) {
	c, in := e.design.Methods[t.entrant], t.instance
	result, err := c.Method.Solve(ctx, in, t.run)
	if ctx.Err() != nil {
		return
	}
	e.mu.Lock()
	defer e.mu.Unlock()
	if err != nil {
		e.results.Failures = append(e.results.Failures, fmt.Sprintf("%s: %v", in.Name(), err))
		e.paces[t.entrant].sizeLeft -= e.size(t)
		return
	}
	record := Record{
		Instance: in.Name(), Jobs: in.NumJobs(), Machines: in.NumMachines(),
		Method: c.Method.ID, Settings: c.Settings(), Seed: t.run.Seed, Key: t.key,
		Objective: in.Scale().Units(result.Schedule.Objective()), LowerBound: in.Scale().Units(result.Bound),
		Seconds: result.Elapsed.Seconds(), Optimal: result.Optimal, CutShort: result.CutShort,
		Sequence: in.Names(result.Schedule.Sequence),
	}
	e.journal.write(record)
	e.add(t, record)
}

// add takes the best values from the design, as they may have changed since the journal was written.
func (e *Experiment) add(t task, r Record) {
	known := e.references[t.instance]
	r.Index, r.BestKnown, r.Reference, r.Taillard, r.Older = t.index, known.BestKnown, known.Reference, known.Taillard, known.Older
	e.results.Runs = append(e.results.Runs, r)
	p, size := &e.paces[t.entrant], e.size(t)
	p.secondsDone, p.sizeDone, p.sizeLeft = p.secondsDone+r.Seconds, p.sizeDone+size, p.sizeLeft-size
}

// size guesses the seconds of a task: its limit if it is a search, or else those of NEH.
func (e *Experiment) size(t task) float64 {
	method := e.design.Methods[t.entrant].Method
	if limit := method.Limit(t.instance, t.run); limit > 0 && method.DefaultTime != nil {
		return limit.Seconds()
	}
	n := float64(t.instance.NumJobs())
	return 2e-9 * n * n * float64(t.instance.NumMachines())
}

// Progress returns the present state.
func (e *Experiment) Progress() Progress {
	e.mu.Lock()
	defer e.mu.Unlock()
	var seconds float64
	for _, p := range e.paces {
		if p.sizeDone > 0 {
			seconds += p.sizeLeft * p.secondsDone / p.sizeDone
		} else {
			seconds += p.sizeLeft
		}
	}
	done := len(e.results.Runs) + len(e.results.Failures)
	workers := max(1, min(e.design.Workers, e.total-done))
	return Progress{Done: done, Total: e.total, Left: time.Duration(max(seconds, 0) / float64(workers) * float64(time.Second))}
}

// Results returns a copy of the runs that have finished.
func (e *Experiment) Results() *Results {
	e.mu.Lock()
	r := e.results
	r.Runs, r.Failures, r.Planned = append([]Record{}, r.Runs...), slices.Clone(r.Failures), maps.Clone(r.Planned)
	e.mu.Unlock()
	r.sort()
	r.measure()
	return &r
}

// String writes "40 of 600 runs, about 3 min left".
func (p Progress) String() string {
	text := fmt.Sprintf("%d of %d runs", p.Done, p.Total)
	switch {
	case p.Done == p.Total || p.Left < time.Second:
		return text
	case p.Left < 90*time.Second:
		return fmt.Sprintf("%s, about %.0f s left", text, p.Left.Seconds())
	case p.Left < 90*time.Minute:
		return fmt.Sprintf("%s, about %.0f min left", text, p.Left.Minutes())
	default:
		return fmt.Sprintf("%s, about %.1f h left", text, p.Left.Hours())
	}
}
