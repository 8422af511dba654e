package sequence

import "flowshop/engine"

// state is the line after some jobs: when each machine is free and then, if
// there are changeovers, the last job: one for the line, or one for each
// machine if jobs bypass some.
type state []Time

// states is a table of them in one block of memory.
type states struct {
	cells []Time
	width int
}

func (s states) at(k int) state { return s.cells[k*s.width : (k+1)*s.width] }

func (p *Problem) stateWidth() int {
	switch {
	case p.lastPerMachine:
		return 2 * p.m
	case p.changeovers:
		return p.m + 1
	default:
		return p.m
	}
}

func (p *Problem) newStates(count int) states {
	return states{make([]Time, count*p.stateWidth()), p.stateWidth()}
}

// setup returns the changeover that machine i needs before job j.
func (p *Problem) setup(s state, i, j int) Time {
	switch {
	case p.lastPerMachine:
		return p.in.Changeovers(int(s[p.m+i]), j)[i]
	case p.changeovers:
		return p.in.Changeovers(int(s[p.m]), j)[i]
	default:
		return 0
	}
}

// setups is setup for all machines at once, unless each machine has its own last job.
func (p *Problem) setups(s state, j int) []Time {
	if p.changeovers {
		return p.in.Changeovers(int(s[p.m]), j)
	}
	return p.noSetups
}

// run is step for several jobs. With none, to is left as it was.
func (p *Problem) run(to, from state, t tally, order []int) tally {
	for _, j := range order {
		t, from = p.add(t, j, p.step(to, from, j)), to
	}
	return t
}

func (p *Problem) add(t tally, j int, finish Time) tally {
	job := &p.jobs[j]
	return tally{t.sum + job.weight*max(finish-job.due, 0), max(t.span, finish)}
}

// step runs job j after from, writes the new state, and returns when the job
// finishes. The two states may be the same.
func (p *Problem) step(to, from state, j int) Time {
	if p.bypass && (p.lastPerMachine || p.shop != engine.Permutation) {
		return p.stepAlongRoute(to, from, j)
	}
	times, t := p.jobs[j].times, p.jobs[j].release
	setups := p.setups(from, j)[:len(times)]
	if p.changeovers {
		to[p.m] = Time(j)
	}
	to, from = to[:len(times)], from[:len(times)]
	switch {
	case p.bypass:
		// This compiles to conditional moves, which are quicker than following the route.
		for i, d := range times {
			free := from[i]
			end := max(t, free+setups[i]) + d
			if d != 0 {
				t = end
			}
			if d != 0 {
				free = end
			}
			to[i] = free
		}
	case p.shop == engine.Blocking:
		t = max(t, from[0]+setups[0]) + times[0]
		for i := 1; i < len(times); i++ {
			t = max(t, from[i]+setups[i])
			to[i-1] = t
			t += times[i]
		}
		to[len(to)-1] = t
	case p.shop == engine.NoWait:
		var ahead Time
		for i, d := range times {
			t = max(t, from[i]+setups[i]-ahead)
			ahead += d
		}
		for i, d := range times {
			t += d
			to[i] = t
		}
	default:
		for i, d := range times {
			t = max(t, from[i]+setups[i]) + d
			to[i] = t
		}
	}
	return t
}

func (p *Problem) stepAlongRoute(to, from state, j int) Time {
	job := &p.jobs[j]
	copy(to, from)
	t := job.release
	if p.shop == engine.NoWait {
		var ahead Time
		for _, i := range job.route {
			t = max(t, to[i]+p.setup(to, i, j)-ahead)
			ahead += job.times[i]
		}
	}
	blocking := p.shop == engine.Blocking
	for r, i := range job.route {
		if p.changeovers && p.classes.needs[i] {
			to[i] += p.setup(to, i, j)
		}
		if p.lastPerMachine {
			to[p.m+i] = Time(j)
		}
		t = max(t, to[i])
		if blocking && r > 0 {
			to[job.route[r-1]] = t
		}
		t += job.times[i]
		to[i] = t
	}
	if p.changeovers && !p.lastPerMachine {
		to[p.m] = Time(j)
	}
	return t
}
