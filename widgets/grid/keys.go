package grid

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

var arrows = map[fyne.KeyName]Cell{
	fyne.KeyUp: {Row: -1}, fyne.KeyDown: {Row: 1}, fyne.KeyLeft: {Col: -1}, fyne.KeyRight: {Col: 1},
}

// AcceptsTab implements fyne.Tabbable. Tab leaves the grid from its last cell,
// and Ctrl+Tab or F6 from anywhere.
func (g *Grid) AcceptsTab() bool { return true }

// TypedRune starts to type over the current cell. Shift+Space selects whole rows.
func (g *Grid) TypedRune(r rune) {
	switch {
	case !g.editing && r == ' ' && g.shiftHeld():
		g.selectShowing(Cell{g.cursor.Row, 0}, Cell{g.corner.Row, g.last().Col}, g.cursor)
	case g.editing || g.startEdit(false):
		g.entry.TypedRune(r)
	}
}

// TypedKey implements fyne.Focusable.
func (g *Grid) TypedKey(event *fyne.KeyEvent) {
	if g.OnKey != nil && g.OnKey(event) {
		return
	}
	from, shift := g.moving(), g.shiftHeld()
	if step, ok := arrows[event.Name]; ok {
		g.moveTo(Cell{from.Row + step.Row, from.Col + step.Col})
		return
	}
	switch event.Name {
	case fyne.KeyHome:
		g.moveTo(Cell{from.Row, 0})
	case fyne.KeyEnd:
		g.moveTo(Cell{from.Row, g.last().Col})
	case fyne.KeyPageUp:
		g.turnPage(-g.rows.page())
	case fyne.KeyPageDown:
		g.turnPage(g.rows.page())
	case fyne.KeyTab:
		g.tab(shift)
	case fyne.KeyReturn, fyne.KeyEnter:
		g.enter(shift)
	case fyne.KeyF2:
		g.Edit()
	case fyne.KeyF4:
		g.pressIcon()
	case fyne.KeyDelete, fyne.KeyBackspace:
		g.fill(Clear, "")
	case fyne.KeyEscape:
		g.Select(g.cursor, g.cursor)
	case fyne.KeyF6:
		g.leave(shift)
	case desktop.KeyMenu, fyne.KeyF10:
		g.showMenuAtCursor()
	}
}

// TypedShortcut implements fyne.Shortcutable.
func (g *Grid) TypedShortcut(shortcut fyne.Shortcut) {
	switch s := shortcut.(type) {
	case *fyne.ShortcutCopy:
		g.copy()
	case *fyne.ShortcutCut:
		g.cut()
	case *fyne.ShortcutPaste:
		g.paste()
	case *fyne.ShortcutSelectAll:
		g.selectAll()
	case *desktop.CustomShortcut:
		taken := s.Modifier&^fyne.KeyModifierShift == fyne.KeyModifierShortcutDefault && g.controlKey(s.KeyName)
		if !taken && (g.OnShortcut == nil || !g.OnShortcut(s)) {
			g.passOn(s)
		}
	default:
		g.passOn(s)
	}
}

func (g *Grid) selectAll() { g.Select(Cell{}, g.end()) }

// passOn gives the window a shortcut, which Fyne offers the focused widget alone.
func (g *Grid) passOn(s fyne.Shortcut) {
	if c, ok := g.canvas().(fyne.Shortcutable); ok {
		c.TypedShortcut(s)
	}
}

func (g *Grid) controlKey(key fyne.KeyName) (taken bool) {
	from, last := g.moving(), g.end()
	switch key {
	case fyne.KeyUp:
		g.moveTo(Cell{min(1, from.Row), from.Col})
	case fyne.KeyDown:
		g.moveTo(Cell{max(last.Row, from.Row), from.Col})
	case fyne.KeyLeft:
		g.moveTo(Cell{from.Row, 0})
	case fyne.KeyRight:
		g.moveTo(Cell{from.Row, last.Col})
	case fyne.KeyHome:
		g.moveTo(Cell{Row: 1})
	case fyne.KeyEnd:
		g.moveTo(last)
	case fyne.KeySpace:
		g.selectShowing(Cell{0, g.cursor.Col}, Cell{last.Row, g.corner.Col}, g.cursor)
	case fyne.KeyD:
		g.fillDown()
	case fyne.KeyTab:
		g.leave(g.shiftHeld())
	default:
		return false
	}
	return true
}

// moving returns the corner that a key moves: with Shift, the far one.
func (g *Grid) moving() Cell {
	if g.shiftHeld() {
		return g.corner
	}
	return g.cursor
}

func (g *Grid) moveTo(to Cell) {
	if g.shiftHeld() {
		g.selectShowing(g.cursor, to, to)
		return
	}
	g.Select(to, to)
}

func (g *Grid) turnPage(rows int) {
	from := g.moving()
	g.rows.scrollTo(g.rows.skipped + rows)
	g.moveTo(Cell{max(1, from.Row+rows), from.Col})
}

func (g *Grid) tab(back bool) {
	to, last, from := g.cursor, g.last(), g.tabbedFrom
	if from < 0 {
		from = to.Col
	}
	switch {
	case back && to == Cell{}, !back && to == last:
		g.leave(back)
		return
	case back && to.Col == 0:
		to, from = Cell{to.Row - 1, last.Col}, -1
	case back:
		to.Col--
	case to.Col == last.Col:
		to, from = Cell{to.Row + 1, 0}, -1
	default:
		to.Col++
	}
	g.Select(to, to)
	g.tabbedFrom = from
}

// enter moves down, and back to the column in which a run of Tabs began.
func (g *Grid) enter(up bool) {
	to := Cell{g.cursor.Row + 1, g.cursor.Col}
	if up {
		to.Row -= 2
	} else if g.tabbedFrom >= 0 {
		to.Col = g.tabbedFrom
	}
	g.Select(to, to)
}

func (g *Grid) leave(back bool) {
	switch c := g.canvas(); {
	case c == nil:
	case back:
		c.FocusPrevious()
	default:
		c.FocusNext()
	}
}
