package comparetab

import (
	"slices"

	"flowshop/internal/text/display"
	"flowshop/io/report"
)

// candidates returns the listed order and then the plans from best to worst,
// and then those that were kept for other data, under names that differ.
func candidates(r *report.Report) []report.Plan {
	plans := r.WithBaseline()
	isListed := func(p report.Plan) bool {
		return p.Method == r.Listed.Method && slices.Equal(p.Schedule.Sequence, r.Listed.Schedule.Sequence)
	}
	slices.SortStableFunc(plans, func(a, b report.Plan) int {
		switch {
		case isListed(a) == isListed(b):
			return a.Schedule.Compare(b.Schedule)
		case isListed(a):
			return -1
		default:
			return 1
		}
	})
	plans = append(plans, r.Others...)
	taken := map[string]bool{noPlan: true}
	for k, p := range plans {
		plans[k].Name = display.Unused(p.Title(), func(name string) bool { return taken[name] })
		taken[plans[k].Name] = true
	}
	return plans
}

// choose returns, for each picker, an index in all or -1. It follows the names
// that the planner picked while they leave something to compare.
func choose(all []report.Plan, picked []string, selected report.Plan) []int {
	var choice []int
	for _, name := range picked {
		choice = append(choice, slices.IndexFunc(all, func(p report.Plan) bool { return p.Name == name }))
	}
	if len(choice) > 0 && slices.Max(choice[1:]) >= 0 {
		choice[0] = max(choice[0], 0)
		return choice
	}
	choice = suggest(all, selected)
	return append(choice, slices.Repeat([]int{-1}, mostPlans-len(choice))...)
}

// suggest takes the listed order, the selected plan and the best of the others.
// If plans were kept for other data, the question is what the change does: it
// takes the latest of those, the earliest as the baseline, and the selected plan.
func suggest(all []report.Plan, selected report.Plan) []int {
	const byDefault = 3
	chosen := max(0, slices.IndexFunc(all, func(p report.Plan) bool { return p.Index == selected.Index }))
	var choice []int
	for k, p := range all {
		if p.Schedule.Instance != selected.Schedule.Instance {
			choice = append(choice, k)
		}
	}
	if len(choice) > 0 {
		return append(choice[max(0, len(choice)-(mostPlans-1)):], chosen)
	}
	choice = slices.Compact([]int{0, chosen})
	for k := range all {
		if len(choice) < byDefault && !slices.Contains(choice, k) {
			choice = append(choice, k)
		}
	}
	slices.Sort(choice)
	return choice
}
