package branching

import (
	"math"

	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/matrix/nodebound"
)

// law gives the coefficients of nodebound.Paths for a shape of instance and a
// depth. Its figures were fitted by an evolution strategy, for the least mean
// makespan of narrow beams on random instances of 50 to 300 jobs and 8 to 60
// machines with times from 1 to 99.
type law struct {
	linear, longest, softness term // logarithms; that of softness in deviations of the times
	slope                     term // in mean times
	share                     term
	bend                      float64
	decay                     term // of the weights along the line, as a logarithm

	// A job's toll rewards placing it early if it would be hard to fit in late.
	lean   float64 // for being short on the machines that its side meets first
	size   float64 // for its mean time
	rough  float64 // for the deviation of its times
	wander float64 // for that of their running sum
	odd    float64 // for a mean time far from that of all jobs
}

// term is linear in the logarithms that describe a level of a beam.
type term struct {
	base     float64
	machines float64 // by log(machines/20)
	jobs     float64 // by log(jobs/100)
	free     float64 // by log(free jobs/50)
	left     float64 // by log(twice the share of jobs free)
	placed   float64 // by log(twice the share of jobs placed)
}

func (t term) at(x term) float64 {
	return t.base + t.machines*x.machines + t.jobs*x.jobs + t.free*x.free + t.left*x.left + t.placed*x.placed
}

var (
	plainLaw = law{
		linear:   term{base: -0.13, machines: 3.46, jobs: -1.6, free: 0.26, left: 0.64, placed: -0.82},
		longest:  term{base: 1.26, machines: 1.78, jobs: -0.35, left: 0.36},
		softness: term{base: 0.34, machines: 0.51, free: 0.23},
		slope:    term{base: 1.29, machines: 0.078, free: 0.12, left: -0.1},
		share:    term{base: 0.53, machines: 0.057, free: -0.03},
		decay:    term{base: -5.98, machines: -1.74},
		bend:     -0.062, lean: 0.26, size: 0.42, rough: 0.65, wander: -0.051, odd: 0.13,
	}
	blockingLaw = law{
		linear:   term{base: 3.4, machines: 0.2, jobs: 0.85, free: 0.37, left: 0.9, placed: 0.47},
		longest:  term{base: 1.64, machines: 1.62, jobs: -0.23, left: 1.65},
		softness: term{base: 0.76, machines: 0.59, free: 0.071},
		slope:    term{base: 1.34, machines: 0.1, free: 0.15, left: 0.06},
		share:    term{base: 0.3, machines: -0.027, free: 0.012},
		decay:    term{base: -0.48, machines: -0.84},
		bend:     -0.41, lean: 0.6, size: -0.39, rough: 0.44, wander: 0.054, odd: 0.15,
	}
)

// shift moves the figures of a law.
type shift [knobs]float64

const (
	blur     = iota // of the bound by all else
	balance         // of the linear part against the paths
	fade            // of both as the jobs run out
	softness        // and so on, as in law
	slope
	share
	decay
	lean
	size
	rough
	odd
	knobs
)

func (l law) shifted(s shift) law {
	l.linear.base += s[blur] + s[balance]
	l.longest.base += s[blur] - s[balance]
	l.linear.left += s[fade]
	l.longest.left += s[fade]
	l.softness.base += s[softness]
	l.slope.base += s[slope]
	l.share.base += s[share]
	l.decay.base += s[decay]
	l.lean += s[lean]
	l.size += s[size]
	l.rough += s[rough]
	l.odd += s[odd]
	return l
}

// profile describes the times of an instance.
type profile struct {
	mean, deviation float64
	jobs            []struct{ mean, rough, wander float64 }
}

func newProfile(p *matrix.Matrix) (f profile) {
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
		job.rough, job.wander = math.Sqrt(squares/m), math.Sqrt(6*aheadSquares)/m
		f.deviation += squares + m*(job.mean-f.mean)*(job.mean-f.mean)
	}
	f.deviation = max(math.Sqrt(f.deviation/cells), f.mean/100, 0.01)
	return f
}

// outlook applies a law to the levels of one pass.
type outlook struct {
	law
	profile
	p     *matrix.Matrix
	shape term
	paths nodebound.Paths
}

// begin sets the weights, and the tolls of the jobs in the order of their columns.
func (o *outlook) begin(s shift, jobs []int) {
	p, model := o.p, &o.paths
	o.law = plainLaw.shifted(s)
	if p.Blocking {
		o.law = blockingLaw.shifted(s)
	}
	if o.jobs == nil {
		o.profile = newProfile(p)
	}
	// Beyond the shapes that were fitted, the law is not stretched far.
	o.shape.machines = math.Log(float64(min(max(p.Machines, 5), 80)) / 20)
	o.shape.jobs = math.Log(float64(min(max(p.Jobs, 20), 1000)) / 100)

	ratio, weight, total := math.Exp(o.decay.at(o.shape)/float64(max(p.Machines-1, 1))), 1.0, 0.0
	model.Weights = resized(model.Weights, p.Machines)
	for i := range model.Weights {
		model.Weights[i], total, weight = float32(weight), total+weight, weight*ratio
	}
	for i := range model.Weights {
		model.Weights[i] /= float32(total)
	}
	for side := range model.Tolls {
		model.Tolls[side] = resized(model.Tolls[side], 32*nodebound.Words(len(jobs)))
	}
	for column, j := range jobs {
		var front, back float64
		for i, time := range p.Job(j) {
			front += float64(model.Weights[i]) * float64(time)
			back += float64(model.Weights[p.Machines-1-i]) * float64(time)
		}
		job := o.jobs[j]
		hard := o.size*job.mean + o.rough*job.rough + o.wander*job.wander + o.odd*math.Abs(job.mean-o.mean)
		// Its own work does not count against a job, only the idle time it causes.
		model.Tolls[nodebound.Front][column] = float32(o.lean*(front-back)/2 - front - hard)
		model.Tolls[nodebound.Back][column] = float32(o.lean*(back-front)/2 - back - hard)
	}
}

// at returns the model for the children of nodes like this one, with so many jobs free.
func (o *outlook) at(like nodebound.Node, free int) nodebound.Paths {
	var rest int64
	for _, stage := range like {
		rest += stage.Rest
	}
	jobs, x, model := float64(o.p.Jobs), o.shape, o.paths
	x.left, x.placed = math.Log(2*float64(free)/jobs), math.Log(2*(jobs-float64(free-1))/jobs)
	x.free = min(math.Log(float64(free)/50), o.shape.jobs+1)
	machines := float64(len(like))
	model.Linear, model.Longest = float32(math.Exp(o.linear.at(x))), float32(math.Exp(o.longest.at(x)))
	model.Softness = float32(o.deviation * math.Exp(o.softness.at(x)))
	model.Slope = float32(o.slope.at(x) * float64(rest) / machines / float64(free))
	model.Share, model.Bend = float32(o.share.at(x)), float32(o.bend*o.mean*machines)
	return model
}
