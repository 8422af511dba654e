package gantt

import (
	"image/color"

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

// crowdColor is what bars tend to when they are too thin for their colours to be told apart.
var crowdColor = paint.Hex(0x7fa6cc)

// Colours that exports share with the chart.
var (
	ChangeoverColor = paint.Hex(0x7a828c)
	LateColor       = paint.Light.Alarm
)

// JobColor returns the colour of the job with this index in its instance, so a
// job looks the same in every plan. Colours repeat; names tell jobs apart.
func JobColor(job int) color.NRGBA { return paint.Hex(jobColors[job%len(jobColors)]) }
