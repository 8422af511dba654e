package workbook

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

// sheetNames hands out names that Excel accepts and, ignoring case, tells apart.
type sheetNames map[string]bool

func newSheetNames() sheetNames {
	names := sheetNames{}
	for _, part := range Parts() {
		names.take(string(part))
	}
	for _, name := range []string{settingsSheet, changeoversSheet, plansSheet, ganttDataSheet, "History"} { // Excel keeps the last for itself
		names.take(name)
	}
	return names
}

func (taken sheetNames) take(wanted string) string {
	wanted = strings.Map(func(r rune) rune {
		switch {
		case strings.ContainsRune(`:\/?*[]`, r):
			return '-'
		case unicode.IsControl(r):
			return ' '
		default:
			return r
		}
	}, wanted)
	for n, suffix := 2, ""; ; n, suffix = n+1, fmt.Sprintf(" (%d)", n) {
		name := cmp.Or(strings.Trim(cut(wanted, excelize.MaxSheetNameLength-len(suffix)), "' "), "Machine") + suffix
		if key := strings.ToLower(strings.ToUpper(name)); !taken[key] {
			taken[key] = true
			return name
		}
	}
}

// cut shortens s to so many UTF-16 units, in which Excel counts.
func cut(s string, units int) string {
	for at, r := range s {
		if units -= utf16.RuneLen(r); units < 0 {
			return s[:at]
		}
	}
	return s
}
