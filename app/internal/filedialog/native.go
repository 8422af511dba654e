package filedialog

import (
	"errors"
	"log"
	"os"
	"path/filepath"

	"fyne.io/fyne/v2/driver"

	"flowshop/app/internal/host"
	"flowshop/app/internal/platform"
)

// choose uses the system's dialog on Windows, and ours elsewhere or if that fails.
func choose(h *host.Host, p platform.Purpose, o Options, chosen func(string)) {
	folder, name := startingPoint(h, o)
	r := platform.Request{Purpose: p, Title: o.Title, Folder: folder, Extensions: o.Extensions}
	if p == platform.SaveFile && name != "" {
		r.Name = withExtension(SafeName(name), o.Extensions)
	}
	if native, ok := h.Window.(driver.NativeWindow); ok {
		native.RunNative(func(context any) {
			if c, ok := context.(driver.WindowsWindowContext); ok {
				r.Owner = c.HWND
			}
		})
	}
	if r.Owner == 0 {
		show(h, p, o, chosen)
		return
	}
	h.Go(func() func() {
		path, err := platform.Choose(r)
		if err != nil {
			log.Print(err)
			return func() { show(h, p, o, chosen) }
		}
		if path == "" {
			return nil
		}
		if p == platform.SaveFile && !hasExtension(path, o.Extensions) && len(o.Extensions) > 0 {
			// Windows asked about the name as typed, not about the one with our extension.
			path = withExtension(path, o.Extensions)
			if _, err := os.Stat(path); !errors.Is(err, os.ErrNotExist) {
				o.Name = path
				return func() { choose(h, p, o, chosen) }
			}
		}
		return func() {
			folderKey.Set(h.Prefs, filepath.Dir(path))
			chosen(path)
		}
	})
}

// startingPoint returns the folder that a dialog opens in, which may be empty,
// and the name that it suggests.
func startingPoint(h *host.Host, o Options) (folder, name string) {
	if filepath.IsAbs(o.Name) {
		return filepath.Dir(o.Name), filepath.Base(o.Name)
	}
	return folderKey.Get(h.Prefs, ""), o.Name
}
