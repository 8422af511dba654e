package editor

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"flowshop/app/internal/editor/reshape"
	"flowshop/internal/text/display"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// jobTable shows a draft as a grid. Its columns are the job's name, the
// machines, the other columns in use and a total; its rows are the headings,
// the jobs, a spare row to type in and the totals.
type jobTable struct {
	draft    draft.Draft
	columns  []column
	kept     map[string]bool // the headings of the columns that are shown though empty
	captions []string        // for each column of times
	faults   draft.Faults
	notices  draft.Faults
	faultAt  map[grid.Cell]draft.Fault
	unknown  map[int]bool // the jobs whose article is unknown
	articles map[string]*draft.Article
	frozen   map[string]bool

	jobTotals, machineTotals []float64
	total                    float64
}

func (t *jobTable) load(d draft.Draft, faults draft.Faults) {
	t.draft, t.faults, t.frozen = d, faults, reshape.Set(d.Frozen)
	t.columns = slices.DeleteFunc(allColumns(d), func(c column) bool {
		wanted := c.always() || t.kept[c.heading(d)] || c.field == draft.JobArticle && len(d.Articles) > 0
		return !wanted && !c.used(d)
	})
	// A column stays when its last cell is cleared, or it would vanish under the cursor.
	t.kept = map[string]bool{}
	for _, c := range t.columns {
		t.keep(c)
	}
	t.faultAt = map[grid.Cell]draft.Fault{}
	for _, f := range faults {
		if cell, ok := t.cellOf(f); ok {
			t.faultAt[cell] = f
		}
	}
	t.captions = make([]string, len(d.Machines))
	for i := range d.Machines {
		t.captions[i] = caption(d, i)
	}
	t.loadArticles()
	t.addUp()
}

func (t *jobTable) keep(c column) { t.kept[c.heading(t.draft)] = !c.always() }

// caption says what a column of times stands for, unless it is one plain machine.
func caption(d draft.Draft, i int) string {
	var parts []string
	if stage := strings.TrimSpace(d.Machines[i].Stage); stage != "" {
		parts = append(parts, stage)
	}
	if count := reshape.Count(d, i); count > 1 {
		parts = append(parts, fmt.Sprint("× ", count))
	}
	machines, per := strings.Join(parts, " "), perWords(d.Machines[i].Per)
	if machines == "" || per == "" {
		return machines + per
	}
	return machines + " · " + per // or two machines would read as "2 pieces/h"
}

func (t *jobTable) loadArticles() {
	t.articles, t.unknown, t.notices = map[string]*draft.Article{}, map[int]bool{}, t.draft.Notices()
	for _, f := range t.notices {
		if f.Field == draft.JobArticle {
			t.unknown[f.Row] = true
		}
	}
	for k := range slices.Backward(t.draft.Articles) {
		t.articles[words.Fold(t.draft.Articles[k].Name)] = &t.draft.Articles[k]
	}
}

// addUp counts what can be read, so that one bad cell does not blank the totals.
// Of the machines of a stage, a job's total takes the quickest.
func (t *jobTable) addUp() {
	d := t.draft
	t.jobTotals, t.machineTotals, t.total = make([]float64, len(d.Jobs)), make([]float64, len(d.Machines)), 0
	stages := stagesOf(d)
	for j, work := range d.Work() {
		for _, stage := range stages {
			least := 0.0
			for i := stage.From; i < stage.To; i++ {
				t.machineTotals[i] += work[i]
				if work[i] > 0 && (least == 0 || work[i] < least) {
					least = work[i]
				}
			}
			t.jobTotals[j] += least
		}
		t.total += t.jobTotals[j]
	}
}

func stagesOf(d draft.Draft) (stages []reshape.Run) {
	for i := 0; i < len(d.Machines); i = stages[len(stages)-1].To {
		stages = append(stages, reshape.StageOf(d, i))
	}
	return stages
}

func (t *jobTable) shows(c column) bool { return slices.Contains(t.columns, c) }

// width counts the columns that can be typed in.
func (t *jobTable) width() int { return len(t.columns) }

// column says what a column of the grid holds.
func (t *jobTable) column(col int) column {
	if col < len(t.columns) {
		return t.columns[col]
	}
	return column{}
}

func (t *jobTable) cellOf(f draft.Fault) (cell grid.Cell, inTable bool) {
	c := column{field: f.Field}
	switch f.Field {
	case draft.MachineName:
		return grid.Cell{Col: f.Machine + 1}, !f.Member
	case draft.JobTime, draft.JobSetup, draft.JobWait:
		c.index = f.Machine
	}
	col := slices.Index(t.columns, c)
	return grid.Cell{Row: f.Row + 1, Col: col}, col >= 0
}

func (t *jobTable) Size() (rows, cols int) { return len(t.draft.Jobs) + 3, t.width() + 1 }

func (t *jobTable) Cell(at grid.Cell) grid.Content {
	col, j := t.column(at.Col), at.Row-1
	c := grid.Content{Number: col.kind() != freeText}
	_, c.Faulty = t.faultAt[at]
	if j >= 0 && col.kind() == moment {
		c.Icon = dateIcon(t.draft)
	}
	switch {
	case j < 0 && col.field == draft.JobTime:
		c.Text, c.Placeholder = t.draft.Machines[col.index].Name, col.heading(t.draft)
		c.Caption = t.captions[col.index]
	case j < 0:
		c.Text, c.ReadOnly = col.heading(t.draft), col.field != textColumn
	case j < len(t.draft.Jobs):
		t.fillJob(&c, j, col)
	case j == len(t.draft.Jobs) && col.field == draft.JobName:
		c.Placeholder = "Type to add a job"
	case j == len(t.draft.Jobs):
	case col.field == draft.JobName:
		c.Text = "Total"
	case col.field == draft.JobTime:
		c.Text = display.Number(t.machineTotals[col.index], 3)
	case col.field == "":
		c.Text = display.Number(t.total, 3)
	}
	return c
}

func (t *jobTable) fillJob(c *grid.Content, j int, col column) {
	job := &t.draft.Jobs[j]
	c.Marked = len(t.frozen) > 0 && t.frozen[reshape.JobName(t.draft, j)] ||
		t.unknown[j] && (col.field == draft.JobArticle || col.field == draft.JobName)
	if col.field != "" {
		c.Text, c.Placeholder = col.text(job), t.inherited(j, col)
	} else if !job.Blank() {
		c.Text = display.Number(t.jobTotals[j], 3)
	}
}

// inherited returns what holds for a job while its cell is empty.
func (t *jobTable) inherited(j int, col column) string {
	article := &draft.Article{}
	if len(t.articles) > 0 {
		article = cmp.Or(t.articles[words.Fold(t.draft.Jobs[j].Article)], article)
	}
	switch col.field {
	case draft.JobName:
		return reshape.JobName(t.draft, j)
	case draft.JobTime:
		return cellOr(article.Times, col.index)
	case draft.JobSetup:
		return cmp.Or(cellOr(article.Setups, col.index), t.draft.Machines[col.index].Setup)
	case draft.JobWait:
		return t.draft.Machines[col.index].Wait
	case draft.Family:
		return article.Family
	}
	return ""
}

// empty reports whether no job has been typed yet.
func (t *jobTable) empty() bool {
	return !slices.ContainsFunc(t.draft.Jobs, isJob)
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
