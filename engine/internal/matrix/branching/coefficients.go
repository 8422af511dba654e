package branching

// coefficients give the parameters of nodebound.Paths for any shape of instance
// and any depth. They have no derivation. An evolution strategy fitted them for
// the least mean makespan of narrow beams on random instances of 50 to 300 jobs
// and 8 to 60 machines, with times from 1 to 99. The program in portfolio/fit
// fits them again.
type coefficients struct {
	linear, longest regression // They give the logarithms of the two weights.
	softness        regression // It gives a logarithm too, in standard deviations of the times.
	slope           regression // It counts in mean times.
	share           regression
	bend            float64
	decay           regression // It gives the logarithm of the last machine's weight over the first's.

	// A job's bias rewards placing it early if it would be hard to fit in late.
	// It is the weighted sum of these features of the job:
	skew       float64 // how much longer it is on the machines that its side meets first,
	size       float64 // its mean time,
	deviation  float64 // the standard deviation of its times,
	cumulative float64 // that of their running sum,
	outlier    float64 // and the distance of its mean time from that of all jobs.
}

// regression is linear in the logarithms that describe a level of a beam. The
// same type holds those logarithms.
type regression struct {
	base     float64
	machines float64 // times log(machines/20)
	jobs     float64 // times log(jobs/100)
	free     float64 // times log(free jobs/50)
	left     float64 // times log(twice the share of jobs free)
	placed   float64 // times log(twice the share of jobs placed)
}

func (t regression) at(x regression) float64 {
	return t.base + t.machines*x.machines + t.jobs*x.jobs + t.free*x.free + t.left*x.left + t.placed*x.placed
}

var (
	bufferedCoefficients = coefficients{
		linear:   regression{base: -0.13, machines: 3.46, jobs: -1.6, free: 0.26, left: 0.64, placed: -0.82},
		longest:  regression{base: 1.26, machines: 1.78, jobs: -0.35, left: 0.36},
		softness: regression{base: 0.34, machines: 0.51, free: 0.23},
		slope:    regression{base: 1.29, machines: 0.078, free: 0.12, left: -0.1},
		share:    regression{base: 0.53, machines: 0.057, free: -0.03},
		decay:    regression{base: -5.98, machines: -1.74},
		bend:     -0.062, skew: 0.26, size: 0.42, deviation: 0.65, cumulative: -0.051, outlier: 0.13,
	}
	blockingCoefficients = coefficients{
		linear:   regression{base: 3.4, machines: 0.2, jobs: 0.85, free: 0.37, left: 0.9, placed: 0.47},
		longest:  regression{base: 1.64, machines: 1.62, jobs: -0.23, left: 1.65},
		softness: regression{base: 0.76, machines: 0.59, free: 0.071},
		slope:    regression{base: 1.34, machines: 0.1, free: 0.15, left: 0.06},
		share:    regression{base: 0.3, machines: -0.027, free: 0.012},
		decay:    regression{base: -0.48, machines: -0.84},
		bend:     -0.41, skew: 0.6, size: -0.39, deviation: 0.44, cumulative: 0.054, outlier: 0.15,
	}
)

func fittedCoefficients(blocking bool) *coefficients {
	if blocking {
		return &blockingCoefficients
	}
	return &bufferedCoefficients
}

// offsets adapt the coefficients to one instance. Beam.Tune searches for them.
type offsets [numOffsets]float64

// The first three offsets move both weights. Each of the others is added to the
// coefficient of its name.
const (
	estimateOffset = iota // It favours both estimates over the lower bound.
	balanceOffset         // It favours the linear estimate over that by paths.
	taperOffset           // It lowers both estimates as the free jobs run out.
	softnessOffset
	slopeOffset
	shareOffset
	decayOffset
	skewOffset
	sizeOffset
	deviationOffset
	outlierOffset
	numOffsets
)

func (c coefficients) plus(o offsets) coefficients {
	c.linear.base += o[estimateOffset] + o[balanceOffset]
	c.longest.base += o[estimateOffset] - o[balanceOffset]
	c.linear.left += o[taperOffset]
	c.longest.left += o[taperOffset]
	c.softness.base += o[softnessOffset]
	c.slope.base += o[slopeOffset]
	c.share.base += o[shareOffset]
	c.decay.base += o[decayOffset]
	c.skew += o[skewOffset]
	c.size += o[sizeOffset]
	c.deviation += o[deviationOffset]
	c.outlier += o[outlierOffset]
	return c
}
