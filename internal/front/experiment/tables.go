package experiment

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/text/display"
)

// Table is one view of a summary, the same in the window, on the command line and in the workbook.
type Table = xlsx.Table

// Cell is text or a number.
type Cell = xlsx.Value

func text(s string) Cell { return Cell{Text: s} }

func number(v float64, decimals int) Cell { return Cell{IsNumber: true, Number: v, Decimals: decimals} }

func count(n int) Cell { return number(float64(n), 0) }

func milliseconds(seconds float64) Cell { return number(1000*seconds, 3) }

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
	instances := display.Count(s.Instances, "instance")
	if s.Instances == 1 {
		instances = fmt.Sprintf("%s (%s)", s.Runs[0].Instance, s.Runs[0].Size())
	}
	caption := fmt.Sprintf("%s, %s, %s; %s.", instances, display.Count(len(s.Standings), "method"), runs, s.Setting())
	if len(s.References) > 0 {
		return fmt.Sprintf("%s Gaps are in percent above the %s.", caption, strings.Join(s.References, " or the "))
	}
	return caption
}

// The headings that charts refer to.
const gapHeading, timeHeading = "Mean gap %", "Mean time ms"

// Ranking has a row for each method, best first. It leaves out the columns that would say nothing.
func (s *Summary) Ranking() Table {
	ranked := s.Ranked()
	t := Table{Title: "Ranking", Rows: make([][]Cell, len(ranked))}
	column := func(heading string, wanted bool, cell func(Standing) Cell) {
		if wanted {
			t.Header = append(t.Header, heading)
			for k, st := range ranked {
				t.Rows[k] = append(t.Rows[k], cell(st))
			}
		}
	}
	published := map[string]*Comparison{}
	for _, st := range ranked {
		if c := s.counterpart(st); c != nil {
			published[st.Label] = c
		}
	}
	column("Method", true, func(st Standing) Cell { return text(st.Label) })
	column(s.goalHeading(), s.Instances == 1, func(st Standing) Cell { return amount(st.scores[0].Objective) })
	column("Instances", slices.ContainsFunc(ranked, func(st Standing) bool { return len(st.scores) < s.Instances }),
		func(st Standing) Cell { return count(len(st.scores)) })
	column(gapHeading, true, func(st Standing) Cell { return number(st.Gap, 2) })
	column("± 95%", s.Instances > 1, func(st Standing) Cell { return number(st.Margin, 2) })
	column("Wins", s.Instances > 1, func(st Standing) Cell { return count(st.Wins) })
	column(timeHeading, true, func(st Standing) Cell { return milliseconds(st.Seconds) })
	column("Cut short", slices.ContainsFunc(ranked, func(st Standing) bool { return st.CutShort > 0 }),
		func(st Standing) Cell { return count(st.CutShort) })
	pair := func(st Standing) Pair {
		if c := published[st.Label]; c != nil {
			return c.Overall
		}
		return Pair{math.NaN(), math.NaN()}
	}
	column("Published %", len(published) > 0, func(st Standing) Cell { return number(pair(st).Published, 2) })
	differs := func(st Standing) bool { return math.Abs(pair(st).Ours-st.Gap) > 1e-6 }
	column("Ours on its reference", slices.ContainsFunc(ranked, differs),
		func(st Standing) Cell { return number(pair(st).Ours, 2) })
	column("Paper, and its reference", len(published) > 0, func(st Standing) Cell {
		if c := published[st.Label]; c != nil {
			return text(c.Paper.Name + "; " + c.Paper.reference)
		}
		return text("")
	})
	return t
}

func (s *Summary) goalHeading() string {
	headings := map[engine.Objective]string{
		engine.Flowtime: "Flow time", engine.Tardiness: "Tardiness",
		engine.LateJobs: "Late jobs", engine.LeastChangeover: "Changeover",
	}
	return cmp.Or(headings[s.Goal], "Makespan")
}

// BySize has the mean gaps: a column for each method, best first, a row for each size, and a last one for all.
func (s *Summary) BySize() Table {
	t := s.gaps("By size", "Size", bySize)
	all := []Cell{text("All")}
	for _, st := range s.Ranked() {
		all = append(all, number(st.Gap, 2))
	}
	t.Rows = append(t.Rows, all)
	return t
}

func (s *Summary) gaps(title, heading string, of func(Record) class) Table {
	t := Table{Title: title, Header: []string{heading}}
	for _, st := range s.Ranked() {
		t.Header = append(t.Header, st.Label)
	}
	for _, c := range s.classes(of) {
		row := []Cell{text(c.String())}
		for _, st := range s.Ranked() {
			row = append(row, number(mean(st.within(c, of), score.percent), 2))
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// RunTable has a row for each of Runs, in their order.
func (s *Summary) RunTable() Table {
	t := Table{Title: "Runs", Header: []string{
		"Instance", "Jobs", "Machines", "Method", "Seed", s.goalHeading(),
		"Best known", "Gap %", "Time ms", "Reference", "Remark",
	}}
	for _, r := range s.Runs {
		t.Rows = append(t.Rows, []Cell{
			text(r.Instance), count(r.Jobs), count(r.Machines), text(r.Label()), number(float64(r.Seed), 0), amount(r.Objective),
			amount(orNaN(r.BestKnown)), number(orNaN(r.Gap), 2), milliseconds(r.Seconds), text(r.Reference), text(r.remark()),
		})
	}
	return t
}

func (r Record) remark() string {
	var remarks []string
	if r.Optimal {
		remarks = append(remarks, "proven optimal")
	} else if r.CutShort {
		remarks = append(remarks, "cut short")
	}
	if r.Gain > 0 {
		remarks = append(remarks, fmt.Sprintf("gained %s on its start", display.Percent(r.Gain, 2)))
	}
	return strings.Join(remarks, "; ")
}
