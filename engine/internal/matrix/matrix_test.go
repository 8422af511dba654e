package matrix

import (
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
)

func TestHeadsAndTailsMeetAtTheTimetablesMakespan(t *testing.T) {
	for seed := range 300 {
		r := testshop.Rand(seed)
		spec, unit := testshop.Matrix(r, 1+r.IntN(9), 1+r.IntN(6), 30), engine.Time(1+seed%3*30)
		spec.Shop = []engine.Shop{engine.Permutation, engine.Blocking}[seed%2]
		for _, job := range spec.Jobs {
			for i := range job.Times {
				job.Times[i] *= unit
			}
		}
		if seed%5 == 0 {
			spec.Machines[r.IntN(len(spec.Machines))].Ready = engine.Time(r.IntN(200))
		}
		in := testshop.Build(t, spec)
		p, seq := New(in), r.Perm(in.NumJobs())
		if seed%5 != 0 && p.Total > 0 && p.Unit%unit != 0 {
			t.Errorf("seed %d: unit %d for multiples of %d", seed, p.Unit, unit)
		}
		head, tail, cut := slices.Clone(p.Ready), make([]int64, p.Machines), r.IntN(len(seq)+1)
		for _, j := range seq[:cut] {
			p.Append(head, j)
		}
		for _, j := range slices.Backward(seq[cut:]) {
			p.Prepend(tail, tail, j)
		}
		var joined int64
		for i := range head {
			joined = max(joined, head[i]+tail[i])
		}
		if want := testshop.Time(t, in, seq).Makespan; p.Ticks(joined) != want || p.Makespan(seq) != p.Units(want) {
			t.Errorf("seed %d: %d joined and %d whole, in units of %d; want %d", seed, joined, p.Makespan(seq), p.Unit, want)
		}
	}
}
