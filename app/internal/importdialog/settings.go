package importdialog

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/io/sheet"
)

// settings are the controls that overrule the guesses. Each shows what was taken.
type settings struct {
	preview *preview

	// For the file.
	sheet, join, instance, encoding *choice[string]
	jobsIn                          *choice[sheet.Orientation]
	unit                            *choice[engine.Unit]
	decimal                         *choice[sheet.DecimalMark]
	dates                           *choice[sheet.DateOrder]
	stages                          *choice[sheet.StageRule]
	several                         *choice[sheet.SeveralRule]
	area                            *host.Entry

	// For the cell under the cursor.
	column, columnUnit *choice[string]
	role               *choice[sheet.Role]
	row                *choice[sheet.RowRole]
	reason             *widget.Label

	selection, reset *host.Button
	content          *container.Scroll
}

// option makes the control for an option that takes a plain value.
func option[T ~string](p *preview, label, name string) *choice[T] {
	return newChoice(p, label, func(value T) { p.set(name, string(value)) })
}

func newSettings(p *preview) *settings {
	const width = 310
	s := &settings{preview: p, area: host.NewEntry(""), reason: caption("")}
	s.sheet, s.instance = option[string](p, "Sheet", "sheet"), option[string](p, "Instance", "instance")
	s.join = newChoice(p, "Other sheets", func(rule string) { p.setJoin([]string{rule}) })
	s.jobsIn = option[sheet.Orientation](p, "Jobs are in", "jobs-in")
	s.unit = newChoice(p, "Unit", func(u engine.Unit) { p.correct(func(o *sheet.Options) { o.Unit = u }) })
	s.decimal = option[sheet.DecimalMark](p, "Decimals", "decimal")
	s.dates, s.encoding = option[sheet.DateOrder](p, "Dates", "dates"), option[string](p, "Encoding", "encoding")
	s.stages = option[sheet.StageRule](p, "Stages", "stages")
	s.several = option[sheet.SeveralRule](p, "15; 10 is for", "several")
	s.column = newChoice(p, "Column", p.cells.goTo)
	s.role = newChoice(p, "Read as", func(role sheet.Role) { p.setRole(p.cells.optionKey(), role) })
	s.columnUnit = newChoice(p, "Its numbers", func(unit string) { p.set("column-unit", p.cells.optionKey()+"="+unit) })
	s.row = newChoice(p, "This row is", s.setRow)
	s.area.PlaceHolder, s.area.OnEscape = "Such as C5:K30", p.onCancel
	s.area.OnSubmitted = func(string) {
		if !s.applyRange() {
			p.onConfirm()
		}
	}
	s.selection = p.newButton("Read only the selected cells", func() { p.set("range", p.cells.selectedRange()) })
	s.reset = p.newButton("Undo my corrections", func() { p.correct(func(o *sheet.Options) { *o = p.uncorrected }) })
	s.reason.Wrapping = fyne.TextWrapWord
	form := container.New(layout.NewFormLayout(), slices.Concat(
		s.sheet.row(), s.join.row(), s.instance.row(), []fyne.CanvasObject{widget.NewLabel("Range"), s.area},
		s.jobsIn.row(), s.unit.row(), s.decimal.row(), s.dates.row(), s.encoding.row(), s.stages.row(), s.several.row(),
		s.row.row(), s.column.row(), s.role.row(), s.columnUnit.row())...)
	s.content = container.NewVScroll(container.NewPadded(container.NewVBox(form, s.reason, s.selection, s.reset)))
	s.content.SetMinSize(fyne.NewSize(width, 0))
	return s
}

func (s *settings) show() {
	p := s.preview
	r, o := p.shown.Reading, p.options
	s.sheet.show(r.Sheets, nil, r.Taken.Sheet, len(r.Sheets) > 1)
	join := sheet.JoinAll
	if slices.Contains(o.Join, sheet.JoinNone) || len(o.Join) == 0 && o.Sheet != "" {
		join = sheet.JoinNone
	}
	s.join.show([]string{sheet.JoinAll, sheet.JoinNone}, joinLabels, join, len(r.Sheets) > 1)
	s.instance.show(r.Instances, nil, r.Taken.Instance, len(r.Instances) > 1)
	s.area.SetText(cmp.Or(o.Range, r.Taken.Range))
	s.jobsIn.show([]sheet.Orientation{sheet.JobsInRows, sheet.JobsInColumns}, orientationLabels,
		cmp.Or(o.JobsIn, r.Taken.JobsIn, sheet.JobsInRows), true)
	s.unit.show([]engine.Unit{engine.NoUnit, engine.Seconds, engine.Minutes, engine.Hours, engine.Days}, unitLabels,
		cmp.Or(o.Unit, r.Draft.Unit), true)
	mark := cmp.Or(o.Decimal, r.Taken.Decimal)
	s.decimal.show([]sheet.DecimalMark{sheet.Point, sheet.Comma}, markLabels, mark, mark != "")
	s.dates.show([]sheet.DateOrder{sheet.DayFirst, sheet.MonthFirst}, dateLabels, r.Taken.Dates,
		p.shown.asks("dates") || r.Taken.Dates != "")
	s.encoding.show(sheet.Encodings(), nil, r.Taken.Encoding, r.Taken.Encoding != "" && p.source.Path != "")
	s.stages.show([]sheet.StageRule{sheet.StatedStages, sheet.NumberedStages, sheet.NoStages}, stageLabels,
		r.Taken.Stages, r.Taken.Stages != "")
	s.several.show([]sheet.SeveralRule{sheet.Alternatives, sheet.InSeries, sheet.FirstOnly, sheet.Slowest},
		severalLabels, r.Taken.Several, p.shown.asks("several") || r.Taken.Several != "")
	host.Enable(p.isCorrected(), s.reset)
	s.showSelection()
}

// showSelection follows the cursor in the cells.
func (s *settings) showSelection() {
	c := s.preview.cells
	r, current := c.reading, sheet.Column{}
	keys, labels := make([]string, len(r.Columns)), map[string]string{}
	for k, column := range r.Columns {
		keys[k], labels[column.Key] = column.Key, strings.TrimSuffix(column.Key+": "+column.Header, ": ")
		if column.Key == c.currentKey() {
			current = column
		}
	}
	s.column.label.SetText("Column")
	s.row.label.SetText("This row is")
	if c.lead > 0 {
		s.column.label.SetText("Row")
		s.row.label.SetText("This column is")
	}
	s.column.show(keys, labels, current.Key, len(keys) > 0)
	s.role.show(sheet.Roles(), roleLabels, current.Role, len(keys) > 0)
	units := unitsFor(current.Role)
	usual := string(r.Draft.Unit)
	if slices.Contains(units, "date") && (s.preview.shown.needsStart || s.preview.shown.asks("dates")) {
		usual = "date"
	}
	s.columnUnit.show(units, columnUnitLabels, cmp.Or(current.Unit, usual), len(units) > 0)
	key, role := c.currentRow()
	s.row.show(sheet.RowRoles(), rowLabels, role, len(keys) > 0)
	s.reason.SetText(host.Sentence(current.Reason))
	host.Enable(current.Key != "", s.role)
	host.Enable(key != "", s.row)
	host.Enable(c.selectedRange() != "", s.selection)
}

// unitsFor lists what the numbers of a column with a role may be.
func unitsFor(role sheet.Role) []string {
	plain := []string{"s", "min", "h", "day"}
	switch role {
	case sheet.Time:
		return append(plain, "min/100", "h/100", "min/1000", "h/1000", "min/order", "h/order", "pcs/h", "pcs/min")
	case sheet.Setup, sheet.Wait:
		return plain
	case sheet.Release, sheet.Due:
		return append(plain, "date")
	default:
		return nil
	}
}

func (s *settings) setRow(role sheet.RowRole) {
	key, _ := s.preview.cells.currentRow()
	s.preview.set("row", s.preview.cells.prefix+key+"="+string(role))
}

// menu offers the same for the cells under the pointer.
func (s *settings) menu() []*fyne.MenuItem {
	p := s.preview
	if !s.selection.Disabled() {
		return []*fyne.MenuItem{fyne.NewMenuItem(s.selection.Text, s.selection.OnTapped)}
	}
	if s.role.Disabled() {
		return nil
	}
	return p.roleMenu(p.cells.optionKey(), p.cells.roles[p.cells.currentKey()], sheet.Roles())
}

// applyRange reads a range that was typed, and reports whether there was one.
func (s *settings) applyRange() bool {
	p := s.preview
	typed := strings.ToUpper(strings.TrimSpace(s.area.Text))
	if typed == cmp.Or(p.options.Range, p.shown.Reading.Taken.Range) {
		return false
	}
	p.set("range", typed)
	return true
}
