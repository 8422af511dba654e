// Package matrix reduces an instance without shop rules to a bare matrix, the
// form in which the fast makespan searches work.
package matrix

import (
	"context"
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/solving/incumbent"
)

// Matrix is a makespan problem with unlimited buffers or with blocking. Its
// times count in multiples of Unit, so that more problems fit narrow vector
// lanes. It is read-only.
type Matrix struct {
	Jobs, Machines int
	Times          []int64     // job j on machine i is at j*Machines+i
	Ready          []int64     // when each machine is first free
	Unit           engine.Time // the greatest common divisor of the instance's times
	Total          int64       // the sum of Times and the latest Ready, which no makespan exceeds
	Blocking       bool
}

// Suits reports whether a Matrix says all there is to say about in.
func Suits(in *engine.Instance) bool {
	return in.Rules()&^engine.RuleBlocking == 0 && len(in.Frozen()) == 0
}

// New returns the times of in. It drops every rule but blocking and the
// machines' ready times.
func New(in *engine.Instance) *Matrix {
	p := &Matrix{Jobs: in.NumJobs(), Machines: in.NumMachines(), Blocking: in.Shop() == engine.Blocking}
	p.Times = make([]int64, 0, p.Jobs*p.Machines)
	for j := range p.Jobs {
		for _, t := range in.Job(j).Times {
			p.Times = append(p.Times, int64(t))
			if p.Unit != 1 {
				p.Unit = gcd(t, p.Unit)
			}
		}
	}
	for i := range p.Machines {
		p.Ready = append(p.Ready, int64(in.Machine(i).Ready))
		p.Unit = gcd(in.Machine(i).Ready, p.Unit)
	}
	p.Unit = max(p.Unit, 1)
	for i := range p.Ready {
		p.Ready[i] /= int64(p.Unit)
		p.Total = max(p.Total, p.Ready[i])
	}
	for k := range p.Times {
		p.Times[k] /= int64(p.Unit)
		p.Total += p.Times[k]
	}
	return p
}

// Incumbent is incumbent.New for the instance that p stands for. It is quicker,
// as it needs no timetable.
func (p *Matrix) Incumbent(
	ctx context.Context, in *engine.Instance, run engine.Run,
) (*incumbent.Incumbent, context.Context) {
	return incumbent.ForMakespan(ctx, in, run, func(seq []int) engine.Time { return p.Ticks(p.Makespan(seq)) })
}

func gcd(a, b engine.Time) engine.Time {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// Job returns the times of job j, one for each machine.
func (p *Matrix) Job(j int) []int64 { return p.Times[j*p.Machines:][:p.Machines] }

// Ticks converts a time of the matrix to one of the instance.
func (p *Matrix) Ticks(t int64) engine.Time { return engine.Time(t) * p.Unit }

// Units converts a makespan of the instance, or a lower bound on it, to a time
// of the matrix. It rounds up, as every makespan is a multiple of Unit.
func (p *Matrix) Units(t engine.Time) int64 { return int64((t + p.Unit - 1) / p.Unit) }

// Append moves free, the times at which the machines fall free, past job j.
func (p *Matrix) Append(free []int64, j int) { Advance(free, free, p.Job(j), p.Blocking) }

// Makespan times seq, which may be partial.
func (p *Matrix) Makespan(seq []int) int64 {
	var room [engine.MaxMachines]int64
	free := room[:p.Machines]
	copy(free, p.Ready)
	for _, j := range seq {
		p.Append(free, j)
	}
	return slices.Max(free)
}

// Prepend is [Retreat] for job j.
func (p *Matrix) Prepend(tail, after []int64, j int) { Retreat(tail, after, p.Job(j), p.Blocking) }

// Move shifts the job at position from to position to, in place.
func Move(order []int, from, to int) {
	j := order[from]
	if from < to {
		copy(order[from:to], order[from+1:])
	} else {
		copy(order[to+1:], order[to:from])
	}
	order[to] = j
}
