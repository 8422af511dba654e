package editor

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// explain says what is wrong, here or elsewhere, or else what is selected.
func (j *Jobs) explain() {
	at, faults := j.grid.Current(), j.table.faults
	fault, here := j.table.faultAt[at]
	if !here && len(faults) > 0 {
		fault = faults[0]
	}
	_, inTable := j.table.cellOf(fault)
	if len(faults) == 0 || j.table.empty() && !inTable {
		j.describeSelection()
		return
	}
	text := host.Sentence(fault.Error())
	date, meanings := j.dateQuestion(fault)
	if len(meanings) == 2 {
		text = fmt.Sprintf("%s: %s could be %s or %s", fault.Place, date, meanings[0], meanings[1])
	}
	if len(faults) > 1 {
		text += fmt.Sprintf(" (and %d more)", len(faults)-1)
	}
	var fix remedy
	switch {
	case len(meanings) == 2:
		fix = remedy{"Choose the day…", func() { j.askDateOrder(date, meanings) }}
	case errors.Is(fault, draft.ErrNoStart):
		fix = remedy{"Set the start…", func() { askStart(j.host, j.grid.Focus) }}
	case here && len(j.table.faultAt) > 1:
		fix = remedy{"Next fault", func() { j.revealAfter(at) }}
	case here || fault.Field == "":
	case inTable:
		fix = remedy{"Show the fault", func() { j.Reveal(fault) }}
	default:
		text = "On the Line tab: " + text
	}
	j.hint.set(text, widget.DangerImportance, fix)
}

func (j *Jobs) revealAfter(at grid.Cell) {
	cells := slices.SortedFunc(maps.Keys(j.table.faultAt), func(a, b grid.Cell) int { return cmp.Or(a.Row-b.Row, a.Col-b.Col) })
	next := cells[(slices.Index(cells, at)+1)%len(cells)]
	j.goTo(next, next)
}

var fieldHelp = map[draft.Field]string{
	draft.JobName:  "The job's name. Right-click to insert, move, duplicate or remove jobs.",
	draft.JobTime:  "The time on this machine: 7, 7.7, 1:30 (hours and minutes) or 90 min. Empty means none.",
	draft.Quantity: "The number of pieces. With a quantity, the job's times are for one piece.",
	draft.Release:  "The job cannot start before this: a time from the start (90, 1:30) or a date (2027-01-08 08:00).",
	draft.Due:      "When the job is wanted: a time from the start (90, 1:30) or a date (2027-01-08, which means the end of that day).",
	draft.Weight:   "How much this job's lateness counts. Empty means 1.",
	draft.Family:   "Jobs of one family, such as a colour, need no changeover between them. Changeovers are on the Line tab.",
	draft.Note:     "Any text. It is kept with the job and exported.",
}

func (j *Jobs) describeSelection() {
	t, at := &j.table, j.grid.Current()
	field, isJob := t.field(at.Col), at.Row > 0 && at.Row <= len(t.draft.Jobs)
	text, fix := fieldHelp[field], remedy{}
	switch count, sum := t.timesIn(j.grid.Selection()); {
	case count > 1:
		text = fmt.Sprintf("%s selected. Sum %s, average %s.", display.Count(count, "time"), display.Number(sum, 3), display.Number(sum/float64(count), 3))
	case at.Row == 0 && field == draft.JobTime:
		text = "The machine's name. Jobs pass the machines from left to right."
	case t.empty():
		text = "Type each job's time on each machine, or copy a table in your spreadsheet and paste it here."
	case isJob && field == draft.JobName && t.draft.Jobs[at.Row-1].Blank():
		text = "This row is left out of the plan until it has a time."
	case isJob && field == draft.JobTime && !t.draft.Jobs[at.Row-1].Blank() && isZero(t.Cell(at).Text):
		text, fix = j.describeZero()
	case field == draft.JobTime && t.draft.Unit == engine.NoUnit:
		text = "The time on this machine, such as 7 or 7.7. Choose a unit to type 1:30."
	}
	j.hint.set(text, widget.MediumImportance, fix)
}

// describeZero offers the other meaning of a zero where the planner meets one.
func (j *Jobs) describeZero() (string, remedy) {
	text, label, other := "With no time here, the job still passes this machine in its turn.", "Let such jobs go round", engine.Bypass
	if j.table.draft.Zero == engine.Bypass {
		text, label, other = "With no time here, the job goes round this machine.", "Keep such jobs in turn", engine.Queue
	}
	return text, remedy{label, func() {
		j.edit("Change meaning of zero", func(d *draft.Draft) { d.Zero = other })
		j.grid.Focus()
	}}
}

// timesIn adds up the times that are typed in a range.
func (t *jobTable) timesIn(r grid.Range) (count int, sum float64) {
	for j := max(r.First.Row-1, 0); j < min(r.Last.Row, len(t.draft.Jobs)); j++ {
		times := t.draft.Jobs[j].Times
		for i := max(r.First.Col-1, 0); i < min(r.Last.Col, len(times)); i++ {
			if time, err := draft.ParseTime(times[i], t.draft.Unit); err == nil && times[i] != "" {
				count, sum = count+1, sum+time
			}
		}
	}
	return count, sum
}
