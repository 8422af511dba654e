package sequence

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
	"flowshop/engine/internal/solving/shortlist"
)

// beam is a forward beam search after Libralesso, Focke, Secardin and Jost
// (2022). It builds orders from the front and keeps, of each length, the
// prefixes that its [guide] rates best. Of prefixes with the same jobs it drops
// those that are dominated, as dynamic programming would.
type beam struct {
	s      *Searcher
	budget *budget.Budget
	guide  *guide
	keys   []uint64 // by free job; the key of a set is their exclusive or

	finishBy time.Time // if not zero, a pass narrows so as to end by then

	level, next layer
	links       [][]link // by depth and node
	children    shortlist.List[link]
	bySet       []int32 // a hash table by set: the latest node of next, plus one
}

// mostAlike is how many prefixes of the same jobs a full layer may hold. Without
// a limit, the orders of a few sets of jobs crowd out all others.
const mostAlike = 3

// layer holds the prefixes of one length, best first.
type layer struct {
	nodes  []node
	states states
	placed []uint64 // for each node, a bit for each free job
	words  int      // the length of a node's part of placed
}

// reset empties l, and makes room for so many nodes.
func (l *layer) reset(room int) {
	l.nodes = slices.Grow(l.nodes[:0], room)
	l.states.cells = slices.Grow(l.states.cells[:0], room*l.states.width)[:room*l.states.width]
	l.placed = slices.Grow(l.placed[:0], room*l.words)[:room*l.words]
}

func (l *layer) jobsOf(k int) []uint64 { return l.placed[k*l.words:][:l.words] }

type node struct {
	tally
	set     uint64
	sameSet int32 // the node before it with the same set, plus one
	alike   int32 // how many before it have the same set
}

// link says how a node was reached. The job is an index among the free ones.
type link struct{ parent, job int32 }

func (s *Searcher) newBeam(run *budget.Budget, c Coefficients) *beam {
	b := &beam{s: s, budget: run, guide: s.newGuide(c), links: make([][]link, len(s.free))}
	b.level = layer{states: states{width: s.stateWidth()}, words: (len(s.free) + 63) / 64}
	b.next = b.level
	random := rand.NewPCG(1, 2)
	for range s.free {
		b.keys = append(b.keys, random.Uint64())
	}
	return b
}

// widest returns the width that fits in memory, which is in bytes.
func (b *beam) widest(memory int64) int {
	// A node has a link at each depth and a place in two layers. Its header and
	// its part of the shortlist and the hash table take the rest.
	const rest = 250
	perNode := 8*len(b.s.free) + 16*(b.s.stateWidth()+b.level.words) + rest
	// A third is left for the buffers of narrower passes, until they are collected.
	return max(int(memory/int64(perNode)*2/3), 1)
}

// work returns about the nanoseconds that a pass takes on a core with AVX2. The
// figures are from profiles.
func (b *beam) work(width int) int64 {
	n, m := int64(len(b.s.free)), int64(b.s.m)
	rated := min(n/2, freshJobs*3/2) + 16
	duals, level := 12*sweeps*min(n, mostSlots), 6*n+rated*(40+3*m)
	node := 250 + n/8 + m*(4+rated/12)
	if b.guide.lanes == nil {
		node += rated * (10 + 3*m)
	}
	return n * (duals + level + int64(width)*node)
}

// pass fits the guide to the order like, builds an order and offers it. It returns
// nil if the run ends first. If it had room for every prefix, that is a proof.
func (b *beam) pass(widest int, like []int) ([]int, Cost) {
	s := b.s
	b.guide.learn(s.Evaluator, like, b.budget)
	b.plantRoot()
	complete, pace := true, newPace(b.finishBy)
	for depth := range s.free {
		width := pace.width(widest, len(b.level.nodes), len(s.free)-depth)
		if b.budget.Cancelled() {
			return nil, Worst
		}
		b.children.Reset(width * 9 / 4) // About half will be dominated, or too much alike.
		everyJob := b.guide.prepare(depth, &b.level)
		for k := range b.level.nodes {
			if k%64 == 63 && b.budget.Cancelled() {
				return nil, Worst
			}
			b.guide.rate(&b.level, k, &b.children)
			b.children.TrimIfFull()
		}
		everyChild := b.admit(depth, width)
		complete = complete && everyJob && everyChild
		b.level, b.next = b.next, b.level
	}
	order, cost := b.bestLeaf()
	s.Offer(order, cost)
	if complete {
		s.best.Prove()
	}
	return order, cost
}

// plantRoot makes the empty prefix the only node of the level.
func (b *beam) plantRoot() {
	b.level.reset(1)
	b.level.nodes = append(b.level.nodes, node{tally: b.s.spent})
	copy(b.level.states.at(0), b.s.start)
	clear(b.level.placed)
}

func (b *beam) bestLeaf() ([]int, Cost) {
	leaf, least := 0, Worst
	for k, n := range b.level.nodes {
		if cost := b.s.cost(n.tally); cost.Less(least) {
			leaf, least = k, cost
		}
	}
	order := make([]int, len(b.links))
	for depth, links := range slices.Backward(b.links) {
		order[depth], leaf = b.s.free[links[leaf].job], int(links[leaf].parent)
	}
	return order, least
}

// admit builds the next layer from the shortlist, and reports whether all had room.
func (b *beam) admit(depth, width int) bool {
	s, next, children := b.s, &b.next, b.children.Sorted()
	room := min(width, len(children))
	next.reset(room)
	b.links[depth] = slices.Grow(b.links[depth][:0], room)
	b.bySet = append(b.bySet[:0], make([]int32, 2<<bits.Len(uint(room)))...)
	crowded := b.children.Dropped || len(children) > width
	for _, child := range children {
		k, from := len(next.nodes), child.Item
		if k == width {
			return false
		}
		parent, j := &b.level.nodes[from.parent], s.free[from.job]
		n := node{set: parent.set ^ b.keys[from.job]}
		latest := b.slot(n.set)
		if *latest > 0 {
			n.sameSet, n.alike = *latest, next.nodes[*latest-1].alike+1
		}
		if crowded && n.alike >= mostAlike {
			continue
		}
		line := next.states.at(k)
		n.tally = s.add(parent.tally, j, s.step(line, b.level.states.at(int(from.parent)), j))
		if b.dominated(n, line, len(s.free)-depth-1) {
			continue
		}
		placed := next.jobsOf(k)
		copy(placed, b.level.jobsOf(int(from.parent)))
		placed[from.job/64] |= 1 << (from.job % 64)
		next.nodes, b.links[depth] = append(next.nodes, n), append(b.links[depth], from)
		*latest = int32(k + 1)
	}
	return !crowded
}

// slot returns the place of set in bySet.
func (b *beam) slot(set uint64) *int32 {
	for k := set; ; k++ {
		slot := &b.bySet[k&uint64(len(b.bySet)-1)]
		if *slot == 0 || b.next.nodes[*slot-1].set == set {
			return slot
		}
	}
}

// dominated reports whether a node with the same jobs is sure to end at least as
// well. Being later on some machine delays each job left by no more than that.
func (b *beam) dominated(n node, line state, left int) bool {
	// Near the end all of a wide layer has the same jobs, and comparing every pair would take seconds.
	const mostPeers = 64
	m := b.s.m
	for k := n.sameSet; k > 0 && n.alike-b.next.nodes[k-1].alike <= mostPeers; k = b.next.nodes[k-1].sameSet {
		peer, other := &b.next.nodes[k-1], b.next.states.at(int(k-1))
		if peer.sum > n.sum || !b.s.sameSetups(other, line) {
			continue
		}
		var behind Time
		for i, free := range line[:m] {
			behind = max(behind, other[i]-free)
		}
		if b.s.in.Objective() == engine.Flowtime {
			if peer.sum+behind*Time(left) <= n.sum {
				return true
			}
		} else if behind == 0 && peer.span <= n.span {
			return true
		}
	}
	return false
}
