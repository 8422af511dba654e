package cells

import (
	"bytes"
	"context"
	"time"

	"github.com/xuri/excelize/v2"
)

// NoResult is the text of a formula that has no stored result and cannot be worked out.
const NoResult = "=?"

type formula struct {
	at    Ref
	style int
}

// calculate works out formulas. Those that it cannot do in a few seconds keep
// what was stored; with no result, they are faults if the table needs them.
func (x *xlsxBook) calculate(ctx context.Context, g *Grid, sheet string, pending []formula) {
	if len(pending) == 0 {
		return
	}
	ctx, cancel := context.WithTimeout(ctx, 8*time.Second)
	defer cancel()
	results := make(chan string, len(pending))
	go evaluate(ctx, x.data, sheet, pending, results)
	for _, f := range pending {
		select {
		case <-ctx.Done():
			return
		case result, ok := <-results:
			if !ok {
				return
			}
			g.setResult(f.at, x.number(result, f.style))
		}
	}
}

func (g *Grid) setResult(at Ref, result Cell) {
	stored := g.At(at.Row, at.Column)
	failed := result.Text == NoResult || result.Kind == Broken && stored.Text != NoResult
	if failed || stored.Text == "" || stored.Text == result.Text {
		return
	}
	result.Formula = true
	g.Rows[at.Row][at.Column] = result
	g.Calculated = append(g.Calculated, at)
}

// evaluate runs apart from the reader, as a single formula cannot be stopped.
func evaluate(ctx context.Context, data []byte, sheet string, formulas []formula, results chan<- string) {
	defer close(results)
	defer func() { _ = recover() }() // a formula that breaks the library has no result
	options := excelize.Options{RawCellValue: true, UnzipSizeLimit: maxUnzipped}
	book, err := excelize.OpenReader(bytes.NewReader(data), options)
	if err != nil {
		return
	}
	defer book.Close()
	for _, f := range formulas {
		if ctx.Err() != nil {
			return
		}
		result, err := book.CalcCellValue(sheet, f.at.String(), options)
		if err != nil && !IsError(result) {
			result = NoResult
		}
		results <- result
	}
}
