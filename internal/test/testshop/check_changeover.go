package testshop

import (
	"cmp"
	"slices"

	"flowshop/engine"
)

// before returns when machine i is rid of the job before the one at a place in
// its list, and the changeover and set-up that this one needs.
func (c checker) before(i, place int) (free, changeover engine.Time) {
	list := c.Lists[i]
	free = max(c.spec.Machines[i].Ready, c.spec.Now)
	last := -1
	if place > 0 {
		last = list[place-1]
		free = max(free, c.ops[last][i].Leave)
	}
	if last < 0 || c.ops[last][i].Status == engine.Done {
		last = c.lastRun(i, last)
	}
	var from *engine.Job
	if last >= 0 {
		from = &c.spec.Jobs[last]
	}
	to := &c.spec.Jobs[list[place]]
	return free, c.changeover(i, from, to) + own(to.Setups, i, c.spec.Machines[i].Setup)
}

// lastRun puts in the place of the last recorded job one that passed machine i
// without a record, where that must have been later.
func (c checker) lastRun(i, recorded int) int {
	if len(c.stages[c.stageOf[i]]) > 1 || recorded >= 0 && c.overtaking() {
		return recorded
	}
	last := recorded
	for _, j := range c.underWay() {
		switch {
		case !c.ops[j][i].Skipped && c.ops[j][i].Status != engine.Planned:
			last = recorded
		case c.canRun(j, i) && c.passed(j) > c.stageOf[i]:
			last = j
		}
	}
	return last
}

func own(times []engine.Time, i int, otherwise engine.Time) engine.Time {
	if len(times) == 0 || times[i] < 0 {
		return otherwise
	}
	return times[i]
}

// changeover looks through the whole list for the most exact entry that fits.
func (c checker) changeover(i int, from, to *engine.Job) (time engine.Time) {
	var most []int
	for _, entry := range c.spec.Changeovers {
		fromFits := entry.From == "" && from == nil || from != nil && names(entry.From, from)
		place := c.placeRank(entry.Machine, i)
		if !fromFits || !names(entry.To, to) || place < 0 {
			continue
		}
		wild := count(entry.From == engine.AnyJob, entry.To == engine.AnyJob)
		if wild > 0 && from != nil && to.Family != "" && from.Family == to.Family {
			continue
		}
		exact := []int{-wild, count(from != nil && entry.From == from.Name, entry.To == to.Name), place}
		if slices.Compare(exact, most) >= 0 {
			most, time = exact, entry.Time
		}
	}
	return time
}

// placeRank says how exactly a changeover's name means machine i: 2 for it alone,
// 1 for its stage, 0 for all machines and -1 for others.
func (c checker) placeRank(name string, i int) int {
	switch machine := c.spec.Machines[i]; {
	case name == "":
		return 0
	case name == machine.Stage && len(c.stages[c.stageOf[i]]) > 1:
		return 1
	case name == machine.Name || name == machine.Stage:
		return 2
	default:
		return -1
	}
}

func names(name string, job *engine.Job) bool {
	return name == engine.AnyJob || name == job.Name || name == cmp.Or(job.Family, job.Name)
}

func count(facts ...bool) (n int) {
	for _, holds := range facts {
		if holds {
			n++
		}
	}
	return n
}
