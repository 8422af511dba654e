package branching

import (
	"cmp"
	"slices"

	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/nodebound"
)

const (
	// Each crossing costs a loop over the free jobs at every node.
	mostCrossings = 8
	// In larger instances one job is too small a part of the makespan for its
	// path to exceed the machine bound. These limits were found by trial.
	crossingJobs, crossingMachines = 32, 32
)

// crossing is a path that keeps to one machine until a long job comes, goes
// with that job to a later machine, and keeps to that. It bounds the nodes in
// which the job is still free, whose length the machine bound does not see.
type crossing struct {
	column, from, to int
	// least is, by column, what each job adds: the long job its time from one
	// machine through the other, the others their lesser time on the two.
	least []int64
	root  int64 // the bound that it gives there
}

// crossings returns the longest of them that exceed the machine bound, for a
// table with these jobs in its columns. As a rule there are none.
func crossings(p *matrix.Matrix, root nodebound.Node, jobs []int) (longest []crossing) {
	if p.Jobs > crossingJobs || p.Machines > crossingMachines {
		return nil
	}
	bound, least := root.Bound(), make([]int64, len(jobs))
	for to := range p.Machines {
		for from := range to {
			for column, job := range jobs {
				least[column] = min(p.Job(job)[from], p.Job(job)[to])
			}
			others := root[from].Front + sum(least) + root[to].Back
			for column, job := range jobs {
				through := sum(p.Job(job)[from : to+1])
				if length := others - least[column] + through; length > bound {
					c := crossing{column, from, to, slices.Clone(least), length}
					c.least[column] = through
					longest = append(longest, c)
				}
			}
		}
	}
	slices.SortStableFunc(longest, func(a, b crossing) int { return cmp.Compare(b.root, a.root) })
	return longest[:min(len(longest), mostCrossings)]
}

// crossed reports whether a crossing takes the node to the ceiling.
func (w *walker) crossed(node nodebound.Node, ceiling int64) bool {
	for k := range w.crossings {
		c := &w.crossings[k]
		if !w.free.Has(c.column) {
			continue
		}
		length := node[c.from].Front + node[c.to].Back
		for column := range w.free.All() {
			length += c.least[column]
		}
		if length >= ceiling {
			return true
		}
	}
	return false
}
