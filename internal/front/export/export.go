// Package export writes a report to a file, in the format that the file's name
// asks for.
package export

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/internal/storage/atomicfile"
	"flowshop/io/chart"
	"flowshop/io/project"
	"flowshop/io/report"
	"flowshop/io/workbook"
)

// Format is a kind of file. Its value is how the file's name ends.
type Format string

// The formats.
const (
	Workbook   Format = ".xlsx"
	PDF        Format = ".pdf"
	GanttPNG   Format = ".png"
	GanttSVG   Format = ".svg"
	GapsPNG    Format = ".gaps.png"
	GapsSVG    Format = ".gaps.svg"
	Operations Format = ".csv"
	Document   Format = project.Extension
)

// FormatOf returns the format that a file's name asks for.
func FormatOf(path string) (Format, error) {
	for _, f := range []Format{Workbook, PDF, GapsPNG, GapsSVG, GanttPNG, GanttSVG, Operations, Document} {
		if strings.HasSuffix(strings.ToLower(path), string(f)) {
			return f, nil
		}
	}
	return "", fmt.Errorf("the name %q must end in .xlsx, .csv, .png, .svg, .pdf or .flowshop", path)
}

// Options adjust an export. The zero value exports everything.
type Options struct {
	Format   Format             // if empty, the file's name decides
	Parts    []workbook.Part    // of a workbook; none means all
	Progress func(done float64) // called by the long exports, with a share from 0 to 1
	PageSize chart.PageSize     // of a PDF or workbook; if empty, that of the user's region
	Days     []time.Time        // to which a PDF is narrowed
	Machines []string           // likewise
}

// Check reports, before there is a plan, what is wrong with the options for in.
func (o Options) Check(in *engine.Instance) error { return o.pages().Check(in) }

func (o Options) pages() chart.PrintOptions {
	return chart.PrintOptions{PageSize: o.PageSize, Days: o.Days, Machines: o.Machines, Progress: o.Progress}
}

// File writes r to path. On failure or cancellation any old file stays whole.
func File(ctx context.Context, path string, r *report.Report, opts Options) error {
	if opts.Format == "" {
		format, err := FormatOf(path)
		if err != nil {
			return err
		}
		opts.Format = format
	}
	if opts.PageSize == "" {
		opts.PageSize = RegionalPageSize()
	}
	return atomicfile.Write(ctx, path, func(w io.Writer) error { return write(ctx, w, r, opts) })
}

func write(ctx context.Context, w io.Writer, r *report.Report, opts Options) error {
	switch opts.Format {
	case Workbook:
		book := workbook.Options{Parts: opts.Parts, Progress: opts.Progress, PageSize: opts.PageSize}
		return workbook.Write(ctx, w, r, book)
	case PDF:
		return chart.Print(ctx, w, r, r.HandOut(), opts.pages())
	case GanttPNG:
		return chart.Gantt(r, r.HandOut()).PNG(w)
	case GanttSVG:
		return chart.Gantt(r, r.HandOut()).SVG(w)
	case GapsPNG:
		return chart.Gaps(r).PNG(w)
	case GapsSVG:
		return chart.Gaps(r).SVG(w)
	case Operations:
		return writeOperations(ctx, w, r.HandOut().Schedule)
	case Document:
		return project.Write(w, r.Document)
	default:
		return fmt.Errorf("unknown format %q", opts.Format)
	}
}

// Narrow returns a report that hands out one plan of r, which may be the
// baseline, and keeps beside it those for which keep is true. Bounds proved by
// the plans left out still hold.
func Narrow(r *report.Report, handOut report.Plan, keep func(report.Plan) bool) *report.Report {
	doc := r.Document
	doc.Plans = nil
	var schedules []*engine.Schedule
	for _, p := range slices.Concat(r.Plans, []report.Plan{r.Listed}, r.Others) {
		chosen := p.Index == handOut.Index
		if !chosen && (p.Index < 0 || !keep(p)) {
			continue
		}
		if p.Draft == nil {
			p.HandOut, p.Bound = chosen, r.Instance.Scale().Units(r.Bound)
		}
		doc.Plans, schedules = append(doc.Plans, p.Plan), append(schedules, p.Schedule)
	}
	return report.Assemble(doc, r.Listed.Schedule, schedules)
}
