package ordersdialog

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"flowshop/app/internal/filedialog"
	"flowshop/app/internal/host"
	"flowshop/internal/front/files"
	"flowshop/internal/planning/orders"
	"flowshop/internal/text/display"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

// ArticlesFromFile asks for a table of times by article, and adds it to the line's.
func ArticlesFromFile(h *host.Host) {
	o := filedialog.Options{Title: "Read times by article", Extensions: files.Extensions()}
	filedialog.Open(h, o, func(path string) { readArticles(h, source{path: path}) })
}

// ArticlesFromText is like ArticlesFromFile for a pasted table.
func ArticlesFromText(h *host.Host, text string) { readArticles(h, source{text: text}) }

func readArticles(h *host.Host, from source) {
	unit := h.Session.Draft().Unit
	h.Go(func() func() {
		table, err := from.load()
		if err != nil {
			return func() { h.Fail("Cannot read the articles", err) }
		}
		reading, err := sheet.ReadArticles(context.Background(), table.Data, sheet.Options{Unit: unit})
		return func() {
			if err == nil {
				err = addArticles(h, reading)
			}
			h.Fail("Cannot read the articles", err)
		}
	})
}

// addArticles keeps those of the line's articles that the table does not list.
func addArticles(h *host.Host, reading *sheet.Reading) error {
	line := h.Session.Draft()
	next, notices, err := orders.WithArticles(line, reading.Draft)
	if err != nil {
		return err
	}
	listed := map[string]bool{}
	for _, a := range next.Articles {
		listed[words.Fold(a.Name)] = true
	}
	replaced := func(a draft.Article) bool { return listed[words.Fold(a.Name)] }
	kept := slices.DeleteFunc(slices.Clone(line.Articles), replaced)
	next.Articles = append(kept, next.Articles...)
	h.Session.Edit("Add articles", func(d *draft.Draft) { *d = next })

	summary := fmt.Sprintf("The times of %s were read", display.Count(len(listed), "article"))
	h.Notify(summary)
	for _, n := range reading.Notices {
		notices = append(notices, host.Sentence(n.Message()))
	}
	if len(notices) > 0 {
		h.Ask(summary, strings.Join(notices, "\n\n"), host.Answer{Label: "OK"})
	}
	return nil
}
