package nodebound

import (
	"math"
	"math/bits"
	"slices"
	"unsafe"

	"flowshop/engine/internal/matrix"
	"flowshop/engine/internal/solving/simd"
)

const (
	// Sums saturate in 16-bit lanes, so only the ceiling has to fit.
	limit16 = math.MaxUint16
	// In 32-bit lanes no sum exceeds three times the ceiling.
	limit32 = 1 << 29
	// Slacks are cut to this many bits, so that 32 bits hold their sum.
	slackBits = 18
)

// kernels are the vector routines for one shop on one kind of processor. Those
// that are missing are nil.
type kernels struct {
	bytes            int // in a vector
	bound16, bound32 func(*boundCall)
	rate             func(*rateCall)
	paths            func(*pathsCall)
}

// Table holds a job in each column, laid out for the kernels. Several
// goroutines may use it, each with an Expander, as long as none calls Drop.
type Table struct {
	p       *matrix.Matrix
	jobs    []int
	load    Node // the root, whose Rest is each machine's whole work
	shift   int
	kernels kernels
	bound   func(*boundCall) // nil for the portable path
	narrow  vectors[uint16]
	wide    vectors[uint32]
	real    vectors[float32]
}

// NewTable lays out jobs for ceilings up to limit, which must be at least the
// time of the longest job on all machines together.
func NewTable(p *matrix.Matrix, root Node, jobs []int, limit int64, level simd.Level) *Table {
	t := &Table{p: p, jobs: slices.Clone(jobs), load: root, kernels: kernelsFor(level, p.Blocking)}
	t.shift = max(0, bits.Len64(uint64(limit))-slackBits)
	switch k := t.kernels; {
	case k.bound16 != nil && limit <= limit16:
		t.bound, t.narrow = k.bound16, newVectors[uint16](p, jobs, k.bytes)
	case k.bound32 != nil && limit <= limit32:
		t.bound, t.wide = k.bound32, newVectors[uint32](p, jobs, k.bytes)
	}
	if t.kernels.rate != nil {
		t.real = newVectors[float32](p, jobs, t.kernels.bytes)
	}
	return t
}

// Columns returns the number of columns.
func (t *Table) Columns() int { return len(t.jobs) }

// Job returns the job in a column.
func (t *Table) Job(column int) int { return t.jobs[column] }

// Drop removes a column by moving the last one into its place.
func (t *Table) Drop(column int) {
	last := len(t.jobs) - 1
	job := t.jobs[last]
	t.jobs[column], t.jobs = job, t.jobs[:last]
	t.narrow.put(column, t.p.Job(job))
	t.wide.put(column, t.p.Job(job))
	t.real.put(column, t.p.Job(job))
}

// vectors holds blocks of as many columns as there are lanes. A block is a
// vector for each machine.
type vectors[T uint16 | uint32 | float32] struct {
	cells []T
	log   int // of the number of lanes
}

func newVectors[T uint16 | uint32 | float32](p *matrix.Matrix, jobs []int, bytes int) vectors[T] {
	size := int(unsafe.Sizeof(T(0)))
	lanes := bytes / size
	v := vectors[T]{log: bits.TrailingZeros(uint(lanes))}
	room := make([]T, (v.blocks(len(jobs))*p.Machines+1)*lanes)
	// A vector that straddles two cache lines takes two loads.
	v.cells = room[-uintptr(unsafe.Pointer(&room[0]))%uintptr(bytes)/uintptr(size):]
	for column, job := range jobs {
		v.put(column, p.Job(job))
	}
	return v
}

func (v *vectors[T]) blocks(columns int) int { return (columns + 1<<v.log - 1) >> v.log }

func (v *vectors[T]) put(column int, times []int64) {
	if v.cells == nil {
		return
	}
	block := v.cells[column>>v.log*len(times)<<v.log+column&(1<<v.log-1):]
	for i, time := range times {
		block[i<<v.log] = T(time)
	}
}
