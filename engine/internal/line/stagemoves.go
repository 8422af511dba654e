package line

import "math/rand/v2"

// propose takes two jobs that stand near each other at some stage, and swaps
// them or moves one past the other, over a range of stages.
func (s *stageOrders) propose(r *rand.Rand) {
	s.pin = pinChange{}
	j := s.free[r.IntN(len(s.free))]
	k := r.IntN(len(s.stages))
	for s.stages[k].place[j] < 0 {
		k = r.IntN(len(s.stages))
	}
	st := &s.stages[k]
	at, movable := st.place[j], len(st.order)-st.fixed
	if movable == 1 || r.Float64() < pinShare {
		if to, ok := s.otherMachine(r, j, st.machine[at], s.pins[j][k]); ok {
			s.pin.set(&s.pins[j][k], to)
			st.change(at, at)
			return
		}
	}
	if movable == 1 {
		return
	}
	to := st.fixed + nearby(r, at-st.fixed, movable)
	first, last := s.stageRange(r, k)
	swap := r.Float64() < swapShare
	for other := first; other <= last; other++ {
		s.stages[other].follow(st.order, at, to, swap, other == k)
	}
	st.move(at, to, swap)
}

// stageRange returns stages around k: it alone, up to it, from it on, some, or all.
func (s *stageOrders) stageRange(r *rand.Rand, k int) (first, last int) {
	end := len(s.stages) - 1
	if r.Float64() < wholeLineShare {
		return 0, end
	}
	switch r.IntN(4) {
	case 0:
		return k, k
	case 1:
		return 0, k
	case 2:
		return k, end
	default:
		return r.IntN(k + 1), k + r.IntN(end-k+1)
	}
}

// follow repeats a move in another stage's order, from one place of it to another.
// If the job at the second place does not come here, its nearest neighbour does.
func (st *stageOrder) follow(model []int, from, to int, swap, isModel bool) {
	at := st.place[model[from]]
	if isModel || at < 0 {
		return
	}
	step := 1
	if to > from {
		step = -1
	}
	for other := to; other != from; other += step {
		if target := st.place[model[other]]; target >= 0 {
			if (target > at) == (to > from) {
				st.move(at, target, swap && other == to)
			}
			return
		}
	}
}

func (st *stageOrder) move(from, to int, swap bool) {
	st.change(min(from, to), max(from, to))
	if swap {
		st.order[from], st.order[to] = st.order[to], st.order[from]
	} else {
		rotate(st.order[st.changed.first:st.changed.last+1], 1, from < to)
	}
}

func (st *stageOrder) change(first, last int) {
	st.changed, st.saved = span{first, last}, append(st.saved[:0], st.order[first:last+1]...)
}

func (s *stageOrders) undo() {
	for k := range s.stages {
		if st := &s.stages[k]; st.changed != unchanged {
			copy(st.order[st.changed.first:], st.saved)
			st.changed = unchanged
		}
	}
	s.pin.undo()
}
