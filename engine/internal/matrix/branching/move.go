package branching

import (
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/nodebound"
	"flowshop/engine/internal/solving/incumbent"
)

// move leads from a node to a child.
type move struct {
	job  uint16
	side nodebound.Side
}

// orderOf returns the order of the jobs after moves that place them all.
func orderOf(moves []move) []int {
	seq := make([]int, len(moves))
	front, back := 0, len(seq)-1
	for _, m := range moves {
		if m.side == nodebound.Front {
			seq[front] = int(m.job)
			front++
		} else {
			seq[back] = int(m.job)
			back--
		}
	}
	return seq
}

// problem is what the searches of one solve share.
type problem struct {
	p         *matrix.Matrix
	best      *incumbent.Incumbent
	root      nodebound.Node
	rootBound int64
}

func newProblem(p *matrix.Matrix, best *incumbent.Incumbent) problem {
	root := nodebound.Root(p)
	return problem{p, best, root, root.Bound()}
}

// upper returns the incumbent's makespan in the matrix's unit.
func (q *problem) upper() int64 { return q.p.Units(q.best.Value()) }

// work returns the cell updates that it takes to bound the children of a node
// with so many free jobs. Making the node counts as 64 more jobs, a figure
// found by trial.
func (q *problem) work(free int) int64 { return int64(2 * (free + 64) * q.p.Machines) }

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}

// resized returns a slice of length n with any contents, in s if there is room.
func resized[S ~[]E, E any](s S, n int) S {
	if cap(s) < n {
		return make(S, n)
	}
	return s[:n]
}
