package importdialog

import (
	"cmp"
	"maps"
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

var (
	roleLabels = map[sheet.Role]string{
		sheet.Name: "Job", sheet.Time: "Time", sheet.Quantity: "Quantity", sheet.Release: "Release", sheet.Due: "Due", sheet.Weight: "Weight",
		sheet.Family: "Family", sheet.Note: "Note", sheet.Machine: "Machine name", sheet.Step: "Step of the route", sheet.Ignored: "Left out",
	}
	orientationLabels = map[sheet.Orientation]string{sheet.JobsInRows: "Rows", sheet.JobsInColumns: "Columns"}
	markLabels        = map[sheet.DecimalMark]string{sheet.Point: "Point (1.5)", sheet.Comma: "Comma (1,5)"}
	dateLabels        = map[sheet.DateOrder]string{sheet.DayFirst: "Day first", sheet.MonthFirst: "Month first"}
	unitLabels        = map[engine.Unit]string{engine.NoUnit: "Not given", engine.Seconds: "Seconds", engine.Minutes: "Minutes", engine.Hours: "Hours", engine.Days: "Days"}
)

// settings are the controls that overrule the guesses. Each shows what was taken.
type settings struct {
	preview *preview

	sheet, instance, encoding, column *choice[string]
	jobsIn                            *choice[sheet.Orientation]
	unit                              *choice[engine.Unit]
	decimal                           *choice[sheet.DecimalMark]
	dates                             *choice[sheet.DateOrder]
	role                              *choice[sheet.Role]
	area                              *host.Entry
	areaLabel, reason                 *widget.Label
	selection, reset                  *host.Button
	content                           *container.Scroll
}

func newSettings(p *preview) *settings {
	const width = 290
	s := &settings{preview: p, area: host.NewEntry(""), areaLabel: widget.NewLabel("Range"), reason: caption("")}
	s.sheet = newChoice(p, "Sheet", p.setSheet)
	s.instance = newChoice(p, "Instance", func(name string) { p.correct(func(o *sheet.Options) { o.Instance = name }) })
	s.jobsIn = newChoice(p, "Jobs are in", p.setJobsIn)
	s.unit = newChoice(p, "Unit", func(u engine.Unit) { p.correct(func(o *sheet.Options) { o.Unit = u }) })
	s.decimal = newChoice(p, "Decimals", p.setDecimal)
	s.dates = newChoice(p, "Dates", p.setDates)
	s.encoding = newChoice(p, "Encoding", func(name string) { p.correct(func(o *sheet.Options) { o.Encoding = name }) })
	s.column = newChoice(p, "Column", p.cells.goTo)
	s.role = newChoice(p, "Read as", func(role sheet.Role) { p.setRole(p.cells.currentKey(), role) })
	s.area.PlaceHolder, s.area.OnEscape = "Such as C5:K30", p.onCancel
	s.area.OnSubmitted = func(string) {
		if !s.applyRange() {
			p.onConfirm()
		}
	}
	s.selection = p.newButton("Read only the selected cells", func() { p.setRange(p.cells.selectedRange()) })
	s.reset = p.newButton("Undo my corrections", func() { p.correct(func(o *sheet.Options) { *o = sheet.Options{} }) })
	s.reason.Wrapping = fyne.TextWrapWord
	form := func(rows ...[]fyne.CanvasObject) fyne.CanvasObject {
		return container.New(layout.NewFormLayout(), slices.Concat(rows...)...)
	}
	s.content = container.NewVScroll(container.NewPadded(container.NewVBox(
		form(s.sheet.row(), s.instance.row(), []fyne.CanvasObject{s.areaLabel, s.area}, s.jobsIn.row(), s.unit.row(), s.decimal.row(), s.dates.row(), s.encoding.row(), s.column.row(), s.role.row()),
		s.reason, s.selection, s.reset)))
	s.content.SetMinSize(fyne.NewSize(width, 0))
	return s
}

func (s *settings) show() {
	p := s.preview
	r, o := p.shown.Reading, p.options
	s.sheet.show(r.Sheets, nil, r.Taken.Sheet, len(r.Sheets) > 1)
	s.instance.show(r.Instances, nil, r.Taken.Instance, len(r.Instances) > 1)
	s.area.SetText(cmp.Or(o.Range, r.Taken.Range))
	s.jobsIn.show([]sheet.Orientation{sheet.JobsInRows, sheet.JobsInColumns}, orientationLabels, cmp.Or(o.JobsIn, r.Taken.JobsIn, sheet.JobsInRows), true)
	s.unit.show([]engine.Unit{engine.NoUnit, engine.Seconds, engine.Minutes, engine.Hours, engine.Days}, unitLabels, cmp.Or(o.Unit, r.Draft.Unit), true)
	s.decimal.show([]sheet.DecimalMark{sheet.Point, sheet.Comma}, markLabels, cmp.Or(o.Decimal, r.Taken.Decimal, sheet.Point), true)
	asked := slices.ContainsFunc(faultsOf(p.shown.err), func(f sheet.Notice) bool { return f.Option == "dates" })
	s.dates.show([]sheet.DateOrder{sheet.DayFirst, sheet.MonthFirst}, dateLabels, r.Taken.Dates, asked || r.Taken.Dates != "")
	s.encoding.show(sheet.Encodings(), nil, r.Taken.Encoding, r.Taken.Encoding != "" && p.source.Path != "")
	host.Enable(o.Sheet+o.Instance+o.Range+o.Encoding+string(o.JobsIn)+string(o.Decimal)+string(o.Dates)+string(o.Unit) != "" || len(o.Roles) > 0, s.reset)
	s.showSelection()
}

// showSelection follows the cursor in the cells.
func (s *settings) showSelection() {
	p := s.preview
	r, current := p.shown.Reading, sheet.Column{}
	keys, labels := make([]string, len(r.Columns)), map[string]string{}
	for k, c := range r.Columns {
		keys[k], labels[c.Key] = c.Key, strings.TrimSuffix(c.Key+": "+c.Header, ": ")
		if c.Key == p.cells.currentKey() {
			current = c
		}
	}
	s.column.label.SetText(host.Sentence(lineWord(r)))
	s.column.show(keys, labels, current.Key, len(keys) > 0)
	s.role.show(sheet.Roles(), roleLabels, current.Role, len(keys) > 0)
	s.reason.SetText(host.Sentence(current.Reason))
	host.Enable(current.Key != "", s.role)
	host.Enable(p.cells.selectedRange() != "", s.selection)
}

// menu offers the same for the cells under the pointer.
func (s *settings) menu() (items []*fyne.MenuItem) {
	p := s.preview
	if !s.selection.Disabled() {
		return append(items, fyne.NewMenuItem(s.selection.Text, s.selection.OnTapped))
	}
	key := p.cells.currentKey()
	for _, role := range sheet.Roles() {
		items = append(items, &fyne.MenuItem{
			Label: roleLabels[role], Checked: p.cells.roles[key] == role, Disabled: s.role.Disabled(), Action: func() { p.setRole(key, role) },
		})
	}
	return items
}

// applyRange reads a range that was typed, and reports whether there was one.
func (s *settings) applyRange() bool {
	p := s.preview
	typed := strings.ToUpper(strings.TrimSpace(s.area.Text))
	if typed == cmp.Or(p.options.Range, p.shown.Reading.Taken.Range) {
		return false
	}
	p.setRange(typed)
	return true
}

// Corrections that name cells hold for one table, so choosing another drops them.

func (p *preview) setSheet(name string) {
	p.correct(func(o *sheet.Options) { o.Sheet, o.Range, o.JobsIn, o.Roles = name, "", "", nil })
}

func (p *preview) setRange(area string) {
	taken := p.shown.Reading.Taken.Sheet
	p.correct(func(o *sheet.Options) { o.Sheet, o.Range, o.Roles = taken, area, nil })
}

func (p *preview) setJobsIn(jobsIn sheet.Orientation) {
	p.correct(func(o *sheet.Options) { o.JobsIn, o.Roles = jobsIn, nil })
}

func (p *preview) setDecimal(mark sheet.DecimalMark) {
	p.correct(func(o *sheet.Options) { o.Decimal = mark })
}

func (p *preview) setDates(order sheet.DateOrder) {
	p.correct(func(o *sheet.Options) { o.Dates = order })
}

// setRole takes a role that only one column can have from any other that was given it.
func (p *preview) setRole(key string, role sheet.Role) {
	p.correct(func(o *sheet.Options) {
		roles := map[string]sheet.Role{} // a reading in the background may still hold the old map
		maps.Copy(roles, o.Roles)
		maps.DeleteFunc(roles, func(_ string, given sheet.Role) bool {
			return given == role && role != sheet.Time && role != sheet.Ignored
		})
		roles[key], o.Roles = role, roles
	})
}
