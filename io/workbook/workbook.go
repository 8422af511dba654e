// Package workbook writes a plan as an Excel workbook that explains itself, and
// restores the document from the input sheets of such a workbook.
package workbook

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"time"

	"github.com/xuri/excelize/v2"

	"flowshop/engine"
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
	Input      Part = "Input"      // what Read needs: times, settings, changeovers and orders
)

// Parts returns every part, in the workbook's order.
func Parts() []Part { return []Part{Summary, Gantt, Sequence, Operations, WorkLists, Input} }

// Options narrow a workbook. The zero value writes all of it.
type Options struct {
	Parts    []Part             // none means all
	Progress func(done float64) // called now and then with a share from 0 to 1
}

// The sheets that are not named for their part.
const (
	settingsSheet    = "Settings"
	changeoversSheet = "Changeovers"
	plansSheet       = "Plans"
	ganttDataSheet   = "Gantt data"
)

// book is a workbook being written.
type book struct {
	file     *excelize.File
	styles   map[style]int
	report   *report.Report
	in       *engine.Instance
	plan     report.Plan // the one to hand out
	sheets   []sheet
	charts   int // added so far
	progress func(rows int) error
}

// Write writes the workbook of r. It writes nothing to w if ctx ends first.
func Write(ctx context.Context, w io.Writer, r *report.Report, opts Options) error {
	b := newBook()
	b.report, b.in, b.plan = r, r.Instance, r.HandOut()
	for _, part := range Parts() {
		if len(opts.Parts) == 0 || slices.Contains(opts.Parts, part) {
			b.sheets = append(b.sheets, b.describe(part)...)
		}
	}
	if err := b.file.SetDefinedName(&excelize.DefinedName{Name: marker, RefersTo: version}); err != nil {
		return err
	}
	return b.finish(ctx, w, b.title(), opts.Progress)
}

func newBook() *book { return &book{file: excelize.NewFile(), styles: map[style]int{}} }

// finish writes the sheets that have been described, and closes the book.
func (b *book) finish(ctx context.Context, w io.Writer, title string, progress func(float64)) (err error) {
	defer func() { err = errors.Join(err, b.file.Close()) }()
	if len(b.sheets) == 0 {
		return errors.New("none of the chosen sheets exists")
	}
	b.progress = b.newProgress(ctx, progress)
	if err := b.createSheets(title); err != nil {
		return err
	}
	for _, s := range b.sheets {
		if err := b.write(s); err != nil {
			return err
		}
	}
	b.file.SetZipWriter(func(w io.Writer) excelize.ZipWriter { return newArchive(ctx, w) })
	if err := b.file.Write(w); err != nil {
		return err
	}
	if progress != nil {
		progress(1)
	}
	return nil
}

func (b *book) describe(part Part) []sheet {
	switch part {
	case Summary:
		return []sheet{b.summary()}
	case Gantt:
		return b.gantt()
	case Sequence:
		return []sheet{b.sequence()}
	case Operations:
		return []sheet{b.operations()}
	case WorkLists:
		return b.workLists()
	default:
		return b.input()
	}
}

// newProgress returns a function that counts rows done, and fails once ctx ends.
func (b *book) newProgress(ctx context.Context, report func(float64)) func(int) error {
	const shareOfRows = 0.85 // packing the file takes the rest
	total, done, reported := 0, 0, 0
	for _, s := range b.sheets {
		total += s.length
	}
	return func(rows int) error {
		if done += rows; report != nil && done-reported > total/200 {
			reported = done
			report(shareOfRows * min(1, float64(done)/float64(max(total, 1))))
		}
		return ctx.Err()
	}
}

// createSheets comes before any writing: excelize reloads finished sheets when
// the list of sheets changes.
func (b *book) createSheets(title string) error {
	f := b.file
	errs := []error{
		f.SetSheetName(f.GetSheetName(0), b.sheets[0].name),
		f.SetAppProps(&excelize.AppProperties{Application: "Flowshop"}),
		f.SetDocProps(&excelize.DocProperties{Title: title, Creator: "Flowshop", Created: time.Now().UTC().Format(time.RFC3339)}),
	}
	for _, s := range b.sheets[1:] {
		_, err := f.NewSheet(s.name)
		if errs = append(errs, err); s.hidden {
			errs = append(errs, f.SetSheetVisible(s.name, false))
		}
	}
	return errors.Join(errs...)
}

func (b *book) title() string { return cmp.Or(b.in.Name(), "Production plan") }
