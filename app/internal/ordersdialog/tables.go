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

// lineTable is a table of the standing line that can be read from a file or a paste.
type lineTable struct {
	choose, failed string // the titles of two dialogs
	// read works in the background. What it returns makes the edit, and tells of it.
	read func(h *host.Host, data []byte, o sheet.Options) (apply func() error, err error)
}

var (
	articles = lineTable{"Read times by article", "Cannot read the articles",
		func(h *host.Host, data []byte, o sheet.Options) (func() error, error) {
			reading, err := sheet.ReadArticles(context.Background(), data, o)
			return func() error { return addArticles(h, reading) }, err
		}}
	changeovers = lineTable{"Read changeovers", "Cannot read the changeovers",
		func(h *host.Host, data []byte, o sheet.Options) (func() error, error) {
			rows, notices, err := sheet.ReadChangeovers(context.Background(), data, o)
			return func() error {
				addChangeovers(h, rows)
				tell(h, fmt.Sprintf("Read %s", display.Count(len(rows), "changeover")), nil, notices)
				return nil
			}, err
		}}
)

// ArticlesFromFile asks for a table of times by article, and adds it to the line's.
func ArticlesFromFile(h *host.Host) { articles.ask(h) }

// ArticlesFromText is like ArticlesFromFile for a pasted table.
func ArticlesFromText(h *host.Host, text string) { articles.take(h, source{text: text}) }

// ChangeoversFromFile asks for a table of changeovers, and adds it to the line's.
func ChangeoversFromFile(h *host.Host) { changeovers.ask(h) }

// ChangeoversFromText is like ChangeoversFromFile for a pasted table.
func ChangeoversFromText(h *host.Host, text string) { changeovers.take(h, source{text: text}) }

func (t lineTable) ask(h *host.Host) {
	o := filedialog.Options{Title: t.choose, Extensions: files.Extensions()}
	filedialog.Open(h, o, func(path string) { t.take(h, source{path: path}) })
}

func (t lineTable) take(h *host.Host, from source) {
	o := orders.Options(nil, h.Session.Draft())
	h.Go(func() func() {
		table, err := from.load()
		var apply func() error
		if err == nil {
			apply, err = t.read(h, table.Data, o)
		}
		return func() {
			if err == nil {
				err = apply()
			}
			h.Fail(t.failed, err)
		}
	})
}

// tell interrupts only if something had to be guessed or left out.
func tell(h *host.Host, summary string, sentences []string, notices []sheet.Notice) {
	h.Notify(summary)
	for _, n := range notices {
		sentences = append(sentences, host.Sentence(n.Message()))
	}
	if len(sentences) > 0 {
		h.Ask(summary, strings.Join(sentences, "\n\n"), host.Answer{Label: "OK"})
	}
}

// addChangeovers replaces the rules that the table lists, and those that have no time yet.
func addChangeovers(h *host.Host, rows []draft.Changeover) {
	key := func(c draft.Changeover) draft.Changeover {
		return draft.Changeover{Machine: words.Fold(c.Machine), From: words.Fold(c.From), To: words.Fold(c.To)}
	}
	listed := map[draft.Changeover]bool{}
	for _, c := range rows {
		listed[key(c)] = true
	}
	h.Session.Edit("Add changeovers", func(d *draft.Draft) {
		replaced := func(c draft.Changeover) bool { return listed[key(c)] || c.Time == "" }
		d.Changeovers = append(slices.DeleteFunc(d.Changeovers, replaced), rows...)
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
	tell(h, fmt.Sprintf("Read the times of %s", display.Count(len(listed), "article")), notices, reading.Notices)
	return nil
}
