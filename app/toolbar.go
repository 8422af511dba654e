package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/hint"
	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
)

type toolbar struct {
	window           *window
	save, undo, redo *hint.Button
	update, replan   *hint.Button
	solve, stop      *hint.Button
	print, export    *hint.Button
	planning         []fyne.CanvasObject // the buttons that act on the open document
	buttons          *fyne.Container
	content          fyne.CanvasObject
}

func newToolbar(w *window) *toolbar {
	button := func(text string, icon fyne.Resource, about string, tapped func()) *hint.Button {
		return hint.NewButton(text, icon, about, func() { w.tabs.commit(); tapped() })
	}
	create := button("New…", theme.DocumentCreateIcon(), "Start a new plan.", w.onNew)
	open := button("Open…", theme.FolderOpenIcon(), "Open a saved plan or a table of times.", w.onOpen)
	t := &toolbar{window: w}
	t.save = button("Save", theme.DocumentSaveIcon(), "Save the line, its orders and the plans.", w.onSave)
	t.undo = button("Undo", theme.ContentUndoIcon(), "Undo the last change.", w.Session.Undo)
	t.redo = button("Redo", theme.ContentRedoIcon(), "Repeat the change that was undone.", w.Session.Redo)
	t.update = button("Update orders…", theme.ViewRefreshIcon(),
		"Read fresh orders as last time, and keep the line.", w.onUpdate)
	t.replan = button("Replan from now…", theme.HistoryIcon(),
		"Record how far the work has come, and plan the rest afresh.", w.onReplan)
	t.solve = button("Solve", theme.MediaPlayIcon(), "Find the best plan for the goal.", w.onSolve)
	t.stop = button("Stop", theme.MediaStopIcon(), "End the search, and keep the best plan so far.", w.Session.Stop)
	t.export = button("Export…", theme.UploadIcon(), "Write an Excel workbook, a PDF or a picture.", w.onExport)
	t.print = button("Print…", theme.DocumentPrintIcon(), "Print the chart and the work lists.", w.onPrint)
	t.solve.Importance = widget.HighImportance

	t.planning = []fyne.CanvasObject{
		t.save, t.undo, t.redo, layout.NewSpacer(),
		t.update, t.replan, t.solve, t.stop, layout.NewSpacer(),
		t.print, t.export,
	}
	terse := newTerseRow(t.redo, t.undo, t.save, create, open, t.stop, t.print, t.update)
	t.buttons = container.New(terse, append([]fyne.CanvasObject{create, open}, t.planning...)...)
	t.content = container.NewVBox(t.buttons, widget.NewSeparator())
	w.Session.Subscribe(session.Plans|session.Setup|session.Solving, t.refresh)
	t.refresh()
	return t
}

func (t *toolbar) showPlanning(shown bool) {
	if t.solve.Visible() == shown {
		return
	}
	for _, o := range t.planning {
		host.ShowIf(shown, o)
	}
	t.refresh()
	t.buttons.Refresh()
}

func (t *toolbar) refresh() {
	s := t.window.Session
	undo, redo := s.History()
	host.Enable(len(s.Draft().Jobs) > 0, t.save)
	host.Enable(undo != "", t.undo)
	host.Enable(len(s.Draft().Machines) > 0, t.update)
	host.Enable(redo != "", t.redo)
	host.Enable(t.window.canSolve(), t.solve, t.replan)
	// Without a calendar there is seldom a now, and the menu has the command.
	if dated := s.Draft().Start != "" && t.solve.Visible(); dated != t.replan.Visible() {
		t.replan.Hidden = !dated
		t.buttons.Refresh()
	}
	host.Enable(s.Status().Running, t.stop)
	host.Enable(t.window.canExport(), t.print, t.export)
}

// terseRow lays buttons out in a row. In a narrow window the familiar ones give
// up their words, one after the other, and keep their icons and hints.
type terseRow struct {
	row     fyne.Layout
	buttons []*hint.Button
	words   []string
}

func newTerseRow(buttons ...*hint.Button) *terseRow {
	r := &terseRow{row: layout.NewHBoxLayout(), buttons: buttons}
	for _, b := range buttons {
		r.words = append(r.words, b.Text)
	}
	return r
}

// wordWidth returns what a word adds to a button with an icon.
func wordWidth(word string) float32 {
	if word == "" {
		return 0
	}
	return fyne.MeasureText(word, theme.TextSize(), fyne.TextStyle{Bold: true}).Width + theme.Padding()
}

func (r *terseRow) MinSize(parts []fyne.CanvasObject) fyne.Size {
	size := r.row.MinSize(parts)
	for _, b := range r.buttons {
		if b.Visible() {
			size.Width -= wordWidth(b.Text)
		}
	}
	return size
}

func (r *terseRow) Layout(parts []fyne.CanvasObject, size fyne.Size) {
	spare := size.Width - r.MinSize(parts).Width
	for k := len(r.buttons) - 1; k >= 0; k-- {
		word := r.words[k]
		spare -= wordWidth(word)
		if spare < 0 {
			word = ""
		}
		if r.buttons[k].Text != word {
			r.buttons[k].SetText(word)
		}
	}
	r.row.Layout(parts, size)
}
