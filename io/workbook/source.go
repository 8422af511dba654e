package workbook

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"flowshop/engine"
	"flowshop/internal/storage/xlsx"
	"flowshop/io/draft"
)

// The input sheets may be this large, notes beside the tables included.
const (
	mostColumns = engine.MaxMachines + 100
	mostCells   = (engine.MaxJobs + 100) * mostColumns
)

// source is a workbook being read. It gathers faults, to report them all at once.
type source struct {
	file     *excelize.File
	date1904 bool
	kinds    map[int]numberKind // by style
	faults   []string
	notices  []string
}

// numberKind is what a cell's format says that its number means.
type numberKind uint8

const (
	plainNumber numberKind = iota
	duration
	dateOnly
	dateAndTime
)

// grid is the stored values of one sheet. Rows and columns count from 0.
type grid struct {
	*source
	name string
	rows [][]string
}

// sheet reads a sheet, which is empty if the workbook has none of that name.
func (s *source) sheet(name string, mostRows int) (grid, error) {
	g := grid{source: s, name: name}
	if !s.has(name) {
		return g, nil
	}
	rows, err := s.file.Rows(name)
	if err != nil {
		return g, err
	}
	defer rows.Close()
	for row, cells := 0, 0; rows.Next(); row++ {
		values, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return g, err
		}
		if len(values) == 0 {
			continue
		}
		if cells += len(values); row >= mostRows || len(values) > mostColumns || cells > mostCells {
			return g, fmt.Errorf("%s lies too far out: the limit is 5,000 jobs and 200 machines", g.place(row, len(values)-1))
		}
		g.rows = append(append(g.rows, make([][]string, row-len(g.rows))...), values)
	}
	return g, rows.Error()
}

func (s *source) has(sheet string) bool {
	return slices.ContainsFunc(s.file.GetSheetList(), func(name string) bool { return strings.EqualFold(name, sheet) })
}

func (g grid) place(row, column int) string { return g.name + "!" + xlsx.CellName(column+1, row+1) }

func (g grid) fail(row, column int, format string, args ...any) {
	g.faults = append(g.faults, g.place(row, column)+": "+fmt.Sprintf(format, args...))
}

// text returns a cell as it is stored, or the result of a formula that has none.
func (g grid) text(row, column int) string {
	if row >= len(g.rows) || column < 0 || column >= len(g.rows[row]) {
		return ""
	}
	if stored := g.rows[row][column]; stored != "" {
		return stored
	}
	at := xlsx.CellName(column+1, row+1)
	if formula, _ := g.file.GetCellFormula(g.name, at); formula == "" {
		return ""
	}
	result, err := g.file.CalcCellValue(g.name, at, excelize.Options{RawCellValue: true})
	if err != nil {
		g.fail(row, column, "the formula has no result: open the workbook in Excel and save it again")
	}
	return result
}

func (g grid) label(row, column int) string { return strings.TrimSpace(g.text(row, column)) }

// value returns a number, duration or date as a draft holds it.
func (g grid) value(row, column int) string {
	text := g.label(row, column)
	v, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsInf(v, 0) || math.IsNaN(v) {
		return text
	}
	kind := g.kind(row, column)
	switch {
	case kind == plainNumber && !strings.ContainsAny(text, ".eE"):
		return text // whole numbers may be longer than a float holds
	case kind == plainNumber:
		v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', 15, 64), 64) // Excel stores 7.7 as 7.7000000000000002
		return strconv.FormatFloat(v, 'f', -1, 64)
	case kind == duration:
		return clockDuration(v)
	}
	at, err := excelize.ExcelDateToTime(v, g.date1904)
	if err != nil || at.Year() <= 1900 {
		g.fail(row, column, "%s is formatted as a date but is none: type a date, or format the cell as a number", text)
		return ""
	}
	if at = at.Round(time.Second); kind == dateOnly && v == math.Trunc(v) {
		return at.Format(time.DateOnly)
	}
	return draft.FormatDate(at)
}

// clockDuration writes a number of days as 1:30 or 0:01:30.
func clockDuration(days float64) string {
	if days < 0 {
		return "-" + clockDuration(-days)
	}
	milliseconds := math.Round(days * xlsx.SecondsPerDay * 1000)
	minutes, seconds := math.Floor(milliseconds/60_000), math.Mod(milliseconds, 60_000)/1000
	text := fmt.Sprintf("%.0f:%02.0f", math.Floor(minutes/60), math.Mod(minutes, 60))
	switch {
	case seconds == 0:
		return text
	case seconds < 10:
		return fmt.Sprintf("%s:0%g", text, seconds)
	default:
		return fmt.Sprintf("%s:%g", text, seconds)
	}
}

func (g grid) kind(row, column int) numberKind {
	id, _ := g.file.GetCellStyle(g.name, xlsx.CellName(column+1, row+1)) // the cell was just read
	kind, ok := g.kinds[id]
	if !ok {
		if style, err := g.file.GetStyle(id); err == nil {
			kind = kindOf(style)
		}
		g.kinds[id] = kind
	}
	return kind
}

// formatLiterals are the parts of a number format whose letters mean nothing.
var formatLiterals = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^hms][^\]]*\]|\[magenta\]`)

func kindOf(style *excelize.Style) numberKind {
	format := ""
	switch id := style.NumFmt; { // the built-in formats of ECMA-376
	case style.CustomNumFmt != nil:
		format = formatLiterals.ReplaceAllString(strings.ToLower(*style.CustomNumFmt), "")
	case id == 22:
		return dateAndTime
	case id >= 18 && id <= 21, id >= 32 && id <= 35, id >= 45 && id <= 47:
		return duration
	case id >= 14 && id <= 17, id >= 27 && id <= 36, id >= 50 && id <= 58:
		return dateOnly
	}
	switch dated, timed := strings.ContainsAny(format, "dy"), strings.ContainsAny(format, "hs") || strings.Contains(format, "[m"); {
	case dated && timed:
		return dateAndTime
	case dated:
		return dateOnly
	case timed:
		return duration
	default:
		return plainNumber
	}
}
