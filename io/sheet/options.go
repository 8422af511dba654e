package sheet

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// Options correct the guesses. Whatever is left at its zero value is guessed.
// A document saves them with the source of its orders, so the JSON names never change.
type Options struct {
	Name     string `json:"name,omitempty"`     // of the instance, where the file gives none
	Sheet    string `json:"sheet,omitempty"`    // a name, or a number from 1
	Instance string `json:"instance,omitempty"` // a name, or a number from 1
	// Range is such as C5:K30, with the headers. C5:K goes down to the first empty row.
	Range    string      `json:"range,omitempty"`
	Encoding string      `json:"encoding,omitempty"` // one of [Encodings], or any other name that browsers know
	JobsIn   Orientation `json:"jobs_in,omitempty"`
	Decimal  DecimalMark `json:"decimal,omitempty"`
	Dates    DateOrder   `json:"dates,omitempty"`
	// Unit is the unit of the draft. Times that the file gives in another are converted.
	Unit engine.Unit `json:"unit,omitempty"`
	// Roles is keyed by a column's letter or header; with jobs in columns, by
	// a row's number or label. On a joined sheet, the key is such as Orders!E.
	Roles map[string]Role `json:"roles,omitempty"`
	// Rows is keyed by a row's number or label; with jobs in columns, by a column's letter or header.
	Rows map[string]RowRole `json:"rows,omitempty"`
	// ColumnUnits is keyed like Roles. It says what a column's numbers are, as a
	// header would: min, min/100, min/order, min/batch 50, pcs/h; or "date".
	ColumnUnits map[string]string `json:"column_units,omitempty"`
	Stages      StageRule         `json:"stages,omitempty"`
	Several     SeveralRule       `json:"several,omitempty"`
	// Join names the sheets to join to the times, or is [JoinNone] or [JoinAll].
	// If it is empty, all that fit are joined unless Sheet is given.
	Join []string `json:"join,omitempty"`
	// Lenient passes over the corrections that do not fit the file, which were made for an earlier one.
	Lenient bool `json:"lenient,omitempty"`

	// Standing is the line that the orders are for, if there is one. Its machines
	// are known by their names, and with its articles an order needs no times.
	Standing *draft.Draft `json:"-"`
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

// StageRule says which neighbouring machines are alternatives.
type StageRule string

// The rules for stages.
const (
	StatedStages   StageRule = "stated"   // those that the headers or the steps put together
	NumberedStages StageRule = "numbered" // also Oven 1 and Oven 2
	NoStages       StageRule = "none"
)

// SeveralRule says how to read a cell such as "15; 10".
type SeveralRule string

// The rules for several numbers in a cell.
const (
	Alternatives SeveralRule = "alternatives" // each is for one machine, and any of them does the job
	InSeries     SeveralRule = "series"       // each is for one machine, and the job passes all
	FirstOnly    SeveralRule = "first"
	Slowest      SeveralRule = "slowest"
)

// The entries of Options.Join that name no sheet.
const (
	JoinNone = "none"
	JoinAll  = "all"
)

// Role is what a column stands for.
type Role string

// The roles. Machine, Step and Count belong to the long form, which has a row
// for each operation; Header is the role of cells, not of a column.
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

	Article  Role = "article"
	Text     Role = "text" // kept with the job under its header
	Setup    Role = "setup"
	Wait     Role = "wait"
	Transfer Role = "transfer"
	Base     Role = "base"  // the pieces that a time is for
	Kind     Role = "kind"  // which of a stage's machines does the job
	Count    Role = "count" // of the machines
)

// Roles lists the roles that a column may be given.
func Roles() []Role {
	return []Role{
		Name, Time, Quantity, Release, Due, Weight, Family, Note, Machine, Step, Ignored,
		Article, Text, Setup, Wait, Transfer, Base, Kind, Count,
	}
}

// Repeats reports whether a table may have several columns with the role.
func (r Role) Repeats() bool {
	return slices.Contains([]Role{Time, Ignored, Text, Setup, Wait, Transfer, Kind}, r)
}

func (r Role) isDuration() bool { return r == Time || r == Setup || r == Wait }

// RowRole is what a row stands for, or a column if the jobs are in columns.
type RowRole string

// The roles of a row. The last four give a value for each machine.
const (
	JobRow      RowRole = "job"
	IgnoredRow  RowRole = "ignore"
	HeaderRow   RowRole = "header"
	CountRow    RowRole = "machines"
	SetupRow    RowRole = "setup"
	WaitRow     RowRole = "wait"
	TransferRow RowRole = "transfer"
)

// RowRoles lists the roles that a row may be given.
func RowRoles() []RowRole {
	return []RowRole{JobRow, IgnoredRow, HeaderRow, CountRow, SetupRow, WaitRow, TransferRow}
}

// dateUnit is the unit of a column whose numbers count the days since 1900.
const dateUnit = "date"

// Set makes a correction as a [Notice] or the command line spells it: "role",
// "K=ignore". It copies the maps, so that earlier copies of o do not change.
func (o *Options) Set(option, value string) error {
	texts := map[string]*string{"sheet": &o.Sheet, "instance": &o.Instance, "range": &o.Range, "encoding": &o.Encoding}
	if text := texts[option]; text != nil {
		*text = value
		return nil
	}
	switch option {
	case "jobs-in":
		return setOneOf(&o.JobsIn, value, JobsInRows, JobsInColumns)
	case "decimal":
		return setOneOf(&o.Decimal, value, Point, Comma)
	case "dates":
		return setOneOf(&o.Dates, value, DayFirst, MonthFirst)
	case "unit":
		return setOneOf(&o.Unit, value, engine.Seconds, engine.Minutes, engine.Hours, engine.Days)
	case "stages":
		return setOneOf(&o.Stages, value, StatedStages, NumberedStages, NoStages)
	case "several":
		return setOneOf(&o.Several, value, Alternatives, InSeries, FirstOnly, Slowest)
	case "join":
		o.Join = append(slices.Clip(o.Join), value)
		return nil
	}
	return o.setKeyed(option, value)
}

func (o *Options) setKeyed(option, value string) error {
	at := strings.LastIndex(value, "=")
	key, value := strings.TrimSpace(value[:max(at, 0)]), strings.TrimSpace(value[at+1:])
	var err error
	switch option {
	case "role":
		var role Role
		err = setOneOf(&role, value, Roles()...)
		o.Roles = with(o.Roles, key, role)
	case "row":
		var role RowRole
		err = setOneOf(&role, value, RowRoles()...)
		o.Rows = with(o.Rows, key, role)
	case "column-unit":
		if value != dateUnit && !words.MeasureOf(value).IsTime() {
			err = fmt.Errorf("%s is no unit: write one such as min, min/100, min/order, pcs/h or date", quote(value))
		}
		o.ColumnUnits = with(o.ColumnUnits, key, value)
	default:
		return fmt.Errorf("there is no option %s", quote(option))
	}
	if key == "" {
		return fmt.Errorf("say first which row or column is meant, as in K=%s", value)
	}
	return err
}

func setOneOf[T ~string](target *T, value string, choices ...T) error {
	choice := T(strings.ToLower(value))
	if !slices.Contains(choices, choice) {
		return fmt.Errorf("%s is none of %s", quote(value), listAll(choices))
	}
	*target = choice
	return nil
}

func with[V comparable](old map[string]V, key string, value V) map[string]V {
	changed := map[string]V{}
	maps.Copy(changed, old)
	changed[key] = value
	return changed
}

// on returns the options for a joined sheet, or for the main one if the name is empty.
func (o Options) on(sheet string, sheets []string) Options {
	o.Roles, o.Rows = keysOn(o.Roles, sheet, sheets), keysOn(o.Rows, sheet, sheets)
	o.ColumnUnits = keysOn(o.ColumnUnits, sheet, sheets)
	if sheet != "" {
		o.Range, o.JobsIn, o.Instance = "", "", ""
	}
	return o
}

func keysOn[V comparable](all map[string]V, sheet string, sheets []string) map[string]V {
	own := map[string]V{}
	for key, v := range all {
		name := ""
		if at := strings.LastIndex(key, "!"); at > 0 && findName(sheets, key[:at]) >= 0 {
			name, key = sheets[findName(sheets, key[:at])], key[at+1:]
		}
		if name == sheet {
			own[key] = v
		}
	}
	return own
}
