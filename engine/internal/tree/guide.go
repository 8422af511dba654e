package tree

import "flowshop/engine/internal/plain"

// Guide ranks the nodes of a beam by their bound and by W, the sum over both
// ends of each machine's idle share. With a the share of the jobs placed, the
// rank is that of a*bound + (1-a)*Idle*W*bound.
type Guide struct {
	Idle float32
	Fade float32
}

// The guides of Libralesso, Focke, Secardin and Jost (2022).
var (
	G4  = Guide{Idle: 1}
	Gap = Guide{Idle: 1e-7} // W only breaks ties
)

// Guides lists the guides worth running on p, the most promising first.
func Guides(p *plain.Matrix) []Guide {
	return []Guide{{Idle: 1 / float32(p.Machines)}, Gap, G4}
}

// weight returns what W*bound counts for beside the bound.
func (g Guide) weight(placed, jobs int) float32 {
	return g.Idle * float32(jobs-placed) / float32(placed)
}
