// Package tables says which rows and columns the tables about plans have: the
// plans compared, the jobs in order, each machine's work list and the list of
// operations. The window, the command line, the workbook and the PDF only lay
// them out, so they cannot disagree.
package tables

import (
	"slices"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// ID names a column in every language.
type ID string

// Column is one column of a table whose rows are of type T.
type Column[T any] struct {
	ID      ID
	Title   string
	About   string // explains the title in a sentence
	Numeric bool   // it is aligned right, and sorts by Cell.Value
	Cell    func(T) Cell
}

// Without returns the columns that have none of these IDs.
func Without[T any](columns []Column[T], ids ...ID) []Column[T] {
	return slices.DeleteFunc(slices.Clone(columns), func(c Column[T]) bool { return slices.Contains(ids, c.ID) })
}

// Only returns those of the columns that have these IDs, in the order of the IDs.
func Only[T any](columns []Column[T], ids ...ID) []Column[T] {
	var chosen []Column[T]
	for _, id := range ids {
		for _, c := range columns {
			if c.ID == id {
				chosen = append(chosen, c)
			}
		}
	}
	return chosen
}

// Kind says which fields of a Cell hold its value.
type Kind uint8

// The kinds.
const (
	Empty    Kind = iota
	Text          // Text
	Number        // Number
	Percent       // Number: 12.5 for 12.5%
	Seconds       // Number: how long a method ran
	Duration      // Time in Scale
	Elapsed       // Time in Scale: a moment of a plan that has no calendar
	Amount        // Time in Scale, as a bare number for other programs
	Moment        // At
	DayEnd        // At: the midnight that ends a day
	Date          // At, as its day alone
	Clock         // At, as its time alone, where the row tells the day
	Weekday       // At, as its weekday and time, within a week of the row's day
)

// Cell is a value that a spreadsheet can hold as a number and a page can show as text.
type Cell struct {
	Kind   Kind
	Text   string // beside another value, what a reader sees in its place
	Number float64
	Time   engine.Time
	Scale  engine.Scale
	At     time.Time
	Alarm  bool // it tells of lateness
}

// String writes the cell for a reader.
func (c Cell) String() string {
	if c.Text != "" {
		return c.Text
	}
	switch c.Kind {
	case Number:
		return display.Number(c.Number, 3)
	case Percent:
		return display.Percent(c.Number, 1)
	case Seconds:
		return display.RunTime(c.Number)
	case Duration:
		return display.Duration(c.Scale, c.Time)
	case Elapsed:
		return display.Exact(c.Scale, c.Time)
	case Amount:
		return display.Amount(c.Scale, c.Time)
	case Moment:
		return display.MomentIn(c.Scale.Unit, c.At)
	case DayEnd:
		return display.EndOfDay(c.At)
	case Date:
		return display.Day(c.At)
	case Clock:
		return display.TimeOfDay(c.Scale.Unit, c.At)
	case Weekday:
		return c.At.Format("Mon ") + display.TimeOfDay(c.Scale.Unit, c.At)
	default:
		return ""
	}
}

// Value returns a number by which the cells of a numeric column sort.
func (c Cell) Value() float64 {
	switch c.Kind {
	case Duration, Elapsed, Amount:
		return c.Scale.Units(c.Time) * float64(max(c.Scale.Unit.Seconds(), 1))
	case Moment, DayEnd, Date, Clock, Weekday:
		return float64(c.At.Unix())
	default:
		return c.Number
	}
}

// builder gathers the columns that apply.
type builder[T any] []Column[T]

func (b *builder[T]) text(shown bool, id ID, title, about string, of func(T) string) {
	if shown {
		*b = append(*b, Column[T]{ID: id, Title: title, About: about, Cell: func(row T) Cell { return text(of(row)) }})
	}
}

func (b *builder[T]) figure(shown bool, id ID, title, about string, of func(T) Cell) {
	if shown {
		*b = append(*b, Column[T]{ID: id, Title: title, About: about, Numeric: true, Cell: of})
	}
}

func text(s string) Cell {
	if s == "" {
		return Cell{}
	}
	return Cell{Kind: Text, Text: s}
}

func count(n int) Cell { return Cell{Kind: Number, Number: float64(n)} }

func duration(in *engine.Instance, t engine.Time) Cell {
	return Cell{Kind: Duration, Time: t, Scale: in.Scale()}
}

// ifAny leaves a duration of nothing empty, so that the exceptions stand out.
func ifAny(in *engine.Instance, t engine.Time) Cell {
	if t <= 0 {
		return Cell{}
	}
	return duration(in, t)
}

// StartCell is the moment at which work from start to end begins.
func StartCell(in *engine.Instance, start, end engine.Time) Cell {
	if in.Calendar() == nil {
		return Cell{Kind: Elapsed, Time: start, Scale: in.Scale()}
	}
	at, _ := display.Clock(in, start, end)
	return Cell{Kind: Moment, At: at, Scale: in.Scale()}
}

// EndCell is the moment at which work ends.
func EndCell(in *engine.Instance, end engine.Time) Cell {
	if in.Calendar() == nil {
		return Cell{Kind: Elapsed, Time: end, Scale: in.Scale()}
	}
	return Cell{Kind: Moment, At: in.EndAt(end), Scale: in.Scale()}
}
