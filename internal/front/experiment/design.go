// Package experiment runs methods on many instances and compares them, with
// each other and with the papers.
package experiment

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/engine/bench"
)

// MaxRuns is the size of the largest experiment.
const MaxRuns = 200_000

// Design says what to run: every method on every instance, Repeats times.
type Design struct {
	Instances []*engine.Instance // with distinct names
	Methods   []Contender
	Repeats   int   // 0 means 1
	Seed      int64 // of the first repeat; each further one adds 1

	Time       time.Duration // for each run
	TimeFactor float64       // instead of Time: jobs x machines / 2 x TimeFactor milliseconds
	Iterations int64
	Threads    int // for each run; 0 means 1
	Workers    int // runs at a time; 0 means 1
	Shard      Shard

	List bench.List // the best values of Taillard's instances; empty means bench.Today
	Best BestValues // these come before List
}

// Shard is part K, counted from 1, of N. The zero value is the whole.
type Shard struct{ K, N int }

// task is one run to be made.
type task struct {
	index    int
	key      string
	instance *engine.Instance
	entrant  int // in Design.Methods
	run      engine.Run
}

func (d Design) check() error {
	switch {
	case len(d.Instances) == 0:
		return errors.New("there are no instances to run")
	case len(d.Methods) == 0:
		return errors.New("there are no methods to run")
	case d.Repeats > MaxRuns/len(d.Instances)/len(d.Methods) || len(d.Instances)*len(d.Methods) > MaxRuns:
		return fmt.Errorf("an experiment can have at most %d runs: use fewer instances, methods or repeats", MaxRuns)
	}
	first := d.Instances[0]
	for _, in := range d.Instances {
		if in.Shop() != first.Shop() || in.Objective() != first.Objective() {
			return fmt.Errorf("%s and %s differ in shop or goal: choose one of each for all", first.Name(), in.Name())
		}
	}
	return nil
}

// Doubts tells of what a reader of the results should know.
func (d Design) Doubts() []string {
	var all engine.Rules
	for _, in := range d.Instances {
		all |= in.Rules()
	}
	var ignored engine.Rules
	var ids []string
	for _, c := range d.Methods {
		if unknown := all &^ c.Method.Heeds; unknown != 0 && !slices.Contains(ids, c.Method.ID) {
			ignored, ids = ignored|unknown, append(ids, c.Method.ID)
		}
	}
	doubts := d.bestDoubts()
	if ignored != 0 {
		doubts = append(doubts, fmt.Sprintf(
			"These methods (%s) are timed under all the rules, but choose their order without regard to %s.",
			strings.Join(ids, ", "), strings.Join(ignored.Names(), ", ")))
	}
	return doubts
}

// tasks lists this shard's runs, instance by instance so that partial results
// compare like with like. The id names the whole experiment.
func (d Design) tasks() (tasks []task, id string, total int) {
	repeats, all := max(d.Repeats, 1), sha256.New()
	for i, in := range d.Instances {
		for m, c := range d.Methods {
			for r := range repeats {
				run := engine.Run{
					Time: d.limit(in), Iterations: d.Iterations, Seed: d.Seed + int64(r),
					Threads: max(d.Threads, 1), Values: c.Values,
				}
				sum := sha256.Sum256(fmt.Appendln(nil, in.Name(), in.Fingerprint(), c.Label(),
					run.Time, run.Iterations, run.Seed, run.Threads))
				all.Write(sum[:])
				// Dealt method by method, so that each shard gets its share of the slow ones.
				if d.Shard.N == 0 || ((m*len(d.Instances)+i)*repeats+r)%d.Shard.N == d.Shard.K-1 {
					tasks = append(tasks, task{index: total, key: hex.EncodeToString(sum[:10]), instance: in, entrant: m, run: run})
				}
				total++
			}
		}
	}
	return tasks, hex.EncodeToString(all.Sum(nil)[:10]), total
}

func (d Design) limit(in *engine.Instance) time.Duration {
	if d.TimeFactor <= 0 {
		return d.Time
	}
	return max(1, time.Duration(float64(in.NumJobs()*in.NumMachines())/2*d.TimeFactor*float64(time.Millisecond)))
}

// limits describes the limits of a run in words.
func (d Design) limits() string {
	var limits []string
	switch {
	case d.TimeFactor > 0:
		limits = append(limits, fmt.Sprintf("time factor %g", d.TimeFactor))
	case d.Time > 0:
		limits = append(limits, fmt.Sprintf("%s a run", d.Time))
	}
	if d.Iterations > 0 {
		limits = append(limits, fmt.Sprintf("%d iterations", d.Iterations))
	}
	if d.Threads > 1 {
		limits = append(limits, fmt.Sprintf("%d threads a run", d.Threads))
	}
	return strings.Join(limits, ", ")
}
