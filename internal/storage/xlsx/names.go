package xlsx

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

// SheetNames hands out names that Excel accepts and, ignoring case, tells apart.
type SheetNames map[string]bool

// NewSheetNames returns names of which some are taken already.
func NewSheetNames(taken ...string) SheetNames {
	names := SheetNames{"history": true} // Excel keeps it for itself
	for _, name := range taken {
		names.Take(name)
	}
	return names
}

// Take returns the nearest free name to the one wanted.
func (taken SheetNames) Take(wanted string) string {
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
		name := cmp.Or(strings.Trim(cut(wanted, excelize.MaxSheetNameLength-len(suffix)), "' "), "Sheet") + suffix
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

// CellName writes a column and a row, counted from 1, as B7.
func CellName(column, row int) string {
	name, _ := excelize.CoordinatesToCellName(column, row) // the limits on jobs and machines keep both in range
	return name
}

// ColumnName returns the letters of a column, counted from 1.
func ColumnName(column int) string { return strings.TrimSuffix(CellName(column, 1), "1") }

// Column refers to so many cells down a column, from the row top.
func Column(sheet string, column, top, cells int) string {
	return fmt.Sprintf("%s!$%s$%d:$%[2]s$%[4]d", quote(sheet), ColumnName(column), top, top+cells-1)
}

// quote writes a sheet's name as a formula needs it.
func quote(sheet string) string { return "'" + strings.ReplaceAll(sheet, "'", "''") + "'" }
