package draft

import (
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/value"
)

func orderDifferences(d, base Draft) (words phrases) {
	before := make(map[string]*Job, len(base.Jobs))
	for row := range base.Jobs {
		if !base.Jobs[row].Blank() {
			before[base.jobName(row)] = &base.Jobs[row]
		}
	}
	columns := make([]int, len(d.Machines)) // of base, or -1
	for k, m := range d.Machines {
		columns[k] = slices.IndexFunc(base.Machines, func(o Machine) bool { return o.Name == m.Name })
	}
	var added, changed []string
	for row := range d.Jobs {
		name, job := d.jobName(row), &d.Jobs[row]
		switch other := before[name]; {
		case job.Blank():
			continue
		case other == nil:
			added = append(added, name)
		case !sameWork(job, other, columns, d.Unit):
			changed = append(changed, name)
		}
		delete(before, name)
	}
	words.add(len(added) == 1, "with %s", strings.Join(added, ""))
	words.add(len(added) > 1, "%d more orders", len(added))
	for name := range before {
		words.add(len(before) == 1, "without %s", name)
	}
	words.add(len(before) > 1, "without %d orders", len(before))
	words.add(len(changed) == 1, "%s changed", strings.Join(changed, ""))
	words.add(len(changed) > 1, "%d orders changed", len(changed))
	return words
}

func sameWork(job, other *Job, columns []int, unit engine.Unit) bool {
	for _, f := range []Field{Quantity, Release, Due, Weight, Family, JobArticle} {
		if !value.Same(*job.Text(f), *other.Text(f), unit) {
			return false
		}
	}
	for k, theirs := range columns {
		same := func(a, b []string) bool { return value.Same(textAt(a, k), textAt(b, theirs), unit) }
		if theirs < 0 {
			continue
		}
		if !same(job.Times, other.Times) || !same(job.Setups, other.Setups) || !same(job.Waits, other.Waits) {
			return false
		}
	}
	return true
}
