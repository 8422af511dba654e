package sheet

import (
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

// verdict says why a line is no job: it is the sentence of the notice, with the place for its argument.
type verdict string

const (
	isJob         verdict = ""
	isCaption     verdict = "caption" // it needs no notice
	hasNoTimes    verdict = "%s is left out as it has no times"
	hasOnlyDashes verdict = "%s is left out as it has only dashes"
	countsColumns verdict = "%s is left out as it only counts the columns"
	isTotal       verdict = "%s is left out as a total"
	isSum         verdict = "%s is left out as a total: it is the sum of the jobs"
	isScaledSum   verdict = "%s is left out as a total: it is the sum of the jobs in another unit"
	isMean        verdict = "%s is left out as a summary: it is the mean of the jobs"
	followsTotal  verdict = "%s is left out as it follows the total"
	isSummary     verdict = "%s is left out as a summary"
	isCapacity    verdict = "%s is left out as no job"
	isPercentages verdict = "%s is left out as it holds percentages"
	isStray       verdict = "%s is left out as a stray number"
	isNoteBelow   verdict = "%s is left out as a note below the table"
	isNote        verdict = "%s is left out as a note"
	isHeaderAgain verdict = "%s is left out as the header again"
)

// applyRows finds the lines that the options give a role. If the header may
// change, a line moves into it or out of it.
func (r *reader) applyRows(t *table, mayRename bool) {
	lines := slices.Concat(t.headers, t.body)
	for _, key := range inTurn(r.options.Rows) {
		role, found := r.options.Rows[key], t.findLines(lines, key)
		if !slices.Contains(RowRoles(), role) {
			r.fail("a row cannot be %s: use one of %s", quote(string(role)), listAll(RowRoles()))
		} else if len(found) == 0 {
			r.misfit("the table in %s has no row %s", t.area, quote(key))
		}
		for _, line := range found {
			t.given[line] = role
		}
	}
	if len(t.given) == 0 || !mayRename {
		return
	}
	cut := len(t.headers)
	for k, line := range lines {
		if t.given[line] == HeaderRow {
			cut = k + 1
		} else if t.given[line] != "" && t.given[line] != IgnoredRow {
			cut = min(cut, k)
		}
	}
	t.body = lines[cut:]
	t.headers = slices.DeleteFunc(lines[:cut:cut], func(line int) bool { return t.given[line] == IgnoredRow })
	t.nameColumns()
	t.countCells()
}

func (t *table) findLines(lines []int, key string) (found []int) {
	for _, line := range lines {
		if t.lineKey(line) == key {
			return []int{line}
		}
		if strings.EqualFold(t.label(line), key) {
			found = append(found, line)
		}
	}
	return found
}

// sortLines takes out of the body what is no job by its words or its shape:
// the settings of the machines, captions, notes, repeated headers and totals.
func (r *reader) sortLines(t *table, long bool) {
	if !long {
		r.takeSettings(t)
	}
	if len(t.body) == 0 {
		return
	}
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
		v := t.judge(line, numeric, len(kept) == 0)
		if v == isJob && line > foot {
			v = followsTotal
		}
		switch {
		case t.given[line] == JobRow || t.given[line] == "" && (v == isJob || r.isNamedElsewhere(t, line, v)):
			kept = append(kept, line)
		case t.given[line] == "" && v != isCaption:
			notices = append(notices, t.leftOut(line, v))
		}
	}
	slices.Reverse(kept)
	slices.Reverse(notices)
	const most = 12
	r.Notices = append(r.Notices, notices[:min(len(notices), most)]...)
	if len(notices) > most {
		r.notice("%d more such rows are left out", len(notices)-most)
	}
	t.body = kept
	t.countCells()
}

// isNamedElsewhere reports whether a line with no times is an article all the same, since another sheet names it.
func (r *reader) isNamedElsewhere(t *table, line int, v verdict) bool {
	if v != hasNoTimes && v != isCaption && v != isNote {
		return false
	}
	return slices.ContainsFunc(r.others, func(s *otherSheet) bool { return s.mentions(t.label(line)) })
}

// judge says what a line is. It is trailing if no job follows it.
func (t *table) judge(line, numeric int, trailing bool) verdict {
	all := t.line(line)
	isNothing := func(c cells.Cell) bool { return isEmpty(c) || c.Kind == cells.Dash }
	switch {
	case trailing && t.isSpare(line):
		return hasNoTimes
	case t.columns[0].meaning == words.Job && every(all, isNothing):
		return hasOnlyDashes
	case t.countsColumns(line):
		return countsColumns
	}
	values, filled := 0, 0
	for k, c := range all {
		if !isEmpty(c) {
			filled++
		}
		if isValue(c) && (k > 0 || len(all) == 1 || filled == 1 && t.columns[0].meaning != words.Job) {
			values++
		}
	}
	_, adjoins := slices.BinarySearch(t.body, line-1)
	adjoins = adjoins || !trailing || slices.Contains(t.headers, line-1)
	if values == 0 {
		return t.judgeText(line, filled, numeric, trailing, adjoins)
	}
	switch t.wholeLabel(line) {
	case words.Total:
		return isTotal
	case words.Capacity:
		return isCapacity
	}
	if label := t.label(line); strings.Contains(label, "%") && countDigits(label) == 0 {
		return isPercentages
	}
	if trailing {
		return t.judgeLast(line, values, numeric, adjoins)
	}
	return isJob
}

// isSpare reports whether a line of a form has its number and nothing else, or a total of zero.
func (t *table) isSpare(line int) bool {
	all := t.line(line)
	cut := t.grid.Separator != 0 && t.jobsIn == JobsInRows && len(t.grid.Rows[line]) <= t.area.To.Column
	if len(t.headers) == 0 || len(all) < 3 || cut || t.columns[0].meaning == words.Unknown {
		return false
	}
	isZero := func(c cells.Cell) bool { return isEmpty(c) || c.Text == "0" }
	return value.IsWhole(all[0].Text) && isEmpty(all[1]) && every(all[1:], isZero)
}

// countsColumns reports whether the first line numbers the columns that the header names.
func (t *table) countsColumns(line int) bool {
	if line != t.body[0] || len(t.headers) == 0 || len(t.body) < 2 || len(t.columns) < 4 {
		return false
	}
	all := t.line(line)
	counts := numbered(all) || isEmpty(all[0]) && numbered(all[1:])
	return counts && t.at(t.body[1], t.columns[0]).Kind == cells.Text
}

// judgeLast knows the lines of numbers that are no jobs if no job follows them.
func (t *table) judgeLast(line, values, numeric int, adjoins bool) verdict {
	label := t.label(line)
	switch meaning := words.Exact(label); {
	case meaning == words.Statistic && strings.EqualFold(label, "max") && !t.isLargest(line): // Max may be a customer
	case meaning == words.Aside || meaning == words.Statistic:
		return isSummary
	}
	isSetting := strings.HasSuffix(label, ":") && !strings.HasSuffix(t.label(t.body[0]), ":")
	switch {
	case adjoins && isSetting && 2*values <= numeric:
		return isNoteBelow
	case adjoins:
		return isJob
	case values == 1 && numeric > 1 && isEmpty(t.at(line, t.columns[0])) && !t.columns[0].isNumeric():
		return isStray
	case 3*values <= numeric, 2*values <= numeric && (isSetting || words.Of(label) != words.Unknown):
		return isNoteBelow
	}
	return isJob
}

// judgeText judges a line that has no numbers.
func (t *table) judgeText(line, filled, numeric int, trailing, adjoins bool) verdict {
	all, label := t.line(line), t.label(line)
	phrase, separator := len(strings.Fields(label)), t.grid.Separator
	sameText := func(a, b cells.Cell) bool { return strings.EqualFold(a.Text, b.Text) }
	switch {
	case slices.EqualFunc(all, t.lastHeader(), sameText):
		return isHeaderAgain
	case trailing && (t.readsLikeNote(line) || !adjoins || distinct(all) <= 1 && phrase > 3):
		return isCaption
	case filled == 1 && !isEmpty(all[0]) && t.isNamedLikeJobs(line):
		return isJob // its times are blank, or lost
	case distinct(all) <= 1:
		return hasNoTimes
	case trailing && (2*(filled-1) < numeric || separator == ' ' || separator == ',' && phrase > 2):
		return isNote
	}
	return isJob
}

func (t *table) readsLikeNote(line int) bool {
	var texts []string
	for _, c := range t.line(line) {
		texts = append(texts, c.Text)
	}
	label := t.label(line)
	givesUnit := words.UnitIn(strings.Join(texts, " ")) != engine.NoUnit ||
		words.LabelledUnit(t.label(line-1), label) != engine.NoUnit
	return givesUnit || strings.HasSuffix(label, ":") || words.Of(label) == words.Note
}

// isNamedLikeJobs reports whether a line's first cell is like that of a neighbour.
func (t *table) isNamedLikeJobs(line int) bool {
	k, _ := slices.BinarySearch(t.body, line)
	name := t.at(line, t.columns[0]).Text
	return slices.ContainsFunc(t.body[max(k-1, 0):min(k+2, len(t.body))], func(other int) bool {
		return other != line && continues(t.at(other, t.columns[0]).Text, name)
	})
}

// noteApart tells of jobs below a gap that may be none: a few that are named
// unlike the rest, or a second block of bare numbers.
func (r *reader) noteApart(t *table) {
	const few = 3
	if t.jobsIn != JobsInRows || r.options.Range != "" {
		return
	}
	across := span{t.area.From.Column, t.area.To.Column}
	for k := 1; k < len(t.body); k++ {
		line, above := t.body[k], t.area
		if count(t.grid, line-1, across).filled > 0 || t.grid.Comments[line-1] != "" {
			continue
		}
		above.To.Row = t.body[k-1]
		first := t.label(t.body[0])
		breaksSeries := continues(first, t.label(t.body[k-1])) && !continues(first, t.label(line))
		if k > 1 && len(t.headers) == 0 && t.first(Name) == nil {
			r.guess("range", above.String(), "the numbers below the gap in row %d are read as more jobs", line)
		} else if k > 2 && len(t.body)-k <= few && breaksSeries && t.given[line] == "" {
			r.guess("range", above.String(), "%s is read as a job, though it stands apart", t.describeLine(line))
		}
		return
	}
}
