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
		numbers = append(numbers, more...)
		if len(numbers) > 1 && numbers[0] > 0 && numbers[1] > 0 {
			h := head{lines: lines[:k+1], a: numbers[0], b: numbers[1], body: lines[k+1:]}
			if m := sizeCaption.FindStringSubmatch(caption); m != nil && !strings.EqualFold(m[1], m[2]) {
				h.named = true
				if strings.EqualFold(m[2], "jobs") {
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
	above, second := body[0].row-1, all[0].body[0]
	bare := first.prose == "" && second.prose == "" && first.column == second.column
	switch {
	case strings.Contains(prose, "number of jobs") && strings.Contains(prose, "number of machines"):
		return true
	case len(first.cells) > 2 && len(first.cells) == len(body[0].cells) && !seeded:
		return false
	case isCorner(g.At(above, body[0].column)) && count(g, above, span{0, g.Columns}).filled == len(body[0].cells):
		return false // a table with a header of its own
	case len(first.cells) <= 2 && len(body[0].cells) > len(first.cells) && bare:
		return true
	}
	return p.parses(announced, seeded)
}

// parses tries the layouts. Where all lines are alike, they must fit exactly.
func (p *benchmarkParser) parses(announced, seeded bool) bool {
	first, trial := p.lines[0], *p
	_, err := trial.parse()
	if !slices.ContainsFunc(p.lines, func(l numberLine) bool { return len(l.cells) != len(first.cells) }) {
		fits := err == nil && len(trial.lines) == 0
		return fits && (first.prose == "" || announced) && (len(first.cells) <= 2 || seeded)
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
	size := integers(p.lines[0].cells)
	if len(size) == 2 && size[0] > engine.MaxJobs && (len(p.lines) == 1 || size[1] == 2) {
		return pastLimit(p.lines[0], size[0], size[1])
	}
	return nil
}

func pastLimit(line numberLine, jobs, machines int) error {
	return fmt.Errorf("row %d announces %d jobs and %d machines: %s", line.row+1, jobs, machines, cells.Limit)
}

func (l numberLine) isUnlike(head numberLine) bool {
	return len(l.cells) != len(head.cells) || l.prose != "" && head.prose == ""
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
			if len(all) > 0 && p.lines[0].isUnlike(all[0].head[0]) {
				break
			}
			return nil, err
		}
		all = append(all, in)
	}
	return all, nil
}

// layouts are tried in turn. Each returns the number of lines that it has used, or 0 if it does not fit.
var layouts = []func(head) (instance, int, error){
	alternativeRows, pairs, plainRows, extraRow, jobBlocks, wrapped, padded,
}

func (p *benchmarkParser) next(candidates []head) (instance, error) {
	if len(candidates) == 0 {
		return instance{}, fmt.Errorf("row %d should give the numbers of jobs and machines", p.lines[0].row+1)
	}
	for _, layout := range layouts {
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
	adjoins := next.prose == "" && next.row == last.row+1
	return adjoins && len(next.cells) == len(last.cells) && len(next.cells) != len(h.lines[0].cells)
}

func (h head) isTaillard() bool { return len(h.lines) == 1 && len(h.lines[0].cells) >= 3 }

// mismatch explains how the rows differ from what the head announces.
func mismatch(candidates []head) error {
	h := candidates[0]
	body := candidates[len(candidates)-1].body
	if k := slices.IndexFunc(body[1:], func(l numberLine) bool { return l.prose != "" }); k >= 0 {
		body = body[:k+1]
	}
	row, rows := h.lines[0].row+1, len(body)
	byWidth := slices.SortedFunc(slices.Values(body), func(a, b numberLine) int { return len(a.cells) - len(b.cells) })
	width := len(byWidth[rows/2].cells)
	var odd []string
	for _, line := range body {
		if len(line.cells) != width {
			odd = append(odd, fmt.Sprintf("row %d has %d", line.row+1, len(line.cells)))
		}
	}
	const announced = "row %d announces %d jobs and %d machines, "
	fits := width == h.a || width == h.b || width == 2*h.b
	switch {
	case len(odd) > 0:
		return fmt.Errorf(announced+"and most rows have %d numbers, but %s", row, h.a, h.b, width, list(odd))
	case fits && rows < h.a+h.b-min(width, h.a+h.b) || width == 2*h.b && rows < h.a:
		return fmt.Errorf(announced+"but only %d rows of times follow: the file seems to be cut short", row, h.a, h.b, rows)
	}
	return fmt.Errorf(announced+"but %d rows of %d numbers follow", row, h.a, h.b, rows, width)
}
