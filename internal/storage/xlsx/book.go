// Package xlsx writes sheets of styled cells and native charts as an Excel file,
// with columns that fit, frozen headers and pages set up to print. It knows
// nothing of plans.
package xlsx

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/xuri/excelize/v2"

	"flowshop/internal/draw/paint"
)

// Book describes a workbook.
type Book struct {
	Title    string
	Paper    paint.Paper // the zero value is A4
	Sheets   []Sheet
	Names    map[string]string  // defined names, and the formulas they stand for
	Progress func(done float64) // if set, called now and then with a share from 0 to 1
}

// writer is a book being written.
type writer struct {
	file    *excelize.File
	title   string
	paper   paint.Paper
	styles  map[style]int
	above   []madeStyle          // the last of each column
	charts  int                  // added so far
	advance func(rows int) error // counts rows written, and fails once the context ends
}

// Write writes the book. It stops soon after ctx ends.
func (b Book) Write(ctx context.Context, out io.Writer) (err error) {
	if len(b.Sheets) == 0 {
		return errors.New("a workbook needs at least one sheet")
	}
	w := &writer{file: excelize.NewFile(), styles: map[style]int{}, advance: b.counter(ctx)}
	w.title, w.paper = b.Title, cmp.Or(b.Paper, paint.A4)
	defer func() { err = errors.Join(err, w.file.Close()) }()
	if err := w.begin(b); err != nil {
		return err
	}
	for _, s := range b.Sheets {
		if err := w.write(s); err != nil {
			return fmt.Errorf("sheet %s: %w", s.Name, err)
		}
	}
	w.file.SetZipWriter(func(out io.Writer) excelize.ZipWriter { return newArchive(ctx, out) })
	if err := w.file.Write(out); err != nil {
		return err
	}
	if b.Progress != nil {
		b.Progress(1)
	}
	return nil
}

func (b Book) counter(ctx context.Context) func(int) error {
	const shareOfRows = 0.85 // packing the file takes the rest
	total, done, reported := 0, 0, 0
	for _, s := range b.Sheets {
		total += s.Length
	}
	return func(rows int) error {
		done += rows
		if b.Progress != nil && done-reported > total/200 {
			reported = done
			b.Progress(shareOfRows * min(1, float64(done)/float64(max(total, 1))))
		}
		return ctx.Err()
	}
}

// begin creates all the sheets before any is written: excelize reloads finished
// sheets when their list changes.
func (w *writer) begin(b Book) error {
	f, now := w.file, time.Now().UTC().Format(time.RFC3339)
	errs := []error{
		f.SetDefaultFont(fontFamily),
		f.SetSheetName(f.GetSheetName(0), b.Sheets[0].Name),
		f.SetAppProps(&excelize.AppProperties{Application: "Flowshop"}),
		f.SetDocProps(&excelize.DocProperties{Title: b.Title, Creator: "Flowshop", Created: now, Modified: now}),
	}
	*f.Styles.Fonts.Font[0].Sz.Val = fontSize // the default font is the measure of the columns
	f.Styles.Fonts.Font[0].Scheme = nil       // or the theme's font would replace it
	for name, formula := range b.Names {
		errs = append(errs, f.SetDefinedName(&excelize.DefinedName{Name: name, RefersTo: formula}))
	}
	for _, s := range b.Sheets[1:] {
		_, err := f.NewSheet(s.Name)
		errs = append(errs, err)
		if s.Hidden {
			errs = append(errs, f.SetSheetVisible(s.Name, false))
		}
	}
	return errors.Join(errs...)
}
