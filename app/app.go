// Package app is Flowshop's window.
package app

import (
	"os"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"flowshop/app/internal/hint"
	"flowshop/app/internal/host"
	"flowshop/app/internal/manual"
	"flowshop/app/internal/picker"
	"flowshop/app/internal/prefs"
	"flowshop/app/internal/results"
	"flowshop/app/internal/session"
	"flowshop/assets"
)

// Run shows the window, with file open unless it is empty, and returns when
// the window has closed.
func Run(a fyne.App, input Input, file string) {
	dir := ownFolder()
	defer startLog(dir)()
	a.SetIcon(fyne.NewStaticResource("icon.png", assets.Icon))
	events := &loop{input: input, do: fyne.Do}
	w := newWindow(a, dir, events.post)
	a.Lifecycle().SetOnStarted(func() {
		if d, ok := input.(Desktop); ok {
			w.settle(d)
		}
		w.begin(file)
	})
	events.run(a, w.Window)
	w.end()
}

// ownFolder is not the one that Fyne gives each program: Fyne watches that, and
// wakes the UI goroutine for every file written there.
func ownFolder() string {
	config, err := os.UserConfigDir()
	if err != nil {
		config = os.TempDir()
	}
	dir := filepath.Join(config, "flowshop")
	_ = os.MkdirAll(dir, 0o700) // whatever writes there reports the failure
	return dir
}

// window wires the panels to the open document.
type window struct {
	*host.Host
	dir string // for the preferences, the log and the recovery files

	toolbar *toolbar
	status  *statusBar
	picker  *picker.Picker
	results *results.Panel
	tabs    *tabs
	panes   *panes
	menus   *menus
	file    file
	rescue  *rescue
	manual  *manual.Manual

	welcome, workspace fyne.CanvasObject
	firstStarter       fyne.Focusable
}

func newWindow(a fyne.App, dir string, post func(func())) *window {
	store := prefs.Open(filepath.Join(dir, "preferences.json"))
	applyTheme(a, themeKey.Get(store, systemTheme))
	h := &host.Host{App: a, Window: a.NewWindow("Flowshop"), Session: session.New(post), Prefs: store, Post: post}
	w := &window{dir: dir, Host: h, manual: manual.New(a)}
	w.restoreSettings()
	w.status = newStatusBar(w)
	w.Notify, w.Replan, w.Solve = w.status.notify, w.onReplan, w.onSolve
	w.picker, w.results = picker.New(w.Host), results.New(w.Host)
	w.tabs = newTabs(w)
	w.panes = newPanes(w)
	w.toolbar, w.menus = newToolbar(w), newMenus(w)
	w.rescue = newRescue(w, filepath.Join(dir, "recovery"))

	w.workspace = host.Stacked(w.toolbar.content, w.panes.content, w.status.content)
	w.workspace.Hide()
	w.welcome = newWelcome(w)
	// What is out of sight stays in the window, as only there does Fyne tell it of a new theme.
	w.Window.SetContent(hint.Over(container.NewBorder(nil, nil, nil, nil, w.welcome, w.workspace)))
	w.restoreGeometry()

	w.results.OnChosen = w.menus.refresh
	w.Session.Subscribe(session.Stored, w.showTitle)
	w.Session.Subscribe(session.Opened, func() { w.showTab(jobsTab) })
	w.Window.SetCloseIntercept(w.onQuit)
	w.Window.SetOnDropped(w.onDropped)
	return w
}

// begin runs once the window is up.
func (w *window) begin(file string) {
	w.Window.Canvas().Focus(w.firstStarter)
	w.rescue.offer(func() {
		if file != "" {
			w.openPath(file)
		}
	})
}

// end runs after the window has gone, which a signal can bring about without
// any question being asked.
func (w *window) end() {
	w.Session.Stop()
	w.tabs.stop()
	w.rescue.end()
	w.Prefs.Flush()
}

func (w *window) showTab(id tabID) {
	if !w.working() {
		w.Window.Canvas().Unfocus()
		w.welcome.Hide()
		w.workspace.Show()
		w.Window.Content().Refresh()
	}
	w.tabs.show(id)
	w.menus.refresh()
}

func (w *window) working() bool { return w.workspace != nil && w.workspace.Visible() }

func (w *window) onQuit() {
	w.confirmDiscard(func() {
		w.saveGeometry()
		w.rescue.settled = true
		w.Window.Close()
	})
}
