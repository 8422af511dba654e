package editor

import (
	"cmp"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/host"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// machineSetting is a text field of a machine.
type machineSetting struct {
	field              draft.Field
	label, empty, undo string
	kind               kind
	help               string
}

var machineSettings = []machineSetting{
	{draft.MachineName, "Name", "", "Rename machine", freeText,
		"The machine's name, which heads its times on the Jobs tab and in your files."},
	{draft.Stage, "Stage", "", "Rename stage", freeText,
		"A job uses one machine of a stage. A changeover or a downtime may name the whole stage."},
	{draft.Count, "How many", "1", "Change number of machines", freeText,
		"So many identical machines share these times. A job uses one of them."},
	{draft.Per, "Times per", "piece", "Change meaning of times", freeText,
		"What the numbers mean for a job with a quantity: piece, order, 100, batch 50, rate (pieces an hour) or rate/min."},
	{draft.Setup, "Set-up", "none", "Change set-up", number,
		"A fixed time before every job, such as 30 min. It adds to any changeover."},
	{draft.Wait, "Wait after", "none", "Change wait", number,
		"Cooling, drying or transport before the job's next step, such as 2 h. It runs by the clock and holds no machine."},
	{draft.Transfer, "Transfer", "the whole job at once", "Change transfer", number,
		"Pieces go on to the next machine in batches of this size, before the job is finished here."},
	{draft.OwnShifts, "Hours", "as the line", "Change hours", freeText,
		"Shifts in place of the line's, such as Mon-Fri 6am-10pm. Holidays hold for all machines."},
	{draft.Ready, "Ready at", "the start", "Change ready time", moment,
		"The machine is busy until then: Wed 14:00, a date or a time from the start."},
}

var perPresets = []preset{
	{"A time for each piece", ""},
	{"A time for the whole order", "order"},
	{"A time for 100 pieces, pro rata", "100"},
	{"A time for each batch of 50 begun", "batch 50"},
	{"Pieces an hour", "rate"},
	{"Pieces a minute", "rate/min"},
}

// machineForm edits the machine that is selected in the sketch.
type machineForm struct {
	line           *Line
	shown          bool
	column, number int  // the machine is this one of its column's count
	alone          bool // the settings are those of this machine, and not of its whole count

	title      *widget.Label
	scope      *widget.RadioGroup
	adders     []*widget.Button
	fields     map[draft.Field]*textField
	unattended *widget.Check
	fault      faultLabel // of unattended
	noCalendar *notice
	downtime   *downtimeTable
	settings   *container.Scroll
	help       *widget.Label
	content    *fyne.Container
}

func newMachineForm(l *Line) *machineForm {
	f := &machineForm{
		line: l, title: host.Heading(""), fields: map[draft.Field]*textField{}, fault: newFaultLabel(),
		noCalendar: newNotice(), downtime: newDowntimeTable(l), help: &widget.Label{Truncation: fyne.TextTruncateEllipsis},
	}
	f.title.Truncation = fyne.TextTruncateEllipsis
	for _, s := range machineSettings {
		f.fields[s.field] = l.newField(s.label, s.empty, s.undo, func(d *draft.Draft, cells *written, text string) {
			f.set(d, cells, s, text)
		})
	}
	f.fields[draft.Per].offer(perPresets)
	f.fields[draft.OwnShifts].offer(slices.Concat(
		[]preset{{"As the line", ""}}, shiftPatterns, []preset{{"Round the clock", "Daily 00:00-24:00"}}))
	f.fields[draft.Ready].holdMoments(l.speller, "")
	f.scope = &widget.RadioGroup{Horizontal: true, Required: true, OnChanged: f.onScope}
	f.unattended = widget.NewCheck("Work that has started runs on outside the hours", f.onUnattended)
	f.noCalendar.set("Hours need a calendar.", widget.MediumImportance,
		remedy{"Set the start…", func() { askStart(l.speller, l.Refocus) }})

	f.downtime.onHelp = f.help.SetText

	rows := func(fields ...draft.Field) (rows []fyne.CanvasObject) {
		for _, field := range fields {
			rows = append(rows, f.fields[field].row)
		}
		return rows
	}
	work := container.NewVBox(rows(machineFields[:slices.Index(machineFields, draft.OwnShifts)]...)...)
	hours := container.NewVBox(f.noCalendar.Container, f.fields[draft.OwnShifts].row,
		labelled(widget.NewLabel("Unattended"), f.unattended), f.fault.row, f.fields[draft.Ready].row)
	times := container.New(layout.NewBorderLayout(hours, nil, nil, nil),
		hours, labelled(widget.NewLabel("Downtime"), f.downtime.body))
	f.settings = l.pair(container.NewPadded(work), container.NewPadded(times))
	f.content = host.Stacked(f.newBar(), f.settings, f.help)
	return f
}

func (f *machineForm) newBar() fyne.CanvasObject {
	back := widget.NewButtonWithIcon("Whole line", theme.NavigateBackIcon(), func() { f.open(-1) })
	same := widget.NewButtonWithIcon("Identical", theme.ContentAddIcon(), func() { f.change(addIdentical) })
	own := widget.NewButtonWithIcon("With its own times", theme.ContentAddIcon(), func() { f.change(addOwnTimes) })
	f.adders = []*widget.Button{same, own}
	actions := container.NewHBox(same, own, menuButton(f.line.host, "More", f.items))
	middle := container.NewStack(f.title, f.scope)
	bar := container.New(layout.NewBorderLayout(nil, nil, back, actions), back, middle, actions)
	return container.New(layout.NewCustomPaddedLayout(theme.Padding(), 0, theme.Padding(), theme.Padding()), bar)
}

// index returns the place of the machine among all those of d, or -1 if none is shown.
func (f *machineForm) index(d draft.Draft) int {
	if !f.shown {
		return -1
	}
	return slices.IndexFunc(d.Line(), func(m draft.Physical) bool { return m.Column == f.column }) + f.number
}

// open shows the machine with an index of the sketch, or with -1 the whole line.
func (f *machineForm) open(index int) {
	f.line.Commit()
	line := f.line.host.Session.Draft().Line()
	f.shown = index >= 0 && index < len(line)
	if f.shown {
		f.column, f.alone = line[index].Column, line[index].Member >= 0
		f.number = index - slices.IndexFunc(line, func(m draft.Physical) bool { return m.Column == f.column })
	}
	f.line.load()
	f.downtime.grid.Select(grid.Cell{Row: 1, Col: colFrom}, grid.Cell{Row: 1, Col: colFrom})
	f.line.focus(f.line.sketch)
	f.explain(nil)
}

func (f *machineForm) reveal(fault draft.Fault) {
	d := f.line.host.Session.Draft()
	f.open(slices.IndexFunc(d.Line(), func(m draft.Physical) bool { return about(d, m)(fault) }))
	f.alone = fault.Member
	f.line.load()
	if field := f.fields[fault.Field]; field != nil {
		f.line.focus(field)
		f.line.scrollTo(field.row)
	}
}

// edited returns the settings that the form changes: the column's, or one machine's own.
func (f *machineForm) edited(d *draft.Draft) *draft.Machine {
	if f.alone {
		return reshape.Member(d, d.Line()[f.index(*d)].Name)
	}
	return &d.Machines[f.column]
}

func (f *machineForm) set(d *draft.Draft, cells *written, s machineSetting, text string) {
	if !f.shown { // Another document was opened while the text was being typed.
		return
	}
	switch s.field {
	case draft.MachineName:
		d.Machines[f.column].Name = text
		reshape.FollowMachines(f.line.host.Session.Draft(), d)
	case draft.Stage:
		reshape.RenameStage(d, f.column, text)
	case draft.Count:
		reshape.SetCount(d, f.column, text)
	default:
		cells.set(f.edited(d).Text(s.field), s.kind, text)
	}
}

func (f *machineForm) onUnattended(on bool) {
	f.line.edit("Change unattended", func(d *draft.Draft) {
		inherited, text := f.alone && isYes(d.Machines[f.column].Unattended), ""
		if on != inherited {
			text = map[bool]string{true: "yes", false: "no"}[on]
		}
		f.edited(d).Unattended = text
	})
}

func (f *machineForm) onScope(label string) {
	alone := label == f.scope.Options[1]
	f.line.Commit()
	f.alone = alone
	f.line.load()
}

// explain says what a field is for.
func (f *machineForm) explain(focused *textField) {
	text := "Click a field to see what it means. Click the machine again for the rules of the whole line."
	for _, s := range machineSettings {
		if f.fields[s.field] == focused {
			text = s.help
		}
	}
	f.help.SetText(text)
}

func (f *machineForm) load(d draft.Draft, faults draft.Faults) {
	f.shown = f.shown && f.column < len(d.Machines)
	if !f.shown {
		return
	}
	count := reshape.Count(d, f.column)
	f.number, f.alone = min(f.number, count-1), f.alone && count > 1
	m := d.Line()[f.index(d)]
	f.title.Text, f.title.Hidden, f.scope.Hidden = m.Name, count > 1, count == 1
	f.scope.Options = []string{fmt.Sprintf("All %d machines", count), "This one only"}
	if count == 2 {
		f.scope.Options[0] = "Both machines"
	}
	f.scope.Selected = f.scope.Options[0]
	if f.alone {
		f.scope.Selected = f.scope.Options[1]
	}
	host.Enable(reshape.Room(d) > 0, f.adders[0], f.adders[1])
	elsewhere := func(fault draft.Fault) bool { return !about(d, m)(fault) }
	f.loadFields(d, m, slices.DeleteFunc(slices.Clone(faults), elsewhere))
	f.noCalendar.Hidden = d.Start != "" || m.Shifts == "" && !isYes(m.Unattended)
	f.downtime.only = &m
	f.downtime.load(d, faults)
}

func (f *machineForm) loadFields(d draft.Draft, m draft.Physical, faults draft.Faults) {
	column := d.Machines[f.column]
	own, inherited := column, draft.Machine{}
	if f.alone {
		own, inherited = draft.Machine{}, column
		if m.Member >= 0 {
			own = d.Members[m.Member]
		}
		own.Name, own.Stage, own.Count = column.Name, column.Stage, column.Count
	}
	inherited.Name, inherited.Stage, inherited.Count = reshape.ColumnName(d, f.column), m.Stage, ""
	for _, s := range machineSettings {
		field := f.fields[s.field]
		field.PlaceHolder = cmp.Or(*inherited.Text(s.field), s.empty)
		field.show(*own.Text(s.field))
		field.fault.show(faults, ofField(s.field))
	}
	f.fields[draft.Stage].row.Hidden = column.Stage == "" && f.fields[draft.Stage].fault.row.Hidden
	f.unattended.Checked = isYes(cmp.Or(own.Unattended, inherited.Unattended))
	f.fault.show(faults, ofField(draft.Unattended))
}
