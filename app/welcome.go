package app

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/session"
	"flowshop/assets"
	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// starter is a way to get a first table of times.
type starter struct {
	label  string
	icon   fyne.Resource
	action func()
}

type starterGroup struct {
	title    string
	starters []starter
}

func (w *window) starters() []starterGroup {
	own := starterGroup{"Plan your line", []starter{
		{"Paste from a spreadsheet", theme.ContentPasteIcon(), w.onPasteNew},
		{"Open a file (Excel, CSV, text or a saved plan)…", theme.FolderOpenIcon(), w.onOpen},
		{"Type into an empty grid", theme.GridIcon(), func() { w.start(emptyGrid()) }},
	}}
	examples := starterGroup{title: "Try an example"}
	for _, e := range assets.Examples() {
		open := func() { w.start(e.Draft.Clone()) }
		examples.starters = append(examples.starters, starter{e.Title, theme.DocumentIcon(), open})
	}
	return []starterGroup{own, examples, {"Study the methods", []starter{
		{"A Taillard instance…", theme.ListIcon(), w.onTaillard},
		{"A random instance…", theme.ViewRefreshIcon(), w.onRandom},
		{"Benchmark the methods, or reproduce a paper's table", theme.HistoryIcon(), func() { w.showTab(benchmarkTab) }},
	}}}
}

func (w *window) start(d draft.Draft) {
	w.confirmDiscard(func() { w.load(session.Load(project.Document{Draft: d}, ""), file{}, false) })
}

func emptyGrid() draft.Draft {
	const jobs, machines = 8, 4
	d := draft.Draft{Unit: engine.Minutes}
	for i := range machines {
		d.Machines = append(d.Machines, draft.Machine{Name: fmt.Sprint("M", i+1)})
	}
	for j := range jobs {
		d.Jobs = append(d.Jobs, draft.Job{Name: fmt.Sprint("J", j+1), Times: make([]string, machines)})
	}
	return d
}

// starterList lays out the groups; leave runs before each action and on Escape.
func starterList(groups []starterGroup, leave func()) (list *fyne.Container, first *host.Button) {
	list = container.NewVBox()
	for _, group := range groups {
		list.Add(host.Heading(group.title))
		for _, s := range group.starters {
			b := host.NewButton(s.label, func() { leave(); s.action() })
			b.Icon, b.Alignment, b.OnEscape = s.icon, widget.ButtonAlignLeading, leave
			list.Add(b)
			if first == nil {
				first = b
			}
		}
	}
	return list, first
}

// newWelcome builds the page of the first start.
func newWelcome(w *window) fyne.CanvasObject {
	icon := canvas.NewImageFromResource(fyne.NewStaticResource("icon.png", assets.Icon))
	icon.SetMinSize(fyne.NewSquareSize(64))
	title := &widget.Label{Text: "Flowshop", SizeName: theme.SizeNameHeadingText, TextStyle: fyne.TextStyle{Bold: true}}
	pitch := widget.NewLabel("Give it each job's time on each machine. It finds the best order.")
	list, first := starterList(w.starters(), func() {})
	first.Importance, w.firstStarter = widget.HighImportance, first
	columns := container.NewGridWithRows(1, list)
	if paths := w.recentFiles(); len(paths) > 0 {
		recent := starterGroup{title: "Recent files"}
		for _, path := range paths {
			recent.starters = append(recent.starters, starter{recentLabel(path), theme.FileIcon(), func() { w.openPath(path) }})
		}
		list, _ := starterList([]starterGroup{recent}, func() {})
		columns.Add(list)
	}
	return container.NewScroll(container.NewCenter(container.NewVBox(
		container.NewHBox(container.NewCenter(icon), container.NewVBox(title, pitch)), columns)))
}

func (w *window) onNew() {
	d := w.NewDialog()
	list, first := starterList(w.starters(), d.Close)
	d.Show("New plan", list, fyne.Size{}, d.Button("Cancel", d.Close))
	w.Window.Canvas().Focus(first)
}
