package cells

import (
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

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
			parts := strings.Fields(field)
			if len(parts) > 1 && value.IsAmount(parts[len(parts)-1]) && value.IsAmount(parts[len(parts)-2]) {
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
	fields = joinPhrases(fields)
	first := slices.IndexFunc(fields, func(f string) bool { return NewCell(f).Kind != Text })
	if first > 1 && !slices.ContainsFunc(fields[first:], func(f string) bool { return NewCell(f).Kind == Text }) {
		fields = slices.Replace(fields, 0, first, strings.Join(fields[:first], " "))
	}
	return fields
}

// joinPhrases keeps together "3 min", "Saw (min)", "Due date" and, in a header that has several, "Machine 1".
func joinPhrases(fields []string) []string {
	isText := func(field string) bool { return unicode.IsLetter([]rune(field + " ")[0]) }
	mayJoin := func(field string) bool { return isText(field) || strings.HasPrefix(field, "(") }
	if !slices.ContainsFunc(fields[min(1, len(fields)):], mayJoin) {
		return fields
	}
	numbered := map[string]int{}
	for k, field := range fields[1:] {
		if isText(fields[k]) && value.IsWhole(field) {
			numbered[fields[k]]++
		}
	}
	joined := fields[:1:1]
	for _, field := range fields[1:] {
		last := &joined[len(joined)-1]
		both := *last + " " + field
		unit := words.Unit(field) != "" && (!isText(field) && isText(*last) || len(joined) > 1 && value.IsAmount(both))
		if unit || numbered[*last] > 1 && value.IsWhole(field) || strings.EqualFold(field, "date") && isJobDate(both) {
			*last = both
		} else {
			joined = append(joined, field)
		}
	}
	return joined
}

func isJobDate(header string) bool {
	m := words.Exact(header)
	return m == words.Due || m == words.Release
}

// joinNumberedNames mends "Job 1", "Job 2" that were split at their space.
func (g *Grid) joinNumberedNames() {
	if g.Separator != ' ' {
		return
	}
	rows := map[string][]int{}
	for r, row := range g.Rows {
		if len(row) > 2 && row[0].Kind == Text && value.IsWhole(row[1].Text) {
			rows[row[0].Text] = append(rows[row[0].Text], r)
		}
	}
	for name, named := range rows {
		counted := len(named) > 1 && g.Rows[named[0]][1].Text != g.Rows[named[1]][1].Text
		if !counted || words.Names(name) == words.Unknown || strings.ContainsAny(name, "0123456789") {
			continue
		}
		g.Columns = 0
		for _, r := range named {
			g.Rows[r] = slices.Replace(g.Rows[r], 0, 2, Cell{Text: name + " " + g.Rows[r][1].Text, Kind: Text})
		}
		for _, row := range g.Rows {
			g.Columns = max(g.Columns, len(row))
		}
	}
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
	counted := named && header[0].Text == "1" && header[1].Text == "2"
	series := stem(header[0]) == stem(header[1]) && (header[0].Kind == Text || counted)
	spaced := g.Separator == ' ' && !slices.ContainsFunc(header, func(c Cell) bool { return c.Kind != Text })
	if series || spaced && named && words.Exact(header[0].Text) != words.Job {
		g.Rows[first-1] = slices.Insert(header, 0, Cell{})
	}
}

var labelledNumber = regexp.MustCompile(`^(\pL[^:=]*?) ?[:=] ?(-?[\d.,]+)$`)

// splitLabels parts "J1: 3" in lines such as "J1: 3, 2, 4", if all lines of numbers are so.
func (g *Grid) splitLabels() {
	var rows []int
	for r, row := range g.Rows {
		if len(row) > 1 && row[len(row)-1].Kind == Amount {
			if !labelledNumber.MatchString(row[0].Text) {
				return
			}
			rows = append(rows, r)
		}
	}
	if len(rows) > 0 && rows[0] > 0 && len(g.Rows[rows[0]-1]) == len(g.Rows[rows[0]]) {
		return // the header has one column for them
	}
	for _, r := range rows {
		m := labelledNumber.FindStringSubmatch(g.Rows[r][0].Text)
		g.Rows[r] = slices.Replace(g.Rows[r], 0, 1, NewCell(m[1]), NewCell(m[2]))
		g.Columns = max(g.Columns, len(g.Rows[r]))
	}
}
