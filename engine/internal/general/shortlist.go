package general

import (
	"cmp"
	"slices"
)

// shortlist keeps the candidates with the least ratings.
type shortlist struct {
	entries []candidate
	room    int
	cutoff  float32 // no rating from here up can get in
	dropped bool
}

type candidate struct {
	link
	rating float32
}

func (s *shortlist) reset(room int) {
	*s = shortlist{entries: s.entries[:0], room: room, cutoff: 1e38}
}

func (s *shortlist) add(c candidate) {
	if s.entries = append(s.entries, c); len(s.entries) >= 2*s.room {
		s.trim()
	}
}

// trim is Hoare's selection.
func (s *shortlist) trim() {
	e, last := s.entries, s.room-1
	for low, high := 0, len(e)-1; low < high; {
		pivot, i, j := e[last].rating, low, high
		for i <= j {
			for e[i].rating < pivot {
				i++
			}
			for pivot < e[j].rating {
				j--
			}
			if i <= j {
				e[i], e[j] = e[j], e[i]
				i, j = i+1, j-1
			}
		}
		if j < last {
			low = i
		}
		if last < i {
			high = j
		}
	}
	s.entries, s.cutoff, s.dropped = e[:s.room], e[last].rating, true
}

func (s *shortlist) sorted() []candidate {
	if len(s.entries) > s.room {
		s.trim()
	}
	slices.SortFunc(s.entries, func(a, b candidate) int { return cmp.Compare(a.rating, b.rating) })
	return s.entries
}
