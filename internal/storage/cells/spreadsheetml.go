package cells

import (
	"cmp"
	"math"
)

// xmlReader reads the XML spreadsheets of Excel 2003, which business systems write under the name .xls.
type xmlReader struct {
	gatherer
	styleOf map[string]int // by the style's id
	defined string         // the id of the style being defined

	at                 Ref
	columns            int            // that have been described
	columnStyle        map[int]string // for the cells that have none
	rowStyle, style    string
	kind               string
	text               []byte
	inData, inComment  bool
	isFormula, hasData bool
	across, repeat     int
}

// namedFormats are those that go by a name, whose letters are no code.
var namedFormats = map[string]format{
	"General Date": {date: true, clock: true}, "Percent": {percent: true},
	"Long Date": {date: true}, "Medium Date": {date: true}, "Short Date": {date: true},
	"Long Time": {clock: true}, "Medium Time": {clock: true}, "Short Time": {clock: true},
	"Fixed": {}, "Standard": {}, "Scientific": {}, "Currency": {}, "Euro Currency": {}, "General Number": {},
}

func (l Loader) newXMLReader() *xmlReader {
	return &xmlReader{gatherer: gatherer{loader: l}, styleOf: map[string]int{}}
}

func (r *xmlReader) start(name string, attrs attributes, before []byte) error {
	if r.inData {
		r.text = append(r.text, before...)
		return nil
	}
	switch name {
	case "Style":
		r.defined = attrs.text("ID")
		if parent, ok := r.styleOf[attrs.text("Parent")]; ok {
			r.styleOf[r.defined] = parent
		}
	case "NumberFormat":
		r.addFormat(attrs.text("Format"))
	case "Worksheet":
		if r.isFull() {
			return errDamaged
		}
		r.addSheet(attrs.text("Name"), false)
		r.at, r.columns, r.columnStyle = Ref{-1, -1}, 0, map[int]string{}
	case "Column":
		r.describeColumns(attrs)
	case "Row":
		r.at, r.rowStyle = Ref{next(r.at.Row, attrs), -1}, attrs.text("StyleID")
		r.repeat = bounded(attrs.whole("Span")+1, sheetRows)
		if attrs.isSet("Hidden") {
			r.hideRows(r.at.Row, r.repeat)
		}
	case "Cell":
		r.startCell(attrs)
	case "Comment":
		r.inComment = true
	case "Data":
		r.inData, r.kind, r.text = !r.inComment, attrs.text("Type"), r.text[:0]
	}
	return nil
}

// next returns the place of a row or a cell: the one it names, or else the one after the last.
func next(last int, attrs attributes) int {
	return bounded(cmp.Or(attrs.whole("Index"), last+2), maxRows) - 1
}

func (r *xmlReader) addFormat(code string) {
	const most = 1 << 15
	if len(r.formats) >= most {
		return
	}
	f := parseFormat(code)
	if named, ok := namedFormats[code]; ok {
		f = named
	}
	r.styleOf[r.defined], r.formats = len(r.formats), append(r.formats, f)
}

func (r *xmlReader) describeColumns(attrs attributes) {
	first, count := next(r.columns-1, attrs), bounded(attrs.whole("Span")+1, maxColumns)
	if attrs.isSet("Hidden") {
		r.hideColumns(first, count)
	}
	for column := first; r.columnStyle != nil && column < min(first+count, margin); column++ {
		r.columnStyle[column] = attrs.text("StyleID")
	}
	r.columns = first + count
}

func (r *xmlReader) startCell(attrs attributes) {
	r.at.Column = next(r.at.Column, attrs)
	r.style = cmp.Or(attrs.text("StyleID"), r.rowStyle, r.columnStyle[r.at.Column])
	r.isFormula, r.hasData = attrs.text("Formula") != "", false
	r.across = bounded(attrs.whole("MergeAcross")+1, maxColumns)
	r.merge(r.at, attrs.whole("MergeDown")+1, r.across)
}

func (r *xmlReader) end(name string, text []byte) error {
	if r.inData {
		r.text = append(r.text, text...)
	}
	switch {
	case name == "Data" && r.inData:
		c := r.cell()
		c.Formula, r.inData, r.hasData = r.isFormula, false, true
		r.set(r.at, c)
	case name == "Comment":
		r.inComment = false
	case name == "Cell":
		if r.isFormula && !r.hasData {
			r.set(r.at, Cell{Text: NoResult, Kind: Broken, Formula: true})
		}
		r.at.Column += r.across - 1
	case name == "Row":
		r.at.Row += r.repeat - 1
	case name == "Visible" && r.sheet != nil && string(text) != "SheetVisible":
		r.book.Sheets[len(r.book.Sheets)-1].Hidden = true
	}
	return nil
}

func (r *xmlReader) cell() Cell {
	style, ok := r.styleOf[r.style]
	if !ok {
		style = -1
	}
	text := string(r.text)
	switch r.kind {
	case "Number":
		return r.number(text, style)
	case "Boolean":
		return truth(text == "1")
	case "DateTime":
		return r.moment(text, style)
	}
	return NewCell(text)
}

// moment reads a date, or a duration, which is written as a moment in the first weeks of 1900.
func (r *xmlReader) moment(text string, style int) Cell {
	const leapDay = 61 // Excel counts 29 February 1900, which there was not
	days, _, ok := isoDays(text, r.epoch())
	if !ok || days >= leapDay {
		return r.isoCell(text, style)
	}
	return format{clock: true}.cell(max(days-1, math.Mod(days, 1)), r.epoch())
}
