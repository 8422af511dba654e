package app

import (
	"slices"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/editor"
	"flowshop/app/internal/exportdialog"
	"flowshop/app/internal/host"
	"flowshop/app/internal/ordersdialog"
	"flowshop/app/internal/replandialog"
	"flowshop/app/internal/session"
	"flowshop/app/internal/whatiftab"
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

// mendFirst leads the planner to the first fault, and reports whether there is one.
func (w *window) mendFirst() bool {
	faults := w.Session.Faults()
	if len(faults) == 0 {
		return false
	}
	if first := faults[0]; session.InProgress(first) || first.Field == draft.Now {
		// No tab shows the progress, so offer the way out here.
		w.Ask("The progress no longer fits the data", host.Sentence(faults.Error()),
			host.Answer{Label: "Cancel"},
			host.Answer{Label: "Forget the progress", Then: w.Session.ForgetProgress})
		return true
	}
	w.reveal(faults[0])
	w.Fail("Mend this first", faults)
	return true
}

func (w *window) onSolve() {
	if w.mendFirst() {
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
	switch {
	case editor.OnLine(f):
		w.showTab(lineTab)
	case f.Field != "":
		w.showTab(jobsTab)
	}
	if tab, ok := w.tabs.built[w.tabs.current].(interface{ Reveal(draft.Fault) }); ok {
		tab.Reveal(f)
	}
}

func (w *window) canUpdate() bool { return len(w.Session.Draft().Machines) > 0 && w.working() }

func (w *window) onUpdate() { ordersdialog.Update(w.Host) }

func (w *window) onReplan() {
	if !w.mendFirst() {
		replandialog.Show(w.Host, w.onSolve)
	}
}

// askWhatIf returns an action that turns to the What if tab and starts one of its searches.
func (w *window) askWhatIf(start func(*whatiftab.Tab)) func() {
	return func() {
		if !w.mendFirst() {
			w.showTab(whatIfTab)
			start(w.tabs.whatIf)
		}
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
