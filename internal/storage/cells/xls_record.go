package cells

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// record is a record of an xls file, with those that continue it. Reading past
// its end gives zeros and sets short.
type record struct {
	kind  int
	data  []byte
	more  [][]byte
	short bool
}

// readRecord returns the record at a place and the place of the next, or nil if it is cut off.
func readRecord(stream []byte, at int) (r *record, next int) {
	for at+4 <= len(stream) {
		kind, end := int(binary.LittleEndian.Uint16(stream[at:])), at+4+int(binary.LittleEndian.Uint16(stream[at+2:]))
		switch {
		case end > len(stream) || r != nil && kind != recContinue:
			return r, at
		case r == nil:
			r = &record{kind: kind, data: stream[at+4 : end]}
		default:
			r.more = append(r.more, stream[at+4:end])
		}
		at = end
	}
	return r, at
}

func (r *record) atEnd() bool { return r.short || len(r.data) == 0 && len(r.more) == 0 }

func (r *record) uint8() int {
	for len(r.data) == 0 && len(r.more) > 0 {
		r.data, r.more = r.more[0], r.more[1:]
	}
	if len(r.data) == 0 {
		r.short = true
		return 0
	}
	b := r.data[0]
	r.data = r.data[1:]
	return int(b)
}

func (r *record) uint16() int { return r.uint8() | r.uint8()<<8 }

func (r *record) uint32() uint32 { return uint32(r.uint16()) | uint32(r.uint16())<<16 }

func (r *record) uint64() uint64 { return uint64(r.uint32()) | uint64(r.uint32())<<32 }

func (r *record) skip(bytes int64) {
	for ; bytes > 0 && !r.short; bytes-- {
		r.uint8()
	}
}

// spelling is how a file stores its text: in UTF-16 since Excel 97, and before that in a code page.
type spelling struct {
	unicode  bool
	codePage int
}

// text reads a string whose length takes two bytes if it is long, and otherwise one.
func (s spelling) text(r *record, long bool) string {
	length := r.uint8()
	if long {
		length |= r.uint8() << 8
	}
	if !s.unicode {
		return s.byteText(r, length)
	}
	if length == 0 && r.atEnd() {
		return ""
	}
	const isWide, hasPhonetics, hasRuns = 1, 4, 8
	flags, trailer := r.uint8(), int64(0)
	if flags&hasRuns != 0 {
		trailer += 4 * int64(r.uint16())
	}
	if flags&hasPhonetics != 0 {
		trailer += int64(r.uint32())
	}
	var units []uint16
	for len(units) < length && !r.short {
		if len(r.data) == 0 {
			flags = r.uint8() // where a string goes on in the next record, that says its width again
		}
		unit := r.uint8()
		if flags&isWide != 0 {
			unit |= r.uint8() << 8
		}
		units = append(units, uint16(unit))
	}
	r.skip(trailer)
	return string(utf16.Decode(units))
}

var asianCodePages = map[int]string{932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5"}

func (s spelling) byteText(r *record, length int) string {
	var raw []byte
	for len(raw) < length && !r.short {
		raw = append(raw, byte(r.uint8()))
	}
	enc, err := findEncoding(cmp.Or(asianCodePages[s.codePage], fmt.Sprint("windows-", s.codePage)))
	if err != nil && utf8.Valid(raw) {
		return string(raw)
	}
	if err != nil {
		enc = charmap.Windows1252
	}
	text, _ := enc.NewDecoder().Bytes(raw) // what does not decode is replaced
	return string(text)
}
