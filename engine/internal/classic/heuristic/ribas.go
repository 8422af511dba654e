package heuristic

import (
	"slices"

	"flowshop/engine"
)

// The methods of Ribas et al. differ only in the order in which they insert the jobs.
var (
	NEH2 = twoWay("neh2", "NEH2", longestThenSteepest,
		"NEH with idle time breaking ties, run from both ends of the line.")
	NME2 = twoWay("nme2", "NME2", naganoMoccellin,
		"NEH2 that takes the jobs by total time less the longest they could wait.")
	TRE2 = twoWay("tre2", "TRE2", trapezium,
		"NEH2 that takes the jobs in the trapezium order, a weighted form of Johnson's rule.")
	POE2 = twoWay("poe2", "POE2", pour,
		"NEH2 that takes the jobs in Pour's order; good on a line without buffers.")
	PLE2 = twoWay("ple2", "PLE2", profileFitting,
		"NEH2 that takes the jobs in the order in which their times fit together; good on a line without buffers.")
)

func twoWay(id, name string, order func(*problem) sequence, summary string) engine.Method {
	return nehFamily(engine.Method{ID: id, Name: name, Summary: summary, Citation: ribas}, order, both, tieIdle)
}

// naganoMoccellin (2002) discounts a job's total by the longest it would queue
// behind one other job, on a line with buffers whatever the shop.
func naganoMoccellin(p *problem) sequence {
	buffered, zero := p.withBlocking(false), make(row, p.m)
	totals, waits, head := p.totals(), make(key, p.n), make(row, p.m)
	for h := 0; h < p.n && !p.stopped(); h++ {
		buffered.advance(head, zero, p.times[h])
		for j, times := range p.times {
			if j != h {
				waits[j] = max(waits[j], buffered.through(head, times, zero, never)-head[0]-totals[j])
			}
		}
	}
	for j := range totals {
		totals[j] -= waits[j]
	}
	return p.sorted(descending(totals), descending(p.slopes()))
}

// trapezium is the order of Companys (1966).
func trapezium(p *problem) sequence {
	a := p.weighted(func(k int) int { return p.m - 1 - k })
	b := p.weighted(func(k int) int { return k })
	early := func(j int) bool { return a[j] < b[j] || (a[j] == b[j] && p.times[j][0] > p.times[j][p.m-1]) }
	return p.twoGroups(early, a, b, descending(p.slopes()))
}

// profileFitting (McCormick et al. 1989) appends the job that causes the least
// idle and blocked time on a line without buffers, the longest among equals.
func profileFitting(p *problem) sequence {
	blocking, totals := p.withBlocking(true), p.totals()
	seq := longestThenSteepest(p)[:1]
	head, next := slices.Clone(p.front), make(row, p.m)
	left := slices.DeleteFunc(longestFirst(p), func(j int) bool { return j == seq[0] })
	for len(left) > 0 && !p.stopped() {
		blocking.advance(head, head, p.times[seq[len(seq)-1]])
		pick, least := 0, never
		for i, job := range left {
			blocking.advance(next, head, p.times[job])
			if lost := sum(next) - totals[job]; lost < least {
				pick, least = i, lost
			}
		}
		seq = append(seq, left[pick])
		left = slices.Delete(left, pick, pick+1)
	}
	return append(seq, left...)
}
