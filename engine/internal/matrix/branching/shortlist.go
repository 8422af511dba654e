package branching

import (
	"math"

	"flowshop/engine/internal/matrix/nodebound"
)

// candidate is a child that may enter the next level of a beam.
type candidate struct {
	rating, carried float32
	parent          int32
	column          uint16
	side            nodebound.Side
}

// shortlist keeps the candidates with the smallest ratings, in the order they
// came; of equals, the earlier. It takes in twice its width between trims,
// which is much cheaper than a heap.
type shortlist struct {
	entries []candidate
	width   int
	cutoff  float32 // a candidate rated so or worse has no chance
	dropped bool    // some candidate has been turned away
	ratings []float32
}

func (s *shortlist) reset(width int) {
	s.entries, s.width, s.cutoff, s.dropped = s.entries[:0], width, math.MaxFloat32, false
}

func (s *shortlist) full() bool { return len(s.entries) >= 2*s.width }

// trim cuts the list to its width.
func (s *shortlist) trim() {
	if len(s.entries) <= s.width {
		return
	}
	s.ratings = resized(s.ratings, len(s.entries))
	for k := range s.entries {
		s.ratings[k] = s.entries[k].rating
	}
	cutoff, below := nth(s.ratings, s.width-1)
	ties, kept := s.width-below, 0
	for _, c := range s.entries {
		s.entries[kept] = c
		if c.rating == cutoff && ties > 0 {
			ties--
			kept++
		}
		kept += count(c.rating < cutoff)
	}
	s.entries, s.cutoff, s.dropped = s.entries[:kept], cutoff, true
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

// resized returns a slice of length n with any contents, in s if there is room.
func resized[S ~[]E, E any](s S, n int) S {
	if cap(s) < n {
		return make(S, n)
	}
	return s[:n]
}
