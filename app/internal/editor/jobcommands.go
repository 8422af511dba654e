package editor

import (
	"slices"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// jobs returns those that are selected.
func (j *Jobs) jobs() reshape.Run {
	s := j.grid.Selection()
	if j.grid.WholeColumns() {
		return reshape.Run{}
	}
	return reshape.Run{From: max(s.First.Row-1, 0), To: min(s.Last.Row, len(j.table.draft.Jobs))}
}

func (j *Jobs) jobCommands() []command {
	count := func() int { return len(j.table.draft.Jobs) }
	some := func() bool { return j.jobs().Count() > 0 }
	room := func() bool { return some() && count()+j.jobs().Count() <= engine.MaxJobs }
	insert := func(d *draft.Draft, r reshape.Run) { reshape.InsertJobs(d, r.From, r.Count()) }
	move := func(step int) func() {
		return func() {
			j.reshapeJobs("Move job", step, func(d *draft.Draft, r reshape.Run) { reshape.MoveJobs(d, r, step) })
		}
	}
	return []command{
		{"Insert job above", host.Ctrl(fyne.KeyI), room, func() { j.reshapeJobs("Insert job", 0, insert) }},
		{"Duplicate job", nil, room, func() { j.reshapeJobs("Duplicate job", j.jobs().Count(), reshape.DuplicateJobs) }},
		{"Rename job", nil, some, func() { j.rename(grid.Cell{Row: j.jobs().From + 1}) }},
		{"Move job up", alt(fyne.KeyUp), func() bool { return some() && j.jobs().From > 0 }, move(-1)},
		{"Move job down", alt(fyne.KeyDown), func() bool { return some() && j.jobs().To < count() }, move(1)},
		{"Sort jobs by this column", nil, func() bool { return count() > 1 }, j.sortJobs},
		{"Freeze job (it has started)", nil, func() bool { return len(j.selectedJobs(false)) > 0 }, j.freeze},
		{"Unfreeze job", nil, func() bool { return len(j.selectedJobs(true)) > 0 }, j.unfreeze},
		{"Remove job", host.Ctrl(fyne.KeyMinus), some, func() { j.remove("Remove job", j.jobs(), reshape.RemoveJobs) }},
	}
}

func (j *Jobs) reshapeJobs(name string, by int, change func(*draft.Draft, reshape.Run)) {
	if s := j.grid.Selection(); s.First.Row == 0 { // The headings are no job, and stay behind.
		j.grid.Select(grid.Cell{Row: 1, Col: s.First.Col}, s.Last)
	}
	j.reshape(name, func(d *draft.Draft) grid.Cell {
		change(d, j.jobs())
		return grid.Cell{Row: by}
	})
}

func (j *Jobs) addJob() {
	j.edit("Add job", func(d *draft.Draft) { reshape.InsertJobs(d, len(d.Jobs), 1) })
	j.rename(grid.Cell{Row: len(j.table.draft.Jobs)})
}

// selectedJobs names those of the selection that are frozen, or that could be.
func (j *Jobs) selectedJobs(frozen bool) []string {
	var names []string
	for r, d := j.jobs(), j.table.draft; r.From < r.To; r.From++ {
		name := reshape.JobName(d, r.From)
		if j.table.frozen[name] == frozen && (frozen || !d.Jobs[r.From].Blank()) {
			names = append(names, name)
		}
	}
	return names
}

func (j *Jobs) freeze() {
	j.edit("Freeze", func(d *draft.Draft) { d.Frozen = append(d.Frozen, j.selectedJobs(false)...) })
}

func (j *Jobs) unfreeze() {
	freed := reshape.Set(j.selectedJobs(true))
	j.edit("Unfreeze", func(d *draft.Draft) {
		d.Frozen = slices.DeleteFunc(d.Frozen, func(name string) bool { return freed[name] })
	})
}

func (j *Jobs) unfreezeAll() {
	// The session keeps the chosen plan through it, if there is one to keep.
	j.grid.Commit()
	freed := false
	if j.host.Session.Instance() != nil {
		freed = j.host.Session.Freeze(0) == nil
	}
	if !freed {
		j.edit("Unfreeze", func(d *draft.Draft) { d.Frozen = nil })
	}
	j.grid.Focus()
}
