package sequence

import (
	"cmp"
	"math"
	"slices"
)

// shortlist keeps the candidates with the least ratings.
type shortlist struct {
	entries, spare []candidate
	room           int
	cutoff         float32 // no rating from here up can get in
	dropped        bool
}

type candidate struct {
	link
	rating float32
}

func (s *shortlist) reset(room int) {
	*s = shortlist{entries: s.entries[:0], spare: s.spare, room: room, cutoff: 1e38}
}

func (s *shortlist) add(c candidate) {
	s.entries = append(s.entries, c)
	if len(s.entries) >= 2*s.room {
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
	if len(s.entries) < 128 {
		slices.SortStableFunc(s.entries, func(a, b candidate) int { return cmp.Compare(a.rating, b.rating) })
		return s.entries
	}
	// A radix sort, as comparing would take much of a wide pass.
	s.spare = slices.Grow(s.spare[:0], len(s.entries))[:len(s.entries)]
	for shift := 0; shift < 32; shift += 8 {
		var places [256]int32
		for _, c := range s.entries {
			places[byte(c.key()>>shift)]++
		}
		var total int32
		for digit, count := range places {
			places[digit], total = total, total+count
		}
		for _, c := range s.entries {
			place := &places[byte(c.key()>>shift)]
			s.spare[*place] = c
			*place++
		}
		s.entries, s.spare = s.spare, s.entries
	}
	return s.entries
}

// key has the order of the rating.
func (c candidate) key() uint32 {
	bits := math.Float32bits(c.rating)
	return bits ^ (uint32(int32(bits)>>31) | 1<<31)
}
