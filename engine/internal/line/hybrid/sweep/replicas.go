// Package sweep anneals the makespan of a line whose stages have identical
// machines and no changeovers, on several plans at once: one in each vector lane.
//
// A plan is an order for each stage, in which each job takes the machine that
// is free first. Given the heads of the jobs from the stage before and their
// tails from the stage after, the order of one stage can be changed and priced
// without timing any other. A sweep goes through the stages, and through each
// from its first job to its last. At every place it prices the next two jobs in
// both orders,
//
//	Σ over the two jobs of Weight(end + tail) + Σ over machines of Weight(free + rest)
//
// where the machine that is free first is given the longest rest, and takes one
// of the two by soft.Heat. So a move costs the number of machines at the stage,
// whatever the size of the line.
//
// A sweep leaves the heads that the next one, in the mirrored line, needs as its
// tails. It also leaves each stage sorted by end, as the machines fall free in
// that order. Read backwards, this is the order to dispatch in the mirror, and
// does not lengthen the plan.
package sweep

import (
	"math/rand/v2"

	"flowshop/engine/internal/line/hybrid/soft"
	"flowshop/engine/internal/solving/simd"
)

//go:generate go run -C asmgen . -out ../stage_amd64.s -pkg sweep

// Lanes is the number of plans. It is the same on every processor, so that a
// search takes the same course on all.
const Lanes = 8

// Stage is the work of a stage, in ticks.
type Stage struct {
	Machines int
	Jobs     []int   // These jobs visit it.
	Times    []int64 // It is indexed by job.
	Waits    []int64 // It is indexed by job, and nil if no job waits after this stage.
}

// Replicas holds the plans. It serves one goroutine.
type Replicas struct {
	stages   []stage
	releases []int64
	// Row s+1 belongs to stage s. The first and the last row take what leaves the line.
	rows   [][]record
	kernel func(*call)
	call   call
	rand   *rand.Rand
	scale  float64 // A tick is so many soft units.
}

// stage is a Stage in all plans.
type stage struct {
	Stage
	skipping []int
	waits    []int32
	// order holds the jobs from early to late, with room for Machines more at either end.
	order []vector
	// ends holds when the machines fell free in the last sweep, latest first, and then earliest.
	ends []vector
}

// New returns replicas of a line. Load each before the first call of Soften.
func New(stages []Stage, releases []int64, level simd.Level, r *rand.Rand) *Replicas {
	x := &Replicas{releases: releases, kernel: kernelFor(level), rand: r}
	jobs, widest := len(releases), 0
	for range len(stages) + 2 {
		x.rows = append(x.rows, make([]record, jobs*Lanes))
	}
	for _, s := range stages {
		// An idle machine would never hand on a job, which the kernel relies on.
		s.Machines = min(s.Machines, len(s.Jobs))
		widest = max(widest, s.Machines)
		x.stages = append(x.stages, stage{
			Stage: s, skipping: absent(s.Jobs, jobs), waits: make([]int32, len(s.Waits)),
			order: make([]vector, len(s.Jobs)+2*s.Machines), ends: make([]vector, s.Machines+1),
		})
	}
	x.call.free, x.call.jobs = make([]vector, widest+2), make([]vector, widest+1)
	x.call.noise = (*[noiseLength + Lanes]float32)(soft.Noise(r, noiseLength+Lanes))
	return x
}

// Bytes returns about the memory of replicas for so many jobs and stages.
func Bytes(jobs, stages int) int { return jobs * (stages + 2) * Lanes * (recordBytes + 4) }

func absent(present []int, jobs int) (others []int) {
	seen := make([]bool, jobs)
	for _, j := range present {
		seen[j] = true
	}
	for j := range jobs {
		if !seen[j] {
			others = append(others, j)
		}
	}
	return others
}

// jobs returns the order without the room at its ends.
func (s *stage) jobs() []vector { return s.order[s.Machines:][:len(s.Jobs)] }

// Load gives a plan the order of each stage.
func (x *Replicas) Load(lane int, orders [][]int) {
	for k := range x.stages {
		to := x.stages[k].jobs()
		for place, j := range orders[k] {
			to[place][lane] = int32((j*Lanes + lane) * recordBytes)
		}
	}
}

// Orders writes into orders, which has the right lengths, those of a plan.
func (x *Replicas) Orders(lane int, orders [][]int) {
	for k := range x.stages {
		from := x.stages[k].jobs()
		for place := range from {
			orders[k][place] = int(from[place][lane]) / (Lanes * recordBytes)
		}
	}
}

// Energy returns the soft makespan of a plan in ticks, as of the last sweep.
func (x *Replicas) Energy(lane int) float64 { return float64(x.call.total[lane]) / x.scale }
