package reshape

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"flowshop/io/draft"
)

// StageName returns the name of a column's stage, which is its own if it has no other.
func StageName(d draft.Draft, column int) string {
	return cmp.Or(strings.TrimSpace(d.Machines[column].Stage), ColumnName(d, column))
}

// together reports whether two neighbouring columns exist and are of one stage.
func together(d draft.Draft, left, right int) bool {
	if left < 0 || right >= len(d.Machines) {
		return false
	}
	named := strings.TrimSpace(d.Machines[left].Stage+d.Machines[right].Stage) != ""
	return named && StageName(d, left) == StageName(d, right)
}

// StageOf returns the columns of the stage that a column is in.
func StageOf(d draft.Draft, column int) Run { return WholeStages(d, One(column)) }

// WholeStages widens a run to the edges of its stages.
func WholeStages(d draft.Draft, r Run) Run {
	for together(d, r.From-1, r.From) {
		r.From--
	}
	for together(d, r.To-1, r.To) {
		r.To++
	}
	return r
}

// Count returns how many machines a column stands for.
func Count(d draft.Draft, column int) int {
	return len(draft.Draft{Machines: d.Machines[column : column+1]}.Line())
}

// memberName names the machine with index n of a count.
func memberName(column string, n int) string { return fmt.Sprint(column, " ", n+1) }

// Member returns the own settings of one machine of a count, to change. It adds them if need be.
func Member(d *draft.Draft, name string) *draft.Machine {
	k := slices.IndexFunc(d.Members, func(m draft.Machine) bool { return strings.TrimSpace(m.Name) == name })
	if k < 0 {
		k, d.Members = len(d.Members), append(d.Members, draft.Machine{Name: name})
	}
	return &d.Members[k]
}

// AddIdentical adds a machine like those of a column, and returns its column.
// That is the same one, unless the stage's columns are numbered already, or a
// higher count would bring a name that is taken.
func AddIdentical(d *draft.Draft, column int) int {
	name, count, taken := ColumnName(*d, column), Count(*d, column), Set(LineNames(*d))
	numbered := count == 1 && strings.HasPrefix(name, StageName(*d, column)+" ")
	if numbered || taken[memberName(name, count)] || count == 1 && taken[memberName(name, 0)] {
		return AddWithOwnTimes(d, column)
	}
	raiseCount(d, column)
	return column
}

// raiseCount leaves with the first machine what it is busy with, has done or is down for.
func raiseCount(d *draft.Draft, column int) {
	count, m := Count(*d, column), &d.Machines[column]
	m.Count = strconv.Itoa(count + 1)
	if count > 1 {
		return
	}
	name := ColumnName(*d, column)
	follow(map[string]string{name: memberName(name, 0)}, statePlaces(d)...)
	if m.Ready != "" {
		Member(d, memberName(name, 0)).Ready, m.Ready = m.Ready, ""
	}
}

// AddWithOwnTimes adds a column to the stage of another, with a copy of its
// times to start from, and returns its index. The first keeps its name, so that
// the next file of orders still has a column for it.
func AddWithOwnTimes(d *draft.Draft, column int) int {
	stage, name, at := StageName(*d, column), ColumnName(*d, column), StageOf(*d, column).To
	d.Machines[column].Stage = stage
	added := d.Machines[column]
	added.Name, added.Count, added.Ready = FreeName(Set(LineNames(*d)), stage+" ", 2), "", ""
	if name != stage {
		copyRules(d, map[string]string{name: added.Name})
	}
	insertCopies(d, One(column), at, []draft.Machine{added})
	return at
}

// RemoveMachine removes the machine with index n of a column's count, or the
// column if it stands for no other.
func RemoveMachine(d *draft.Draft, column, n int) {
	count, name := Count(*d, column), ColumnName(*d, column)
	if count == 1 {
		RemoveColumns(d, One(column))
		return
	}
	forget(d, func(gone string) bool { return gone == memberName(name, n) })
	renamed := map[string]string{}
	for later := n + 1; later < count; later++ {
		renamed[memberName(name, later)] = memberName(name, later-1)
	}
	follow(renamed, places(d)...)
	if count > 2 {
		d.Machines[column].Count = strconv.Itoa(count - 1)
		return
	}
	// The last of a count is the column itself again, with the settings that it had.
	line := d.Line()
	last := line[slices.IndexFunc(line, func(m draft.Physical) bool { return m.Column == column })].Machine
	last.Name, last.Stage, last.Count = name, d.Machines[column].Stage, ""
	d.Machines[column] = last
	first := memberName(name, 0)
	d.Members = slices.DeleteFunc(d.Members, func(m draft.Machine) bool { return strings.TrimSpace(m.Name) == first })
	narrow(d, name, first, name)
	dissolveIfAlone(d, column)
}

// SetCount adds or removes identical machines at the end. Text that is no count is kept, to be mended.
func SetCount(d *draft.Draft, column int, text string) {
	wanted := Count(draft.Draft{Machines: []draft.Machine{{Count: text}}}, 0)
	unread := func(text string, count int) bool { return count == 1 && text != "" && text != "1" }
	if unread(text, wanted) || unread(d.Machines[column].Count, Count(*d, column)) {
		d.Machines[column].Count = text
		return
	}
	for Count(*d, column) < wanted {
		raiseCount(d, column)
	}
	for n := Count(*d, column); n > wanted; n-- {
		RemoveMachine(d, column, n-1)
	}
}

// JoinPrevious makes a column's stage part of the stage before it.
func JoinPrevious(d *draft.Draft, column int) {
	own := StageOf(*d, column)
	old, name := StageName(*d, column), StageName(*d, own.From-1)
	for i := StageOf(*d, own.From-1).From; i < own.To; i++ {
		d.Machines[i].Stage = name
	}
	spread(d, old, own)
}

// spread turns what named a stage that is gone into the same for each of its columns.
func spread(d *draft.Draft, stage string, columns Run) {
	names := ColumnNames(*d)[columns.From:columns.To]
	stays := slices.Contains(LineNames(*d), stage)
	for _, name := range names {
		if name == stage {
			continue
		}
		copyRules(d, map[string]string{stage: name})
		for _, down := range d.Downtime {
			if strings.TrimSpace(down.Machine) == stage && !stays {
				down.Machine = name
				d.Downtime = append(d.Downtime, down)
			}
		}
	}
	if !stays {
		forget(d, func(name string) bool { return name == stage })
	}
	dropRepeats(d)
}

// Separate makes each column of a stage a step of its own, in series.
func Separate(d *draft.Draft, column int) {
	name, columns := StageName(*d, column), StageOf(*d, column)
	for i := columns.From; i < columns.To; i++ {
		d.Machines[i].Stage = ""
	}
	spread(d, name, columns)
}

// dissolveIfAlone drops the name of a stage that has one machine left.
func dissolveIfAlone(d *draft.Draft, column int) {
	if d.Machines[column].Stage == "" || StageOf(*d, column).Count() > 1 {
		return
	}
	switch stage, name := StageName(*d, column), ColumnName(*d, column); {
	case stage == name:
		d.Machines[column].Stage = ""
	case Count(*d, column) == 1:
		d.Machines[column].Stage = ""
		narrow(d, stage, name, name)
	}
}

// narrow gives one name to what was said of a group and of the one machine that
// is left of it. Where both have a changeover, the machine's holds.
func narrow(d *draft.Draft, group, machine, name string) {
	for k, c := range d.Changeovers {
		own := slices.IndexFunc(d.Changeovers, func(other draft.Changeover) bool {
			return other.Machine == machine && other.From == c.From && other.To == c.To
		})
		if c.Machine == group && own >= 0 {
			d.Changeovers[k].Time = d.Changeovers[own].Time
		}
	}
	follow(map[string]string{group: name, machine: name}, places(d)...)
	dropRepeats(d)
}

// dropRepeats keeps the first of the changeovers that differ only in their time.
func dropRepeats(d *draft.Draft) {
	seen := map[draft.Changeover]bool{}
	d.Changeovers = slices.DeleteFunc(d.Changeovers, func(c draft.Changeover) bool {
		c.Time = ""
		repeated := seen[c]
		seen[c] = true
		return repeated
	})
}
