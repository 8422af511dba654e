package sheet

import "flowshop/engine"

// Options correct the guesses. Whatever is left at its zero value is guessed.
// A document saves them with the source of its orders, so the JSON names never change.
type Options struct {
	Name     string      `json:"name,omitempty"`     // of the instance, where the file gives none
	Sheet    string      `json:"sheet,omitempty"`    // a name, or a number from 1
	Instance string      `json:"instance,omitempty"` // a name, or a number from 1
	Range    string      `json:"range,omitempty"`    // such as C5:K30, with the headers
	Encoding string      `json:"encoding,omitempty"` // one of [Encodings], or any other name that browsers know
	JobsIn   Orientation `json:"jobs_in,omitempty"`
	Decimal  DecimalMark `json:"decimal,omitempty"`
	Dates    DateOrder   `json:"dates,omitempty"`
	// Unit is the unit of the draft. Times that the file gives in another are converted.
	Unit engine.Unit `json:"unit,omitempty"`
	// Roles is keyed by a column's letter or header; with jobs in columns, by
	// a row's number or label.
	Roles map[string]Role `json:"roles,omitempty"`
	// Progress, if set, is told now and then what share of the work is done, from 0 to 1.
	Progress func(share float64) `json:"-"`
}

// Orientation says which way the jobs run.
type Orientation string

// The orientations.
const (
	JobsInRows    Orientation = "rows"
	JobsInColumns Orientation = "columns"
)

func (o Orientation) other() Orientation {
	if o == JobsInColumns {
		return JobsInRows
	}
	return JobsInColumns
}

// DecimalMark parts the whole number from its decimals.
type DecimalMark string

// The decimal marks.
const (
	Point DecimalMark = "point"
	Comma DecimalMark = "comma"
)

// DateOrder says how to read 03/04/2027.
type DateOrder string

// The orders of day and month.
const (
	DayFirst   DateOrder = "day-first"
	MonthFirst DateOrder = "month-first"
)

// Role is what a column stands for.
type Role string

// The roles. Machine and Step belong to the long form, which has a row for
// each operation; Header is the role of cells, not of a column.
const (
	Name     Role = "name"
	Time     Role = "time"
	Quantity Role = "quantity"
	Release  Role = "release"
	Due      Role = "due"
	Weight   Role = "weight"
	Family   Role = "family"
	Note     Role = "note"
	Machine  Role = "machine"
	Step     Role = "step"
	Ignored  Role = "ignore"
	Header   Role = "header"
)

// Roles lists the roles that a column may be given.
func Roles() []Role {
	return []Role{Name, Time, Quantity, Release, Due, Weight, Family, Note, Machine, Step, Ignored}
}
