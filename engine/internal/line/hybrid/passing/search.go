// Package passing is iterated greedy search for the makespan of machines in
// series, where jobs may overtake.
//
// Good plans for such a line are one order in which a few jobs pass a neighbour
// (Benavides and Ritt 2018). So a job is put back either straight, or changing
// places with its neighbour before some machine i. With Taillard's heads and
// tails, a job that passes the neighbour there gives
//
//	max(paths that leave it before i, paths that join it from i on, end(i-1) + rest(i))
//
// where the first and the end are timed behind the neighbour, and the others in
// front of it. All placements together cost a few timings of the plan. After the
// jobs are back, each part of a split job is placed again on its own, which lets
// a long job be passed many times.
package passing

import (
	"math/rand/v2"
	"slices"

	"flowshop/engine"
)

// These figures were found by trial on random times.
var (
	Removed = 4  // An iteration takes out so many jobs.
	Longest = 32 // A window has about so many blocks,
	Stay    = 40 // and is kept for so many iterations.
	Reach   = 2  // The part of a split job moves by at most so many blocks.
	// The parts are placed again only if the plan is within so many temperatures of the last.
	Promising = 4.0
)

// Shop is a line on which every job visits every machine.
type Shop struct {
	Machines int
	Times    [][]int64 // They are indexed by job, then by machine.
	Releases []int64
}

// Search is one chain of iterations, for one goroutine.
type Search struct {
	rand     *rand.Rand
	whole    window // It holds the plan, but for what has changed in the window.
	window   window
	inserter inserter
	from, to int     // The window stands for the blocks between these cuts of the whole.
	current  []block // They are those of the window between iterations.
	makespan int64
	floor    int64 // It is the longest path that starts at a release after the window.
	left     int   // So many iterations are left on the window.
	jobs     []int // These are in the window.
}

// New returns a search that needs a plan from Load.
func New(shop *Shop, r *rand.Rand) *Search {
	row := func() []int64 { return make([]int64, shop.Machines) }
	empty := func() window { return window{shop: shop, heads: [][]int64{row()}, tails: [][]int64{row()}} }
	return &Search{rand: r, whole: empty(), window: empty(), inserter: inserter{rand: r, ends: row(), left: row()}}
}

// Load goes on from a plan.
func (s *Search) Load(lists engine.WorkLists) {
	// Each job of the last machine takes its turn, after all that it needs upstream.
	places, reached := make([]int, len(lists)), make([]int, len(lists[0]))
	var blocks []block
	var advance func(machine int)
	advance = func(machine int) {
		job := lists[machine][places[machine]]
		for reached[job] < machine {
			advance(reached[job])
		}
		places[machine]++
		reached[job]++
		if last := len(blocks) - 1; last >= 0 && blocks[last].job == job {
			blocks[last].to++
		} else {
			blocks = append(blocks, block{job, machine, machine + 1})
		}
	}
	for range reached {
		advance(len(lists) - 1)
	}
	s.whole.replace(0, len(s.whole.blocks), blocks...)
	s.whole.merge()
	s.from, s.to, s.current = 0, 0, nil
	s.focus()
}

// Lists writes the present plan into lists.
func (s *Search) Lists(lists engine.WorkLists) {
	for i := range lists {
		lists[i] = lists[i][:0]
	}
	for _, blocks := range [][]block{s.whole.blocks[:s.from], s.current, s.whole.blocks[s.to:]} {
		for _, b := range blocks {
			for i := b.from; i < b.to; i++ {
				lists[i] = append(lists[i], b.job)
			}
		}
	}
}

// Makespan returns that of the present plan.
func (s *Search) Makespan() int64 { return s.makespan }

// Work returns the steps of a job over a machine so far. They are counted alike on every processor.
func (s *Search) Work() int64 { return (s.whole.work + s.window.work) * int64(s.whole.shop.Machines+4) }

// focus chooses a window. The two ends of the plan, where the line fills and drains, come up most often.
func (s *Search) focus() {
	whole, w := &s.whole, &s.window
	whole.replace(s.from, s.to, s.current...)
	last := max(len(whole.blocks)-Longest, 0)
	from := min(max(s.rand.IntN(last+Longest/2+1)-Longest/4, 0), last)
	s.from, s.to, s.floor, s.jobs = 0, len(whole.blocks), 0, s.jobs[:0]
	for cut, open := 0, 0; cut < s.to; cut++ {
		if open == 0 && cut <= from {
			s.from = cut
		} else if open == 0 && cut >= from+Longest {
			s.to = cut
		}
		b := whole.blocks[cut]
		open += min(whole.shop.Machines-b.to, 1) - min(b.from, 1)
	}
	for cut, b := range whole.blocks {
		if b.from == 0 && cut >= s.to {
			s.floor = max(s.floor, whole.shop.Releases[b.job]+whole.tail(cut)[0])
		} else if b.from == 0 && cut >= s.from {
			s.jobs = append(s.jobs, b.job)
		}
	}
	copy(w.heads[0], whole.head(s.from))
	copy(w.tails[0], whole.tail(s.to))
	s.current = append(s.current[:0], whole.blocks[s.from:s.to]...)
	w.replace(0, len(w.blocks), s.current...)
	s.makespan, s.left = max(w.makespan(), s.floor), Stay
}

// Iterate takes some jobs out and puts them back. It keeps the result unless that
// is too much worse for the temperature, which is in ticks.
func (s *Search) Iterate(temperature float64) {
	if s.left == 0 {
		s.focus()
	}
	s.left--
	w, jobs := &s.window, s.jobs[:min(Removed, len(s.jobs))]
	for k := range jobs {
		drawn := k + s.rand.IntN(len(s.jobs)-k)
		s.jobs[k], s.jobs[drawn] = s.jobs[drawn], s.jobs[k]
		w.remove(jobs[k])
	}
	w.merge()
	for _, job := range jobs {
		s.inserter.insert(w, block{job, 0, w.shop.Machines}, 0, len(w.blocks))
	}
	makespan := w.makespan()
	if float64(makespan-s.makespan) <= Promising*temperature {
		makespan = s.descend(makespan)
	}
	makespan = max(makespan, s.floor)
	if float64(makespan-s.makespan) <= temperature*s.rand.ExpFloat64() {
		s.current, s.makespan = append(s.current[:0], w.blocks...), makespan
	} else if !slices.Equal(w.blocks, s.current) {
		w.replace(0, len(w.blocks), s.current...)
	}
}

// descend places the parts of the split jobs again until that gains nothing, and returns the makespan.
func (s *Search) descend(makespan int64) int64 {
	w := &s.window
	for {
		// A placement may split a block, so the count is fixed beforehand.
		for cut := range len(w.blocks) {
			b := w.blocks[cut]
			if b.to-b.from < w.shop.Machines {
				w.replace(cut, cut+1)
				s.inserter.insert(w, b, cut, Reach)
			}
		}
		w.merge()
		before := makespan
		makespan = w.makespan()
		if makespan >= before {
			return makespan
		}
	}
}
