package comparetab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/hint"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

// figures returns the measures that mean something for any of the plans.
func figures(plans []report.Plan) (all []display.Figure) {
	for _, p := range plans {
		for _, f := range display.Figures(p.Schedule.Instance) {
			if !slices.ContainsFunc(all, func(other display.Figure) bool { return other.ID == f.ID }) {
				all = append(all, f)
			}
		}
	}
	return all
}

// differenceRows returns each figure as a heading, and under it a row for each
// plan with its value and its difference from the baseline.
func differenceRows(plans []report.Plan) (rows []fyne.CanvasObject) {
	small := func(text string, align fyne.TextAlign) *widget.Label {
		return &widget.Label{Text: text, Alignment: align, SizeName: theme.SizeNameCaptionText}
	}
	for _, f := range figures(plans) {
		heading := hint.NewLabel(f.Name, f.About)
		heading.TextStyle.Bold, heading.SizeName = true, theme.SizeNameCaptionText
		rows = append(rows, heading)
		for n, p := range plans {
			name, change := small(p.Name, fyne.TextAlignLeading), small("", fyne.TextAlignTrailing)
			name.Truncation = fyne.TextTruncateEllipsis
			if n > 0 {
				text, sign := f.Difference(plans[0].Schedule, p.Schedule)
				change.Text, change.TextStyle.Bold = text, sign != 0
				if sign > 0 {
					change.Importance = widget.DangerImportance
				}
			}
			value := small(f.Value(p.Schedule), fyne.TextAlignTrailing)
			rows = append(rows, container.NewWithoutLayout(name, value, change))
		}
	}
	return rows
}

// tableLayout sets headings and rows of three labels closer than their padding would allow.
type tableLayout struct{}

const (
	rowHeight   = 16
	headingRoom = 7 // above a heading
)

// measure returns the height of the table, and the widths of its values and differences.
func (tableLayout) measure(rows []fyne.CanvasObject) (height, values, changes float32) {
	for _, row := range rows {
		height += rowHeight
		if cells, isRow := row.(*fyne.Container); isRow {
			values = max(values, cells.Objects[1].MinSize().Width)
			changes = max(changes, cells.Objects[2].MinSize().Width)
		} else {
			height += headingRoom
		}
	}
	return height, values, changes
}

func (l tableLayout) MinSize(rows []fyne.CanvasObject) fyne.Size {
	const leastName = 70
	height, values, changes := l.measure(rows)
	return fyne.NewSize(leastName+values+changes-2*theme.InnerPadding(), height+headingRoom)
}

func (l tableLayout) Layout(rows []fyne.CanvasObject, size fyne.Size) {
	_, values, changes := l.measure(rows)
	padding := theme.InnerPadding()
	y, height := -padding, rowHeight+2*padding
	for _, row := range rows {
		cells, isRow := row.(*fyne.Container)
		if isRow {
			place := func(k int, left, width float32) {
				cells.Objects[k].Move(fyne.NewPos(left, 0))
				cells.Objects[k].Resize(fyne.NewSize(width, height))
			}
			left := size.Width - changes - values + padding
			place(0, 0, left+2*padding)
			place(1, left, values)
			place(2, size.Width-changes, changes)
		} else {
			y += headingRoom
		}
		row.Move(fyne.NewPos(0, y))
		row.Resize(fyne.NewSize(size.Width, height))
		y += rowHeight
	}
}

// differenceCells returns the same table for a spreadsheet, with a row for each figure.
func differenceCells(plans []report.Plan) [][]string {
	baseline := plans[0].Schedule
	head := []string{"", plans[0].Name}
	for _, p := range plans[1:] {
		head = append(head, p.Name, "Difference")
	}
	rows := [][]string{head}
	for _, f := range figures(plans) {
		row := []string{f.Name, f.Value(baseline)}
		for _, p := range plans[1:] {
			change, _ := f.Difference(baseline, p.Schedule)
			row = append(row, f.Value(p.Schedule), change)
		}
		rows = append(rows, row)
	}
	return rows
}
