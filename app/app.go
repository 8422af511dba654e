// Package app is Flowshop's window.
package app

import (
	"log"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"flowshop/app/internal/host"
	"flowshop/app/internal/picker"
	"flowshop/app/internal/results"
	"flowshop/app/internal/session"
	"flowshop/assets"
)

// Run shows the window, with file open unless it is empty, and returns when
// the window has closed.
func Run(a fyne.App, file string) {
	dir := a.Storage().RootURI().Path()
	defer startLog(dir)()
	a.SetIcon(fyne.NewStaticResource("icon.png", assets.Icon))
	w := newWindow(a, dir, fyne.Do)
	w.Window.SetMaster()
	a.Lifecycle().SetOnStarted(func() { w.begin(file) })
	w.Window.SetOnClosed(w.exitIfStuck)
	w.Window.ShowAndRun()
	w.end()
}

// window wires the panels to the open document.
type window struct {
	*host.Host
	dir string // for the log and the recovery files

	toolbar *toolbar
	status  *statusBar
	picker  *picker.Picker
	results *results.Panel
	tabs    *tabs
	menus   *menus
	file    file
	rescue  *rescue

	welcome, workspace fyne.CanvasObject
	split              *container.Split
	firstStarter       fyne.Focusable
}

func newWindow(a fyne.App, dir string, post func(func())) *window {
	applyTheme(a)
	w := &window{dir: dir, Host: &host.Host{App: a, Window: a.NewWindow("Flowshop"), Session: session.New(post), Post: post}}
	w.restoreSettings()
	w.status = newStatusBar(w)
	w.Notify = w.status.notify
	w.picker, w.results = picker.New(w.Host), results.New(w.Host)
	w.tabs = newTabs(w)
	w.toolbar, w.menus = newToolbar(w), newMenus(w)
	w.rescue = newRescue(w, filepath.Join(dir, "recovery"))

	w.split = container.NewVSplit(w.tabs.bar, w.results.Content())
	w.workspace = host.Stacked(w.toolbar.content, newSidebar(w.picker.Content(), w.split), w.status.content)
	w.welcome = newWelcome(w)
	w.Window.SetContent(w.welcome)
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
}

// exitIfStuck ends a program whose shutdown hangs after the planner has saved
// or given up the work, as it now and then does.
func (w *window) exitIfStuck() {
	if !w.rescue.settled {
		return
	}
	time.AfterFunc(5*time.Second, func() {
		stacks := make([]byte, 1<<16)
		log.Printf("the shutdown hung:\n%s", stacks[:runtime.Stack(stacks, true)])
		writing.Lock() // a save under way ends first
		w.rescue.slot.Discard()
		os.Exit(0)
	})
}

func (w *window) showTab(name string) {
	if w.Window.Content() != w.workspace {
		w.Window.SetContent(w.workspace)
	}
	w.tabs.show(name)
	w.menus.refresh()
}

func (w *window) working() bool { return w.Window.Content() == w.workspace }

func (w *window) onQuit() {
	w.confirmDiscard(func() {
		w.saveGeometry()
		w.rescue.settled = true
		w.Window.Close()
	})
}
