// Package traceplot draws how a search closes in: its best value and its bound
// against time.
package traceplot

import (
	"image/color"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Point is the state of a search at a moment.
type Point struct{ Seconds, Best, Bound float64 }

// Trace is the points in order of time, with the captions of the last.
type Trace struct {
	Points               []Point
	Best, Bound, Elapsed string
}

// Plot is the widget.
type Plot struct {
	widget.BaseWidget
	trace Trace
}

// New returns an empty plot.
func New() *Plot {
	p := &Plot{}
	p.ExtendBaseWidget(p)
	return p
}

// SetTrace shows t.
func (p *Plot) SetTrace(t Trace) {
	p.trace = t
	p.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (p *Plot) CreateRenderer() fyne.WidgetRenderer { return &renderer{plot: p} }

type renderer struct {
	plot    *Plot
	objects []fyne.CanvasObject
}

func (r *renderer) MinSize() fyne.Size           { return fyne.NewSize(210, 80) }
func (r *renderer) Objects() []fyne.CanvasObject { return r.objects }
func (r *renderer) Destroy()                     {}

func (r *renderer) Refresh() {
	r.Layout(r.plot.Size())
	canvas.Refresh(r.plot)
}

func (r *renderer) Layout(size fyne.Size) {
	const margin, caption = 6, 18
	r.objects = nil
	r.box(0, 0, size.Width, size.Height, theme.Color(theme.ColorNameInputBackground))
	t := r.plot.trace
	if len(t.Points) == 0 {
		return
	}
	last := t.Points[len(t.Points)-1]
	// A poor first answer would flatten all that follows it.
	top := min(t.Points[0].Best, last.Best+math.Max(last.Best-t.Points[0].Bound, last.Best/100))
	bottom := t.Points[0].Bound
	x := func(seconds float64) float32 {
		return margin + (size.Width-2*margin)*float32(seconds/math.Max(last.Seconds, 1e-3))
	}
	y := func(v float64) float32 {
		return caption + 3 + (size.Height-2*caption-6)*float32((top-min(v, top))/math.Max(top-bottom, 1e-9))
	}
	best, bound := theme.Color(theme.ColorNamePrimary), theme.Color(theme.ColorNameForeground)
	for _, curve := range []struct {
		value func(Point) float64
		ink   color.Color
		width float32
	}{{func(p Point) float64 { return p.Bound }, bound, 1}, {func(p Point) float64 { return p.Best }, best, 2}} {
		from := t.Points[0]
		for _, to := range t.Points[1:] {
			if to != last && x(to.Seconds)-x(from.Seconds) < 1 {
				continue // steps within one pixel become one
			}
			y0, y1 := y(curve.value(from)), y(curve.value(to))
			r.box(x(from.Seconds), y0, x(to.Seconds)-x(from.Seconds), curve.width, curve.ink)
			r.box(x(to.Seconds), min(y0, y1), curve.width, max(y0-y1, y1-y0)+curve.width, curve.ink)
			from = to
		}
	}
	r.text(t.Best, margin, 2, fyne.TextAlignLeading, best)
	r.text(t.Bound, margin, size.Height-caption+1, fyne.TextAlignLeading, bound)
	r.text(t.Elapsed, size.Width-margin, 2, fyne.TextAlignTrailing, bound)
}

func (r *renderer) box(x, y, width, height float32, fill color.Color) {
	box := canvas.NewRectangle(fill)
	box.Move(fyne.NewPos(x, y))
	box.Resize(fyne.NewSize(width, height))
	r.objects = append(r.objects, box)
}

func (r *renderer) text(s string, x, y float32, align fyne.TextAlign, ink color.Color) {
	text := &canvas.Text{Text: s, Color: ink, TextSize: theme.CaptionTextSize()}
	if align == fyne.TextAlignTrailing {
		x -= text.MinSize().Width
	}
	text.Move(fyne.NewPos(x, y))
	text.Resize(text.MinSize())
	r.objects = append(r.objects, text)
}
