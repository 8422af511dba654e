package cells

import (
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// htmlReader lays the tables of a page one below the other, as a spreadsheet
// does. Text outside them gets rows of its own, since a title may give the unit.
type htmlReader struct {
	*gatherer
	row       int
	cells     []htmlCell
	open      bool   // the last of the cells is being read
	text      []byte // of that cell, or else of the paragraph
	busyUntil []int  // for each column, the row in which a cell from above ends
	heading   string // the first row of the table before
	atTop     bool   // the next row is the first of its table
}

type htmlCell struct {
	Cell
	rows, columns int
	stored        string // Excel notes the unrounded number
}

func (g *gatherer) readHTML(name, page string) {
	g.addSheet(name, false)
	r := &htmlReader{gatherer: g}
	z := html.NewTokenizer(strings.NewReader(page))
	for unseen := false; r.accepts(); {
		switch kind := z.Next(); kind {
		case html.ErrorToken:
			r.endRow()
			return
		case html.TextToken:
			if !unseen {
				r.text = append(r.text, z.Text()...)
			}
		case html.StartTagToken, html.SelfClosingTagToken, html.EndTagToken:
			token := z.Token()
			tag := token.DataAtom
			unseen = kind == html.StartTagToken && (tag == atom.Script || tag == atom.Style || tag == atom.Title)
			r.readTag(token, kind != html.EndTagToken)
		}
	}
}

func (r *htmlReader) readTag(token html.Token, starts bool) {
	switch token.DataAtom {
	case atom.Table:
		r.endRow()
		r.atTop, r.busyUntil = starts, nil
	case atom.Tr:
		r.endRow()
	case atom.Td, atom.Th:
		r.endCell()
		if starts && len(r.cells) <= maxColumns {
			r.startCell(token.Attr)
		}
	case atom.Br, atom.P, atom.Div, atom.Caption, atom.Li, atom.H1, atom.H2, atom.H3, atom.H4:
		if r.open || len(r.cells) > 0 {
			r.text = append(r.text, ' ')
		} else {
			r.endRow()
		}
	}
}

func (r *htmlReader) startCell(attrs []html.Attribute) {
	if len(r.cells) == 0 {
		r.endRow()
	}
	c := htmlCell{rows: 1, columns: 1}
	for _, a := range attrs {
		n, _ := strconv.Atoi(a.Val) // anything else counts as one
		switch a.Key {
		case "rowspan":
			c.rows = bounded(n, maxWideRows)
		case "colspan":
			c.columns = bounded(n, maxColumns)
		case "x:num", "sdval":
			c.stored = a.Val
		}
	}
	r.cells, r.open, r.text = append(r.cells, c), true, r.text[:0]
}

func (r *htmlReader) endCell() {
	if !r.open {
		return
	}
	c := &r.cells[len(r.cells)-1]
	c.Cell, r.open, r.text = NewCell(string(r.text)), false, r.text[:0]
	if c.stored != "" && c.Kind == Amount && !strings.Contains(c.Text, ":") {
		c.Cell = r.asShown(r.number(c.stored, -1), c.Cell)
	}
}

func (r *htmlReader) endRow() {
	r.endCell()
	if len(r.cells) == 0 {
		if title := NewCell(string(r.text)); title.Text != "" {
			r.set(Ref{r.row, 0}, title)
			r.row++
		}
		r.text = r.text[:0]
		return
	}
	if r.atTop {
		r.startTable()
	}
	column := 0
	for _, c := range r.cells {
		for column < len(r.busyUntil) && r.busyUntil[column] > r.row {
			column++
		}
		r.set(Ref{r.row, column}, c.Cell)
		r.merge(Ref{r.row, column}, c.rows, c.columns)
		end := min(column+c.columns, maxColumns)
		for k := column; c.rows > 1 && k < min(end, margin); k++ {
			r.busyUntil = append(r.busyUntil, make([]int, max(k+1-len(r.busyUntil), 0))...)
			r.busyUntil[k] = r.row + c.rows
		}
		column = end
	}
	r.row, r.cells, r.text = r.row+1, r.cells[:0], r.text[:0]
}

// startTable leaves a gap above a table, unless it is the next page of the one before.
func (r *htmlReader) startTable() {
	var texts []string
	for _, c := range r.cells {
		texts = append(texts, c.Text)
	}
	heading := strings.Join(texts, "\t")
	if r.heading != "" && heading != r.heading {
		r.row++
	}
	r.heading, r.atTop = heading, false
}
