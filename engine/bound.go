package engine

import (
	"math"
	"slices"
)

// LowerBound returns a value of the objective that no plan can beat,
// under all the instance's rules. It is quick; searches may prove more.
func (in *Instance) LowerBound() Time { return in.bound() }

func (in *Instance) lowerBound() Time {
	if in.rules&^(sequenceRules|RuleLaterGoals) != 0 {
		return in.lineBound()
	}
	return in.sequenceBound()
}

// sequenceBound relaxes the line to each job alone and to each machine alone.
// Blocking, no-wait, changeovers and frozen jobs only ever delay work, so the
// bounds stay true when they are left out.
func (in *Instance) sequenceBound() Time {
	n := in.NumJobs()
	heads, tails := make([]Time, n), make([]Time, n)
	var releases Time
	for j, job := range in.spec.Jobs {
		heads[j] = job.Release
		releases += job.Release
		for _, p := range job.Times {
			tails[j] += p
		}
	}
	var makespan, finishes Time
	for i := range in.NumMachines() {
		last, sum := in.machineBound(i, heads, tails)
		makespan, finishes = max(makespan, last), max(finishes, sum)
	}
	var alone, weighted Time
	for j, job := range in.spec.Jobs {
		makespan = max(makespan, heads[j])
		alone += heads[j]
		if job.HasDue {
			weighted += thousandths(job.Weight) * max(0, heads[j]-job.Due)
		}
	}
	switch in.Objective() {
	case Flowtime:
		return max(finishes, alone) - releases
	case Tardiness:
		return weighted / 1000
	default:
		return makespan
	}
}

// machineBound bounds the last finish and the sum of finishes by machine i,
// and moves each job's head and tail past it.
func (in *Instance) machineBound(i int, heads, tails []Time) (last, sum Time) {
	first, tail := Time(math.MaxInt64), Time(math.MaxInt64)
	var times []Time
	for j, job := range in.spec.Jobs {
		p := job.Times[i]
		tails[j] -= p
		sum += tails[j]
		if p == 0 && in.Zero() == Bypass {
			sum += heads[j]
			continue
		}
		heads[j] = max(heads[j], in.Machine(i).Ready)
		first, tail = min(first, heads[j]), min(tail, tails[j])
		heads[j] += p
		times = append(times, p)
	}
	if len(times) == 0 {
		return 0, sum
	}
	if in.Objective() == Flowtime { // only that goal uses the sum
		slices.Sort(times) // shortest first gives one machine the least
	}
	for _, p := range times {
		first += p
		sum += first
	}
	return first + tail, sum
}
