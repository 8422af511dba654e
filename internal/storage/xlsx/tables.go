package xlsx

import (
	"context"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"flowshop/internal/draw/paint"
)

// Table is a sheet of plain figures, such as a benchmark's.
type Table struct {
	Title  string // also names the sheet
	Note   string // without one, the sheet is a bare table with filters
	Header []string
	Rows   [][]Value // the first value of each names it
	Charts []TableChart
}

// Value is text or a number.
type Value struct {
	Text     string
	IsNumber bool
	Number   float64 // NaN if it is missing
	Decimals int
}

// String returns the value as it is shown.
func (v Value) String() string {
	switch {
	case !v.IsNumber:
		return v.Text
	case math.IsNaN(v.Number):
		return "–"
	default:
		return strconv.FormatFloat(v.Number, 'f', v.Decimals, 64)
	}
}

// TableChart is a native chart under a table. Columns count from 0. A BarChart
// has a bar for each row, as long as Column; a LineChart a line down each column
// but the first; a PointChart a point for each row, Column upwards and Against across.
type TableChart struct {
	Kind            ChartKind
	Title           string
	Column, Against int
	HasTotal        bool // the last row is left out
}

// WriteTables writes a workbook with a sheet for each table, of which there must be at least one.
func WriteTables(ctx context.Context, w io.Writer, tables []Table) error {
	book, names := Book{Title: tables[0].Title}, NewSheetNames()
	for _, t := range tables {
		book.Sheets = append(book.Sheets, t.sheet(names.Take(t.Title)))
	}
	return book.Write(ctx, w)
}

func (t Table) sheet(name string) Sheet {
	rows := make([][]Cell, 1+len(t.Rows))
	for k, title := range t.Header {
		for r, row := range t.Rows {
			rows[r+1] = append(rows[r+1], row[k].cell())
		}
		rows[0] = append(rows[0], Text(title).As(Header))
		if len(t.Rows) > 0 {
			rows[0][k].align = rows[1][k].align
		}
	}
	s := Sheet{Name: name, Length: len(t.Rows), Header: 1, Keys: 1, MinWidth: 12}
	if t.Note == "" {
		s.Rows, s.AsTable = slices.Values(rows), len(t.Rows) > 0
		return s
	}
	s.Header = TitledRows + 1
	for _, c := range t.Charts {
		if len(t.Rows) > 0 {
			s.Header, s.Keys = 0, 0 // frozen rows would hide part of a chart
			rows = append(append(rows, nil, []Cell{Text(c.Title).As(Heading)}), c.figure(t, name).Rows()...)
		}
	}
	s.Rows = Titled(t.Title, t.Note, slices.Values(rows))
	return s
}

func (v Value) cell() Cell {
	switch {
	case !v.IsNumber:
		return Name(v.Text)
	case math.IsNaN(v.Number):
		return Blank()
	default:
		return Number(v.Number, strings.TrimSuffix("0."+strings.Repeat("0", v.Decimals), "."), len(v.String()))
	}
}

func (c TableChart) figure(t Table, sheet string) Figure {
	const top, width = TitledRows + 2, 110
	rows := t.Rows
	if c.HasTotal && len(rows) > 1 {
		rows = rows[:len(rows)-1]
	}
	texts := func(column, row int, values ...string) Texts {
		return Texts{Column(sheet, column+1, row, len(values)), values}
	}
	numbers := func(column, first, count int) Numbers {
		n := Numbers{Cells: Column(sheet, column+1, top+first, count)}
		for _, row := range rows[first : first+count] {
			n.Values = append(n.Values, row[column].Number)
		}
		return n
	}
	down := func(column int) Series {
		return Series{Name: texts(column, top-1, t.Header[column]), Values: numbers(column, 0, len(rows))}
	}
	var names []string
	for _, row := range rows {
		names = append(names, row[0].String())
	}
	chart := &Chart{Kind: c.Kind, Categories: texts(0, top, names...)}
	switch c.Kind {
	case LineChart:
		chart.CategoryAxis = t.Header[0]
		for k := range min(len(t.Header)-1, MostSeries) {
			chart.Series = append(chart.Series, down(k+1).marked(k))
		}
	case PointChart:
		chart.CategoryAxis, chart.Axis.Title = t.Header[c.Against], t.Header[c.Column]
		for k := range min(len(rows), MostSeries) {
			point := Series{Name: texts(0, top+k, names[k]), X: numbers(c.Against, k, 1), Values: numbers(c.Column, k, 1)}
			chart.Series = append(chart.Series, point.marked(k))
		}
	default:
		bars := down(c.Column)
		bars.Color = AccentColor
		for k, row := range rows {
			bars.Labels = append(bars.Labels, Label{Bar: k, Text: row[c.Column].String(), Place: AfterBar})
		}
		chart.Series, chart.Axis.Hidden = []Series{bars}, true
		if !slices.ContainsFunc(bars.Values.Values, func(v float64) bool { return v < 0 }) {
			chart.Axis.Min = new(0.0) // Excel would start near the shortest bar
		}
		return Figure{About: c.Title, Width: width, Height: 2 + len(rows), Chart: chart}
	}
	return Figure{About: c.Title, Width: width, Height: max(16, 2+len(chart.Series)), Chart: chart}
}

// marked gives the kth series a colour and a shape; Excel's own repeat after six.
func (s Series) marked(k int) Series {
	markers := []string{"circle", "square", "triangle", "diamond"}
	s.Color, s.Marker = Hex(paint.SeriesColor(k)), markers[k%len(markers)]
	return s
}
