// Package branching searches the tree of partial sequences for the least makespan,
// with unlimited buffers or with blocking: broadly by beam search, and wholly
// by branch and bound. A node fixes a prefix and a suffix.
package branching

import (
	"cmp"
	"slices"

	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/nodebound"
)

// johnsonBudget is how many jobs Bound may sort, over all pairs of machines.
// That takes a few milliseconds, and covers every pair of 20 machines for 200 jobs.
const johnsonBudget = 40_000

// Bound returns a makespan that no sequence can beat: the largest of the
// machine, job and two-machine bounds. Blocking only delays work, so they hold
// for it too.
func Bound(p *matrix.Matrix) int64 {
	root := nodebound.Root(p)
	return max(root.Bound(), jobBound(p), johnsonBound(p, root))
}

// jobBound adds to a job's whole time what the others take before it on the
// first machine or after it on the last, whichever is less.
func jobBound(p *matrix.Matrix) int64 {
	var ends, longest int64
	for j := range p.Jobs {
		times := p.Job(j)
		end := min(times[0], times[len(times)-1])
		ends += end
		longest = max(longest, sum(times)-end)
	}
	return ends + longest
}

// johnsonBound lets all machines but two take any number of jobs at once
// (Lageweg, Lenstra and Rinnooy Kan 1978). Where the pairs are too many, it
// tries those among the busiest machines.
func johnsonBound(p *matrix.Matrix, root nodebound.Node) int64 {
	machines := indices(p.Machines)
	slices.SortStableFunc(machines, func(a, b int) int { return cmp.Compare(root[b:b+1].Bound(), root[a:a+1].Bound()) })
	jobs := make([]lagged, p.Jobs)
	var bound int64
	for k, a := range machines {
		if k*(k+1)/2*p.Jobs > johnsonBudget {
			break
		}
		for _, b := range machines[:k] {
			first, second := min(a, b), max(a, b)
			for j := range jobs {
				times := p.Job(j)
				jobs[j] = lagged{times[first], sum(times[first+1 : second]), times[second]}
			}
			bound = max(bound, twoMachines(jobs, root[first].Front, root[second].Front)+root[second].Back)
		}
	}
	return bound
}

// lagged is a job on two machines, with a least delay between them.
type lagged struct{ first, lag, second int64 }

// twoMachines returns the least makespan on machines that are ready at first
// and second, by Johnson's rule as Mitten (1959) extended it to lags.
func twoMachines(jobs []lagged, first, second int64) int64 {
	slices.SortFunc(jobs, func(a, b lagged) int {
		switch early := a.first < a.second; {
		case early != (b.first < b.second):
			return cmp.Compare(a.first-a.second, b.first-b.second)
		case early:
			return cmp.Compare(a.first+a.lag, b.first+b.lag)
		default:
			return cmp.Compare(b.second+b.lag, a.second+a.lag)
		}
	})
	for _, job := range jobs {
		first += job.first
		second = max(second, first+job.lag) + job.second
	}
	return second
}

func sum(times []int64) (total int64) {
	for _, time := range times {
		total += time
	}
	return total
}

func indices(n int) []int {
	all := make([]int, n)
	for k := range all {
		all[k] = k
	}
	return all
}
