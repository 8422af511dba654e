package editor

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/host"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// readyTimes edits when each machine is free, as one row under the machines' names.
type readyTimes struct {
	*table
	wanted  bool // shown though empty
	on      *widget.Check
	content *fyne.Container
}

func newReadyTimes(l *Line) *readyTimes {
	r := &readyTimes{}
	r.table = newTable(l, r)
	r.grid.OnEdited = r.onEdited
	l.speller.helpWithMoments(r.grid, r.table, func(at grid.Cell) (isMoment, ending bool) { return at.Col > 0, false })
	r.on = widget.NewCheck("Some machines are still busy at the start", r.onToggled)
	r.content = container.NewVBox(labelled(host.Heading("Ready times"), r.on), r.body)
	return r
}

func (r *readyTimes) Size() (rows, cols int) { return 2, 1 + len(r.draft.Machines) }

func (r *readyTimes) cell(at grid.Cell) grid.Content {
	switch i := at.Col - 1; {
	case i < 0:
		return grid.Content{Text: []string{"Machine", "Ready at"}[at.Row], ReadOnly: true}
	case at.Row == 0:
		return grid.Content{Text: reshape.ColumnName(r.draft, i), ReadOnly: true, Number: true}
	default:
		return grid.Content{Text: r.draft.Machines[i].Ready, Placeholder: "start", Number: true, Icon: dateIcon(r.draft)}
	}
}

func (r *readyTimes) cellOf(f draft.Fault) (grid.Cell, bool) {
	return grid.Cell{Row: 1, Col: f.Machine + 1}, f.Field == draft.Ready && !f.Member
}

func (r *readyTimes) help(at grid.Cell) string {
	const help = "A time from the start (90, 1:30) or, with a calendar, a moment (Wed 14:00)."
	if at.Row == 0 || at.Col == 0 {
		return help
	}
	return cmp.Or(r.line.speller.comesTo(r.cell(at).Text, false), help)
}

func (r *readyTimes) load(d draft.Draft, faults draft.Faults) {
	r.draft = d
	r.wanted = r.wanted || slices.ContainsFunc(d.Machines, func(m draft.Machine) bool { return m.Ready != "" })
	r.on.Checked, r.body.Hidden = r.wanted, !r.wanted
	r.show(faults, nil)
}

func (r *readyTimes) onToggled(on bool) {
	first := grid.Cell{Row: 1, Col: 1}
	if !on {
		r.onEdited(grid.Clear, first, [][]string{make([]string, len(r.draft.Machines))})
	}
	r.wanted = on
	r.line.load()
	if on {
		r.goTo(first)
	}
}

func (r *readyTimes) onEdited(how grid.Change, at grid.Cell, block [][]string) {
	r.write(how, func(d *draft.Draft, cells *written) {
		eachCell(at, block, 1, 1+len(d.Machines), func(_, col int, text string) {
			if col > 0 {
				cells.set(&d.Machines[col-1].Ready, moment, text)
			}
		})
	})
}
