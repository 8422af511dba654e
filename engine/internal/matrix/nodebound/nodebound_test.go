package nodebound

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"
	"unsafe"

	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/solving/simd"
	"flowshop/internal/test/testshop"
)

func randomMatrix(r *rand.Rand, jobs, machines int, most int64, blocking bool) *matrix.Matrix {
	p := &matrix.Matrix{Jobs: jobs, Machines: machines, Unit: 1, Blocking: blocking, Times: make([]int64, jobs*machines)}
	p.Ready = make([]int64, machines)
	for k := range p.Times {
		if r.IntN(8) > 0 {
			p.Times[k] = r.Int64N(most + 1)
		}
	}
	return p
}

func TestAFullNodeHasTheMakespanOfItsSequence(t *testing.T) {
	for seed := range 2000 {
		r := testshop.Rand(seed)
		p := randomMatrix(r, 1+r.IntN(9), 1+r.IntN(6), 30, seed%2 == 0)
		p.Ready[r.IntN(p.Machines)] = r.Int64N(60)
		seq := r.Perm(p.Jobs)
		node, want := Root(p), p.Makespan(seq)
		for rest := seq; len(rest) > 0; {
			if node.Bound() > want {
				t.Fatalf("seed %d: bound %d exceeds makespan %d", seed, node.Bound(), want)
			}
			if r.IntN(2) == 0 {
				node.Place(node, p, Front, rest[0])
				rest = rest[1:]
			} else {
				node.Place(node, p, Back, rest[len(rest)-1])
				rest = rest[:len(rest)-1]
			}
		}
		if node.Bound() != want {
			t.Fatalf("seed %d: got %d, want %d", seed, node.Bound(), want)
		}
	}
}

// edgeMatrix has a makespan just under limit, so that bad children overflow it.
func edgeMatrix(r *rand.Rand, jobs int, limit int64, blocking bool) *matrix.Matrix {
	p := randomMatrix(r, jobs, 1+r.IntN(12), 1000, blocking)
	factor := float64(limit) / float64(max(1, p.Makespan(r.Perm(jobs))))
	for k, time := range p.Times {
		p.Times[k] = int64(float64(time) * factor * 0.99999)
	}
	return p
}

func TestKernelsAgreeWithPlacingEachJob(t *testing.T) {
	limits := []int64{40, 5000, limit16, limit16 + 1, 1 << 24, limit32, limit32 + 1, 1 << 33, 1 << 50}
	for _, level := range simd.Supported() {
		t.Run(fmt.Sprint(level), func(t *testing.T) {
			for _, jobs := range []int{1, 2, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 130} {
				for seed := range 2 * len(limits) {
					r, limit := testshop.Rand(seed+1000*jobs), limits[seed/2]
					descend(t, r, edgeMatrix(r, jobs, limit, seed%2 == 0), limit, level)
				}
			}
		})
	}
}

// descend follows a random path of live children and checks every node on it.
func descend(t *testing.T, r *rand.Rand, p *matrix.Matrix, limit int64, level simd.Level) {
	t.Helper()
	jobs, node, free := r.Perm(p.Jobs), Root(p), Full(p.Jobs)
	e := NewExpander(NewTable(p, Root(p), jobs, limit, level))
	portable := NewExpander(NewTable(p, Root(p), jobs, limit, simd.Portable))
	for free.Len() > 0 {
		ceiling := limit - r.Int64N(2)*r.Int64N(limit-node.Bound()+1)
		e.Bound(node, free, ceiling)
		portable.Bound(node, free, ceiling)
		for _, side := range []Side{Front, Back} {
			alive, slack := placeEach(e.table, node, free, side, ceiling)
			if !slices.Equal(e.Alive[side], alive) || e.Slack[side] != slack {
				t.Fatalf("%dx%d, blocking %t, ceiling %d: alive %x, slack %d; want %x, %d",
					p.Jobs, p.Machines, p.Blocking, ceiling, e.Alive[side], e.Slack[side], alive, slack)
			}
			scale := Scale{
				Base: float32(node.Bound()), Idle: float32(p.Machines),
				Weight: r.Float32(), Cutoff: float32(limit) * r.Float32() * 4,
			}
			e.Rate(node, side, scale)
			portable.Rate(node, side, scale)
			sameRatings(t, e, portable)

			model, cutoff := randomPaths(r, p, limit), []float32{0, math.MaxFloat32}[r.IntN(2)]
			for _, e := range []*Expander{e, portable} {
				clear(e.Busy)
				e.Aim(node, model, ceiling)
				e.RatePaths(node, free, side, 3, cutoff)
			}
			sameRatings(t, e, portable)
			for w := range alive {
				lost, extra := alive[w]&^e.Kept[w], e.Kept[w]&^alive[w]
				if lost != 0 && cutoff > 0 || extra != 0 && ceiling <= 1<<24 {
					t.Fatalf("ceiling %d: rated %x, but %x are alive", ceiling, e.Kept, alive)
				}
			}
		}
		e.Bound(node, free, limit)
		side := Side(r.IntN(2))
		columns := slices.Collect(e.Alive[side].All())
		if len(columns) == 0 {
			return
		}
		column, last := columns[r.IntN(len(columns))], e.table.Columns()-1
		node.Place(node, p, side, e.table.Job(column))
		free.Remove(column)
		if r.IntN(2) == 0 {
			e.table.Drop(column)
			portable.table.Drop(column)
			if free.Has(last) {
				free.Remove(last)
				free.Add(column)
			}
		}
	}
}

// randomPaths is often so sharp that the exponents hit their limits.
func randomPaths(r *rand.Rand, p *matrix.Matrix, limit int64) Paths {
	time := float32(limit) / float32(p.Jobs+p.Machines)
	numbers := func(n int, most float32) (all []float32) {
		for range n {
			all = append(all, r.Float32()*most)
		}
		return all
	}
	return Paths{
		Longest: r.Float32(), Linear: r.Float32(), Softness: time / float32(int(1)<<r.IntN(9)),
		Share: r.Float32(), Slope: time * r.Float32(), Bend: -time * r.Float32(), Weights: numbers(p.Machines, 1),
		Biases: [2][]float32{numbers(32*Words(p.Jobs), -time), numbers(32*Words(p.Jobs), -time)},
	}
}

func placeEach(table *Table, node Node, free Set, side Side, ceiling int64) (alive Set, slack uint32) {
	alive, child := make(Set, Words(table.Columns())), make(Node, len(node))
	for column := range free.All() {
		child.Place(node, table.p, side, table.Job(column))
		if child.Bound() < ceiling {
			alive.Add(column)
			slack += uint32((ceiling - child.Bound()) >> table.shift)
		}
	}
	return alive, slack
}

func sameRatings(t *testing.T, got, want *Expander) {
	t.Helper()
	if !slices.Equal(got.Kept, want.Kept) {
		t.Fatalf("kept %x, want %x", got.Kept, want.Kept)
	}
	for c := range want.Kept.All() {
		if got.Rating[c] != want.Rating[c] || got.Busy[c] != want.Busy[c] {
			t.Fatalf("column %d: rating %v, busy %v; want %v, %v", c, got.Rating[c], got.Busy[c], want.Rating[c], want.Busy[c])
		}
	}
}

func TestRatingByHand(t *testing.T) {
	// Job 0 first ends at 2 and 8: busy 2/2 + 6/8, bound 2 + 10.
	p := &matrix.Matrix{Jobs: 2, Machines: 2, Unit: 1, Times: []int64{2, 6, 1, 4}, Ready: []int64{0, 0}}
	e := NewExpander(NewTable(p, Root(p), []int{0, 1}, 99, simd.Chosen()))
	e.Bound(Root(p), Full(2), 99)
	e.Rate(Root(p), Front, Scale{Base: 10, Idle: 2, Weight: 1, Cutoff: 99})
	if math.Abs(float64(e.Busy[0])-1.75) > 0.01 || math.Abs(float64(e.Rating[0])-5) > 0.02 {
		t.Errorf("busy %v, rating %v; want 1.75, 5", e.Busy[0], e.Rating[0])
	}
}

func TestLayoutsAreThoseOfTheGenerator(t *testing.T) {
	var (
		b boundCall
		r rateCall
		p pathsCall
	)
	if unsafe.Sizeof(b.machines) != 8 {
		t.Skip("there are no kernels for 32-bit processors")
	}
	got := []uintptr{
		unsafe.Sizeof(Stage{}), unsafe.Sizeof(step{}), unsafe.Offsetof(b.slack),
		unsafe.Offsetof(r.weight), unsafe.Sizeof(pathStep{}), unsafe.Offsetof(p.ceiling),
	}
	if want := []uintptr{32, 12, 72, 88, 20, 108}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func expansion(p *matrix.Matrix, limit int64, level simd.Level) func() {
	root, free := Root(p), Full(p.Jobs)
	e := NewExpander(NewTable(p, root, slices.Collect(free.All()), limit, level))
	return func() {
		e.Bound(root, free, limit)
		e.Rate(root, Back, Scale{Weight: 1})
	}
}

func TestExpandingAllocatesNothing(t *testing.T) {
	for _, level := range simd.Supported() {
		expand := expansion(randomMatrix(testshop.Rand(1), 50, 10, 99, false), limit16, level)
		n := testing.AllocsPerRun(10, expand)
		if n != 0 {
			t.Errorf("%v: %v allocations", level, n)
		}
	}
}

func BenchmarkExpand(b *testing.B) {
	for _, level := range simd.Supported() {
		for _, jobs := range []int{20, 100, 500} {
			for _, limit := range []int64{limit16, limit32} {
				b.Run(fmt.Sprintf("%v/%dx20/limit=%d", level, jobs, limit), func(b *testing.B) {
					expand := expansion(randomMatrix(testshop.Rand(1), jobs, 20, 99, false), limit, level)
					for b.Loop() {
						expand()
					}
				})
			}
		}
	}
}
