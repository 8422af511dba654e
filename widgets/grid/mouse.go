package grid

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// drag is what the pointer took hold of.
type drag struct {
	thumb *axis   // nil while it selects
	grip  float32 // from the thumb's start to the pointer
	rows  bool    // it selects whole rows
	icon  bool    // letting go presses the cell's icon
	opens bool    // a double click: letting go opens the cell
}

func (g *Grid) cellAt(p fyne.Position) Cell {
	return g.clamp(Cell{g.rows.indexAt(p.Y), g.cols.indexAt(p.X)})
}

// MouseDown implements desktop.Mouseable. It tells a double click by the
// clock, so that no click waits to see whether another follows.
func (g *Grid) MouseDown(event *desktop.MouseEvent) {
	p := event.Position
	cell, selected := g.cellAt(p), g.Selection()
	g.Commit()
	g.Focus()
	g.drag = drag{rows: p.X < g.gutter}
	double := cell == g.cursor && time.Since(g.lastClick) < fyne.CurrentApp().Driver().DoubleTapDelay()
	g.lastClick = time.Now()
	switch {
	case p.X >= g.cols.limit:
		g.grabThumb(&g.rows, p.Y)
	case p.Y >= g.rows.limit:
		g.grabThumb(&g.cols, p.X)
	case event.Button != desktop.MouseButtonPrimary && selected.contains(cell):
	case event.Modifier&fyne.KeyModifierShift != 0:
		g.stretchTo(cell)
	case g.drag.rows && cell.Row == 0:
		g.selectAll()
	case g.drag.rows:
		g.Select(Cell{cell.Row, 0}, Cell{cell.Row, g.last().Col})
	case cell == g.cursor && g.onIcon(p):
		g.drag.icon = true
	case double && event.Button == desktop.MouseButtonPrimary:
		g.drag.opens = true
	default:
		g.Select(cell, cell)
	}
}

// MouseUp implements desktop.Mouseable.
func (g *Grid) MouseUp(*desktop.MouseEvent) {
	held := g.drag
	g.drag.opens, g.drag.icon = false, false
	switch {
	case held.icon:
		g.pressIcon()
	case held.opens:
		g.Edit()
	}
}

// onIcon reports whether a point in the current cell is on its icon.
func (g *Grid) onIcon(p fyne.Position) bool {
	at, _ := g.bounds(Range{g.cursor, g.cursor})
	return g.model.Cell(g.cursor).Icon != nil && p.X < at.X+g.rowHeight()
}

func (g *Grid) pressIcon() {
	if g.OnIcon == nil || g.model.Cell(g.cursor).Icon == nil {
		return
	}
	at, size := g.bounds(Range{g.cursor, g.cursor})
	g.OnIcon(g.cursor, fyne.CurrentApp().Driver().AbsolutePositionForObject(g).Add(at).AddXY(0, size.Height))
}

func (r Range) contains(c Cell) bool {
	return r.First.Row <= c.Row && c.Row <= r.Last.Row && r.First.Col <= c.Col && c.Col <= r.Last.Col
}

func (g *Grid) stretchTo(cell Cell) {
	if g.drag.rows {
		g.selectShowing(Cell{g.cursor.Row, 0}, Cell{cell.Row, g.last().Col}, Cell{cell.Row, 0})
		return
	}
	g.selectShowing(g.cursor, cell, cell)
}

func (g *Grid) grabThumb(a *axis, pointer float32) {
	at, size := a.thumb()
	g.drag = drag{thumb: a, grip: pointer - at}
	if pointer < at || pointer > at+size {
		g.drag.grip = size / 2
		a.moveThumb(pointer - g.drag.grip)
		g.repaint()
	}
}

// Dragged stretches the selection, scrolling at the edges, or moves a scroll bar.
func (g *Grid) Dragged(event *fyne.DragEvent) {
	g.drag.opens, g.drag.icon = false, false
	p := event.Position
	switch g.drag.thumb {
	case &g.rows:
		g.rows.moveThumb(p.Y - g.drag.grip)
		g.repaint()
	case &g.cols:
		g.cols.moveThumb(p.X - g.drag.grip)
		g.repaint()
	default:
		// Over a pinned heading, scroll back before taking it in.
		cell := g.cellAt(p)
		if cell.Row == 0 && g.cursor.Row > 0 {
			cell.Row = g.rows.skipped
		}
		if cell.Col == 0 && g.cursor.Col > 0 {
			cell.Col = g.cols.skipped
		}
		g.stretchTo(cell)
	}
}

// DragEnd implements fyne.Draggable.
func (g *Grid) DragEnd() {}

// Scrolled implements fyne.Scrollable. The wheel moves sideways if the rows all fit.
func (g *Grid) Scrolled(event *fyne.ScrollEvent) {
	const rowStep, colStep = 8, 25 // a notch of the wheel is 25
	g.Commit()
	across, down := event.Scrolled.DX, event.Scrolled.DY
	if across == 0 && g.rows.mostSkipped() == 0 {
		across, down = down, 0
	}
	g.rows.scrollBy(-down, rowStep)
	g.cols.scrollBy(-across, colStep)
	g.repaint()
}

// TappedSecondary shows the context menu.
func (g *Grid) TappedSecondary(event *fyne.PointEvent) { g.showMenu(event.Position) }

func (g *Grid) showMenuAtCursor() {
	at, size := g.bounds(Range{g.cursor, g.cursor})
	g.showMenu(at.AddXY(size.Width/2, size.Height))
}

func (g *Grid) showMenu(at fyne.Position) {
	items := []*fyne.MenuItem{
		fyne.NewMenuItem("Cut", g.cut), fyne.NewMenuItem("Copy", g.copy), fyne.NewMenuItem("Paste", g.paste),
	}
	if g.Menu != nil {
		items = append(append(items, fyne.NewMenuItemSeparator()), g.Menu()...)
	}
	if c := g.canvas(); c != nil {
		widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", items...), c, at, g)
	}
}
