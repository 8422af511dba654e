package comparetab

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/internal/text/display"
	"flowshop/io/report"
)

// differenceRows returns a table with a column for each plan. Over each value
// stands the figure's name for the baseline, and the difference for the others.
func differenceRows(plans []report.Plan) []fyne.CanvasObject {
	baseline := plans[0].Schedule
	head := container.NewGridWithColumns(len(plans))
	for _, p := range plans {
		head.Add(&widget.Label{Text: p.Name, TextStyle: fyne.TextStyle{Bold: true}, Truncation: fyne.TextTruncateEllipsis})
	}
	rows := []fyne.CanvasObject{head}
	for _, f := range display.Figures(baseline.Instance) {
		cells := []fyne.CanvasObject{cell(f.Name, theme.ColorNameForeground, f.Value(baseline))}
		for _, p := range plans[1:] {
			ink := theme.ColorNameForeground
			if f.Of(p.Schedule) > f.Of(baseline) {
				ink = theme.ColorNameError
			}
			cells = append(cells, cell(f.Change(baseline, p.Schedule), ink, f.Value(p.Schedule)))
		}
		rows = append(rows, widget.NewSeparator(), container.NewGridWithColumns(len(plans), cells...))
	}
	return rows
}

func cell(heading string, ink fyne.ThemeColorName, value string) fyne.CanvasObject {
	small := widget.RichTextStyle{SizeName: theme.SizeNameCaptionText}
	bold := small
	bold.ColorName, bold.TextStyle.Bold = ink, true
	return widget.NewRichText(&widget.TextSegment{Text: heading, Style: bold}, &widget.TextSegment{Text: value, Style: small})
}

// differenceCells returns the same table for a spreadsheet, with a row for each figure.
func differenceCells(plans []report.Plan) [][]string {
	baseline := plans[0].Schedule
	head := []string{"", plans[0].Name}
	for _, p := range plans[1:] {
		head = append(head, p.Name, "Difference")
	}
	rows := [][]string{head}
	for _, f := range display.Figures(baseline.Instance) {
		row := []string{f.Name, f.Value(baseline)}
		for _, p := range plans[1:] {
			row = append(row, f.Value(p.Schedule), f.Change(baseline, p.Schedule))
		}
		rows = append(rows, row)
	}
	return rows
}
