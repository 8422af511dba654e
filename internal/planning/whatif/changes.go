package whatif

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// overtime is what longer hours add to each working day.
const overtime = 2 * time.Hour

// variant is the data with one change.
type variant struct {
	change string
	draft  draft.Draft
}

// variants lists the changes worth trying on d, whose instance is in.
func variants(d draft.Draft, in *engine.Instance) (all []variant) {
	if free, ok := withOvertaking(d, in); ok {
		all = append(all, variant{"Let jobs overtake", free})
	}
	line := d.Line()
	for _, stage := range in.Stages() {
		machines := line[stage.First : stage.First+stage.Count]
		if more, ok := withAnotherMachine(d, machines); ok {
			all = append(all, variant{fmt.Sprintf("One more machine at %s", stage.Name), more})
		}
		if longer, ok := withOvertime(d, machines); ok {
			all = append(all, variant{fmt.Sprintf("%.0f h more a day on %s", overtime.Hours(), stage.Name), longer})
		}
	}
	if in.Rules()&(engine.RuleChangeover|engine.RuleSetup) != 0 {
		all = append(all, variant{"Changeovers and set-ups halved", withHalvedChangeovers(d)})
	}
	return all
}

// withOvertaking costs nothing, and comes with any second machine. It is tried by
// itself, so that no machine gets the credit for it.
func withOvertaking(d draft.Draft, in *engine.Instance) (draft.Draft, bool) {
	if in.Overtaking() || in.NumMachines() < 2 {
		return d, false
	}
	free := d.Clone()
	free.Overtaking = true
	_, err := free.Build()
	return free, err == nil
}

// withAnotherMachine raises the count of the first column of a stage for which that gives valid data.
func withAnotherMachine(d draft.Draft, stage []draft.Physical) (draft.Draft, bool) {
	for _, m := range stage {
		count := 0
		for _, other := range stage {
			if other.Column == m.Column {
				count++
			}
		}
		more := d.Clone()
		more.Machines[m.Column].Count = strconv.Itoa(count + 1)
		if count == 1 {
			rename(&more, m.Name, m.Name+" 1")
		}
		if _, err := more.Build(); err == nil {
			return more, true
		}
	}
	return d, false
}

// rename leaves the state of a machine with it, when it becomes the first of a count.
func rename(d *draft.Draft, old, name string) {
	for k, p := range d.Progress {
		if strings.EqualFold(strings.TrimSpace(p.Machine), old) {
			d.Progress[k].Machine = name
		}
	}
	for k, down := range d.Downtime {
		if strings.EqualFold(strings.TrimSpace(down.Machine), old) {
			d.Downtime[k].Machine = name
		}
	}
}

func withOvertime(d draft.Draft, stage []draft.Physical) (draft.Draft, bool) {
	longer, changed := d.Clone(), false
	extend := func(text *string) {
		hours := *text
		if strings.TrimSpace(hours) == "" {
			hours = d.Shifts
		}
		if more, ok := extended(hours); ok {
			*text, changed = more, true
		}
	}
	for k, m := range stage {
		if k == 0 || m.Column != stage[k-1].Column {
			extend(&longer.Machines[m.Column].Shifts)
		}
		if m.Member >= 0 && d.Members[m.Member].Shifts != "" {
			extend(&longer.Members[m.Member].Shifts)
		}
	}
	return longer, changed
}

// extended adds the overtime after each day's last shift, as far as a day has room for it.
func extended(hours string) (string, bool) {
	shifts, _ := value.Shifts(hours) // Build has read them
	changed := false
	for day := range time.Weekday(7) {
		first, last := time.Duration(-1), -1
		for k, s := range shifts {
			if s.Day != day {
				continue
			}
			if first < 0 || s.From < first {
				first = s.From
			}
			if last < 0 || s.To > shifts[last].To {
				last = k
			}
		}
		if last < 0 {
			continue
		}
		// A span that ends at the hour of its start cannot be written.
		end := min(shifts[last].To+overtime, first+24*time.Hour, shifts[last].From+24*time.Hour-time.Minute)
		if end > shifts[last].To {
			shifts[last].To, changed = end, true
		}
	}
	return value.FormatShifts(shifts), changed
}

func withHalvedChangeovers(d draft.Draft) draft.Draft {
	d = d.Clone()
	halve := func(text *string) {
		if t, err := draft.ParseTime(*text, d.Unit); err == nil && t > 0 {
			*text = value.FormatTime(t/2, d.Unit)
		}
	}
	var rows [][]string
	for k := range d.Changeovers {
		halve(&d.Changeovers[k].Time)
	}
	for _, machines := range [][]draft.Machine{d.Machines, d.Members} {
		for k := range machines {
			halve(&machines[k].Setup)
		}
	}
	for _, job := range d.Jobs {
		rows = append(rows, job.Setups)
	}
	for _, article := range d.Articles {
		rows = append(rows, article.Setups)
	}
	for _, row := range rows {
		for k := range row {
			halve(&row[k])
		}
	}
	return d
}
