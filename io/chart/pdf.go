package chart

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

// PageSize is a size of paper. The empty one is A4.
type PageSize string

// The sizes.
const (
	A4     PageSize = "a4"
	A3     PageSize = "a3"
	Letter PageSize = "letter"
)

// Section is a part of a printed plan.
type Section string

// The sections, in the order of their pages.
const (
	ChartSection    Section = "chart"      // the Gantt chart, whole and then in stretches if it is long
	OrderSection    Section = "order"      // the jobs in order, after what changed since the plan handed out
	WorkListSection Section = "work-lists" // a list for each machine
)

// PrintOptions choose the pages of a PDF. The zero value prints the whole plan on A4.
type PrintOptions struct {
	PageSize PageSize
	Days     []time.Time        // none means all
	Machines []string           // or stages; none means all
	Sections []Section          // none means all or, where machines are named, their work lists
	Progress func(done float64) // if set, it is told the share that is done
}

// Check reports what [Print] would find wrong with the options for any plan of in.
func (o PrintOptions) Check(in *engine.Instance) error {
	_, errPaper := paint.PaperNamed(string(o.PageSize))
	_, errMachines := machinesNamed(in, o.Machines)
	errs := []error{errPaper, errMachines}
	if len(o.Days) > 0 && in.Calendar() == nil {
		errs = append(errs, errors.New("the plan has no start date, so it cannot be printed by day"))
	}
	for _, section := range o.Sections {
		if !slices.Contains([]Section{ChartSection, OrderSection, WorkListSection}, section) {
			errs = append(errs, fmt.Errorf("a printed plan has no section %q", section))
		}
	}
	return errors.Join(errs...)
}

// machinesNamed returns machines in the order of the line. Case counts only where it tells two apart.
func machinesNamed(in *engine.Instance, names []string) ([]int, error) {
	var all []string
	for i := range in.NumMachines() {
		all = append(all, in.Machine(i).Name)
	}
	var chosen []int
	for _, name := range names {
		name = strings.TrimSpace(name)
		exact, before := slices.Contains(all, name), len(chosen)
		for i, machine := range all {
			stage := in.Stages()[in.StageOf(i)].Name
			if machine == name || !exact && (strings.EqualFold(machine, name) || strings.EqualFold(stage, name)) {
				chosen = append(chosen, i)
			}
		}
		if len(chosen) == before {
			return nil, fmt.Errorf("the line has no machine or stage named %q: it has %s", name, display.List(all, 12))
		}
	}
	slices.Sort(chosen)
	return slices.Compact(chosen), nil
}

// PDF writes the whole of a plan on A4 pages, as [Print] does.
// progress, unless it is nil, is told the share that is done.
func PDF(ctx context.Context, w io.Writer, r *report.Report, p report.Plan, progress func(done float64)) error {
	return Print(ctx, w, r, p, PrintOptions{Progress: progress})
}

// Print writes a plan as a PDF: its Gantt chart, the order of the jobs, and a work
// list for each machine. Pages end between days, and each says when it was printed.
func Print(ctx context.Context, w io.Writer, r *report.Report, p report.Plan, opts PrintOptions) error {
	out, pages, err := layOut(r, p, opts)
	if err != nil {
		return err
	}
	doc := paint.NewPDF(title(r, p))
	for k, pg := range pages {
		if err := ctx.Err(); err != nil {
			return err
		}
		sheet := out.paper.Page(pg.wide)
		doc.AddPage(sheet.Right, sheet.Bottom)
		if pg.bookmark != "" {
			doc.Bookmark(pg.bookmark)
		}
		out.draw(doc, pages, k)
		if opts.Progress != nil {
			opts.Progress(float64(k+1) / float64(len(pages)))
		}
	}
	return doc.Write(w)
}

// Pages returns the pages that [Print] would write, for a preview. Each draws in
// black on white, at its own size only, and no two may be drawn at once.
func Pages(r *report.Report, p report.Plan, opts PrintOptions) ([]Figure, error) {
	out, pages, err := layOut(r, p, opts)
	var figures []Figure
	for k, pg := range pages {
		sheet := out.paper.Page(pg.wide)
		figures = append(figures, Figure{sheet.Right, sheet.Bottom, func(c paint.Canvas, _, _ float64, _ paint.Theme) error {
			c.Fill(sheet, paint.Light.Paper)
			out.draw(c, pages, k)
			return nil
		}})
	}
	return figures, err
}

func layOut(r *report.Report, p report.Plan, opts PrintOptions) (printout, []page, error) {
	if err := opts.Check(p.Schedule.Instance); err != nil {
		return printout{}, nil, err
	}
	out := newPrintout(r, p, opts)
	pages, err := out.pages(opts.Sections)
	return out, pages, err
}
