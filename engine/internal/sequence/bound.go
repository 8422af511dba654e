package sequence

import (
	"cmp"
	"math"
	"slices"

	"flowshop/engine"
)

// relaxation bounds what the jobs that are left can cost, by looking at each
// job alone and at each machine alone. Blocking and no-wait only ever delay
// work, so the bounds hold without them.
//
// For the makespan a machine gives its earliest start + its load + the least
// tail (Ignall and Schrage 1965). For lateness, its k-th job ends no sooner than
// the k shortest would, and pairing those ends with the sorted due dates gives
// the least sum (Chu 1992).
type relaxation struct {
	*Problem
	needs    []Time  // by job and machine: the time plus the least changeover before it
	tails    []Time  // by job and machine: its time on the later ones
	shortest [][]int // by machine: its free jobs, least need first
	earliest []int   // the free jobs that have a weight, by due date
}

// maxSetupScan limits the search for each job's least changeover, which
// cannot be interrupted, to some milliseconds.
const maxSetupScan = 1 << 23

func (p *Problem) relax() *relaxation {
	r := &relaxation{Problem: p, needs: make([]Time, len(p.jobs)*p.m), shortest: make([][]int, p.m)}
	r.tails = slices.Clone(r.needs)
	scan := p.changeovers && len(p.free)*len(p.free)*p.m <= maxSetupScan
	for _, j := range p.free {
		need := r.needs[j*p.m:][:p.m]
		if scan {
			p.leastSetups(need, j)
		}
		left := p.jobs[j].total
		for _, i := range p.jobs[j].route {
			left -= p.jobs[j].times[i]
			need[i], r.tails[j*p.m+i] = need[i]+p.jobs[j].times[i], left
			r.shortest[i] = append(r.shortest[i], j)
		}
		if p.jobs[j].weight > 0 {
			r.earliest = append(r.earliest, j)
		}
	}
	if p.summed {
		for i, jobs := range r.shortest {
			slices.SortFunc(jobs, func(a, b int) int { return cmp.Compare(r.needs[a*p.m+i], r.needs[b*p.m+i]) })
		}
		slices.SortFunc(r.earliest, func(a, b int) int { return cmp.Compare(p.jobs[a].due, p.jobs[b].due) })
	}
	return r
}

// leastSetups finds the least changeover before j after any other free job.
// The job that comes first on a machine is dealt with apart.
func (p *Problem) leastSetups(least []Time, j int) {
	first := true
	for _, before := range p.free {
		if before == j {
			continue
		}
		for i, t := range p.in.Changeovers(before, j) {
			if first || t < least[i] {
				least[i] = t
			}
		}
		first = false
	}
}

// machineLoad is what the jobs that are left ask of one machine.
type machineLoad struct {
	from Time // its first job ends no sooner than this plus that job's need
	work Time
	tail Time // the least time from leaving it to finishing
}

// bound returns a cost that no completion beats, given the state and tally
// after the placed jobs. It overwrites loads.
func (r *relaxation) bound(s state, t tally, placed []bool, loads []machineLoad) Cost {
	for i := range loads {
		loads[i] = machineLoad{from: -never, tail: -never}
	}
	alone, lightest := t, Time(math.MaxInt64)
	for _, j := range r.free {
		if placed[j] {
			continue
		}
		job := &r.jobs[j]
		end := job.release
		for _, i := range job.route {
			load, d, need := &loads[i], job.times[i], r.needs[j*r.m+i]
			setup := r.setup(s, i, j)
			first := max(end, s[i]+setup) + d
			end = max(end, s[i]+min(setup, need-d)) + d
			load.from = min(load.from, first-need)
			load.work += need
			load.tail = min(load.tail, r.tails[j*r.m+i])
		}
		alone = r.add(alone, j, end)
		if job.weight > 0 {
			lightest = min(lightest, job.weight)
		}
	}
	for i, load := range loads {
		if load.from == -never {
			continue
		}
		alone.span = max(alone.span, load.from+load.work+load.tail)
		if r.summed && lightest < math.MaxInt64 {
			alone.sum = max(alone.sum, t.sum+lightest*r.lateness(i, load, placed))
		}
	}
	return r.cost(alone)
}

// lateness bounds the unweighted lateness of the jobs left for machine i: the
// soonest possible ends, matched with the due dates in their order.
func (r *relaxation) lateness(i int, load machineLoad, placed []bool) Time {
	var sum Time
	end, next := load.from, 0
	flowtime := r.in.Objective() == engine.Flowtime
	for _, j := range r.shortest[i] {
		job := &r.jobs[j]
		if placed[j] || job.weight == 0 {
			continue
		}
		end += r.needs[j*r.m+i]
		if flowtime { // every job is late, so each may count its own tail
			sum += end + r.tails[j*r.m+i] - job.due
			continue
		}
		for placed[r.earliest[next]] || r.bypass && r.jobs[r.earliest[next]].times[i] == 0 {
			next++
		}
		sum += max(0, end+load.tail-r.jobs[r.earliest[next]].due)
		next++
	}
	return sum
}

// maxRelaxed is the most operations for which a search isActive for rootBound.
const maxRelaxed = 200_000

// rootBound is the bound with only the frozen jobs placed, or no bound at all
// if it would hold up a search that is told to stop.
func (p *Problem) rootBound() Cost {
	if len(p.jobs)*p.m > maxRelaxed {
		return Cost{}
	}
	return p.relaxed().bound(p.start, p.spent, make([]bool, len(p.jobs)), make([]machineLoad, p.m))
}
