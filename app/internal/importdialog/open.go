// Package importdialog opens a file or pasted text in the background and, if
// anything had to be guessed, shows what was understood for the planner to
// accept or correct.
package importdialog

import (
	"context"
	"errors"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/internal/front/files"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/sheet"
)

// File opens a path. It calls done only with a document that was accepted.
func File(h *host.Host, path string, done func(project.Document)) {
	open(h, func() (files.Source, error) { return files.Load(path, nil) }, done)
}

// Text opens a pasted table, as File does a file.
func Text(h *host.Host, text string, done func(project.Document)) {
	open(h, func() (files.Source, error) { return files.Text("Pasted table", text), nil }, done)
}

// outcome is one reading of a source.
type outcome struct {
	files.Opened
	err        error
	needsStart bool // it has dates
}

func read(ctx context.Context, source files.Source, o sheet.Options) outcome {
	opened, err := source.Open(ctx, o)
	result := outcome{Opened: opened, err: err}
	if d := opened.Document.Draft; err == nil && (d.Uses(draft.Due) || d.Uses(draft.Release)) {
		_, err := d.Build()
		result.needsStart = errors.Is(err, draft.ErrNoStart)
	}
	return result
}

// hasPreview reports whether there is anything to look at or to correct.
func (o outcome) hasPreview() bool {
	if o.Reading == nil {
		return false
	}
	rows, _ := o.Reading.Size()
	return rows > 0 || len(o.Reading.Sheets) > 0
}

func open(h *host.Host, load func() (files.Source, error), done func(project.Document)) {
	ctx, cancel := context.WithCancel(context.Background())
	wait := newWait(h, cancel)
	h.Go(func() func() {
		defer h.Post(wait.end)
		source, err := load()
		result := outcome{err: err}
		if err == nil {
			result = read(ctx, source, sheet.Options{Progress: progressOf(ctx, h, wait.bar)})
		}
		return func() {
			defer cancel()
			switch {
			case ctx.Err() != nil:
			case result.hasPreview():
				newPreview(h, source, done).show(result)
			case result.err != nil:
				h.Fail("Cannot open", result.err)
			case len(result.Notices) > 0:
				var texts []string
				for _, n := range result.Notices {
					texts = append(texts, host.Sentence(n.Message()))
				}
				h.Ask(source.Name, strings.Join(texts, "\n\n"), host.Answer{Label: "Cancel"}, host.Answer{Label: "Open", Then: func() { done(result.Document) }})
			default:
				done(result.Document)
			}
		}
	})
}

// progressOf moves a bar from the background, until ctx ends.
func progressOf(ctx context.Context, h *host.Host, bar *widget.ProgressBar) func(float64) {
	return func(share float64) {
		h.Post(func() {
			if ctx.Err() == nil {
				bar.SetValue(share)
			}
		})
	}
}

// wait shows the progress of a reading that takes long enough to notice.
type wait struct {
	bar    *widget.ProgressBar
	dialog *host.Dialog
	timer  *time.Timer
	ended  bool
}

func newWait(h *host.Host, cancel func()) *wait {
	const patience = 200 * time.Millisecond
	w := &wait{dialog: h.NewDialog(), bar: widget.NewProgressBar()}
	stop := func() { cancel(); w.end() }
	w.timer = time.AfterFunc(patience, func() {
		h.Post(func() {
			if w.ended {
				return
			}
			// Enter is meant for the preview that is about to appear, so only Escape stops.
			button := &stopButton{}
			button.Text, button.OnTapped, button.OnEscape = "Cancel", stop, stop
			button.ExtendBaseWidget(button)
			w.dialog.Show("Reading…", w.bar, fyne.NewSize(360, 0), button)
			h.Window.Canvas().Focus(button)
		})
	})
	return w
}

func (w *wait) end() {
	w.timer.Stop()
	w.dialog.Close()
	w.ended = true
}

type stopButton struct{ host.Button }

// TypedKey implements fyne.Focusable.
func (b *stopButton) TypedKey(e *fyne.KeyEvent) {
	if e.Name != fyne.KeyReturn && e.Name != fyne.KeyEnter {
		b.Button.TypedKey(e)
	}
}
