package app

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/prefs"
	"flowshop/app/internal/session"
	"flowshop/engine/methods"
	"flowshop/io/project"
)

const (
	themeKey    prefs.Key[string]   = "theme"
	geometryKey prefs.Key[geometry] = "geometry"
	methodsKey  prefs.Key[[]string] = "methods"
	recentKey   prefs.Key[[]string] = "recent"
)

type geometry struct {
	Size  fyne.Size
	Split float64
}

const mostRecent = 8

func (w *window) restoreSettings() {
	ids := slices.DeleteFunc(methodsKey.Get(w.Prefs, nil), func(id string) bool {
		_, err := methods.Find(id)
		return err != nil
	})
	if len(ids) == 0 {
		ids = []string{"best"}
	}
	w.Session.Configure(func(s *project.Settings) { s.Methods, s.Seed = ids, 1 })
	w.Session.Subscribe(session.Setup, func() { methodsKey.Set(w.Prefs, w.Session.Settings().Methods) })
}

func (w *window) restoreGeometry() {
	g := geometryKey.Get(w.Prefs, geometry{fyne.NewSize(1240, 680), usualSplit})
	w.panes.split.Offset = g.Split
	w.Window.Resize(g.Size)
}

func (w *window) saveGeometry() {
	geometryKey.Set(w.Prefs, geometry{w.Window.Canvas().Size(), w.panes.chosenSplit()})
}

func (w *window) setTheme(choice string) {
	themeKey.Set(w.Prefs, choice)
	applyTheme(w.App, choice)
	w.menus.refresh()
}

func (w *window) recentFiles() []string { return recentKey.Get(w.Prefs, nil) }

func (w *window) addRecent(path string) {
	recent := slices.DeleteFunc(w.recentFiles(), func(p string) bool { return p == path })
	recent = slices.Insert(recent, 0, path)
	recentKey.Set(w.Prefs, recent[:min(len(recent), mostRecent)])
	w.menus.refresh()
}

// recentLabel tells apart files of one name by their folders.
func recentLabel(path string) string {
	return filepath.Base(path) + "  (in " + filepath.Base(filepath.Dir(path)) + ")"
}
