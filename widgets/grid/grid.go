// Package grid is a Fyne table that is worked like a spreadsheet.
package grid

import (
	"image/color"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

var (
	_ fyne.Focusable         = (*Grid)(nil)
	_ fyne.Tabbable          = (*Grid)(nil)
	_ fyne.Shortcutable      = (*Grid)(nil)
	_ fyne.Draggable         = (*Grid)(nil)
	_ fyne.Scrollable        = (*Grid)(nil)
	_ fyne.SecondaryTappable = (*Grid)(nil)
	_ desktop.Mouseable      = (*Grid)(nil)
)

// Cell is a place in a Grid, counted from 0. Row 0 holds the headings.
type Cell struct{ Row, Col int }

// Range is a block of cells, First and Last included.
type Range struct{ First, Last Cell }

// Content is what a Grid shows in a cell.
type Content struct {
	Text        string
	Placeholder string // shown faintly while Text is empty
	Number      bool   // aligned right
	ReadOnly    bool
	Faulty      bool
	Marked      bool          // tinted, for a reason that the owner explains
	Tint        color.Color   // behind a cell that is neither faulty nor marked
	Caption     string        // in small letters above a heading
	Icon        fyne.Resource // a button in a cell that is aligned right, while the cursor is on it
}

// Model is the data of a Grid.
type Model interface {
	// Size counts every row and column, headings and totals included.
	Size() (rows, cols int)
	Cell(Cell) Content
}

// Change says how cells were changed, in a word that fits after "Undo".
type Change string

// The changes.
const (
	Typing Change = "Typing"
	Paste  Change = "Paste"
	Cut    Change = "Cut"
	Clear  Change = "Clear"
	Fill   Change = "Fill"
)

// Grid is a table that is worked like a spreadsheet. Its first row and column
// stay in view, and it draws only the cells that are visible.
//
// It holds no data: it reports edits, and its owner changes the model and
// calls Refresh.
type Grid struct {
	widget.BaseWidget

	// Totals keeps the last row and column in view and out of the cursor's reach.
	Totals bool
	// Numbered shows row numbers, on which a click selects the row.
	Numbered bool
	// Spare says that the last row before the totals is an empty one to type
	// in. Jumps to the end stop short of it, and it is not copied.
	Spare bool

	// OnEdited asks for a block of text to be written with its corner at a
	// cell. The block may reach past the edges, and cover read-only cells.
	OnEdited func(how Change, at Cell, block [][]string)
	// OnPaste may take over a paste, given as text and as the cells it holds.
	OnPaste func(text string, block [][]string) (taken bool)
	// OnSelected is called when the cursor or the selection moves, and when the
	// grid gains the keyboard.
	OnSelected func()
	// OnKey may take a key before the grid does.
	OnKey func(*fyne.KeyEvent) (taken bool)
	// OnShortcut may take a key combination that the grid has no use for.
	OnShortcut func(*desktop.CustomShortcut) (taken bool)
	// OnIcon is called on a click on the current cell's icon, and on F4. below is
	// the cell's bottom left corner in the window.
	OnIcon func(at Cell, below fyne.Position)
	// Preview may say what the text being typed comes to. It is shown beside the cell.
	Preview func(at Cell, text string) string
	// Menu returns items to follow Cut, Copy and Paste in the context menu.
	Menu func() []*fyne.MenuItem

	model      Model
	rows, cols axis
	gutter     float32 // the width of the row numbers

	cursor, corner Cell // opposite corners of the selection
	tabbedFrom     int  // the column to which Enter returns after a run of Tabs, or -1
	focused        bool
	entry          *entry
	editing        bool

	drag      drag
	lastClick time.Time
	modifiers func() fyne.KeyModifier
}

// New returns a grid with its cursor under the first heading.
func New(model Model) *Grid {
	g := &Grid{model: model, cursor: Cell{Row: 1}, corner: Cell{Row: 1}, tabbedFrom: -1, modifiers: heldModifiers}
	g.entry = newEntry(g)
	g.ExtendBaseWidget(g)
	return g
}

// Refresh reads the model anew and fits the columns to it.
func (g *Grid) Refresh() {
	g.measure()
	g.repaint()
}

func (g *Grid) repaint() { g.BaseWidget.Refresh() }

// Current returns the cell that typing would change.
func (g *Grid) Current() Cell { return g.cursor }

// Selection returns the selected cells.
func (g *Grid) Selection() Range {
	a, b := g.cursor, g.corner
	return Range{Cell{min(a.Row, b.Row), min(a.Col, b.Col)}, Cell{max(a.Row, b.Row), max(a.Col, b.Col)}}
}

// WholeColumns reports whether the selection reaches from the headings to the
// last row, and not across every column.
func (g *Grid) WholeColumns() bool {
	s, end := g.Selection(), g.end()
	return s.First.Row == 0 && s.Last.Row >= max(end.Row, 1) && s.Last.Col-s.First.Col < end.Col
}

// Select puts the cursor on from, stretches the selection to the cell to, and
// scrolls the cursor into view.
func (g *Grid) Select(from, to Cell) {
	g.Commit()
	g.tabbedFrom = -1
	g.selectShowing(from, to, from)
}

func (g *Grid) selectShowing(cursor, corner, shown Cell) {
	g.cursor, g.corner = g.clamp(cursor), g.clamp(corner)
	shown = g.clamp(shown)
	g.rows.reveal(shown.Row)
	g.cols.reveal(shown.Col)
	g.showSelection()
}

func (g *Grid) showSelection() {
	g.repaint()
	if g.OnSelected != nil {
		g.OnSelected()
	}
}

// last returns the last cell that the cursor can reach.
func (g *Grid) last() Cell { return Cell{max(g.rows.end()-1, 0), max(g.cols.end()-1, 0)} }

// end returns the last cell that holds data.
func (g *Grid) end() Cell {
	end := g.last()
	if g.Spare && end.Row > 1 {
		end.Row--
	}
	return end
}

func (g *Grid) clamp(c Cell) Cell {
	return Cell{max(0, min(c.Row, g.last().Row)), max(0, min(c.Col, g.last().Col))}
}

// Focus gives the grid the keyboard, if it is in a window.
func (g *Grid) Focus() { g.focus(g) }

func (g *Grid) focus(target fyne.Focusable) {
	if c := g.canvas(); c != nil {
		c.Focus(target)
	}
}

func (g *Grid) canvas() fyne.Canvas {
	driver := fyne.CurrentApp().Driver()
	c := driver.CanvasForObject(g)
	if windows := driver.AllWindows(); c == nil && len(windows) == 1 {
		return windows[0].Canvas() // Fyne learns an object's canvas only by painting it
	}
	return c
}

// FocusGained implements fyne.Focusable.
func (g *Grid) FocusGained() {
	g.focused = true
	g.showSelection()
}

// FocusLost implements fyne.Focusable.
func (g *Grid) FocusLost() {
	g.focused = false
	g.repaint()
}

func (g *Grid) report(how Change, at Cell, block [][]string) {
	if g.OnEdited != nil {
		g.OnEdited(how, at, block)
	}
}

func heldModifiers() fyne.KeyModifier {
	if d, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return d.CurrentKeyModifiers()
	}
	return 0
}

func (g *Grid) shiftHeld() bool { return g.modifiers()&fyne.KeyModifierShift != 0 }
