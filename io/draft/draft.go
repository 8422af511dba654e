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

	// Members holds the own settings of single machines of a count, by names
	// such as "Oven 2". What a member leaves empty is as in its column.
	Members         []Machine          `json:"members,omitempty"`
	Overtaking      bool               `json:"overtaking,omitempty"`
	ChangeoverStart string             `json:"changeover_start,omitempty"` // ahead or arrival
	Downtime        []Downtime         `json:"downtime,omitempty"`
	Columns         []string           `json:"columns,omitempty"` // the headers of the jobs' Texts
	Articles        []Article          `json:"articles,omitempty"`
	Then            []engine.Objective `json:"then,omitempty"` // the goals after Objective, by rank
	Now             string             `json:"now,omitempty"`  // a moment
	Progress        []Progress         `json:"progress,omitempty"`
}

// Machine is a column of times. With a count it stands for several machines.
type Machine struct {
	Name       string `json:"name"`
	Ready      string `json:"ready,omitempty"`      // a moment
	Stage      string `json:"stage,omitempty"`      // neighbours with the same stage are alternatives
	Count      string `json:"count,omitempty"`      // 3 makes "Oven 1" to "Oven 3"
	Shifts     string `json:"shifts,omitempty"`     // in place of the line's
	Unattended string `json:"unattended,omitempty"` // yes: work that has started runs on outside the hours
	Wait       string `json:"wait,omitempty"`       // a time, before the job's next start
	Transfer   string `json:"transfer,omitempty"`   // the pieces that go on together
	Setup      string `json:"setup,omitempty"`      // a time, before every job
	Per        string `json:"per,omitempty"`        // piece, order, 100, batch 50, rate or rate/min
}

// Job is a row of times. A row with no text beside its name is left out.
type Job struct {
	Name     string   `json:"name"`
	Times    []string `json:"times"` // one for each column; per piece if there is a quantity
	Quantity string   `json:"quantity,omitempty"`
	Release  string   `json:"release,omitempty"` // a moment; a date alone is the start of that day
	Due      string   `json:"due,omitempty"`     // a moment; a date alone is the end of that day
	Weight   string   `json:"weight,omitempty"`
	Family   string   `json:"family,omitempty"`
	Note     string   `json:"note,omitempty"`
	Setups   []string `json:"setups,omitempty"`  // none, or one for each column; an empty one is the machine's
	Waits    []string `json:"waits,omitempty"`   // like Setups
	Article  string   `json:"article,omitempty"` // it supplies what the row leaves empty
	Texts    []string `json:"texts,omitempty"`   // none, or one for each of the draft's Columns
}

// Article holds the times of all orders for one product.
type Article struct {
	Name   string   `json:"name"`
	Times  []string `json:"times"`            // one for each column
	Setups []string `json:"setups,omitempty"` // none, or one for each column
	Family string   `json:"family,omitempty"`
}

// Downtime is a stretch in which a machine, a stage or the whole line stands still.
type Downtime struct {
	Machine string `json:"machine,omitempty"` // empty for all
	From    string `json:"from"`              // a moment; a date alone is the start of that day
	To      string `json:"to"`                // a moment; a date alone is the end of that day
}

// Progress records an operation that is done or, if it has no end, running.
type Progress struct {
	Job     string `json:"job"`
	Machine string `json:"machine"`
	Start   string `json:"start,omitempty"` // a moment
	End     string `json:"end,omitempty"`   // a moment
	Left    string `json:"left,omitempty"`  // the time that a running operation still needs
}

// Changeover is a row of the changeover table; see [engine.Changeover].
type Changeover struct {
	Machine string `json:"machine,omitempty"`
	From    string `json:"from"`
	To      string `json:"to"`
	Time    string `json:"time"`
}

// Blank reports whether the row has nothing but a name, and so is no job yet.
func (j *Job) Blank() bool {
	if anyText(j.Times) || anyText(j.Setups) || anyText(j.Waits) || anyText(j.Texts) {
		return false
	}
	return j.Quantity+j.Release+j.Due+j.Weight+j.Family+j.Note+j.Article == ""
}

func anyText(cells []string) bool {
	return slices.ContainsFunc(cells, func(text string) bool { return text != "" })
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
		job := &d.Jobs[j]
		job.Times, job.Texts = slices.Clone(job.Times), slices.Clone(job.Texts)
		job.Setups, job.Waits = slices.Clone(job.Setups), slices.Clone(job.Waits)
	}
	d.Articles = slices.Clone(d.Articles)
	for k := range d.Articles {
		article := &d.Articles[k]
		article.Times, article.Setups = slices.Clone(article.Times), slices.Clone(article.Setups)
	}
	d.Members, d.Downtime = slices.Clone(d.Members), slices.Clone(d.Downtime)
	d.Columns, d.Then, d.Progress = slices.Clone(d.Columns), slices.Clone(d.Then), slices.Clone(d.Progress)
	d.Machines, d.Changeovers = slices.Clone(d.Machines), slices.Clone(d.Changeovers)
	d.Holidays, d.Frozen = slices.Clone(d.Holidays), slices.Clone(d.Frozen)
	return d
}

// Extended reports whether d holds more than machines in series with their
// jobs, calendar and changeovers. Only format 2 of a file can hold the rest.
func (d Draft) Extended() bool {
	if d.Overtaking || d.ChangeoverStart != "" || d.Now != "" {
		return true
	}
	if len(d.Members)+len(d.Downtime)+len(d.Columns)+len(d.Articles)+len(d.Then)+len(d.Progress) > 0 {
		return true
	}
	if !slices.Contains([]engine.Objective{"", engine.Makespan, engine.Flowtime, engine.Tardiness}, d.Objective) {
		return true
	}
	extendedMachine := func(m Machine) bool { return m != Machine{Name: m.Name, Ready: m.Ready} }
	extendedJob := func(j Job) bool { return j.Article != "" || len(j.Setups)+len(j.Waits)+len(j.Texts) > 0 }
	return slices.ContainsFunc(d.Machines, extendedMachine) || slices.ContainsFunc(d.Jobs, extendedJob)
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
