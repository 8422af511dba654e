// Package draft holds a problem as the text a planner typed, right or wrong,
// and builds the instance that it describes. The editor, the importer, the
// command line's flags and the saved document all work on a Draft, so text is
// turned into numbers in one place.
package draft

import (
	"slices"
	"strconv"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/value"
)

// Draft is a problem as typed. Empty text means zero, or not given.
//
// A time is 7, 7.7 or 7,7 in Unit, or 1:30 (hours and minutes), 0:01:30,
// 90 min or 1.5h. A moment is such a time counted from the start, or a date:
// 2027-01-08 or 2027-01-08 08:00.
type Draft struct {
	Name        string           `json:"name,omitempty"`
	Unit        engine.Unit      `json:"unit,omitempty"`
	Shop        engine.Shop      `json:"shop,omitempty"`
	Zero        engine.Zero      `json:"zero,omitempty"`
	Objective   engine.Objective `json:"objective,omitempty"`
	Start       string           `json:"start,omitempty"`    // a date; it turns the calendar on
	Shifts      string           `json:"shifts,omitempty"`   // Mon-Fri 08:00-12:00,13:00-16:00; Sat 08:00-12:00
	Holidays    []string         `json:"holidays,omitempty"` // dates
	Frozen      []string         `json:"frozen,omitempty"`   // job names
	Machines    []Machine        `json:"machines"`
	Jobs        []Job            `json:"jobs"`
	Changeovers []Changeover     `json:"changeovers,omitempty"`
}

// Machine is a column of times.
type Machine struct {
	Name  string `json:"name"`
	Ready string `json:"ready,omitempty"` // a moment
}

// Job is a row of times. A row with no text beside its name is left out.
type Job struct {
	Name     string   `json:"name"`
	Times    []string `json:"times"` // one for each machine; per piece if there is a quantity
	Quantity string   `json:"quantity,omitempty"`
	Release  string   `json:"release,omitempty"` // a moment; a date alone is the start of that day
	Due      string   `json:"due,omitempty"`     // a moment; a date alone is the end of that day
	Weight   string   `json:"weight,omitempty"`
	Family   string   `json:"family,omitempty"`
	Note     string   `json:"note,omitempty"`
}

// Changeover is a row of the changeover table; see [engine.Changeover].
type Changeover struct {
	Machine string `json:"machine,omitempty"`
	From    string `json:"from"`
	To      string `json:"to"`
	Time    string `json:"time"`
}

// Field names a kind of cell. The values are the headers used in files.
type Field string

// The fields of a job.
const (
	JobName  Field = "Job"
	JobTime  Field = "Time"
	Quantity Field = "Quantity"
	Release  Field = "Release"
	Due      Field = "Due"
	Weight   Field = "Weight"
	Family   Field = "Family"
	Note     Field = "Note"
)

// The fields of the line.
const (
	MachineName    Field = "Machine"
	Ready          Field = "Ready"
	Start          Field = "Start"
	Shifts         Field = "Shifts"
	Holidays       Field = "Holidays"
	ChangeoverTime Field = "Changeover"
)

// Optional lists a job's optional fields in the order they are shown.
func Optional() []Field { return []Field{Quantity, Release, Due, Weight, Family, Note} }

// Text returns the job's name or one of its optional fields, to read or set.
// It is nil for any other field.
func (j *Job) Text(f Field) *string {
	switch f {
	case JobName:
		return &j.Name
	case Quantity:
		return &j.Quantity
	case Release:
		return &j.Release
	case Due:
		return &j.Due
	case Weight:
		return &j.Weight
	case Family:
		return &j.Family
	case Note:
		return &j.Note
	default:
		return nil
	}
}

// Blank reports whether the row has nothing but a name, and so is no job yet.
func (j *Job) Blank() bool {
	filled := func(text string) bool { return text != "" }
	return !slices.ContainsFunc(j.Times, filled) && j.Quantity+j.Release+j.Due+j.Weight+j.Family+j.Note == ""
}

// Uses reports whether any job has text in an optional field.
func (d Draft) Uses(f Field) bool {
	for k := range d.Jobs {
		if text := d.Jobs[k].Text(f); text != nil && *text != "" {
			return true
		}
	}
	return false
}

// Clone returns a copy that shares no memory with d.
func (d Draft) Clone() Draft {
	d.Jobs = slices.Clone(d.Jobs)
	for j := range d.Jobs {
		d.Jobs[j].Times = slices.Clone(d.Jobs[j].Times)
	}
	d.Machines, d.Changeovers = slices.Clone(d.Machines), slices.Clone(d.Changeovers)
	d.Holidays, d.Frozen = slices.Clone(d.Holidays), slices.Clone(d.Frozen)
	return d
}

// FromMatrix returns the names, unit and processing times of in as a draft.
func FromMatrix(in *engine.Instance) Draft {
	d := Draft{Name: in.Name(), Unit: in.Scale().Unit}
	for i := range in.NumMachines() {
		d.Machines = append(d.Machines, Machine{Name: in.Machine(i).Name})
	}
	for j := range in.NumJobs() {
		job := Job{Name: in.Job(j).Name}
		for _, t := range in.Job(j).Times {
			job.Times = append(job.Times, strconv.FormatFloat(in.Scale().Units(t), 'f', -1, 64))
		}
		d.Jobs = append(d.Jobs, job)
	}
	return d
}

// FormatDate writes a date and time as a draft holds it.
func FormatDate(t time.Time) string { return value.FormatDate(t) }
