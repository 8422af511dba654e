package gantttab

import (
	"slices"

	"flowshop/engine"
	"flowshop/engine/search"
	"flowshop/internal/draw/gantt"
)

// moveJob returns the schedule with the job at one position of the order at
// another. Where jobs overtake, the job keeps its machines and the others keep
// their lists, which timing the new order afresh would throw away.
func moveJob(s *engine.Schedule, from, to int) (*engine.Schedule, error) {
	if from == to {
		return s, nil
	}
	if !s.Instance.Overtaking() {
		return engine.Timetable(s.Instance, s.Sequence.Move(from, to))
	}
	job, lists := s.Sequence[from], slices.Clone(s.Lists)
	ahead := func(other int) bool { return s.Position(other) < to || from < to && s.Position(other) == to }
	for i, list := range lists {
		at := slices.Index(list, job)
		if at < 0 {
			continue
		}
		place := 0
		for _, other := range list {
			if other != job && ahead(other) {
				place++
			}
		}
		lists[i] = list.Move(at, max(place, gantt.Begun(s, i)))
	}
	return engine.TimetableLists(s.Instance, lists)
}

// bestPlace returns the schedule with the job at a position where it serves the
// goals best, which is s itself if no other place is better.
func bestPlace(s *engine.Schedule, from int) *engine.Schedule {
	best, at := s, from
	try := func(to int) {
		moved, err := moveJob(s, from, to)
		if err == nil && moved.Compare(best) < 0 {
			best, at = moved, to
		}
	}
	if !s.Instance.Overtaking() {
		try(search.BestPlace(s, from))
		return best
	}
	// Each place costs a timetable, so a long order is tried in strides and then around the best of them.
	const mostTried = 100
	first, last := gantt.Fixed(s), len(s.Sequence)-1
	stride := (last-first)/mostTried + 1
	for to := first; to <= last; to += stride {
		try(to)
	}
	centre := at
	for to := max(first, centre-stride+1); to < min(last+1, centre+stride); to++ {
		try(to)
	}
	return best
}
