package editor

import (
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// jobTable shows a draft as a grid. Its columns are the job's name, the
// machines, the optional fields in use and a total; its rows are the headings,
// the jobs, a spare row to type in and the totals.
type jobTable struct {
	draft    draft.Draft
	optional []draft.Field
	faults   draft.Faults
	faultAt  map[grid.Cell]draft.Fault
	frozen   map[string]bool

	jobTotals, machineTotals []float64
	total                    float64
}

func (t *jobTable) load(d draft.Draft, faults draft.Faults) {
	t.draft, t.faults = d, faults
	// A column stays when its last cell is cleared, or it would vanish under the cursor.
	t.optional = slices.DeleteFunc(draft.Optional(), func(f draft.Field) bool { return !t.shows(f) && !d.Uses(f) })
	t.faultAt, t.frozen = map[grid.Cell]draft.Fault{}, setOf(d.Frozen)
	for _, f := range faults {
		if cell, ok := t.cellOf(f); ok {
			t.faultAt[cell] = f
		}
	}
	t.addUp()
}

// addUp counts what can be read, so that one bad cell does not blank the totals.
func (t *jobTable) addUp() {
	t.jobTotals, t.machineTotals, t.total = make([]float64, len(t.draft.Jobs)), make([]float64, len(t.draft.Machines)), 0
	for j, job := range t.draft.Jobs {
		quantity, err := draft.ParseTime(job.Quantity, engine.NoUnit)
		if err != nil || strings.Trim(job.Quantity, " -") == "" {
			quantity = 1
		}
		for i, text := range job.Times[:min(len(job.Times), len(t.machineTotals))] {
			time, _ := draft.ParseTime(text, t.draft.Unit)
			t.jobTotals[j] += time * quantity
			t.machineTotals[i] += time * quantity
		}
		t.total += t.jobTotals[j]
	}
}

func (t *jobTable) shows(f draft.Field) bool { return slices.Contains(t.optional, f) }

// width counts the columns that can be typed in.
func (t *jobTable) width() int { return 1 + len(t.draft.Machines) + len(t.optional) }

// field says what a column holds; it is empty for the totals and beyond.
func (t *jobTable) field(col int) draft.Field {
	switch machines := len(t.draft.Machines); {
	case col == 0:
		return draft.JobName
	case col <= machines:
		return draft.JobTime
	case col < t.width():
		return t.optional[col-machines-1]
	default:
		return ""
	}
}

// column is the inverse of field for an optional field that is shown.
func (t *jobTable) column(f draft.Field) int {
	return 1 + len(t.draft.Machines) + slices.Index(t.optional, f)
}

func (t *jobTable) cellOf(f draft.Fault) (cell grid.Cell, inTable bool) {
	switch f.Field {
	case draft.JobName:
		return grid.Cell{Row: f.Row + 1}, true
	case draft.JobTime:
		return grid.Cell{Row: f.Row + 1, Col: f.Machine + 1}, true
	case draft.MachineName:
		return grid.Cell{Col: f.Machine + 1}, true
	default:
		return grid.Cell{Row: f.Row + 1, Col: t.column(f.Field)}, t.shows(f.Field)
	}
}

func (t *jobTable) Size() (rows, cols int) { return len(t.draft.Jobs) + 3, t.width() + 1 }

func (t *jobTable) Cell(at grid.Cell) grid.Content {
	field := t.field(at.Col)
	c := grid.Content{Number: field != draft.JobName && field != draft.Family && field != draft.Note}
	_, c.Faulty = t.faultAt[at]
	switch j := at.Row - 1; {
	case j < 0 && field == draft.JobTime:
		c.Text, c.Placeholder = t.draft.Machines[at.Col-1].Name, machineName(t.draft, at.Col-1)
	case j < 0 && field == "":
		c.Text, c.ReadOnly = "Total", true
	case j < 0:
		c.Text, c.ReadOnly = string(field), true
	case j < len(t.draft.Jobs):
		t.fillJob(&c, j, at.Col)
	case j == len(t.draft.Jobs) && field == draft.JobName:
		c.Placeholder = "Type to add a job"
	case j == len(t.draft.Jobs):
	case field == draft.JobName:
		c.Text = "Total"
	case field == draft.JobTime:
		c.Text = display.Number(t.machineTotals[at.Col-1], 3)
	case field == "":
		c.Text = display.Number(t.total, 3)
	}
	return c
}

func (t *jobTable) fillJob(c *grid.Content, j, col int) {
	job := &t.draft.Jobs[j]
	c.Marked = len(t.frozen) > 0 && t.frozen[jobName(t.draft, j)]
	switch field := t.field(col); field {
	case draft.JobName:
		c.Text, c.Placeholder = job.Name, jobName(t.draft, j)
	case draft.JobTime:
		if col <= len(job.Times) {
			c.Text = job.Times[col-1]
		}
	case "":
		if !job.Blank() {
			c.Text = display.Number(t.jobTotals[j], 3)
		}
	default:
		c.Text = *job.Text(field)
	}
}

// write puts a block into d, adding the jobs and machines that it needs. It
// returns how many filled cells found no place.
func (t *jobTable) write(d *draft.Draft, at grid.Cell, block [][]string) (lost int) {
	rows, cols := filledSize(block)
	if at.Col <= len(d.Machines) || len(t.optional) == 0 {
		insertMachines(d, len(d.Machines), at.Col+cols-t.width())
	}
	if rows > 0 {
		insertJobs(d, len(d.Jobs), at.Row+rows-1-len(d.Jobs))
	}
	grown := jobTable{draft: *d, optional: t.optional}
	for r, cells := range block {
		for c, text := range cells {
			switch j, field := at.Row+r-1, grown.field(at.Col+c); {
			case j >= len(d.Jobs) || field == "":
				lost += min(len(text), 1)
			case j < 0 && field == draft.JobTime:
				d.Machines[at.Col+c-1].Name = text
			case j < 0:
			case field == draft.JobTime:
				d.Jobs[j].Times[at.Col+c-1] = text
			default:
				*d.Jobs[j].Text(field) = text
			}
		}
	}
	return lost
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

// empty reports whether no job has been typed yet.
func (t *jobTable) empty() bool {
	return !slices.ContainsFunc(t.draft.Jobs, func(job draft.Job) bool { return !job.Blank() })
}

// firstChange returns the first cell whose text is not what it was.
func (t *jobTable) firstChange(before *jobTable) (at grid.Cell, found bool) {
	for at.Row = 0; at.Row <= min(len(t.draft.Jobs), len(before.draft.Jobs)+1); at.Row++ {
		for at.Col = 0; at.Col < min(t.width(), before.width()); at.Col++ {
			if t.Cell(at).Text != before.Cell(at).Text {
				return at, true
			}
		}
	}
	return at, false
}
