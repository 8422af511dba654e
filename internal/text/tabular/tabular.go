// Package tabular writes tables as text that a spreadsheet opens correctly and
// never runs as a formula.
package tabular

import (
	"encoding/csv"
	"io"
	"iter"
	"regexp"
	"slices"
	"strings"
)

var signedNumber = regexp.MustCompile(`^[+-](\d[\d.,]*%?)?$`)

func looksLikeFormula(cell string) bool {
	// Spreadsheets skip leading spaces. Leading apostrophes count too, so that
	// Unguard can tell the planner's from ours.
	cell = strings.TrimLeft(cell, "' \t\r\n")
	return cell != "" && strings.IndexByte("=+-@", cell[0]) >= 0 && !signedNumber.MatchString(cell)
}

// Guard puts an apostrophe before text that a spreadsheet would take for a
// formula. Negative numbers stay as they are.
func Guard(cell string) string {
	if looksLikeFormula(cell) {
		return "'" + cell
	}
	return cell
}

// Unguard undoes Guard.
func Unguard(cell string) string {
	if rest, ok := strings.CutPrefix(cell, "'"); ok && looksLikeFormula(rest) {
		return rest
	}
	return cell
}

// WriteCSV writes comma-separated UTF-8 with the byte-order mark without which
// Excel would assume a Windows code page.
func WriteCSV(w io.Writer, rows iter.Seq[[]string]) error {
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	return write(out, rows, guardCSV)
}

var innerFormula = regexp.MustCompile(`([;\t\r\n])([" ]*[=+@-][^;\t\r\n])`)

// guardCSV also guards what follows a semicolon, a tab or a line end, because in
// much of the world a spreadsheet parts the cells of a CSV file there.
func guardCSV(cell string) string {
	if strings.ContainsAny(cell, ";\t\r\n") {
		cell = innerFormula.ReplaceAllString(cell, "$1'$2")
	}
	return Guard(cell)
}

// Clipboard returns rows as the tab-separated text that spreadsheets paste.
func Clipboard(rows [][]string) string {
	var text strings.Builder
	out := csv.NewWriter(&text)
	out.Comma = '\t'
	_ = write(out, slices.Values(rows), Guard) // a Builder cannot fail
	return text.String()
}

func write(out *csv.Writer, rows iter.Seq[[]string], guard func(string) string) error {
	var guarded []string
	for row := range rows {
		guarded = guarded[:0]
		for _, cell := range row {
			guarded = append(guarded, guard(cell))
		}
		if err := out.Write(guarded); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}
