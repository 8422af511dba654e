package files

import (
	"context"

	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

// Changeovers reads a table of changeovers for jobs whose times are in unit.
func Changeovers(ctx context.Context, path string, unit engine.Unit) (sheet.Listing[draft.Changeover], error) {
	return readListing(ctx, path, draft.Draft{Unit: unit}, sheet.ListChangeovers)
}

// Articles reads a table of times by article, as a draft with machines and articles.
func Articles(ctx context.Context, path string, unit engine.Unit) (draft.Draft, []sheet.Notice, error) {
	s, err := Load(path, nil)
	if err != nil {
		return draft.Draft{}, nil, err
	}
	r, err := sheet.ReadArticles(ctx, s.Data, s.withName(sheet.Options{Unit: unit}))
	return r.Draft, r.Notices, s.named(err)
}

// Line reads a table of the machines of d and their settings.
func Line(ctx context.Context, path string, d draft.Draft) (sheet.Listing[draft.Machine], error) {
	return readListing(ctx, path, d, sheet.ReadLine)
}

// Downtime reads a table of the times at which machines of d stand still.
func Downtime(ctx context.Context, path string, d draft.Draft) (sheet.Listing[draft.Downtime], error) {
	return readListing(ctx, path, d, sheet.ReadDowntime)
}

// Progress reads a table of what is done or running, or the filled-in work lists of an exported workbook.
func Progress(ctx context.Context, path string, d draft.Draft) (sheet.Listing[draft.Progress], error) {
	return readListing(ctx, path, d, sheet.ReadProgress)
}

type listReader[T any] func(context.Context, []byte, sheet.Options) (sheet.Listing[T], error)

func readListing[T any](ctx context.Context, path string, d draft.Draft, read listReader[T]) (sheet.Listing[T], error) {
	s, err := Load(path, nil)
	if err != nil {
		return sheet.Listing[T]{}, err
	}
	l, err := read(ctx, s.Data, s.withName(sheet.Options{Unit: d.Unit, Standing: &d}))
	return l, s.named(err)
}
