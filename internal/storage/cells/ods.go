package cells

import (
	"bytes"
	"io"
	"strings"
)

// odsReader reads an OpenDocument spreadsheet. A cell there holds its value in
// attributes, and the text that it shows in paragraphs.
type odsReader struct {
	gatherer
	hiddenStyles map[string]bool
	style        string // the one being defined

	at      Ref
	columns int    // that have been described
	rows    int    // for which the row stands
	row     []Cell // with its repeated cells written out
	attrs   attributes
	shown   []byte
	inCell  bool
	aside   int // the depth within comments and drawings
}

func (l Loader) openODS(a *archive) (*Workbook, error) {
	if manifest, err := a.open("META-INF/manifest.xml"); err == nil {
		defer manifest.Close()
		text, _ := io.ReadAll(io.LimitReader(manifest, 1<<20)) // a damaged list shows no password
		if bytes.Contains(text, []byte("encryption-data")) {
			return nil, errPassword
		}
	}
	r := l.newODSReader()
	if err := a.walk("content.xml", r); err != nil {
		return nil, err
	}
	return r.finish()
}

func (l Loader) newODSReader() *odsReader {
	return &odsReader{gatherer: gatherer{loader: l}, hiddenStyles: map[string]bool{}}
}

func (r *odsReader) start(name string, attrs attributes, before []byte) error {
	if r.inCell {
		r.startInCell(name, before)
		return nil
	}
	hidden := attrs.text("visibility") != "" && attrs.text("visibility") != "visible"
	switch name {
	case "style":
		r.style = attrs.text("name")
	case "table-properties":
		if attrs.text("display") == "false" && len(r.hiddenStyles) < maxSheets {
			r.hiddenStyles[r.style] = true
		}
	case "table":
		if r.isFull() {
			return errDamaged
		}
		r.addSheet(attrs.text("name"), r.hiddenStyles[attrs.text("style-name")])
		r.at, r.columns = Ref{}, 0
	case "table-column":
		count := bounded(attrs.whole("number-columns-repeated"), maxColumns)
		if hidden {
			r.hideColumns(r.columns, count)
		}
		r.columns += count
	case "table-row":
		r.at.Column, r.row, r.rows = 0, r.row[:0], bounded(attrs.whole("number-rows-repeated"), sheetRows)
		if hidden {
			r.hideRows(r.at.Row, r.rows)
		}
	case "table-cell", "covered-table-cell":
		r.inCell, r.attrs, r.shown, r.aside = true, attrs, r.shown[:0], 0
	}
	return nil
}

func (r *odsReader) startInCell(name string, before []byte) {
	if r.aside == 0 {
		r.shown = append(r.shown, before...)
	}
	switch {
	case r.aside > 0 || name == "annotation" || name == "frame" || name == "table":
		r.aside++
	case name == "p" || name == "s" || name == "tab" || name == "line-break":
		r.shown = append(r.shown, ' ')
	}
}

func (r *odsReader) end(name string, text []byte) error {
	switch {
	case r.inCell && r.aside > 0:
		r.aside--
	case r.inCell && (name == "table-cell" || name == "covered-table-cell"):
		r.endCell(name == "table-cell")
	case r.inCell:
		r.shown = append(r.shown, text...)
	case name == "table-row":
		r.endRow()
	}
	return nil
}

func (r *odsReader) endCell(visible bool) {
	r.inCell = false
	c, count := r.cell(), bounded(r.attrs.whole("number-columns-repeated"), sheetRows)
	r.merge(r.at, r.attrs.whole("number-rows-spanned"), r.attrs.whole("number-columns-spanned"))
	for k := r.at.Column; visible && c.Text != "" && k < min(r.at.Column+count, maxColumns+1); k++ {
		r.row = append(r.row, make([]Cell, max(k-len(r.row), 0))...)
		r.row = append(r.row, c)
	}
	r.at.Column = min(r.at.Column+count, sheetRows)
}

func (r *odsReader) endRow() {
	for k := 0; k < r.rows && len(r.row) > 0 && r.accepts() && r.loader.wantsRow(r.at.Row+k); k++ {
		for column, c := range r.row {
			r.set(Ref{r.at.Row + k, column}, c)
		}
	}
	r.at.Row, r.row = min(r.at.Row+r.rows, maxRows), r.row[:0]
}

func (r *odsReader) cell() (c Cell) {
	shown := NewCell(string(r.shown))
	switch r.attrs.text("value-type") {
	case "float", "currency":
		c = r.asShown(r.number(r.attrs.text("value"), -1), shown)
	case "date":
		c = r.date(r.attrs.text("date-value"), shown.Text)
	case "time":
		c = r.isoCell(r.attrs.text("time-value"), -1)
	default:
		c = shown
	}
	c.Formula = r.attrs.text("formula") != ""
	if c.Formula && r.attrs.text("value-type") == "" && c.Text == "" {
		c.Text, c.Kind = NoResult, Broken
	}
	return c
}

// date keeps the time of day only if it is shown, or is not midnight.
func (r *odsReader) date(stored, shown string) Cell {
	days, _, ok := isoDays(stored, r.epoch())
	if !ok {
		return NewCell(stored)
	}
	return format{date: true, clock: strings.Contains(shown, ":")}.cell(days, r.epoch())
}
