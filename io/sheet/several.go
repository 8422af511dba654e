package sheet

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

// One column of times may stand for several machines: its cells hold a time for
// each ("15; 10"), or a column beside it says which kind of machine does the job.

var betweenNumbers = regexp.MustCompile(` ?[;/|+&] ?|,? `)

// numbersIn returns the numbers of a cell that holds several, and nil for any other.
func numbersIn(c cells.Cell) (all []cells.Cell) {
	if c.Kind != cells.Broken || !value.IsSeveral(c.Text) {
		return nil
	}
	for _, text := range betweenNumbers.Split(strings.Trim(c.Text, "[](){}"), -1) {
		all = append(all, cells.NewCell(text))
	}
	return all
}

// settleSeveral decides how to read such cells. If a column has nothing else,
// they are the times of its machines; a few among single times may be anything.
func (s *speller) settleSeveral() {
	var found []cells.Ref
	regular := true
	for _, c := range s.t.with(Time) {
		before := len(found)
		for _, line := range s.t.body {
			if cell := s.t.at(line, c); numbersIn(cell) != nil {
				found = append(found, s.t.ref(line, c))
				regular = regular && !strings.ContainsAny(cell.Text, "+&")
			}
		}
		n := len(found) - before
		regular = regular && (n == 0 || n > 1 && n == c.filled)
	}
	if len(found) == 0 {
		return
	}
	s.Taken.Several = s.options.Several
	first := quote(s.grid.At(found[0].Row, found[0].Column).Text)
	choices := texts([]SeveralRule{Alternatives, InSeries, FirstOnly, Slowest})
	switch {
	case s.options.Several != "":
	case regular:
		s.Taken.Several = Alternatives
		s.guess("several", strings.Join(choices[1:], or),
			"a cell such as %s in %s is read as the times of parallel machines, of which a job uses one", first, found[0])
	default:
		s.ask(found[0], "several", strings.Join(choices, or),
			"%s holds several numbers: are they for parallel machines, for machines in turn, or does one count? "+
				"The cells are %s", first, list(found))
	}
}

// markKinds finds the columns that say which machine does a job: "Cut type" with
// Laser or Punch, where another sheet lists the machines "Cut laser" and "Cut punch".
func (r *reader) markKinds(t *table) {
	for _, c := range t.columns {
		if c.role != "" || !c.holdsText() || len(r.others) == 0 {
			continue
		}
		for _, times := range t.columns {
			if times.isNumeric() && words.Mentions(c.header, times.header) && len(r.listedKinds(t, times, c)) > 1 {
				t.assume(c, Kind, "%s says which kind of machine does the job", Text)
			}
		}
	}
}

// kindsOf returns the values of a column of kinds in the lines that have one time.
func (t *table) kindsOf(times, kind *column) (kinds []string) {
	const most = 20
	for _, line := range t.body {
		name := t.shown(line, kind)
		if name != "" && isAmount(t.at(line, times)) && findName(kinds, name) < 0 && len(kinds) < most {
			kinds = append(kinds, name)
		}
	}
	return kinds
}

func (r *reader) listedKinds(t *table, times, kind *column) []string {
	return slices.DeleteFunc(t.kindsOf(times, kind), func(name string) bool {
		return !slices.ContainsFunc(r.others, func(s *otherSheet) bool { return s.mentions(times.header + " " + name) })
	})
}

// split says which machines a column of times stands for.
type split struct {
	names []string // one, unless it is split
	kinds []string // the value of the column of kinds that goes with each
}

func (s *speller) splitOf(c *column) split {
	var sp split
	if kind := c.helpers[Kind]; kind != nil {
		sp.kinds = s.listedKinds(s.t, c, kind)
		if len(sp.kinds) < 2 {
			sp.kinds = s.t.kindsOf(c, kind)
		}
	}
	for _, kind := range sp.kinds {
		sp.names = append(sp.names, c.header+" "+kind)
	}
	if s.Taken.Several == Alternatives || s.Taken.Several == InSeries {
		for _, line := range s.t.body {
			for len(sp.names) < len(numbersIn(s.t.at(line, c))) {
				sp.names = append(sp.names, fmt.Sprint(c.header, " ", len(sp.names)+1))
			}
		}
	}
	if len(sp.names) < 2 {
		return split{names: []string{c.header}}
	}
	return sp
}

// part returns the cell that gives a line's time on machine k of a split. One
// time holds for every machine, unless the kind of one is named or they stand in series.
func (s *speller) part(line int, c *column, sp split, k int) cells.Cell {
	cell := s.t.at(line, c)
	several := numbersIn(cell)
	switch {
	case several == nil:
	case s.Taken.Several == FirstOnly:
		cell = several[0]
	case s.Taken.Several == Slowest && c.measure.Kind == words.Rate:
		cell = slices.MinFunc(several, bySize)
	case s.Taken.Several == Slowest:
		cell = slices.MaxFunc(several, bySize)
	case k < len(several):
		return several[k]
	default:
		return cells.Cell{}
	}
	only := -1
	if sp.kinds != nil {
		only = findName(sp.kinds, s.t.shown(line, c.helpers[Kind]))
	}
	if only < 0 && s.Taken.Several == InSeries {
		only = 0
	}
	if only >= 0 && only != k {
		return cells.Cell{}
	}
	return cell
}

func bySize(a, b cells.Cell) int { return cmp.Compare(size(a), size(b)) }
