package comparetab

import (
	"slices"

	"flowshop/internal/text/display"
	"flowshop/io/report"
)

// candidates returns the listed order and then the plans from best to worst,
// under names that differ.
func candidates(r *report.Report) []report.Plan {
	plans := r.WithBaseline()
	isListed := func(p report.Plan) bool {
		return p.Method == r.Listed.Method && slices.Equal(p.Schedule.Sequence, r.Listed.Schedule.Sequence)
	}
	slices.SortStableFunc(plans, func(a, b report.Plan) int {
		switch {
		case isListed(a) == isListed(b) && a.Schedule.Better(b.Schedule), isListed(a) && !isListed(b):
			return -1
		case isListed(b) && !isListed(a), b.Schedule.Better(a.Schedule):
			return 1
		default:
			return 0
		}
	})
	taken := map[string]bool{noPlan: true}
	for k, p := range plans {
		plans[k].Name = display.Unused(p.Name, func(name string) bool { return taken[name] })
		taken[plans[k].Name] = true
	}
	return plans
}

// choose returns, for each picker, an index in all or -1. It follows the names
// that the planner picked while they leave something to compare. Otherwise it
// takes the listed order, the selected plan and the best of the others.
func choose(all []report.Plan, picked []string, selected report.Plan) []int {
	var choice []int
	for _, name := range picked {
		choice = append(choice, slices.IndexFunc(all, func(p report.Plan) bool { return p.Name == name }))
	}
	if len(choice) > 0 && slices.Max(choice[1:]) >= 0 {
		choice[0] = max(choice[0], 0)
		return choice
	}
	const byDefault = 3
	choice = []int{0}
	if k := slices.IndexFunc(all, func(p report.Plan) bool { return p.Index == selected.Index }); k > 0 {
		choice = append(choice, k)
	}
	for k := range all {
		if len(choice) < byDefault && !slices.Contains(choice, k) {
			choice = append(choice, k)
		}
	}
	slices.Sort(choice)
	return append(choice, slices.Repeat([]int{-1}, mostPlans-len(choice))...)
}
