package editor

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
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
	date, days := j.dateQuestion(fault)
	var fix remedy
	switch {
	case len(days) == 2:
		text = fmt.Sprintf("%s: %s could be %s or %s", fault.Place, date, days[0], days[1])
		fix = remedy{"Choose the day…", func() { j.askDateOrder(date, days) }}
	case errors.Is(fault, draft.ErrNoStart):
		fix = remedy{"Set the start…", func() { askStart(j.speller, j.grid.Focus) }}
	case here && len(j.table.faultAt) > 1:
		fix = remedy{"Next fault", func() { j.revealAfter(at) }}
	case here:
	case inTable:
		fix = remedy{"Show the fault", func() { j.Reveal(fault) }}
	case OnLine(fault):
		text = fmt.Sprintf("On the Line tab: %s", text)
	}
	if len(faults) > 1 {
		text = fmt.Sprintf("%s (%s)", text, display.More(len(faults)-1))
	}
	j.hint.set(text, widget.DangerImportance, fix)
}

func (j *Jobs) revealAfter(at grid.Cell) {
	cells := slices.SortedFunc(maps.Keys(j.table.faultAt), byRows)
	next := cells[(slices.Index(cells, at)+1)%len(cells)]
	j.goTo(next, next)
}

var fieldHelp = map[draft.Field]string{
	draft.JobName:    "The job's name. Right-click to insert, move, duplicate or remove jobs.",
	draft.JobTime:    "The time on this machine: 7, 7.7, 1:30 (hours and minutes), 90 min or =5*3. Empty means none.",
	draft.JobArticle: "What is made. The table of articles on the Line tab fills in the times that are left empty here.",
	draft.Quantity:   "The number of pieces. With a quantity, the job's times are for one piece.",
	draft.Release:    "The job cannot start before this: Wed 14:00, tomorrow, 2027-01-08 or a time from the start.",
	draft.Due:        "When the job is wanted: Wed 14:00, tomorrow, 2027-01-08 (its end) or a time from the start.",
	draft.Weight:     "How much this job's lateness counts. Empty means 1.",
	draft.Family:     "Jobs of one family, such as a colour, need no changeover between them. See the Line tab.",
	draft.Note:       "Any text. It is kept with the job and exported.",
	draft.JobSetup:   "This job's set-up on the machine, once for all its pieces. Empty means the machine's.",
	draft.JobWait:    "How long this job waits after the machine, to cool or dry. Empty means the machine's.",
	textColumn:       "Any text, such as the customer. It goes on the work lists. Type over the heading to rename it.",
}

func (j *Jobs) describeSelection() {
	t, at := &j.table, j.grid.Current()
	col := t.column(at.Col)
	text, fix := fieldHelp[col.field], remedy{}
	count, sum := t.timesIn(j.grid.Selection())
	switch {
	case count > 1:
		text = fmt.Sprintf("%s selected. Sum %s, average %s.",
			display.Count(count, "time"), display.Number(sum, 3), display.Number(sum/float64(count), 3))
	case at.Row == 0 && col.field == draft.JobTime:
		text = describeColumn(t.draft, col.index)
	case t.empty():
		text = "Type each job's time on each machine, or copy a table in your spreadsheet and paste it here."
	case at.Row > 0 && at.Row <= len(t.draft.Jobs):
		text, fix = j.describeCell(at)
	}
	j.hint.set(text, widget.MediumImportance, fix)
}

func describeColumn(d draft.Draft, i int) string {
	switch count := reshape.Count(d, i); {
	case reshape.StageOf(d, i).Count() > 1:
		return fmt.Sprintf("A job uses one of the machines of the stage %s. They are drawn on the Line tab.",
			reshape.StageName(d, i))
	case count > 1:
		return fmt.Sprintf("These times hold for %s, of which a job uses one.", display.Count(count, "machine"))
	}
	return "The machine's name. Jobs pass the machines from left to right."
}

func (j *Jobs) describeCell(at grid.Cell) (string, remedy) {
	t := &j.table
	col, job, cell := t.column(at.Col), &t.draft.Jobs[at.Row-1], t.Cell(at)
	text := fieldHelp[col.field]
	switch {
	case job.Blank() && col.field == draft.JobName:
		text = "This row is left out of the plan until it has a time."
	case col.kind() == moment:
		text = cmp.Or(j.speller.comesTo(cell.Text, col.field == draft.Due), text)
	case col.kind() == number && (strings.HasPrefix(cell.Text, "=") || strings.Contains(cell.Text, ",")):
		size, _ := value.Duration(cell.Text, t.draft.Unit)
		text = fmt.Sprintf("%s is read as %s.", cell.Text, strconv.FormatFloat(size.Float(), 'f', -1, 64))
	case col.field != draft.JobTime || job.Blank():
	case t.unknown[at.Row-1]:
		text = "This order is left out until it has times of its own, or its article is listed on the Line tab."
	case cell.Text == "" && cell.Placeholder != "":
		text = fmt.Sprintf("This time is that of the article %s. Type to give the job its own.", job.Article)
	case isZero(cell.Text):
		return j.describeZero(col.index)
	case perWords(t.draft.Machines[col.index].Per) != "":
		text = fmt.Sprintf("This column is not a time for each piece, but: %s. That is set on the Line tab.",
			perWords(t.draft.Machines[col.index].Per))
	case t.draft.Unit == engine.NoUnit:
		text = "The time on this machine, such as 7 or 7.7. Choose a unit to type 1:30."
	}
	return text, remedy{}
}

// describeZero offers the other meaning of a zero where the planner meets one.
func (j *Jobs) describeZero(machine int) (string, remedy) {
	d := j.table.draft
	text := "With no time here, the job still passes this machine in its turn."
	label, other := "Let such jobs go round", engine.Bypass
	switch {
	case reshape.StageOf(d, machine).Count() > 1:
		return "With no time here, this machine cannot do the job. If none can, the job skips the stage.", remedy{}
	case hasAlternatives(d):
		return "With no time here, the job skips this stage.", remedy{}
	case d.Zero == engine.Bypass:
		text, label, other = "With no time here, the job goes round this machine.", "Keep such jobs in turn", engine.Queue
	}
	return text, remedy{label, func() {
		j.edit("Change meaning of zero", func(d *draft.Draft) { d.Zero = other })
		j.grid.Focus()
	}}
}

// hasAlternatives reports whether any stage has several machines.
func hasAlternatives(d draft.Draft) bool { return len(d.Line()) > len(stagesOf(d)) }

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
