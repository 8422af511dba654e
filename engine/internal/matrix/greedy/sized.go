package greedy

import (
	"math/rand/v2"

	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/insertion"
	"flowshop/engine/internal/solving/incumbent"
	"flowshop/engine/internal/solving/simd"
)

const (
	// mostLongSpan keeps an iteration within some milliseconds.
	mostLongSpan = 1024
	// longShare of the stretches are long. It was found by trial.
	longShare = 0.4
)

// NewLongRange returns a search for jobs that are long or short on every machine.
//
// There the critical path runs along the first machines up to the longest jobs,
// down through those, and on along the last machines. What counts is on which side
// of them a job lies, so moves must reach across the whole sequence. To afford
// that, an iteration takes out one job, and a descent ends with the first batch
// that gains nothing.
func NewLongRange(p *matrix.Matrix, best *incumbent.Incumbent, r *rand.Rand) *Search {
	s := New(p, best, 1, r)
	s.longSpan, s.patience = min(p.Jobs, mostLongSpan), insertion.Batch
	s.inserter = insertion.NewInserter(p, s.longSpan, simd.Chosen())
	return s
}

// Correlation returns how far a job's times on different machines go together: the
// mean covariance of two machines over the mean variance of one. It is about 0 for
// independent times, and 1 if each job takes the same time on every machine.
func Correlation(p *matrix.Matrix) float64 {
	means := make([]float64, p.Machines)
	for j := range p.Jobs {
		for i, t := range p.Job(j) {
			means[i] += float64(t) / float64(p.Jobs)
		}
	}
	var ofMachines, ofTotals float64
	for j := range p.Jobs {
		var total float64
		for i, t := range p.Job(j) {
			over := float64(t) - means[i]
			total, ofMachines = total+over, ofMachines+over*over
		}
		ofTotals += total * total
	}
	if p.Machines < 2 || ofMachines == 0 {
		return 0
	}
	return (ofTotals/ofMachines - 1) / float64(p.Machines-1)
}
