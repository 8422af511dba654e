package cells

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/unicode/norm"
)

// codePage is an encoding that files do not declare, with the letters beyond
// ASCII of each language that uses it.
type codePage struct {
	name      string
	alphabets []string
	script    *unicode.RangeTable // of a language that has no Latin letters
}

// Both scripts have punctuation of their own, as wide as their characters.
var (
	japanese = &unicode.RangeTable{R16: []unicode.Range16{
		{Lo: 0x3000, Hi: 0x30ff, Stride: 1}, {Lo: 0x4e00, Hi: 0x9fff, Stride: 1}, {Lo: 0xff01, Hi: 0xff5e, Stride: 1},
	}}
	chinese = &unicode.RangeTable{R16: []unicode.Range16{
		{Lo: 0x3000, Hi: 0x303f, Stride: 1}, {Lo: 0x4e00, Hi: 0x9fff, Stride: 1}, {Lo: 0xff01, Hi: 0xff5e, Stride: 1},
	}}
)

var codePages = []codePage{
	{name: "windows-1252", alphabets: []string{
		"äöüßé", "àâçéèêëîïôùûœü", "áéíóúñü", "ãõáàâçéêíóôú", "àèéìòù", "åäöæøé",
	}},
	{name: "windows-1250", alphabets: []string{"ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áéíóöőúüű", "ăâîşţ"}},
	{name: "windows-1254", alphabets: []string{"çğıİöşü"}},
	{name: "windows-1251", script: unicode.Cyrillic},
	{name: "windows-1253", script: unicode.Greek},
	{name: "shift_jis", script: japanese},
	{name: "gbk", script: chinese},
	{name: "euc-kr", script: unicode.Hangul},
	{name: "big5", script: chinese},
}

// Encodings lists the encodings that can be guessed.
func Encodings() []string {
	names := []string{"utf-8", "utf-16le", "utf-16be"}
	for _, page := range codePages {
		names = append(names, page.name)
	}
	return names
}

// Decoded is the text of a file, with line feeds for line ends.
type Decoded struct {
	Text     string
	Encoding string
	Guessed  bool // nothing in the file says which code page it has
}

// Decode reads data in the named encoding, or in the likeliest if name is empty.
func Decode(data []byte, name string) (Decoded, error) {
	d := Decoded{Encoding: name}
	if name == "" {
		d.Encoding, d.Guessed = guessEncoding(data)
	}
	enc, err := findEncoding(d.Encoding)
	if err != nil {
		return d, err
	}
	if d.Encoding != "utf-8" || !utf8.Valid(data) {
		data, err = enc.NewDecoder().Bytes(data)
		if err != nil {
			return d, fmt.Errorf("the file is not in %s: %w", d.Encoding, err)
		}
	}
	d.Text = strings.TrimRight(strings.TrimLeft(string(data), "\ufeff"), "\x00\x1a")
	if strings.ContainsFunc(d.Text, func(r rune) bool { return r < '\t' }) {
		return d, errors.New("this is neither text nor a workbook: save the table as .xlsx or .csv")
	}
	if strings.Contains(d.Text, "\r") {
		d.Text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(d.Text)
	}
	d.Text = norm.NFC.String(d.Text)
	return d, nil
}

func findEncoding(name string) (encoding.Encoding, error) {
	switch strings.ToLower(name) {
	case "utf-32le":
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), nil
	case "utf-32be":
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), nil
	}
	enc, err := htmlindex.Get(name)
	if err != nil {
		return nil, fmt.Errorf("unknown encoding %q: use one such as %s", name, strings.Join(Encodings(), ", "))
	}
	return enc, nil
}

var byteOrderMarks = [][2]string{
	{"\xff\xfe\x00\x00", "utf-32le"}, {"\x00\x00\xfe\xff", "utf-32be"},
	{"\xff\xfe", "utf-16le"}, {"\xfe\xff", "utf-16be"},
}

func guessEncoding(data []byte) (name string, guessed bool) {
	for _, bom := range byteOrderMarks {
		if bytes.HasPrefix(data, []byte(bom[0])) {
			return bom[1], false
		}
	}
	// Digits in UTF-16 have a zero in every other byte.
	var zeros [2]int
	head := data[:min(len(data), 4096)]
	for k, b := range head {
		if b == 0 {
			zeros[k%2]++
		}
	}
	switch {
	case zeros[1] > len(head)/5 && zeros[0] <= zeros[1]/8:
		return "utf-16le", false
	case zeros[0] > len(head)/5 && zeros[1] <= zeros[0]/8:
		return "utf-16be", false
	case utf8.Valid(data):
		return "utf-8", false
	case mostlyUTF8(data):
		return "utf-8", true
	}
	sample, best := foreignLines(data), -1.0
	for _, page := range codePages {
		enc, _ := htmlindex.Get(page.name) // all are listed there
		text, _ := enc.NewDecoder().Bytes(sample)
		if fit := page.fit([]rune(" " + string(text) + " ")); fit > best {
			name, best = page.name, fit
		}
	}
	return name, true
}

// mostlyUTF8 reports whether only a stray byte or two keep data from being valid.
func mostlyUTF8(data []byte) bool {
	good, bad := 0, 0
	for _, r := range string(data[:min(len(data), 1<<20)]) {
		if r == utf8.RuneError {
			bad++
		} else if r >= utf8.RuneSelf {
			good++
		}
	}
	return good > 3*bad
}

// foreignLines returns the first few thousand bytes of the lines that are not ASCII.
func foreignLines(data []byte) []byte {
	const enough = 8192
	var sample []byte
	for line := range bytes.Lines(data) {
		if len(sample) < enough && !utf8.Valid(line) {
			sample = append(sample, line[:min(len(line), enough)]...)
		}
	}
	return sample
}

// fit is the share of the characters beyond ASCII that look right for one
// language: Latin accents stand among plain letters, other scripts do not.
func (p codePage) fit(text []rune) float64 {
	good, all := make([]int, max(len(p.alphabets), 1)), 0
	plain := func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
	for k := 1; k < len(text)-1; k++ {
		r, before, after := text[k], text[k-1], text[k+1]
		if r < utf8.RuneSelf || strings.ContainsRune("\u00a0–—€°’“”", r) {
			continue
		}
		all++
		if unicode.IsUpper(r) && unicode.IsLower(before) {
			continue
		}
		if p.script != nil && unicode.Is(p.script, r) && !plain(before) && !plain(after) {
			good[0]++
		}
		for a, alphabet := range p.alphabets {
			known := strings.ContainsRune(alphabet, unicode.ToLower(r)) || strings.ContainsRune(alphabet, r)
			if known && (before < utf8.RuneSelf || after < utf8.RuneSelf) {
				good[a]++
			}
		}
	}
	if all == 0 {
		return 1
	}
	return float64(slices.Max(good)) / float64(all)
}
