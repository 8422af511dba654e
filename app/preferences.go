package app

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/session"
	"flowshop/engine/methods"
	"flowshop/io/project"
)

const (
	themeKey   = "theme"
	widthKey   = "width"
	heightKey  = "height"
	splitKey   = "split"
	methodsKey = "methods"
	recentKey  = "recent"

	mostRecent = 8

	// The share of the height that the tabs have, above the table of plans.
	usualSplit, roomySplit = 0.74, 0.56
)

func (w *window) restoreSettings() {
	prefs := w.App.Preferences()
	ids := slices.DeleteFunc(slices.Clone(prefs.StringList(methodsKey)), func(id string) bool {
		_, err := methods.Find(id)
		return err != nil
	})
	if len(ids) == 0 {
		ids = []string{"best"}
	}
	w.Session.Configure(func(s *project.Settings) { s.Methods, s.Seed = ids, 1 })
	w.Session.Subscribe(session.Setup, func() { prefs.SetStringList(methodsKey, w.Session.Settings().Methods) })
}

func (w *window) restoreGeometry() {
	prefs := w.App.Preferences()
	w.split.Offset = prefs.FloatWithFallback(splitKey, usualSplit)
	w.Window.Resize(fyne.NewSize(float32(prefs.FloatWithFallback(widthKey, 1240)), float32(prefs.FloatWithFallback(heightKey, 680))))
}

func (w *window) saveGeometry() {
	prefs, size := w.App.Preferences(), w.Window.Canvas().Size()
	prefs.SetFloat(widthKey, float64(size.Width))
	prefs.SetFloat(heightKey, float64(size.Height))
	prefs.SetFloat(splitKey, w.split.Offset)
}

func (w *window) setTheme(choice string) {
	w.App.Preferences().SetString(themeKey, choice)
	applyTheme(w.App)
	w.menus.refresh()
}

func (w *window) recentFiles() []string { return w.App.Preferences().StringList(recentKey) }

func (w *window) addRecent(path string) {
	recent := slices.DeleteFunc(slices.Clone(w.recentFiles()), func(p string) bool { return p == path })
	recent = slices.Insert(recent, 0, path)
	w.App.Preferences().SetStringList(recentKey, recent[:min(len(recent), mostRecent)])
	w.menus.refresh()
}

// recentLabel tells apart files of one name by their folders.
func recentLabel(path string) string {
	return filepath.Base(path) + "  (in " + filepath.Base(filepath.Dir(path)) + ")"
}
