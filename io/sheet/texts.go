package sheet

import (
	"regexp"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

// assignText keeps text with its header, unless it stands where times should:
// then each cell is a fault, as a machine must never go missing.
func (t *table) assignText(k int, series string) {
	c := t.columns[k]
	all, unknown, named := t.down(c), c.meaning == words.Unknown, looksLikeMachine(c, series)
	station := named && (unknown || c.meaning == words.Trade)
	switch {
	case !named && c.holdsDates() && (unknown || c.meaning == words.Aside):
		t.assignDates(c)
	case !named && every(all, isPercent):
		t.keepAside(c, "%s is kept as text, as it holds percentages", Ignored)
	case station && !inSeries(c, series) && c.values == 0 && c.filled > 2 && !mostlyNumberLike(all):
		t.keepAside(c, "%s is kept as text, not as a machine, as it holds no number", Time)
	case station, unknown && (isPartlyNumbers(c, all) || t.isAmongTimes(k) || mostlyNumberLike(all)):
		c.set(Time, "it stands among the times")
	case c.header == "":
		t.assume(c, Ignored, "%s is left out as text with no header", Note)
	case c.meaning == words.Priority:
		t.keepAside(c, "%s is kept as text: only numbers can weigh the lateness", Ignored)
	default:
		c.set(Text, "it holds text")
	}
}

func isPercent(c cells.Cell) bool { return isEmpty(c) || strings.HasSuffix(c.Text, "%") }

func isPartlyNumbers(c *column, all []cells.Cell) bool {
	return 3*c.values >= c.filled || c.values > 0 && distinct(all) <= c.values+2
}

// assignDates gives a role to a column of dates whose header is not that of a field.
func (t *table) assignDates(c *column) {
	switch hint := words.DateHint(c.header); {
	case hint == words.Due && t.first(Due) == nil:
		t.assume(c, Due, "%s is read as the due date", Release, Text)
	case hint == words.Release && t.first(Release) == nil:
		t.assume(c, Release, "%s is read as the release", Due, Text)
	default:
		t.keepAside(c, "%s is kept as text, as its dates may be due dates, releases or neither", Due, Release)
	}
}

var failedNumber = regexp.MustCompile(`^[~<>(≈ -]*\d[\d.,:/ +–-]*(\D*)$`)

var partNumber = regexp.MustCompile(`^\d+-\d{3,}$|^\d+-\d+-\d+$`)

// mostlyNumberLike reports whether text cells are failed times, such as "12 mni" or "~15",
// and not codes or sizes, such as 42CrMo4, 10-445, 600x400 or "12 mm".
func mostlyNumberLike(all []cells.Cell) bool {
	n := 0
	for _, c := range all {
		m := failedNumber.FindStringSubmatch(c.Text)
		if m != nil && c.Kind != cells.Date && !partNumber.MatchString(c.Text) &&
			words.MeasureOf(m[1]).Kind != words.NotTime {
			n++
		}
	}
	return 2*n > len(all)
}
