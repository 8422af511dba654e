package xlsx

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"flowshop/internal/text/display"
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
	wanted = replaceEscapes(wanted, "-") // A tab's name is repeated in formulas, where it cannot be escaped.
	numbered := func(n int) string {
		suffix := display.Repeat(n)
		return cmp.Or(strings.Trim(cut(wanted, excelize.MaxSheetNameLength-len(suffix)), "' "), "Sheet") + suffix
	}
	key := func(name string) string { return strings.ToLower(strings.ToUpper(name)) }
	name := display.FreeName(1, numbered, func(name string) bool { return taken[key(name)] })
	taken[key(name)] = true
	return name
}

// cut shortens s to so many UTF-16 units, in which Excel counts.
func cut(s string, units int) string {
	for at, r := range s {
		units -= utf16.RuneLen(r)
		if units < 0 {
			return s[:at]
		}
	}
	return s
}

// CellName writes a column and a row, counted from 1, as B7.
func CellName(column, row int) string {
	name, _ := excelize.CoordinatesToCellName(column, row) // A sheet is measured against the limits first.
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
