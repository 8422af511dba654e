package value

import (
	"regexp"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/words"
)

// Time is a number or a duration, spelt for a draft.
type Time struct {
	Text  string
	Unit  engine.Unit // the smallest unit that it names; none for a bare number
	Clock bool        // written as 1:30 or 0:01:30
}

var (
	clock        = regexp.MustCompile(`^(-?\d{1,9}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$`)
	durationTerm = regexp.MustCompile(`^(-?[\d.,][\d.,' ]*?) ?(\pL+)\.? ?`)
	hoursMinutes = regexp.MustCompile(`^(\d+) ?h ?([0-5]\d)$`)
)

// term is one number of a duration, not yet read, with its unit.
type term struct {
	number, word string
	unit         engine.Unit
}

// splitTerms is the grammar of durations: 1:30, 0:01:30, 1h30, or numbers with a
// unit each. It returns nil for any other text.
func splitTerms(text string) (terms []term) {
	text = clock.ReplaceAllString(text, "$1 h $2 min 0$3 s")
	text = hoursMinutes.ReplaceAllString(text, "$1 h $2 min")
	for text != "" {
		m := durationTerm.FindStringSubmatch(text)
		if m == nil {
			return nil
		}
		unit := words.Unit(m[2])
		if unit == engine.NoUnit {
			return nil
		}
		terms = append(terms, term{m[1], m[2], unit})
		text = text[len(m[0]):]
	}
	return terms
}

// isCode reports whether the unit is a capital letter alone, which makes a name:
// 10D is an order, and 10d is ten days.
func (t term) isCode() bool {
	return len(t.word) == 1 && t.word != "H" && t.word != strings.ToLower(t.word)
}

// Amount respells 7.5, 1:30, 0:01:30, 90 min, 1,5 Std or 1h30, whose decimal mark is mark.
func Amount(text string, mark byte) (Time, bool) {
	if number, ok := Number(text, mark); ok {
		return Time{Text: number}, true
	}
	text = ascii(text)
	if clock.MatchString(text) {
		return Time{Text: strings.Replace(text, ",", ".", 1), Unit: engine.Minutes, Clock: true}, true
	}
	var t Time
	for _, next := range splitTerms(text) {
		number, ok := Number(next.number, mark)
		falling := t.Unit == engine.NoUnit || next.unit.Seconds() < t.Unit.Seconds()
		if !ok || !falling || next.isCode() {
			return Time{}, false
		}
		t.Text, t.Unit = strings.TrimSpace(t.Text+" "+number+" "+string(next.unit)), next.unit
	}
	return t, t.Text != ""
}
