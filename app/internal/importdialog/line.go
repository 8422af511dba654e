package importdialog

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/internal/text/display"
	"flowshop/io/sheet"
)

// lineStrip shows the line as it was understood. Each step has a menu of what
// else it may be, and a cross that leaves it out.
type lineStrip struct {
	preview *preview
	steps   *fyne.Container
	scroll  *container.Scroll
	chips   []chip
}

// chip is a step of the line, or a column that might have been one.
type chip struct {
	label, change *host.Button
}

func newLineStrip(p *preview) *lineStrip {
	l := &lineStrip{preview: p, steps: container.NewHBox()}
	l.scroll = container.NewHScroll(container.NewPadded(l.steps))
	return l
}

// otherRoles are what a column that was taken for a machine most often is.
var otherRoles = []sheet.Role{
	sheet.Time, sheet.Wait, sheet.Setup, sheet.Quantity, sheet.Due, sheet.Release, sheet.Weight, sheet.Text, sheet.Ignored,
}

func (l *lineStrip) show(r *sheet.Reading) {
	const mostMachines = 80
	l.preview.unfocusAmong(l.steps)
	l.steps.Objects, l.chips = nil, nil
	machines := r.Draft.Machines
	for i, m := range machines[:min(len(machines), mostMachines)] {
		switch {
		case i > 0 && m.Stage != "" && m.Stage == machines[i-1].Stage:
			l.steps.Add(caption("or"))
		case i > 0:
			l.addWait(r, i-1)
			l.addArrow()
		}
		l.addMachine(r, i)
	}
	if len(machines) > mostMachines {
		l.steps.Add(caption(display.More(len(machines) - mostMachines)))
	}
	l.addDoubts(r)
	host.ShowIf(len(l.steps.Objects) > 0, l.scroll)
	l.steps.Refresh()
	l.scroll.Refresh()
}

func (l *lineStrip) addArrow() { l.steps.Add(widget.NewIcon(theme.NavigateNextIcon())) }

// columnOf returns the column that gives machine i its times. The long form has none.
func columnOf(r *sheet.Reading, i int) (found sheet.Column, ok bool) {
	for _, c := range r.Columns {
		if c.Role == sheet.Time && c.Machine >= 0 && c.Machine <= i {
			found, ok = c, true
		}
	}
	return found, ok
}

func (l *lineStrip) addMachine(r *sheet.Reading, i int) {
	m := r.Draft.Machines[i]
	c, wide := columnOf(r, i)
	switch {
	case wide:
		l.addStep(sheet.DescribeMachine(m), c, otherRoles)
	case len(r.Columns) > 0:
		l.addStep(sheet.DescribeMachine(m), sheet.Column{Key: m.Name, Role: sheet.Time},
			[]sheet.Role{sheet.Time, sheet.Wait, sheet.Ignored})
	default:
		l.steps.Add(widget.NewLabel(sheet.DescribeMachine(m))) // a benchmark has no columns to correct
	}
}

func (l *lineStrip) addWait(r *sheet.Reading, i int) {
	if !sheet.WaitsAfter(r.Draft, i) {
		return
	}
	l.addArrow()
	k := slices.IndexFunc(r.Columns, func(c sheet.Column) bool { return c.Role == sheet.Wait && c.Machine == i })
	if k < 0 {
		l.steps.Add(widget.NewLabel("wait"))
		return
	}
	l.addStep("wait", r.Columns[k], otherRoles)
}

func (l *lineStrip) addStep(name string, c sheet.Column, roles []sheet.Role) {
	p := l.preview
	label := p.newButton(name, nil)
	label.OnTapped = func() { p.host.DropDown(label, p.roleMenu(c.Key, c.Role, roles)...) }
	if c.Doubtful {
		label.Icon, label.Importance = theme.QuestionIcon(), widget.WarningImportance
	}
	remove := p.newButton("", func() { p.setRole(c.Key, sheet.Ignored) })
	remove.Icon, remove.Importance = theme.NewDisabledResource(theme.CancelIcon()), widget.LowImportance
	l.chips = append(l.chips, chip{label, remove})
	l.steps.Add(container.New(&snug{}, label, remove))
}

// addDoubts offers what was not taken for a machine, by a guess or by the planner, and could be one.
func (l *lineStrip) addDoubts(r *sheet.Reading) {
	p := l.preview
	var others []sheet.Column
	for _, c := range r.Columns {
		chosen := p.options.Roles[c.Key] != "" || p.options.Roles[c.Header] != ""
		if (c.Role == sheet.Ignored || c.Role == sheet.Text) && (c.Doubtful || chosen) && !isLongForm(r) {
			others = append(others, c)
		}
	}
	for _, key := range slices.Sorted(maps.Keys(p.options.Roles)) {
		named := slices.ContainsFunc(r.Columns, func(c sheet.Column) bool { return c.Key == key || c.Header == key })
		if isLongForm(r) && !named && p.options.Roles[key] != sheet.Time && sheetOf(key) == "" {
			others = append(others, sheet.Column{Key: key, Header: key})
		}
	}
	if len(others) > 0 {
		l.steps.Add(widget.NewSeparator())
		l.steps.Add(caption("No machine:"))
	}
	for _, c := range others {
		restore := p.newButton(cmp.Or(c.Header, fmt.Sprintf("(%s)", c.Key)), func() { p.setRole(c.Key, sheet.Time) })
		restore.Icon, restore.Importance = theme.ContentAddIcon(), widget.LowImportance
		l.chips = append(l.chips, chip{restore, restore})
		l.steps.Add(restore)
	}
}

func isLongForm(r *sheet.Reading) bool {
	return slices.ContainsFunc(r.Columns, func(c sheet.Column) bool { return c.Role == sheet.Machine })
}

// snug sets a narrow cross against the button that it belongs to.
type snug struct{}

const crossWidth = 22

// MinSize implements fyne.Layout.
func (*snug) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return objects[0].MinSize().AddWidthHeight(crossWidth, 0)
}

// Layout implements fyne.Layout.
func (*snug) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	objects[0].Resize(size.SubtractWidthHeight(crossWidth, 0))
	objects[1].Resize(fyne.NewSize(crossWidth, size.Height))
	objects[1].Move(fyne.NewPos(size.Width-crossWidth, 0))
}
