package passing

import "slices"

// block is a job on a run of machines, from one up to, but not including, another.
// A plan is a sequence of blocks, and each machine takes those that cover it in
// that order. So "a on 0 to 3, b, a on 3 to 5" lets b pass a before machine 3.
type block struct{ job, from, to int }

// window is a stretch of a plan between fixed heads and tails. No job has blocks
// both inside and outside it. A cut is a place between its blocks.
type window struct {
	shop   *Shop
	blocks []block

	// heads[c] is when the machines are free of the first c blocks, and tails[c]
	// how long the last c take from their start on each. Only the first so many
	// rows hold; the others are made when they are needed.
	heads, tails         [][]int64
	headsHold, tailsHold int
	work                 int64 // It counts the rows that were made, here and in pricing.
}

// changed notes that only so many blocks at the start and at the end are as they were.
func (w *window) changed(first, last int) {
	w.headsHold, w.tailsHold = min(w.headsHold, first), min(w.tailsHold, last)
}

// replace puts blocks in the place of those between two cuts.
func (w *window) replace(from, to int, blocks ...block) {
	w.changed(from, len(w.blocks)-to)
	w.blocks = slices.Replace(w.blocks, from, to, blocks...)
}

// head returns when the machines are free at a cut.
func (w *window) head(cut int) []int64 {
	for c := w.headsHold; c < cut; c++ {
		if c+1 == len(w.heads) {
			w.heads = append(w.heads, make([]int64, w.shop.Machines))
		}
		b, row := w.blocks[c], w.heads[c+1]
		copy(row, w.heads[c])
		_, t := w.arrival(b, c)
		row = row[b.from:b.to]
		for i, time := range w.shop.Times[b.job][b.from:b.to] {
			t = max(t, row[i]) + time
			row[i] = t
		}
		w.headsHold++
		w.work++
	}
	return w.heads[cut]
}

// tail returns how long the blocks after a cut take from their start on each machine.
func (w *window) tail(cut int) []int64 {
	count := len(w.blocks) - cut
	for k := w.tailsHold; k < count; k++ {
		if k+1 == len(w.tails) {
			w.tails = append(w.tails, make([]int64, w.shop.Machines))
		}
		c := len(w.blocks) - 1 - k
		b, row := w.blocks[c], w.tails[k+1]
		copy(row, w.tails[k])
		_, t := w.departure(b, c+1)
		row, times := row[b.from:b.to], w.shop.Times[b.job][b.from:b.to]
		for i := len(row) - 1; i >= 0; i-- {
			t = max(t, row[i]) + times[i]
			row[i] = t
		}
		w.tailsHold++
		w.work++
	}
	return w.tails[count]
}

// arrival returns the first cut at which a block may stand, looking back from one
// at which it may, and when its job comes from its earlier block.
func (w *window) arrival(b block, cut int) (first int, time int64) {
	if b.from == 0 {
		return 0, w.shop.Releases[b.job]
	}
	for w.blocks[cut-1].job != b.job {
		cut--
	}
	return cut, w.head(cut)[b.from-1]
}

// departure is the mirror image of arrival.
func (w *window) departure(b block, cut int) (last int, time int64) {
	if b.to == w.shop.Machines {
		return len(w.blocks), 0
	}
	for w.blocks[cut].job != b.job {
		cut++
	}
	return cut, w.tail(cut)[b.to]
}

// makespan returns the longest path that runs through the window or past it on a machine.
func (w *window) makespan() (longest int64) {
	for i, head := range w.head(len(w.blocks)) {
		longest = max(longest, head+w.tails[0][i])
	}
	return longest
}

// remove takes out all blocks of a job.
func (w *window) remove(job int) {
	for c := len(w.blocks) - 1; c >= 0; c-- {
		if w.blocks[c].job == job {
			w.replace(c, c+1)
		}
	}
}

// merge joins the blocks of each job wherever that leaves every machine's order as it is.
func (w *window) merge() {
	for c := 0; c < len(w.blocks); c++ {
		b := w.blocks[c]
		if b.to == w.shop.Machines {
			continue
		}
		next, lowest, highest := c+1, w.shop.Machines, 0 // The blocks between cover these machines.
		for ; w.blocks[next].job != b.job; next++ {
			lowest, highest = min(lowest, w.blocks[next].from), max(highest, w.blocks[next].to)
		}
		joined := block{b.job, b.from, w.blocks[next].to}
		switch {
		case highest <= b.to:
			w.replace(next, next+1)
			w.replace(c, c+1, joined)
			c--
		case lowest >= b.to:
			w.replace(next, next+1, joined)
			w.replace(c, c+1)
			c--
		}
	}
}
