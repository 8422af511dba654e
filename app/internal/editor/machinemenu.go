package editor

import (
	"fmt"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/editor/reshape"
	"flowshop/io/draft"
)

// addBeside adds a machine like the one with an index of the sketch.
func (f *machineForm) addBeside(index int) {
	f.open(index)
	f.change(addIdentical)
}

// change acts on the selected machine's column, and then selects a machine that it added.
func (f *machineForm) change(c columnChange) {
	f.line.Commit()
	h := f.line.host
	before := h.Session.Draft()
	if !f.shown || !c.can(before, f.column) {
		return
	}
	column := f.column
	f.line.edit(c.undo, func(d *draft.Draft) {
		reshape.PinNames(d)
		column += c.do(d, column)
	})
	d := h.Session.Draft()
	f.column, f.shown = min(column, len(d.Machines)-1), true
	if len(d.Line()) > len(before.Line()) {
		f.number = reshape.Count(d, f.column) - 1
	}
	if len(d.Machines) > len(before.Machines) && reshape.StageOf(d, f.column).Count() > 1 {
		h.Notify(fmt.Sprintf("%s has a copy of the times. Change them on the Jobs tab; clear those of jobs it cannot do.",
			reshape.ColumnName(d, f.column)))
	}
	f.number = min(f.number, reshape.Count(d, f.column)-1)
	f.open(f.index(d))
	tellRemoved(h, before)
}

func moveColumn(label string, step int) columnChange {
	return columnChange{
		label, "Move machine",
		func(d draft.Draft, column int) bool { return column+step >= 0 && column+step < len(d.Machines) },
		func(d *draft.Draft, column int) int { return reshape.MoveColumns(d, reshape.One(column), step) },
	}
}

var addStep = columnChange{"Add a step after it", "Add machine", hasRoom, func(d *draft.Draft, column int) int {
	at := reshape.StageOf(*d, column).To
	reshape.InsertColumns(d, at, 1)
	return at - column
}}

// items lists what can be done with the selected machine.
func (f *machineForm) items() (items []*fyne.MenuItem) {
	remove := columnChange{
		"Remove this machine", "Remove machine",
		func(d draft.Draft, _ int) bool { return len(d.Line()) > 1 },
		inPlace(func(d *draft.Draft, column int) { reshape.RemoveMachine(d, column, f.number) }),
	}
	for _, c := range []columnChange{
		addIdentical, addOwnTimes, addStep, moveColumn("Move it earlier", -1), moveColumn("Move it later", 1),
		joinPrevious, separate, remove,
	} {
		possible := f.shown && c.can(f.line.host.Session.Draft(), f.column)
		items = append(items, &fyne.MenuItem{Label: c.label, Disabled: !possible, Action: func() { f.change(c) }})
	}
	return items
}
