package xlsx

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// layOut sets all of a sheet but its cells: columns, panes, figures and pages.
func (w *writer) layOut(s measured) error {
	f := w.file
	p := s.pages(w.paper)
	props := &excelize.SheetPropsOptions{
		FitToPage: new(p.scale == 0), DefaultRowHeight: &s.RowHeight, CustomHeight: new(true),
	}
	if s.TabColor != "" {
		props.TabColorRGB = new("FF" + s.TabColor)
	}
	errs := []error{
		f.SetSheetDimension(s.Name, s.extent()),
		f.SetSheetProps(s.Name, props),
		f.SetSheetView(s.Name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}),
		w.freeze(s.Sheet), w.setUpPages(s, p),
	}
	// excelize puts each column that is set before the others, and Excel's own files have them in order.
	for k, width := range slices.Backward(s.widths) {
		errs = append(errs, f.SetColWidth(s.Name, ColumnName(k+1), ColumnName(k+1), width))
		if k >= len(s.seen()) {
			errs = append(errs, f.SetColVisible(s.Name, ColumnName(k+1), false))
		}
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
		w.file.SetDefinedName(&excelize.DefinedName{
			Name: "_xlnm.Print_Titles", RefersTo: strings.Join(titles, ","), Scope: s.Name,
		}),
	)
}
