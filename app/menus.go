package app

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/host"
	"flowshop/app/internal/ordersdialog"
	"flowshop/app/internal/session"
	"flowshop/app/internal/whatiftab"
)

// menus is rebuilt from the state of the window after each change. Fyne's copy
// is replaced only when it would look different, as that closes an open menu.
type menus struct {
	window *window
	latest []*fyne.Menu
	shown  string
}

func newMenus(w *window) *menus {
	m := &menus{window: w}
	w.Session.Subscribe(session.Selection|session.Setup|session.Solving, m.refresh)
	m.refresh()
	return m
}

func (m *menus) refresh() {
	m.latest = []*fyne.Menu{m.file(), m.edit(), m.plan(), m.view(), m.help()}
	var looks strings.Builder
	for _, menu := range m.latest {
		describe(&looks, menu)
	}
	if looks.String() == m.shown {
		return
	}
	m.shown = looks.String()
	main := fyne.NewMainMenu()
	for k, menu := range m.latest {
		main.Items = append(main.Items, relay(menu, func() *fyne.Menu { return m.latest[k] }))
	}
	m.window.Window.SetMainMenu(main)
}

func describe(b *strings.Builder, menu *fyne.Menu) {
	for _, item := range menu.Items {
		fmt.Fprintln(b, item.Label, item.Disabled, item.Checked)
		if item.ChildMenu != nil {
			describe(b, item.ChildMenu)
		}
	}
}

// relay copies menu with items that call their twins in the latest build. Fyne
// also fires the shortcut of a disabled item, which the copy ignores.
func relay(menu *fyne.Menu, latest func() *fyne.Menu) *fyne.Menu {
	copied := fyne.NewMenu(menu.Label)
	for k, item := range menu.Items {
		twin := *item
		if item.ChildMenu != nil {
			twin.ChildMenu = relay(item.ChildMenu, func() *fyne.Menu { return latest().Items[k].ChildMenu })
		}
		if item.Action != nil {
			twin.Action = func() {
				if item := latest().Items[k]; !item.Disabled {
					item.Action()
				}
			}
		}
		copied.Items = append(copied.Items, &twin)
	}
	return copied
}

// item is a command of the window itself: it waits while a dialog is open.
func (m *menus) item(label string, shortcut fyne.Shortcut, enabled bool, action func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Shortcut: shortcut, Disabled: !enabled, Action: func() {
		if !m.window.InDialog() {
			m.window.tabs.commit()
			action()
		}
	}}
}

func (m *menus) file() *fyne.Menu {
	w := m.window
	recent := &fyne.MenuItem{Label: "Open recent", Disabled: len(w.recentFiles()) == 0, ChildMenu: fyne.NewMenu("")}
	for _, path := range w.recentFiles() {
		open := m.item(recentLabel(path), nil, true, func() { w.openPath(path) })
		recent.ChildMenu.Items = append(recent.ChildMenu.Items, open)
	}
	hasJobs := len(w.Session.Draft().Jobs) > 0
	export := m.item("Export…", host.Ctrl(fyne.KeyE), w.canExport(), w.onExport)
	if b := w.tabs.benchmark; w.tabs.current == benchmarkTab {
		export = m.item("Export the benchmark…", export.Shortcut, b.CanExport(), b.Export)
	}
	return fyne.NewMenu("File",
		m.item("New…", host.Ctrl(fyne.KeyN), true, w.onNew),
		m.item("New from the clipboard", host.CtrlShift(fyne.KeyV), true, w.onPasteNew),
		m.item("Open…", host.Ctrl(fyne.KeyO), true, w.onOpen),
		recent,
		fyne.NewMenuItemSeparator(),
		m.item("Update orders…", host.Ctrl(fyne.KeyU), w.canUpdate(), w.onUpdate),
		m.item("Update orders from a file…", nil, w.canUpdate(), func() { ordersdialog.File(w.Host) }),
		m.item("Update orders from the clipboard…", nil, w.canUpdate(), func() { ordersdialog.Clipboard(w.Host) }),
		fyne.NewMenuItemSeparator(),
		m.item("Save", host.Ctrl(fyne.KeyS), hasJobs, w.onSave),
		m.item("Save as…", host.CtrlShift(fyne.KeyS), hasJobs, func() { w.saveAs(func() {}) }),
		m.item("Title…", nil, hasJobs, w.onTitle),
		fyne.NewMenuItemSeparator(),
		export,
		m.item("Print…", host.Ctrl(fyne.KeyP), w.canExport(), w.onPrint),
		fyne.NewMenuItemSeparator(),
		&fyne.MenuItem{Label: "Quit", IsQuit: true, Shortcut: host.Ctrl(fyne.KeyQ), Action: w.onQuit},
	)
}

func (m *menus) edit() *fyne.Menu {
	w := m.window
	undo, redo := w.Session.History()
	items := []*fyne.MenuItem{
		{Label: fmt.Sprintf("Undo %s", strings.ToLower(undo)), Shortcut: &fyne.ShortcutUndo{}, Action: w.onUndo},
		{Label: fmt.Sprintf("Redo %s", strings.ToLower(redo)), Shortcut: &fyne.ShortcutRedo{}, Action: w.onRedo},
		fyne.NewMenuItemSeparator(),
	}
	clipboard := w.App.Clipboard()
	toFocused := func(label string, shortcut fyne.Shortcut) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label, Shortcut: shortcut, Action: w.toFocused(shortcut)}
	}
	items = append(items,
		toFocused("Cut", &fyne.ShortcutCut{Clipboard: clipboard}),
		toFocused("Copy", &fyne.ShortcutCopy{Clipboard: clipboard}),
		toFocused("Paste", &fyne.ShortcutPaste{Clipboard: clipboard}))
	if own := w.tabs.menuItems(); len(own) > 0 && w.working() {
		items = append(append(items, fyne.NewMenuItemSeparator()), own...)
	}
	return fyne.NewMenu("Edit", items...)
}

func (m *menus) plan() *fyne.Menu {
	w := m.window
	if b := w.tabs.benchmark; w.tabs.current == benchmarkTab {
		return fyne.NewMenu("Plan",
			m.item("Run the benchmark", host.Ctrl(fyne.KeyR), !b.Running(), b.Run),
			m.item("Stop", host.Ctrl(fyne.KeyPeriod), b.Running(), b.Stop))
	}
	search := w.results.SearchItem()
	running := w.Session.Status().Running
	return fyne.NewMenu("Plan", append([]*fyne.MenuItem{
		// Enabled on an empty grid too, whose first cell may still be in the editor.
		m.item("Solve", host.Ctrl(fyne.KeyR), w.working() && !running, w.onSolve),
		m.item(search.Label, host.Ctrl(fyne.KeyK), !search.Disabled, search.Action),
		{Label: "Stop", Shortcut: host.Ctrl(fyne.KeyPeriod), Disabled: !running, Action: w.Session.Stop},
		fyne.NewMenuItemSeparator(),
		m.item("Replan from now…", host.CtrlShift(fyne.KeyR), w.canSolve(), w.onReplan),
		m.item("Forget the progress", nil, w.Session.Draft().Now != "", w.Session.ForgetProgress),
		m.item("Show alternatives", nil, w.canSolve(), w.askWhatIf((*whatiftab.Tab).ShowAlternatives)),
		m.item("What would help?", nil, w.canSolve(), w.askWhatIf((*whatiftab.Tab).FindHelp)),
		fyne.NewMenuItemSeparator(),
	}, w.results.MenuItems()...)...)
}

func (m *menus) view() *fyne.Menu {
	w := m.window
	var items []*fyne.MenuItem
	for k, name := range tabNames {
		id, shortcut := tabID(k), host.Ctrl(fyne.KeyName(fmt.Sprint(k+1)))
		items = append(items, m.item(name, shortcut, w.working() || id == benchmarkTab, func() { w.showTab(id) }))
	}
	planning := w.working() && w.tabs.current != benchmarkTab
	side := m.item("Goal and methods", host.CtrlShift(fyne.KeyG), planning, w.panes.toggleSide)
	plans := m.item("Table of plans", host.CtrlShift(fyne.KeyL), planning, w.panes.togglePlans)
	side.Checked, plans.Checked = !w.panes.folds().Side, !w.panes.folds().Plans
	items = append(items,
		fyne.NewMenuItemSeparator(),
		side,
		plans,
		m.item("Go to goal and methods", host.Ctrl(fyne.KeyG), planning, w.panes.focusSide),
		m.item("Go to the table of plans", host.Ctrl(fyne.KeyL), planning, w.panes.focusPlans),
		fyne.NewMenuItemSeparator(),
	)
	chosen := themeKey.Get(w.Prefs, systemTheme)
	for _, t := range themes {
		items = append(items, &fyne.MenuItem{Label: t.label, Checked: t.id == chosen, Action: func() { w.setTheme(t.id) }})
	}
	return fyne.NewMenu("View", items...)
}

func (m *menus) help() *fyne.Menu {
	w := m.window
	return fyne.NewMenu("Help",
		&fyne.MenuItem{Label: "Manual (F1)", Action: w.onManual},
		m.item("Keyboard shortcuts", host.Ctrl(fyne.KeySlash), true, func() { w.showTerms("Keyboard shortcuts", shortcuts) }),
		m.item("Glossary", nil, true, func() { w.showTerms("Glossary", glossary) }),
		m.item("Show log", nil, true, w.onShowLog),
		m.item("About Flowshop", nil, true, w.onAbout),
	)
}
