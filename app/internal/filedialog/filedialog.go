// Package filedialog asks for the path of a file or folder.
//
// Windows has dialogs of its own, and elsewhere the package draws one.
// Fyne's own save dialog empties the chosen file before the caller hears of
// it. These dialogs only ever return a path.
package filedialog

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/platform"
	"flowshop/app/internal/prefs"
)

const folderKey prefs.Key[string] = "folder"

// Options describes what is asked for.
type Options struct {
	Title string
	Name  string // the suggested name; a whole path also sets the folder
	// Extensions, with their dots, are those of the files listed; none lists all.
	// Save adds the first to a name that has none of them.
	Extensions []string
}

// Open asks for a file that exists. Nothing is called if the user cancels.
func Open(h *host.Host, o Options, chosen func(path string)) { choose(h, platform.OpenFile, o, chosen) }

// Save asks where to write a file, and for consent if there is one already.
func Save(h *host.Host, o Options, chosen func(path string)) { choose(h, platform.SaveFile, o, chosen) }

// Folder asks for a folder that exists.
func Folder(h *host.Host, o Options, chosen func(path string)) {
	choose(h, platform.ChooseFolder, o, chosen)
}

// verbs has the text of the button that accepts.
var verbs = map[platform.Purpose]string{
	platform.OpenFile: "Open", platform.SaveFile: "Save", platform.ChooseFolder: "Choose",
}

type chooser struct {
	host    *host.Host
	purpose platform.Purpose
	options Options
	chosen  func(path string)

	folder    string
	entries   []entry
	marked    int    // index in entries, or -1
	replacing string // the path the user has been asked about
	request   int    // counts disk requests, so that a late answer is dropped

	dialog  *host.Dialog
	place   *widget.Label
	list    *widget.List
	name    *nameEntry
	message *widget.Label
	places  *fyne.Container
	accept  *host.Button
	allBox  *widget.Check
	content fyne.CanvasObject
}

func show(h *host.Host, p platform.Purpose, o Options, chosen func(string)) *chooser {
	c := &chooser{host: h, dialog: h.NewDialog(), purpose: p, options: o, chosen: chosen, marked: -1}
	var folder string
	c.folder = homeFolder()
	folder, c.options.Name = startingPoint(h, o)
	c.content = c.build()
	c.dialog.OnEscape = c.close
	c.dialog.Show(cmp.Or(o.Title, verbs[p]), c.content, fyne.NewSize(820, 540))
	c.name.SetText(c.suggestion())
	h.Go(func() func() {
		places := platform.Places() // a drive may be asleep
		return func() { c.showPlaces(places) }
	})
	c.enter(cmp.Or(folder, c.folder))
	return c
}

func (c *chooser) build() fyne.CanvasObject {
	c.place = &widget.Label{TextStyle: fyne.TextStyle{Bold: true}, Truncation: fyne.TextTruncateEllipsis}
	c.message = &widget.Label{Importance: widget.DangerImportance, Truncation: fyne.TextTruncateEllipsis}
	c.name = newNameEntry(c.onKey)
	c.name.PlaceHolder = "Type a name or a whole path, or choose with the arrow keys"
	c.name.OnChanged = func(string) { c.say("") }
	c.list = widget.NewList(
		func() int { return len(c.entries) },
		func() fyne.CanvasObject { return newRow(c.onTapped, c.submit) },
		func(k int, item fyne.CanvasObject) { item.(*row).show(k, c.entries[k]) })
	c.list.HideSeparators = true
	c.list.OnSelected = c.onMarked
	c.accept = c.button(verbs[c.purpose], nil, c.submit)
	c.accept.Importance = widget.HighImportance
	c.allBox = widget.NewCheck("Show all files", func(bool) { c.enter(c.folder) })
	c.allBox.Hidden = len(c.options.Extensions) == 0

	c.places = container.NewVBox()
	places := container.NewVScroll(c.places)
	places.SetMinSize(placesWidth)
	up := c.button("Up", theme.MoveUpIcon(), func() { c.enter(parent(c.folder)) })
	create := c.button("New folder…", theme.FolderNewIcon(), c.onNewFolder)
	create.Hidden = c.purpose == platform.OpenFile
	buttons := container.NewHBox(c.button("Cancel", nil, c.close), c.accept)
	return container.NewBorder(
		container.NewVBox(container.NewBorder(nil, nil, up, create, c.place), widget.NewSeparator()),
		container.NewVBox(
			container.NewBorder(nil, nil, widget.NewLabel("Name"), nil, c.name),
			c.message,
			container.NewBorder(nil, nil, c.allBox, buttons)),
		container.NewHBox(places, widget.NewSeparator()), nil, c.list)
}

func (c *chooser) button(label string, icon fyne.Resource, tapped func()) *host.Button {
	b := host.NewButton(label, tapped)
	b.Icon, b.OnEscape = icon, c.close
	return b
}

// enter lists a folder, and leaves the name ready to be typed over.
func (c *chooser) enter(folder string) {
	extensions, files := c.options.Extensions, c.purpose != platform.ChooseFolder
	if c.allBox.Checked {
		extensions = nil
	}
	ask(c, func() ([]entry, error) { return readFolder(folder, files, extensions) }, func(entries []entry, err error) {
		switch {
		case err != nil && c.place.Text == "" && folder != homeFolder(): // the remembered folder is gone
			c.enter(homeFolder())
			return
		case err != nil:
			c.say(fmt.Sprintf("This folder cannot be opened: %s", cause(err)))
		default:
			c.folder, c.entries, c.marked = folder, entries, -1
			c.place.SetText(cmp.Or(shorten(folder), "This computer"))
			c.list.UnselectAll()
			c.list.Refresh()
			c.list.ScrollToOffset(0)
			c.say("")
		}
		c.host.Window.Canvas().Focus(c.name)
		c.name.TypedShortcut(&fyne.ShortcutSelectAll{})
	})
}

func (c *chooser) onKey(key fyne.KeyName) bool {
	const page = 8
	steps := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -page, fyne.KeyPageDown: page}
	switch {
	case steps[key] != 0:
		c.list.Select(max(0, min(c.marked+steps[key], len(c.entries)-1)))
	case key == fyne.KeyReturn || key == fyne.KeyEnter:
		c.submit()
	case key == fyne.KeyEscape && c.replacing != "":
		c.say("")
	case key == fyne.KeyEscape:
		c.close()
	default:
		return false
	}
	return true
}

func (c *chooser) onMarked(k int) {
	c.marked = k
	c.name.SetText(c.entries[k].label())
	c.host.Window.Canvas().Focus(c.name)
	c.name.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// onTapped opens a folder at once, keeping a name that was typed.
func (c *chooser) onTapped(k int) {
	if e := c.entries[k]; e.isFolder {
		c.enter(resolve(c.folder, e.name))
		return
	}
	c.list.Select(k)
	c.onMarked(k)
}

// submit acts on the name as typed.
func (c *chooser) submit() {
	typed := c.name.Text
	if typed == "" && c.purpose != platform.ChooseFolder {
		c.say("Type a name, or choose a file from the list.")
		return
	}
	path := resolve(c.folder, typed)
	var endings []string
	if c.purpose == platform.OpenFile {
		endings = c.options.Extensions
	}
	ask(c, func() (fs.FileInfo, error) { return statAny(path, endings) }, func(info fs.FileInfo, err error) {
		switch isFolder := path == "" || err == nil && info.IsDir(); {
		case isFolder && c.purpose == platform.ChooseFolder && !endsInSeparator(typed) && path != "":
			c.finish(path, path)
		case isFolder:
			c.name.SetText(c.suggestion())
			c.enter(path)
		case c.purpose == platform.SaveFile && !endsInSeparator(typed):
			c.submitSave(withExtension(path, c.options.Extensions))
		case err != nil:
			c.say(fmt.Sprintf("%q cannot be opened: %s", filepath.Base(path), cause(err)))
		case c.purpose == platform.ChooseFolder:
			c.say(fmt.Sprintf("%q is a file. Choose a folder.", filepath.Base(path)))
		default:
			c.finish(filepath.Join(filepath.Dir(path), info.Name()), filepath.Dir(path))
		}
	})
}

func (c *chooser) suggestion() string {
	if c.purpose != platform.SaveFile || c.options.Name == "" {
		return ""
	}
	return withExtension(SafeName(c.options.Name), c.options.Extensions)
}

func (c *chooser) submitSave(path string) {
	ask(c, func() (bool, error) { return occupied(path) }, func(exists bool, err error) {
		switch {
		case err != nil:
			c.say(fmt.Sprintf("It cannot be saved there: %s", cause(err)))
		case exists && c.replacing != path:
			c.say(fmt.Sprintf("%q already exists. Replace it, or type another name.", filepath.Base(path)))
			c.replacing = path
			c.accept.Importance = widget.DangerImportance
			c.accept.SetText("Replace")
		default:
			c.finish(path, filepath.Dir(path))
		}
	})
}

// say shows a message, and withdraws the question about replacing a file.
func (c *chooser) say(message string) {
	c.replacing = ""
	c.message.SetText(message)
	c.accept.Importance = widget.HighImportance
	c.accept.SetText(verbs[c.purpose])
}

func (c *chooser) finish(path, folder string) {
	folderKey.Set(c.host.Prefs, folder)
	c.close()
	c.chosen(path)
}

func (c *chooser) close() {
	c.request++
	c.dialog.Close()
}

func cause(err error) string {
	if errors.Is(err, fs.ErrNotExist) {
		return "it does not exist."
	}
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	return err.Error() + "."
}
