package app

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/filedialog"
	"flowshop/app/internal/host"
	"flowshop/app/internal/importdialog"
	"flowshop/app/internal/session"
	"flowshop/engine"
	"flowshop/internal/front/files"
	"flowshop/internal/storage/atomicfile"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// file is where the open document is saved.
type file struct {
	path   string // empty until the first save
	digest digest // of what we last read or wrote there
	serial int    // grows with each document, so that a late save marks no other
	saving bool
}

type digest [sha256.Size]byte

// digestOf is zero for a file that cannot be read: there is nothing to lose there.
func digestOf(path string) digest {
	data, err := os.ReadFile(path)
	if err != nil {
		return digest{}
	}
	return sha256.Sum256(data)
}

func (w *window) documentName() string {
	if w.file.path != "" {
		return filepath.Base(w.file.path)
	}
	return cmp.Or(w.Session.Title(), "Untitled")
}

func (w *window) showTitle() {
	title := w.documentName() + " - Flowshop"
	if w.Session.Unsaved() {
		title = "*" + title
	}
	if title != w.Window.Title() {
		w.Window.SetTitle(title)
	}
}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

// loadOpened prepares what was read from a file or the clipboard. A title that
// only repeats the file's name follows the file from now on, and a fresh table
// with due dates starts with the goal of meeting them.
func loadOpened(doc project.Document, fileTitle string) session.Loaded {
	d := &doc.Draft
	if d.Name == fileTitle {
		d.Name = ""
	}
	fresh := len(doc.Plans) == 0 && len(doc.Settings.Methods) == 0
	if fresh && d.Objective == "" && d.Uses(draft.Due) {
		d.Objective = engine.Tardiness
	}
	return session.Load(doc, fileTitle)
}

func (w *window) onTitle() {
	title := host.NewEntry(w.Session.Draft().Name)
	title.PlaceHolder = w.Session.Title()
	item := widget.NewFormItem("Title", title)
	item.HintText = "It heads the exports. Leave it empty for the file's name."
	w.Form("The plan's title", "Set", []*widget.FormItem{item}, func() error {
		w.Session.Edit("Change title", func(d *draft.Draft) { d.Name = strings.TrimSpace(title.Text) })
		return nil
	})
}

// load replaces the document. The caller has already asked about unsaved work.
func (w *window) load(doc session.Loaded, from file, unsaved bool) {
	from.serial = w.file.serial + 1
	w.file = from
	w.Session.Adopt(doc, unsaved)
	if w.canExport() {
		w.showTab(ganttTab)
	}
}

func (w *window) onOpen() {
	options := filedialog.Options{Title: "Open a plan or a table of times", Extensions: files.Extensions()}
	filedialog.Open(w.Host, options, w.openPath)
}

func (w *window) onDropped(_ fyne.Position, uris []fyne.URI) {
	if len(uris) > 0 && !w.InDialog() {
		w.openPath(uris[0].Path())
	}
}

// openPath reads first and asks about unsaved work last, so that a file that
// cannot be read costs nothing.
func (w *window) openPath(path string) {
	importdialog.File(w.Host, path, func(doc project.Document) {
		w.Go(func() func() {
			from, loaded := file{}, loadOpened(doc, stem(path))
			absolute, errPath := filepath.Abs(path)
			_, errStat := os.Stat(path) // ta001 is no file
			if errPath == nil && project.HasExtension(path) {
				from = file{path: absolute, digest: digestOf(path)}
			}
			return func() {
				before := w.file
				w.confirmDiscard(func() {
					if from.path != "" && w.file != before {
						w.openPath(path) // the answer was Save, perhaps to this very file
						return
					}
					w.load(loaded, from, false)
					if errPath == nil && errStat == nil {
						w.addRecent(absolute)
					}
				})
			}
		})
	})
}

func (w *window) onPasteNew() {
	text := w.App.Clipboard().Content()
	if strings.TrimSpace(text) == "" {
		const cure = "In your spreadsheet, select the jobs and their times, with the headers, and copy them. " +
			"Then paste here again."
		w.Ask("The clipboard is empty", cure, host.Answer{Label: "OK"})
		return
	}
	w.pasteTable(text)
}

func (w *window) pasteTable(text string) {
	importdialog.Text(w.Host, text, func(doc project.Document) {
		w.Go(func() func() {
			doc.Draft.Name = "" // "Pasted table" is no title for a print-out
			loaded := loadOpened(doc, "")
			return func() { w.confirmDiscard(func() { w.load(loaded, file{}, true) }) }
		})
	})
}

// confirmDiscard calls then once no work would be lost, or the planner accepts the loss.
func (w *window) confirmDiscard(then func()) {
	w.tabs.commit()
	if !w.Session.Unsaved() {
		then()
		return
	}
	// A save takes time, in which the planner may type on. So ask again after it.
	saveFirst := func() { w.save(func() { w.confirmDiscard(then) }) }
	w.Ask("Save your changes?", fmt.Sprintf("%s has changes that are not saved.", w.documentName()),
		host.Answer{Label: "Cancel"},
		host.Answer{Label: "Don't save", Then: then},
		host.Answer{Label: "Save", Then: saveFirst})
}

func (w *window) onSave() { w.save(func() {}) }

func (w *window) save(then func()) {
	path, known := w.file.path, w.file.digest
	switch {
	case path == "":
		w.saveAs(then)
	case w.file.saving: // the digest is about to change, and would raise a false alarm
		w.Notify("Still saving…")
	default:
		w.write(path, func() bool { now := digestOf(path); return now != known && now != digest{} }, then)
	}
}

func (w *window) saveAs(then func()) {
	filedialog.Save(w.Host, filedialog.Options{
		Title: "Save the plan", Name: strings.TrimSuffix(w.documentName(), project.Extension),
		Extensions: []string{project.Extension},
	}, func(path string) { w.write(path, unchanged, then) })
}

func unchanged() bool { return false }

// writing puts saves in order, and lets the program wait for the last.
var writing sync.Mutex

func (w *window) write(path string, changedOnDisk func() bool, then func()) {
	doc, revision, serial := w.Session.Document(), w.Session.Revision(), w.file.serial
	w.file.saving = true
	w.Go(func() func() {
		writing.Lock()
		defer writing.Unlock()
		if changedOnDisk() {
			return func() { w.file.saving = false; w.confirmOverwrite(path, then) }
		}
		hash := sha256.New()
		err := atomicfile.Write(context.Background(), path, func(out io.Writer) error {
			return project.Write(io.MultiWriter(out, hash), doc)
		})
		return func() {
			w.file.saving = false
			if err != nil {
				w.Fail("Not saved", err)
				return
			}
			w.addRecent(path)
			if w.file.serial == serial {
				w.file.path, w.file.digest = path, digest(hash.Sum(nil))
				w.Session.SetFileTitle(stem(path))
				w.Session.MarkSaved(revision)
				w.Notify(fmt.Sprintf("Saved as %s", path))
				then()
			}
		}
	})
}

func (w *window) confirmOverwrite(path string, then func()) {
	const message = "%s was changed by someone else, or in another window, since it was opened here. " +
		"Overwriting it loses those changes."
	w.Ask("The file has changed on disk", fmt.Sprintf(message, filepath.Base(path)),
		host.Answer{Label: "Cancel"},
		host.Answer{Label: "Overwrite", Then: func() { w.write(path, unchanged, then) }},
		host.Answer{Label: "Save as…", Then: func() { w.saveAs(then) }})
}
