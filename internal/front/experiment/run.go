package experiment

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/display"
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

// Start prepares the design and takes up the runs that an interrupted start
// left in its journal. Call Run next.
func Start(d Design, where Journal) (*Experiment, error) {
	d.Methods = distinct(d.Methods)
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
		references: map[*engine.Instance]Record{},
		results: Results{
			Shop: d.Instances[0].Shop(), Goal: d.Instances[0].Objective(), Limits: d.limits(),
			Planned: map[string]int{id: total},
		},
	}
	for _, in := range d.Instances {
		e.references[in] = d.references(in)
	}
	for range d.Methods {
		e.paces = append(e.paces, pace{})
	}
	for _, t := range tasks {
		e.paces[t.entrant].expect(d.Methods[t.entrant].Method, t.instance, t.run)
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
		e.paces[t.entrant].finish(in, 0)
		return
	}
	record := Record{
		Instance: in.Name(), Jobs: in.NumJobs(), Machines: in.NumMachines(),
		Method: c.Method.ID, Settings: strings.Join(c.settings(), " "), Seed: t.run.Seed, Key: t.key,
		Objective:  display.InGoalUnits(in, in.Objective(), result.Schedule.Objective()),
		LowerBound: display.InGoalUnits(in, in.Objective(), result.Bound),
		Seconds:    result.Elapsed.Seconds(), Optimal: result.Optimal, CutShort: result.CutShort, Gain: result.Gain,
		Sequence: in.Names(result.Schedule.Sequence),
	}
	if in.Overtaking() {
		record.Lists = in.ListNames(result.Schedule.Lists)
	}
	e.journal.write(record)
	e.add(t, record)
}

// add takes the best values from the design, as they may have changed since the journal was written.
func (e *Experiment) add(t task, r Record) {
	known := e.references[t.instance]
	r.Index, r.BestKnown, r.Reference = t.index, known.BestKnown, known.Reference
	r.Taillard, r.Older = known.Taillard, known.Older
	e.results.Runs = append(e.results.Runs, r)
	e.paces[t.entrant].finish(t.instance, r.Seconds)
}

// Progress returns the present state.
func (e *Experiment) Progress() Progress {
	e.mu.Lock()
	defer e.mu.Unlock()
	var left time.Duration
	for _, p := range e.paces {
		left += p.left()
	}
	done := len(e.results.Runs) + len(e.results.Failures)
	workers := max(1, min(e.design.Workers, e.total-done))
	return Progress{Done: done, Total: e.total, Left: left / time.Duration(workers)}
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
	text := fmt.Sprintf("%s of %s", display.Number(float64(p.Done), 0), display.Count(p.Total, "run"))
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
