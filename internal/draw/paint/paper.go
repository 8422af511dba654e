package paint

import (
	"fmt"
	"strings"
)

// Paper is a size of sheet, in printer's points.
type Paper struct{ Short, Long float64 }

// The papers.
var (
	A4     = Paper{595.28, 841.89}
	A3     = Paper{841.89, 1190.55}
	Letter = Paper{612, 792}
)

// Page returns the whole of a sheet in points of the screen, upright or on its side.
func (p Paper) Page(wide bool) Rect {
	if wide {
		return Box(0, 0, p.Long/pdfScale, p.Short/pdfScale)
	}
	return Box(0, 0, p.Short/pdfScale, p.Long/pdfScale)
}

// PaperNamed returns a4, a3 or letter, in any case. No name is A4.
func PaperNamed(name string) (Paper, error) {
	switch strings.ToLower(name) {
	case "", "a4":
		return A4, nil
	case "a3":
		return A3, nil
	case "letter":
		return Letter, nil
	default:
		return A4, fmt.Errorf("unknown page size %q: use a4, a3 or letter", name)
	}
}
