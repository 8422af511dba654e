package sheet

import (
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

// label returns the first text of a line.
func (t *table) label(line int) string {
	for _, c := range t.columns {
		if cell := t.at(line, c); cell.Kind == cells.Text {
			return cell.Text
		} else if cell.Kind != cells.Empty {
			break
		}
	}
	return ""
}

// dropExtraLines takes out what is no job by its words or its shape: captions,
// notes, repeated headers, totals.
func (r *reader) dropExtraLines(t *table) {
	numeric := 0
	for _, c := range t.columns {
		if c.isNumeric() {
			numeric++
		}
	}
	var kept []int
	var notices []Notice
	foot := t.foot()
	for _, line := range slices.Backward(t.body) {
		as, silent := r.extraLine(t, line, numeric, len(kept) == 0)
		if as == "" && line > foot {
			as = "as it follows the total"
		}
		if as == "" {
			kept = append(kept, line)
		} else if !silent {
			text := t.place(line)
			if label := t.label(line); label != "" {
				text += " (" + quote(label) + ")"
			}
			notices = append(notices, Notice{Text: text + " is left out " + as})
		}
	}
	slices.Reverse(kept)
	slices.Reverse(notices)
	const most = 12
	if r.Notices = append(r.Notices, notices[:min(len(notices), most)]...); len(notices) > most {
		r.notice("%d more such rows are left out", len(notices)-most)
	}
	t.body = kept
	t.countCells()
}

// foot returns the line of the table's only total if what follows it are no jobs, or else the last line.
func (t *table) foot() int {
	for k := max(len(t.body)-mostBelowTotal-1, 2); k < len(t.body); k++ {
		if words.Exact(t.label(t.body[k])) == words.Total && t.isLastTotal(t.body[k]) {
			return t.body[k]
		}
	}
	return t.body[len(t.body)-1]
}

const mostBelowTotal = 6

// isLastTotal tells the total of all jobs from that of a section, which jobs follow.
func (t *table) isLastTotal(line int) bool {
	k, _ := slices.BinarySearch(t.body, line)
	if below := len(t.body) - k - 1; below > mostBelowTotal || below >= k {
		return false
	}
	return !slices.ContainsFunc(t.body, func(other int) bool {
		label := t.label(other)
		return other != line && words.Exact(label) == words.Total || other > line && (label == "" || continues(t.label(t.body[k-1]), label) || words.Names(label) != words.Unknown)
	})
}

// isSpare reports whether a line of a form has its number and nothing else, or a total of zero.
func (t *table) isSpare(line int) bool {
	all := t.line(line)
	cut := t.grid.Separator != 0 && t.jobsIn == JobsInRows && len(t.grid.Rows[line]) <= t.area.To.Column
	return len(t.headers) > 0 && len(all) > 2 && !cut && value.IsWhole(all[0].Text) && all[1].Kind == cells.Empty && t.columns[0].meaning != words.Unknown &&
		!slices.ContainsFunc(all[1:], func(c cells.Cell) bool { return c.Kind != cells.Empty && c.Text != "0" })
}

// countsColumns reports whether the first line numbers the columns that the header names.
func (t *table) countsColumns(line int) bool {
	if line != t.body[0] {
		return false
	}
	all := t.line(line)
	return len(t.headers) > 0 && len(t.body) > 1 && len(all) > 3 && t.at(t.body[1], t.columns[0]).Kind == cells.Text &&
		(numbered(all) || all[0].Kind == cells.Empty && numbered(all[1:]))
}

// isTotalLine judges a last line whose label has the word total in it.
func (t *table) isTotalLine(line int, label string) bool {
	return t.isSumOf(line, t.body[:slices.Index(t.body, line)]) || t.isLargest(line) || words.Exact(strings.Join(words.Split(label)[1:], " ")) != words.Unknown
}

// noteApart tells of jobs below a gap that may be none: a few that are named
// unlike the rest, or a second block of bare numbers.
func (r *reader) noteApart(t *table) {
	const few = 3
	for k := 1; k < len(t.body) && t.jobsIn == JobsInRows && r.options.Range == ""; k++ {
		if count(t.grid, t.body[k]-1, span{t.area.From.Column, t.area.To.Column}).filled > 0 || t.grid.Comments[t.body[k]-1] != "" {
			continue
		}
		label, above := t.label(t.body[k]), t.area
		if above.To.Row = t.body[k-1]; k > 1 && len(t.headers) == 0 && t.first(Name) == nil {
			r.guess("range", above.String(), "the numbers below the gap in row %d are read as more jobs", t.body[k])
		} else if k > 2 && len(t.body)-k <= few && continues(t.label(t.body[0]), t.label(t.body[k-1])) && !continues(t.label(t.body[0]), label) {
			r.guess("range", above.String(), "%s (%s) is read as a job, though it stands apart", t.place(t.body[k]), quote(label))
		}
		return
	}
}

// extraLine says as what a line is left out, or nothing for a job.
func (r *reader) extraLine(t *table, line, numeric int, trailing bool) (as string, silent bool) {
	all := t.line(line)
	switch {
	case trailing && t.isSpare(line):
		return "as it has no times", false
	case t.columns[0].meaning == words.Job && !slices.ContainsFunc(all, func(c cells.Cell) bool { return c.Kind != cells.Empty && c.Kind != cells.Dash }):
		return "as it has only dashes", false
	case t.countsColumns(line):
		return "as it only counts the columns", false
	}
	values, filled := 0, 0
	for k, c := range all {
		if c.Kind != cells.Empty {
			filled++
		}
		if isValue(c) && (k > 0 || len(all) == 1 || filled == 1 && t.columns[0].meaning != words.Job) {
			values++
		}
	}
	_, adjoins := slices.BinarySearch(t.body, line-1)
	adjoins = adjoins || !trailing || slices.Contains(t.headers, line-1)
	if values == 0 {
		return t.lineOfText(line, filled, numeric, trailing, adjoins)
	}
	if as = r.byLabel(t, line); as == "" && trailing {
		as = t.belowTable(line, values, numeric, adjoins)
	}
	return as, false
}

// byLabel knows the lines that are no jobs wherever they stand.
func (r *reader) byLabel(t *table, line int) (as string) {
	label := strings.ToLower(t.label(line))
	if label == "" || strings.ContainsAny(label, "0123456789") && !strings.Contains(label, "(") {
		return "" // as most are, and looking up a million takes seconds
	}
	switch meaning := words.Exact(label); {
	case meaning == words.Total:
		return "as a total"
	case meaning == words.Setup:
		return "as no job"
	case meaning == words.Capacity || meaning == words.Machine && strings.HasSuffix(label, "s"):
		if slices.ContainsFunc(t.line(line), func(c cells.Cell) bool { return c.Kind == cells.Amount && c.Text != "1" }) && strings.Contains(label, "ma") {
			r.fail("%s gives several machines for a stage: %s", t.place(line), notPlain)
		}
		return "as no job"
	}
	return ""
}

// belowTable knows the lines that are no jobs if no job follows them.
func (t *table) belowTable(line, values, numeric int, adjoins bool) (as string) {
	label := t.label(line)
	switch meaning := words.Exact(label); {
	case meaning == words.Aside, meaning == words.Statistic && (!strings.EqualFold(label, "max") || t.isLargest(line)): // Max may be a customer
		return "as a summary"
	case words.Of(label) == words.Total && (!adjoins || t.isTotalLine(line, label)):
		return "as a total"
	case !adjoins && values < numeric && isEmpty(t.at(line, t.columns[0])) && !t.columns[0].isNumeric() && values == 1:
		return "as a stray number"
	case 2*values <= numeric && (!adjoins && 3*values <= numeric || strings.HasSuffix(label, ":") && !strings.HasSuffix(t.label(t.body[0]), ":") || !adjoins && words.Of(label) != words.Unknown):
		return "as a note below the table"
	}
	return ""
}

const notPlain = "this is a hybrid flow shop, and Flowshop plans one machine for each stage"

func (t *table) lineOfText(line, filled, numeric int, trailing, adjoins bool) (as string, silent bool) {
	all, label := t.line(line), t.label(line)
	isNote := strings.HasSuffix(label, ":") || words.UnitIn(t.caption(line)) != engine.NoUnit || words.Of(label) == words.Note
	switch {
	case len(t.headers) > 0 && slices.EqualFunc(all, t.line(t.headers[len(t.headers)-1]), func(a, b cells.Cell) bool { return strings.EqualFold(a.Text, b.Text) }):
		return "as the header again", false
	case trailing && (isNote || !adjoins || distinct(all) <= 1 && len(strings.Fields(label)) > 3):
		return "as a note", true
	case filled == 1 && all[0].Kind != cells.Empty && t.isNamedLikeJobs(line):
		return "", false // its times are blank, or lost
	case distinct(all) <= 1:
		return "as it has no times", false
	case trailing && (2*(filled-1) < numeric || t.grid.Separator == ' ' || t.grid.Separator == ',' && len(strings.Fields(label)) > 2):
		return "as a note", false
	}
	return "", false
}

// isNamedLikeJobs reports whether a line's first cell is like that of a neighbour.
func (t *table) isNamedLikeJobs(line int) bool {
	k, _ := slices.BinarySearch(t.body, line)
	name := t.at(line, t.columns[0]).Text
	return slices.ContainsFunc(t.body[max(k-1, 0):min(k+2, len(t.body))], func(other int) bool {
		return other != line && continues(t.at(other, t.columns[0]).Text, name)
	})
}

func (t *table) caption(line int) string {
	var texts []string
	for _, c := range t.line(line) {
		texts = append(texts, c.Text)
	}
	return strings.Join(texts, " ")
}

// isLargest reports whether no job above a line has a larger number in any column.
func (t *table) isLargest(line int) bool {
	for _, c := range t.columns {
		for _, other := range t.body[:slices.Index(t.body, line)] {
			if c.isNumeric() && t.at(line, c).Kind == cells.Amount && size(t.at(other, c)) > size(t.at(line, c)) && words.Exact(t.label(other)) == words.Unknown {
				return false
			}
		}
	}
	return true
}
