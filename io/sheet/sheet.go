package sheet

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/value"
)

// MaxFileSize is the most bytes that are read.
const MaxFileSize = 50 << 20

// ErrTooLarge is the error for more than MaxFileSize bytes.
var ErrTooLarge = errors.New("the file is past the limit of 50 MB")

// Encodings lists the encodings that are told apart without help.
func Encodings() []string { return cells.Encodings() }

// Read returns the instance in data. Its draft builds, unless it has dates and
// so needs a start. With an error, the reading still holds the cells and the
// guesses made so far.
func Read(ctx context.Context, data []byte, o Options) (*Reading, error) {
	r, _, err := read(ctx, data, o)
	return r, err
}

// ReadAll returns every instance of a benchmark file, or the one that
// o.Instance names, or the one table of any other file.
func ReadAll(ctx context.Context, data []byte, o Options) ([]*Reading, error) {
	first, instances, err := read(ctx, data, o)
	if err != nil {
		return nil, err
	}
	if len(instances) < 2 || o.Instance != "" {
		return []*Reading{first}, nil
	}
	var all []*Reading
	for _, in := range instances {
		r := newReader(o)
		r.grid = first.grid
		r.takeInstance(in)
		if len(r.faults) > 0 {
			return nil, r.faults
		}
		all = append(all, r.Reading)
	}
	return all, ctx.Err()
}

func read(ctx context.Context, data []byte, o Options) (*Reading, []instance, error) {
	r := newReader(o)
	if err := r.load(ctx, data, rankTimes); err != nil {
		return r.Reading, nil, err
	}
	instances := r.readBenchmark()
	if instances == nil && len(r.faults) == 0 {
		r.readTable()
	}
	r.noteUnread()
	return r.Reading, instances, r.err(ctx)
}

// load turns bytes into the grid.
func (r *reader) load(ctx context.Context, data []byte, judge ranking) error {
	if len(data) > MaxFileSize {
		return ErrTooLarge
	}
	loader := cells.Loader{Progress: r.progress, CheckTall: r.checkTall, Encoding: r.options.Encoding}
	if r.options.Range != "" {
		area, _, ok := parseRange(r.options.Range)
		if !ok {
			return fmt.Errorf("%s is not a range of cells: write it like C5:K30", quote(r.options.Range))
		}
		if len(r.options.Join) == 0 { // the range says nothing of other sheets
			loader.Within = &area
		}
	}
	if err := r.loadGrid(ctx, loader, data, judge); err != nil {
		return err
	}
	text, unsplit := r.grid.Unsplit()
	if !unsplit {
		return nil
	}
	var err error
	r.grid, err = loader.FromText(ctx, text)
	return err
}

func (r *reader) loadGrid(ctx context.Context, loader cells.Loader, data []byte, judge ranking) error {
	if !cells.IsWorkbook(data) {
		return r.loadText(ctx, loader, data)
	}
	book, err := loader.OpenWorkbook(data)
	if err != nil {
		return err
	}
	return r.loadWorkbook(ctx, book, judge)
}

func (r *reader) loadText(ctx context.Context, loader cells.Loader, data []byte) error {
	if r.options.Sheet != "" && !r.options.Lenient {
		r.notice("this is a text file, which has no sheets")
	}
	decoded, err := cells.Decode(data, r.options.Encoding)
	r.Taken.Encoding = decoded.Encoding
	if err != nil {
		return err
	}
	if err := checkText(decoded.Text); err != nil {
		return err
	}
	if decoded.Guessed {
		r.guess("encoding", "NAME", "the file does not name its encoding and is read as %s: check the names",
			decoded.Encoding)
	}
	r.grid, err = loader.FromText(ctx, decoded.Text)
	return err
}

// checkTall refuses a table with a row for each of far too many jobs before the rest is loaded.
func (r *reader) checkTall(g *cells.Grid) error {
	b, found := findTable(g)
	if !found || len(b.rows) < 3*engine.MaxJobs || r.options.Range != "" {
		return nil
	}
	p := benchmarkParser{numberLines(g)}
	beginsWithCount := len(p.lines) > 0 && len(p.lines[0].cells) == 1 && p.lines[0].column == 0
	if beginsWithCount || p.recognise(g) {
		return nil // many instances, or wrapped rows
	}
	t, trial := newTable(g, b, JobsInRows), reader{Reading: &Reading{grid: g}, options: r.options}
	if trial.isLong(t) || t.isChangeovers() {
		return nil
	}
	return cells.TooTall(b.rows[min(engine.MaxJobs+len(t.headers), len(b.rows)-1)])
}

// progress passes on the share of the cells that are loaded, which is most of the work.
func (r *reader) progress(share float64) {
	const loading, step = 0.8, 0.02
	share *= loading
	if r.options.Progress != nil && share >= r.reported+step {
		r.reported = share
		r.options.Progress(share)
	}
}

func checkText(text string) error {
	text = strings.TrimSpace(text)
	start := strings.ToLower(text[:min(len(text), 16)])
	switch {
	case text == "":
		return errors.New("the file is empty")
	case strings.HasPrefix(start, "%pdf"):
		return errors.New("this is a PDF file: copy its table into a spreadsheet and save that as .xlsx")
	case strings.HasPrefix(start, "{"):
		return errors.New("this looks like JSON, but is no Flowshop document: save the table as .xlsx or .csv")
	}
	return nil
}

// choose finds a name, or else a number counted from 1; -1 if neither fits.
func choose(names []string, choice string) int {
	if k := findName(names, choice); k >= 0 && choice != "" {
		return k
	}
	if number, err := strconv.Atoi(choice); err == nil && number >= 1 && number <= len(names) {
		return number - 1
	}
	return -1
}

// SpellDate writes a date, as any spreadsheet shows it, the way a draft holds
// it. monthFirst settles 03/04/2027.
func SpellDate(text string, monthFirst bool) (date string, ok bool) {
	return value.Date(text, monthFirst)
}
