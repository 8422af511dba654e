// Package workbook writes a plan as an Excel workbook that explains itself, and
// restores the document from the input sheets of such a workbook.
package workbook

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/internal/storage/xlsx"
	"flowshop/io/chart"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

// Part is a sheet, or a group of sheets that belong together.
type Part string

// The parts. All but Summary and Input describe the plan to hand out.
const (
	Summary    Part = "Summary"    // the figures, and the plans compared
	Gantt      Part = "Gantt"      // the chart
	Sequence   Part = "Sequence"   // the jobs in order
	Operations Part = "Operations" // one filterable table
	WorkLists  Part = "Work lists" // a sheet for each machine
	Input      Part = "Input"      // what Read needs: the line, the jobs, the settings and the plans
)

// Parts returns every part, in the workbook's order.
func Parts() []Part { return []Part{Summary, Gantt, Sequence, Operations, WorkLists, Input} }

// Options narrow a workbook. The zero value writes all of it, set up for A4.
type Options struct {
	Parts    []Part             // none means all
	Progress func(done float64) // called now and then with a share from 0 to 1
	PageSize chart.PageSize
}

// The names of the sheets that only people read.
const (
	summarySheet    = "Summary"
	ganttSheet      = "Gantt"
	ganttDataSheet  = "Gantt data"
	sequenceSheet   = "Sequence"
	operationsSheet = "Operations"
)

// The colours of the tabs set the floor's sheets and the input apart.
const (
	workListTab = "70AD47"
	inputTab    = "A6A6A6"
)

// book describes the sheets of a report.
type book struct {
	report  *report.Report
	in      *engine.Instance
	plan    report.Plan    // the one to hand out
	draft   draft.Draft    // with a name for every job and machine
	saved   []project.Plan // that the input sheets hold
	format  int
	palette *gantt.Palette
}

func newBook(r *report.Report) *book {
	b := &book{report: r, in: r.Instance, plan: r.HandOut(), draft: named(r.Document.Draft)}
	b.palette = gantt.NewPalette(r.Document.Settings.ColourBy, b.plan.Schedule)
	plans := slices.Concat(r.Plans, r.Others)
	slices.SortFunc(plans, func(p, q report.Plan) int { return p.Index - q.Index })
	for _, p := range plans {
		b.saved = append(b.saved, p.Plan)
	}
	b.format = formatFor(r.Document, b.saved)
	return b
}

// sheet is a sheet with its entry, if it has one, in the summary's list.
type sheet struct {
	xlsx.Sheet
	listedAs, about string
}

func listed(about string, s xlsx.Sheet) sheet { return sheet{s, s.Name, about} }

// Write writes the workbook of r, which describes the plan that r hands out.
// It stops soon after ctx ends.
func Write(ctx context.Context, w io.Writer, r *report.Report, opts Options) error {
	for _, part := range opts.Parts {
		if !slices.Contains(Parts(), part) {
			return fmt.Errorf("a workbook has no part %q", part)
		}
	}
	paper, err := paint.PaperNamed(string(opts.PageSize))
	if err != nil {
		return err
	}
	b := newBook(r)
	sheets, err := b.sheets(ctx, func(p Part) bool { return len(opts.Parts) == 0 || slices.Contains(opts.Parts, p) })
	if err != nil {
		return err
	}
	out := xlsx.Book{
		Title: b.title(), Paper: paper, Names: map[string]string{marker: strconv.Itoa(b.format)}, Progress: opts.Progress,
	}
	for _, s := range sheets {
		out.Sheets = append(out.Sheets, s.Sheet)
	}
	return out.Write(ctx, w)
}

func (b *book) sheets(ctx context.Context, wanted func(Part) bool) (sheets []sheet, err error) {
	if wanted(Gantt) {
		sheets, err = b.gantt(ctx)
		if err != nil {
			return nil, err
		}
	}
	if wanted(Sequence) {
		sheets = append(sheets, b.sequence())
	}
	if wanted(Operations) {
		sheets = append(sheets, b.operations())
	}
	if wanted(WorkLists) {
		sheets = append(sheets, b.workLists()...)
	}
	if wanted(Input) {
		input, err := b.input()
		if err != nil {
			return nil, err
		}
		sheets = append(sheets, input...)
	}
	if wanted(Summary) { // It comes last, because it lists the others.
		sheets = slices.Insert(sheets, 0, b.summary(sheets))
	}
	return sheets, nil
}

func (b *book) title() string { return cmp.Or(b.in.Name(), "Production plan") }

func (b *book) planTitle() string { return fmt.Sprintf("%s, plan %s", b.title(), b.plan.Name) }
