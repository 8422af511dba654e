package cells

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"strings"

	"github.com/richardlehane/mscfb"
)

// The records of an Excel 5 to 2003 file that hold what a sheet shows; see
// Microsoft's [MS-XLS], section 2.4.
const (
	recFormula     = 0x0006
	recEOF         = 0x000a
	recDate1904    = 0x0022
	recFilePass    = 0x002f
	recContinue    = 0x003c
	recCodePage    = 0x0042
	recColInfo     = 0x007d
	recBoundSheet  = 0x0085
	recMulRK       = 0x00bd
	recRString     = 0x00d6
	recXF          = 0x00e0
	recMergeCells  = 0x00e5
	recSST         = 0x00fc
	recLabelSST    = 0x00fd
	recNumber      = 0x0203
	recLabel       = 0x0204
	recBoolErr     = 0x0205
	recString      = 0x0207
	recRow         = 0x0208
	recRK          = 0x027e
	recFormat      = 0x041e
	recBOF         = 0x0809
	version8       = 0x0600
	worksheetBegin = 0x0010
)

// bareStreamSignature begins the records of one sheet with no container, as small exporters write them.
const bareStreamSignature = "\x09\x08\x08\x00"

// workbookStream takes the records out of their container.
func workbookStream(data []byte) (stream []byte, err error) {
	if bytes.HasPrefix(data, []byte(bareStreamSignature)) {
		return data, nil
	}
	if bytes.Contains(data, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00")) {
		return nil, errPassword
	}
	defer func() {
		if recover() != nil {
			stream, err = nil, errDamaged
		}
	}()
	if !claimsFit(data) {
		return nil, errDamaged
	}
	container, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return nil, errDamaged
	}
	for _, name := range []string{"Workbook", "Book"} {
		for _, f := range container.File {
			if !strings.EqualFold(f.Name, name) || len(f.Path) > 0 {
				continue
			}
			stream, err = io.ReadAll(io.LimitReader(f, int64(len(data))))
			if err != nil {
				return nil, errDamaged
			}
			return stream, nil
		}
	}
	return nil, errors.New("this is an Office document, but no workbook: copy its table into a spreadsheet")
}

// claimsFit reports whether the container's header counts no more sectors than
// the file has. The library would make room for them all.
func claimsFit(data []byte) bool {
	const header, smallestSector = 512, 512
	if len(data) < header {
		return false
	}
	for _, offset := range []int{40, 44, 64, 72} {
		if int64(binary.LittleEndian.Uint32(data[offset:])) > int64(len(data)/smallestSector) {
			return false
		}
	}
	return true
}

// xlsReader reads the records in their order: those of the workbook, then those of each sheet.
type xlsReader struct {
	gatherer
	spelling
	shared []Cell
	tabs   map[int]tab // by the place of the sheet's first record
	depth  int         // charts lie within sheets
	result *Ref        // of the formula whose text comes in the next record
}

type tab struct {
	name   string
	hidden bool
}

func (l Loader) openXLS(data []byte) (*Workbook, error) {
	stream, err := workbookStream(data)
	if err != nil {
		return nil, err
	}
	return l.readRecords(stream)
}

func (l Loader) readRecords(stream []byte) (*Workbook, error) {
	x := &xlsReader{gatherer: gatherer{loader: l}, tabs: map[int]tab{}}
	for at := 0; at+4 <= len(stream); {
		r, next := readRecord(stream, at)
		if r == nil {
			break
		}
		if r.kind == recFilePass {
			return nil, errPassword
		}
		x.read(r, at)
		if r.short {
			return nil, errDamaged
		}
		at = next
		l.report(float64(at) / float64(len(stream)))
	}
	if x.depth > 0 || len(x.tabs) > 0 && !x.isFull() {
		return nil, errDamaged // a sheet has no end, or is missing
	}
	return x.finish()
}

func (x *xlsReader) read(r *record, at int) {
	switch {
	case r.kind == recBOF:
		x.begin(r, at)
	case r.kind == recEOF:
		x.depth = max(x.depth-1, 0)
	case x.depth != 1:
	case x.sheet == nil:
		x.readGlobal(r)
	default:
		x.readInSheet(r)
	}
}

func (x *xlsReader) begin(r *record, at int) {
	x.depth++
	if x.depth > 1 {
		return
	}
	version, kind := r.uint16(), r.uint16()
	if at == 0 {
		x.unicode = version == version8
	}
	t, listed := x.tabs[at]
	delete(x.tabs, at)
	x.sheet = nil
	if kind == worksheetBegin && (listed || at == 0) && !x.isFull() {
		x.addSheet(cmp.Or(t.name, "Sheet1"), t.hidden)
	}
}

func (x *xlsReader) readGlobal(r *record) {
	switch r.kind {
	case recDate1904:
		x.from1904 = r.uint16() == 1
	case recCodePage:
		x.codePage = r.uint16()
	case recFormat:
		id := r.uint16()
		x.define(id, x.text(r, x.unicode))
	case recXF:
		r.skip(2)
		x.addStyle(r.uint16())
	case recBoundSheet:
		at, hidden, kind := int(r.uint32()), r.uint8()&3 != 0, r.uint8()
		if name := x.text(r, false); kind == 0 {
			x.tabs[at] = tab{name, hidden}
		}
	case recSST:
		r.skip(4)
		for count := r.uint32(); count > 0 && !r.atEnd() && len(x.shared) < maxCells; count-- {
			x.shared = append(x.shared, NewCell(x.text(r, true)))
		}
	}
}

func (x *xlsReader) readInSheet(r *record) {
	switch r.kind {
	case recRow:
		row := r.uint16()
		r.skip(10)
		if r.uint16()&0x20 != 0 {
			x.hideRows(row, 1)
		}
	case recColInfo:
		first, last := r.uint16(), r.uint16()
		r.skip(4)
		if r.uint16()&1 != 0 {
			x.hideColumns(first, last-first+1)
		}
	case recMergeCells:
		for count := r.uint16(); count > 0 && !r.atEnd(); count-- {
			top, bottom, left, right := r.uint16(), r.uint16(), r.uint16(), r.uint16()
			x.merge(Ref{top, left}, bottom-top+1, right-left+1)
		}
	case recString:
		if x.result != nil {
			c := NewCell(x.text(r, true))
			c.Formula = true
			x.set(*x.result, c)
		}
		x.result = nil
	case recMulRK:
		at := Ref{r.uint16(), r.uint16()}
		for ; len(r.data) > 2 && !r.short; at.Column++ {
			style := r.uint16()
			x.set(at, x.stored(packedNumber(r.uint32()), style))
		}
	case recNumber, recRK, recLabel, recRString, recLabelSST, recBoolErr, recFormula:
		at := Ref{r.uint16(), r.uint16()}
		x.set(at, x.cell(r, at))
	}
}

func (x *xlsReader) cell(r *record, at Ref) Cell {
	style := r.uint16()
	switch r.kind {
	case recNumber:
		return x.stored(math.Float64frombits(r.uint64()), style)
	case recRK:
		return x.stored(packedNumber(r.uint32()), style)
	case recLabelSST:
		k := r.uint32()
		if k >= uint32(len(x.shared)) {
			r.short = true
			return Cell{}
		}
		return x.shared[k]
	case recBoolErr:
		code := r.uint8()
		return truthOrError(code, r.uint8() != 0)
	case recFormula:
		c := x.formulaResult(r.uint64(), at, style)
		c.Formula = true
		return c
	}
	return NewCell(x.text(r, true))
}

// formulaResult reads a number or, if its last two bytes are all ones, another kind of result.
func (x *xlsReader) formulaResult(bits uint64, at Ref, style int) Cell {
	const isText, isTruth, isError = 0, 1, 2
	if bits>>48 != 0xffff {
		return x.stored(math.Float64frombits(bits), style)
	}
	switch kind := bits & 0xff; kind {
	case isText:
		x.result = &at
	case isTruth, isError:
		return truthOrError(int(bits>>16&0xff), kind == isError)
	}
	return Cell{}
}

func (x *xlsReader) stored(v float64, style int) Cell {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return Cell{Text: "#NUM!", Kind: Broken}
	}
	return x.float(v, style)
}

var errorValues = map[int]string{
	0x00: "#NULL!", 0x07: "#DIV/0!", 0x0f: "#VALUE!", 0x17: "#REF!", 0x1d: "#NAME?", 0x24: "#NUM!",
}

func truthOrError(code int, isError bool) Cell {
	if isError {
		return Cell{Text: cmp.Or(errorValues[code], "#N/A"), Kind: Broken}
	}
	return truth(code != 0)
}

// packedNumber reads an RkNumber: a whole number or the top of a float, perhaps in hundredths.
func packedNumber(bits uint32) float64 {
	v := math.Float64frombits(uint64(bits&^3) << 32)
	if bits&2 != 0 {
		v = float64(int32(bits) >> 2)
	}
	if bits&1 != 0 {
		return v / 100
	}
	return v
}
