package experiment

import "math"

// mean leaves out NaN, and is NaN if nothing is left.
func mean[T any](items []T, value func(T) float64) float64 {
	m, _ := interval(items, value)
	return m
}

// interval returns the mean and half its 95% confidence interval.
func interval[T any](items []T, value func(T) float64) (mean, margin float64) {
	var squares float64 // Welford's update
	n := 0
	for _, item := range items {
		if v := value(item); !math.IsNaN(v) {
			n++
			step := v - mean
			mean += step / float64(n)
			squares += step * (v - mean)
		}
	}
	switch n {
	case 0:
		return math.NaN(), math.NaN()
	case 1:
		return mean, math.NaN()
	default:
		return mean, student(n-1) * math.Sqrt(squares/float64(n-1)/float64(n))
	}
}

// student returns the 97.5% quantile of Student's t, to three decimals.
func student(freedom int) float64 {
	if few := []float64{12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262}; freedom <= len(few) {
		return few[freedom-1]
	}
	x := 1 / float64(freedom) // the Cornish-Fisher series about the normal quantile
	return 1.959964 + x*(2.372271+x*(2.822499+x*2.555850))
}

// slope returns that of the least-squares line, or NaN if all points have one x.
func slope[T any](items []T, point func(T) (x, y float64)) float64 {
	centre := mean(items, func(item T) float64 { x, _ := point(item); return x })
	var along, across float64
	for _, item := range items {
		x, y := point(item)
		along, across = along+(x-centre)*y, across+(x-centre)*(x-centre)
	}
	if across == 0 {
		return math.NaN()
	}
	return along / across
}
