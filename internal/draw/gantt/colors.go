package gantt

import (
	"image/color"
	"math"

	"flowshop/internal/draw/paint"
)

// jobColors is seven of Paul Tol's "light" scheme, made for colour-blind readers
// and for dark text, and five as light that lie furthest from those in normal
// vision and in simulated protanopia, deuteranopia and tritanopia. None is
// grey, which would read as idle time.
var jobColors = [...]uint32{
	0x77aadd, 0xee8866, 0xeedd88, 0x44bb99, 0xffaabb, 0x99ddff, 0xbbcc33,
	0xccaaff, 0xaa9933, 0x33ddcc, 0xcc88bb, 0xddbb88,
}

var (
	crowdColor = paint.Hex(0x7fa6cc) // what bars tend to when they are too thin to tell their colours apart
	blankColor = paint.Hex(0xcfc8bd) // of a job that lacks what the others are coloured by
)

// ChangeoverColor is that of changeovers, which exports share with the chart.
var ChangeoverColor = paint.Hex(0x7a828c)

// JobColor returns the colour of the job with this index in its instance, so a
// job looks the same in every plan. Colours repeat; names tell jobs apart.
func JobColor(job int) color.NRGBA { return paint.Hex(jobColors[job%len(jobColors)]) }

// brightness returns the luma of a colour, from 0 to 255.
func brightness(c color.NRGBA) float64 {
	return 0.299*float64(c.R) + 0.587*float64(c.G) + 0.114*float64(c.B)
}

// InkOn returns the colour of text that can be read on a fill.
func InkOn(fill color.NRGBA) color.NRGBA {
	if brightness(fill) < 128 {
		return paint.Light.Paper
	}
	return paint.Light.Ink
}

// alike reports whether two colours could be mistaken for each other on a small bar.
func alike(a, b color.NRGBA) bool {
	apart := func(a, b uint8) float64 { return math.Abs(float64(a) - float64(b)) }
	return max(apart(a.R, b.R), apart(a.G, b.G), apart(a.B, b.B)) < 48
}

// Swatch fills r, and gives it an edge if it would be lost on a lane or the
// paper, as white is in the light theme and black in the dark.
func Swatch(c paint.Canvas, r paint.Rect, fill color.NRGBA, t paint.Theme) {
	const near = 24
	c.Fill(r, fill)
	if !alike(fill, t.Track) || math.Abs(brightness(fill)-brightness(t.Track)) > near {
		return
	}
	edge := paint.Mix(t.Faint, t.Track, 0.35)
	if r.Width() > 3 {
		paint.Frame(c, r, 1, edge)
	} else {
		c.Fill(r, paint.Mix(fill, edge, 0.5))
	}
}
