package editor

import (
	"cmp"
	"fmt"
	"strings"

	"flowshop/io/draft"
)

// jobName is the name under which a job is planned, typed or not.
func jobName(d draft.Draft, j int) string {
	if name := strings.TrimSpace(d.Jobs[j].Name); name != "" {
		return name
	}
	return fmt.Sprint("J", j+1)
}

func machineName(d draft.Draft, i int) string {
	return cmp.Or(strings.TrimSpace(d.Machines[i].Name), fmt.Sprint("M", i+1))
}

func jobNames(d draft.Draft) []string {
	return listOf(len(d.Jobs), func(j int) string { return jobName(d, j) })
}

func machineNames(d draft.Draft) []string {
	return listOf(len(d.Machines), func(i int) string { return machineName(d, i) })
}

// families has an element for each job, empty if it has no family.
func families(d draft.Draft) []string {
	return listOf(len(d.Jobs), func(j int) string { return strings.TrimSpace(d.Jobs[j].Family) })
}

// changeoverNames are those that a changeover can lead from or to.
func changeoverNames(d draft.Draft) map[string]bool {
	return setOf(append(jobNames(d), families(d)...))
}

func listOf(n int, name func(int) string) []string {
	names := make([]string, n)
	for k := range names {
		names[k] = name(k)
	}
	return names
}

func setOf(names []string) map[string]bool {
	set := make(map[string]bool, len(names))
	for _, name := range names {
		set[name] = name != ""
	}
	return set
}

// followRenames makes the frozen jobs and the changeovers of d follow names
// that were typed over since before.
func followRenames(before draft.Draft, d *draft.Draft) {
	if len(d.Frozen)+len(d.Changeovers) == 0 {
		return
	}
	jobs := renames(jobNames(before), jobNames(*d))
	groups := renames(families(before), families(*d))
	machines := renames(machineNames(before), machineNames(*d))
	for k, name := range d.Frozen {
		d.Frozen[k] = cmp.Or(jobs[name], name)
	}
	for k := range d.Changeovers {
		c := &d.Changeovers[k]
		c.Machine = cmp.Or(machines[strings.TrimSpace(c.Machine)], c.Machine)
		for _, name := range []*string{&c.From, &c.To} {
			*name = cmp.Or(jobs[strings.TrimSpace(*name)], groups[strings.TrimSpace(*name)], *name)
		}
	}
}

// renames maps each name that is gone to the new one in its place. A name that
// was in use already is no renaming: rules would pass to another job unseen.
func renames(before, after []string) map[string]string {
	was, is, renamed := setOf(before), setOf(after), map[string]string{}
	for k := range min(len(before), len(after)) {
		if before[k] != "" && !is[before[k]] && !was[after[k]] {
			renamed[before[k]] = after[k]
		}
	}
	return renamed
}
