package cells

import (
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"flowshop/io/sheet/internal/value"
)

var separatorLine = regexp.MustCompile(`(?i)^"?sep=(.)"?[,;\t ]*(\n|$)`)

// FromText splits delimited or aligned text. Rows keep the numbers of their
// lines, as they would in a spreadsheet.
func FromText(ctx context.Context, text string) (*Grid, error) {
	g := &Grid{Comments: map[int]string{}, Unterminated: !strings.HasSuffix(text, "\n")}
	if m := separatorLine.FindStringSubmatch(text); m != nil {
		g.Separator, text = []rune(m[1])[0], "\n"+text[len(m[0]):]
	} else {
		g.Separator = guessSeparator(text)
	}
	text, err := g.cutComments(text)
	if err != nil {
		return nil, err
	}
	next := delimited(text, g.Separator)
	if g.Separator == ' ' {
		next = aligned(text)
	}
	for ctx.Err() == nil {
		row, fields, err := next()
		if errors.Is(err, io.EOF) {
			g.indentHeader()
			return g, nil
		}
		if err != nil {
			return nil, err
		}
		if len(fields) > maxColumns {
			return nil, fmt.Errorf("row %d has %d cells: %s", row+1, len(fields), Limit)
		}
		cells := make([]Cell, len(fields))
		for k, field := range fields {
			cells[k] = NewCell(field)
		}
		if err := g.put(row, cells); err != nil {
			return nil, err
		}
	}
	return nil, ctx.Err()
}

// cutComments blanks comments and ruled lines, and refuses a size that no
// table has before any cell is made.
func (g *Grid) cutComments(text string) (string, error) {
	var kept strings.Builder
	kept.Grow(len(text))
	row, quoted := 0, false
	for line := range strings.Lines(text) {
		if row >= maxRows || strings.Count(line, string(g.Separator)) > 20*maxColumns {
			return "", fmt.Errorf("the table is too large by row %d: %s", row+1, Limit)
		}
		if !quoted && isComment(line, g.Separator) {
			g.Comments[row], line = value.Clean(line), "\n"
		}
		quoted = quoted != (strings.Count(line, `"`)%2 == 1) && (quoted || strings.Contains(string(g.Separator)+line, string(g.Separator)+`"`))
		kept.WriteString(line)
		row++
	}
	return kept.String(), nil
}

// isComment tells "# week 2" from the header "#,Saw,Drill" and the job "#17,4,5".
func isComment(line string, separator rune) bool {
	line = strings.TrimSpace(line)
	if strings.HasPrefix(line, "//") || len(line) > 2 && strings.Trim(line, "-=+|_*: ") == "" && !strings.Contains(line, "- -") {
		return true
	}
	rest, ok := strings.CutPrefix(line, "#")
	if !ok {
		return strings.HasPrefix(line, "% ")
	}
	rest = strings.TrimRight(rest, string(separator))
	return !strings.ContainsRune(rest, separator) || rest[0] == ' ' || rest[0] == '#' ||
		separator == ' ' && (rest[0] < '0' || rest[0] > '9')
}

// records returns the next row and its fields, or io.EOF.
type records func() (row int, fields []string, err error)

func delimited(text string, separator rune) records {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.ReuseRecord, r.TrimLeadingSpace = separator, -1, true, separator != '\t'
	r.LazyQuotes = true // 12" pipe
	read := 0
	return func() (int, []string, error) {
		fields, err := r.Read()
		if err != nil {
			return 0, nil, err
		}
		line, _ := r.FieldPos(0)
		raw := text[read:r.InputOffset()]
		read += len(raw)
		// A lenient reader lets an open quote swallow the rows that follow.
		if strings.Contains(strings.Trim(raw, "\n"), "\n") {
			strict := csv.NewReader(strings.NewReader(raw))
			strict.Comma, strict.TrimLeadingSpace = separator, r.TrimLeadingSpace
			if _, err := strict.Read(); err != nil {
				return 0, nil, fmt.Errorf("row %d: a quotation mark is opened and never closed", line)
			}
		}
		return line - 1, fields, nil
	}
}

var (
	wideGap = regexp.MustCompile(`\s{2,}|\t`)
	word    = regexp.MustCompile(`"[^"]*"|\S+`)
)

// aligned splits at spaces. Where wide gaps part the columns throughout, a
// single space belongs to its cell.
func aligned(text string) records {
	gaps := hasWideGaps(text)
	row := -1
	return func() (int, []string, error) {
		if text == "" {
			return 0, nil, io.EOF
		}
		var line string
		line, text, _ = strings.Cut(text, "\n")
		row++
		line, _, _ = strings.Cut(strings.TrimSpace(line), " # ")
		if gaps {
			return row, wideGap.Split(line, maxColumns+1), nil
		}
		return row, splitWords(line), nil
	}
}

func hasWideGaps(text string) bool {
	rows := 0
	for _, line := range sampleLines(text) {
		fields := wideGap.Split(strings.TrimSpace(line), -1)
		if len(fields) > 1 && value.IsAmount(fields[len(fields)-1]) {
			rows++
		}
		for _, field := range fields {
			if parts := strings.Fields(field); len(parts) > 1 && value.IsAmount(parts[len(parts)-1]) && value.IsAmount(parts[len(parts)-2]) {
				return false
			}
		}
	}
	return rows > 1
}

// splitWords keeps the words of a name together: "Front door 12 5" has three cells.
func splitWords(line string) []string {
	fields := strings.Fields(line)
	if strings.Contains(line, `"`) {
		fields = word.FindAllString(line, -1)
		for k := range fields {
			fields[k] = strings.Trim(fields[k], `"`)
		}
	}
	first := slices.IndexFunc(fields, func(f string) bool { return NewCell(f).Kind != Text })
	if first > 1 && !slices.ContainsFunc(fields[first:], func(f string) bool { return NewCell(f).Kind == Text }) {
		fields = slices.Replace(fields, 0, first, strings.Join(fields[:first], " "))
	}
	return fields
}

// indentHeader restores the blank corner of a header that is one cell short,
// which aligned text, R and a trimmed paste all lose.
func (g *Grid) indentHeader() {
	first := slices.IndexFunc(g.Rows, func(row []Cell) bool { return len(row) == g.Columns })
	if first < 1 || g.Columns < 3 || len(g.Rows[first-1]) != g.Columns-1 {
		return
	}
	header := g.Rows[first-1]
	stem := func(c Cell) string { return strings.TrimRight(c.Text, "0123456789") }
	named := g.Rows[first][0].Kind == Text
	series := stem(header[0]) == stem(header[1]) && (header[0].Kind == Text || named && header[0].Text == "1" && header[1].Text == "2")
	spaced := g.Separator == ' ' && !slices.ContainsFunc(header, func(c Cell) bool { return c.Kind != Text })
	if series || spaced && named {
		g.Rows[first-1] = slices.Insert(header, 0, Cell{})
	}
}
