package reshape

import (
	"cmp"
	"slices"
	"strings"

	"flowshop/io/draft"
)

// renames maps each name that is gone to the new one in its place. A name that
// was in use already is no renaming: rules would pass to another job unseen.
func renames(before, after []string) map[string]string {
	was, is, renamed := Set(before), Set(after), map[string]string{}
	for k := range min(len(before), len(after)) {
		if before[k] != "" && after[k] != "" && !is[before[k]] && !was[after[k]] {
			renamed[before[k]] = after[k]
		}
	}
	return renamed
}

// follow changes the names that have a new one, and reports whether there was any.
func follow(renamed map[string]string, names ...*string) (changed bool) {
	for _, name := range names {
		if next, ok := renamed[strings.TrimSpace(*name)]; ok {
			*name, changed = next, true
		}
	}
	return changed
}

// changeoverEnds returns the From and To of every changeover.
func changeoverEnds(d *draft.Draft) (names []*string) {
	for k := range d.Changeovers {
		names = append(names, &d.Changeovers[k].From, &d.Changeovers[k].To)
	}
	return names
}

// changeoverPlaces returns the machine or stage of every changeover.
func changeoverPlaces(d *draft.Draft) (names []*string) {
	for k := range d.Changeovers {
		names = append(names, &d.Changeovers[k].Machine)
	}
	return names
}

// statePlaces returns the machine or stage of all downtime and progress.
func statePlaces(d *draft.Draft) (names []*string) {
	for k := range d.Downtime {
		names = append(names, &d.Downtime[k].Machine)
	}
	for k := range d.Progress {
		names = append(names, &d.Progress[k].Machine)
	}
	return names
}

// places returns every cell that names a machine or a stage.
func places(d *draft.Draft) []*string {
	names := append(changeoverPlaces(d), statePlaces(d)...)
	for k := range d.Members {
		names = append(names, &d.Members[k].Name)
	}
	return names
}

// FollowJobs makes the frozen jobs, the progress and the changeovers of d follow
// the names of jobs that were typed over since before.
func FollowJobs(before draft.Draft, d *draft.Draft) {
	if len(d.Frozen)+len(d.Changeovers)+len(d.Progress) == 0 {
		return
	}
	renamed := renames(JobNames(before), JobNames(*d))
	for k := range d.Frozen {
		follow(renamed, &d.Frozen[k])
	}
	for k := range d.Progress {
		follow(renamed, &d.Progress[k].Job)
	}
	follow(renamed, changeoverEnds(d)...)
}

// FollowFamily makes the changeovers follow a family whose last jobs were given
// a new one since before, and returns both names if any changed. A family that
// has rules of its own, or that an article still has, is another family.
func FollowFamily(before draft.Draft, d *draft.Draft) (old, now string) {
	if len(d.Changeovers) == 0 {
		return "", ""
	}
	renamed, ends := renames(Families(before), Families(*d)), changeoverEnds(d)
	if len(renamed) != 1 {
		return "", ""
	}
	for from, to := range renamed {
		old, now = from, to
	}
	hasRules := slices.ContainsFunc(ends, func(name *string) bool { return strings.TrimSpace(*name) == now })
	ofArticle := slices.ContainsFunc(d.Articles, func(a draft.Article) bool { return a.Family == old || a.Family == now })
	if hasRules || ofArticle {
		return "", ""
	}
	changed := follow(renamed, ends...)
	if !changed {
		return "", ""
	}
	return old, now
}

// FollowMachines makes all that names a machine or a stage follow the names that
// were typed over since before, which has the same columns and counts.
func FollowMachines(before draft.Draft, d *draft.Draft) {
	all := func(d draft.Draft) (names []string) {
		for _, m := range d.Line() {
			names = append(names, ColumnName(d, m.Column), m.Name)
		}
		return names
	}
	renamed := renames(all(before), all(*d))
	follow(renamed, statePlaces(d)...)
	for k := range d.Members {
		follow(renamed, &d.Members[k].Name)
	}
	for _, m := range d.Line() {
		delete(renamed, m.Stage) // Where a stage has the name of its first machine, a changeover means the stage.
	}
	follow(renamed, changeoverPlaces(d)...)
}

// RenameStage gives the stage of a column another name. With none, it is named after that column.
func RenameStage(d *draft.Draft, column int, name string) {
	old, stage := StageName(*d, column), StageOf(*d, column)
	if stage.Count() > 1 {
		name = cmp.Or(name, ColumnName(*d, column))
	}
	for i := stage.From; i < stage.To; i++ {
		d.Machines[i].Stage = name
	}
	renamed := map[string]string{old: StageName(*d, column)}
	follow(renamed, changeoverPlaces(d)...)
	if !slices.Contains(LineNames(*d), old) {
		follow(renamed, statePlaces(d)...)
	}
}
