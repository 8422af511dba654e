package importdialog

import (
	"image/color"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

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

// cells shows the source as a spreadsheet would, tinted by role.
type cells struct {
	grid   *grid.Grid
	legend *fyne.Container

	reading *sheet.Reading
	roles   map[string]sheet.Role // by the key of a column
	faulty  map[grid.Cell]bool
	lead    int // 1 if the roles stand in a column before the source's
}

func newCells(p *preview) *cells {
	c := &cells{reading: &sheet.Reading{}, legend: container.NewHBox()}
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
	for k, tint := range []color.Color{headerTint, nameTint, timeTint, detailTint} {
		swatch := &canvas.Rectangle{FillColor: tint, CornerRadius: 3}
		swatch.SetMinSize(fyne.NewSquareSize(14))
		c.legend.Add(container.NewCenter(swatch))
		c.legend.Add(caption([]string{"Headers", "Jobs", "Times", "Details of a job"}[k]))
	}
	c.legend.Add(caption("Cells with no tint are left out"))
	return c
}

func caption(text string) *widget.Label {
	return &widget.Label{Text: text, SizeName: theme.SizeNameCaptionText}
}

func (c *cells) show(r *sheet.Reading, faults sheet.Faults) {
	key := c.currentKey()
	turned := r.Taken.JobsIn != c.reading.Taken.JobsIn
	c.reading, c.roles, c.faulty, c.lead = r, map[string]sheet.Role{}, map[grid.Cell]bool{}, 0
	if r.Taken.JobsIn == sheet.JobsInColumns && len(r.Columns) > 0 {
		c.lead = 1
	}
	for _, column := range r.Columns {
		c.roles[column.Key] = column.Role
	}
	c.grid.Refresh()
	first := c.grid.Current()
	if corner, _, _ := strings.Cut(r.Taken.Range, ":"); corner != "" && (turned || c.roles[key] == "") {
		first = c.place(corner)
	}
	for _, f := range slices.Backward(faults) {
		if f.Cell != "" {
			first = c.place(f.Cell)
			c.faulty[first] = true
		}
	}
	c.grid.Select(first, first)
}

// place finds a cell such as C5 in the grid.
func (c *cells) place(name string) grid.Cell {
	letters := strings.TrimRight(name, "0123456789")
	row, _ := strconv.Atoi(name[len(letters):]) // the reader wrote the name
	column := 0
	for _, letter := range letters {
		column = column*26 + int(letter-'A') + 1
	}
	return grid.Cell{Row: row, Col: column - 1 + c.lead}
}

func (c *cells) name(at grid.Cell) string {
	return sheet.ColumnName(max(at.Col-c.lead, 0)) + strconv.Itoa(max(at.Row, 1))
}

// selectedRange is empty unless a block of cells is selected.
func (c *cells) selectedRange() string {
	if r := c.grid.Selection(); r.First.Row < r.Last.Row && r.First.Col < r.Last.Col {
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

// goTo puts the cursor into the table's column with a key.
func (c *cells) goTo(key string) {
	at := c.grid.Current()
	if named := c.place(key); c.lead > 0 {
		at.Row = named.Row
	} else {
		at.Col = named.Col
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
		if content.Tint = tintOf(role); content.Tint == nil {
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
	case sheet.Time:
		return timeTint
	default:
		return detailTint
	}
}
