package branching

import (
	"slices"

	"flowshop/engine/internal/matrix/nodebound"
	"flowshop/engine/internal/solving/simd"
)

// round searches all sequences with a makespan under its ceiling.
type round struct {
	problem
	table     *nodebound.Table
	crossings []crossing
	ceiling   int64
	spent     int64 // guarded by Proof.mu
}

func newRound(q problem, best []int, ceiling, upper int64) *round {
	return &round{
		problem: q, ceiling: ceiling, crossings: crossings(q.p, q.root, best),
		table: nodebound.NewTable(q.p, q.root, best, upper, simd.Chosen()),
	}
}

// start returns a walker that has the whole tree before it.
func (r *round) start() *walker {
	w := r.newWalker()
	root := w.frame(0)
	copy(root.node, r.root)
	w.branch(root, r.ceiling)
	return w
}

// walker searches a part of the tree depth first. It can stop at any node and
// go on later, in any goroutine.
type walker struct {
	*round
	expander *nodebound.Expander
	free     nodebound.Set
	frames   []frame // by depth; made when first reached
	depth    int     // of the node whose children are being tried; -1 when done
}

// frame is a node on the path.
type frame struct {
	node   nodebound.Node
	open   nodebound.Set // the children that are still to be tried
	side   nodebound.Side
	column int // of the child being tried
}

func (r *round) newWalker() *walker {
	// Spare capacity keeps the walkers' sets off each other's cache lines.
	return &walker{round: r, expander: nodebound.NewExpander(r.table), free: slices.Grow(nodebound.Full(r.p.Jobs), 32)}
}

func (w *walker) frame(depth int) *frame {
	for len(w.frames) <= depth {
		w.frames = append(w.frames, frame{
			node: make(nodebound.Node, w.p.Machines),
			open: make(nodebound.Set, len(w.free), len(w.free)+16),
		})
	}
	return &w.frames[depth]
}

// branch opens the children of f on the side where they have less room under
// the ceiling in all, and reports whether there are any. That makes trees about
// a quarter smaller than taking the side with fewer children.
func (w *walker) branch(f *frame, ceiling int64) bool {
	e := w.expander
	e.Bound(f.node, w.free, ceiling)
	front, back := e.Alive[nodebound.Front].Len(), e.Alive[nodebound.Back].Len()
	if front == 0 || back == 0 {
		return false
	}
	// The counts decide where large times have had their slack rounded away.
	f.side = nodebound.Side(count(e.Slack[nodebound.Back]+uint32(back) < e.Slack[nodebound.Front]+uint32(front)))
	copy(f.open, e.Alive[f.side])
	return true
}

// walk does about the given work, and returns what it did.
func (w *walker) walk(work int64) (done int64) {
	ceiling := min(w.ceiling, w.upper())
	for w.depth >= 0 && done < work {
		child := w.frame(w.depth + 1)
		f := &w.frames[w.depth]
		// Columns follow the incumbent, so its neighbourhood is searched first.
		if f.side == nodebound.Front {
			f.column = f.open.First()
		} else {
			f.column = f.open.Last()
		}
		if f.column < 0 {
			w.depth--
			if w.depth >= 0 {
				w.free.Add(w.frames[w.depth].column)
			}
			continue
		}
		f.open.Remove(f.column)
		child.node.Place(f.node, w.p, f.side, w.table.Job(f.column))
		done += w.work(w.p.Jobs - w.depth)
		if w.depth+1 == w.p.Jobs {
			w.offer(child.node.Bound())
			ceiling = min(ceiling, w.upper())
			continue
		}
		w.free.Remove(f.column)
		alive := !w.crossed(child.node, ceiling) && w.branch(child, ceiling)
		if alive {
			w.depth++
		} else {
			w.free.Add(f.column)
		}
	}
	return done
}

func (w *walker) offer(makespan int64) {
	moves := make([]move, w.p.Jobs)
	for depth, f := range w.frames[:len(moves)] {
		moves[depth] = move{uint16(w.table.Job(f.column)), f.side}
	}
	w.best.Offer(orderOf(moves), w.p.Ticks(makespan))
}

// split hands half of the open children nearest the root to a new walker. It
// returns nil if there are none to spare.
func (w *walker) split() *walker {
	depth := slices.IndexFunc(w.frames[:w.depth], func(f frame) bool { return f.open.First() >= 0 })
	if depth < 0 {
		return nil
	}
	other := w.newWalker()
	other.depth = depth
	for d, f := range w.frames[:depth] {
		to := other.frame(d)
		to.side, to.column = f.side, f.column
		other.free.Remove(f.column)
	}
	from, to := &w.frames[depth], other.frame(depth)
	to.side = from.side
	copy(to.node, from.node)
	give := true
	for column := range from.open.All() {
		if give {
			from.open.Remove(column)
			to.open.Add(column)
		}
		give = !give
	}
	return other
}
