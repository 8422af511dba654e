package sheet

import (
	"cmp"
	"slices"
	"strconv"

	"flowshop/engine"
	"flowshop/internal/text/words"
)

// machineOrder finds the one order of the machines that every job follows.
func (r *reader) machineOrder(t *table, routes [][]operation, names []string) []int {
	stepped := r.sortBySteps(t, routes)
	byNumber := numberOrder(names)
	order, settled := mergeRoutes(routes, len(names), byNumber)
	listed := func(order []int) string {
		var all []string
		for _, machine := range order {
			all = append(all, names[machine])
		}
		return list(all)
	}
	alphabetical := slices.IsSortedFunc(order, func(a, b int) int { return cmp.Compare(names[a], names[b]) })
	switch {
	case order == nil && (stepped || byNumber == nil):
		r.fail("the jobs do not visit the machines in one order: in a flow shop they must, so this may be a job shop; if the rows are only shuffled, sort them by job and step")
	case order == nil:
		order = byNumber
		r.notice("the jobs list their machines in different orders; all are taken to follow %s, as in a flow shop", listed(order))
	case !stepped && byNumber != nil && alphabetical && !slices.Equal(order, byNumber):
		order = byNumber
		r.notice("the machines are put in the order of their numbers: %s", listed(order))
	case !settled || !stepped && (byNumber != nil && !slices.Equal(order, byNumber) || byNumber == nil && alphabetical && len(order) > 2):
		r.notice("the machines are taken in the order of the rows: %s", listed(order))
	}
	return order
}

// sortBySteps puts each route in the order of its step numbers, if it has any.
func (r *reader) sortBySteps(t *table, routes [][]operation) bool {
	c := t.first(Step)
	if c == nil {
		return false
	}
	step := func(o operation) int {
		_, number := words.Stem(t.at(o.line, c).Text)
		n, _ := strconv.Atoi(number) // steps with no number keep their order
		return n
	}
	for _, route := range routes {
		slices.SortStableFunc(route, func(a, b operation) int { return cmp.Compare(step(a), step(b)) })
		for k := 1; k < len(route); k++ {
			if text := t.at(route[k].line, c).Text; text != "" && text == t.at(route[k-1].line, c).Text {
				r.fail("%s and %s give one step of a job two machines: %s", t.place(route[k-1].line), t.place(route[k].line), notPlain)
				return true
			}
		}
	}
	return true
}

// numberOrder sorts names such as M2, M10, or returns nil if they are no series.
func numberOrder(names []string) []int {
	order, numbers := make([]int, len(names)), make([]int, len(names))
	for k, name := range names {
		_, number := words.Stem(name)
		if number == "" || !continues(names[0], name) {
			return nil
		}
		order[k] = k
		numbers[k], _ = strconv.Atoi(number) // digits; too many sort last
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(numbers[a], numbers[b]) })
	return order
}

// mergeRoutes sorts the machines topologically, by preference where the routes
// leave a choice. It returns nil if they contradict each other.
func mergeRoutes(routes [][]operation, machines int, preference []int) (order []int, settled bool) {
	var before [engine.MaxMachines][engine.MaxMachines]bool
	for _, route := range routes {
		for k := 1; k < len(route); k++ {
			before[route[k-1].machine][route[k].machine] = true
		}
	}
	left := slices.Clone(preference)
	for k := len(left); k < machines; k++ {
		left = append(left, k)
	}
	for settled = true; len(left) > 0; {
		free := slices.DeleteFunc(slices.Clone(left), func(m int) bool {
			return slices.ContainsFunc(left, func(other int) bool { return before[other][m] })
		})
		if len(free) == 0 {
			return nil, false
		}
		order, settled = append(order, free[0]), settled && (len(free) == 1 || preference != nil)
		left = slices.DeleteFunc(left, func(m int) bool { return m == free[0] })
	}
	return order, settled
}

// noteMachineOrder tells of numbered machines that stand out of turn in a wide table.
func (r *reader) noteMachineOrder() {
	var names []string
	for _, m := range r.Draft.Machines {
		names = append(names, m.Name)
	}
	if !slices.IsSorted(numberOrder(names)) {
		r.notice("jobs pass the machines in the order of the table, not of their numbers: %s", list(names))
	}
}
