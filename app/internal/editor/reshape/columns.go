package reshape

import (
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/io/draft"
)

// byColumn returns every list that has a cell for each column of times.
func byColumn(d *draft.Draft) (lists []*[]string) {
	add := func(times *[]string, optional ...*[]string) {
		lists = append(lists, times)
		for _, cells := range optional {
			if len(*cells) > 0 {
				lists = append(lists, cells)
			}
		}
	}
	for j := range d.Jobs {
		add(&d.Jobs[j].Times, &d.Jobs[j].Setups, &d.Jobs[j].Waits)
	}
	for k := range d.Articles {
		add(&d.Articles[k].Times, &d.Articles[k].Setups)
	}
	return lists
}

// Room returns how many more machines the line may have.
func Room(d draft.Draft) int { return engine.MaxMachines - len(d.Line()) }

// InsertColumns adds as many of count machines as the limit allows. Within a
// stage they join it, which would otherwise be split.
func InsertColumns(d *draft.Draft, at, count int) {
	if count <= 0 {
		return
	}
	machines, taken := make([]draft.Machine, max(min(count, Room(*d)), 0)), Set(LineNames(*d))
	for k := range machines {
		machines[k].Name = FreeName(taken, "M", len(d.Machines)+k+1)
		if together(*d, at-1, at) {
			machines[k].Stage = StageName(*d, at)
		}
	}
	d.Machines = slices.Insert(d.Machines, at, machines...)
	for _, cells := range byColumn(d) {
		*cells = slices.Insert(*cells, at, make([]string, len(machines))...)
	}
}

// DuplicateColumns puts copies of whole stages after them, as further steps of
// every job. It returns how far the copies are from their originals.
func DuplicateColumns(d *draft.Draft, r Run) int {
	r = WholeStages(*d, r)
	taken, renamed := Set(LineNames(*d)), map[string]string{}
	copyName := func(name string) string {
		if name != "" && renamed[name] == "" {
			renamed[name] = FreeName(taken, name+" ", 2)
		}
		return renamed[name]
	}
	copies := slices.Clone(d.Machines[r.From:r.To])
	for k := range copies {
		name := ColumnName(*d, r.From+k)
		copies[k].Name, copies[k].Stage = copyName(name), copyName(strings.TrimSpace(copies[k].Stage))
		for n := range Count(*d, r.From+k) {
			renamed[memberName(name, n)] = memberName(copies[k].Name, n)
			taken[memberName(copies[k].Name, n)] = true
		}
	}
	copyRules(d, renamed)
	insertCopies(d, r, r.To, copies)
	return r.Count()
}

// copyRules gives each new name the changeovers and own settings of the old.
func copyRules(d *draft.Draft, renamed map[string]string) {
	for _, c := range d.Changeovers {
		copied := follow(renamed, &c.Machine)
		if copied {
			d.Changeovers = append(d.Changeovers, c)
		}
	}
	for _, m := range d.Members {
		copied := follow(renamed, &m.Name)
		if copied {
			d.Members = append(d.Members, m)
		}
	}
}

func insertCopies(d *draft.Draft, of Run, at int, copies []draft.Machine) {
	d.Machines = slices.Insert(d.Machines, at, copies...)
	for _, cells := range byColumn(d) {
		*cells = slices.Insert(*cells, at, slices.Clone((*cells)[of.From:of.To])...)
	}
}

// RemoveColumns also removes the rules, downtime and progress that name the machines.
func RemoveColumns(d *draft.Draft, r Run) {
	before := LineNames(*d)
	d.Machines = slices.Delete(d.Machines, r.From, r.To)
	for _, cells := range byColumn(d) {
		*cells = slices.Delete(*cells, r.From, r.To)
	}
	kept := Set(LineNames(*d))
	forget(d, func(name string) bool { return slices.Contains(before, name) && !kept[name] })
	for _, i := range []int{r.From - 1, r.From} {
		if i >= 0 && i < len(d.Machines) {
			dissolveIfAlone(d, i)
		}
	}
}

// forget removes what names a machine or stage that is gone.
func forget(d *draft.Draft, gone func(name string) bool) {
	is := func(name string) bool { return gone(strings.TrimSpace(name)) }
	d.Changeovers = slices.DeleteFunc(d.Changeovers, func(c draft.Changeover) bool { return is(c.Machine) })
	d.Downtime = slices.DeleteFunc(d.Downtime, func(down draft.Downtime) bool { return is(down.Machine) })
	d.Progress = slices.DeleteFunc(d.Progress, func(p draft.Progress) bool { return is(p.Machine) })
	d.Members = slices.DeleteFunc(d.Members, func(m draft.Machine) bool { return is(m.Name) })
}

// MoveColumns takes the run past its neighbour on the left (step -1) or right
// (step 1), and returns how far it went. No stage is split: at its edge the whole
// stage moves, past the whole of the next.
func MoveColumns(d *draft.Draft, r Run, step int) (by int) {
	neighbour := func() int {
		if step < 0 {
			return r.From - 1
		}
		return r.To
	}
	by = step
	stage := StageOf(*d, r.From)
	if r.To > stage.To || neighbour() < stage.From || neighbour() >= stage.To {
		r = WholeStages(*d, r)
		if neighbour() < 0 || neighbour() >= len(d.Machines) {
			return 0
		}
		by *= StageOf(*d, neighbour()).Count()
	}
	shift(d.Machines, r, by)
	for _, cells := range byColumn(d) {
		shift(*cells, r, by)
	}
	return by
}
