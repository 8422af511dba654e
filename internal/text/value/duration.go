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
	clock        = regexp.MustCompile(`^-?\d{1,9}:[0-5]\d(:[0-5]\d([.,]\d+)?)?$`)
	durationPart = regexp.MustCompile(`^(-?[\d.,][\d.,' ]*?) ?(\pL+)\.? ?`)
	hoursMinutes = regexp.MustCompile(`^(\d+) ?h ?([0-5]\d)$`)
)

// Amount reads 7.5, 1:30, 0:01:30, 90 min, 1,5 Std or 1h30.
func Amount(text string, mark byte) (Time, bool) {
	if number, ok := Number(text, mark); ok {
		return Time{Text: number}, true
	}
	text = hoursMinutes.ReplaceAllString(ascii(text), "$1 h $2 min")
	if clock.MatchString(text) {
		return Time{Text: strings.Replace(text, ",", ".", 1), Unit: engine.Minutes, Clock: true}, true
	}
	var t Time
	for text != "" {
		m := durationPart.FindStringSubmatch(text)
		if m == nil {
			return Time{}, false
		}
		number, ok := Number(m[1], mark)
		unit := words.Unit(m[2])
		// A capital letter alone makes a name: 10D is an order, 10d is ten days.
		code := len(m[2]) == 1 && m[2] != "H" && m[2] != strings.ToLower(m[2])
		if !ok || code || unit == engine.NoUnit || t.Unit != engine.NoUnit && unit.Seconds() >= t.Unit.Seconds() {
			return Time{}, false
		}
		t.Text, t.Unit = strings.TrimSpace(t.Text+" "+number+" "+string(unit)), unit
		text = text[len(m[0]):]
	}
	return t, t.Text != ""
}
