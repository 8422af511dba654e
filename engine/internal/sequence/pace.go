package sequence

import "time"

// pace narrows a pass that falls behind, as on a busy computer. A pass that is cut
// short gives no order at all.
type pace struct {
	began, finishBy time.Time
	nodes           int // that have been expanded
}

func newPace(finishBy time.Time) pace { return pace{began: time.Now(), finishBy: finishBy} }

// width returns that of the next level, when so many nodes are about to be expanded.
func (p *pace) width(widest, nodes, levelsLeft int) int {
	done := p.nodes
	p.nodes += nodes
	if p.finishBy.IsZero() || done < 2*widest { // The first levels are too small to tell.
		return widest
	}
	now := time.Now()
	nodesLeft := float64(done) * float64(p.finishBy.Sub(now)) / float64(max(now.Sub(p.began), 1))
	return int(max(1, min(nodesLeft/float64(levelsLeft), float64(widest))))
}
