package session

import (
	"cmp"
	"slices"

	"flowshop/io/draft"
	"flowshop/io/project"
)

// renames maps the old names of jobs and machines to their new ones. A plan
// that is out of date knows its jobs by name alone, so it needs them to be of
// use again.
type renames struct{ jobs, machines map[string]string }

// findRenames tells renames from replacements. A row that has a new name is
// still the same job if its times are as before, or if no other name changed.
// A block of other orders, pasted over the old ones, is neither.
func findRenames(before, after *draft.Draft) renames {
	if before == after {
		return renames{}
	}
	jobName := func(j draft.Job) string { return j.Name }
	sameTimes := func(a, b draft.Job) bool {
		return a.Quantity == b.Quantity && a.Article == b.Article && slices.Equal(a.Times, b.Times)
	}
	machineName := func(m draft.Physical) string { return m.Name }
	sameColumn := func(a, b draft.Physical) bool { return a.Column == b.Column }
	return renames{
		jobs:     renamed(before.Jobs, after.Jobs, jobName, sameTimes),
		machines: renamed(before.Line(), after.Line(), machineName, sameColumn),
	}
}

func renamed[T any](before, after []T, name func(T) string, alike func(a, b T) bool) map[string]string {
	if len(before) != len(after) {
		return nil
	}
	var changed []int
	left, arrived := map[string]bool{}, map[string]bool{}
	for k := range before {
		if old, now := name(before[k]), name(after[k]); old != now {
			changed = append(changed, k)
			left[old], arrived[now] = true, true
		}
	}
	for k := range before {
		if len(changed) > 0 && name(before[k]) == name(after[k]) {
			left[name(before[k])], arrived[name(before[k])] = true, true
		}
	}
	found := map[string]string{}
	for _, k := range changed {
		old, now := name(before[k]), name(after[k])
		moved := arrived[old] || left[now] // the rows were sorted, or a name stands twice
		if !moved && (len(changed) == 1 || alike(before[k], after[k])) {
			found[old] = now
		}
	}
	return found
}

// apply returns p with the new names.
func (r renames) apply(p project.Plan) project.Plan {
	if len(r.jobs)+len(r.machines) == 0 {
		return p
	}
	p.Order = r.jobNames(p.Order)
	if p.Lists != nil {
		lists := make(map[string][]string, len(p.Lists))
		for machine, jobs := range p.Lists {
			lists[cmp.Or(r.machines[machine], machine)] = r.jobNames(jobs)
		}
		p.Lists = lists
	}
	return p
}

func (r renames) jobNames(old []string) []string {
	names := slices.Clone(old)
	for k, name := range names {
		names[k] = cmp.Or(r.jobs[name], name)
	}
	return names
}
