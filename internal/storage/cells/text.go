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

	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

var (
	separatorLine = regexp.MustCompile(`(?i)^"?sep=(.)"?[,;\t ]*(\n|$)`)
	// listOfNumbers is a row of a matrix in a program.
	listOfNumbers = regexp.MustCompile(`(?m)^[ \t]*(?:\w+ ?= ?)?\[+([-\d., ]+)\]+[,;]?[ \t]*$`)
)

// FromText splits delimited or aligned text. Rows keep the numbers of their
// lines, as they would in a spreadsheet.
func (l Loader) FromText(ctx context.Context, text string) (*Grid, error) {
	g := &Grid{Comments: map[int]string{}, Unterminated: !strings.HasSuffix(text, "\n")}
	if strings.Contains(text, "]") {
		text = listOfNumbers.ReplaceAllString(text, "$1")
	}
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
	lines := float64(strings.Count(text, "\n") + 1)
	for ctx.Err() == nil {
		row, fields, err := next()
		if errors.Is(err, io.EOF) {
			g.joinNumberedNames()
			g.splitLabels()
			g.indentHeader()
			return g, nil
		}
		if err != nil {
			return nil, err
		}
		l.report(float64(row) / lines)
		if err := l.putFields(g, row, fields); err != nil {
			return nil, err
		}
	}
	return nil, ctx.Err()
}

func (l Loader) putFields(g *Grid, row int, fields []string) error {
	first := slices.IndexFunc(fields, func(field string) bool { return value.Clean(field) != "" })
	if first < 0 || l.Within != nil && !l.wants(Ref{row, l.Within.From.Column}) {
		return nil
	}
	if len(fields) > maxColumns {
		return fmt.Errorf("row %d has %d cells: %s", row+1, len(fields), Limit)
	}
	if err := l.checkStray(g, Ref{row, first}); err != nil {
		return err
	}
	cells := make([]Cell, len(fields))
	for k, field := range fields {
		cells[k] = NewCell(field)
	}
	return l.put(g, row, cells)
}

// cutComments blanks comments and ruled lines, and refuses a size that no
// table has before any cell is made.
func (g *Grid) cutComments(text string) (string, error) {
	var kept strings.Builder
	kept.Grow(len(text))
	row, quoted, rest, begun := 0, false, text, false
	for line := range strings.Lines(text) {
		rest = rest[len(line):]
		if row > sheetRows || strings.Count(line, string(g.Separator)) > 20*maxColumns {
			return "", TooTall(row)
		}
		switch {
		case quoted || !isComment(line, g.Separator):
			begun = begun || strings.TrimSpace(line) != ""
		case !begun && isCommentedHeader(line, rest, g.Separator):
			line = strings.TrimLeft(line, "# ")
		default:
			g.Comments[row], line = value.Clean(line), "\n"
		}
		if strings.Count(line, `"`)%2 == 1 {
			quoted = !quoted && strings.Contains(string(g.Separator)+line, string(g.Separator)+`"`)
		}
		kept.WriteString(line)
		row++
	}
	return kept.String(), nil
}

// isComment tells "# week 2" from the header "#,Saw,Drill", the job "#17,4,5" and the counts "# machines,1,2".
func isComment(line string, separator rune) bool {
	line = strings.TrimSpace(line)
	ruled := len(line) > 2 && strings.Trim(line, "-=+|_*: ") == "" && !strings.Contains(line, "- -")
	if strings.HasPrefix(line, "//") || ruled {
		return true
	}
	rest, ok := strings.CutPrefix(line, "#")
	if !ok {
		return strings.HasPrefix(line, "% ")
	}
	first, _, _ := strings.Cut(line, string(separator))
	if IsError(first) && !strings.HasPrefix(first, "##") || first != line && words.Exact(first) == words.Count {
		return false
	}
	rest = strings.TrimRight(rest, string(separator))
	return !strings.ContainsRune(rest, separator) || rest[0] == ' ' || rest[0] == '#' ||
		separator == ' ' && (rest[0] < '0' || rest[0] > '9')
}

// isCommentedHeader recognises the header that NumPy writes: "# job,saw,drill".
func isCommentedHeader(line, rest string, separator rune) bool {
	next, _, _ := strings.Cut(rest, "\n")
	fields, below := strings.Split(strings.TrimSpace(line), string(separator)), strings.Split(next, string(separator))
	isAmount := func(field string) bool { return NewCell(field).Kind == Amount }
	if separator == ' ' || line[0] != '#' || isComment(next, separator) {
		return false
	}
	alike := len(fields) > 1 && len(fields) == len(below) && fields[len(fields)-1] != ""
	return alike && !slices.ContainsFunc(fields, isAmount) && slices.ContainsFunc(below, isAmount)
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

// Unsplit returns the lines of a grid that has each whole line in its first
// cell, as when a spreadsheet has opened a file with the wrong separator.
func (g *Grid) Unsplit() (text string, ok bool) {
	var lines strings.Builder
	split := 0
	for r, row := range g.Rows {
		if slices.ContainsFunc(row[min(1, len(row)):], func(c Cell) bool { return c.Kind != Empty }) {
			return "", false
		}
		c := g.At(r, 0)
		if c.Kind != Amount && strings.ContainsAny(c.Text, ",; ") && strings.ContainsAny(c.Text, "0123456789") {
			split++
		}
		lines.WriteString(c.Text + "\n")
	}
	return lines.String(), split > 1
}
