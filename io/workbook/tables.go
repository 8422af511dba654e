package workbook

import (
	"context"
	"errors"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"flowshop/internal/paint"
)

// Table is a sheet of figures that are not a plan's, such as a benchmark's.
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

// TableChart is a native chart under a table. Columns count from 0.
type TableChart struct {
	Kind            ChartKind
	Title           string
	Column, Against int
	HasTotal        bool // the last row is left out
}

// ChartKind says how a chart reads its table.
type ChartKind int

// The kinds.
const (
	BarChart   ChartKind = iota // a bar for each row, as long as Column
	LineChart                   // a line down each column but the first
	PointChart                  // a point for each row: Column upwards, Against across
)

// WriteTables writes a workbook with a sheet for each table, of which there must be at least one.
func WriteTables(ctx context.Context, w io.Writer, tables []Table) error {
	b := newBook()
	for _, t := range tables {
		b.sheets = append(b.sheets, b.tableSheet(t))
	}
	return b.finish(ctx, w, tables[0].Title, nil)
}

func (b *book) tableSheet(t Table) sheet {
	var columns []column[[]Value]
	for k, title := range t.Header {
		columns = append(columns, column[[]Value]{title, true, func(row []Value) cell { return row[k].cell() }})
	}
	s := sheet{name: t.Title, rows: table(t.Rows, columns), length: len(t.Rows), header: 1, keys: 1, minWidth: 12}
	if t.Note == "" {
		s.asTable = len(t.Rows) > 0
		return s
	}
	s.rows, s.header = titled(t.Title, t.Note, s.rows), titledRows+1
	if len(t.Charts) > 0 && len(t.Rows) > 0 {
		s.header, s.keys, s.onePage = 0, 0, true // frozen rows would hide part of a chart
		s.decorate = func([]float64) error { return b.addCharts(t) }
	}
	return s
}

func (v Value) cell() cell {
	switch {
	case !v.IsNumber:
		return name(v.Text)
	case math.IsNaN(v.Number):
		return blank()
	default:
		return number(v.Number, strings.TrimSuffix("0."+strings.Repeat("0", v.Decimals), "."), len(v.String()))
	}
}

func (b *book) addCharts(t Table) error {
	const width, rowHeight = 900, 20 // pixels
	var errs []error
	at := titledRows + len(t.Rows) + 3
	for _, c := range t.Charts {
		chart, rows := c.excel(t), max(20, 6+len(t.Rows))
		if c.Kind == LineChart {
			rows = max(22, 4+len(t.Header))
		}
		chart.Dimension = excelize.ChartDimension{Width: width, Height: uint(rows * rowHeight)}
		errs = append(errs, b.file.AddChart(t.Title, cellName(1, at), chart))
		at += rows + 2
	}
	return errors.Join(errs...)
}

func (c TableChart) excel(t Table) *excelize.Chart {
	top, bottom := titledRows+2, titledRows+1+len(t.Rows)
	if c.HasTotal {
		bottom--
	}
	font := excelize.Font{Size: 9, Color: faintColor}
	chart := &excelize.Chart{
		Title: chartTitle(c.Title, excelize.Font{Size: 11, Bold: true, Color: accentColor}), VaryColors: new(false),
		Legend: excelize.ChartLegend{Position: "right"}, Format: excelize.GraphicOptions{AltText: c.Title}, ShowBlanksAs: "gap",
		XAxis: excelize.ChartAxis{Font: font}, YAxis: excelize.ChartAxis{Font: font, MajorGridLines: true},
	}
	down := func(column int) excelize.ChartSeries {
		return excelize.ChartSeries{
			Name: area(t.Title, column+1, top-1, top-1), Categories: area(t.Title, 1, top, bottom), Values: area(t.Title, column+1, top, bottom),
		}
	}
	switch c.Kind {
	case BarChart:
		bars := down(c.Column)
		bars.Fill, bars.DataLabel.Font = solid(accentColor), font
		chart.Type, chart.Series, chart.Legend.Position, chart.GapWidth = excelize.Bar, []excelize.ChartSeries{bars}, "none", new(uint(50))
		chart.XAxis.ReverseOrder, chart.XAxis.TickLabelSkip, chart.XAxis.TickLabelPosition = true, 1, excelize.ChartTickLabelLow
		chart.YAxis = excelize.ChartAxis{None: true}
		if !slices.ContainsFunc(t.Rows, func(row []Value) bool { return row[c.Column].Number < 0 }) {
			chart.YAxis.Minimum = new(0.0) // Excel would start near the shortest bar
		}
		chart.PlotArea = excelize.ChartPlotArea{ShowVal: true, NumFmt: excelize.ChartNumFmt{CustomNumFmt: "0.00"}}
	case LineChart:
		chart.Type, chart.XAxis.Title = excelize.Line, chartTitle(t.Header[0], font)
		for k := range len(t.Header) - 1 {
			chart.Series = append(chart.Series, marked(down(k+1), k))
		}
	case PointChart:
		chart.Type, chart.XAxis.LogBase = excelize.Scatter, 10
		chart.XAxis.Title, chart.YAxis.Title = chartTitle(t.Header[c.Against], font), chartTitle(t.Header[c.Column], font)
		chart.YAxis.TickLabelPosition = excelize.ChartTickLabelLow
		for row := top; row <= bottom; row++ {
			chart.Series = append(chart.Series, marked(excelize.ChartSeries{
				Name: area(t.Title, 1, row, row), Categories: area(t.Title, c.Against+1, row, row), Values: area(t.Title, c.Column+1, row, row),
			}, row-top))
		}
	}
	return chart
}

func chartTitle(text string, font excelize.Font) excelize.ChartTitle {
	return excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: text, Font: &font}}}
}

// marked gives the kth series a colour and a shape; Excel's own repeat after six.
func marked(s excelize.ChartSeries, k int) excelize.ChartSeries {
	symbols, fill := []string{"circle", "square", "triangle", "diamond"}, solid(hex(paint.SeriesColor(k)))
	s.Fill, s.Line = fill, excelize.LineOptions{Fill: fill, Width: 1.5}
	s.Marker = excelize.ChartMarker{Symbol: symbols[k%len(symbols)], Size: 7, Fill: fill}
	return s
}
