package insertion

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/solving/simd"
	"flowshop/internal/test/testshop"
)

func randomMatrix(tb testing.TB, r *rand.Rand, jobs, machines int, most int64, blocking bool) *matrix.Matrix {
	spec := testshop.Matrix(r, jobs, machines, most)
	if blocking {
		spec.Shop = engine.Blocking
	}
	if r.IntN(4) == 0 {
		for i := range spec.Machines {
			spec.Machines[i].Ready = engine.Time(r.Int64N(most + 1))
		}
	}
	return matrix.New(testshop.Build(tb, spec))
}

// cheapest times every move of one job in whole[lo:hi], the slow way.
func cheapest(p *matrix.Matrix, whole engine.Sequence, lo, hi, from int, stay bool) (least int64, places []int) {
	least = math.MaxInt64
	for to := range hi - lo {
		if to == from && !stay {
			continue
		}
		switch cost := p.Makespan(whole.Move(lo+from, lo+to)); {
		case cost < least:
			least, places = cost, []int{to}
		case cost == least:
			places = append(places, to)
		}
	}
	return least, places
}

// check holds every kernel to plain timing on a random stretch.
func check(t *testing.T, r *rand.Rand, p *matrix.Matrix, whole []int, lo, hi int) {
	t.Helper()
	head, tail := slices.Clone(p.Ready), make([]int64, p.Machines)
	for _, j := range whole[:lo] {
		p.Append(head, j)
	}
	for _, j := range slices.Backward(whole[hi:]) {
		p.Prepend(tail, tail, j)
	}
	seq, limit := whole[lo:hi], p.Makespan(whole)
	from := r.Perm(len(seq))[:min(len(seq), Batch-r.IntN(2)*r.IntN(Batch))]
	costs, places := make([]int64, len(from)), make([][]int, len(from))
	for c := range from {
		costs[c], places[c] = cheapest(p, whole, lo, hi, from[c], false)
		costs[c] = min(costs[c], limit+1)
	}
	inserted, insertedAt := cheapest(p, whole, lo, hi, len(seq)-1, true)
	for _, level := range simd.Supported() {
		name := fmt.Sprintf("%s, %d x %d, blocking %v, makespan %d", level, p.Jobs, p.Machines, p.Blocking, limit)
		x := NewInserter(p, len(seq), level)
		x.SetEnds(head, tail)
		without := p.Makespan(slices.Delete(slices.Clone(whole), hi-1, hi))
		got, at := x.Insert(seq, without)
		if got != inserted || !slices.Equal(at, insertedAt) {
			t.Fatalf("%s: inserts for %d at %v, want %d at %v", name, got, at, inserted, insertedAt)
		}
		if got := x.Price(seq, from, limit); !slices.Equal(got, costs) {
			t.Fatalf("%s: prices %v, want %v", name, got, costs)
		}
		if x.Present() != limit {
			t.Fatalf("%s: the present makespan is %d", name, x.Present())
		}
		for c := range from {
			if costs[c] <= limit && !slices.Equal(x.Places(c), places[c]) {
				t.Fatalf("%s: places %v, want %v", name, x.Places(c), places[c])
			}
		}
	}
}

func TestKernelsAgreeWithTiming(t *testing.T) {
	r := testshop.Rand(1)
	for _, jobs := range []int{1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 66} {
		for _, most := range []int64{1, 99, 4000, 70000, 1 << 27, 1 << 31} {
			for round := range 8 {
				machines := 1 + r.IntN(12)
				if jobs < 10 && round%4 >= 2 {
					machines = engine.MaxMachines - r.IntN(150)
				}
				p := randomMatrix(t, r, jobs, machines, most, round%2 == 1)
				lo, hi := 0, jobs
				if round >= 4 {
					lo = r.IntN(jobs)
					hi = lo + 1 + r.IntN(jobs-lo)
				}
				check(t, r, p, r.Perm(jobs), lo, hi)
			}
		}
	}
}

func TestKernelsAtTheEdgeOfALane(t *testing.T) {
	r := testshop.Rand(2)
	for _, edge := range []int64{1 << 15, 1 << 16, 1 << 31, 1 << 32} {
		for round := range 120 {
			p := randomMatrix(t, r, 2+r.IntN(18), 1+r.IntN(5), 9, round%2 == 1)
			whole := r.Perm(p.Jobs)
			clear(p.Ready)
			// The first operation is on every path, so it sets the makespan at will.
			size := p.Makespan(whole)
			if round%4 >= 2 {
				size = p.Total
			}
			more := edge - size + int64(round/4%6-3)
			p.Job(whole[0])[0] += more
			p.Total += more
			check(t, r, p, whole, 0, p.Jobs)
		}
	}
}

func TestPricingDoesNotAllocate(t *testing.T) {
	r := testshop.Rand(3)
	p, seq := randomMatrix(t, r, 40, 6, 99, false), r.Perm(40)
	for _, level := range simd.Supported() {
		x := NewInserter(p, p.Jobs, level)
		if n := testing.AllocsPerRun(10, func() {
			x.Price(seq, seq[:Batch], p.Total)
			x.Places(0)
			x.Insert(seq, p.Total)
		}); n != 0 {
			t.Errorf("%s: %v allocations", level, n)
		}
	}
}

func BenchmarkReinsert(b *testing.B) {
	for _, shop := range []engine.Shop{engine.Permutation, engine.Blocking} {
		for _, jobs := range []int{50, 100, 500} {
			for _, width := range []struct{ bits, most int64 }{{16, 99}, {32, 9999}} {
				r := testshop.Rand(4)
				p, seq, order := randomMatrix(b, r, jobs, 20, width.most, shop == engine.Blocking), r.Perm(jobs), r.Perm(jobs)
				for _, level := range simd.Supported() {
					b.Run(fmt.Sprintf("%s/%dx20/%dbit/%s", shop, jobs, width.bits, level), func(b *testing.B) {
						x, limit := NewInserter(p, jobs, level), p.Makespan(seq)
						for k := 0; b.Loop(); k = (k + 7) % (jobs - Batch) {
							x.Price(seq, order[k:k+Batch], limit)
						}
						b.ReportMetric(float64(b.N*Batch)/b.Elapsed().Seconds(), "reinsertions/s")
					})
				}
			}
		}
	}
}
