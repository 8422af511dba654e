package sheet

import (
	"slices"

	"flowshop/internal/storage/cells"
)

// has reports whether the body begins with so many rows of a width.
func (h head) has(rows, width int) bool {
	return rows <= len(h.body) && every(h.body[:rows], func(l numberLine) bool { return len(l.cells) == width })
}

// refs returns every step-th cell of the first rows, from a column on.
func (h head) refs(rows, from, step int) [][]cells.Ref {
	all := make([][]cells.Ref, rows)
	for r, line := range h.body[:rows] {
		for k := from; k < len(line.cells); k += step {
			all[r] = append(all[r], line.ref(k))
		}
	}
	return all
}

// pairs is the layout of OR-Library and VRF: a row of "machine time" for each job.
func pairs(h head) (instance, int, error) {
	for _, size := range [][2]int{{h.a, h.b}, {h.b, h.a}} {
		jobs, machines := size[0], size[1]
		if !h.has(jobs, 2*machines) {
			continue
		}
		for _, line := range h.body[:jobs] {
			var route []cells.Cell
			for k := 0; k < len(line.cells); k += 2 {
				route = append(route, line.cells[k])
			}
			if numbered(route) || machines == 1 && len(route[0].Text) == 1 && route[0].Text < "2" {
				continue
			}
			if numbers := integers(route); numbers == nil || slices.Max(numbers) > machines {
				return instance{}, 0, nil
			}
			return instance{}, 0, jobShop(line)
		}
		return instance{rows: h.refs(jobs, 1, 2), jobsIn: JobsInRows, fields: map[Role][]cells.Ref{}}, jobs, nil
	}
	return instance{}, 0, nil
}

// plainRows has a row for each job or each machine, perhaps after its number.
// The first number of the head is taken for the jobs, as most files have it.
func plainRows(h head) (instance, int, error) {
	ways := []Orientation{JobsInRows, JobsInColumns}
	if h.isTaillard() {
		slices.Reverse(ways)
	}
	for skip := range 2 {
		for _, jobsIn := range ways {
			rows, width := h.a, h.b
			if jobsIn == JobsInColumns {
				rows, width = width, rows
			}
			if !h.has(rows, width+skip) || h.goesOn(rows) {
				continue
			}
			var firsts []cells.Cell
			for _, line := range h.body[:rows] {
				firsts = append(firsts, line.cells[0])
			}
			if skip == 0 || numbered(firsts) {
				taillard := h.isTaillard() && jobsIn == JobsInColumns
				open := !taillard && (!h.named || h.a == h.b)
				return instance{rows: h.refs(rows, skip, 1), jobsIn: jobsIn, taillard: taillard, open: open}, rows, nil
			}
		}
	}
	return instance{}, 0, nil
}

// jobBlocks has three lines for each job: its number, its due date, its times.
func jobBlocks(h head) (instance, int, error) {
	in := instance{jobsIn: JobsInRows, fields: map[Role][]cells.Ref{}}
	var numbers []cells.Cell
	for block := range slices.Chunk(h.body[:min(len(h.body), 3*h.a)], 3) {
		if len(block) < 3 || len(block[0].cells) != 1 || len(block[1].cells) != 1 || len(block[2].cells) != h.b {
			return instance{}, 0, nil
		}
		numbers, in.fields[Due] = append(numbers, block[0].cells[0]), append(in.fields[Due], block[1].ref(0))
		in.rows = append(in.rows, head{body: block[2:]}.refs(1, 0, 1)[0])
	}
	if len(numbers) < h.a || h.a > 1 && !numbered(numbers) {
		return instance{}, 0, nil
	}
	return in, 3 * h.a, nil
}

// wrapped has all times in one line, or rows that are broken over several.
func wrapped(h head) (instance, int, error) {
	var all []cells.Ref
	ends := map[int]bool{}
	used := 0
	for ; used < len(h.body) && len(all) < h.a*h.b; used++ {
		all = append(all, head{body: h.body[used:]}.refs(1, 0, 1)[0]...)
		ends[len(all)] = true
	}
	if len(all) != h.a*h.b || used < len(h.body) && h.body[used].prose == "" {
		return instance{}, 0, nil
	}
	breaksEvery := func(width int) bool {
		for end := width; end < len(all); end += width {
			if !ends[end] && used > 1 {
				return false
			}
		}
		return true
	}
	switch inRows, inColumns := breaksEvery(h.b), breaksEvery(h.a); {
	case inColumns && (h.isTaillard() || !inRows):
		rows, taillard := slices.Collect(slices.Chunk(all, h.a)), h.isTaillard()
		return instance{rows: rows, jobsIn: JobsInColumns, taillard: taillard, open: !taillard}, used, nil
	case inRows:
		return instance{rows: slices.Collect(slices.Chunk(all, h.b)), jobsIn: JobsInRows, open: true}, used, nil
	}
	return instance{}, 0, nil
}
