package workbook

import (
	"errors"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"
)

// layOut sets all of a sheet but its cells: columns, panes, charts and pages.
func (b *book) layOut(s sheet, widths []float64, length int) error {
	f := b.file
	errs := []error{
		f.SetSheetDimension(s.name, "A1:"+cellName(len(widths), length)),
		f.SetSheetView(s.name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}),
		b.freeze(s), b.setUpPages(s, sum(widths)),
	}
	for k, width := range widths {
		errs = append(errs, f.SetColWidth(s.name, columnName(k+1), columnName(k+1), width))
	}
	if s.decorate != nil {
		errs = append(errs, s.decorate(widths))
	}
	return errors.Join(errs...)
}

func (b *book) freeze(s sheet) error {
	if s.header == 0 {
		return nil
	}
	pane, titles := "bottomLeft", []string{fmt.Sprintf("%s!$1:$%d", quote(s.name), s.header)}
	if s.keys > 0 {
		pane, titles = "bottomRight", []string{fmt.Sprintf("%s!$A:$%s", quote(s.name), columnName(s.keys)), titles[0]}
	}
	return errors.Join(
		b.file.SetPanes(s.name, &excelize.Panes{
			Freeze: true, XSplit: s.keys, YSplit: s.header, TopLeftCell: cellName(s.keys+1, s.header+1), ActivePane: pane,
		}),
		b.file.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: strings.Join(titles, ","), Scope: s.name}),
	)
}

// setUpPages prints a sheet as few pages wide as keeps it readable.
func (b *book) setUpPages(s sheet, width float64) error {
	const a4 = 9
	orientation, across, down := "portrait", 1+int(width/pageWidth), 0
	if width > portraitWidth && s.header > 0 {
		orientation = "landscape"
	}
	if s.onePage {
		orientation, across, down = "landscape", 1, 1
	}
	return errors.Join(
		b.file.SetSheetProps(s.name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		b.file.SetPageLayout(s.name, &excelize.PageLayoutOptions{Size: new(a4), Orientation: &orientation, FitToWidth: &across, FitToHeight: &down}),
		b.file.SetPageMargins(s.name, &excelize.PageLayoutMarginsOptions{
			Left: new(0.5), Right: new(0.5), Top: new(0.6), Bottom: new(0.7), Header: new(0.3), Footer: new(0.3),
		}),
		b.file.SetHeaderFooter(s.name, &excelize.HeaderFooterOptions{OddFooter: "&L&F: &A&RPage &P"}),
	)
}
