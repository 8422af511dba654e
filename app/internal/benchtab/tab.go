// Package benchtab is the Benchmark tab: it sets up an experiment, runs it and
// shows how the methods compare. It leaves the open document alone.
package benchtab

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"runtime"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/filedialog"
	"flowshop/app/internal/host"
	"flowshop/internal/front/experiment"
	"flowshop/internal/text/display"
	"flowshop/internal/text/tabular"
)

// Tab is the panel.
type Tab struct {
	// OnChanged is called when Running or CanExport may have changed.
	OnChanged func()

	host       *host.Host
	setup      *setup
	views      *views
	run, stop  *host.Button
	exports    []fyne.Disableable
	exportPage *host.Button // copies a table, or writes a chart
	bar        *widget.ProgressBar
	state      *widget.Label
	gauge      *fyne.Container // of those two
	progress   experiment.Progress
	content    fyne.CanvasObject

	journal experiment.Journal
	cancel  context.CancelFunc // nil unless running
}

// New builds the tab.
func New(h *host.Host) *Tab { return newTab(h, experiment.CacheFolder()) }

func newTab(h *host.Host, cache string) *Tab {
	t := &Tab{OnChanged: func() {}, host: h, journal: experiment.Journal{Folder: cache}}
	t.setup = newSetup(h, t.Run)
	t.views = newViews(h, t.setup.content)
	t.views.onTurned = t.showState
	t.run, t.stop = host.NewButton("Run the benchmark", t.Run), host.NewButton("Stop", t.Stop)
	t.run.Icon, t.run.Importance, t.stop.Icon = theme.MediaPlayIcon(), widget.HighImportance, theme.MediaStopIcon()
	t.bar = &widget.ProgressBar{TextFormatter: func() string { return "" }}
	t.state = &widget.Label{Truncation: fyne.TextTruncateEllipsis}
	exports := container.NewHBox(widget.NewLabel("Export"))
	for _, format := range []struct{ label, extension string }{{"Excel…", ".xlsx"}, {"CSV…", ".csv"}, {"JSON…", ".json"}} {
		button := host.NewButton(format.label, func() { t.exportAs(format.extension) })
		t.exports = append(t.exports, button)
		exports.Add(button)
	}
	t.exportPage = host.NewButton("", t.onExportPage)
	exports.Add(t.exportPage)
	t.gauge = container.NewGridWithRows(1, t.state, t.bar)
	foot := container.NewBorder(nil, nil, container.NewHBox(t.run, t.stop), exports, t.gauge)
	t.content = container.NewBorder(nil, container.NewVBox(widget.NewSeparator(), foot), nil, nil, t.views.content)
	t.showState()
	t.restore()
	return t
}

// Content returns the tab's widgets.
func (t *Tab) Content() fyne.CanvasObject { return t.content }

// Show takes the focus.
func (t *Tab) Show() { t.host.Window.Canvas().Focus(t.views.bar) }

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
		t.views.turnTo(setupPage)
		t.host.Fail("Cannot run the benchmark", err)
		return
	}
	t.setup.remember()
	request.design.Workers = runtime.GOMAXPROCS(0)
	ctx, cancel := context.WithCancel(context.Background())
	t.cancel = cancel
	t.showProgress(experiment.Progress{})
	t.showState()
	t.Show() // the button that had the focus is now disabled
	t.host.Go(func() func() {
		defer t.host.Post(func() { // also after a panic
			cancel()
			t.cancel, t.views.running = nil, false
			t.views.refresh()
			if t.host.Window.Canvas().Focused() == t.stop {
				t.Show()
			}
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
	t.keep(e.Results()) // the earlier ones no longer fit the set-up that is remembered
	t.host.Post(func() { t.turnToResults(r.paper) })
	if e.Resumed() > 0 {
		t.host.Post(func() {
			t.host.Notify("The benchmark goes on after " + display.Count(e.Resumed(), "run") + " made earlier")
		})
	}
	publish := func() {
		shown := newOutcome(experiment.Summarise(e.Results()), r.design.Instances, notices)
		t.host.Post(func() {
			t.views.show(shown)
			t.showState()
		})
	}
	done := make(chan error, 1)
	go func() { done <- e.Run(ctx) }()
	tick := time.NewTicker(250 * time.Millisecond)
	defer tick.Stop()
	for ticks, published := 0, -1; ; ticks++ {
		progress := e.Progress()
		t.host.Post(func() { t.showProgress(progress) })
		if (ticks%8 == 0 || ticks == 2) && progress.Done != published {
			published = progress.Done
			publish()
		}
		select {
		case <-tick.C:
		case err := <-done:
			publish()
			t.keep(e.Results())
			t.host.Post(func() { t.showProgress(e.Progress()) })
			if failures := e.Results().Failures; len(failures) > 0 {
				return fmt.Errorf("%s failed, the first with: %s", display.Count(len(failures), "run"), failures[0])
			}
			return err
		}
	}
}

// turnToResults leaves the set-up only once its files have been read: a fault in them is mended there.
func (t *Tab) turnToResults(paper string) {
	v := t.views
	v.outcome, v.running, v.papers.wanted = nil, true, paper
	if v.page().name == setupPage {
		v.turnTo(map[bool]string{false: rankingPage, true: papersPage}[paper != ""])
	}
	v.refresh()
}

func (t *Tab) showProgress(p experiment.Progress) {
	t.progress = p
	t.state.SetText(t.progressText())
	t.bar.SetValue(float64(p.Done) / float64(max(p.Total, 1)))
}

func (t *Tab) showState() {
	host.Enable(!t.Running(), t.run)
	host.Enable(t.Running(), t.stop)
	host.Enable(t.CanExport(), t.exports...)
	page := t.views.page()
	t.exportPage.SetText(map[bool]string{false: "Copy table", true: "This chart…"}[page.chart != nil])
	host.Enable(t.CanExport() && (page.chart != nil || (page.table != nil && len(page.table.order) > 0)), t.exportPage)
	host.ShowIf(t.Running(), t.bar)
	t.state.SetText(t.progressText())
	t.gauge.Refresh()
	t.OnChanged()
}

func (t *Tab) progressText() string {
	switch p := t.progress; {
	case p.Total == 0 && t.Running():
		return "Reading the instances…"
	case p.Total == 0:
		return ""
	case p.Done == p.Total:
		return fmt.Sprintf("Finished: %s.", display.Count(p.Total, "run"))
	case !t.Running():
		return fmt.Sprintf("Stopped after %v. The same set-up goes on from there.",
			experiment.Progress{Done: p.Done, Total: p.Total})
	default:
		return p.String()
	}
}

// CanExport reports whether there are results.
func (t *Tab) CanExport() bool { return t.views.hasRuns() }

// Export asks where to write the workbook.
func (t *Tab) Export() { t.exportAs(".xlsx") }

func (t *Tab) onExportPage() {
	shown := t.views.page().table
	if shown == nil {
		t.exportAs(".png", ".svg")
		return
	}
	rows := shown.rows.Text()
	rows[0] = shown.source.Header // without the mark of sorting
	t.host.App.Clipboard().SetContent(tabular.Clipboard(rows))
	t.host.Notify("Copied " + display.Count(len(shown.order), "row"))
}

func (t *Tab) exportAs(extensions ...string) {
	if !t.CanExport() {
		return
	}
	summary, chart := t.views.outcome.Summary, experiment.Charts[0]
	options := filedialog.Options{Title: "Export the benchmark", Name: "benchmark", Extensions: extensions}
	if shown := t.views.page().chart; shown != nil && extensions[0] == ".png" {
		chart, options.Title, options.Name = *shown, "Export the chart", "benchmark "+shown.ID
	}
	filedialog.Save(t.host, options, func(path string) {
		t.host.Go(func() func() {
			if err := summary.Export(context.Background(), path, chart); err != nil {
				return func() { t.host.Fail("Cannot export", err) }
			}
			return func() { t.host.Notify("Exported " + filepath.Base(path)) }
		})
	})
}
