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

// barLabel writes a text across its bar or else up it, on up to three lines and
// in smaller letters if need be. Failing that it takes a shorter form, and at
// last the cut that shows most.
func (d *painter) barLabel(f forms, r paint.Rect, ink color.NRGBA) {
	if f.whole == "" {
		return
	}
	best := d.bestLabel(f.whole, r, ink, f.stem >= 0)
	if best.upward() && f.stem < 0 && len(f.short) > 0 { // a number reads better level than whole
		if level := d.bestLabel(f.short[0], r, ink, false); level.whole && !level.upward() {
			best = level
		}
	}
	for _, text := range f.short {
		if best.whole {
			break
		}
		if l := d.bestLabel(text, r, ink, false); l.whole {
			best = l
		}
	}
	if best.whole || f.allows(best.shown) {
		best.draw(d.c, r.Centre())
	}
}

func (l label) upward() bool { return l.style.Upward }

func (d *painter) bestLabel(text string, r paint.Rect, ink color.NRGBA, mayCut bool) (best label) {
	sizes := []float64{14, smallSize, 9.5}
	if size := r.Height() - 2; size < smallSize {
		sizes = []float64{min(size, 9.5)}
	} else if !d.roomy {
		sizes = sizes[1:]
	}
	for _, upward := range []bool{false, true} {
		for _, size := range sizes {
			style := paint.Regular(size, ink)
			style.Upward = upward
			l := fitLabel(text, r, style, mayCut)
			if l.whole {
				return l
			}
			if l.shown > best.shown+best.shown/8 {
				best = l
			}
		}
	}
	return best
}

func fitLabel(text string, r paint.Rect, style paint.Style, mayCut bool) label {
	along, across := r.Width()-3, r.Height()-1
	if style.Upward {
		along, across = r.Height()-6, r.Width()
	}
	most := min(int(across/(style.Size+1)), 3)
	if most == 0 || along < style.Size/2 {
		return label{}
	}
	l := label{style: style, lines: style.Wrap(text, along, most), whole: true}
	for k, line := range l.lines {
		if style.Width(line) <= along {
			l.shown += utf8.RuneCountInString(line) + min(k, 1)
			continue
		}
		if !mayCut {
			return label{}
		}
		l.lines[k] = cutEnd(line, style.Font, along)
		kept := utf8.RuneCountInString(l.lines[k]) - 1
		if kept < 2 {
			return label{}
		}
		l.shown, l.whole = l.shown+kept+min(k, 1), false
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
