package editor

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// writing is one change of the cells of a draft.
type writing struct {
	how   grid.Change
	cells written
	lost  int  // filled cells that found no place
	block bool // it pastes several cells, which are other data and no new names
}

// put writes a job's cell.
func (w *writing) put(d *draft.Draft, j int, c column, text string) {
	if text != c.text(&d.Jobs[j]) {
		w.cells.set(c.cell(d, j), c.kind(), text)
	}
}

// putBlock writes a block, adding the jobs and machines that it needs.
func (w *writing) putBlock(d *draft.Draft, columns []column, at grid.Cell, block [][]string) {
	rows, cols := filledSize(block)
	single, headings := len(block) == 1 && len(block[0]) == 1, len(block) == 1 && at.Row == 0
	w.block = w.how == grid.Paste && !single && !headings
	machines := len(d.Machines)
	if at.Col <= machines || len(columns) == machines+1 {
		reshape.InsertColumns(d, machines, at.Col+cols-len(columns))
	}
	for i := machines; i < len(d.Machines); i++ {
		columns = slices.Insert(slices.Clip(columns), i+1, column{draft.JobTime, i})
	}
	if rows > 0 {
		reshape.InsertJobs(d, len(d.Jobs), at.Row+rows-1-len(d.Jobs))
	}
	for r, cells := range block {
		for c, text := range cells {
			j, col := at.Row+r-1, at.Col+c
			switch {
			case j >= len(d.Jobs) || col >= len(columns):
				w.lost += min(len(text), 1)
			case j >= 0:
				w.put(d, j, columns[col], text)
			case columns[col].field == draft.JobTime:
				d.Machines[columns[col].index].Name = text
			case columns[col].field == textColumn:
				nameText(d, columns[col].index, text)
			}
		}
	}
}

// nameText heads a column of text, which needs a name that no other has.
func nameText(d *draft.Draft, k int, heading string) {
	if heading == "" || heading == d.Columns[k] {
		return
	}
	d.Columns[k] = ""
	d.Columns[k] = display.Unused(heading, func(name string) bool { return columnsHeaded(*d, []string{name}) != nil })
}

// filledSize leaves out the empty rows and columns at the end of a block.
func filledSize(block [][]string) (rows, cols int) {
	for r, cells := range block {
		for c, text := range cells {
			if text != "" {
				rows, cols = r+1, max(cols, c+1)
			}
		}
	}
	return rows, cols
}

func (j *Jobs) onEdited(how grid.Change, at grid.Cell, block [][]string) {
	j.write(how, func(w *writing, d *draft.Draft) { w.putBlock(d, j.table.columns, at, block) })
}

// write makes one step of undo of the cells that put writes, and tells the
// planner of anything that it had to decide.
func (j *Jobs) write(how grid.Change, put func(*writing, *draft.Draft)) {
	j.grid.Commit()
	w, before := &writing{how: how}, j.table.draft
	var doubt guess
	var oldFamily, newFamily string
	j.edit(string(how), func(d *draft.Draft) {
		put(w, d)
		doubt = j.speller.spell(*d, how, w.cells)
		j.speller.spellLeftOver(d)
		spellFamilies(before, d)
		oldFamily, newFamily = w.followNames(before, d)
	})
	switch {
	case doubt.text != "":
		j.tell(doubt.sentence(), remedy{fmt.Sprintf("Read it as %s", doubt.other), func() {
			j.host.Session.Undo()
			j.speller.mark = doubt.otherMark
			j.write(how, put)
		}})
	case oldFamily != "":
		j.tell(fmt.Sprintf("The changeovers of %s are now those of %s.", oldFamily, newFamily),
			remedy{fmt.Sprintf("Keep them for %s", oldFamily), func() {
				j.edit("Keep changeovers", func(d *draft.Draft) { d.Changeovers = before.Clone().Changeovers })
			}})
	case how == grid.Paste:
		j.tellDormant(before)
	}
	tellRemoved(j.host, before)
	if w.lost > 0 {
		j.host.Ask("Not everything fitted",
			fmt.Sprintf("%s fell outside the table. It ends at its last column, and holds at most %s and %s.",
				display.Count(w.lost, "cell"), display.Count(engine.MaxJobs, "job"),
				display.Count(engine.MaxMachines, "machine")),
			host.Answer{Label: "OK"})
	}
}

// followNames carries rules over to names that were typed over. It returns the
// family that was renamed, if there is one.
func (w *writing) followNames(before draft.Draft, d *draft.Draft) (oldFamily, newFamily string) {
	if w.block {
		reshape.ForgetGone(before, d)
		return "", ""
	}
	reshape.FollowMachines(before, d)
	if w.how == grid.Cut { // The jobs are on their way to other rows.
		return "", ""
	}
	reshape.FollowJobs(before, d)
	if w.how == grid.Paste {
		return "", ""
	}
	return reshape.FollowFamily(before, d)
}

// tellDormant speaks up if a paste has left changeovers without their family.
func (j *Jobs) tellDormant(before draft.Draft) {
	notices := j.table.notices
	k := slices.IndexFunc(notices, ofField(draft.ChangeoverTime))
	if k >= 0 && !maps.Equal(dormantNames(before), dormantNames(j.table.draft)) {
		j.tell(host.Sentence(notices[k].Cause.Error()), remedy{})
	}
}

// spellFamilies gives a newly typed family the capitals of one that other jobs
// or dormant rules have, as "red" and "Red" would have a changeover between them.
func spellFamilies(before draft.Draft, d *draft.Draft) {
	was, known := reshape.Families(before), map[string]string{}
	inUse := reshape.Set(was)
	kept := func(j int) bool { return j < len(was) && was[j] == strings.TrimSpace(d.Jobs[j].Family) }
	for _, c := range d.Changeovers {
		for _, name := range []string{c.From, c.To} {
			if !inUse[name] {
				known[strings.ToLower(name)] = name
			}
		}
	}
	for j, job := range d.Jobs {
		if kept(j) {
			known[strings.ToLower(job.Family)] = job.Family
		}
	}
	for j, job := range d.Jobs {
		if spelt, ok := known[strings.ToLower(job.Family)]; ok && !kept(j) && !inUse[job.Family] {
			d.Jobs[j].Family = spelt
		}
	}
}
