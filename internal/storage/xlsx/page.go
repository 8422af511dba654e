package xlsx

import (
	"errors"
	"math"
	"strings"

	"github.com/xuri/excelize/v2"

	"flowshop/internal/draw/paint"
)

// Lengths on a page, in points.
const (
	marginsAcross  = 72
	marginsDown    = 94
	pointsPerDigit = 5.5
)

// How far a sheet may shrink before its page is turned or it takes a second one
// down, and before it takes one across. The text is then 6 and 5 points high.
const (
	leastReadableScale = 0.6
	leastScale         = 0.5
)

// floorScale is what a list for the floor keeps to if it can: text 7.5 points high.
const floorScale = 0.75

// pages is how a sheet is printed.
type pages struct {
	wide         bool
	across, down int     // 0 for as many as it takes
	scale        float64 // in place of those two, unless it is 0
	length       float64 // of the sheet that goes on one, in points
}

// pages are as few as keeps a sheet readable. One with figures is never split
// across, and no section is split down unless it would become unreadable.
func (s measured) pages(paper paint.Paper) pages {
	width := sum(s.seen()) * pointsPerDigit
	if p, ok := s.listPages(paper, width); ok {
		return p
	}
	pageWidth, pageHeight := paper.Short-marginsAcross, paper.Long-marginsDown
	turnAt := leastScale + 0.03
	if s.hasFigures || s.Dense {
		turnAt = leastScale - 0.05 // These need the page's height more than its width.
	}
	p := pages{wide: s.Landscape || pageWidth/width < turnAt, across: 1}
	if p.wide {
		pageWidth, pageHeight = paper.Long-marginsAcross, paper.Short-marginsDown
	}
	if !s.hasFigures {
		p.across = int(math.Ceil(width * (leastScale - 0.05) / pageWidth))
	}
	scale := min(1, float64(p.across)*pageWidth/width)
	longest := s.longestSection()
	switch {
	case pageHeight/s.length >= min(leastReadableScale, 0.9*scale):
		p.down, p.length = 1, math.Inf(1)
	case s.Dense:
		p.down = int(math.Ceil(s.length * min(leastScale, scale) / (pageHeight - s.head)))
		if p.down > math.MaxInt16 {
			p.down = 0
		}
	case longest*scale > pageShare*pageHeight || p.wide && longest > 0:
		// A page on its side holds few rows, so they are printed no larger than they need be.
		smaller := min(0.95*scale, pageShare*pageHeight/longest)
		if p.wide {
			smaller = min(smaller, leastReadableScale)
		}
		p.scale = math.Floor(100*max(min(leastScale, scale), smaller)) / 100
		p.length = pageHeight / p.scale
	default:
		p.length = pageHeight / scale
	}
	return p
}

// listPages prints a list for the floor large enough to be read there: on its side
// if that helps, and on several pages rather than small. It reports false if even
// that leaves it tiny, or if the sheet is no such list.
func (s measured) listPages(paper paint.Paper, width float64) (p pages, ok bool) {
	height := func(wide bool) float64 {
		if wide {
			return paper.Short - marginsDown
		}
		return paper.Long - marginsDown
	}
	upright := min(1, (paper.Short-marginsAcross)/width, pageShare*height(false)/s.longestSection())
	turned := min(1, (paper.Long-marginsAcross)/width, pageShare*height(true)/s.longestSection())
	scale := upright
	if upright < floorScale && turned > upright {
		p.wide, scale = true, turned
	}
	if height(p.wide)/s.length >= min(floorScale, 0.95*scale) {
		p.across, p.down, p.length = 1, 1, math.Inf(1)
	} else {
		p.scale = math.Floor(100*min(scale, floorScale)) / 100
		p.length = height(p.wide) / p.scale
	}
	return p, s.Tight && scale >= leastScale
}

// longestSection includes the rows that repeat on each page.
func (s measured) longestSection() (length float64) {
	for _, section := range s.sections {
		length = max(length, s.head+section.length)
	}
	return length
}

// pageShare is how much of a page is counted on, as programs differ a little in what fits.
const pageShare = 0.96

func (w *writer) setUpPages(s measured, p pages) error {
	size := map[paint.Paper]int{paint.Letter: 1, paint.A3: 8, paint.A4: 9}[w.paper] // as ECMA-376 numbers them
	layout := &excelize.PageLayoutOptions{Size: &size, Orientation: new("portrait")}
	if p.wide {
		layout.Orientation = new("landscape")
	}
	if p.scale > 0 {
		layout.AdjustTo = new(uint(math.Round(100 * p.scale)))
	} else {
		layout.FitToWidth, layout.FitToHeight = &p.across, &p.down
	}
	return errors.Join(
		w.file.SetPageLayout(s.Name, layout),
		w.file.SetPageMargins(s.Name, &excelize.PageLayoutMarginsOptions{
			Left: new(0.5), Right: new(0.5), Top: new(0.6), Bottom: new(0.7), Header: new(0.3), Footer: new(0.3),
		}),
		w.file.SetHeaderFooter(s.Name, &excelize.HeaderFooterOptions{OddFooter: w.footer()}),
		w.breakBetweenSections(s, pageShare*p.length),
	)
}

// footer gives the title and the sheet, when the page was printed, and its number.
func (w *writer) footer() string {
	const longestTitle = 60 // Excel allows 255 characters in all.
	title := strings.ReplaceAll(keepFromEscapes(cut(oneLine(w.title), longestTitle)), "&", "&&")
	return "&L" + title + ": &A&CPrinted &D &T&RPage &P"
}

func (w *writer) breakBetweenSections(s measured, page float64) (err error) {
	const mostBreaks = 1026 // Excel's limit
	used, breaks := s.head, 0
	for k, section := range s.sections {
		if used+section.length > page && k > 0 && breaks < mostBreaks {
			err = errors.Join(err, w.file.InsertPageBreak(s.Name, CellName(1, section.row)))
			used, breaks = s.head, breaks+1
		}
		used += section.length
	}
	return err
}
