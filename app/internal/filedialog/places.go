package filedialog

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
)

// showPlaces lists the usual folders and the drives beside the files.
func (c *chooser) showPlaces(paths []string) {
	const longest = 18
	for _, path := range paths {
		label, icon := filepath.Base(path), theme.FolderIcon()
		switch {
		case path == homeFolder():
			label, icon = "Home", theme.HomeIcon()
		case filepath.Dir(path) == path:
			label, icon = path, theme.StorageIcon()
		}
		if runes := []rune(label); len(runes) > longest {
			label = string(runes[:longest]) + "…"
		}
		b := c.button(label, icon, func() { c.enter(path) })
		b.Alignment, b.Importance = widget.ButtonAlignLeading, widget.LowImportance
		c.places.Add(b)
	}
	c.content.Refresh()
}

func (c *chooser) onNewFolder() {
	name := host.NewEntry("")
	c.host.Form("New folder", "Create", []*widget.FormItem{{Text: "Name", Widget: name}}, func() error {
		text := strings.TrimSpace(name.Text)
		if text == "" || text != SafeName(text) || strings.Trim(text, ".") == "" {
			return errors.New(`a folder needs a name, without any of / \ : * ? " < > |`)
		}
		path := filepath.Join(c.folder, text)
		c.host.Post(func() { c.makeFolder(path) }) // after the form has closed
		return nil
	})
}

func (c *chooser) makeFolder(path string) {
	ask(c, func() (struct{}, error) { return struct{}{}, os.Mkdir(path, 0o777) }, func(_ struct{}, err error) {
		if err != nil && !errors.Is(err, fs.ErrExist) {
			c.say(fmt.Sprintf("The folder cannot be made: %s", cause(err)))
			return
		}
		c.enter(path)
	})
}

// placesWidth keeps the list of files steady while the places arrive.
var placesWidth = fyne.NewSize(170, 0)
