package sheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// statedStages returns for each column of times the stage that the headers put
// it in, if they put a neighbour there too: "Bake/Old", or "Bake" above "Old".
func statedStages(times []*column) []string {
	stages := make([]string, len(times))
	for i, c := range times {
		if stage, machine, ok := strings.Cut(c.header, "/"); ok && strings.TrimSpace(machine) != "" {
			stages[i] = strings.TrimSpace(stage)
		} else if isStageName(c.group()) {
			stages[i], _ = words.CutMeasure(c.group())
			stages[i], _, _ = words.CutCount(stages[i])
		}
	}
	if !strings.Contains(times[0].header, "/") && every(stages, func(s string) bool { return s == stages[0] }) {
		clear(stages) // a name over all the machines is a title
	}
	return withoutLoners(stages)
}

// isStageName tells "Baking" and "Stage 2" from "Machines" and "Times (min)".
func isStageName(group string) bool {
	_, number := words.Stem(group)
	m := words.Of(group)
	return group != "" && (m == words.Unknown || m == words.Trade || number != "") && !words.Has(group, words.Time)
}

// withoutLoners clears the stages that no neighbour shares, and gives neighbours one spelling.
func withoutLoners(stages []string) []string {
	kept := make([]string, len(stages))
	for i := 1; i < len(stages); i++ {
		if stages[i] != "" && words.Fold(stages[i]) == words.Fold(stages[i-1]) {
			kept[i-1] = cmp.Or(kept[i-1], stages[i-1])
			kept[i] = kept[i-1]
		}
	}
	return kept
}

var numberedName = regexp.MustCompile(`^(.*\pL.*?)(?:[ _.#-]+(?:\d+|[A-Z]|\(\d+\))|(\pL{2})\d+)$`)

// familyOf returns the Oven of "Oven 2", "Oven B" or "Oven2", or else the whole name.
func familyOf(name string) string {
	if m := numberedName.FindStringSubmatch(name); m != nil {
		return m[1] + m[2]
	}
	return name
}

// numberedStages returns the stages that the names of neighbours suggest. There
// are none if all the machines are of one family: they are numbered in series.
func numberedStages(machines []draft.Machine) []string {
	stages := make([]string, len(machines))
	for i, m := range machines {
		family := familyOf(m.Name)
		meaning := words.Exact(family)
		if m.Stage == "" && (meaning == words.Unknown || meaning == words.Trade) {
			stages[i] = family
		}
	}
	if every(stages, func(s string) bool { return s == stages[0] }) {
		clear(stages)
	}
	return withoutLoners(stages)
}

// settleStages applies the rule for stages to the draft's machines, and says what came of it.
func (r *reader) settleStages(rule StageRule) {
	machines := r.Draft.Machines
	numbered := numberedStages(machines)
	mayGroup := slices.ContainsFunc(numbered, func(stage string) bool { return stage != "" })
	if mayGroup || slices.ContainsFunc(machines, func(m draft.Machine) bool { return m.Stage != "" }) {
		r.Taken.Stages = cmp.Or(r.options.Stages, rule)
	}
	for i := range machines {
		switch r.Taken.Stages {
		case NoStages:
			machines[i].Stage = ""
		case NumberedStages:
			machines[i].Stage = cmp.Or(machines[i].Stage, numbered[i])
		}
	}
	keepStagesApart(machines)
	if r.options.Stages != "" {
		return
	}
	var stated []string
	for _, m := range machines {
		stated = append(stated, m.Stage)
	}
	if names := runs(stated); len(names) > 0 {
		r.guess("stages", string(NoStages), "the machines of a stage are alternatives, and a job uses one of them: %s",
			list(names))
	}
	if mayGroup && r.Taken.Stages == StatedStages {
		r.guess("stages", string(NumberedStages), "a job passes each of the numbered machines of %s in turn",
			list(runs(numbered)))
	}
}

func runs(stages []string) (names []string) {
	for _, stage := range slices.Compact(slices.Clone(stages)) {
		if stage != "" {
			names = append(names, quote(stage))
		}
	}
	return names
}

// keepStagesApart numbers a stage whose name comes again further down the line.
func keepStagesApart(machines []draft.Machine) {
	var firsts []*string
	starts := make([]bool, len(machines))
	for i, m := range machines {
		starts[i] = m.Stage != "" && (i == 0 || m.Stage != machines[i-1].Stage)
		if starts[i] {
			firsts = append(firsts, &machines[i].Stage)
		}
	}
	numberRepeats(firsts, "")
	for i, m := range machines {
		if m.Stage != "" && !starts[i] {
			machines[i].Stage = machines[i-1].Stage
		}
	}
}

// hasAlternatives reports whether any stage has several machines. An empty time then says that one cannot do the job.
func hasAlternatives(machines []draft.Machine) bool {
	return slices.ContainsFunc(machines, func(m draft.Machine) bool { return m.Stage != "" || m.Count != "" })
}
