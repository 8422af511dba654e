package sheet

import (
	"cmp"
	"slices"
	"strconv"

	"flowshop/engine"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// layLine finds the stages and the one order of them that every job follows. It
// returns the machines by their numbers, and those numbers in the order of the line.
func (r *reader) layLine(routes [][]operation, names []string, stepped bool) (machines []draft.Machine, order []int) {
	if stepped {
		sortBySteps(routes)
	}
	stageOf, stages := groupBySteps(routes, names)
	var visits [][]int
	for _, route := range routes {
		var passed []int
		for _, o := range route {
			passed = append(passed, stageOf[o.machine])
		}
		visits = append(visits, slices.Compact(passed))
	}
	var stageNames []string
	for _, st := range stages {
		stageNames = append(stageNames, st.name)
	}
	machines = make([]draft.Machine, len(names))
	for _, k := range r.stageOrder(visits, stageNames, stepped) {
		for _, machine := range stages[k].machines {
			order = append(order, machine)
			machines[machine].Name = names[machine]
			if len(stages[k].machines) > 1 {
				machines[machine].Stage = stages[k].name
			}
		}
	}
	return machines, order
}

// stage is the machines that some job has for one step.
type stage struct {
	name     string
	machines []int
}

// groupBySteps puts the machines that stand for one step of a job in one stage.
func groupBySteps(routes [][]operation, names []string) (stageOf []int, stages []stage) {
	leader, steps := make([]int, len(names)), make([]string, len(names))
	for machine := range leader {
		leader[machine] = machine
	}
	for _, route := range routes {
		first := map[string]int{}
		for _, o := range route {
			steps[o.machine] = cmp.Or(steps[o.machine], o.step)
			if other, seen := first[o.step]; seen && o.step != "" {
				unite(leader, other, o.machine)
			}
			first[o.step] = o.machine
		}
	}
	uniteNamedSteps(leader, routes)
	stageOf = make([]int, len(names))
	for machine, first := range leader {
		if first == machine {
			stageOf[machine], stages = len(stages), append(stages, stage{name: names[machine]})
		}
		stageOf[machine] = stageOf[first]
		st := &stages[stageOf[machine]]
		st.machines = append(st.machines, machine)
		if first != machine {
			st.name = stageName(steps[first], names[first], names[machine])
		}
	}
	return stageOf, stages
}

// unite puts two machines in one stage, whose leader is its first machine.
func unite(leader []int, a, b int) {
	keep, drop := min(leader[a], leader[b]), max(leader[a], leader[b])
	for machine := 0; keep != drop && machine < len(leader); machine++ {
		if leader[machine] == drop {
			leader[machine] = keep
		}
	}
}

// uniteNamedSteps also unites the machines that different jobs use for a step
// with a name, such as Bake. A step's number may mean another thing in each job.
func uniteNamedSteps(leader []int, routes [][]operation) {
	first, stepOf := map[string]int{}, map[int]string{}
	for _, route := range routes {
		for _, o := range route {
			if step, seen := stepOf[o.machine]; seen && step != o.step || o.step == "" || value.IsWhole(o.step) {
				return
			}
			stepOf[o.machine] = o.step
		}
	}
	for machine := range leader {
		if other, seen := first[stepOf[machine]]; seen {
			unite(leader, other, machine)
		}
		first[stepOf[machine]] = machine
	}
}

func stageName(step, machine, other string) string {
	switch {
	case !value.IsWhole(step):
		return step
	case familyOf(machine) == familyOf(other) && words.Exact(familyOf(machine)) != words.Machine:
		return familyOf(machine)
	}
	return "Step " + step
}

// stageOrder finds the one order of the stages that every job follows.
func (r *reader) stageOrder(visits [][]int, names []string, stepped bool) []int {
	byNumber := numberOrder(names)
	order, settled := mergeRoutes(visits, len(names), byNumber)
	listed := func(order []int) string {
		var all []string
		for _, k := range order {
			all = append(all, names[k])
		}
		return list(all)
	}
	alphabetical := slices.IsSortedFunc(order, func(a, b int) int { return cmp.Compare(names[a], names[b]) })
	outOfTurn := byNumber != nil && !slices.Equal(order, byNumber)
	switch {
	case order == nil && (stepped || byNumber == nil):
		r.fail("the jobs do not visit the machines in one order: in a flow shop they must, so this may be a job shop; " +
			"if the rows are only shuffled, sort them by job and step")
	case order == nil:
		order = byNumber
		r.notice("the jobs list their machines in different orders; all are taken to follow %s, as in a flow shop",
			listed(order))
	case !stepped && outOfTurn && alphabetical:
		order = byNumber
		r.notice("the machines are put in the order of their numbers: %s", listed(order))
	case !settled || !stepped && (outOfTurn || byNumber == nil && alphabetical && len(order) > 2):
		r.notice("the machines are taken in the order of the rows: %s", listed(order))
	}
	return order
}

// sortBySteps puts each route in the order of its step numbers. Steps with no number keep their order.
func sortBySteps(routes [][]operation) {
	numbers := map[string]int{}
	for _, route := range routes {
		for _, o := range route {
			if _, known := numbers[o.step]; !known {
				numbers[o.step] = stepNumber(o.step)
			}
		}
		if every(route, func(o operation) bool { return numbers[o.step] >= 0 }) {
			slices.SortStableFunc(route, func(a, b operation) int { return cmp.Compare(numbers[a.step], numbers[b.step]) })
		}
	}
}

func stepNumber(step string) int {
	_, digits := words.Stem(step)
	n, err := strconv.Atoi(digits)
	if err != nil {
		return -1
	}
	return n
}

// numberOrder sorts names such as M2, M10, or returns nil if they are no series.
func numberOrder(names []string) []int {
	order, numbers := make([]int, len(names)), make([]int, len(names))
	for k, name := range names {
		order[k], numbers[k] = k, stepNumber(name)
		if numbers[k] < 0 || !continues(names[0], name) {
			return nil
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(numbers[a], numbers[b]) })
	return order
}

// mergeRoutes sorts the stages topologically, by preference where the routes
// leave a choice. It returns nil if they contradict each other.
func mergeRoutes(visits [][]int, stages int, preference []int) (order []int, settled bool) {
	var before [engine.MaxMachines][engine.MaxMachines]bool
	for _, route := range visits {
		for k := 1; k < len(route); k++ {
			before[route[k-1]][route[k]] = true
		}
	}
	left := slices.Clone(preference)
	for k := len(left); k < stages; k++ {
		left = append(left, k)
	}
	settled = true
	for len(left) > 0 {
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
	names := machineNames(r.Draft.Machines)
	if !slices.IsSorted(numberOrder(names)) && !hasAlternatives(r.Draft.Machines) {
		r.notice("jobs pass the machines in the order of the table, not of their numbers: %s", list(names))
	}
}
