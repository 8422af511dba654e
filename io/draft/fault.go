package draft

import (
	"errors"
	"strings"

	"flowshop/internal/text/display"
)

// ErrNoStart is the cause of a fault in a date that has no calendar to stand in.
var ErrNoStart = errors.New("is a date, but the plan has no start date")

// Fault is a piece of text that cannot be used.
type Fault struct {
	Field   Field  // empty if the fault lies in the draft as a whole
	Row     int    // index in the table that the field belongs to: jobs, changeovers, downtime and so on
	Machine int    // index of the column of times, where the field has one
	Place   string // in words
	Cause   error
	Member  bool // the machine's field is that of Members[Row], not of its column
}

// Error gives the place and the cause.
func (f Fault) Error() string {
	if f.Place == "" {
		return f.Cause.Error()
	}
	return f.Place + ": " + f.Cause.Error()
}

// Unwrap returns the cause.
func (f Fault) Unwrap() error { return f.Cause }

// Faults is the error of [Draft.Build]: all that is wrong, at once.
type Faults []Fault

// Error lists the first dozen faults, one on a line.
func (fs Faults) Error() string {
	lines := make([]string, len(fs))
	for k, f := range fs {
		lines[k] = f.Error()
	}
	return strings.Join(display.FirstFew(lines, 12), "\n")
}

// Unwrap lets [errors.Is] look into each fault.
func (fs Faults) Unwrap() []error {
	errs := make([]error, len(fs))
	for k, f := range fs {
		errs[k] = f
	}
	return errs
}
