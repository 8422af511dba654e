package sweep

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
	"unsafe"

	"flowshop/engine/internal/line/hybrid/soft"
	"flowshop/engine/internal/solving/simd"
	"flowshop/internal/test/testshop"
)

type line struct {
	stages   []Stage
	releases []int64
}

// randomLine has times up to most. If it is mixed, it has skipped stages, waits and releases too.
func randomLine(r *rand.Rand, jobs, stages, widest int, most int64, mixed bool) line {
	draw := func() []int64 {
		times := make([]int64, jobs)
		for j := range times {
			times[j] = r.Int64N(most + 1)
		}
		return times
	}
	l := line{releases: make([]int64, jobs)}
	if mixed {
		l.releases = draw()
	}
	for k := range stages {
		s := Stage{Machines: widest, Jobs: r.Perm(jobs), Times: draw()}
		if mixed {
			s.Machines, s.Jobs = 1+r.IntN(widest), s.Jobs[r.IntN(jobs+1)/(1+r.IntN(9)):]
		}
		if mixed && k < stages-1 {
			s.Waits = draw()
		}
		l.stages = append(l.stages, s)
	}
	return l
}

func (l line) listed() (orders [][]int) {
	for _, s := range l.stages {
		orders = append(orders, slices.Clone(s.Jobs))
	}
	return orders
}

func (l line) replicas(tb testing.TB, level simd.Level, softness float64) *Replicas {
	x := New(l.stages, l.releases, level, testshop.Rand(1))
	for lane := range Lanes {
		x.Load(lane, l.listed())
	}
	x.Soften(tb.Context(), softness)
	return x
}

func (l line) orders(x *Replicas, lane int) [][]int {
	orders := l.listed()
	x.Orders(lane, orders)
	return orders
}

func (l line) makespan(orders [][]int) int64 {
	heads := slices.Clone(l.releases)
	for k, s := range l.stages {
		free := make([]int64, s.Machines)
		for _, j := range orders[k] {
			slices.Sort(free)
			heads[j] = max(heads[j], free[0]) + s.Times[j]
			free[0] = heads[j]
		}
		for j, wait := range s.Waits {
			heads[j] += wait
		}
	}
	return slices.Max(heads)
}

func TestEveryKernelMakesTheSameMovesAndKeepsEveryJob(t *testing.T) {
	for seed := range 150 {
		r := testshop.Rand(seed)
		// The largest times run into every limit of the kernel.
		l := randomLine(r, 1+r.IntN(40), 1+r.IntN(5), 1+r.IntN(9), []int64{1, 99, 99, 1e12}[r.IntN(4)], true)
		heat := soft.Heat{Local: r.Float32(), Global: r.Float32() / 10}
		var want *Replicas
		for _, level := range simd.Supported() {
			x := l.replicas(t, level, 5)
			for range 4 {
				x.Sweep(t.Context(), heat)
			}
			if want == nil {
				want = x
			}
			for lane := range Lanes {
				got := l.orders(x, lane)
				if !reflect.DeepEqual(got, l.orders(want, lane)) || x.Energy(lane) != want.Energy(lane) {
					t.Fatalf("seed %d, %s, lane %d: %v, want %v", seed, level, lane, got, l.orders(want, lane))
				}
				for k, s := range l.stages {
					if !slices.Equal(slices.Sorted(slices.Values(got[k])), slices.Sorted(slices.Values(s.Jobs))) {
						t.Fatalf("seed %d, %s: stage %d has %v, want the jobs %v", seed, level, k, got[k], s.Jobs)
					}
				}
			}
		}
	}
}

func TestWithLittleSoftnessTheEnergyIsTheMakespanAndNeverRises(t *testing.T) {
	const softness = 1.0 / 8
	for seed := range 100 {
		r := testshop.Rand(seed)
		l := randomLine(r, 1+r.IntN(20), 1+r.IntN(4), 4, 99, true)
		x, before := l.replicas(t, simd.Chosen(), softness), l.makespan(l.listed())
		if over := x.Energy(0) - float64(before); over < 0 || over > 2 {
			t.Fatalf("seed %d: energy %.2f, makespan %d", seed, x.Energy(0), before)
		}
		if after := l.makespan(l.orders(x, 0)); after > before+1 {
			t.Fatalf("seed %d: the mirror turned %d into %d", seed, before, after)
		}
	}
}

func TestColdSweepsShortenARandomPlan(t *testing.T) {
	l := randomLine(testshop.Rand(1), 30, 6, 3, 99, false)
	x := l.replicas(t, simd.Chosen(), 10)
	before := l.makespan(l.orders(x, 0))
	for range 100 {
		x.Sweep(t.Context(), soft.Heat{Local: 0.1})
	}
	if after := l.makespan(l.orders(x, 0)); after > before*85/100 {
		t.Errorf("%d before, %d after", before, after)
	}
}

func TestTheCallHasTheLayoutOfTheKernel(t *testing.T) {
	if unsafe.Sizeof(0) < 8 {
		t.Skip("there is no kernel for 32-bit processors")
	}
	var c call
	got := []uintptr{
		unsafe.Offsetof(c.noise), unsafe.Offsetof(c.total), unsafe.Offsetof(c.mayMove), unsafe.Sizeof(record{}),
	}
	if want := []uintptr{144, 192, 232, recordBytes}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func BenchmarkSweep(b *testing.B) {
	const jobs, stages = 120, 15
	l := randomLine(testshop.Rand(1), jobs, stages, 3, 99, false)
	for _, level := range simd.Supported() {
		b.Run(string(level), func(b *testing.B) {
			x := l.replicas(b, level, 5)
			for b.Loop() {
				x.Sweep(b.Context(), soft.Heat{Local: 0.2, Global: 0.02})
			}
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*2*jobs*stages*Lanes), "ns/move")
		})
	}
}
