package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
)

type toolbar struct {
	window                                *window
	save, undo, redo, solve, stop, export *widget.Button
	planning                              *fyne.Container // the buttons that act on the open document
	content                               fyne.CanvasObject
}

func newToolbar(w *window) *toolbar {
	button := func(text string, icon fyne.Resource, tapped func()) *widget.Button {
		return widget.NewButtonWithIcon(text, icon, func() { w.tabs.commit(); tapped() })
	}
	t := &toolbar{
		window: w,
		save:   button("Save", theme.DocumentSaveIcon(), w.onSave),
		undo:   button("Undo", theme.ContentUndoIcon(), w.Session.Undo),
		redo:   button("Redo", theme.ContentRedoIcon(), w.Session.Redo),
		solve:  button("  Solve      ", theme.MediaPlayIcon(), w.onSolve),
		stop:   button("Stop", theme.MediaStopIcon(), w.Session.Stop),
		export: button("Export to Excel…", theme.UploadIcon(), w.onExport),
	}
	t.solve.Importance = widget.HighImportance
	opening := container.NewHBox(
		button("New…", theme.DocumentCreateIcon(), w.onNew), button("Open…", theme.FolderOpenIcon(), w.onOpen))
	t.planning = container.NewHBox(
		t.save, t.undo, t.redo, layout.NewSpacer(), t.solve, t.stop, layout.NewSpacer(), t.export)
	buttons := container.New(layout.NewBorderLayout(nil, nil, opening, nil), opening, t.planning)
	t.content = container.NewVBox(buttons, widget.NewSeparator())
	w.Session.Subscribe(session.Plans|session.Setup|session.Solving, t.refresh)
	t.refresh()
	return t
}

func (t *toolbar) refresh() {
	s := t.window.Session
	undo, redo := s.History()
	host.Enable(len(s.Draft().Jobs) > 0, t.save)
	host.Enable(undo != "", t.undo)
	host.Enable(redo != "", t.redo)
	host.Enable(t.window.canSolve(), t.solve)
	host.Enable(s.Status().Running, t.stop)
	host.Enable(t.window.canExport(), t.export)
}
