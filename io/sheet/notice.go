package sheet

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/display"
)

// Notice tells of a guess, of something left out, or of a fault.
type Notice struct {
	Cell string // such as C5 or Orders!C5, if it concerns one cell
	Text string
	// Option and Value give the other reading, if there is one. Options are
	// named as on the command line: "jobs-in", "columns". See also [Notice.Values].
	Option, Value string
}

// or parts the values of a notice that has several answers.
const or = ", or "

// Values returns each of the other readings, for [Options.Set].
func (n Notice) Values() []string {
	if n.Option == "" {
		return nil
	}
	return strings.Split(n.Value, or)
}

// Message is the notice without the option, for those who have a form to set it in.
func (n Notice) Message() string {
	if n.Cell == "" {
		return n.Text
	}
	return fmt.Sprintf("cell %s: %s", n.Cell, n.Text)
}

// String is the notice as the command line prints it.
func (n Notice) String() string {
	if n.Option == "" {
		return n.Message()
	}
	values := n.Values()
	for k, v := range values {
		if strings.ContainsAny(v, "! ") {
			values[k] = "'" + v + "'" // as a shell needs it
		}
	}
	return fmt.Sprintf("%s (to change this: --%s %s)", n.Message(), n.Option, strings.Join(values, or))
}

// Faults is the error for cells that cannot be used: all of them, at once.
type Faults []Notice

func (fs Faults) Error() string { return strings.Join(display.FirstFew(texts(fs), 50), "\n") }

func texts[T any](items []T) []string {
	all := make([]string, len(items))
	for k, item := range items {
		all[k] = fmt.Sprint(item)
	}
	return all
}

// list joins the first few items and counts the rest.
func list[T any](items []T) string { return display.List(texts(items), 12) }

func listAll[T any](items []T) string { return strings.Join(texts(items), ", ") }

// quote shows a cell's text in a message.
func quote(text string) string {
	const most = 40
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return `"` + text + `"`
}

// answers spells the values of a keyed option: "K=time, or K=ignore".
func answers[T ~string](key string, values ...T) string {
	var all []string
	for _, v := range values {
		all = append(all, key+"="+string(v))
	}
	return strings.Join(all, or)
}

// reader makes one reading of one grid.
type reader struct {
	*Reading
	options   Options // for this grid
	faults    Faults
	catalogue bool          // the rows are articles, not jobs
	others    []*otherSheet // that may be joined
	unread    []string      // the other sheets that hold numbers
	reported  float64       // the last share of progress
}

func newReader(o Options) *reader { return &reader{Reading: &Reading{given: o}, options: o} }

// err returns what keeps the reading from being used.
func (r *reader) err(ctx context.Context) error {
	if ctx.Err() == nil && len(r.faults) > 0 {
		return slices.Compact(r.faults) // a cell may be read for several machines
	}
	return ctx.Err()
}

func (r *reader) notice(format string, args ...any) {
	r.Notices = append(r.Notices, Notice{Text: fmt.Sprintf(format, args...)})
}

// guess is a notice that an option can overrule.
func (r *reader) guess(option, value, format string, args ...any) {
	r.Notices = append(r.Notices, Notice{Text: fmt.Sprintf(format, args...), Option: option, Value: value})
}

// ask is a fault that an option mends: a doubt too large for a guess.
func (r *reader) ask(at cells.Ref, option, value, format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	r.faults = append(r.faults, Notice{Cell: at.String(), Text: text, Option: option, Value: value})
}

func (r *reader) fail(format string, args ...any) {
	r.faults = append(r.faults, Notice{Text: fmt.Sprintf(format, args...)})
}

// misfit is a fault in an option, unless that was made for an earlier file.
func (r *reader) misfit(format string, args ...any) {
	if !r.options.Lenient {
		r.fail(format, args...)
	}
}

func (r *reader) failAt(at cells.Ref, format string, args ...any) {
	r.faults = append(r.faults, Notice{Cell: at.String(), Text: fmt.Sprintf(format, args...)})
}

// noteAll is a notice about a list, unless that is empty.
func (r *reader) noteAll(sentence string, items []string) {
	if len(items) > 0 {
		r.notice(sentence, list(items))
	}
}
