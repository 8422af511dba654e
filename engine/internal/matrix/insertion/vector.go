package insertion

import (
	"math"
	"slices"
	"unsafe"

	"flowshop/engine/internal/matrix"
)

// sweep is the argument of an assembly kernel, which knows its layout.
//
// Each lane works on the sequence without one job. Its job after gap k is the
// one at position k before that job's place and at k+1 from there on, so its
// times are a blend of two broadcasts and nothing is gathered. A backward sweep
// stacks up the tails; a forward sweep carries the heads and prices each gap.
type sweep struct {
	times    *uint32        // job by job; 16-bit times fill both halves
	offsets  *uint32        // of each job of the sequence in times, in bytes; read from -1 to jobs
	jobs     int            // in the sequence
	rowBytes int            // of one job in times
	ends     *uint32        // head and tail of each machine, stored like times
	from     unsafe.Pointer // a vector: the position that each lane leaves out
	state    unsafe.Pointer // head, own time and tail vectors of each machine, between zeros
	tails    *uint32        // room for a vector for each gap and machine
	costs    unsafe.Pointer // result: a vector of makespans for each gap
	least    unsafe.Pointer // result: their minimum, leaving out the gap at from
}

// stateSlots is the number of vectors for each machine in sweep.state.
const stateSlots = 3

type instructionSet struct {
	bytes                                    int // of a vector
	plain16, plain32, blocking16, blocking32 func(*sweep)
}

type lane interface{ uint16 | uint32 }

// vector prices a lane's worth of jobs at a time.
type vector[T lane] struct {
	p              *matrix.Matrix
	kernel         func(*sweep)
	lanes, most    int
	base           int64 // taken off every makespan, so that more of them fit
	args           sweep
	times, offsets []uint32
	ends           []uint32
	from, least    []T
	state, costs   []T        // one part for each vector of the batch
	loaded         [Batch]int // the job whose times each lane holds, plus one
}

func newVector[T lane](p *matrix.Matrix, most, bytes int, kernel func(*sweep), tails []uint32) *vector[T] {
	x := &vector[T]{
		p: p, kernel: kernel, lanes: bytes / int(unsafe.Sizeof(T(0))), most: most,
		times: make([]uint32, len(p.Times)), offsets: make([]uint32, most+2), ends: make([]uint32, 2*p.Machines),
		from: aligned[T](Batch), least: aligned[T](Batch),
		state: aligned[T](Batch * stateSlots * (p.Machines + 2)), costs: aligned[T](Batch * most),
	}
	for k, t := range p.Times {
		x.times[k] = word[T](t)
	}
	x.args = sweep{
		times: &x.times[0], offsets: &x.offsets[1], rowBytes: 4 * p.Machines, ends: &x.ends[0], tails: &tails[0],
	}
	return x
}

// aligned returns a slice that starts on a cache line.
func aligned[T lane](n int) []T {
	const line = 64
	s := make([]T, n+line)
	skip := -uintptr(unsafe.Pointer(&s[0])) % line / unsafe.Sizeof(s[0])
	return s[skip:][:n]
}

// word fills 32 bits with lanes of t, or of the largest value if t exceeds it.
func word[T lane](t int64) uint32 {
	largest := uint32(^T(0))
	return uint32(min(t, int64(largest))) * (math.MaxUint32 / largest)
}

func (x *vector[T]) setEnds(head, tail []int64) int64 {
	first, last := slices.Min(head), slices.Min(tail)
	for i := range head {
		x.ends[2*i], x.ends[2*i+1] = word[T](head[i]-first), word[T](tail[i]-last)
	}
	x.base = first + last
	largest := int64(^T(0))
	// Only 16-bit sums saturate everywhere; in 32 bits every path must fit.
	if largest > math.MaxUint16 && slices.Max(head)+slices.Max(tail)-x.base+x.p.Total >= largest {
		return -1
	}
	return x.base + largest - 1
}

func (x *vector[T]) price(seq, from []int, least []int64) {
	m, lanes := x.p.Machines, x.lanes
	offsets := x.offsets[1:][:len(seq)]
	for k, j := range seq {
		offsets[k] = uint32(4 * m * j)
	}
	x.args.jobs = len(seq)
	for first := 0; first < len(from); first += lanes {
		state := x.state[(first*(m+2)+lanes)*stateSlots:]
		for l, position := range from[first:min(first+lanes, len(from))] {
			x.from[first+l] = T(position)
			if j := seq[position]; x.loaded[first+l] != j+1 {
				x.loaded[first+l] = j + 1
				scatter(state[lanes+l:], x.times[j*m:][:m], stateSlots*lanes)
			}
		}
		x.args.from, x.args.state = unsafe.Pointer(&x.from[first]), unsafe.Pointer(&state[0])
		x.args.costs, x.args.least = unsafe.Pointer(&x.costs[first*x.most]), unsafe.Pointer(&x.least[first])
		x.kernel(&x.args)
	}
	for c := range least {
		least[c] = int64(x.least[c]) + x.base
	}
}

// scatter is kept out of line so that its loop has the registers to itself.
//
//go:noinline
func scatter[T lane](to []T, times []uint32, stride int) {
	at := 0
	for _, t := range times {
		to[at] = T(t)
		at += stride
	}
}

// column returns the costs from a candidate's first on; its others follow at
// a distance of one vector.
func (x *vector[T]) column(candidate int) []T {
	l := candidate & (x.lanes - 1)
	return x.costs[(candidate-l)*x.most+l:]
}

func (x *vector[T]) cost(candidate, gap int) int64 {
	return int64(x.column(candidate)[gap*x.lanes]) + x.base
}

func (x *vector[T]) gaps(candidate, jobs int, makespan int64, into []int) []int {
	column, want, lanes := x.column(candidate), T(makespan-x.base), x.lanes
	for gap := range jobs {
		if column[gap*lanes] == want {
			into = append(into, gap)
		}
	}
	return into
}
