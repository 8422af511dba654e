package hybrid

import (
	"math"

	"flowshop/engine/internal/line/hybrid/soft"
)

// fall is a figure that goes geometrically from one value to another.
type fall struct{ from, to float64 }

// at returns the figure when a part of the way is gone.
func (f fall) at(gone float64) float64 {
	// Single precision drops the last digits, in which processors differ.
	return float64(float32(f.from * math.Pow(f.to/f.from, gone)))
}

// cooling is the course of one annealing, in mean times of an operation.
type cooling struct {
	softness      fall
	local, global fall    // These are the temperatures behind soft.Heat.
	skip          float64 // This part of the course is left out at its start.
}

// at returns the softness in ticks, at least least, and the heat when a part of the annealing is gone.
func (c cooling) at(gone, meanTime, least float64) (softness float64, heat soft.Heat) {
	gone = c.skip + float64(gone*(1-c.skip))
	softness = max(c.softness.at(gone)*meanTime, least)
	scale := meanTime / softness
	return softness, soft.Heat{Local: float32(c.local.at(gone) * scale), Global: float32(c.global.at(gone) * scale)}
}
