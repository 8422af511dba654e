// Package files opens whatever a user names or pastes: a saved document, an
// exported workbook, a table, a benchmark file or one of Taillard's instances.
package files

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"flowshop/engine/bench"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/sheet"
	"flowshop/io/workbook"
)

// Extensions lists those of the files that can be opened.
func Extensions() []string {
	return []string{
		project.Extension, ".xlsx", ".xlsm", ".xls", ".ods", ".fods", ".csv", ".tsv", ".txt", ".fsp", ".dat",
		".xml", ".htm", ".html", ".mht", ".mhtml",
	}
}

// Source is an input in memory, which can be read again with other options.
type Source struct {
	Name string // for messages
	Path string // empty unless it is a file
	Data []byte

	sheet    string // as FILE#Sheet names it
	taillard int
}

// Opened is what a source holds.
type Opened struct {
	Document project.Document
	Notices  []sheet.Notice
	Reading  *sheet.Reading // of a table, even one with faults; nil if nothing was guessed
}

// Text returns pasted text as a source.
func Text(name, text string) Source { return Source{Name: name, Data: []byte(text)} }

// Load reads a path, "-" for stdin, or ta001 to ta120 if no file has that name.
// FILE#Sheet names a sheet of a workbook.
func Load(input string, stdin io.Reader) (Source, error) {
	if input == "-" && stdin != nil {
		data, err := readLimited(stdin)
		s := Source{Name: "standard input", Data: data}
		return s, s.named(err)
	}
	input, sheetName := cutSheet(input)
	s := Source{Name: filepath.Base(input), Path: input, sheet: sheetName}
	info, err := os.Stat(input)
	if number, ok := bench.TaillardNumber(input); ok && (err != nil || info.IsDir()) {
		return Source{Name: bench.TaillardName(number), taillard: number}, nil
	}
	switch {
	case errors.Is(err, fs.ErrNotExist) && taillardLike.MatchString(input):
		return s, fmt.Errorf("%s: there is no such file, and Taillard's instances run from ta001 to ta120", input)
	case errors.Is(err, fs.ErrNotExist):
		return s, fmt.Errorf("%s: there is no such file", input)
	case err != nil:
		return s, err
	case info.IsDir():
		return s, fmt.Errorf("%s: this is a folder, not a file", input)
	case info.Size() > sheet.MaxFileSize:
		return s, s.named(sheet.ErrTooLarge)
	}
	f, err := openShared(input)
	if err != nil {
		return s, err
	}
	defer f.Close()
	s.Data, err = readLimited(f)
	return s, s.named(err)
}

// cutSheet splits FILE#Sheet, unless a file has the whole name. Both parts may have a # of their own.
func cutSheet(input string) (path, sheetName string) {
	for at := len(input); at > 0; at = strings.LastIndex(input[:at], "#") {
		if _, err := os.Stat(input[:at]); err == nil {
			return input[:at], strings.TrimPrefix(input[at:], "#")
		}
	}
	return input, ""
}

var taillardLike = regexp.MustCompile(`(?i)^ta\d+$`)

func readLimited(r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, sheet.MaxFileSize+1))
	if len(data) > sheet.MaxFileSize {
		return nil, sheet.ErrTooLarge
	}
	return data, err
}

// named puts the source's name before an error.
func (s Source) named(err error) error {
	if err == nil {
		return nil
	}
	if strings.Contains(err.Error(), "\n") {
		return fmt.Errorf("%s:\n%w", s.Name, err)
	}
	return fmt.Errorf("%s: %w", s.Name, err)
}

// Open loads and reads an input.
func Open(ctx context.Context, input string, stdin io.Reader, o sheet.Options) (Opened, error) {
	s, err := Load(input, stdin)
	if err != nil {
		return Opened{}, err
	}
	return s.Open(ctx, o)
}

// Open reads the source by its contents, whatever it is called.
func (s Source) Open(ctx context.Context, o sheet.Options) (Opened, error) {
	o = s.withName(o)
	opened, own, err := s.openOwn(o)
	if own {
		return opened, s.named(err)
	}
	reading, err := sheet.Read(ctx, s.Data, o)
	if err != nil {
		return Opened{Reading: reading}, s.named(err)
	}
	return fromReading(reading), nil
}

// OpenAll reads every instance of an input.
func OpenAll(ctx context.Context, input string, o sheet.Options) ([]Opened, error) {
	s, err := Load(input, nil)
	if err != nil {
		return nil, err
	}
	o = s.withName(o)
	opened, own, err := s.openOwn(o)
	if own {
		return []Opened{opened}, s.named(err)
	}
	readings, err := sheet.ReadAll(ctx, s.Data, o)
	var all []Opened
	for _, reading := range readings {
		all = append(all, fromReading(reading))
	}
	return all, s.named(err)
}

// AsLastTime returns what a document keeps in order to read this source again, tomorrow.
func (s Source) AsLastTime(r *sheet.Reading) *project.Source {
	last := &project.Source{Path: s.Path, Options: r.AsLastTime()}
	if absolute, err := filepath.Abs(s.Path); err == nil && s.Path != "" {
		last.Path = absolute
	}
	return last
}

func fromReading(r *sheet.Reading) Opened {
	return Opened{Document: project.Document{Draft: r.Draft}, Notices: r.Notices, Reading: r}
}

// withName names the instance after its file. The VRF files end in _Gap, but
// their best values are listed without it.
func (s Source) withName(o sheet.Options) sheet.Options {
	o.Sheet = cmp.Or(s.sheet, o.Sheet)
	if o.Name == "" {
		o.Name = strings.TrimSuffix(strings.TrimSuffix(s.Name, filepath.Ext(s.Name)), "_Gap")
	}
	return o
}

// openOwn reads what Flowshop wrote or generates, which needs no guesses.
func (s Source) openOwn(o sheet.Options) (opened Opened, own bool, err error) {
	switch {
	case s.taillard > 0:
		in, err := bench.Taillard(s.taillard)
		if err == nil {
			opened.Document.Draft = draft.FromMatrix(in)
		}
		return opened, true, err
	case project.Detect(s.Data) || project.HasExtension(s.Path) && len(s.Data) > 0:
		opened.Document, err = project.Read(s.Data)
		opened.Document.Draft.Name = cmp.Or(opened.Document.Draft.Name, o.Name)
		return opened, true, err
	}
	if o.Sheet != "" || o.Range != "" {
		return opened, false, nil
	}
	doc, notices, err := workbook.Read(s.Data)
	opened.Document = doc
	for _, text := range notices {
		opened.Notices = append(opened.Notices, sheet.Notice{Text: text})
	}
	return opened, !errors.Is(err, workbook.ErrForeign), err
}
