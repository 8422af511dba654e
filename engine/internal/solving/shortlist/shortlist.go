// Package shortlist selects the best rated children for the next level of a beam.
package shortlist

import (
	"cmp"
	"math"
	"slices"
)

// Entry is an item with its rating. The smaller rating is the better.
type Entry[T any] struct {
	Rating float32
	Item   T
}

// List keeps the entries with the smallest ratings, in the order they came; of
// equals, the earlier. It takes in twice its width between trims, which is much
// cheaper than a heap.
type List[T any] struct {
	Entries []Entry[T]
	Width   int
	Cutoff  float32 // An entry rated so or worse has no chance.
	Dropped bool    // Some entry has been turned away.

	ratings []float32
	spare   []Entry[T]
}

// Reset empties the list, and keeps its memory.
func (l *List[T]) Reset(width int) {
	l.Entries, l.Width, l.Cutoff, l.Dropped = l.Entries[:0], width, math.MaxFloat32, false
}

// Add appends an item, which should be rated under the cutoff.
func (l *List[T]) Add(rating float32, item T) { l.Entries = append(l.Entries, Entry[T]{rating, item}) }

// TrimIfFull is to be called between batches of additions.
func (l *List[T]) TrimIfFull() {
	if len(l.Entries) >= 2*l.Width {
		l.Trim()
	}
}

// Trim cuts the list to its width.
func (l *List[T]) Trim() {
	if len(l.Entries) <= l.Width {
		return
	}
	l.ratings = slices.Grow(l.ratings[:0], len(l.Entries))[:len(l.Entries)]
	for k := range l.Entries {
		l.ratings[k] = l.Entries[k].Rating
	}
	cutoff, below := nth(l.ratings, l.Width-1)
	ties, kept := l.Width-below, 0
	for _, e := range l.Entries {
		l.Entries[kept] = e
		if e.Rating == cutoff && ties > 0 {
			ties--
			kept++
		}
		kept += count(e.Rating < cutoff)
	}
	l.Entries, l.Cutoff, l.Dropped = l.Entries[:kept], cutoff, true
}

// Sorted trims the list and returns its entries, best first.
func (l *List[T]) Sorted() []Entry[T] {
	l.Trim()
	if len(l.Entries) < 64 {
		slices.SortStableFunc(l.Entries, func(a, b Entry[T]) int { return cmp.Compare(a.Rating, b.Rating) })
		return l.Entries
	}
	// This is a radix sort, as comparing would take much of a wide pass.
	l.spare = slices.Grow(l.spare[:0], len(l.Entries))[:len(l.Entries)]
	for shift := 0; shift < 32; shift += 8 {
		var places [256]int32
		for _, e := range l.Entries {
			places[byte(sortKey(e.Rating)>>shift)]++
		}
		var total int32
		for digit, count := range places {
			places[digit], total = total, total+count
		}
		for _, e := range l.Entries {
			place := &places[byte(sortKey(e.Rating)>>shift)]
			l.spare[*place] = e
			*place++
		}
		l.Entries, l.spare = l.spare, l.Entries
	}
	return l.Entries
}

// sortKey maps ratings to whole numbers of the same order.
func sortKey(rating float32) uint32 {
	bits := math.Float32bits(rating)
	return bits ^ (uint32(int32(bits)>>31) | 1<<31)
}

// nth returns the value that sorting would put at index n, and how many are
// smaller. It reorders values, without branching on them.
func nth(values []float32, n int) (value float32, below int) {
	for {
		a, b, c := values[0], values[len(values)/2], values[len(values)-1]
		pivot := max(min(a, b), min(max(a, b), c))
		less := partition(values, pivot)
		if n < less {
			values = values[:less]
			continue
		}
		upTo := less + partition(values[less:], math.Nextafter32(pivot, math.MaxFloat32))
		if n < upTo {
			return pivot, below + less
		}
		values, n, below = values[upTo:], n-upTo, below+upTo
	}
}

// partition moves the values under pivot to the start, and counts them.
func partition(values []float32, pivot float32) (less int) {
	for k, v := range values {
		values[k], values[less] = values[less], v
		less += count(v < pivot)
	}
	return less
}

func count(b bool) int {
	if b {
		return 1
	}
	return 0
}
