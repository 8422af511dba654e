package experiment

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"flowshop/internal/display"
	"flowshop/io/workbook"
)

// Table is one view of a summary, the same in the window, on the command line and in the workbook.
type Table = workbook.Table

// Cell is text or a number.
type Cell = workbook.Value

func text(s string) Cell { return Cell{Text: s} }

func number(v float64, decimals int) Cell { return Cell{IsNumber: true, Number: v, Decimals: decimals} }

func count(n int) Cell { return number(float64(n), 0) }

func amount(v float64) Cell {
	_, fraction, _ := strings.Cut(display.Number(v, 4), ".")
	return number(v, len(fraction))
}

func (c class) String() string {
	if c.jobs == 0 || c.machines == 0 {
		return strconv.Itoa(c.jobs + c.machines)
	}
	return fmt.Sprintf("%dx%d", c.jobs, c.machines)
}

// Caption says what was run and what the gaps are measured against.
func (s *Summary) Caption() string {
	runs := display.Count(len(s.Runs), "run")
	if len(s.Runs) < s.Total() && len(s.Planned) == 1 {
		runs = fmt.Sprintf("only %s of %s", display.Number(float64(len(s.Runs)), 0), display.Count(s.Total(), "run"))
	}
	caption := fmt.Sprintf("%s, %s, %s; %s.", display.Count(s.Instances, "instance"), display.Count(len(s.Standings), "method"), runs, s.Setting())
	if len(s.References) > 0 {
		caption += " Gaps are in percent above the " + strings.Join(s.References, " or the ") + "."
	}
	return caption
}

// Ranking has a row for each method, best first, with the published mean if there is one.
func (s *Summary) Ranking() Table {
	t := Table{Title: "Ranking", Header: []string{"Method", "Mean gap %", "± 95%", "Wins", "Mean time s", "Cut short"}}
	anyPublished := slices.ContainsFunc(s.Standings, func(st Standing) bool { return s.counterpart(st) != nil })
	if anyPublished {
		t.Header = append(t.Header, "Published %", "Paper; its reference")
	}
	for _, st := range s.ranked() {
		row := []Cell{text(st.Label), number(st.Gap, 2), number(st.Margin, 2), count(st.Wins), number(st.Seconds, 4), count(st.CutShort)}
		if c := s.counterpart(st); c != nil {
			row = append(row, number(c.Published, 2), text(c.Paper+"; "+c.Theirs))
		} else if anyPublished {
			row = append(row, number(math.NaN(), 2), text(""))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// BySize has the mean gaps: a column for each method, a row for each size, and a last one for all.
func (s *Summary) BySize() Table {
	t := s.gaps("By size", "Size", bySize)
	all := []Cell{text("All")}
	for _, st := range s.Standings {
		all = append(all, number(st.Gap, 2))
	}
	t.Rows = append(t.Rows, all)
	return t
}

func (s *Summary) gaps(title, heading string, of func(Record) class) Table {
	t := Table{Title: title, Header: []string{heading}}
	for _, st := range s.Standings {
		t.Header = append(t.Header, st.Label)
	}
	for _, c := range s.classes(of) {
		row := []Cell{text(c.String())}
		for _, st := range s.Standings {
			row = append(row, number(mean(st.within(c, of), score.percent), 2))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// Papers sets our means beside the published ones: over all sizes, and if asked for, size by size.
func (s *Summary) Papers(eachSize bool) Table {
	t := Table{Title: "Papers", Header: []string{"Method", "Instances", "Our gap %", "Published %", "Paper", "Our reference", "Paper's reference"}}
	var means, sizes []Comparison
	for _, st := range s.Standings {
		for _, rows := range s.Comparisons(st) {
			means = append(means, rows[len(rows)-1])
			if eachSize {
				sizes = append(sizes, rows[:len(rows)-1]...)
			}
		}
	}
	for _, c := range append(means, sizes...) {
		t.Rows = append(t.Rows, []Cell{
			text(c.Label), text(c.Size), number(c.Gap, 2), number(c.Published, 2), text(c.Paper), text(c.Ours), text(c.Theirs),
		})
	}
	return t
}

// RunTable has a row for each of Runs, in their order.
func (s *Summary) RunTable() Table {
	t := Table{Title: "Runs", Header: []string{
		"Instance", "Jobs", "Machines", "Method", "Seed", "Objective", "Best known", "Gap %", "Time s", "Reference", "Remark",
	}}
	for _, r := range s.Runs {
		remark := ""
		if r.Optimal {
			remark = "proven optimal"
		} else if r.CutShort {
			remark = "cut short"
		}
		t.Rows = append(t.Rows, []Cell{
			text(r.Instance), count(r.Jobs), count(r.Machines), text(r.Label()), number(float64(r.Seed), 0), amount(r.Objective),
			amount(orNaN(r.BestKnown)), number(orNaN(r.Gap), 2), number(r.Seconds, 4), text(r.Reference), text(remark),
		})
	}
	return t
}
