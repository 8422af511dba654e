package gantttab

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/display"
	"flowshop/internal/tabular"
)

func (t *Tab) onCopyOrder() {
	names := t.schedule.Instance.Names(t.schedule.Sequence)
	t.host.App.Clipboard().SetContent(tabular.Clipboard(slices.Collect(slices.Chunk(names, 1))))
	t.host.Notify("Copied the order of " + display.Count(len(names), "job") + ".")
}

// orderEntry is an entry of many lines that Tab and Escape leave.
type orderEntry struct {
	widget.Entry
	onEscape func()
}

func (e *orderEntry) AcceptsTab() bool { return false }

func (e *orderEntry) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyEscape {
		e.onEscape()
		return
	}
	e.Entry.TypedKey(key)
}

// onTypeOrder asks for an order, and shows its effect or its fault as it is typed.
func (t *Tab) onTypeOrder() {
	t.putBack()
	before := t.schedule
	entry := &orderEntry{}
	entry.ExtendBaseWidget(entry)
	entry.MultiLine, entry.Wrapping, entry.PlaceHolder = true, fyne.TextWrapWord, example(before)
	verdict := &widget.Label{Wrapping: fyne.TextWrapWord}
	help := &widget.Label{Wrapping: fyne.TextWrapWord, Text: "Type or paste job names, on lines of their own or between commas. " +
		"Jobs that you leave out follow in their present order."}
	d := dialog.NewCustomWithoutButtons("Order of the jobs", container.NewBorder(help, verdict, nil, nil, entry), t.host.Window)

	var typed *engine.Schedule
	use, cancel := host.NewButton("Use this order", func() {
		if d.Hide(); t.host.Session.Instance() != before.Instance {
			t.host.Notify("The order was not used, because the jobs have changed meanwhile.")
			return
		}
		t.adopt("Type order", typed.Sequence)
	}), host.NewButton("Cancel", d.Hide)
	use.Importance, use.OnEscape, cancel.OnEscape, entry.onEscape = widget.HighImportance, d.Hide, d.Hide, d.Hide
	entry.OnChanged = func(text string) {
		var err error
		typed, err = readOrder(before, text)
		host.Enable(err == nil, use)
		switch verdict.Importance = widget.MediumImportance; {
		case errors.Is(err, errNoNames):
			verdict.SetText("")
		case err != nil:
			verdict.Importance = widget.DangerImportance
			verdict.SetText(host.Sentence(err.Error()) + ".")
		default:
			verdict.SetText(change(display.Figures(before.Instance)[0], before, typed))
		}
	}
	entry.OnSubmitted = func(string) { use.Tapped(nil) }
	entry.OnChanged("")
	d.SetButtons([]fyne.CanvasObject{cancel, use})
	d.Resize(fyne.NewSize(520, 400))
	d.Show()
	t.host.Window.Canvas().Focus(entry)
}

func example(s *engine.Schedule) string {
	return strings.Join(s.Instance.Names(s.Sequence[:min(len(s.Sequence), 3)]), ", ") + ", …"
}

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
			return nil, fmt.Errorf("job %q is frozen in place %d", in.Job(j).Name, at+1)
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
	if text = strings.TrimSpace(text); text == "" {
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
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(separators[level], r) }) {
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
