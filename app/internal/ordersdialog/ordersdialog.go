// Package ordersdialog brings fresh orders onto the line of the open document.
// It reads a file or a paste as the last one was read, shows what is new, changed
// and gone, and applies that as one step of undo. It also reads the line's
// tables of articles and of changeovers.
package ordersdialog

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"flowshop/app/internal/filedialog"
	"flowshop/app/internal/host"
	"flowshop/app/internal/importdialog"
	"flowshop/internal/front/files"
	"flowshop/internal/planning/orders"
)

// source is where a table is read from: a file, or else pasted text.
type source struct{ path, text string }

func (s source) load() (files.Source, error) {
	if s.path == "" {
		return files.Text("Pasted table", s.text), nil
	}
	return files.Load(s.path, nil)
}

// Update reads the orders from where they came last time, and asks for a file if that is not known.
func Update(h *host.Host) {
	last := h.Session.Source()
	switch {
	case last == nil:
		File(h)
	case last.Path == "":
		Clipboard(h)
	default:
		h.Go(func() func() {
			if _, err := os.Stat(last.Path); err != nil {
				return func() {
					askElsewhere(h, "The last file is gone", fmt.Sprintf("%s cannot be read any more.", last.Path))
				}
			}
			return func() { review(h, source{path: last.Path}, false) }
		})
	}
}

func askElsewhere(h *host.Host, title, message string) {
	h.Ask(title, message, host.Answer{Label: "Cancel"}, host.Answer{Label: "Choose a file…", Then: func() { File(h) }})
}

// File asks for a file of orders.
func File(h *host.Host) {
	o := filedialog.Options{Title: "Update the orders from a file", Extensions: files.Extensions()}
	if last := h.Session.Source(); last != nil {
		o.Name = last.Path
	}
	filedialog.Open(h, o, func(path string) { review(h, source{path: path}, false) })
}

// Clipboard reads the orders that were copied.
func Clipboard(h *host.Host) {
	text := h.App.Clipboard().Content()
	if !strings.Contains(strings.TrimSpace(text), "\n") {
		askElsewhere(h, "There is no table on the clipboard",
			"In your spreadsheet or order system, copy the orders with their headers. Then update again.")
		return
	}
	Text(h, text)
}

// Text reads a pasted table of orders.
func Text(h *host.Host, text string) { review(h, source{text: text}, false) }

// Add puts a few pasted orders among the others at once, and calls done.
func Add(h *host.Host, text string, done func()) {
	read(h, source{text: text}, false, func(p proposal) {
		h.Session.UpdateOrders(p.added.Draft)
		summary := fmt.Sprintf("The orders were pasted by their headers: %d new, %d changed.",
			len(p.added.New), len(p.added.Changed))
		h.Notify(strings.Join(append([]string{summary}, p.added.Notices...), " "))
		done()
	})
}

func review(h *host.Host, from source, checkReading bool) {
	read(h, from, checkReading, func(p proposal) {
		if u := p.merged; checkReading || len(u.New)+len(u.Changed)+len(u.Gone) > 0 {
			show(h, from, p)
			return
		}
		message := "The clipboard holds the orders as they are here."
		if from.path != "" {
			message = fmt.Sprintf("%s holds the orders as they are here.", filepath.Base(from.path))
		}
		h.Ask("Nothing has changed", message,
			host.Answer{Label: "Cancel"},
			host.Answer{Label: "Use the clipboard", Then: func() { Clipboard(h) }},
			host.Answer{Label: "Another file…", Then: func() { File(h) }})
	})
}

// read shows the reading itself only if it has faults, or if the planner wants to check it.
func read(h *host.Host, from source, checkReading bool, done func(proposal)) {
	options := orders.Options(h.Session.Source(), h.Session.Draft())
	importdialog.Again(h, from.load, options, checkReading, func(fresh files.Opened) { propose(h, fresh, done) })
}
