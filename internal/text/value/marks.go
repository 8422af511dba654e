package value

import (
	"cmp"
	"strings"

	"flowshop/engine"
)

// Marks gathers what the numbers of one table, or one pasted block, tell of
// their decimal mark. The zero value has seen none.
type Marks struct {
	points, commas int    // numbers that read with this mark alone
	doubtful       string // the first such as 1,234, which reads in two ways
	uneven         bool   // a doubtful number does not end in zero, as round thousands do
	small, large   bool   // whole numbers below 1000, and above it with no separator
}

// Add takes in a number or a duration, and reports whether the mark decides its value.
func (m *Marks) Add(text string) (doubtful bool) {
	if !strings.ContainsAny(text, ".,") {
		m.small = m.small || len(text) < 4
		m.large = m.large || len(text) > 3 && IsWhole(text)
		return false
	}
	point, okPoint := Amount(text, '.')
	comma, okComma := Amount(text, ',')
	switch {
	case okPoint && !okComma:
		m.points++
	case okComma && !okPoint:
		m.commas++
	case point != comma:
		if m.doubtful == "" {
			m.doubtful = text
		}
		m.uneven = m.uneven || !strings.HasSuffix(strings.TrimRightFunc(text, notDigit), "0")
		return true
	}
	return false
}

func notDigit(r rune) bool { return r < '0' || r > '9' }

// Seen reports whether any number has shown a mark.
func (m *Marks) Seen() bool { return m.points+m.commas > 0 || m.doubtful != "" }

// Sure reports whether the numbers leave no doubt of their mark.
func (m *Marks) Sure() bool { return m.doubtful == "" || (m.points > 0) != (m.commas > 0) }

// Settle returns the decimal mark, '.' or ','. If it is a guess that the reader
// should hear of, guessed is true. The separator is that of the table's cells:
// files with semicolons come from where the comma is the decimal mark.
func (m *Marks) Settle(separator rune) (mark byte, guessed bool) {
	if m.Sure() {
		if m.commas > m.points {
			return ',', false
		}
		return '.', false
	}
	written, usual := m.doubtful[strings.IndexAny(m.doubtful, ".,")], byte('.')
	if separator == ';' {
		usual = ','
	}
	// Beside 950, 1,234 is a thousand and more; beside 2000, which has no separator, it is not.
	mark = written
	if !m.large && (m.small || !m.uneven || separator == ',') {
		mark = usual
	}
	return mark, written == ',' || usual == ',' || m.small && !m.large
}

// Respell writes a number or a duration, whose decimal mark is mark if that makes
// sense of it, so that a draft gives it the same value. Text that a draft reads
// rightly, or that is no amount, stays as it is.
func Respell(text string, mark byte) string {
	if IsWhole(text) {
		return text
	}
	amount, ok := Amount(text, mark)
	if !ok {
		amount, ok = Amount(text, Other(mark))
	}
	if !ok || thousands.MatchString(text) {
		return cmp.Or(amount.Text, text)
	}
	held, err := Duration(strings.TrimPrefix(text, "-"), engine.Seconds)
	meant, _ := Duration(strings.TrimPrefix(amount.Text, "-"), engine.Seconds)
	if err == nil && held.rat().Cmp(meant.rat()) == 0 {
		return text
	}
	return amount.Text
}
