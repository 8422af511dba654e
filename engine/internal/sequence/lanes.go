package sequence

import "math/bits"

// blockJobs is how many jobs the kernel rates at once.
const blockJobs = 32

// lanes rates a node's children for flow time with one job in each vector
// lane. Ratings only steer the search, so 32-bit floats serve for times of any size.
type lanes struct {
	origin Time // all moments count from here
	// For each block of jobs, rows of blockJobs: their releases, their own part
	// of the rating, and their times on each machine.
	table   []float32
	front   []float32
	prices  []float32
	ratings []float32
	below   []uint32
}

func newLanes(machines int) *lanes {
	return &lanes{front: make([]float32, machines), prices: make([]float32, machines)}
}

func (l *lanes) fill(g *guide, origin Time) {
	l.origin = origin
	for i, price := range g.prices {
		l.prices[i] = float32(price)
	}
	l.prices[g.m-1]++ // the job's own finish
	blocks, size := (len(g.open)+blockJobs-1)/blockJobs, (g.m+2)*blockJobs
	if len(l.ratings) < blocks*blockJobs {
		l.table, l.ratings, l.below = make([]float32, blocks*size), make([]float32, blocks*blockJobs), make([]uint32, blocks)
	}
	l.below = l.below[:blocks]
	for lane, c := range g.open {
		job, column := &g.jobs[g.free[c]], l.table[lane/blockJobs*size+lane%blockJobs:]
		column[0], column[blockJobs] = float32(job.release-origin), float32(-g.credits[c]-float64(job.release))
		for i, d := range job.times {
			column[(i+2)*blockJobs] = float32(d)
		}
	}
}

func (l *lanes) rate(g *guide, level *layer, k int, standing float32, list *shortlist) {
	for i, free := range level.states.at(k) {
		l.front[i] = float32(free - l.origin)
	}
	rateBlocks(l.table, l.front, l.prices, l.ratings, l.below, standing, list.cutoff)
	for block, below := range l.below {
		for ; below != 0; below &= below - 1 {
			lane := block*blockJobs + bits.TrailingZeros32(below)
			if lane < len(g.open) && !level.holds(k, g.open[lane]) && l.ratings[lane] < list.cutoff {
				list.add(candidate{link{int32(k), g.open[lane]}, l.ratings[lane]})
			}
		}
	}
}

// rateBlocksPortable rates a block of table for each word of below, and sets
// there the bits of the ratings under cutoff.
func rateBlocksPortable(table, front, prices, ratings []float32, below []uint32, standing, cutoff float32) {
	for block := range below {
		rows := table[block*(len(front)+2)*blockJobs:]
		ends, sums := [blockJobs]float32(rows), (*[blockJobs]float32)(ratings[block*blockJobs:])
		for lane := range sums {
			sums[lane] = standing + rows[blockJobs+lane]
		}
		for i, free := range front {
			price := prices[i]
			for lane, d := range (*[blockJobs]float32)(rows[(i+2)*blockJobs:]) {
				ends[lane] = max(ends[lane], free) + d
				sums[lane] += float32(price * ends[lane]) // rounded before the sum, as in the kernel
			}
		}
		below[block] = 0
		for lane, sum := range sums {
			if sum < cutoff {
				below[block] |= 1 << lane
			}
		}
	}
}
