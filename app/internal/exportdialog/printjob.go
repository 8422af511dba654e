package exportdialog

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"time"

	"flowshop/app/internal/host"
	"flowshop/app/internal/launch"
	"flowshop/internal/front/export"
	"flowshop/internal/storage/atomicfile"
	"flowshop/io/chart"
	"flowshop/io/report"
)

// printJob is pages on their way to the system's viewer or spooler.
type printJob struct {
	host      *host.Host
	report    *report.Report
	plan      report.Plan
	options   chart.PrintOptions
	toPrinter bool
}

// Tests replace these.
var (
	openFile  = launch.Open
	printFile = launch.Print
	cacheDir  = os.UserCacheDir
)

func (j printJob) start() {
	var path string
	withProgress(j.host, "Preparing the pages", j.plan.Name, func(ctx context.Context, progress func(float64)) error {
		folder, err := newPrintFolder()
		if err != nil {
			return err
		}
		path = filepath.Join(folder, kind{format: export.PDF, noun: "plan"}.fileName(j.report.Instance.Name()))
		j.options.Progress = progress
		err = atomicfile.Write(ctx, path, func(w io.Writer) error { return chart.Print(ctx, w, j.report, j.plan, j.options) })
		if err == nil && j.toPrinter {
			return printFile(path, string(j.options.PageSize))
		}
		return err
	}, func(err error) { j.finish(path, err) })
}

func (j printJob) finish(path string, err error) {
	h := j.host
	view := func() { h.Fail("The pages cannot be shown", openFile(h.App, path)) }
	switch {
	case errors.Is(err, context.Canceled):
		h.Notify("Printing was cancelled")
	case errors.Is(err, launch.ErrNoSpooler):
		h.Notify("No printing system was found, so the pages open in the viewer: print them from there")
		view()
	case err != nil:
		h.Fail("Nothing was printed", err)
	case j.toPrinter:
		h.Notify("The pages were sent to the default printer")
	default:
		h.Notify("The pages open in the viewer: print them from there")
		view()
	}
}

// newPrintFolder returns an empty folder, since a viewer may still hold the last
// file. It removes the folders of earlier days.
func newPrintFolder() (string, error) {
	cache, err := cacheDir()
	if err != nil {
		cache = os.TempDir()
	}
	parent := filepath.Join(cache, "flowshop-print")
	if err := os.MkdirAll(parent, 0o700); err != nil {
		return "", err
	}
	earlier, _ := os.ReadDir(parent) // What cannot be removed now may be next time.
	for _, entry := range earlier {
		info, err := entry.Info()
		if err == nil && time.Since(info.ModTime()) > 24*time.Hour {
			_ = os.RemoveAll(filepath.Join(parent, entry.Name()))
		}
	}
	return os.MkdirTemp(parent, "")
}
