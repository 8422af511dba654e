package replan

import (
	"fmt"
	"slices"

	"flowshop/io/report"
)

// Account says in sentences how a plan of r differs from the one that the floor
// has. That is the plan for other data which is marked to hand out or, after
// replanning from now, the last one kept. It is empty if there is none.
func Account(r *report.Report, p report.Plan) []string {
	k := slices.IndexFunc(r.Others, func(q report.Plan) bool { return q.HandOut })
	_, replanned := r.Instance.Now()
	if k < 0 && replanned {
		k = len(r.Others) - 1
	}
	if k < 0 {
		return nil
	}
	before := r.Others[k]
	opening := fmt.Sprintf("Against the earlier plan %s:", before.Name)
	return append([]string{opening}, Compare(before.Schedule, p.Schedule).Sentences()...)
}
