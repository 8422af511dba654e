package hybrid

import (
	"sync"

	"flowshop/engine"
	"flowshop/engine/internal/solving/incumbent"
)

// record is the incumbent of a solve, together with its lists. It is safe for concurrent use.
type record struct {
	figures *incumbent.Incumbent

	mu    sync.Mutex
	lists engine.WorkLists
}

func (r *record) makespan() int64 { return int64(r.figures.Value()) }

// offer keeps a copy of lists if their makespan is the best so far.
func (r *record) offer(lists engine.WorkLists, makespan int64) {
	if makespan >= r.makespan() {
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	better := r.figures.Offer(nil, engine.Time(makespan))
	if better {
		r.lists = copyLists(r.lists, lists)
	}
}

// best returns a copy of the best lists.
func (r *record) best() engine.WorkLists {
	r.mu.Lock()
	defer r.mu.Unlock()
	return copyLists(nil, r.lists)
}
