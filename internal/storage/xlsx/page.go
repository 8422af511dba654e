package xlsx

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"github.com/xuri/excelize/v2"
)

// An A4 page inside its margins, in points.
const (
	shortSide, longSide = 595.0, 842.0
	marginsAcross       = 72
	marginsDown         = 94
	pointsPerDigit      = 5.25
)

// How far a sheet may shrink before its page is turned, before it takes a second
// page down, and before it takes one across.
const (
	leastPortraitScale = 0.75
	leastOnePageScale  = 0.65
	leastScale         = 0.55
)

// layOut sets all of a sheet but its cells: columns, panes, figures and pages.
func (w *writer) layOut(s measured) error {
	f := w.file
	props := &excelize.SheetPropsOptions{FitToPage: new(true), DefaultRowHeight: &s.RowHeight, CustomHeight: new(true)}
	if s.TabColor != "" {
		props.TabColorRGB = new("FF" + s.TabColor)
	}
	errs := []error{
		f.SetSheetDimension(s.Name, s.extent()),
		f.SetSheetProps(s.Name, props),
		f.SetSheetView(s.Name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}),
		w.freeze(s.Sheet), w.setUpPages(s),
	}
	for k, width := range s.widths {
		errs = append(errs, f.SetColWidth(s.Name, ColumnName(k+1), ColumnName(k+1), width))
	}
	if s.hasFigures {
		errs = append(errs, w.placeFigures(s))
	}
	return errors.Join(errs...)
}

func (w *writer) freeze(s Sheet) error {
	if s.Header == 0 {
		return nil
	}
	pane, titles := "bottomLeft", []string{fmt.Sprintf("%s!$1:$%d", quote(s.Name), s.Header)}
	if s.Keys > 0 {
		pane, titles = "bottomRight", []string{fmt.Sprintf("%s!$A:$%s", quote(s.Name), ColumnName(s.Keys)), titles[0]}
	}
	return errors.Join(
		w.file.SetPanes(s.Name, &excelize.Panes{
			Freeze: true, XSplit: s.Keys, YSplit: s.Header, TopLeftCell: CellName(s.Keys+1, s.Header+1), ActivePane: pane,
		}),
		w.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: strings.Join(titles, ","), Scope: s.Name}),
	)
}

// pages is how a sheet is printed.
type pages struct {
	orientation  string
	across, down int     // 0 for as many as it takes
	length       float64 // of the sheet that goes on one, in points
}

// pages are as few across as keeps a sheet readable. One with figures is never
// split across, and is shrunk rather than spill a little on to a second page.
func (s measured) pages() pages {
	width := sum(s.widths) * pointsPerDigit
	orientation, pageWidth, pageHeight := "portrait", shortSide-marginsAcross, longSide-marginsDown
	turnAt := leastPortraitScale
	if s.hasFigures {
		turnAt = leastScale - 0.1 // a chart of many plans needs the page's height
	}
	if s.Landscape || pageWidth/width < turnAt {
		orientation, pageWidth, pageHeight = "landscape", longSide-marginsAcross, shortSide-marginsDown
	}
	switch {
	case !s.hasFigures:
		return pages{orientation: orientation, across: int(math.Ceil(width * leastScale / pageWidth))}
	case pageHeight/s.length >= min(leastOnePageScale, pageWidth/width):
		return pages{orientation, 1, 1, math.Inf(1)}
	default:
		return pages{orientation, 1, 0, pageHeight * max(1, width/pageWidth)}
	}
}

func (w *writer) setUpPages(s measured) error {
	const a4 = 9
	p := s.pages()
	return errors.Join(
		w.file.SetPageLayout(s.Name, &excelize.PageLayoutOptions{Size: new(a4), Orientation: &p.orientation, FitToWidth: &p.across, FitToHeight: &p.down}),
		w.file.SetPageMargins(s.Name, &excelize.PageLayoutMarginsOptions{
			Left: new(0.5), Right: new(0.5), Top: new(0.6), Bottom: new(0.7), Header: new(0.3), Footer: new(0.3),
		}),
		w.file.SetHeaderFooter(s.Name, &excelize.HeaderFooterOptions{OddFooter: "&L&F: &A&RPage &P"}),
	)
}
