package line

import "math/rand/v2"

// batches reads an order as runs of jobs of one class.
type batches struct{ order, classes []int }

func (b batches) class(place int) int { return b.classes[b.order[place]] }

// around returns the batch that holds a place.
func (b batches) around(place int) span {
	batch := span{place, place}
	for batch.first > 0 && b.class(batch.first-1) == b.class(place) {
		batch.first--
	}
	for batch.last+1 < len(b.order) && b.class(batch.last+1) == b.class(place) {
		batch.last++
	}
	return batch
}

// drawBatch takes the batch at one place, or a part of it, towards another place:
// into the next batch of its class, between two batches, or in exchange for one.
// Moves of single jobs would have to pay for a changeover on the way. It reports
// false if there is no such move.
func (m *orderMove) drawBatch(r *rand.Rand, b batches, from, to int) bool {
	own := b.around(from)
	blocks := [...]span{own, own, {own.first, from}, {from, own.last}, {from, from}}
	block := blocks[r.IntN(len(blocks))]
	// The distance counts from the edge of its own batch.
	step, edge := 1, own.last
	if to < from {
		step, edge = -1, own.first
	}
	at, joins := edge+to-from, r.IntN(2) == 0
	for joins && b.holds(at) && b.class(at) != b.class(from) {
		at += step
	}
	if to == from || !b.holds(at) {
		return false
	}
	other := b.around(at)
	switch {
	case joins:
		other = gapBefore(other.first + r.IntN(other.last-other.first+2))
	case r.IntN(2) == 0: // The two change places.
	case step > 0:
		other = gapBefore(other.last + 1)
	default:
		other = gapBefore(other.first)
	}
	if step < 0 {
		block, other = other, block
	}
	m.take(b.order, other)
	m.first = block.first
	m.jobs = append(m.jobs, b.order[block.last+1:other.first]...)
	m.jobs = append(m.jobs, b.order[block.first:block.last+1]...)
	return true
}

func (b batches) holds(place int) bool { return place >= 0 && place < len(b.order) }

func gapBefore(place int) span { return span{place, place - 1} }
