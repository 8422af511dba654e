package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/io/draft"
)

// areCounts reports whether cells could count the machines of each stage of a benchmark.
func areCounts(all []cells.Cell, jobs int) bool {
	const most = 20
	numbers := integers(all)
	return numbers != nil && slices.Min(numbers) >= 1 && slices.Max(numbers) <= min(most, jobs)
}

// extraRow has a row between the size and the times: the number of machines at
// each stage, or the due date of each job.
func extraRow(h head) (instance, int, error) {
	if len(h.body) < 2 || h.isTaillard() {
		return instance{}, 0, nil
	}
	extra, rest := h.body[0], h
	rest.body = h.body[1:]
	in, used, _ := plainRows(rest) // it has no errors
	refs := head{body: h.body}.refs(1, 0, 1)[0]
	switch {
	case used == 0 || rest.goesOn(used):
		return instance{}, 0, nil
	case len(refs) == h.b && areCounts(extra.cells, h.a):
		in.counts = refs
		// Of the sets with as many jobs as stages, those with the size on one line have a row for each stage.
		if h.a == h.b && len(h.lines) == 1 {
			in.jobsIn = JobsInColumns
		}
	case len(refs) == h.a && in.jobsIn == JobsInRows && (h.a != h.b || dwarfsRows(extra, rest)):
		in.fields = map[Role][]cells.Ref{Due: refs}
	default:
		return instance{}, 0, nil
	}
	in.open = h.a == h.b && in.fields == nil
	return in, used + 1, nil
}

// dwarfsRows reports whether the numbers of a line add up to far more than those of the next.
func dwarfsRows(line numberLine, below head) bool {
	sum := func(l numberLine) (total float64) {
		for _, c := range l.cells {
			total += size(c)
		}
		return total
	}
	return sum(line) > 3*sum(below.body[0])
}

// alternativeRows is the layout of flexible job shops. Each job has its number of
// operations and then, for each, the number of machines and "machine time" pairs.
func alternativeRows(h head) (instance, int, error) {
	if len(h.body) < h.a || h.b > engine.MaxMachines {
		return instance{}, 0, nil
	}
	var routes [][]alternative
	for _, line := range h.body[:h.a] {
		route := readAlternatives(line, h.b)
		if route == nil {
			return instance{}, 0, nil
		}
		routes = append(routes, route)
	}
	stageOf := map[int]int{}
	for j, route := range routes {
		for _, a := range route {
			if stage, seen := stageOf[a.machine]; seen && stage != a.stage {
				return instance{}, 0, jobShop(h.body[j])
			}
			stageOf[a.machine] = a.stage
		}
	}
	return stagedInstance(h, routes, stageOf), h.a, nil
}

type alternative struct {
	stage, machine int
	time           cells.Ref
}

// readAlternatives returns nil unless the line is exactly such a list, of more than one operation.
func readAlternatives(line numberLine, machines int) (route []alternative) {
	numbers := integers(line.cells)
	if numbers == nil || numbers[0] < 2 {
		return nil
	}
	at := 1
	for stage := range min(numbers[0], len(numbers)) {
		if at >= len(numbers) || numbers[at] < 1 || numbers[at] > machines || at+2*numbers[at] >= len(numbers) {
			return nil
		}
		for k := at + 1; k < at+2*numbers[at]; k += 2 {
			if numbers[k] < 0 || numbers[k] > machines {
				return nil
			}
			route = append(route, alternative{stage, numbers[k], line.ref(k + 1)})
		}
		at += 2*numbers[at] + 1
	}
	if at != len(numbers) || len(numbers) == machines || len(numbers) == 2*machines && len(route) == numbers[0] {
		return nil
	}
	return route
}

func stagedInstance(h head, routes [][]alternative, stageOf map[int]int) instance {
	var order []int
	for machine := range stageOf {
		order = append(order, machine)
	}
	slices.SortFunc(order, func(a, b int) int { return (stageOf[a]-stageOf[b])*(h.b+1) + a - b })
	in := instance{jobsIn: JobsInRows, fields: map[Role][]cells.Ref{}}
	var stages []string
	for _, machine := range order {
		stages = append(stages, fmt.Sprint("S", stageOf[machine]+1))
	}
	for i, stage := range withoutLoners(stages) {
		in.machines = append(in.machines, draft.Machine{Name: fmt.Sprint("M", order[i]), Stage: stage})
	}
	for j, route := range routes {
		row := slices.Repeat([]cells.Ref{{Row: h.body[j].row, Column: noColumn}}, len(order))
		for _, a := range route {
			row[slices.Index(order, a.machine)] = a.time
		}
		in.rows = append(in.rows, row)
	}
	return in
}

// noColumn is in the place of a time that a machine does not have.
const noColumn = -1

// padded has the last stage and the last job, counted from 0, for its size. Each
// row is a stage: its times, zeros up to a fixed width, and its number of machines.
func padded(h head) (instance, int, error) {
	stages, jobs := h.a+1, h.b+1
	if len(h.lines) != 2 || len(h.body) < stages || len(h.body[0].cells) < jobs+2 {
		return instance{}, 0, nil
	}
	width := len(h.body[0].cells)
	isZero := func(c cells.Cell) bool { return c.Text == "0" }
	in := instance{jobsIn: JobsInColumns, fields: map[Role][]cells.Ref{}}
	for k, line := range h.body {
		switch {
		case len(line.cells) != width, k >= stages && !every(line.cells, isZero):
			return instance{}, 0, nil
		case k >= stages:
		case !every(line.cells[jobs:width-1], isZero) || !areCounts(line.cells[width-1:], jobs):
			return instance{}, 0, nil
		default:
			in.rows = append(in.rows, head{body: h.body[k:]}.refs(1, 0, 1)[0][:jobs])
			in.counts = append(in.counts, line.ref(width-1))
		}
	}
	return in, len(h.body), nil
}

// lineOf returns the machines of an instance whose times have so many columns.
func (r *reader) lineOf(in instance, columns int) []draft.Machine {
	machines := slices.Clone(in.machines)
	if machines == nil {
		machines = make([]draft.Machine, columns)
	}
	if in.machines == nil && len(in.counts) != columns {
		return machines
	}
	r.Taken.Stages = cmp.Or(r.options.Stages, StatedStages)
	for i, at := range in.counts {
		count, _ := strconv.Atoi(r.grid.At(at.Row, at.Column).Text) // areCounts has read it
		machines[i] = draft.Machine{Name: fmt.Sprint("S", i+1), Count: countText(count)}
	}
	if r.Taken.Stages == NoStages {
		for i := range machines {
			machines[i].Stage, machines[i].Count = "", ""
		}
	}
	if len(in.counts) > 0 && r.options.Stages == "" {
		r.guess("stages", string(NoStages), "the numbers in %s are read as the machines at each stage",
			cells.Area{From: in.counts[0], To: in.counts[columns-1]})
	}
	return machines
}
