package sheet

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/io/sheet/internal/cells"
	"flowshop/io/sheet/internal/value"
	"flowshop/io/sheet/internal/words"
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
	for _, line := range slices.Backward(t.body) {
		as, silent := r.extraLine(t, line, numeric, len(kept) == 0)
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

// extraLine says as what a line is left out, or nothing for a job.
func (r *reader) extraLine(t *table, line, numeric int, trailing bool) (as string, silent bool) {
	all, label := t.line(line), t.label(line)
	values, filled := 0, 0
	for k, c := range all {
		if c.Kind != cells.Empty {
			filled++
		}
		if isValue(c) && (k > 0 || len(all) == 1 || filled == 1 && t.columns[0].meaning != words.Job) {
			values++
		}
	}
	adjoins := slices.Contains(t.headers, line-1) || slices.Contains(t.body[max(len(t.body)-engine.MaxMachines, 0):], line-1) || !trailing
	if values == 0 {
		return t.lineOfText(line, filled, numeric, trailing, adjoins)
	}
	switch meaning := words.Exact(label); {
	case meaning == words.Total:
		return "as a total", false
	case meaning == words.Capacity || meaning == words.Machine && strings.HasSuffix(strings.ToLower(label), "s"):
		if slices.ContainsFunc(all, func(c cells.Cell) bool { return c.Kind == cells.Amount && c.Text != "1" }) && strings.Contains(strings.ToLower(label), "ma") {
			r.fail("%s gives several machines for a stage: %s", t.place(line), notPlain)
		}
		return "as no job", false
	case !trailing:
	case meaning == words.Statistic && t.isStatistic(line, label):
		return "as a summary", false
	case words.Of(label) == words.Total && (!adjoins || t.isSumOf(line, t.body[:slices.Index(t.body, line)]) || words.Exact(strings.Join(words.Split(label)[1:], " ")) != words.Unknown):
		return "as a total", false
	case 2*values <= numeric && (!adjoins && 3*values <= numeric || strings.HasSuffix(label, ":") && !strings.HasSuffix(t.label(t.body[0]), ":") || !adjoins && words.Of(label) != words.Unknown):
		return "as a note below the table", false
	}
	return "", false
}

const notPlain = "this is a hybrid flow shop, and Flowshop plans one machine for each stage"

func (t *table) lineOfText(line, filled, numeric int, trailing, adjoins bool) (as string, silent bool) {
	all, label := t.line(line), t.label(line)
	isNote := strings.HasSuffix(label, ":") || words.UnitIn(t.caption(line)) != engine.NoUnit || words.Of(label) == words.Note
	switch {
	case len(t.headers) > 0 && slices.EqualFunc(all, t.line(t.headers[len(t.headers)-1]), func(a, b cells.Cell) bool { return strings.EqualFold(a.Text, b.Text) }):
		return "as the header again", false
	case trailing && (isNote || !adjoins):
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

// isStatistic keeps a job for someone called Max.
func (t *table) isStatistic(line int, label string) bool {
	if !strings.EqualFold(label, "max") {
		return true
	}
	for _, c := range t.columns {
		for _, other := range t.body[:slices.Index(t.body, line)] {
			if c.isNumeric() && t.at(line, c).Kind == cells.Amount && words.Exact(t.label(other)) == words.Unknown && size(t.at(other, c)) > size(t.at(line, c)) {
				return false
			}
		}
	}
	return true
}

// size is the rough value of a cell, good enough to recognise a sum.
func size(c cells.Cell) float64 {
	if c.Kind != cells.Amount {
		return 0
	}
	if v, err := strconv.ParseFloat(c.Text, 64); err == nil {
		return v
	}
	amount, ok := value.Amount(c.Text, '.')
	if !ok {
		amount, _ = value.Amount(c.Text, ',')
	}
	v, _ := draft.ParseTime(amount.Text, engine.Minutes) // zero for what is no time
	return v
}

// addsUp allows for the rounding of decimals that were saved as shown.
func addsUp(total cells.Cell, sum float64, parts int) bool {
	slack := 1e-9 * sum
	if k := strings.IndexAny(total.Text, ".,"); k >= 0 || sum != math.Trunc(sum) {
		decimals := max(len(total.Text)-k-1, 1)
		slack += min(math.Pow10(-decimals)*float64(parts)/2, sum/500)
	}
	return math.Abs(size(total)-sum) <= slack
}

// isSumOf reports whether a line is the sum of others in each column of times.
func (t *table) isSumOf(line int, others []int) bool {
	checked := 0
	for _, c := range t.columns {
		if c.role != Time && (c.role != "" || !c.isNumeric() || c.meaning == words.Job || c.meaning == words.Due || t.at(line, c).Kind != cells.Amount) {
			continue
		}
		sum := 0.0
		for _, other := range others {
			sum += size(t.at(other, c))
		}
		if !addsUp(t.at(line, c), sum, len(others)) {
			return false
		}
		if sum > 0 {
			checked++
		}
	}
	return len(others) > 1 && (checked > 1 || checked == 1 && len(others) > 3)
}

// dropTotals takes out the lines and columns that are sums, whatever they are called.
func (r *reader) dropTotals(t *table) {
	name := t.first(Name)
	for start, k := 0, 0; k < len(t.body); k++ {
		line := t.body[k]
		label := ""
		if name != nil {
			label = t.at(line, name).Text
		}
		suspect := k == len(t.body)-1 || name != nil && label == "" || words.Of(label) == words.Total
		others := t.body[start:k]
		if k == 0 && name != nil && words.Names(label) != words.Job {
			suspect, others = true, t.body[1:]
		}
		if !suspect || !t.isSumOf(line, others) && (start == 0 || k < len(t.body)-1 || !t.isSumOf(line, t.body[:k])) {
			continue
		}
		marked := name != nil && label == "" || words.Of(label) == words.Total
		byChance := len(others) < 3 && len(t.with(Time)) < 3
		if !marked && (byChance || r.options.Range != "" || k > 0 && name != nil && continues(t.at(t.body[k-1], name).Text, label)) {
			if !byChance {
				r.notice("%s is read as a job, though it is the sum of the others", t.place(line))
			}
			continue
		}
		if r.notice("%s is left out as a total: it is the sum of the jobs", t.place(line)); !marked {
			r.Notices[len(r.Notices)-1].Option, r.Notices[len(r.Notices)-1].Value = "range", t.area.String()
		}
		t.body = slices.Delete(t.body, k, k+1)
		start = k
		k--
	}
	r.dropTotalColumn(t)
}

// continues reports whether two names are of one series, as J4 and J5 or as B and C.
func continues(before, name string) bool {
	if len(before) == 1 && len(name) == 1 {
		return true
	}
	stemBefore, numberBefore := words.Stem(before)
	stem, number := words.Stem(name)
	return stem == stemBefore && number != "" && numberBefore != ""
}

func (r *reader) dropTotalColumn(t *table) {
	times := t.with(Time)
	if len(times) < 3 || len(t.body) < 2 && len(times) < 4 {
		return
	}
	series := t.series()
	sums := make([]float64, len(t.body))
	for k, line := range t.body {
		for _, c := range times {
			sums[k] += size(t.at(line, c))
		}
	}
	for _, c := range slices.Backward(times) {
		isSum := c.reason != chosen && slices.Max(sums) > 0
		for k := 0; isSum && k < len(t.body); k++ {
			cell := t.at(t.body[k], c)
			isSum = addsUp(cell, sums[k]-size(cell), len(times)-1)
		}
		if !isSum {
			continue
		}
		r.Notices = slices.DeleteFunc(r.Notices, func(n Notice) bool { return strings.HasPrefix(n.Value, t.key(c)+"=") })
		if looksLikeMachine(c, series) {
			r.assume(t, c, Time, "a machine, though it is the sum of the others", Ignored)
		} else {
			r.leaveOut(t, c, "as a total: it is the sum of the machines", Time)
		}
		return
	}
}
