package sheet

import (
	"slices"
	"strings"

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
	return cells.Area{From: cells.Ref{Row: b.rows[0], Column: b.first}, To: cells.Ref{Row: b.rows[len(b.rows)-1], Column: b.last}}
}

// tally describes a row within a span.
type tally struct {
	filled, values, weight int
	varied                 bool // more than one text: not a title, merged or not
	first                  int  // the first filled column
}

func (t tally) isHeading() bool { return t.values == 0 && t.varied }

func isValue(c cells.Cell) bool {
	return c.Kind == cells.Amount || c.Kind == cells.Dash || c.Kind == cells.Broken
}

func isEmpty(c cells.Cell) bool { return c.Kind == cells.Empty }

func count(g *cells.Grid, row int, s span) tally {
	var t tally
	for column := s.first; column <= min(s.last, len(g.Rows[row])-1); column++ {
		c := g.Rows[row][column]
		if c.Kind == cells.Empty {
			continue
		}
		if t.filled++; t.filled == 1 {
			t.first = column
		}
		t.varied = t.varied || c.Text != g.Rows[row][t.first].Text
		if isValue(c) {
			t.values++
			if t.weight++; !c.Formula {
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
			headed[column] = headed[column] || c.Kind != cells.Empty && t.isHeading() && g.At(row, column-1).Kind != cells.Empty && g.At(row, column-1).Text != c.Text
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

// findBlocks splits a band where a new header begins.
func findBlocks(g *cells.Grid, s span) []block {
	var blocks []block
	b, widest, apart := block{span: s}, 0, false
	var lone []int // rows of one text since the last header
	finish := func() {
		if b.weight > 0 {
			blocks = append(blocks, b)
		}
		b, widest = block{span: s}, 0
	}
	for row := range g.Rows {
		t := count(g, row, s)
		switch {
		case t.filled == 0:
			apart = apart || g.Comments[row] == ""
			continue
		case b.weight == 0 && isSizeRow(g, row):
			continue
		case b.weight > 0 && startsAnew(g, b, row, t, widest, apart):
			finish()
		case apart && isTitle(g, b, t):
			finish()
		}
		apart = t.values == 0 && !t.varied && b.weight > 0
		if t.values == 0 && b.weight == 0 {
			if !t.varied && !isLoneHeader(g, row, s, t) {
				lone = append(lone, row)
				continue
			}
			b.headers++
		} else if b.weight == 0 && b.headers > 0 {
			b.rows = append(b.rows, lone...) // a job with no times, or a caption
		}
		lone = nil
		b.rows, b.weight = append(b.rows, row), b.weight+t.weight
		if t.values > 0 {
			widest = max(widest, t.filled)
		}
	}
	finish()
	return blocks
}

// isTitle reports whether the text that b has gathered is no wider than the row of text t below it.
func isTitle(g *cells.Grid, b block, t tally) bool {
	return b.weight == 0 && t.values == 0 && len(b.rows) > 0 && t.filled >= count(g, b.rows[len(b.rows)-1], b.span).filled
}

// isLoneHeader tells a header with one text from a title: it heads the only
// column of times, or is a row of units.
func isLoneHeader(g *cells.Grid, row int, s span, t tally) bool {
	text := g.At(row, t.first).Text
	return t.filled == 1 && t.first == s.last && s.last-s.first < 2 || t.filled > 1 && words.Unit(text) != ""
}

// startsAnew reports whether a row is the header of another table than b.
func startsAnew(g *cells.Grid, b block, row int, t tally, widest int, apart bool) bool {
	first := g.At(row, t.first).Text
	if t.values > 0 {
		return startsWithNumbers(g, b, row, t, widest, apart)
	}
	if !t.varied {
		return false
	}
	if !apart && b.headers > 0 && sameRow(g, b.rows[b.headers-1], row, b.span) {
		return false // the header of a printed page, repeated
	}
	if b.headers > 0 && first == g.At(b.rows[b.headers-1], t.first).Text && isCorner(g.At(row, t.first)) {
		return true
	}
	if _, isField := fieldRoles[words.Of(first)]; isField && t.filled <= widest {
		return false // a row of families or notes under jobs in columns
	}
	if b.headers == 0 && !apart && t.filled == widest && isCorner(g.At(b.rows[0], t.first)) {
		return false // a row of text under jobs that are numbered in columns
	}
	body := len(b.rows) - b.headers
	return apart || t.filled > widest && (b.headers == 0 || body < 3) || b.headers == 0 && body == 1
}

// startsWithNumbers is startsAnew for a row that has numbers.
func startsWithNumbers(g *cells.Grid, b block, row int, t tally, widest int, apart bool) bool {
	first := g.At(row, t.first).Text
	// A header of numbers follows a title or a few settings.
	settings := len(b.rows) <= 6 && b.headers == 0 && widest <= 2 && t.filled > widest+1
	again := apart && t.filled > 2 && len(b.rows) > 1 && first == g.At(b.rows[0], t.first).Text && numbered(g.Rows[row][t.first+1:min(b.last+1, len(g.Rows[row]))])
	return settings && (apart || g.Separator == 0 || len(b.rows) == 1 || g.At(b.rows[0], b.first).Kind == cells.Text) || again
}

func sameRow(g *cells.Grid, a, b int, s span) bool {
	for column := s.first; column <= s.last; column++ {
		if !strings.EqualFold(g.At(a, column).Text, g.At(b, column).Text) {
			return false
		}
	}
	return true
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
	if _, isField := fieldRoles[meaning]; isField {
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
	ownNames := band.last > band.first && (hasLabels(g, b, band.first) || meaning == words.Job || meaning == words.Label || meaning == words.Machine)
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
