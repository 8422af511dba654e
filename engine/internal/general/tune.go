package general

var tuned = map[string]float64{}

// T is temporary.
func T(name string, v float64) float64 {
	if x, ok := tuned[name]; ok {
		return x
	}
	return v
}
