package sequence

import "sync"

// setupClasses groups the jobs after which a machine needs the same changeovers,
// such as those of one family. Two states of the line whose last jobs are in the
// same classes differ only in their times.
type setupClasses struct {
	of      []int32 // by job, plus one so that "no job yet" has a class too
	members []int   // by class: one of its jobs, or -1
	count   int
	// By machine: its changeovers by class before and class after. Each row has a
	// zero at the end, for the end of the order.
	tables []func() []Time
	needs  []bool // by machine: whether it ever changes over
}

func (p *Problem) classifySetups() *setupClasses {
	c := &setupClasses{of: make([]int32, len(p.jobs)+1), count: 1, needs: make([]bool, p.m)}
	for i := range p.m {
		c.tables = append(c.tables, sync.OnceValue(func() []Time { return c.table(p, i) }))
	}
	if !p.changeovers {
		return c
	}
	// The instance keeps one row for each pair of its own classes, so the address
	// of a row tells the classes apart.
	known := map[*Time]int32{}
	var members []int
	for j := -1; j < len(p.jobs); j++ {
		row := &p.in.Changeovers(j, 0)[0]
		class, seen := known[row]
		if !seen {
			class, members = int32(len(members)), append(members, j)
			known[row] = class
		}
		c.of[j+1] = class
	}
	c.members, c.count = members, len(members)
	for _, from := range members {
		for _, to := range members[1:] {
			for i, t := range p.in.Changeovers(from, to) {
				c.needs[i] = c.needs[i] || t > 0
			}
		}
	}
	return c
}

func (c *setupClasses) table(p *Problem, machine int) []Time {
	table := make([]Time, c.count*(c.count+1))
	for before, from := range c.members {
		for after, to := range c.members {
			if to >= 0 {
				table[before*(c.count+1)+after] = p.in.Changeovers(from, to)[machine]
			}
		}
	}
	return table
}

// hasFamilies reports whether most jobs share their changeovers with others, and
// so will run in batches.
func (p *Problem) hasFamilies() bool {
	return p.classes.count > 2 && 2*p.classes.count <= len(p.jobs)
}

// skipsAChangeover reports whether j has no time on a machine that changes over.
func (p *Problem) skipsAChangeover(j job) bool {
	for i, needs := range p.classes.needs {
		if needs && j.times[i] == 0 {
			return true
		}
	}
	return false
}

// lastJob returns the job that machine i ran last, or -1.
func (p *Problem) lastJob(s state, i int) int {
	switch {
	case p.lastPerMachine:
		return int(s[p.m+i])
	case p.changeovers:
		return int(s[p.m])
	default:
		return -1
	}
}

// sameSetups reports whether every job would need the same changeovers after both states.
func (p *Problem) sameSetups(a, b state) bool {
	if !p.changeovers {
		return true
	}
	classes := p.classes
	if !p.lastPerMachine {
		return classes.of[a[p.m]+1] == classes.of[b[p.m]+1]
	}
	for i, needs := range classes.needs {
		if needs && classes.of[p.lastJob(a, i)+1] != classes.of[p.lastJob(b, i)+1] {
			return false
		}
	}
	return true
}
