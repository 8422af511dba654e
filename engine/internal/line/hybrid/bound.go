package hybrid

import (
	"cmp"
	"context"
	"slices"
)

// relaxed is an operation on a stage of identical machines, with only a head and a tail for the rest of the line.
type relaxed struct{ head, work, tail int64 }

// bound returns a makespan that no plan can beat. For any set of at least m jobs
// at a stage of m machines, it is at least (Carlier 1987)
//
//	(the m smallest heads + their work + the m smallest tails) / m
//
// The sets tried are those of the jobs whose heads and tails exceed two
// thresholds. For the whole set, the k-th head is raised to when k jobs can have
// passed each stage before, and likewise the tails. An operation counts its least
// time and changeover on any machine.
func (p *problem) bound(ctx context.Context) (bound int64) {
	operations := p.relax()
	for k := 0; k < len(p.stages) && ctx.Err() == nil; k++ {
		s := &p.stages[k]
		var here []relaxed
		for _, j := range s.jobs {
			here = append(here, operations[k][j])
		}
		if m := min(s.width(), len(here)); m > 0 {
			bound = max(bound, subsetBound(here, m), p.queueBound(operations, k, m))
		}
	}
	return bound
}

// relax returns the operations by stage and job. The work includes the
// changeover, and where that may run ahead, the head is earlier by as much.
func (p *problem) relax() [][]relaxed {
	operations := make([][]relaxed, len(p.stages))
	arrivals := slices.Clone(p.releases)
	lengths := table(len(p.stages), p.jobs) // They run from a job's arrival to its arrival at the next stage.
	for k := range p.stages {
		s := &p.stages[k]
		operations[k] = make([]relaxed, p.jobs)
		for _, j := range s.jobs {
			time := p.least(s, j, func(m *machine) int64 { return m.times[j] })
			changeover := p.least(s, j, func(m *machine) int64 { return m.leastChangeover(s.jobs, j) })
			wait := p.least(s, j, func(m *machine) int64 { return m.waits[j] })
			ahead := changeover
			if p.onArrival {
				ahead = 0
			}
			head := max(arrivals[j]-ahead, p.least(s, j, func(m *machine) int64 { return m.ready }))
			operations[k][j] = relaxed{head, changeover + time, wait}
			lengths[k][j], arrivals[j] = changeover-ahead+time+wait, head+changeover+time+wait
		}
	}
	rests := make([]int64, p.jobs)
	for k := range slices.Backward(p.stages) {
		for j := range rests {
			operations[k][j].tail += rests[j]
			rests[j] += lengths[k][j]
		}
	}
	return operations
}

// leastChangeover returns the least that the machine needs before job j.
func (m *machine) leastChangeover(jobs []int, j int) int64 {
	if m.table == nil { // There are no changeovers, or too many pairs to look at.
		return m.line.Setup(j, m.index)
	}
	least := m.changeover(-1, j)
	for _, from := range jobs {
		if from != j && m.times[from] != cannot {
			least = min(least, m.changeover(from, j))
		}
	}
	return least
}

// subsetBound sorts operations, and returns the best bound of the sets above two thresholds.
func subsetBound(operations []relaxed, m int) (bound int64) {
	// The smallest heads are the ones worth leaving out. So many keep the bound to milliseconds.
	const mostSteps = 20_000
	heads := make([]int64, len(operations))
	for k, o := range operations {
		heads[k], bound = o.head, max(bound, o.head+o.work+o.tail)
	}
	slices.Sort(heads)
	heads = slices.Compact(heads)
	slices.SortFunc(operations, func(a, b relaxed) int { return cmp.Compare(b.tail, a.tail) })
	var first, tails []int64
	for _, threshold := range heads[:min(len(heads), mostSteps/len(operations))] {
		var sum int64 // It holds the work, and the heads and tails that count.
		first, tails = first[:0], tails[:0]
		for _, o := range operations {
			if o.head < threshold {
				continue
			}
			place, _ := slices.BinarySearch(first, o.head)
			first, tails = slices.Insert(first, place, o.head), append(tails, o.tail)
			sum += o.head + o.work + o.tail
			if len(first) > m {
				sum -= first[m] + tails[len(tails)-1-m]
				first = first[:m]
			}
			bound = max(bound, divideUp(sum, m))
		}
	}
	return bound
}

// queueBound is the bound of all jobs at stage k, with the waiting at the stages around it.
func (p *problem) queueBound(operations [][]relaxed, k, m int) int64 {
	// Further off, the spread of the jobs' own times outweighs their waiting.
	const furthest = 3
	jobs := p.stages[k].jobs
	var sum int64
	for _, j := range jobs {
		sum += operations[k][j].work
	}
	for _, way := range []int{-1, 1} {
		// In the mirror, the tails are the heads.
		head := func(o relaxed) int64 { return o.head }
		if way > 0 {
			head = func(o relaxed) int64 { return o.tail }
		}
		heads := smallest(jobs, m, func(j int) int64 { return head(operations[k][j]) })
		for t := k + way; t >= max(k-furthest, 0) && t <= min(k+furthest, len(p.stages)-1); t += way {
			other, there := &p.stages[t], operations[t]
			if len(other.jobs) < p.jobs || !p.interchangeable(other) || !p.interchangeable(&p.stages[k]) {
				continue
			}
			began := smallest(jobs, 1, func(j int) int64 { return head(there[j]) })[0]
			lag := smallest(jobs, 1, func(j int) int64 { return p.lag(operations, min(k, t), max(k, t), j) })[0]
			var work int64
			for rank, time := range smallest(jobs, m, func(j int) int64 { return there[j].work }) {
				work += time
				heads[rank] = max(heads[rank], began+divideUp(work, other.width())+lag)
			}
		}
		for _, time := range heads {
			sum += time
		}
	}
	return divideUp(sum, m)
}

// lag returns the least time from job j's end at one stage to its start at a later one without changeovers.
func (p *problem) lag(operations [][]relaxed, from, to, j int) int64 {
	return operations[from][j].tail - operations[to][j].tail - operations[to][j].work
}

// smallest returns the count smallest figures of the jobs, in order.
func smallest(jobs []int, count int, figure func(j int) int64) []int64 {
	figures := make([]int64, 0, count+1)
	for _, j := range jobs {
		if v := figure(j); len(figures) < count || v < figures[count-1] {
			place, _ := slices.BinarySearch(figures, v)
			figures = slices.Insert(figures, place, v)[:min(len(figures)+1, count)]
		}
	}
	return figures
}

func divideUp(a int64, b int) int64 { return (a + int64(b) - 1) / int64(b) }
