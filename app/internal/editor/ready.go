package editor

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// readyTimes edits when each machine is free, as one row under the machines' names.
type readyTimes struct {
	host   *host.Host
	draft  draft.Draft
	faults map[int]draft.Fault // by machine
	wanted bool                // shown though empty

	on      *widget.Check
	grid    *grid.Grid
	message *widget.Label
	content *fyne.Container
	// changed has the tab laid out again after a change that is not an edit.
	changed func()
}

func newReadyTimes(h *host.Host, changed func()) *readyTimes {
	r := &readyTimes{host: h, message: &widget.Label{Wrapping: fyne.TextWrapWord}, changed: changed}
	r.grid = grid.New(r)
	r.grid.OnEdited = r.onEdited
	r.on = widget.NewCheck("Some machines are still busy at the start", r.onToggled)
	r.content = container.NewVBox(labelled(host.Heading("Ready times"), r.on), r.grid, r.message)
	return r
}

func (r *readyTimes) Size() (rows, cols int) { return 2, 1 + len(r.draft.Machines) }

func (r *readyTimes) Cell(at grid.Cell) grid.Content {
	switch i := at.Col - 1; {
	case i < 0:
		return grid.Content{Text: []string{"Machine", "Ready at"}[at.Row], ReadOnly: true}
	case at.Row == 0:
		return grid.Content{Text: machineName(r.draft, i), ReadOnly: true, Number: true}
	default:
		return grid.Content{Text: r.draft.Machines[i].Ready, Placeholder: "start", Number: true, Faulty: r.faults[i].Cause != nil}
	}
}

func (r *readyTimes) load(d draft.Draft, faults draft.Faults) {
	r.grid.Cancel()
	r.draft, r.faults = d, map[int]draft.Fault{}
	r.message.Text, r.message.Importance = "A time from the start (90, 1:30) or, with a calendar, a date and time.", widget.MediumImportance
	for _, f := range slices.Backward(faults) {
		if f.Field == draft.Ready {
			r.faults[f.Machine] = f
			r.message.Text, r.message.Importance = f.Error(), widget.DangerImportance
		}
	}
	r.wanted = r.wanted || slices.ContainsFunc(d.Machines, func(m draft.Machine) bool { return m.Ready != "" })
	r.on.Checked = r.wanted
	r.grid.Refresh()
	host.ShowIf(r.wanted, r.grid)
	host.ShowIf(r.wanted, r.message)
}

func (r *readyTimes) reveal(f draft.Fault) {
	cell := grid.Cell{Row: 1, Col: f.Machine + 1}
	r.grid.Select(cell, cell)
	r.grid.Focus()
}

func (r *readyTimes) onToggled(on bool) {
	r.grid.Commit()
	if !on {
		r.onEdited(grid.Clear, grid.Cell{Row: 1, Col: 1}, [][]string{make([]string, len(r.draft.Machines))})
	}
	r.wanted = on
	if r.changed(); on {
		r.reveal(draft.Fault{})
	}
}

func (r *readyTimes) onEdited(how grid.Change, at grid.Cell, block [][]string) {
	if at.Row+len(block) < 2 {
		return
	}
	r.host.Session.Edit(string(how), func(d *draft.Draft) {
		for c, text := range block[1-at.Row] {
			if i := at.Col + c - 1; i >= 0 && i < len(d.Machines) {
				d.Machines[i].Ready = unknownOrder.spell(text, startOf(*d))
			}
		}
	})
}
