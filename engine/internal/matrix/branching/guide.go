package branching

import "flowshop/engine/internal/matrix"

// Guide ranks the nodes of a beam. The zero Guide ranks them by the critical
// paths that they leave open (see nodebound.Paths), and Beam.Tune fits it to an
// instance.
type Guide struct {
	// If idle is set, nodes are instead ranked by a*bound + (1-a)*idle*W*bound,
	// with a the share of the jobs placed and W the sum over both ends of each
	// machine's idle share.
	idle float32

	trial       *coefficients // If set, they stand in for the fitted ones; see Fitting.
	offsets     offsets
	generations int // So many generations of tuning led to the offsets.
}

// The guides of Libralesso, Focke, Secardin and Jost (2022).
var (
	G4  = Guide{idle: 1}
	Gap = Guide{idle: 1e-7} // W only breaks ties
)

// Guides lists untuned guides that are worth comparing on p, the most promising
// first. They differ in how much they heed the machine bound, which is all that
// counts where one machine is the bottleneck and next to nothing where none is.
func Guides(p *matrix.Matrix) []Guide {
	weights := [3]float64{0, -1.2, 1.2}
	// With many jobs for the machines, the machine bound is nearly tight. The
	// threshold (160 jobs on 20 machines) and the offsets were found by trial.
	if !p.Blocking && 5*p.Jobs > 2*p.Machines*p.Machines {
		weights = [3]float64{-1, 0, -2}
	}
	guides := make([]Guide, len(weights))
	for k, weight := range weights {
		guides[k].offsets[estimateOffset] = weight
	}
	return guides
}

// idleWeight returns what W*bound counts for beside the bound.
func (g Guide) idleWeight(placed, jobs int) float32 {
	return g.idle * float32(jobs-placed) / float32(placed)
}
