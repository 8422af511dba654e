package sweep

import (
	"context"
	"slices"

	"flowshop/engine/internal/line/hybrid/soft"
)

// LeastSoftness returns the softness, in ticks, at which twice a makespan still
// fits the kernel's numbers. Longer plans stay valid, but are not told apart.
func LeastSoftness(makespan int64) float64 { return 2 * float64(makespan) * soft.Octave / latest }

// Soften sets the softness, in ticks, and times the plans anew. Call it after
// Load, and after a sweep that was cancelled.
func (x *Replicas) Soften(ctx context.Context, softness float64) {
	x.scale = soft.Octave / softness
	for k := range x.stages {
		s, row := &x.stages[k], x.rows[k+1]
		if ctx.Err() != nil {
			return
		}
		for _, j := range s.Jobs {
			time := x.units(s.Times[j])
			for lane := range Lanes {
				row[j*Lanes+lane].time = time
			}
		}
		for j, wait := range s.Waits {
			s.waits[j] = x.units(wait)
		}
	}
	for j, release := range x.releases {
		for lane := range Lanes {
			x.rows[1][j*Lanes+lane].head = x.units(release)
		}
	}
	x.call.mayMove = 0
	x.thereAndBack(ctx)
}

func (x *Replicas) units(ticks int64) int32 { return int32(min(float64(ticks)*x.scale, longest)) }

// Sweep goes down the line and back. If ctx ends on the way, the plans stay valid.
func (x *Replicas) Sweep(ctx context.Context, heat soft.Heat) {
	x.call.heat, x.call.mayMove = heat, -1
	x.thereAndBack(ctx)
}

func (x *Replicas) thereAndBack(ctx context.Context) {
	// Looking at the context costs as much as a few moves, which small stages would feel.
	const jobsWorthALook = 200
	look := len(x.releases) >= jobsWorthALook
	for k := range x.stages {
		if look && ctx.Err() != nil {
			return
		}
		x.forward(k)
	}
	x.call.total = vector{}
	for finishes := range slices.Chunk(x.rows[len(x.stages)+1], Lanes) {
		for lane := range x.call.total {
			x.call.total[lane] = max(x.call.total[lane], finishes[lane].head)
		}
	}
	for k := range slices.Backward(x.stages) {
		if look && ctx.Err() != nil {
			return
		}
		x.backward(k)
	}
}

// forward sweeps a stage, and leaves the heads at the next.
func (x *Replicas) forward(k int) {
	s, row, next := &x.stages[k], x.rows[k+1], x.rows[k+2]
	x.run(s, row, next, 1)
	for _, j := range s.skipping {
		for at := j * Lanes; at < (j+1)*Lanes; at++ {
			next[at].head = row[at].head
		}
	}
	for j, wait := range s.waits {
		for at := j * Lanes; at < (j+1)*Lanes; at++ {
			next[at].head = min(next[at].head+wait, latest)
		}
	}
}

// backward sweeps a stage in the mirror, and leaves the tails at the stage before.
func (x *Replicas) backward(k int) {
	s, row, next := &x.stages[k], x.rows[k+1], x.rows[k]
	x.run(s, row, next, -1)
	for _, j := range s.skipping {
		for at := j * Lanes; at < (j+1)*Lanes; at++ {
			next[at].tail = row[at].tail
		}
	}
	if k == 0 {
		return
	}
	for j, wait := range x.stages[k-1].waits {
		for at := j * Lanes; at < (j+1)*Lanes; at++ {
			next[at].tail = min(next[at].tail+wait, latest)
		}
	}
}

// run sets up the machines, calls the kernel, and takes the last jobs off them.
func (x *Replicas) run(s *stage, row, next []record, step int) {
	c, m, n := &x.call, s.Machines, len(s.Jobs)
	if n == 0 {
		return
	}
	for i := range m {
		c.free[i] = allEarliest
	}
	c.free[m], c.free[m+1], s.ends[m] = allNever, allNever, allEarliest
	c.row, c.next, c.order, c.rests = row, next, s.order, s.ends
	c.machines, c.count, c.step, c.first = m, n, step, m
	if step < 0 {
		c.first = m + n - 1
	}
	c.noiseAt = int(x.rand.Uint32() % noiseLength)
	x.kernel(c)
	for i := range m {
		s.order[c.first+(n-m+i)*step] = c.jobs[i]
		s.ends[m-1-i] = c.free[i]
	}
}
