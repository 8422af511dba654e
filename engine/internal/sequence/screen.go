package sequence

import "slices"

// exchange is a move that swaps the blocks of positions [a, b) and [c, d), with
// b ≤ c. If one block is empty, the other is moved there.
type exchange struct{ a, b, c, d int }

// screen estimates what an exchange costs from the bottleneck alone, in constant
// time for most. The jobs that move are timed on that machine and given their tails
// with no waiting. All others finish later or sooner by as much as it does.
type screen struct {
	p       *Problem
	machine int
	setups  []Time // on the machine, by class before and class after
	classes int

	// A job's entry is at its position plus one, between entries for the start and the end.
	entries []entry
	// By position: the weight of the late jobs from there on, as of the last refresh.
	lateWeight []Time
}

// entry is what the screen knows of a job in the order.
type entry struct {
	end      Time // on the bottleneck
	lateness Time
	cost     Time
	weight   Time
	time     Time // on the bottleneck
	overdue  Time // its tail less its due date
	class    int32
}

// newScreen chooses the machine with the most work and changeovers in the order.
func (p *Problem) newScreen(order []int) *screen {
	loads, line := make([]Time, p.m), slices.Clone(p.start)
	for _, j := range order {
		for _, i := range p.jobs[j].route {
			loads[i] += p.jobs[j].times[i] + p.setup(line, i, j)
		}
		p.step(line, line, j)
	}
	i, n := slices.Index(loads, slices.Max(loads)), len(order)
	s := &screen{p: p, machine: i, setups: p.classes.tables[i](), classes: p.classes.count + 1}
	s.entries, s.lateWeight = make([]entry, n+2), make([]Time, n+1)
	s.entries[0] = entry{end: p.start[i], class: p.classes.of[p.lastJob(p.start, i)+1]}
	s.entries[n+1].class = int32(p.classes.count)
	return s
}

// put records that job j is at position k.
func (s *screen) put(k, j int) {
	job := &s.p.jobs[j]
	e := entry{weight: job.weight, time: job.times[s.machine], overdue: -job.due, class: s.p.classes.of[j+1]}
	for _, d := range job.times[s.machine+1:] {
		e.overdue += d
	}
	s.entries[k+1] = e
}

// setTimes records the state after position k and the lateness of its job.
func (s *screen) setTimes(k int, after state, lateness Time) {
	e := &s.entries[k+1]
	e.end, e.lateness, e.cost = after[s.machine], lateness, e.weight*max(lateness, 0)
}

func (s *screen) refresh() {
	for k := len(s.lateWeight) - 2; k >= 0; k-- {
		s.lateWeight[k] = s.lateWeight[k+1]
		if e := &s.entries[k+1]; e.lateness > 0 {
			s.lateWeight[k] += e.weight
		}
	}
}

func (s *screen) setup(from, to *entry) Time {
	return s.setups[int(from.class)*s.classes+int(to.class)]
}

// run times the jobs at positions from up to to after last, which ends at t. It
// returns the change in their cost, and the new end and last entry.
func (s *screen) run(from, to int, last *entry, t Time) (change, end Time, _ *entry) {
	for k := from; k < to; k++ {
		e := &s.entries[k+1]
		t += s.setup(last, e) + e.time
		change += e.weight*max(t+e.overdue, 0) - e.cost
		last = e
	}
	return change, t, last
}

// delay returns how much later position k starts if it follows last, which ends at t.
func (s *screen) delay(k int, last *entry, t Time) Time {
	before, e := &s.entries[k], &s.entries[k+1]
	return t + s.setup(last, e) - before.end - s.setup(before, e)
}

// estimate returns the change in cost that x makes, or any figure above limit if it is more.
func (s *screen) estimate(x exchange, limit Time) Time {
	last := &s.entries[x.a]
	change, t, last := s.run(x.c, x.d, last, last.end)
	var between Time
	if x.b < x.c {
		between = s.delay(x.b, last, t)
		last = &s.entries[x.c]
		t = last.end + between
	}
	more, t, last := s.run(x.a, x.b, last, t)
	change += more + s.delay(x.d, last, t)*s.lateWeight[x.d]
	// Lateness is convex, so counting only the jobs that are late now gives too little.
	if linear := change + between*(s.lateWeight[x.b]-s.lateWeight[x.c]); linear > limit {
		return linear
	}
	for k := x.b; k < x.c; k++ {
		e := &s.entries[k+1]
		change += e.weight*max(e.lateness+between, 0) - e.cost
	}
	return change
}
