package sheet

import (
	"fmt"
	"strings"

	"flowshop/internal/storage/cells"
)

// Notice tells of a guess, of something left out, or of a fault.
type Notice struct {
	Cell string // such as C5, if it concerns one cell
	Text string
	// Option and Value give the other reading, if there is one. Options are
	// named as on the command line: "jobs-in", "columns".
	Option, Value string
}

// Message is the notice without the option, for those who have a form to set it in.
func (n Notice) Message() string {
	if n.Cell == "" {
		return n.Text
	}
	return "cell " + n.Cell + ": " + n.Text
}

// String is the notice as the command line prints it.
func (n Notice) String() string {
	if n.Option == "" {
		return n.Message()
	}
	return fmt.Sprintf("%s (to change this: --%s %s)", n.Message(), n.Option, n.Value)
}

// Faults is the error for cells that cannot be used: all of them, at once.
type Faults []Notice

func (fs Faults) Error() string {
	const most = 50
	var lines []string
	for _, f := range fs[:min(len(fs), most)] {
		lines = append(lines, f.String())
	}
	if len(fs) > most {
		lines = append(lines, fmt.Sprintf("and %d more", len(fs)-most))
	}
	return strings.Join(lines, "\n")
}

// list joins the first few items and counts the rest.
func list[T any](items []T) string {
	const most = 12
	var names []string
	for _, item := range items[:min(len(items), most)] {
		names = append(names, fmt.Sprint(item))
	}
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(names, ", "), len(items)-most)
	}
	return strings.Join(names, ", ")
}

// quote shows a cell's text in a message.
func quote(text string) string {
	const most = 40
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return `"` + text + `"`
}

// reader makes one reading of one grid.
type reader struct {
	*Reading
	options  Options
	faults   Faults
	reported float64 // the last share of progress
}

func (r *reader) notice(format string, args ...any) {
	r.Notices = append(r.Notices, Notice{Text: fmt.Sprintf(format, args...)})
}

// guess is a notice that an option can overrule.
func (r *reader) guess(option, value, format string, args ...any) {
	r.Notices = append(r.Notices, Notice{Text: fmt.Sprintf(format, args...), Option: option, Value: value})
}

func (r *reader) fail(format string, args ...any) {
	r.faults = append(r.faults, Notice{Text: fmt.Sprintf(format, args...)})
}

func (r *reader) failAt(at cells.Ref, format string, args ...any) {
	r.faults = append(r.faults, Notice{Cell: at.String(), Text: fmt.Sprintf(format, args...)})
}
