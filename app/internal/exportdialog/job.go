package exportdialog

import (
	"context"
	"errors"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/filedialog"
	"flowshop/app/internal/host"
	"flowshop/internal/front/export"
	"flowshop/io/report"
)

// job is an export that has been chosen, and lacks only a path.
type job struct {
	host     *host.Host
	report   *report.Report
	handOut  report.Plan
	compared map[int]bool // by the plans' Index
	kind     kind
	options  export.Options
	open     bool
}

func (j job) askForPath(suggested string) {
	options := filedialog.Options{Title: "Export as", Name: suggested, Extensions: []string{j.kind.extension()}}
	filedialog.Save(j.host, options, j.start)
}

func (j job) start(path string) {
	withProgress(j.host, "Exporting", filepath.Base(path), func(ctx context.Context, progress func(float64)) error {
		r := export.Narrow(j.report, j.handOut, func(p report.Plan) bool { return j.compared[p.Index] })
		j.options.Progress = progress
		return export.File(ctx, path, r, j.options)
	}, func(err error) { j.finish(path, err) })
}

// task is long work that tells the share that it has done.
type task func(ctx context.Context, progress func(float64)) error

// withProgress runs work in the background under a dialog that can cancel it, and then calls done.
func withProgress(h *host.Host, title, subject string, work task, done func(error)) {
	ctx, stop := context.WithCancel(context.Background())
	bar, cancel := widget.NewProgressBar(), host.NewButton("Cancel", stop)
	cancel.OnEscape = stop
	name := &widget.Label{Text: subject, Truncation: fyne.TextTruncateEllipsis}
	d := h.NewDialog()
	d.Show(title, container.NewVBox(name, bar), fyne.NewSize(420, 0), cancel)
	h.Window.Canvas().Focus(cancel)

	shown := 0.0
	progress := func(share float64) {
		if share-shown >= 0.01 { // The queue to the UI goroutine has no limit.
			shown = share
			h.Post(func() { bar.SetValue(share) })
		}
	}
	h.Go(func() func() {
		defer stop()
		defer h.Post(d.Close) // after a panic too
		err := work(ctx, progress)
		return func() { done(err) }
	})
}

func (j job) finish(path string, err error) {
	h := j.host
	switch {
	case errors.Is(err, context.Canceled):
		h.Notify("Export cancelled; nothing was written")
	case err != nil:
		h.Ask("The export failed", host.Sentence(err.Error())+".\n\nAny old file of that name is unchanged.",
			host.Answer{Label: "Cancel"},
			host.Answer{Label: "Choose another name…", Then: func() { j.askForPath(path) }},
			host.Answer{Label: "Try again", Then: func() { j.start(path) }})
	default:
		h.Notify("Exported " + path)
		if j.open {
			h.Fail("The file was written, but cannot be opened", openFile(h.App, path))
		}
	}
}
