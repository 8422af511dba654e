package cells

import (
	"bytes"
	"context"
	"errors"
	"slices"
	"strings"
)

// Workbook is an open file with sheets.
type Workbook struct {
	Sheets []Sheet
}

// Sheet is a tab of a workbook.
type Sheet struct {
	Name   string
	Hidden bool
	Small  bool // quick to read, and perhaps empty

	read func(context.Context) (*Grid, error)
}

var (
	errDamaged  = errors.New("the workbook is damaged or cut short: save or copy it again")
	errPassword = errors.New("the workbook is protected by a password: save a copy without one")
)

const (
	zipSignature      = "PK\x03\x04"
	compoundSignature = "\xd0\xcf\x11\xe0"
)

func startsWith(data []byte, signature string) bool { return bytes.HasPrefix(data, []byte(signature)) }

func isXLS(data []byte) bool {
	return startsWith(data, compoundSignature) || startsWith(data, bareStreamSignature)
}

// IsWorkbook reports whether data is in a form that spreadsheets use, and not plain text.
func IsWorkbook(data []byte) bool {
	return startsWith(data, zipSignature) || isXLS(data) || isMarkup(data)
}

// OpenWorkbook knows the format by the contents: xlsx, xls, OpenDocument, or the
// HTML, MHTML and XML that business systems export for Excel.
func (l Loader) OpenWorkbook(data []byte) (*Workbook, error) {
	switch {
	case isXLS(data):
		return l.openXLS(data)
	case isMarkup(data):
		return l.openMarkup(data)
	}
	a, err := openArchive(data, l)
	switch {
	case err != nil:
		return nil, err
	case a.has("content.xml") || a.has("encrypted-package"):
		return l.openODS(a)
	}
	return l.openXLSX(a, data)
}

// Grid reads a sheet.
func (w *Workbook) Grid(ctx context.Context, sheet Sheet) (*Grid, error) { return sheet.read(ctx) }

// Sheet finds a sheet by its name, in any case.
func (w *Workbook) Sheet(name string) (Sheet, bool) {
	k := slices.IndexFunc(w.Sheets, func(s Sheet) bool { return strings.EqualFold(s.Name, name) })
	if k < 0 {
		return Sheet{}, false
	}
	return w.Sheets[k], true
}

// DefinedName returns the formula that a name stands for, without its equals sign.
// It reads only the list of sheets and names, so it is quick.
func DefinedName(data []byte, name string) (formula string, ok bool) {
	a, err := unzip(data, Loader{})
	if err != nil {
		return "", false
	}
	index, err := readIndex(a)
	if err != nil {
		return "", false
	}
	for _, n := range index.Names {
		if strings.EqualFold(n.Name, name) {
			formula, ok = strings.TrimPrefix(strings.TrimSpace(n.Formula), "="), true
		}
	}
	return formula, ok
}
