package xlsx

import (
	_ "embed" // for the template
	"encoding/xml"
	"math"
	"strings"
	"text/template"
)

// MostSeries is Excel's limit for one chart.
const MostSeries = 255

// ChartKind says how a chart draws its series.
type ChartKind string

// The kinds. Bars lie on their side, the first category on top.
const (
	BarChart     ChartKind = "bars"
	StackedChart ChartKind = "stacked"
	LineChart    ChartKind = "lines"
	PointChart   ChartKind = "points" // on a logarithmic horizontal axis
)

// Chart is a native chart that reads cells.
type Chart struct {
	Kind         ChartKind
	Title        string
	Categories   Texts
	CategoryAxis string // its title
	Axis         Axis
	Series       []Series
}

// Axis is the axis of the values.
type Axis struct {
	Title    string
	Min, Max *float64 // nil leaves it to Excel
	Step     float64
	NoLabels bool
	Hidden   bool
}

// Texts is cells as Column names them, with a copy of their values for previewers
// that calculate nothing.
type Texts struct {
	Cells  string
	Values []string
}

// Numbers is like Texts. NaN is an empty cell.
type Numbers struct {
	Cells  string
	Values []float64
}

// Series is one set of bars, one line or one set of points.
type Series struct {
	Name   Texts
	Values Numbers
	X      Numbers // of points
	Look
	Marker string  // circle, square, triangle or diamond
	Points []Point // the bars that look different from the series
	Labels []Label
}

// Look is how bars are drawn. Lines and points have only the colour.
type Look struct {
	Color   string // RRGGBB; none is invisible
	Outline string // RRGGBB; none is a thin white line
	Hatched bool
}

// Point is the look of one bar.
type Point struct {
	Bar int
	Look
}

// Label is text at one bar.
type Label struct {
	Bar   int
	Text  string
	Place Place
	Color string // RRGGBB; none is black
}

// Place is where a label stands.
type Place string

// The places. Excel refuses a file with AfterBar in a StackedChart.
const (
	MidBar   Place = "ctr"
	BarStart Place = "inBase"
	AfterBar Place = "outEnd"
)

// The charts that excelize writes cannot colour, hatch or label single bars, and
// hold no values.
//
//go:embed chart.xml.tmpl
var chartXML string

var chartTemplate = template.Must(template.New("chart").Funcs(template.FuncMap{
	"xml": escape, "stored": protect, "shown": keepFromEscapes,
	"lines": strings.Lines, "isNaN": math.IsNaN,
}).Parse(chartXML))

func escape(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(strings.TrimSuffix(text, "\n"))) // a Builder cannot fail
	return escaped.String()
}
