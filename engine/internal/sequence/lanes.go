package sequence

import (
	"slices"

	"flowshop/engine/internal/solving/simd"
)

// blockJobs is how many jobs the kernel rates at once, one in each vector lane.
const blockJobs = 32

// A block of the table has these rows of blockJobs each, and then a row of times
// for each machine.
const (
	releaseRow = iota
	dueRow
	weightRow
	creditRow
	headerRows
)

// skips stands for the changeover of a job that bypasses the machine.
const skips = -1e30

// batch is the kernel's input and output: one node and the jobs that may follow
// it. Ratings only steer the search, so 32-bit floats serve for times of any size.
// The assembly reads the fields by their names, through go_asm.h.
type batch struct {
	table  []float32
	front  []float32 // by machine: when it is free
	prices []float32 // by machine
	// With bypass or changeovers, the lanes' changeovers on machine i begin at
	// setups[rows[i]]. Otherwise rows is empty.
	setups []float32
	rows   []int

	standing, cutoff float32
	level            float32 // the price of the front that delays count from, negated
	bend, knee       float32

	ratings []float32 // by lane
	below   []uint32  // by block: the lanes rated under the cutoff
}

// lanes lays out a level of the beam for the kernel.
type lanes struct {
	batch
	p       *Problem
	kernel  func(*batch)
	classes *setupClasses
	origin  Time    // All moments count from here.
	laidOut []int32 // by machine and class of its last job: the start of that row in setups, plus one
	used    []int   // the entries of laidOut that are set
}

func (p *Problem) newLanes() *lanes {
	l := &lanes{p: p, kernel: kernelFor(simd.Chosen())}
	l.front, l.prices = make([]float32, p.m), make([]float32, p.m)
	if p.bypass || p.changeovers {
		l.classes = p.classes
		l.rows, l.laidOut = make([]int, p.m), make([]int32, p.m*l.classes.count)
	}
	return l
}

// sized returns a slice of length n with any contents, in s if there is room.
func sized[T any](s []T, n int) []T { return slices.Grow(s[:0], n)[:n] }

// fill lays out the guide's open jobs. Front is the state of the level's best node.
func (l *lanes) fill(g *guide, front state) {
	l.origin = front[0]
	var level float64
	for i, price := range g.prices {
		l.prices[i] = float32(price)
		level -= float64(price * float64(front[i]-l.origin))
	}
	l.level, l.bend, l.knee = float32(level), float32(g.bend), float32(g.knee)
	blocks, size := len(g.taken), (headerRows+l.p.m)*blockJobs
	l.table, l.ratings = sized(l.table, blocks*size), sized(l.ratings, blocks*blockJobs)
	l.below = sized(l.below, blocks)
	for lane, k := range g.open {
		job, column := &l.p.jobs[l.p.free[k]], l.table[lane/blockJobs*size+lane%blockJobs:]
		column[releaseRow*blockJobs] = float32(job.release - l.origin)
		column[dueRow*blockJobs] = float32(job.due - l.origin)
		column[weightRow*blockJobs] = float32(job.weight)
		column[creditRow*blockJobs] = float32(g.credits[k])
		for i, d := range job.times {
			column[(headerRows+i)*blockJobs] = float32(d)
		}
	}
	for _, at := range l.used {
		l.laidOut[at] = 0
	}
	l.setups, l.used = l.setups[:0], l.used[:0]
}

// rate fills in ratings and below, for the open jobs after a node.
func (l *lanes) rate(open []int32, from state, standing, cutoff float32) {
	for i := range l.front {
		l.front[i] = float32(from[i] - l.origin)
	}
	for i := range l.rows {
		at, last := i*l.classes.count, -1
		if l.classes.needs[i] {
			last = l.p.lastJob(from, i)
			at += int(l.classes.of[last+1])
		}
		if l.laidOut[at] == 0 {
			l.laidOut[at], l.used = int32(len(l.setups)+1), append(l.used, at)
			l.addSetups(open, i, last)
		}
		l.rows[i] = int(l.laidOut[at] - 1)
	}
	l.standing, l.cutoff = standing, cutoff
	l.kernel(&l.batch)
}

// addSetups appends the row of the open jobs' changeovers on machine i after job last.
func (l *lanes) addSetups(open []int32, i, last int) {
	at := len(l.setups)
	l.setups = append(l.setups, make([]float32, len(l.ratings))...)
	for lane, k := range open {
		j := l.p.free[k]
		if l.p.bypass && l.p.jobs[j].times[i] == 0 {
			l.setups[at+lane] = skips
		} else if l.classes.needs[i] {
			l.setups[at+lane] = float32(l.p.in.Changeovers(last, j)[i])
		}
	}
}

// rateBatchPortable is the kernel in Go. The conversions round each product
// before its sum, as the vector code does.
func rateBatchPortable(b *batch) {
	type row = [blockJobs]float32
	for block := range b.below {
		rows := b.table[block*(headerRows+len(b.front))*blockJobs:]
		ends, delays := row(rows[releaseRow*blockJobs:]), row{}
		for lane := range delays {
			delays[lane] = b.level
		}
		for i, free := range b.front {
			price, times, setups := b.prices[i], (*row)(rows[(headerRows+i)*blockJobs:]), &row{}
			if len(b.rows) > 0 {
				setups = (*row)(b.setups[b.rows[i]+block*blockJobs:])
			}
			for lane, setup := range setups {
				next := free
				if setup >= 0 {
					next = greater(ends[lane], free+setup) + times[lane]
					ends[lane] = next
				}
				delays[lane] += float32(price * next)
			}
		}
		b.below[block] = 0
		for lane, delay := range delays {
			late := float32(max(ends[lane]-rows[dueRow*blockJobs+lane], 0) * rows[weightRow*blockJobs+lane])
			square := min(float32(delay*delay), float32(b.knee*b.knee))
			rating := b.standing - rows[creditRow*blockJobs+lane] + late + delay + float32(square*b.bend)
			b.ratings[block*blockJobs+lane] = rating
			if rating < b.cutoff {
				b.below[block] |= 1 << lane
			}
		}
	}
}

// greater is max without its care for NaN, which is slow.
func greater(a, b float32) float32 {
	if a > b {
		return a
	}
	return b
}
