package grid

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// Edit opens the current cell with its text, as F2 does.
func (g *Grid) Edit() { g.startEdit(true) }

// Rename opens the current cell with its text selected, ready to be typed over.
func (g *Grid) Rename() {
	if g.startEdit(true) {
		g.entry.TypedShortcut(&fyne.ShortcutSelectAll{})
	}
}

func (g *Grid) startEdit(keepText bool) bool {
	content := g.model.Cell(g.cursor)
	if content.ReadOnly || g.OnEdited == nil {
		return false
	}
	g.editing, g.entry.amending = true, keepText
	g.entry.opened = ""
	if keepText {
		g.entry.opened = strings.ReplaceAll(content.Text, "\n", " ")
	}
	g.entry.SetText(g.entry.opened)
	g.selectShowing(g.cursor, g.corner, g.cursor)
	g.focus(g.entry)
	g.entry.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd}) // also drops the last edit's selection, which SetText keeps
	return true
}

// Commit ends the editing of a cell, and reports what was typed.
func (g *Grid) Commit() { g.endEdit(true, true) }

// Cancel ends the editing of a cell, and forgets what was typed.
func (g *Grid) Cancel() { g.endEdit(false, true) }

func (g *Grid) endEdit(keep, refocus bool) {
	if !g.editing {
		return
	}
	g.editing = false
	if refocus {
		g.Focus()
	}
	g.repaint()
	if e := g.entry; keep && (!e.amending || e.Text != e.opened) {
		g.report(Typing, g.cursor, [][]string{{strings.TrimSpace(e.Text)}})
	}
}

// entry is the one editor of a grid, laid over the current cell.
type entry struct {
	widget.Entry
	grid     *Grid
	opened   string // the text it started with
	amending bool   // Left and Right move in the text, and not to the next cell
}

func newEntry(g *Grid) *entry {
	e := &entry{grid: g}
	e.Wrapping, e.Scroll = fyne.TextWrapOff, fyne.ScrollHorizontalOnly
	e.OnChanged = func(string) { g.repaint() } // it grows with its text
	e.ExtendBaseWidget(e)
	return e
}

func (e *entry) AcceptsTab() bool { return true }

func (e *entry) TypedRune(r rune) {
	if e.grid.editing {
		e.Entry.TypedRune(r)
		return
	}
	e.grid.TypedRune(r)
}

func (e *entry) TypedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyEscape:
		e.grid.Cancel()
		return
	case fyne.KeyF2:
		e.amending = true
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeyTab, fyne.KeyF4, fyne.KeyF6,
		fyne.KeyUp, fyne.KeyDown, fyne.KeyPageUp, fyne.KeyPageDown:
		e.grid.Commit()
	case fyne.KeyLeft, fyne.KeyRight:
		if !e.amending {
			e.grid.Commit()
		}
	}
	if e.grid.editing {
		e.Entry.TypedKey(event)
		return
	}
	// The edit may also have ended when the window lost the focus, which
	// leaves this entry with the keyboard.
	e.grid.Focus()
	e.grid.TypedKey(event)
}

func (e *entry) TypedShortcut(shortcut fyne.Shortcut) {
	switch s := shortcut.(type) {
	case *fyne.ShortcutPaste:
		// A block goes to the grid: an Entry would join its lines.
		if strings.ContainsAny(strings.TrimSpace(clipboard().Content()), "\t\n") {
			e.grid.Cancel()
		}
	case *desktop.CustomShortcut:
		switch s.KeyName {
		case fyne.KeyReturn, fyne.KeyEnter:
			e.grid.Cancel()
			e.grid.fill(Fill, strings.TrimSpace(e.Text))
			return
		case fyne.KeyUp, fyne.KeyDown, fyne.KeyTab:
			e.grid.Commit()
		}
	}
	if e.grid.editing {
		e.Entry.TypedShortcut(shortcut)
		return
	}
	e.grid.Focus()
	e.grid.TypedShortcut(shortcut)
}

// Undo takes back the whole of what was typed, as in a spreadsheet.
func (e *entry) Undo() { e.grid.Cancel() }

func (e *entry) FocusGained() {
	if e.grid.editing {
		e.Entry.FocusGained()
		return
	}
	e.grid.Focus()
}

func (e *entry) FocusLost() {
	e.Entry.FocusLost()
	e.grid.endEdit(true, false)
}
