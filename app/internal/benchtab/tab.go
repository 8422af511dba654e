// Package benchtab is the Benchmark tab: it sets up an experiment, runs it and
// shows how the methods compare. It leaves the open document alone.
package benchtab

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/filedialog"
	"flowshop/app/internal/host"
	"flowshop/internal/display"
	"flowshop/internal/experiment"
)

// Tab is the panel.
type Tab struct {
	host      *host.Host
	setup     *setup
	views     *views
	run, stop *host.Button
	exports   []fyne.Disableable
	bar       *widget.ProgressBar
	progress  experiment.Progress
	content   fyne.CanvasObject

	journal experiment.Journal
	cancel  context.CancelFunc // nil unless running
}

// New builds the tab.
func New(h *host.Host) *Tab {
	t := &Tab{host: h, setup: newSetup(h), journal: experiment.Journal{Folder: experiment.CacheFolder()}}
	t.views = newViews(func(title, message string) { h.Ask(title, message, host.Answer{Label: "OK"}) })
	t.run, t.stop = host.NewButton("Run", t.Run), host.NewButton("Stop", t.Stop)
	t.run.Icon, t.run.Importance, t.stop.Icon = theme.MediaPlayIcon(), widget.HighImportance, theme.MediaStopIcon()
	t.bar = &widget.ProgressBar{TextFormatter: t.progressText}
	exports := container.NewHBox(widget.NewLabel("Export"))
	for _, format := range []struct{ label, extension string }{{"Excel", ".xlsx"}, {"CSV", ".csv"}, {"JSON", ".json"}, {"Chart", ".png"}} {
		button := host.NewButton(format.label, func() { t.exportAs(format.extension) })
		t.exports = append(t.exports, button)
		exports.Add(button)
	}
	side := container.NewBorder(nil, container.NewVBox(widget.NewSeparator(), t.setup.limits, container.NewGridWithColumns(2, t.run, t.stop)),
		nil, nil, container.NewVScroll(t.setup.content))
	t.content = container.NewBorder(nil, nil, container.NewHBox(side, widget.NewSeparator()), nil,
		container.NewBorder(nil, container.NewBorder(nil, nil, nil, exports, t.bar), nil, nil, t.views.content))
	t.showState()
	return t
}

// Content returns the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Show takes the focus.
func (t *Tab) Show() { t.host.Window.Canvas().Focus(t.setup.paper) }

// Hide does nothing: an experiment goes on behind other tabs.
func (t *Tab) Hide() {}

// Running reports whether an experiment is under way.
func (t *Tab) Running() bool { return t.cancel != nil }

// Stop ends the experiment and keeps the runs that have finished.
func (t *Tab) Stop() {
	if t.Running() {
		t.cancel()
	}
}

// Run starts the experiment that is set up, or goes on with it if it was stopped.
func (t *Tab) Run() {
	if t.Running() {
		return
	}
	request, err := t.setup.request()
	if err != nil {
		t.host.Fail("Cannot run the benchmark", err)
		return
	}
	request.design.Workers = runtime.GOMAXPROCS(0)
	ctx, cancel := context.WithCancel(context.Background())
	t.cancel, t.progress = cancel, experiment.Progress{}
	t.showState()
	t.host.Go(func() func() {
		defer t.host.Post(func() { // also after a panic
			cancel()
			t.cancel = nil
			t.showState()
		})
		err := t.conduct(ctx, request)
		if errors.Is(err, context.Canceled) {
			return nil
		}
		return func() { t.host.Fail("The benchmark met a problem", err) }
	})
}

// conduct runs in the background, and posts the state of the experiment as it goes.
func (t *Tab) conduct(ctx context.Context, r request) error {
	notices, err := r.load(ctx)
	if err != nil {
		return err
	}
	e, err := experiment.Start(r.design, t.journal)
	if err != nil {
		return err
	}
	if e.Resumed() > 0 {
		notices = append(notices, fmt.Sprintf("Resumed after %s made earlier.", display.Count(e.Resumed(), "run")))
	}
	publish := func() {
		shown := newOutcome(experiment.Summarise(e.Results()), r.design.Instances, notices)
		t.host.Post(func() { t.views.show(shown) })
	}
	done := make(chan error, 1)
	go func() { done <- e.Run(ctx) }()
	tick := time.NewTicker(250 * time.Millisecond)
	defer tick.Stop()
	for ticks, published := 0, -1; ; ticks++ {
		progress := e.Progress()
		t.host.Post(func() { t.showProgress(progress) })
		if ticks%8 == 0 && progress.Done != published {
			published = progress.Done
			publish()
		}
		select {
		case <-tick.C:
		case err := <-done:
			publish()
			t.host.Post(func() { t.showProgress(e.Progress()) })
			if failures := e.Results().Failures; len(failures) > 0 {
				return fmt.Errorf("%s failed, the first with: %s", display.Count(len(failures), "run"), failures[0])
			}
			return err
		}
	}
}

func (t *Tab) showProgress(p experiment.Progress) {
	t.progress = p
	t.showState()
}

func (t *Tab) showState() {
	host.Enable(!t.Running(), t.run)
	host.Enable(t.Running(), t.stop)
	host.Enable(t.CanExport(), t.exports...)
	t.bar.SetValue(float64(t.progress.Done) / float64(max(t.progress.Total, 1)))
}

func (t *Tab) progressText() string {
	switch p := t.progress; {
	case p.Total == 0 && t.Running():
		return "Reading the instances…"
	case p.Total == 0:
		return ""
	case p.Done < p.Total && !t.Running():
		return fmt.Sprintf("Stopped after %d of %d runs; Run goes on from here", p.Done, p.Total)
	default:
		return p.String()
	}
}

// CanExport reports whether there are results.
func (t *Tab) CanExport() bool { return t.views.outcome != nil && len(t.views.outcome.Runs) > 0 }

// Export asks where to write the workbook.
func (t *Tab) Export() { t.exportAs(".xlsx") }

func (t *Tab) exportAs(extension string) {
	if !t.CanExport() {
		return
	}
	summary, chart := t.views.outcome.Summary, t.views.chart()
	options := filedialog.Options{Title: "Export the benchmark", Name: "benchmark", Extensions: []string{extension}}
	if extension == ".png" {
		options = filedialog.Options{Title: "Export the chart " + strings.ToLower(chart.Name), Name: "benchmark " + chart.ID, Extensions: []string{".png", ".svg"}}
	}
	filedialog.Save(t.host.Window, options, func(path string) {
		t.host.Go(func() func() {
			if err := summary.Export(context.Background(), path, chart); err != nil {
				return func() { t.host.Fail("Cannot export", err) }
			}
			return func() { t.host.Notify("Exported " + filepath.Base(path)) }
		})
	})
}
