package sequence

import (
	"slices"

	"flowshop/engine"
)

// suffix sums up the end of an order as a function of its ready times r(i): the
// moments at which each machine is free and changed over for its next job.
type suffix struct {
	first int   // its first job, or -1
	next  []int // its first job on each machine, or -1; only if lastPerMachine

	// The makespan is max(floor, max over i of r(i) + tails[i]). That is
	// Taillard's acceleration (1990), carried over to all the rules.
	tails []Time
	floor Time // from the release times

	// The weighted lateness is convex in r, so it is at least offset + the sum of
	// slopes[i] * r(i), with equality for the loaded order. The slopes are a
	// subgradient: the weight of the late jobs whose critical path enters at i.
	slopes []Time
	offset Time
}

func (p *Problem) newSuffixes() []suffix {
	suffixes := make([]suffix, len(p.free)+1)
	cells := slices.Repeat([]Time{never}, len(suffixes)*p.m)
	for k := range suffixes {
		s := &suffixes[k]
		s.first, s.tails = -1, cells[k*p.m:(k+1)*p.m]
		if p.summed {
			s.slopes = make([]Time, p.m)
		}
		if p.lastPerMachine {
			s.next = slices.Repeat([]int{-1}, p.m)
		}
	}
	return suffixes
}

// setupsBetween returns the changeovers between a state and a suffix.
func (e *Evaluator) setupsBetween(s state, rest *suffix) []Time {
	switch {
	case !e.changeovers || rest.first < 0:
		return e.noSetups
	case !e.lastPerMachine:
		return e.setups(s, rest.first)
	}
	for i, j := range rest.next {
		e.gathered[i] = 0
		if j >= 0 {
			e.gathered[i] = e.setup(s, i, j)
		}
	}
	return e.gathered
}

// spanWith returns the makespan if rest runs after s.
func (e *Evaluator) spanWith(s state, span Time, rest *suffix) Time {
	tails := rest.tails
	setups, free := e.setupsBetween(s, rest)[:len(tails)], s[:len(tails)]
	span = max(span, rest.floor)
	for i, tail := range tails {
		span = max(span, free[i]+setups[i]+tail)
	}
	return span
}

// spanThrough returns the makespan with jobs between position k and rest, or
// any figure from limit up if it is no less than that.
func (e *Evaluator) spanThrough(k int, jobs []int, rest *suffix, limit Time) Time {
	if len(jobs) != 1 || e.bypass || e.shop != engine.Permutation || rest.first < 0 {
		s, t := e.enter(k, jobs)
		return e.spanWith(s, t.span, rest)
	}
	// One job in a line with buffers is where searches spend their time.
	j, head := jobs[0], e.heads.at(k)
	times, t := e.jobs[j].times, e.jobs[j].release
	before, after := e.noSetups, e.noSetups
	if e.changeovers {
		before, after = e.setups(head, j), e.in.Changeovers(j, rest.first)
	}
	m := len(times)
	before, after, head = before[:m], after[:m], head[:m]
	span, tails := rest.floor, rest.tails[:m]
	for i, d := range times {
		t = max(t, head[i]+before[i]) + d
		span = max(span, t+after[i]+tails[i])
		if span >= limit {
			break
		}
	}
	return span
}

// leastSum returns a lower bound on the weighted lateness of rest after s.
func (e *Evaluator) leastSum(s state, rest *suffix) Time { return max(e.linearBound(s, rest), 0) }

// linearBound is leastSum before it is cut off at zero.
func (e *Evaluator) linearBound(s state, rest *suffix) Time {
	slopes := rest.slopes
	setups, free := e.setupsBetween(s, rest)[:len(slopes)], s[:len(slopes)]
	sum := rest.offset
	for i, slope := range slopes {
		sum += slope * (free[i] + setups[i])
	}
	return sum
}

// extendTails makes s the suffix of job j followed by rest.
func (e *Evaluator) extendTails(s, rest *suffix, j int) {
	job := &e.jobs[j]
	for i := e.m; i < len(e.trial); i++ {
		e.trial[i] = Time(j)
	}
	times := job.times
	setups := e.setupsBetween(e.trial, rest)[:len(times)]
	tails, later := s.tails[:len(times)], rest.tails[:len(times)]
	if e.bypass {
		copy(tails, later)
	}
	var tail Time
	switch e.shop {
	case engine.Blocking: // a machine is freed by the start on the next
		for r, i := range slices.Backward(job.route) {
			if r == len(job.route)-1 {
				tail = max(0, setups[i]+later[i])
			}
			tail += times[i]
			if r > 0 {
				held := job.route[r-1]
				tail = max(tail, setups[held]+later[held])
			}
			tails[i] = tail
		}
	case engine.NoWait:
		var done Time
		for _, i := range job.route {
			done += times[i]
			tail = max(tail, done+max(0, setups[i]+later[i]))
		}
		left := tail
		for _, i := range job.route {
			tails[i] = left
			left -= times[i]
		}
	default:
		for _, i := range slices.Backward(job.route) {
			tail = max(tail, setups[i]+later[i]) + times[i]
			tails[i] = tail
		}
	}
	s.first, s.floor = j, max(rest.floor, job.release+tail)
	if e.lastPerMachine {
		copy(s.next, rest.next)
		for _, i := range job.route {
			s.next[i] = j
		}
	}
}

// extendSlopes passes the slopes after position k back along the critical
// paths through its job. Total is the sum of the whole order.
func (e *Evaluator) extendSlopes(k int, total Time) {
	n := len(e.order)
	s, later := &e.suffixes[n-k], e.suffixes[n-k-1].slopes
	job, finish := &e.jobs[e.order[k]], e.finish[k+1]
	before, after := e.heads.at(k), e.heads.at(k+1)
	setups := e.setupsBetween(before, s)
	if e.bypass {
		copy(s.slopes, later)
	}
	var carried Time
	if finish > job.due {
		carried = job.weight
	}
	if e.shop == engine.Permutation {
		for _, i := range slices.Backward(job.route) {
			carried += later[i]
			var slope Time
			if before[i]+setups[i] == after[i]-job.times[i] {
				slope = carried
			}
			s.slopes[i], carried = slope, carried-slope
		}
	} else {
		e.passSlopesWithoutBuffers(k, carried, setups)
	}
	s.offset = total - e.tallies[k].sum
	for i, slope := range s.slopes {
		s.offset -= slope * (before[i] + setups[i])
	}
}

// passSlopesWithoutBuffers is the part of extendSlopes for blocking and no-wait
// lines, where a path may also run upstream through the job. Carried is the
// job's own weight if it is late.
func (e *Evaluator) passSlopesWithoutBuffers(k int, carried Time, setups []Time) {
	left, job := len(e.order)-k, &e.jobs[e.order[k]]
	slopes, later := e.suffixes[left].slopes, e.suffixes[left-1].slopes
	before, after := e.heads.at(k), e.heads.at(k+1)
	blocking := e.shop == engine.Blocking
	for r, i := range job.route {
		if !blocking || r == len(job.route)-1 {
			carried += later[i]
		}
	}
	for r, i := range slices.Backward(job.route) {
		ready, start := before[i]+setups[i], after[i]-job.times[i]
		if blocking && r > 0 {
			held := job.route[r-1]
			start, carried = after[held], carried+later[held]
		} else if blocking {
			start = max(ready, job.release)
		}
		slopes[i] = 0
		if ready == start {
			slopes[i], carried = carried, 0
		}
	}
}
