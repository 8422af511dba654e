package sequence

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"time"

	"flowshop/engine"
	"flowshop/engine/internal/solving/budget"
)

// beam is a forward beam search after Libralesso, Focke, Secardin and Jost
// (2022). It builds orders from the front and keeps, of each length, the
// prefixes that its guide likes best.
type beam struct {
	*Searcher
	budget *budget.Budget
	guide  *guide
	keys   []uint64 // by free job; the key of a set is their exclusive or

	level, next layer
	links       [][]link // by depth and node
	shortlist   shortlist
	bySet       []int32 // a hash table by set: the latest node of next, plus one
}

// mostAlike is how many prefixes of the same jobs a full layer may hold. Without
// a limit, the orders of a few sets of jobs crowd out all others.
const mostAlike = 3

// layer holds the prefixes of one length, best first.
type layer struct {
	nodes  []node
	states states
	work   states   // by node and machine: the time of the jobs placed
	placed []uint64 // by node: a bit for each free job
	words  int      // of placed, for each node
}

func (l *layer) holds(k int, job int32) bool {
	return l.placed[k*l.words+int(job>>6)]>>(job&63)&1 != 0
}

func (l *layer) clear() {
	l.nodes, l.states.cells, l.work.cells, l.placed = l.nodes[:0], l.states.cells[:0], l.work.cells[:0], l.placed[:0]
}

func (l *layer) add(n node, s state, work []Time, placed []uint64) {
	l.nodes, l.placed = append(l.nodes, n), append(l.placed, placed...)
	l.states.cells, l.work.cells = append(l.states.cells, s...), append(l.work.cells, work...)
}

type node struct {
	tally
	early   float64 // see guide.earliness
	set     uint64
	sameSet int32 // the node before it with the same set, plus one
	alike   int32 // how many before it have the same set
}

type link struct{ parent, job int32 }

func (s *Searcher) newBeam(run *budget.Budget) *beam {
	b := &beam{Searcher: s, budget: run, guide: s.newGuide(), links: make([][]link, len(s.free))}
	b.level = layer{states: states{width: s.stateWidth()}, work: states{width: s.m}, words: (len(s.free) + 63) / 64}
	b.next = b.level
	random := rand.NewPCG(1, 2)
	for range s.free {
		b.keys = append(b.keys, random.Uint64())
	}
	return b
}

// widen runs ever wider passes, a step of the budget each. Against the clock
// the last has a width that fills the time. It reports whether the last pass
// had room for every prefix, which proves the incumbent the best.
func (b *beam) widen(memory int64) bool {
	perNode := 8*len(b.free) + 16*(b.stateWidth()+b.m+b.level.words) + 250
	widest := max(int(memory/int64(perNode)*2/3), 1)
	for width := 1; b.budget.Take(1); {
		began := time.Now()
		if b.pass(width) {
			return true
		}
		if width == widest {
			break
		}
		growth := 2.0
		if left, timed := b.budget.TimeLeft(); timed {
			if fits := 0.85 * float64(left) / float64(time.Since(began)+1); fits < 6 {
				growth = fits
			}
		}
		wider := min(int(float64(width)*growth), widest)
		if wider <= width {
			break
		}
		width = wider
	}
	return false
}

// pass reports whether it looked at every prefix that could matter.
func (b *beam) pass(width int) (complete bool) {
	b.level.clear()
	b.level.add(node{tally: b.spent}, b.start, make([]Time, b.m), make([]uint64, b.level.words))
	complete = true
	for depth := range b.free {
		b.shortlist.reset(width * 9 / 4) // many will be dominated or alike
		b.guide.prepare(depth, &b.level)
		for k := range b.level.nodes {
			if k%16 == 0 && b.budget.Cancelled() {
				return false
			}
			b.guide.rate(&b.level, k, &b.shortlist)
		}
		complete = b.admit(depth, width) && complete
		b.level, b.next = b.next, b.level
	}
	first := 0
	for k, n := range b.level.nodes {
		if b.cost(n.tally).Less(b.cost(b.level.nodes[first].tally)) {
			first = k
		}
	}
	order := make([]int, len(b.free))
	for depth, k := len(order)-1, int32(first); depth >= 0; depth-- {
		order[depth], k = b.free[b.links[depth][k].job], b.links[depth][k].parent
	}
	b.Offer(order, b.Load(order))
	if b.summed {
		b.guide.learn(b.Evaluator)
	}
	return complete
}

// admit builds the next layer from the shortlist, and reports whether all had room.
func (b *beam) admit(depth, width int) bool {
	next, words := &b.next, b.next.words
	next.clear()
	b.links[depth] = slices.Grow(b.links[depth][:0], min(width, len(b.shortlist.entries)))
	slots := 2 << bits.Len(uint(min(width, len(b.shortlist.entries))))
	b.bySet = append(b.bySet[:0], make([]int32, slots)...)
	candidates := b.shortlist.sorted()
	crowded := b.shortlist.dropped || len(candidates) > width
	for _, c := range candidates {
		if len(next.nodes) == width {
			return false
		}
		parent, j := &b.level.nodes[c.parent], b.free[c.job]
		set := parent.set ^ b.keys[c.job]
		latest := b.slot(set)
		var alike int32
		if *latest > 0 {
			alike = next.nodes[*latest-1].alike + 1
		}
		if crowded && alike >= mostAlike {
			continue
		}
		finish := b.step(b.now, b.level.states.at(int(c.parent)), j)
		n := node{b.add(parent.tally, j, finish), parent.early + b.guide.earliness(j, finish), set, *latest, alike}
		if b.dominated(n, b.now, len(b.free)-depth-1) {
			continue
		}
		for i, done := range b.level.work.at(int(c.parent)) {
			b.gathered[i] = done + b.jobs[j].times[i]
		}
		next.add(n, b.now, b.gathered, b.level.placed[int(c.parent)*words:][:words])
		next.placed[len(next.placed)-words+int(c.job)/64] |= 1 << (c.job % 64)
		b.links[depth], *latest = append(b.links[depth], c.link), int32(len(next.nodes))
	}
	return !crowded
}

// slot returns the slot of set in bySet.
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
func (b *beam) dominated(n node, s state, left int) bool {
	for k := n.sameSet; k > 0; k = b.next.nodes[k-1].sameSet {
		peer, other := &b.next.nodes[k-1], b.next.states.at(int(k-1))
		if !slices.Equal(other[b.m:], s[b.m:]) {
			continue
		}
		var behind Time
		for i, free := range s[:b.m] {
			behind = max(behind, other[i]-free)
		}
		if b.in.Objective() == engine.Flowtime {
			if peer.sum+behind*Time(left) <= n.sum {
				return true
			}
		} else if behind == 0 && peer.sum <= n.sum && peer.span <= n.span {
			return true
		}
	}
	return false
}
