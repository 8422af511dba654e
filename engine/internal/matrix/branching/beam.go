package branching

import (
	"context"
	"math"
	"slices"

	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/nodebound"
	"flowshop/engine/internal/solving/incumbent"
	"flowshop/engine/internal/solving/shortlist"
	"flowshop/engine/internal/solving/simd"
)

// Beam is the bidirectional beam search of Libralesso, Focke, Secardin and
// Jost (2022), with their guides or its own.
//
// A pass goes down the tree one level at a time. Each node of a level puts one
// more job after its prefix or before its suffix. Children whose machine bound
//
//	max over machines i of Front[i] + Rest[i] + Back[i]
//
// reaches the ceiling are dropped, the Guide ranks the others, and the best
// make the next level. A pass that never had to turn a child away has searched
// the whole tree.
//
// A Beam serves one goroutine, and keeps its buffers between passes.
type Beam struct {
	problem
	memory int64

	fixed       int // So many jobs are placed at depth 0.
	words       int // A set of free jobs has so many words.
	table       *nodebound.Table
	expander    *nodebound.Expander
	level, next level
	trail       [][]link // It is indexed by depth, then by node.
	list        shortlist.List[candidate]
	estimator   estimator
	leader      int // It is the best node of the level.
	lead        int // The pass has put so many more jobs in the prefix than in the suffix.
}

// level holds the nodes of one depth, one after another in each slice.
type level struct {
	stages  nodebound.Node
	free    nodebound.Set
	carried [][2]float32 // For each side it sums the busy shares or the biases, as the guide needs.
}

// candidate is a child that may enter the next level.
type candidate struct {
	carried float32
	parent  int32
	column  uint16
	side    nodebound.Side
}

// link says how a node was reached.
type link struct {
	parent int32
	move
}

// Pass is the result of one pass of a beam.
type Pass struct {
	Work     int64 // in cell updates, counted alike on every processor
	Sequence []int // nil unless it found one under the ceiling
	Makespan int64 // of Sequence, in the matrix's unit
}

// NewBeam returns a search that holds at most about memory bytes.
func NewBeam(p *matrix.Matrix, best *incumbent.Incumbent, memory int64) *Beam {
	return &Beam{problem: newProblem(p, best), memory: memory, estimator: estimator{p: p}, trail: make([][]link, p.Jobs)}
}

// MaxWidth returns the width that the memory allows.
func (b *Beam) MaxWidth() int {
	// These are the bytes of a nodebound.Stage, a word of a set, a link and a node's part of the shortlist.
	const stage, word, linkSize, listed = 32, 4, 8, 2 * 20
	node := 2*(stage*b.p.Machines+word*nodebound.Words(b.p.Jobs)+8) + linkSize*b.p.Jobs + 2*listed
	// Half is left for the buffers of narrower passes, until they are collected.
	return int(min(max(1, b.memory/2/int64(node)), 1<<24))
}

// Cost returns the most work that a pass of this width can take.
func (b *Beam) Cost(width int) int64 {
	return int64(min(width, b.MaxWidth())) * int64(b.p.Jobs) * b.work(b.p.Jobs/2+1)
}

// Pass goes down the tree once, keeping at each depth the width best nodes. It
// offers what it finds, and proves the incumbent if it had room for every node.
func (b *Beam) Pass(ctx context.Context, guide Guide, width int) Pass {
	return b.PassBetween(ctx, guide, width, nil, nil, b.upper())
}

// PassBetween is like Pass, but orders only the jobs between a fixed prefix and
// suffix, for a makespan under ceiling, in the matrix's unit.
func (b *Beam) PassBetween(
	ctx context.Context, guide Guide, width int, prefix, suffix []int, ceiling int64,
) (pass Pass) {
	width = min(max(width, 1), b.MaxWidth())
	b.fixed = len(prefix) + len(suffix)
	jobs := b.p.Jobs - b.fixed
	if jobs == 0 {
		return pass
	}
	complete, nodes := b.fixed == 0, count(b.begin(guide, prefix, suffix, ceiling))
	for depth := 0; depth < jobs && nodes > 0; depth++ {
		b.list.Reset(width)
		finished := b.expand(ctx, depth, guide, ceiling)
		if !finished {
			return pass
		}
		pass.Work += int64(nodes) * b.work(jobs-depth)
		b.list.Trim()
		complete, nodes = complete && !b.list.Dropped, len(b.list.Entries)
		b.descend(depth)
	}
	if nodes > 0 {
		middle, makespan := b.bestLeaf(jobs)
		if makespan < ceiling {
			pass.Sequence, pass.Makespan = slices.Concat(prefix, middle, suffix), makespan
			b.best.Offer(pass.Sequence, b.p.Ticks(makespan))
		}
	}
	if complete {
		b.best.Raise(b.p.Ticks(ceiling))
	}
	return pass
}

// begin makes the first level, and reports whether it is under the ceiling.
func (b *Beam) begin(guide Guide, prefix, suffix []int, ceiling int64) bool {
	node, jobs := append(b.level.stages[:0], b.root...), indices(b.p.Jobs)
	for _, job := range prefix {
		node.Place(node, b.p, nodebound.Front, job)
		jobs[job] = -1
	}
	for _, job := range slices.Backward(suffix) {
		node.Place(node, b.p, nodebound.Back, job)
		jobs[job] = -1
	}
	if node.Bound() >= ceiling {
		return false
	}
	jobs = slices.DeleteFunc(jobs, func(job int) bool { return job < 0 })
	b.words = nodebound.Words(len(jobs))
	b.level.stages = node
	b.level.free = append(b.level.free[:0], nodebound.Full(len(jobs))...)
	b.level.carried = append(b.level.carried[:0], [2]float32{})
	limit := max(ceiling, b.upper())
	if guide.idle == 0 {
		limit = math.MaxInt64 // paths are rated without the tables of whole numbers
	}
	b.table = nodebound.NewTable(b.p, b.root, jobs, limit, simd.Chosen())
	b.expander = nodebound.NewExpander(b.table)
	b.leader, b.lead = 0, 0
	b.estimator.begin(guide, jobs)
	return true
}

func (b *Beam) node(l *level, k int) nodebound.Node {
	return l.stages[k*b.p.Machines:][:b.p.Machines]
}

func (b *Beam) free(l *level, k int) nodebound.Set {
	return l.free[k*b.words:][:b.words]
}

// descend makes the shortlist the level, all but the times of its nodes. The
// old level stays in b.next for those.
func (b *Beam) descend(depth int) {
	entries, words := b.list.Entries, b.words
	from, to := &b.level, &b.next
	// Levels grow by steps, so room for the full width saves copying.
	room := min(b.list.Width, 16*len(entries))
	nodes, machines := len(entries), b.p.Machines
	if cap(to.carried) < nodes || cap(to.stages) < nodes*machines || cap(to.free) < nodes*words {
		*to = level{make(nodebound.Node, room*machines), make(nodebound.Set, room*words), make([][2]float32, room)}
	}
	to.stages, to.free, to.carried = to.stages[:nodes*machines], to.free[:nodes*words], to.carried[:nodes]
	b.trail[depth] = resized(b.trail[depth], len(entries))
	b.leader = 0
	for k, entry := range entries {
		c := entry.Item
		if entry.Rating < entries[b.leader].Rating {
			b.leader = k
		}
		b.trail[depth][k] = link{c.parent, move{uint16(b.table.Job(int(c.column))), c.side}}
		to.carried[k] = from.carried[c.parent]
		to.carried[k][c.side] = c.carried
		free := b.free(to, k)
		copy(free, b.free(from, int(c.parent)))
		free.Remove(int(c.column))
	}
	b.level, b.next = b.next, b.level
	if len(entries) > 0 {
		b.dropPlaced()
	}
}

// dropPlaced frees the lanes of the jobs that every node has placed. The nodes
// of a level have most of their past in common, so few lanes are wasted.
func (b *Beam) dropPlaced() {
	words, sets := b.words, b.level.free
	for w := nodebound.Words(b.table.Columns()) - 1; w >= 0; w-- {
		var wanted uint32
		for k := w; k < len(sets); k += words {
			wanted |= sets[k]
		}
		for column := min(32*w+32, b.table.Columns()) - 1; column >= 32*w; column-- {
			if wanted>>(column&31)&1 != 0 {
				continue
			}
			b.table.Drop(column)
			last := b.table.Columns()
			for _, biases := range b.estimator.paths.Biases {
				biases[column] = biases[last]
			}
			for k := 0; k < len(sets); k += words {
				if free := sets[k:]; free.Has(last) {
					free.Remove(last)
					free.Add(column)
				}
			}
		}
	}
}

func (b *Beam) bestLeaf(jobs int) (seq []int, makespan int64) {
	leaf, chosen := b.node(&b.level, 0), -1
	for k, from := range b.trail[jobs-1] {
		leaf.Place(b.node(&b.next, int(from.parent)), b.p, from.side, int(from.job))
		if chosen < 0 || leaf.Bound() < makespan {
			chosen, makespan = k, leaf.Bound()
		}
	}
	moves := make([]move, jobs)
	for depth := len(moves) - 1; depth >= 0; depth-- {
		from := b.trail[depth][chosen]
		moves[depth], chosen = from.move, int(from.parent)
	}
	return orderOf(moves), makespan
}
