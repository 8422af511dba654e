package sheet

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
)

// benchmarkParser takes instances off the front of its lines.
type benchmarkParser struct{ lines []numberLine }

// head is the lines that give an instance's size, and the lines after them.
type head struct {
	lines []numberLine
	a, b  int // jobs and machines, by custom in that order
	body  []numberLine
	named bool // words above it say which number is which
}

var sizeCaption = regexp.MustCompile(`(?i)^\D{0,12}(jobs|machines)\D{1,14}(jobs|machines)\D*$`)

// heads returns the ways in which the first lines can be a head: "n m" with
// perhaps a seed and bounds, or n, m and perhaps a seed on a line each.
func heads(lines []numberLine) []head {
	var all []head
	var numbers []int
	caption := ""
	for k, line := range lines[:min(len(lines)-1, 3)] {
		more := integers(line.cells)
		if more == nil || len(more) > 6 || k > 0 && (len(more) > 1 || len(numbers) > k) {
			break
		}
		if k < 2 {
			caption += line.prose + " "
		}
		if numbers = append(numbers, more...); len(numbers) > 1 && numbers[0] > 0 && numbers[1] > 0 {
			h := head{lines: lines[:k+1], a: numbers[0], b: numbers[1], body: lines[k+1:]}
			if m := sizeCaption.FindStringSubmatch(caption); m != nil && !strings.EqualFold(m[1], m[2]) {
				if h.named = true; strings.EqualFold(m[2], "jobs") {
					h.a, h.b = h.b, h.a
				}
			}
			all = append(all, h)
		}
	}
	return all
}

// recognise tells a benchmark file from a table whose first job has small times.
func (p *benchmarkParser) recognise(g *cells.Grid) bool {
	if len(p.lines) < 2 {
		return false
	}
	if p.skipCount() {
		return true
	}
	all := heads(p.lines)
	if len(all) == 0 {
		return false
	}
	first, body := p.lines[0], all[len(all)-1].body
	prose := strings.ToLower(first.prose)
	announced := strings.Contains(prose, "jobs") && strings.Contains(prose, "machines")
	seeded := len(first.cells) > 2 && len(first.cells[2].Text) > 5
	switch {
	case strings.Contains(prose, "number of jobs") && strings.Contains(prose, "number of machines"):
		return true
	case len(first.cells) > 2 && len(first.cells) == len(body[0].cells) && !seeded:
		return false
	case isCorner(g.At(body[0].row-1, body[0].column)) && count(g, body[0].row-1, span{0, g.Columns}).filled == len(body[0].cells):
		return false // a table with a header of its own
	case len(first.cells) <= 2 && len(body[0].cells) > len(first.cells) && first.prose == "" && first.column == all[0].body[0].column && all[0].body[0].prose == "":
		return true
	}
	return p.parses(announced, seeded)
}

// parses tries the layouts. Where all lines are alike, they must fit exactly.
func (p *benchmarkParser) parses(announced, seeded bool) bool {
	first, trial := p.lines[0], *p
	_, err := trial.parse()
	if !slices.ContainsFunc(p.lines, func(l numberLine) bool { return len(l.cells) != len(first.cells) }) {
		return err == nil && len(trial.lines) == 0 && (first.prose == "" || announced) && (len(first.cells) <= 2 || seeded)
	}
	return err == nil || instanceName.MatchString(first.prose) && len(first.cells) == 2 || len(first.cells) >= 5 && seeded
}

// skipCount passes over the number of instances with which some files begin.
func (p *benchmarkParser) skipCount() bool {
	if len(p.lines[0].cells) != 1 || len(p.lines[1].cells) < 2 || len(p.lines) < 3 {
		return false
	}
	rest := benchmarkParser{p.lines[1:]}
	all, err := rest.parse()
	counted := err == nil && fmt.Sprint(len(all)) == p.lines[0].cells[0].Text
	if counted {
		p.lines = p.lines[1:]
	}
	return counted
}

// claimsTooMuch finds a size past the limits that would also pass for a job on two machines.
func (p *benchmarkParser) claimsTooMuch() error {
	if len(p.lines) == 0 || p.lines[0].prose != "" {
		return nil
	}
	if size := integers(p.lines[0].cells); len(size) == 2 && size[0] > engine.MaxJobs && (len(p.lines) == 1 || size[1] == 2) {
		return pastLimit(p.lines[0], size[0], size[1])
	}
	return nil
}

func pastLimit(line numberLine, jobs, machines int) error {
	return fmt.Errorf("row %d announces %d jobs and %d machines: %s", line.row+1, jobs, machines, cells.Limit)
}

func (p *benchmarkParser) parse() ([]instance, error) {
	var all []instance
	for len(p.lines) > 1 {
		candidates := heads(p.lines)
		if len(candidates) == 0 && len(all) > 0 {
			break
		}
		in, err := p.next(candidates)
		if err != nil {
			// Results or other figures may follow the times, but never a damaged instance.
			if first := p.lines[0]; len(all) > 0 && (len(first.cells) != len(all[0].head[0].cells) || first.prose != "" && all[0].head[0].prose == "") {
				break
			}
			return nil, err
		}
		all = append(all, in)
	}
	return all, nil
}

func (p *benchmarkParser) next(candidates []head) (instance, error) {
	if len(candidates) == 0 {
		return instance{}, fmt.Errorf("row %d should give the numbers of jobs and machines", p.lines[0].row+1)
	}
	for _, layout := range []func(head) (instance, int, error){pairs, plainRows, jobBlocks, wrapped} {
		for _, h := range candidates {
			if max(h.a, h.b) > engine.MaxJobs || min(h.a, h.b) > engine.MaxMachines {
				return instance{}, pastLimit(h.lines[0], h.a, h.b)
			}
			in, used, err := layout(h)
			if err != nil {
				return in, err
			}
			if used == 0 || h.goesOn(used) {
				continue
			}
			in.head, p.lines = h.lines, h.body[used:]
			if m := instanceName.FindAllStringSubmatch(h.lines[0].prose, -1); m != nil {
				in.name = m[len(m)-1][1]
			}
			err = p.readBlocks(&in)
			return in, err
		}
	}
	return instance{}, mismatch(candidates)
}

// goesOn reports whether more rows of times follow those that were announced.
func (h head) goesOn(used int) bool {
	if used == len(h.body) {
		return false
	}
	next, last := h.body[used], h.body[used-1]
	return next.prose == "" && next.row == last.row+1 && len(next.cells) == len(last.cells) && len(next.cells) != len(h.lines[0].cells)
}

func (h head) isTaillard() bool { return len(h.lines) == 1 && len(h.lines[0].cells) >= 3 }

// has reports whether the body begins with so many rows of a width.
func (h head) has(rows, width int) bool {
	return rows <= len(h.body) && !slices.ContainsFunc(h.body[:rows], func(l numberLine) bool { return len(l.cells) != width })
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
				return instance{rows: h.refs(rows, skip, 1), jobsIn: jobsIn, taillard: taillard, open: !taillard && (!h.named || h.a == h.b)}, rows, nil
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
		return instance{rows: slices.Collect(slices.Chunk(all, h.a)), jobsIn: JobsInColumns, taillard: h.isTaillard(), open: !h.isTaillard()}, used, nil
	case inRows:
		return instance{rows: slices.Collect(slices.Chunk(all, h.b)), jobsIn: JobsInRows, open: true}, used, nil
	}
	return instance{}, 0, nil
}

// mismatch explains how the rows differ from what the head announces.
func mismatch(candidates []head) error {
	h := candidates[0]
	body := candidates[len(candidates)-1].body
	if k := slices.IndexFunc(body[1:], func(l numberLine) bool { return l.prose != "" }); k >= 0 {
		body = body[:k+1]
	}
	announced := fmt.Sprintf("row %d announces %d jobs and %d machines", h.lines[0].row+1, h.a, h.b)
	width := len(slices.SortedFunc(slices.Values(body), func(a, b numberLine) int { return len(a.cells) - len(b.cells) })[len(body)/2].cells)
	var odd []string
	padded := false
	for _, line := range body {
		if len(line.cells) != width {
			odd = append(odd, fmt.Sprintf("row %d has %d", line.row+1, len(line.cells)))
		}
		padded = padded || len(line.cells) > 2 && !slices.ContainsFunc(line.cells, func(c cells.Cell) bool { return c.Text != "0" })
	}
	fits := func(n int) bool { return n == h.a || n == h.b || n == 2*h.b }
	switch {
	case len(odd) > 0:
		return fmt.Errorf("%s, and most rows have %d numbers, but %s", announced, width, list(odd))
	case padded && !fits(width):
		return fmt.Errorf("%s, but %d rows of %d numbers follow, padded with zeros; if the last column counts the machines of each stage, %s", announced, len(body), width, notPlain)
	case fits(width) && len(body) < h.a+h.b-min(width, h.a+h.b) || width == 2*h.b && len(body) < h.a:
		return fmt.Errorf("%s, but only %d rows of times follow: the file seems to be cut short", announced, len(body))
	case width == h.b && len(body) == h.a+1:
		return fmt.Errorf("%s, but %d rows follow; if the first counts the machines of each stage, %s", announced, len(body), notPlain)
	}
	return fmt.Errorf("%s, but %d rows of %d numbers follow", announced, len(body), width)
}
