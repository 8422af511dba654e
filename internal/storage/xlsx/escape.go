package xlsx

import (
	"bytes"
	"fmt"
	"io"
	"regexp"
	"strings"

	"flowshop/internal/draw/typeface"
)

// A workbook stores _x0041_ for the letter A, so text that looks like that must
// itself be escaped. excelize misses the second of two that share an underscore,
// and would escape ours again. Our escapes therefore pass through it with mask
// for their underscores, and the archive puts those back.
const mask = "\x7f"

var escapeStart = regexp.MustCompile(`^_x[0-9A-Fa-f]{4}`)

// replaceEscapes replaces each underscore that could be read as the start of an escape.
func replaceEscapes(text, with string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	var out strings.Builder
	for at := range len(text) {
		if text[at] == '_' && escapeStart.MatchString(text[at:]) {
			out.WriteString(with)
		} else {
			out.WriteByte(text[at])
		}
	}
	return out.String()
}

// needsEscape reports whether r is the mask, or a character that XML cannot hold.
func needsEscape(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' || r == 0x7f || r == 0xfffe || r == 0xffff
}

// protect returns text as a cell must hold it to be read back the same.
func protect(text string) string {
	if strings.ContainsFunc(text, needsEscape) {
		var out strings.Builder
		for _, r := range text {
			if needsEscape(r) {
				fmt.Fprintf(&out, "%sx%04X%[1]s", mask, r)
			} else {
				out.WriteRune(r)
			}
		}
		text = out.String()
	}
	return replaceEscapes(text, mask+"x005F"+mask)
}

// keepFromEscapes is for text that is only shown, where programs differ in
// whether they read escapes. An invisible joiner breaks them up.
func keepFromEscapes(text string) string {
	return replaceEscapes(strings.ReplaceAll(text, mask, ""), "_\u2060")
}

func oneLine(text string) string { return strings.Map(typeface.Printable, text) }

// unmasking writes an underscore for each mask.
type unmasking struct{ w io.Writer }

func (u unmasking) Write(p []byte) (int, error) {
	if bytes.Contains(p, []byte(mask)) {
		p = bytes.ReplaceAll(p, []byte(mask), []byte("_"))
	}
	return u.w.Write(p)
}
