package sheet

import "flowshop/internal/text/value"

// SpellDate writes a date, as any spreadsheet shows it, the way a draft holds
// it. monthFirst settles 03/04/2027.
func SpellDate(text string, monthFirst bool) (date string, ok bool) {
	return value.Date(text, monthFirst)
}
