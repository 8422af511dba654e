package draft

import (
	"cmp"
	"fmt"
	"slices"

	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
)

// Differences says in a few words each what sets d apart from base, such as
// "second Press" or "Saturday". Names and notes, which move no job, do not count.
func (d Draft) Differences(base Draft) []string {
	all := slices.Concat(
		stageDifferences(d, base), hourDifferences(d.Shifts, base.Shifts), ruleDifferences(d, base),
		orderDifferences(d, base), stateDifferences(d, base))
	return slices.Compact(all)
}

// stage is the machines of one stage.
type stage struct {
	name     string
	machines []Physical
}

func (d Draft) stages() (stages []stage) {
	for _, m := range d.Line() {
		if last := len(stages) - 1; last >= 0 && m.Stage != "" && m.Stage == stages[last].name {
			stages[last].machines = append(stages[last].machines, m)
		} else {
			stages = append(stages, stage{cmp.Or(m.Stage, m.Name), []Physical{m}})
		}
	}
	return stages
}

// counterpart finds the stage of the same name, or with the same first machine.
func (s stage) counterpart(among []stage) (stage, bool) {
	k := slices.IndexFunc(among, func(o stage) bool {
		return o.name == s.name || o.machines[0].Name == s.machines[0].Name
	})
	if k < 0 {
		return stage{}, false
	}
	return among[k], true
}

func stageDifferences(d, base Draft) (words []string) {
	ours, theirs := d.stages(), base.stages()
	for _, s := range ours {
		other, ok := s.counterpart(theirs)
		if !ok {
			words = append(words, fmt.Sprintf("with %s", s.name))
			continue
		}
		switch count, before := len(s.machines), len(other.machines); {
		case count == 2 && before == 1:
			words = append(words, fmt.Sprintf("second %s", s.name))
		case count == 1 && before == 2:
			words = append(words, fmt.Sprintf("no second %s", s.name))
		case count != before:
			words = append(words, fmt.Sprintf("%d × %s", count, s.name))
		}
		for k := range min(len(s.machines), len(other.machines)) {
			words = append(words, machineDifferences(s.machines[k], other.machines[k], d, base)...)
		}
	}
	for _, s := range theirs {
		if _, ok := s.counterpart(ours); !ok {
			words = append(words, fmt.Sprintf("without %s", s.name))
		}
	}
	return words
}

var otherSetting = map[Field]string{
	Ready: "other ready time on %s", Unattended: "%s attended otherwise", Wait: "other wait after %s",
	Transfer: "other batches from %s", Setup: "other set-up on %s", Per: "other times on %s",
}

func machineDifferences(m, other Physical, d, base Draft) (words []string) {
	name := m.Name
	if m.Member < 0 && other.Member < 0 {
		name = columnName(d.Machines[m.Column], m.Column)
	}
	if m.Shifts != other.Shifts {
		format := map[int]string{-1: "shorter hours on %s", 0: "other hours on %s", 1: "longer hours on %s"}
		ours, theirs := weekOf(cmp.Or(m.Shifts, d.Shifts)), weekOf(cmp.Or(other.Shifts, base.Shifts))
		words = append(words, fmt.Sprintf(format[cmp.Compare(ours.total(), theirs.total())], name))
	}
	for _, f := range memberFields {
		switch ours, theirs := *m.Text(f), *other.Text(f); {
		case f == OwnShifts || value.Same(ours, theirs, d.Unit):
		case f == Unattended && theirs == "":
			words = append(words, fmt.Sprintf("%s unattended", name))
		case f == Unattended && ours == "":
			words = append(words, fmt.Sprintf("%s attended", name))
		default:
			words = append(words, fmt.Sprintf(otherSetting[f], name))
		}
	}
	return words
}

// phrases collects those whose condition holds.
type phrases []string

func (p *phrases) add(holds bool, format string, args ...any) {
	if holds {
		*p = append(*p, fmt.Sprintf(format, args...))
	}
}

func ruleDifferences(d, base Draft) (words phrases) {
	words.add(!value.Same(d.Start, base.Start, d.Unit) && d.Start != "", "start %s", momentWords(d.Start))
	words.add(d.Start != base.Start && d.Start == "", "no calendar")
	words.add(!slices.Equal(d.Holidays, base.Holidays), "other holidays")
	words.add(d.Unit != base.Unit, "times in %s", display.UnitName(d.Unit))
	shop := cmp.Or(d.Shop, engine.Permutation)
	otherShop := shop != cmp.Or(base.Shop, engine.Permutation)
	words.add(otherShop && shop == engine.Permutation, "with buffers")
	words.add(otherShop && shop == engine.Blocking, "no buffers")
	words.add(otherShop && shop == engine.NoWait, "no waiting")
	words.add(cmp.Or(d.Zero, engine.Queue) != cmp.Or(base.Zero, engine.Queue), "other rule for zero times")
	words.add(d.Overtaking && !base.Overtaking, "overtaking")
	words.add(!d.Overtaking && base.Overtaking, "no overtaking")
	ahead := string(engine.Ahead)
	words.add(cmp.Or(d.ChangeoverStart, ahead) != cmp.Or(base.ChangeoverStart, ahead), "other start of changeovers")
	sameRule := func(a, b Changeover) bool {
		return a.Machine == b.Machine && a.From == b.From && a.To == b.To && value.Same(a.Time, b.Time, d.Unit)
	}
	if !slices.EqualFunc(d.Changeovers, base.Changeovers, sameRule) {
		order := cmp.Compare(d.changeoverTotal(), base.changeoverTotal())
		alike := len(d.Changeovers) == len(base.Changeovers) && order != 0
		words.add(alike && order < 0, "shorter changeovers")
		words.add(alike && order > 0, "longer changeovers")
		words.add(!alike, "other changeovers")
	}
	otherGoal := cmp.Or(d.Objective, engine.Makespan) != cmp.Or(base.Objective, engine.Makespan)
	words.add(otherGoal || !slices.Equal(d.Then, base.Then), "other goal")
	sameArticle := func(a, b Article) bool {
		same := func(x, y string) bool { return value.Same(x, y, d.Unit) }
		return a.Name == b.Name && a.Family == b.Family &&
			slices.EqualFunc(a.Times, b.Times, same) && slices.EqualFunc(a.Setups, b.Setups, same)
	}
	sameColumns := len(d.Machines) == len(base.Machines)
	words.add(sameColumns && !slices.EqualFunc(d.Articles, base.Articles, sameArticle), "other articles")
	return words
}

func (d Draft) changeoverTotal() (total float64) {
	for _, c := range d.Changeovers {
		length, _ := ParseTime(c.Time, d.Unit)
		total += length
	}
	return total
}

func momentWords(text string) string {
	if at, _, err := ParseDate(text); err == nil {
		return display.Moment(at)
	}
	return text
}

// downtimeBeside names the machine "Press 1" as other does, if that has just one "Press".
func (d Draft) downtimeBeside(other Draft) []Downtime {
	all, theirs := slices.Clone(d.Downtime), other.stages()
	for _, s := range d.stages() {
		single, ok := s.counterpart(theirs)
		for k := range all {
			if ok && len(single.machines) == 1 && all[k].Machine == s.machines[0].Name && len(s.machines) > 1 {
				all[k].Machine = single.machines[0].Name
			}
		}
	}
	return all
}

func stateDifferences(d, base Draft) (words phrases) {
	ours, theirs := d.downtimeBeside(base), base.downtimeBeside(d)
	for _, down := range ours {
		words.add(!slices.Contains(theirs, down), "%s down", cmp.Or(down.Machine, "line"))
	}
	for _, down := range theirs {
		moved := slices.ContainsFunc(ours, func(o Downtime) bool { return o.Machine == down.Machine })
		words.add(!moved, "%s not down", cmp.Or(down.Machine, "line"))
	}
	words.add(d.Now != base.Now && d.Now != "", "as of %s", momentWords(d.Now))
	words.add(d.Now != base.Now && d.Now == "", "before replanning")
	sameRecord := func(a, b Progress) bool { return a.Job == b.Job && a.End == b.End && a.Left == b.Left }
	words.add(d.Now == base.Now && !slices.EqualFunc(d.Progress, base.Progress, sameRecord), "other progress")
	words.add(!slices.Equal(d.Frozen, base.Frozen), "other frozen jobs")
	return words
}
