package gantt

import (
	"image/color"
	"unicode/utf8"

	"flowshop/internal/draw/paint"
)

// label is one way to write a name in a bar.
type label struct {
	style paint.Style
	lines []string
	shown int // characters
	whole bool
}

// barLabel writes a name across its bar or else up it, on up to three lines and
// in smaller letters if need be. Failing that, it takes the way that shows most.
func (d *painter) barLabel(name string, r paint.Rect, ink color.NRGBA) {
	sizes := []float64{14, smallSize, 9.5}
	if size := r.Height() - 2; size < smallSize {
		sizes = []float64{min(size, 9.5)}
	} else if !d.roomy {
		sizes = sizes[1:]
	}
	var best label
	for _, upward := range []bool{false, true} {
		for _, size := range sizes {
			style := paint.Regular(size, ink)
			style.Upward = upward
			l := fitLabel(name, r, style)
			if l.whole {
				l.draw(d.c, r.Centre())
				return
			}
			if l.shown > best.shown+best.shown/8 {
				best = l
			}
		}
	}
	best.draw(d.c, r.Centre())
}

func fitLabel(name string, r paint.Rect, style paint.Style) label {
	along, across := r.Width()-3, r.Height()-1
	if style.Upward {
		along, across = r.Height()-6, r.Width()
	}
	most := min(int(across/(style.Size+1)), 3)
	if most == 0 {
		return label{}
	}
	l := label{style: style, lines: style.Wrap(name, along, most), whole: true}
	for k, text := range l.lines {
		if l.lines[k] = style.Fit(text, along); l.lines[k] == "" {
			return label{}
		}
		l.shown += utf8.RuneCountInString(l.lines[k])
		l.whole = l.whole && l.lines[k] == text
	}
	return l
}

func (l label) draw(c paint.Canvas, middle paint.Point) {
	for k, text := range l.lines {
		back := l.style.Width(text) / 2
		down := 0.35*l.style.Size + (l.style.Size+1)*(float64(k)-float64(len(l.lines)-1)/2)
		if l.style.Upward {
			c.Text(text, paint.Pt(middle.X+down, middle.Y+back), l.style)
		} else {
			c.Text(text, paint.Pt(middle.X-back, middle.Y+down), l.style)
		}
	}
}
