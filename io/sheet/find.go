package sheet

import (
	"slices"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

// span is a run of columns, ends included.
type span struct{ first, last int }

// block is a table, or what might be one.
type block struct {
	span
	rows    []int // headers first; no empty row
	headers int
	weight  int // typed numbers count more than formulas, which tend to be results
}

func (b block) area() cells.Area {
	top, bottom := b.rows[0], b.rows[len(b.rows)-1]
	return cells.Area{From: cells.Ref{Row: top, Column: b.first}, To: cells.Ref{Row: bottom, Column: b.last}}
}

// tally describes a row within a span.
type tally struct {
	filled, values, weight int
	varied                 bool // more than one text: not a title, merged or not
	first                  int  // the first filled column
}

func (t tally) isHeading() bool { return t.values == 0 && t.varied }

func count(g *cells.Grid, row int, s span) tally {
	var t tally
	for column := s.first; column <= min(s.last, len(g.Rows[row])-1); column++ {
		c := g.Rows[row][column]
		if c.Kind == cells.Empty {
			continue
		}
		t.filled++
		if t.filled == 1 {
			t.first = column
		}
		t.varied = t.varied || c.Text != g.Rows[row][t.first].Text
		if isValue(c) {
			t.values++
			t.weight++
			if !c.Formula {
				t.weight += 3
			}
		}
	}
	return t
}

// findTable returns the first block that is not much smaller than the largest,
// joined with what belongs to it beyond empty columns.
func findTable(g *cells.Grid) (block, bool) {
	bands := findBands(g)
	var all []block
	for _, band := range bands {
		all = append(all, findBlocks(g, band)...)
	}
	if len(all) == 0 {
		return block{}, false
	}
	for k, b := range all {
		if len(b.rows) == 1 || holdsResults(g, b) {
			all[k].weight /= 4
		}
	}
	most := slices.MaxFunc(all, func(a, b block) int { return a.weight - b.weight }).weight
	all = slices.DeleteFunc(all, func(b block) bool { return 2*b.weight < most })
	main := all[0]
	for _, b := range all {
		if b.area().To.Row < main.rows[0] {
			main = b
		}
	}
	wide, at := main.span, slices.Index(bands, main.span)
	for k := at - 1; k >= 0 && !hasLabels(g, main, wide.first) && belongs(g, main, bands[k], true); k-- {
		wide.first = bands[k].first
	}
	for k := at + 1; k < len(bands) && belongs(g, main, bands[k], false); k++ {
		wide.last = bands[k].last
	}
	if wide != main.span {
		for _, b := range findBlocks(g, wide) {
			if slices.Contains(b.rows, main.rows[len(main.rows)-1]) {
				main = b
			}
		}
	}
	return trimColumns(g, beforeNeighbour(g, main)), true
}

// holdsResults reports whether most headers of b are such as "Start" and "End".
func holdsResults(g *cells.Grid, b block) bool {
	results := 0
	for column := b.first; b.headers > 0 && column <= b.last; column++ {
		if words.Of(g.At(b.rows[b.headers-1], column).Text) == words.Aside {
			results++
		}
	}
	return 2*results > b.last-b.first
}

// beforeNeighbour cuts b where its first header stands again: another table touches it.
func beforeNeighbour(g *cells.Grid, b block) block {
	if b.headers == 0 {
		return b
	}
	top := b.rows[b.headers-1]
	corner := g.At(top, b.first)
	if words.Of(corner.Text) != words.Job {
		return b
	}
	for column := b.first + 2; column < b.last; column++ {
		if g.At(top, column).Text == corner.Text && g.At(top, column-1).Text != corner.Text {
			b.last = column - 1
		}
	}
	return b
}

// findBands splits the columns where no row with a number has anything.
func findBands(g *cells.Grid) []span {
	used, headed := make([]bool, g.Columns), make([]bool, g.Columns)
	for row, line := range g.Rows {
		t := count(g, row, span{0, g.Columns})
		for column, c := range line {
			used[column] = used[column] || c.Kind != cells.Empty && t.values > 0
			left := g.At(row, column-1)
			headed[column] = headed[column] || t.isHeading() && !isEmpty(c) && !isEmpty(left) && left.Text != c.Text
		}
	}
	var bands []span
	for column := range used {
		adjoins := len(bands) > 0 && bands[len(bands)-1].last == column-1
		switch {
		case adjoins && (used[column] || headed[column]):
			bands[len(bands)-1].last = column
		case used[column]:
			bands = append(bands, span{column, column})
		}
	}
	return bands
}

// hasLabels reports whether a column of b is mostly text.
func hasLabels(g *cells.Grid, b block, column int) bool {
	texts := 0
	for _, row := range b.rows[b.headers:] {
		if g.At(row, column).Kind == cells.Text {
			texts++
		}
	}
	return 2*texts > len(b.rows)-b.headers
}

// belongs reports whether a band beside b continues it. Another table has its
// own names, the same headers again, or other rows.
func belongs(g *cells.Grid, b block, band span, left bool) bool {
	heads := map[string]bool{}
	for column := b.first; column <= b.last; column++ {
		heads[g.At(b.rows[max(b.headers-1, 0)], column).Text] = b.headers > 0
	}
	top := b.rows[max(b.headers-1, 0)]
	for column := band.first; column <= band.last; column++ {
		if text := g.At(top, column).Text; text != "" && heads[text] {
			return false
		}
	}
	meaning := words.Of(g.At(top, band.first).Text)
	if isFieldMeaning(meaning) {
		return true
	}
	filled := 0
	for _, row := range b.rows[b.headers:] {
		if count(g, row, band).filled > 0 {
			filled++
		}
	}
	body := len(b.rows) - b.headers
	if left {
		return 4*filled >= 3*body && band.last-band.first < b.last-b.first+3
	}
	namesRows := meaning == words.Job || meaning == words.Label || meaning == words.Machine
	ownNames := band.last > band.first && (namesRows || hasLabels(g, b, band.first))
	headed := b.headers == 0 || g.At(top, band.first).Kind == cells.Text
	return !ownNames && headed && 2*filled >= body
}

// trimColumns drops the edges of a band that b does not reach.
func trimColumns(g *cells.Grid, b block) block {
	unused := func(column int) bool {
		return !slices.ContainsFunc(b.rows, func(row int) bool { return g.At(row, column).Kind != cells.Empty })
	}
	for b.first < b.last && unused(b.first) {
		b.first++
	}
	for b.first < b.last && unused(b.last) {
		b.last--
	}
	return b
}

// blockIn takes all that stands in an area as the table.
func blockIn(g *cells.Grid, area cells.Area) (block, bool) {
	b := block{span: span{area.From.Column, min(area.To.Column, g.Columns-1)}}
	for row := area.From.Row; row <= min(area.To.Row, len(g.Rows)-1); row++ {
		if t := count(g, row, b.span); t.filled > 0 {
			b.rows, b.weight = append(b.rows, row), b.weight+t.weight
		}
	}
	return trimColumns(g, b), b.weight > 0
}
