package line

import (
	"context"
	"slices"
)

// mostPlans is as many as are tried one by one: a few hundredths of a second.
const mostPlans = 50_000

// enumerate tries every plan if there are few, and reports whether it did. The
// best is then proven on every goal.
func (s *search) enumerate(ctx context.Context) bool {
	if s.countPlans() > mostPlans {
		return false
	}
	if s.Overtaking {
		s.tryLists(ctx, make([][]int, len(s.Machines)), 0, 0)
	} else {
		s.tryOrders(ctx, s.newOneOrder(s.best), 0)
	}
	if ctx.Err() != nil {
		return false
	}
	for _, g := range s.rank {
		s.floor[g] = s.best.values.of(g)
	}
	s.report()
	return true
}

// countPlans returns the number of plans or, with unequal machines, somewhat more.
func (p *problem) countPlans() float64 {
	count := 1.0
	if !p.Overtaking {
		for k := range p.free {
			count *= float64(k + 1)
		}
		return count
	}
	for k, stage := range p.Stages {
		places := stage.End - stage.First // each job adds one for the next
		for j := range p.Jobs {
			if p.Needs(j, k) {
				count *= float64(places)
				places++
			}
		}
	}
	return count
}

func (s *search) tryOrders(ctx context.Context, o *oneOrder, place int) {
	if place >= len(o.order)-1 {
		o.keep()
		o.changed.first = len(o.order)
		s.offer(o.current(), o.plan)
		return
	}
	for k := place; k < len(o.order) && ctx.Err() == nil; k++ {
		for _, descend := range []bool{true, false} { // the second swap undoes the first
			o.order[place], o.order[k] = o.order[k], o.order[place]
			o.changed.first = min(o.changed.first, place)
			if descend {
				s.tryOrders(ctx, o, place+1)
			}
		}
	}
}

// tryLists gives every place at a stage to the next of the jobs, frozen ones first.
func (s *search) tryLists(ctx context.Context, lists [][]int, stage, next int) {
	switch {
	case stage == len(s.Stages):
		s.offerLists(lists)
		return
	case next == len(s.frozen)+len(s.free):
		s.tryLists(ctx, lists, stage+1, 0)
		return
	}
	var j int
	if next < len(s.frozen) {
		j = s.frozen[next]
	} else {
		j = s.free[next-len(s.frozen)]
	}
	if !s.Needs(j, stage) {
		s.tryLists(ctx, lists, stage, next+1)
		return
	}
	for i := s.Stages[stage].First; i < s.Stages[stage].End && ctx.Err() == nil; i++ {
		list := lists[i]
		for place := len(list); place >= 0 && s.CanRun(j, i); place-- {
			lists[i] = slices.Insert(slices.Clone(list), place, j)
			s.tryLists(ctx, lists, stage, next+1)
			if place > 0 && !s.isFree[list[place-1]] {
				break
			}
		}
		lists[i] = list
	}
}

func (s *search) offerLists(lists [][]int) {
	ops, stuck := s.Time(lists)
	if stuck != nil {
		return
	}
	var v values
	for j, route := range ops {
		finish := s.Passage(j).Finish
		for _, op := range route {
			v[changeover] += op.Changeover
			finish = op.End
		}
		s.addFinish(&v, j, finish)
	}
	if s.near != nil {
		last := s.Start().Last
		for i, list := range lists {
			for _, j := range list {
				v[distance] += s.strays(j, i, last[i])
				last[i] = j
			}
		}
	}
	s.offer(&v, func() plan { return plan{v, s.free, slices.Clone(lists)} })
}
