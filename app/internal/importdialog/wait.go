package importdialog

import (
	"context"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/internal/front/files"
)

// sourceWork is done in the background, and returns what is then to happen in the window.
type sourceWork func(ctx context.Context, source files.Source, progress func(float64)) (then func())

// inBackground loads a source and works on it, with a way to stop if that takes long.
func inBackground(h *host.Host, load func() (files.Source, error), work sourceWork) {
	ctx, cancel := context.WithCancel(context.Background())
	wait := newWait(h, cancel)
	h.Go(func() func() {
		defer h.Post(wait.end)
		source, err := load()
		then := func() { h.Fail("Cannot open", err) }
		if err == nil {
			then = work(ctx, source, progressOf(ctx, h, wait.bar))
		}
		return func() {
			defer cancel()
			if ctx.Err() == nil {
				then()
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
