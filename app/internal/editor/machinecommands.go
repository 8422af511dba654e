package editor

import (
	"fyne.io/fyne/v2"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/host"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// machines returns the columns of times that are selected.
func (j *Jobs) machines() reshape.Run {
	s := j.grid.Selection()
	return reshape.Run{From: max(s.First.Col-1, 0), To: min(s.Last.Col, len(j.table.draft.Machines))}
}

// columnChange is something that both tabs can do to a column of times. It
// returns how far to the right the column to look at then is.
type columnChange struct {
	label, undo string
	can         func(d draft.Draft, column int) bool
	do          func(d *draft.Draft, column int) (by int)
}

func hasRoom(d draft.Draft, _ int) bool { return reshape.Room(d) > 0 }

// inPlace makes a change of one that leaves the columns where they are.
func inPlace(change func(*draft.Draft, int)) func(*draft.Draft, int) int {
	return func(d *draft.Draft, column int) int {
		change(d, column)
		return 0
	}
}

var (
	addIdentical = columnChange{
		"Add an identical machine beside it", "Add machine", hasRoom,
		func(d *draft.Draft, column int) int { return reshape.AddIdentical(d, column) - column },
	}
	addOwnTimes = columnChange{
		"Add a machine beside it, with its own times", "Add machine", hasRoom,
		func(d *draft.Draft, column int) int { return reshape.AddWithOwnTimes(d, column) - column },
	}
	joinPrevious = columnChange{
		"Put it beside the machine before", "Join stages",
		func(d draft.Draft, column int) bool { return reshape.StageOf(d, column).From > 0 },
		inPlace(reshape.JoinPrevious),
	}
	separate = columnChange{
		"Put the machines of its stage in series", "Part stage",
		func(d draft.Draft, column int) bool { return reshape.StageOf(d, column).Count() > 1 },
		inPlace(reshape.Separate),
	}
)

func (j *Jobs) machineCommands() []command {
	count := func() int { return len(j.table.draft.Machines) }
	some := func() bool { return j.machines().Count() > 0 }
	room := func() bool { return some() && j.machines().Count() <= reshape.Room(j.table.draft) }
	roomForCopies := func() bool {
		if !some() {
			return false
		}
		d, r := j.table.draft, reshape.WholeStages(j.table.draft, j.machines())
		return len(draft.Draft{Machines: d.Machines[r.From:r.To]}.Line()) <= reshape.Room(d)
	}
	insert := func(d *draft.Draft, r reshape.Run) int {
		reshape.InsertColumns(d, r.From, r.Count())
		return 0
	}
	move := func(step int) func() {
		return j.reshapeMachines("Move machine", func(d *draft.Draft, r reshape.Run) int {
			return reshape.MoveColumns(d, r, step)
		})
	}
	return []command{
		j.commandOf(addIdentical),
		j.commandOf(addOwnTimes),
		{"Insert machine before", host.CtrlShift(fyne.KeyI), room, j.reshapeMachines("Insert machine", insert)},
		{"Duplicate machine as a further step", nil, roomForCopies,
			j.reshapeMachines("Duplicate machine", reshape.DuplicateColumns)},
		{"Rename machine", nil, some, func() { j.rename(grid.Cell{Col: j.machines().From + 1}) }},
		{"Move machine left", alt(fyne.KeyLeft), func() bool { return some() && j.machines().From > 0 }, move(-1)},
		{"Move machine right", alt(fyne.KeyRight), func() bool { return some() && j.machines().To < count() }, move(1)},
		j.commandOf(joinPrevious),
		j.commandOf(separate),
		{"Remove machine", host.CtrlShift(fyne.KeyMinus), func() bool { return some() && j.machines().Count() < count() },
			func() { j.remove("Remove machine", j.machines(), reshape.RemoveColumns) }},
	}
}

func (j *Jobs) commandOf(c columnChange) command {
	return command{
		label: c.label,
		can:   func() bool { return j.machines().Count() == 1 && c.can(j.table.draft, j.machines().From) },
		do:    j.reshapeMachines(c.undo, func(d *draft.Draft, r reshape.Run) int { return c.do(d, r.From) }),
	}
}

func (j *Jobs) reshapeMachines(name string, change func(*draft.Draft, reshape.Run) (by int)) func() {
	return func() {
		if s := j.grid.Selection(); s.First.Col == 0 {
			j.grid.Select(grid.Cell{Row: s.First.Row, Col: 1}, s.Last)
		}
		j.reshape(name, func(d *draft.Draft) grid.Cell { return grid.Cell{Col: change(d, j.machines())} })
	}
}

func (j *Jobs) addMachine() {
	j.edit("Add machine", func(d *draft.Draft) { reshape.InsertColumns(d, len(d.Machines), 1) })
	j.rename(grid.Cell{Col: len(j.table.draft.Machines)})
}
