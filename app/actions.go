package app

import (
	"slices"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/exportdialog"
	"flowshop/io/draft"
)

// canSolve is true with faults too: Solve then leads the planner to the first.
func (w *window) canSolve() bool {
	s := w.Session
	return !s.Status().Running && len(s.Settings().Methods) > 0 &&
		slices.ContainsFunc(s.Draft().Jobs, func(j draft.Job) bool { return !j.Blank() })
}

func (w *window) canExport() bool {
	r := w.Session.Report()
	return r != nil && len(r.Plans) > 0
}

func (w *window) onSolve() {
	if faults := w.Session.Faults(); len(faults) > 0 {
		w.reveal(faults[0])
		w.Fail("Mend this first", faults)
		return
	}
	if err := w.picker.Check(); err != nil {
		w.Fail("Mend this first", err)
		return
	}
	if err := w.Session.Solve(); err != nil {
		w.Fail("Cannot solve", err)
		return
	}
	w.Notify("")
	if w.tabs.current != compareTab {
		w.showTab(ganttTab)
	}
}

func (w *window) reveal(f draft.Fault) {
	switch f.Field {
	case "":
	case draft.Ready, draft.Start, draft.Shifts, draft.Holidays, draft.ChangeoverTime:
		w.showTab(lineTab)
	default:
		w.showTab(jobsTab)
	}
	if editor, ok := w.tabs.built[w.tabs.current].(interface{ Reveal(draft.Fault) }); ok {
		editor.Reveal(f)
	}
}

func (w *window) onExport() { exportdialog.Show(w.Host) }
func (w *window) onPrint()  { exportdialog.ShowPrint(w.Host) }

// The menu takes Ctrl+Z and Ctrl+Y before any text field sees them, so a field
// that is being typed in has them handed back.
func (w *window) onUndo() {
	if field, ok := w.Window.Canvas().Focused().(interface{ Undo() }); ok {
		field.Undo()
	} else if !w.InDialog() {
		w.Session.Undo()
	}
}

func (w *window) onRedo() {
	if field, ok := w.Window.Canvas().Focused().(interface{ Redo() }); ok {
		field.Redo()
	} else if !w.InDialog() {
		w.Session.Redo()
	}
}

// toFocused returns an action that passes a clipboard command to whatever has the keyboard.
func (w *window) toFocused(shortcut fyne.Shortcut) func() {
	return func() {
		if w.Window.Canvas().Focused() == nil && !w.InDialog() {
			w.tabs.refocus()
		}
		_, paste := shortcut.(*fyne.ShortcutPaste)
		if paste && !w.working() && !w.InDialog() {
			w.onPasteNew()
		} else if focused, ok := w.Window.Canvas().Focused().(fyne.Shortcutable); ok {
			focused.TypedShortcut(shortcut)
		}
	}
}
