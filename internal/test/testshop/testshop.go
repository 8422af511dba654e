// Package testshop gives tests random instances, brute force, a checker of
// schedules and the folder of third-party files.
package testshop

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"testing"

	"flowshop/engine"
)

// External returns the path of a third-party file or folder, and skips the test
// if it is absent. Such files belong to their authors and stay outside the
// project, in $FLOWSHOP_DATA or a folder named shared beside the checkout.
func External(tb testing.TB, name string) string {
	tb.Helper()
	_, here, _, _ := runtime.Caller(0)
	path := filepath.Join(cmp.Or(os.Getenv("FLOWSHOP_DATA"), filepath.Join(here, "../../../../../shared")), name)
	if _, err := os.Stat(path); err != nil {
		tb.Skipf("skipped: the third-party data %s is not here", name)
	}
	return path
}

// Rand returns a seeded generator.
func Rand(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 1)) }

// Must returns a function that ends the test on an error: Must[T](t)(f()).
func Must[T any](tb testing.TB) func(T, error) T {
	return func(v T, err error) T {
		tb.Helper()
		if err != nil {
			tb.Fatal(err)
		}
		return v
	}
}

// Build returns the instance of spec.
func Build(tb testing.TB, spec engine.Spec) *engine.Instance {
	tb.Helper()
	return Must[*engine.Instance](tb)(engine.New(spec))
}

// Time returns the schedule of seq.
func Time(tb testing.TB, in *engine.Instance, seq engine.Sequence) *engine.Schedule {
	tb.Helper()
	return Must[*engine.Schedule](tb)(engine.Timetable(in, seq))
}

// Matrix returns a plain problem with times from 0 to most, a tenth of them zero.
func Matrix(r *rand.Rand, jobs, machines int, most int64) engine.Spec {
	var spec engine.Spec
	for j := range jobs {
		job := engine.Job{Name: fmt.Sprint("J", j+1), Times: make([]engine.Time, machines)}
		for i := range job.Times {
			if r.IntN(10) > 0 {
				job.Times[i] = engine.Time(r.Int64N(most + 1))
			}
		}
		spec.Jobs = append(spec.Jobs, job)
	}
	for i := range machines {
		spec.Machines = append(spec.Machines, engine.Machine{Name: fmt.Sprint("M", i+1)})
	}
	return spec
}

// Mixed returns a problem with a random mix of the rules under which a plan is one order.
func Mixed(r *rand.Rand, jobs, machines int) engine.Spec {
	spec := Matrix(r, jobs, machines, 20)
	spec.Shop = pick(r, engine.Permutation, engine.Blocking, engine.NoWait)
	spec.Zero = pick(r, engine.Queue, engine.Queue, engine.Bypass)
	spec.Objective = pick(r, engine.Makespan, engine.Makespan, engine.Flowtime, engine.Tardiness)
	sometimes := func() bool { return r.IntN(3) == 0 }
	releases := sometimes()
	names := []string{engine.AnyJob}
	for j := range spec.Jobs {
		job := &spec.Jobs[j]
		job.Due, job.HasDue = engine.Time(r.IntN(10*(jobs+machines))-10), j == 0 || !sometimes()
		job.Weight, job.HasWeight = float64(r.IntN(4)), sometimes()
		job.Family = pick(r, "", "red", "blue")
		names = append(names, job.Name, cmp.Or(job.Family, engine.AnyJob))
		if releases {
			job.Release = engine.Time(r.IntN(8 * jobs))
		}
	}
	if sometimes() {
		for i := range spec.Machines {
			spec.Machines[i].Ready = engine.Time(r.IntN(30))
		}
	}
	if sometimes() {
		listed := map[engine.Changeover]bool{}
		for range 2 * jobs {
			c := engine.Changeover{
				Machine: pick(r, "", pick(r, spec.Machines...).Name),
				From:    pick(r, append(names, "")...),
				To:      pick(r, names...),
			}
			if !listed[c] {
				listed[c], c.Time = true, engine.Time(r.IntN(15))
				spec.Changeovers = append(spec.Changeovers, c)
			}
		}
	}
	if sometimes() {
		for _, j := range r.Perm(jobs)[:r.IntN(min(jobs, 3)+1)] {
			spec.Frozen = append(spec.Frozen, spec.Jobs[j].Name)
		}
	}
	return spec
}

func pick[T any](r *rand.Rand, from ...T) T { return from[r.IntN(len(from))] }

// BruteForce times every sequence and returns a best one.
func BruteForce(tb testing.TB, in *engine.Instance) *engine.Schedule {
	tb.Helper()
	seq := in.Listed()
	best := Time(tb, in, seq)
	var permute func(k int)
	permute = func(k int) {
		if k == len(seq) {
			if s, _ := engine.Timetable(in, seq); s.Better(best) {
				best = s
			}
		}
		for t := k; t < len(seq); t++ {
			seq[k], seq[t] = seq[t], seq[k]
			permute(k + 1)
			seq[k], seq[t] = seq[t], seq[k]
		}
	}
	permute(len(in.Frozen()))
	return best
}
