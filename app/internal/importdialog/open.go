// Package importdialog opens a file or pasted text in the background and, if
// anything had to be guessed, shows what was understood for the planner to
// accept or correct.
package importdialog

import (
	"context"
	"errors"
	"slices"
	"strings"

	"flowshop/app/internal/host"
	"flowshop/internal/front/files"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/sheet"
)

// File opens a path. It calls done only with a document that was accepted.
func File(h *host.Host, path string, done func(project.Document)) {
	openNew(h, func() (files.Source, error) { return files.Load(path, nil) }, done)
}

// Text opens a pasted table, as File does a file.
func Text(h *host.Host, text string, done func(project.Document)) {
	openNew(h, func() (files.Source, error) { return files.Text("Pasted table", text), nil }, done)
}

// Again reads fresh orders with the options of last time. It shows the preview
// only if they have faults, or if the planner asks to review the reading.
func Again(h *host.Host, load func() (files.Source, error), o sheet.Options, review bool, done func(files.Opened)) {
	r := request{uncorrected: sheet.Options{Standing: o.Standing}, options: o, done: done}
	if o.Standing != nil {
		r.uncorrected.Unit = o.Standing.Unit
	}
	inBackground(h, load, func(ctx context.Context, source files.Source, progress func(float64)) func() {
		r.source, o.Progress = source, progress
		result := read(ctx, source, o)
		return func() {
			switch {
			case result.hasPreview() && (review || result.err != nil):
				newPreview(h, r).show(result)
			case result.err != nil:
				h.Fail("Cannot open", result.err)
			default:
				done(result.Opened)
			}
		}
	})
}

func openNew(h *host.Host, load func() (files.Source, error), done func(project.Document)) {
	r := request{done: func(opened files.Opened) { done(opened.Document) }}
	known := corrections.Get(h.Prefs, nil)
	inBackground(h, load, func(ctx context.Context, source files.Source, progress func(float64)) func() {
		result := read(ctx, source, sheet.Options{Progress: progress})
		r.source, r.signature = source, signatureOf(result.Reading)
		if result.Reading != nil {
			r.guessedJobsIn = result.Reading.Taken.JobsIn
		}
		if k := slices.IndexFunc(known, r.signature.matches); k >= 0 {
			r.options, r.recalled = known[k].Options, true
			result = read(ctx, source, r.options)
		}
		return func() { offer(h, r, result) }
	})
}

// offer shows a table in the preview. One of our own files has none, but may have notices.
func offer(h *host.Host, r request, result outcome) {
	switch {
	case result.hasPreview():
		newPreview(h, r).show(result)
	case result.err != nil:
		h.Fail("Cannot open", result.err)
	case len(result.Notices) > 0:
		var texts []string
		for _, n := range result.Notices {
			texts = append(texts, host.Sentence(n.Message()))
		}
		h.Ask(r.source.Name, strings.Join(texts, "\n\n"),
			host.Answer{Label: "Cancel"}, host.Answer{Label: "Open", Then: func() { r.done(result.Opened) }})
	default:
		r.done(result.Opened)
	}
}

// outcome is one reading of a source.
type outcome struct {
	files.Opened
	err        error
	jobs       int  // that can be planned
	needsStart bool // it has dates, and no line whose calendar they stand in
}

func read(ctx context.Context, source files.Source, o sheet.Options) outcome {
	opened, err := source.Open(ctx, o)
	d := opened.Document.Draft
	result := outcome{Opened: opened, err: err, jobs: len(d.Jobs)}
	if err != nil || opened.Reading == nil {
		return result
	}
	result.Document.Source = source.AsLastTime(opened.Reading)
	if len(d.Articles) > 0 {
		for _, n := range d.Notices() {
			if n.Field == draft.JobArticle {
				result.jobs--
			}
		}
	}
	if o.Standing == nil && (d.Uses(draft.Due) || d.Uses(draft.Release)) {
		_, err := d.Build()
		result.needsStart = errors.Is(err, draft.ErrNoStart)
	}
	return result
}

// asks reports whether the reading waits for an option to be given.
func (o outcome) asks(option string) bool {
	return slices.ContainsFunc(faultsOf(o.err), func(f sheet.Notice) bool { return f.Option == option })
}

// hasPreview reports whether there is anything to look at or to correct.
func (o outcome) hasPreview() bool {
	if o.Reading == nil {
		return false
	}
	rows, _ := o.Reading.Size()
	return rows > 0 || len(o.Reading.Sheets) > 0
}
