package exportdialog

import (
	"context"
	"errors"
	"net/url"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/filedialog"
	"flowshop/app/internal/host"
	"flowshop/internal/front/export"
	"flowshop/io/report"
	"flowshop/io/workbook"
)

// job is an export that has been chosen, and lacks only a path.
type job struct {
	host     *host.Host
	report   *report.Report
	handOut  report.Plan
	compared map[int]bool // by the plans' Index
	kind     kind
	parts    []workbook.Part
	open     bool
}

func (j job) askForPath(suggested string) {
	options := filedialog.Options{Title: "Export as", Name: suggested, Extensions: []string{j.kind.extension()}}
	filedialog.Save(j.host, options, j.start)
}

func (j job) start(path string) {
	h := j.host
	ctx, stop := context.WithCancel(context.Background())
	bar, cancel := widget.NewProgressBar(), host.NewButton("Cancel", stop)
	cancel.OnEscape = stop
	name := &widget.Label{Text: filepath.Base(path), Truncation: fyne.TextTruncateEllipsis}
	d := h.NewDialog()
	d.Show("Exporting", container.NewVBox(name, bar), fyne.NewSize(420, 0), cancel)
	h.Window.Canvas().Focus(cancel)

	shown := 0.0
	progress := func(done float64) {
		if done-shown >= 0.01 { // the queue to the UI goroutine has no limit
			shown = done
			h.Post(func() { bar.SetValue(done) })
		}
	}
	h.Go(func() func() {
		defer stop()
		defer h.Post(d.Close) // after a panic too
		r := export.Narrow(j.report, j.handOut, func(p report.Plan) bool { return j.compared[p.Index] })
		err := export.File(ctx, path, r, export.Options{Format: j.kind.format, Parts: j.parts, Progress: progress})
		return func() { j.finish(path, err) }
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
			link := &url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
			h.Fail("The file was written, but cannot be opened", h.App.OpenURL(link))
		}
	}
}
