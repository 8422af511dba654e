package sequence

import (
	"math/rand/v2"

	"flowshop/engine"
)

// Coefficients are the figures of the beam's guide that have no derivation. The
// program in portfolio/fit finds them.
type Coefficients [numCoefficients]float64

// Below, "early" is the part of the jobs that is left to place.
const (
	// The price of a delay is the forecast's, times priceLevel + priceEarly * (early - ½).
	priceLevel = iota
	priceEarly
	// The machines share that price by their place in the line, which counts
	// linearly by tilt + tiltEarly * early and quadratically by bowl,
	tilt
	tiltEarly
	bowl
	// by their loads to this power,
	loadPower
	// and, for this part, by how critical they were in earlier passes.
	trust
	// A job is let off rebate + rebateEarly * (early - ½) of the price of its own work.
	rebate
	rebateEarly
	// The price falls with time by this multiple of what the forecast says.
	curvature
	// Jobs are valued as if put off by so many mean jobs.
	lookahead

	// In the forecast, a job's size and finish follow its own times by these parts.
	sizeShare
	tailShare
	// The forecast expects this many tenths less lost time than the order that it starts from.
	optimism
	// These are logarithms: of the uncertainty of a finish, in mean jobs,
	softness
	// of how much a job's fit varies, in the time lost per job,
	dispersion
	// and of the late jobs that are added for that, so that it is never nothing.
	dispersionFloor

	numCoefficients
)

// CoefficientNames are the names of the indices of [Coefficients] in the source.
var CoefficientNames = [numCoefficients]string{
	"priceLevel", "priceEarly", "tilt", "tiltEarly", "bowl", "loadPower", "trust", "rebate", "rebateEarly",
	"curvature", "lookahead", "sizeShare", "tailShare", "optimism", "softness", "dispersion", "dispersionFloor",
}

// CoefficientSteps are changes that alter a beam's result without spoiling it.
var CoefficientSteps = Coefficients{
	priceLevel: 0.15, priceEarly: 0.15, tilt: 0.15, tiltEarly: 0.15, bowl: 0.1, loadPower: 3, trust: 0.15,
	rebate: 0.025, rebateEarly: 0.025, curvature: 0.3, lookahead: 0.7, sizeShare: 0.05, tailShare: 0.15,
	optimism: 0.5, softness: 0.4, dispersion: 0.5, dispersionFloor: 0.5,
}

// These are the output of the fitting program for the targets of the same names.
var (
	flowtimeCoefficients = Coefficients{
		priceLevel: 1.04, priceEarly: 0.418, tilt: 0.221, tiltEarly: 0.528, bowl: 0.225, loadPower: 7.66,
		trust: 0.178, rebate: 0.98, rebateEarly: 0.0471, curvature: 0.411, lookahead: 0.277, sizeShare: 1.01,
		tailShare: 0.668, optimism: -0.354, softness: 1.15, dispersion: 0.772, dispersionFloor: -0.0973,
	}
	tardinessCoefficients = Coefficients{
		priceLevel: 0.883, priceEarly: -0.0242, tilt: 0.507, tiltEarly: 0.646, bowl: 0.349, loadPower: 6.42,
		trust: 0.419, rebate: 1.01, rebateEarly: 0.0119, curvature: 1.49, lookahead: 2.54, sizeShare: 1.05,
		tailShare: 0.498, optimism: 1.15, softness: 1.83, dispersion: 1.45, dispersionFloor: -0.746,
	}
	backlogCoefficients = Coefficients{
		priceLevel: 0.68, priceEarly: -0.2, tilt: 0.45, tiltEarly: 0.67, bowl: 0.06, loadPower: 10, trust: 0.55,
		rebate: 0.998, rebateEarly: -0.005, curvature: 0.62, lookahead: 2.1, sizeShare: 0.83, tailShare: 0.49,
		optimism: -0.9, softness: 0.45, dispersion: 1.75, dispersionFloor: 0.5,
	}
)

// Coefficients returns the fitted set that suits p.
func (p *Problem) Coefficients() Coefficients {
	switch {
	case p.hasFamilies():
		return backlogCoefficients
	case p.in.Objective() == engine.Flowtime:
		return flowtimeCoefficients
	default:
		return tardinessCoefficients
	}
}

// vary returns coefficients up to a step away. Beams under them are nearly as
// good, but end in different orders.
func (c Coefficients) vary(r *rand.Rand) Coefficients {
	for k, step := range CoefficientSteps {
		c[k] += float64(step * (2*r.Float64() - 1))
	}
	return c
}
