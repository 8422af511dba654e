package branching

import (
	"cmp"
	"math"

	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/nodebound"
)

// statistics describe the times of an instance.
type statistics struct {
	mean, deviation float64
	jobs            []struct{ mean, deviation, cumulative float64 }
}

func newStatistics(p *matrix.Matrix) (f statistics) {
	m, cells := float64(p.Machines), float64(len(p.Times))
	f.mean = float64(sum(p.Times)) / cells
	f.jobs = resized(f.jobs, p.Jobs)
	for j := range f.jobs {
		job := &f.jobs[j]
		job.mean = float64(sum(p.Job(j))) / m
		var ahead, squares, aheadSquares float64
		for _, time := range p.Job(j) {
			over := float64(time) - job.mean
			ahead += over
			squares, aheadSquares = squares+over*over, aheadSquares+ahead*ahead
		}
		// The running sum starts and ends at zero. For independent times its mean
		// square is m/6 of their variance, so both features have the same scale.
		job.deviation, job.cumulative = math.Sqrt(squares/m), math.Sqrt(6*aheadSquares)/m
		f.deviation += squares + m*(job.mean-f.mean)*(job.mean-f.mean)
	}
	// The floor keeps equal times from dividing by zero.
	f.deviation = max(math.Sqrt(f.deviation/cells), f.mean/100, 0.01)
	return f
}

// estimator turns the coefficients into a nodebound.Paths for each level of one pass.
type estimator struct {
	p      *matrix.Matrix
	fitted coefficients
	times  statistics
	shape  regression
	paths  nodebound.Paths
}

// begin sets the weights, and the biases of the jobs in the order of their columns.
func (e *estimator) begin(guide Guide, jobs []int) {
	p, model := e.p, &e.paths
	c := cmp.Or(guide.trial, fittedCoefficients(p.Blocking)).plus(guide.offsets)
	e.fitted = c
	if e.times.jobs == nil {
		e.times = newStatistics(p)
	}
	// The regressions are not extrapolated far beyond the shapes that were fitted.
	e.shape.machines = math.Log(float64(min(max(p.Machines, 5), 80)) / 20)
	e.shape.jobs = math.Log(float64(min(max(p.Jobs, 20), 1000)) / 100)

	ratio, weight, total := math.Exp(c.decay.at(e.shape)/float64(max(p.Machines-1, 1))), 1.0, 0.0
	model.Weights = resized(model.Weights, p.Machines)
	for i := range model.Weights {
		model.Weights[i] = float32(weight)
		total += weight
		weight *= ratio
	}
	for i := range model.Weights {
		model.Weights[i] /= float32(total)
	}
	for side := range model.Biases {
		model.Biases[side] = resized(model.Biases[side], 32*nodebound.Words(len(jobs)))
	}
	for column, j := range jobs {
		var front, back float64
		for i, time := range p.Job(j) {
			front += float64(model.Weights[i]) * float64(time)
			back += float64(model.Weights[p.Machines-1-i]) * float64(time)
		}
		job := e.times.jobs[j]
		hard := c.size*job.mean + c.deviation*job.deviation + c.cumulative*job.cumulative +
			c.outlier*math.Abs(job.mean-e.times.mean)
		// Its own work does not count against a job, only the idle time it causes.
		model.Biases[nodebound.Front][column] = float32(c.skew*(front-back)/2 - front - hard)
		model.Biases[nodebound.Back][column] = float32(c.skew*(back-front)/2 - back - hard)
	}
}

// at returns the model for the children of nodes like this one, with so many jobs free.
func (e *estimator) at(like nodebound.Node, free int) nodebound.Paths {
	var rest int64
	for _, stage := range like {
		rest += stage.Rest
	}
	jobs, x, model, c := float64(e.p.Jobs), e.shape, e.paths, &e.fitted
	x.left, x.placed = math.Log(2*float64(free)/jobs), math.Log(2*(jobs-float64(free-1))/jobs)
	x.free = min(math.Log(float64(free)/50), e.shape.jobs+1)
	machines := float64(len(like))
	model.Linear, model.Longest = float32(math.Exp(c.linear.at(x))), float32(math.Exp(c.longest.at(x)))
	model.Softness = float32(e.times.deviation * math.Exp(c.softness.at(x)))
	model.Slope = float32(c.slope.at(x) * float64(rest) / machines / float64(free))
	model.Share, model.Bend = float32(c.share.at(x)), float32(c.bend*e.times.mean*machines)
	return model
}
