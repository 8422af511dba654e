package sheet

import (
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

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
		case b.weight == 0 && isSizeRow(g, row) && !standsUnderHeader(g, b, row):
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

// standsUnderHeader tells "Machines, 2" between a header and its jobs, which counts those of a stage, from a size.
func standsUnderHeader(g *cells.Grid, b block, row int) bool {
	if b.headers == 0 || b.rows[len(b.rows)-1] != row-1 || row+1 == len(g.Rows) {
		return false
	}
	return isCorner(g.At(row-1, b.first)) && count(g, row+1, b.span).values > 0 && !isSizeRow(g, row+1)
}

// isTitle reports whether the text that b has gathered is no wider than the row of text t below it.
func isTitle(g *cells.Grid, b block, t tally) bool {
	if b.weight > 0 || t.values > 0 || len(b.rows) == 0 {
		return false
	}
	return t.filled >= count(g, b.rows[len(b.rows)-1], b.span).filled
}

// isLoneHeader tells a header with one text from a title: it heads the only
// column of times, or is a row of units.
func isLoneHeader(g *cells.Grid, row int, s span, t tally) bool {
	text := g.At(row, t.first).Text
	return t.filled == 1 && t.first == s.last && s.last-s.first < 2 || t.filled > 1 && words.MeasureOf(text).IsTime()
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
	if isFieldMeaning(words.Of(first)) && t.filled <= widest {
		return false // a row of families or notes under jobs in columns
	}
	if b.headers == 0 && !apart && t.filled == widest && isCorner(g.At(b.rows[0], t.first)) {
		return false // a row of text under jobs that are numbered in columns
	}
	// With no gap, only what was too narrow or too short to be a table ends here: "Week, 3" above "Job, Saw, Drill".
	body := len(b.rows) - b.headers
	return apart || t.filled > widest && (b.headers == 0 || body < 3) || b.headers == 0 && body == 1
}

// startsWithNumbers is startsAnew for a row that has numbers.
func startsWithNumbers(g *cells.Grid, b block, row int, t tally, widest int, apart bool) bool {
	first := g.At(row, t.first).Text
	// A header of numbers, "Job, 1, 2, 3", follows a title or a few settings such as "Week, 3".
	settings := len(b.rows) <= 6 && b.headers == 0 && widest <= 2 && t.filled > widest+1
	// In a text file, rows of two bare numbers may as well be jobs that have lost a cell.
	if settings && (apart || g.Separator == 0 || len(b.rows) == 1 || g.At(b.rows[0], b.first).Kind == cells.Text) {
		return true
	}
	// After a gap, the same header of numbers begins a second table.
	again := apart && t.filled > 2 && len(b.rows) > 1 && first == g.At(b.rows[0], t.first).Text
	return again && numbered(g.Rows[row][t.first+1:min(b.last+1, len(g.Rows[row]))])
}

func sameRow(g *cells.Grid, a, b int, s span) bool {
	for column := s.first; column <= s.last; column++ {
		if !strings.EqualFold(g.At(a, column).Text, g.At(b, column).Text) {
			return false
		}
	}
	return true
}
