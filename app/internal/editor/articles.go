package editor

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/ordersdialog"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// articleTable edits the times by article. Its columns are the article, the
// machines, the family and, if wanted, a set-up for each machine.
type articleTable struct {
	*table
	setups  bool
	content *fyne.Container
}

func newArticleTable(l *Line) *articleTable {
	t := &articleTable{}
	t.table = newTable(l, t)
	t.grid.Numbered, t.grid.Spare = true, true
	t.grid.OnEdited, t.grid.OnPaste, t.grid.Menu = t.onEdited, t.onPaste, t.items
	about := widget.NewLabel("An order then needs only an article and a quantity.")
	about.Truncation = fyne.TextTruncateEllipsis
	bar := container.NewBorder(nil, nil, nil, menuButton(l.host, "Rows", t.items), about)
	t.content = container.NewBorder(bar, nil, nil, nil, t.body)
	return t
}

func (t *articleTable) load(d draft.Draft, faults, notices draft.Faults) {
	t.draft = d
	t.setups = t.setups || slices.ContainsFunc(d.Articles, func(a draft.Article) bool { return len(a.Setups) > 0 })
	t.show(faults, notices)
}

func (t *articleTable) Size() (rows, cols int) {
	cols = len(t.draft.Machines) + 2
	if t.setups {
		cols += len(t.draft.Machines)
	}
	return len(t.draft.Articles) + 2, cols
}

// column returns the column of the jobs that a column of the articles supplies.
func (t *articleTable) column(col int) column {
	switch machines := len(t.draft.Machines); {
	case col == 0:
		return column{field: draft.JobArticle}
	case col <= machines:
		return column{draft.JobTime, col - 1}
	case col == machines+1:
		return column{field: draft.Family}
	default:
		return column{draft.JobSetup, col - machines - 2}
	}
}

// articleCell returns an article's text in a column, to set.
func articleCell(a *draft.Article, c column, machines int) *string {
	switch c.field {
	case draft.JobTime:
		return reshape.Cell(&a.Times, c.index, machines)
	case draft.JobSetup:
		return reshape.Cell(&a.Setups, c.index, machines)
	case draft.Family:
		return &a.Family
	}
	return &a.Name
}

func (t *articleTable) cell(at grid.Cell) grid.Content {
	col := t.column(at.Col)
	c := grid.Content{Number: col.kind() == number, ReadOnly: at.Row == 0}
	switch k := at.Row - 1; {
	case k < 0:
		c.Text = col.heading(t.draft)
	case k < len(t.draft.Articles):
		article := t.draft.Articles[k] // It is a copy, so that reading changes nothing.
		c.Text = *articleCell(&article, col, len(t.draft.Machines))
	case at.Col == 0:
		c.Placeholder = "Type to add an article"
	}
	return c
}

func (t *articleTable) cellOf(f draft.Fault) (grid.Cell, bool) {
	cols := []int{0, 1 + f.Machine, len(t.draft.Machines) + 2 + f.Machine}
	k := slices.Index(articleFields, f.Field)
	return grid.Cell{Row: f.Row + 1, Col: cols[max(k, 0)]}, k >= 0
}

func (t *articleTable) help(at grid.Cell) string {
	switch t.column(at.Col).field {
	case draft.JobTime:
		return "The time for one piece, unless the machine says otherwise. An order's own time comes first."
	case draft.JobSetup:
		return "The set-up for an order of this article. Empty means the machine's."
	case draft.Family:
		return "The family of the article's orders, for changeovers."
	}
	return "The article as the orders name it. You can paste a table with its headings here."
}

func (t *articleTable) onEdited(how grid.Change, at grid.Cell, block [][]string) {
	_, cols := t.Size()
	t.write(how, func(d *draft.Draft, cells *written) {
		for range rowsToAdd(at, block, len(d.Articles)) {
			d.Articles = append(d.Articles, draft.Article{Times: make([]string, len(d.Machines))})
		}
		eachCell(at, block, len(d.Articles), cols, func(row, col int, text string) {
			c := t.column(col)
			cells.set(articleCell(&d.Articles[row], c, len(d.Machines)), c.kind(), text)
		})
	})
}

// onPaste reads a block whose first row names a machine as a file is read.
func (t *articleTable) onPaste(text string, block [][]string) (taken bool) {
	namesMachine := func(heading string) bool {
		found := columnsHeaded(t.draft, []string{heading})
		return found != nil && found[0].field == draft.JobTime && isWords(heading)
	}
	if len(block) < 2 || !slices.ContainsFunc(block[0], namesMachine) {
		return false
	}
	ordersdialog.ArticlesFromText(t.line.host, text)
	return true
}

func (t *articleTable) items() []*fyne.MenuItem {
	unknown, timed := reshape.NewArticles(t.draft)
	return []*fyne.MenuItem{
		fyne.NewMenuItem("Read articles from a file…", func() { ordersdialog.ArticlesFromFile(t.line.host) }),
		{Label: "Take the times from the orders", Disabled: len(timed) == 0, Action: func() { t.add(timed) }},
		{Label: "List the unknown articles, to fill in", Disabled: len(unknown) == 0, Action: func() { t.add(unknown) }},
		{Label: "Show set-ups", Checked: t.setups, Action: func() {
			t.setups = !t.setups
			t.line.load()
		}},
		t.removeItem(len(t.draft.Articles), func(d *draft.Draft, r reshape.Run) {
			d.Articles = slices.Delete(d.Articles, r.From, r.To)
		}),
	}
}

func (t *articleTable) add(articles []draft.Article) {
	first := len(t.draft.Articles)
	t.line.edit("Add articles", func(d *draft.Draft) { d.Articles = append(d.Articles, articles...) })
	t.goTo(grid.Cell{Row: first + 1, Col: 1})
}
