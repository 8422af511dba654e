package gantt

import (
	"image/color"

	"flowshop/internal/paint"
)

// jobColors is Paul Tol's "light" scheme, made for colour-blind readers and
// for dark text. Its grey is left out, as it would read as idle time.
var jobColors = [...]uint32{0x77aadd, 0xee8866, 0xeedd88, 0x44bb99, 0xffaabb, 0x99ddff, 0xaaaa00, 0xbbcc33}

// Colours that exports share with the chart.
var (
	ChangeoverColor = paint.Hex(0x7a828c)
	LateColor       = paint.Light.Alarm
)

// JobColor returns the colour of the job with this index in its instance, so a
// job looks the same in every plan. Colours repeat; names tell jobs apart.
func JobColor(job int) color.NRGBA { return paint.Hex(jobColors[job%len(jobColors)]) }
