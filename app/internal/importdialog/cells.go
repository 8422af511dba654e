package importdialog

import (
	"cmp"
	"image/color"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	source "flowshop/internal/storage/cells"
	"flowshop/io/sheet"
	"flowshop/widgets/grid"
)

// The tints are faint enough for the text of both themes.
var (
	headerTint = color.NRGBA{R: 150, G: 110, B: 220, A: 70}
	nameTint   = color.NRGBA{R: 60, G: 180, B: 100, A: 70}
	timeTint   = color.NRGBA{R: 60, G: 140, B: 240, A: 55}
	detailTint = color.NRGBA{R: 240, G: 180, B: 30, A: 80}
)

// cells shows the source as a spreadsheet would, tinted by role, with a tab for each joined sheet.
type cells struct {
	preview *preview
	grid    *grid.Grid
	tabs    *fyne.Container
	footer  *fyne.Container

	main    *sheet.Reading
	faults  sheet.Faults
	reading *sheet.Reading        // of the sheet on show
	prefix  string                // of its keys and cells, such as "Orders!"; none for the main sheet
	roles   map[string]sheet.Role // by the key of a column
	faulty  map[grid.Cell]bool
	lead    int // 1 if the roles stand in a column before the source's
}

func newCells(p *preview) *cells {
	c := &cells{preview: p, reading: &sheet.Reading{}, tabs: container.NewHBox()}
	c.grid = grid.New(c)
	c.grid.Numbered = true
	c.grid.OnKey = func(e *fyne.KeyEvent) bool {
		if e.Name != fyne.KeyTab {
			return p.onKey(e)
		}
		c.grid.TypedKey(&fyne.KeyEvent{Name: fyne.KeyF6}) // nothing is typed here, so Tab goes on to the controls
		return true
	}
	c.grid.OnSelected = func() { p.settings.showSelection() }
	c.grid.Menu = func() []*fyne.MenuItem { return p.settings.menu() }
	row := container.NewHBox(c.tabs)
	for k, tint := range []color.Color{headerTint, nameTint, timeTint, detailTint} {
		swatch := &canvas.Rectangle{FillColor: tint, CornerRadius: 3}
		swatch.SetMinSize(fyne.NewSquareSize(14))
		row.Add(container.NewCenter(swatch))
		row.Add(caption([]string{"Headers", "Jobs", "Times", "Details"}[k]))
	}
	row.Add(caption("Cells with no tint are left out"))
	c.footer = container.NewStack(container.NewHScroll(row))
	return c
}

func caption(text string) *widget.Label {
	return &widget.Label{Text: text, SizeName: theme.SizeNameCaptionText}
}

func (c *cells) show(r *sheet.Reading, faults sheet.Faults) {
	c.main, c.faults = r, faults
	if k := slices.IndexFunc(faults, func(f sheet.Notice) bool { return f.Cell != "" }); k >= 0 {
		c.reveal(faults[k].Cell)
		return
	}
	c.turnTo(c.prefix)
}

// turnTo shows the sheet with a prefix, or else the main one.
func (c *cells) turnTo(prefix string) {
	key, before := c.currentKey(), *c
	c.reading, c.prefix = c.main, ""
	for _, j := range c.main.Joined {
		if j.Sheet+"!" == prefix {
			c.reading, c.prefix = j.Reading, prefix
		}
	}
	r := c.reading
	c.roles, c.faulty, c.lead = map[string]sheet.Role{}, map[grid.Cell]bool{}, 0
	if r.Taken.JobsIn == sheet.JobsInColumns && len(r.Columns) > 0 {
		c.lead = 1
	}
	for _, column := range r.Columns {
		c.roles[column.Key] = column.Role
	}
	for _, f := range c.faults {
		if f.Cell != "" && sheetOf(f.Cell) == c.prefix {
			c.faulty[c.place(f.Cell)] = true
		}
	}
	c.showTabs()
	c.grid.Refresh()
	at := c.grid.Current()
	if c.lead != before.lead || c.prefix != before.prefix || c.roles[key] == "" {
		at = c.place(cmp.Or(strings.Split(r.Taken.Range, ":")[0], "A1"))
	}
	c.grid.Select(at, at)
}

func (c *cells) showTabs() {
	c.preview.unfocusAmong(c.tabs)
	c.tabs.Objects = nil
	add := func(name, prefix string) {
		tab := c.preview.newButton(name, func() {
			c.turnTo(prefix)
			c.preview.settings.showSelection()
			c.preview.host.Window.Canvas().Focus(c.grid)
		})
		if prefix == c.prefix {
			tab.Importance = widget.HighImportance
		}
		c.tabs.Add(tab)
	}
	if len(c.main.Joined) > 0 {
		add(c.main.Taken.Sheet, "")
	}
	for _, j := range c.main.Joined {
		add(j.Sheet, j.Sheet+"!")
	}
	c.footer.Refresh()
}

// reveal puts the cursor on a cell such as C5 or Orders!C5.
func (c *cells) reveal(name string) {
	c.turnTo(sheetOf(name))
	at := c.place(name)
	c.grid.Select(at, at)
}

// sheetOf returns the "Orders!" of a cell or a key, or nothing.
func sheetOf(name string) string { return name[:strings.LastIndex(name, "!")+1] }

func parseCell(name string) source.Ref {
	at, _ := source.ParseRef(name[len(sheetOf(name)):]) // the reader wrote the name
	return at
}

// place finds a cell such as C5 in the grid.
func (c *cells) place(name string) grid.Cell {
	at := parseCell(name)
	return grid.Cell{Row: at.Row + 1, Col: at.Column + c.lead}
}

func (c *cells) name(at grid.Cell) string {
	return sheet.ColumnName(max(at.Col-c.lead, 0)) + strconv.Itoa(max(at.Row, 1))
}

// selectedRange is empty unless a block of cells is selected.
func (c *cells) selectedRange() string {
	if r := c.grid.Selection(); r.First.Row < r.Last.Row && r.First.Col < r.Last.Col && c.prefix == "" {
		return c.name(r.First) + ":" + c.name(r.Last)
	}
	return ""
}

// currentKey is the key of the table's column that the cursor is in.
func (c *cells) currentKey() string {
	if c.lead > 0 {
		return strconv.Itoa(c.grid.Current().Row)
	}
	return sheet.ColumnName(c.grid.Current().Col)
}

// optionKey is currentKey as the options take it.
func (c *cells) optionKey() string { return c.prefix + c.currentKey() }

// currentRow returns the key and the role of the table's row that the cursor is in.
func (c *cells) currentRow() (string, sheet.RowRole) {
	at := c.grid.Current()
	return c.reading.Row(at.Row-1, at.Col-c.lead)
}

// goTo puts the cursor into the table's column with a key.
func (c *cells) goTo(key string) {
	at := c.grid.Current()
	if c.lead > 0 {
		at.Row = c.place("A" + key).Row
	} else {
		at.Col = c.place(key + "1").Col
	}
	c.grid.Select(at, at)
}

// Size implements grid.Model.
func (c *cells) Size() (rows, cols int) {
	rows, cols = c.reading.Size()
	return max(rows, 1) + 1, max(cols, 1) + c.lead
}

// Cell implements grid.Model.
func (c *cells) Cell(at grid.Cell) grid.Content {
	content, column := grid.Content{ReadOnly: true, Faulty: c.faulty[at]}, at.Col-c.lead
	switch {
	case column < 0:
		content.Placeholder = roleLabels[c.roles[strconv.Itoa(at.Row)]]
	case at.Row == 0:
		content.Text = sheet.ColumnName(column)
		if role := c.roles[content.Text]; role != "" {
			content.Text += ": " + roleLabels[role]
		}
	default:
		text, role := c.reading.Cell(at.Row-1, column)
		content.Number = role == sheet.Time
		content.Tint = tintOf(role)
		if content.Tint == nil {
			content.Placeholder = text
		} else {
			content.Text = text
		}
	}
	return content
}

func tintOf(role sheet.Role) color.Color {
	switch role {
	case "", sheet.Ignored:
		return nil
	case sheet.Header, sheet.Machine, sheet.Step:
		return headerTint
	case sheet.Name:
		return nameTint
	case sheet.Time, sheet.Setup, sheet.Wait:
		return timeTint
	default:
		return detailTint
	}
}
