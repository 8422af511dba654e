package report

import (
	"sync"

	"flowshop/engine"
)

// Proven reports whether no plan can be better by the instance's whole ranking.
// An Optimal plan may still lose on a later goal or a tie-break, so a search
// can improve it.
func (p Plan) Proven() bool {
	if !p.Optimal || p.ties == nil {
		return p.Optimal
	}
	for _, goal := range p.Schedule.Instance.Ranking()[1:] {
		value := p.Schedule.Value(goal)
		if value > 0 && value > p.ties.bound(goal) {
			return false
		}
	}
	return true
}

// tieBounds holds the quick lower bounds of an instance's later goals. Each
// takes an instance of its own, so it is found only when it is asked for.
type tieBounds struct {
	in    *engine.Instance
	mu    sync.Mutex
	found map[engine.Objective]engine.Time
}

func (t *tieBounds) bound(goal engine.Objective) engine.Time {
	t.mu.Lock()
	defer t.mu.Unlock()
	if bound, ok := t.found[goal]; ok {
		return bound
	}
	if t.found == nil {
		t.found = map[engine.Objective]engine.Time{}
	}
	spec := t.in.Spec()
	spec.Objective, spec.Then = goal, nil
	if alone, err := engine.New(spec); err == nil {
		t.found[goal] = alone.LowerBound()
	}
	return t.found[goal]
}
