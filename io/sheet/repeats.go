package sheet

import (
	"fmt"
	"slices"

	"flowshop/internal/text/display"
	"flowshop/internal/text/words"
)

// nameAll names the jobs and machines that have no name, and numbers those that repeat.
func (r *reader) nameAll() {
	d := &r.Draft
	var jobs, machines []*string
	for j := range d.Jobs {
		jobs = append(jobs, &d.Jobs[j].Name)
	}
	for i := range d.Machines {
		machines = append(machines, &d.Machines[i].Name)
	}
	r.noteAll("repeated job names are kept apart as %s", numberRepeats(jobs, "J"))
	r.noteAll("repeated machine names are kept apart as %s", numberRepeats(machines, "M"))
}

// numberRepeats gives an empty name the prefix and its number, and returns the other names that it changed.
func numberRepeats(names []*string, prefix string) (renamed []string) {
	taken := map[string]bool{}
	for _, name := range names {
		taken[*name] = true
	}
	seen, uses := map[string]bool{}, map[string]int{}
	for k, name := range names {
		given := *name != ""
		if !given {
			*name = fmt.Sprint(prefix, k+1)
		}
		if base := *name; seen[base] || !given && taken[base] {
			uses[base]++ // where to go on, so that thousands of one name take no longer than others
			numbered := func(n int) string { return base + display.Repeat(n) }
			*name = display.FreeName(uses[base]+1, numbered, func(n string) bool { return taken[n] || seen[n] })
			if given {
				renamed = append(renamed, quote(*name))
			}
		}
		seen[*name] = true
	}
	return renamed
}

// mergeFamilies gives one spelling to the families that differ only in case or spacing: that of the line, or the first.
func (r *reader) mergeFamilies() {
	var families []*string
	for k := range r.Draft.Articles {
		families = append(families, &r.Draft.Articles[k].Family)
	}
	for j := range r.Draft.Jobs {
		families = append(families, &r.Draft.Jobs[j].Family)
	}
	spelling := map[string]string{}
	if line := r.options.Standing; line != nil {
		for _, job := range line.Jobs {
			spelling[words.Fold(job.Family)] = job.Family
		}
		for _, c := range line.Changeovers {
			spelling[words.Fold(c.From)], spelling[words.Fold(c.To)] = c.From, c.To
		}
	}
	var merged []string
	for _, family := range families {
		key := words.Fold(*family)
		if spelling[key] == "" {
			spelling[key] = *family
		}
		if spelling[key] == *family {
			continue
		}
		if pair := quote(*family) + " = " + quote(spelling[key]); !slices.Contains(merged, pair) {
			merged = append(merged, pair)
		}
		*family = spelling[key]
	}
	r.noteAll("names that differ only in case or spacing are one family: %s", merged)
}
