package editor

import (
	"fmt"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/io/draft"
)

// run is a stretch of jobs or machines, counted from 0; to is not included.
type run struct{ from, to int }

func (r run) count() int { return max(r.to-r.from, 0) }

// squareUp gives every job a time for each machine, which a document that was
// edited by hand may lack.
func squareUp(d *draft.Draft) {
	for j := range d.Jobs {
		job := &d.Jobs[j]
		job.Times = append(job.Times, make([]string, max(len(d.Machines)-len(job.Times), 0))...)[:len(d.Machines)]
	}
}

// pinNames writes out the default names, which would change with their places.
func pinNames(d *draft.Draft) {
	for j := range d.Jobs {
		if !d.Jobs[j].Blank() {
			d.Jobs[j].Name = jobName(*d, j)
		}
	}
	for i := range d.Machines {
		d.Machines[i].Name = machineName(*d, i)
	}
}

// unusedName returns prefix with the first free number from number on, and marks it taken.
func unusedName(taken map[string]bool, prefix string, number int) string {
	for taken[fmt.Sprint(prefix, number)] {
		number++
	}
	taken[fmt.Sprint(prefix, number)] = true
	return fmt.Sprint(prefix, number)
}

// insertJobs adds as many of count empty jobs as the limit allows.
func insertJobs(d *draft.Draft, at, count int) {
	if count = min(count, engine.MaxJobs-len(d.Jobs)); count <= 0 {
		return
	}
	jobs, taken := make([]draft.Job, count), setOf(jobNames(*d))
	for k := range jobs {
		jobs[k] = draft.Job{Name: unusedName(taken, "J", len(d.Jobs)+k+1), Times: make([]string, len(d.Machines))}
	}
	d.Jobs = slices.Insert(d.Jobs, at, jobs...)
}

func insertMachines(d *draft.Draft, at, count int) {
	if count = min(count, engine.MaxMachines-len(d.Machines)); count <= 0 {
		return
	}
	machines, taken := make([]draft.Machine, count), setOf(machineNames(*d))
	for k := range machines {
		machines[k].Name = unusedName(taken, "M", len(d.Machines)+k+1)
	}
	d.Machines = slices.Insert(d.Machines, at, machines...)
	for j := range d.Jobs {
		d.Jobs[j].Times = slices.Insert(d.Jobs[j].Times, at, make([]string, count)...)
	}
}

func duplicateJobs(d *draft.Draft, r run) {
	copies, taken := slices.Clone(d.Jobs[r.from:r.to]), setOf(jobNames(*d))
	for k := range copies {
		copies[k].Name = unusedName(taken, jobName(*d, r.from+k)+" ", 2)
		copies[k].Times = slices.Clone(copies[k].Times)
	}
	d.Jobs = slices.Insert(d.Jobs, r.to, copies...)
}

func duplicateMachines(d *draft.Draft, r run) {
	copies, taken := slices.Clone(d.Machines[r.from:r.to]), setOf(machineNames(*d))
	for k := range copies {
		name := machineName(*d, r.from+k)
		copies[k].Name = unusedName(taken, name+" ", 2)
		for _, c := range d.Changeovers {
			if strings.TrimSpace(c.Machine) == name {
				c.Machine = copies[k].Name
				d.Changeovers = append(d.Changeovers, c)
			}
		}
	}
	d.Machines = slices.Insert(d.Machines, r.to, copies...)
	for j := range d.Jobs {
		times := d.Jobs[j].Times
		d.Jobs[j].Times = slices.Insert(times, r.to, slices.Clone(times[r.from:r.to])...)
	}
}

func removeJobs(d *draft.Draft, r run) {
	before := changeoverNames(*d)
	d.Jobs = slices.Delete(d.Jobs, r.from, r.to)
	jobs, after := setOf(jobNames(*d)), changeoverNames(*d)
	gone := func(name string) bool { return before[strings.TrimSpace(name)] && !after[strings.TrimSpace(name)] }
	d.Frozen = slices.DeleteFunc(d.Frozen, func(name string) bool { return !jobs[name] })
	d.Changeovers = slices.DeleteFunc(d.Changeovers, func(c draft.Changeover) bool { return gone(c.From) || gone(c.To) })
}

func removeMachines(d *draft.Draft, r run) {
	removed := setOf(machineNames(*d)[r.from:r.to])
	d.Machines = slices.Delete(d.Machines, r.from, r.to)
	for j := range d.Jobs {
		d.Jobs[j].Times = slices.Delete(d.Jobs[j].Times, r.from, r.to)
	}
	kept := setOf(machineNames(*d))
	d.Changeovers = slices.DeleteFunc(d.Changeovers, func(c draft.Changeover) bool {
		return removed[strings.TrimSpace(c.Machine)] && !kept[strings.TrimSpace(c.Machine)]
	})
}

func moveMachines(d *draft.Draft, r run, step int) {
	move(d.Machines, r, step)
	for _, job := range d.Jobs {
		move(job.Times, r, step)
	}
}

// move takes a run one place towards the start (step -1) or the end (step 1).
func move[T any](s []T, r run, step int) {
	from, to := r.to, r.from // of the neighbour that makes way
	if step < 0 {
		from, to = r.from-1, r.to-1
	}
	neighbour := s[from]
	copy(s[r.from+step:], s[r.from:r.to])
	s[to] = neighbour
}
