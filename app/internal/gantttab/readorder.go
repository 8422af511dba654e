package gantttab

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/tabular"
)

var errNoNames = errors.New("no job is named")

// readOrder times the order that has the frozen jobs first, then those named in
// text, and then the rest as in present.
func readOrder(present *engine.Schedule, text string) (*engine.Schedule, error) {
	in := present.Instance
	named, err := newJobNames(in).read(text, 0)
	if err != nil {
		return nil, err
	}
	if len(named) == 0 {
		return nil, errNoNames
	}
	seen, frozen := map[int]bool{}, in.Frozen()
	for k, j := range named {
		if seen[j] {
			return nil, fmt.Errorf("job %q is named twice", in.Job(j).Name)
		}
		if at := slices.Index(frozen, j); at >= 0 && at != k {
			return nil, fmt.Errorf("job %q must keep place %d, as it is frozen or under way", in.Job(j).Name, at+1)
		}
		seen[j] = true
	}
	return engine.Timetable(in, in.Complete(slices.Concat(named, present.Sequence)))
}

// jobNames finds jobs by their names, exactly or else in any letter case.
type jobNames struct{ exact, folded map[string]int }

func newJobNames(in *engine.Instance) jobNames {
	n := jobNames{map[string]int{}, map[string]int{}}
	for j := range in.NumJobs() {
		n.exact[in.Job(j).Name], n.folded[strings.ToLower(in.Job(j).Name)] = j, j
	}
	return n
}

func (n jobNames) find(name string) (int, bool) {
	cell := name // as a spreadsheet would have it
	if len(cell) > 1 && cell[0] == '"' && cell[len(cell)-1] == '"' {
		cell = strings.ReplaceAll(cell[1:len(cell)-1], `""`, `"`)
	}
	for _, spelling := range []string{name, tabular.Unguard(cell)} {
		if j, ok := n.exact[spelling]; ok {
			return j, true
		}
	}
	j, ok := n.folded[strings.ToLower(cell)]
	return j, ok
}

// separators are tried in turn, so that a name may hold the later ones.
var separators = []string{"\r\n\t", ";→>", ",", " "}

func (n jobNames) read(text string, level int) (engine.Sequence, error) {
	text = strings.TrimSpace(text)
	if text == "" {
		return nil, nil
	}
	if j, ok := n.find(text); ok {
		return engine.Sequence{j}, nil
	}
	unknown := fmt.Errorf("there is no job named %q", text)
	if level == len(separators) {
		return nil, unknown
	}
	var seq engine.Sequence
	separates := func(r rune) bool { return strings.ContainsRune(separators[level], r) }
	for part := range strings.FieldsFuncSeq(text, separates) {
		jobs, err := n.read(part, level+1)
		if err != nil && separators[level] == " " && seq == nil {
			return nil, unknown // more likely one name of several words
		} else if err != nil {
			return nil, err
		}
		seq = append(seq, jobs...)
	}
	return seq, nil
}
