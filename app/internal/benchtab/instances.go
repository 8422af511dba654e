package benchtab

import (
	"errors"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/filedialog"
	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/front/experiment"
)

const (
	upTo100   = "Taillard up to 100 jobs"
	byNumber  = "Taillard by number…"
	generated = "Generated…"
	fromFiles = "Files or folders…"
	openPlan  = "The jobs of the open plan"
)

// instances chooses what to run on.
type instances struct {
	host                  *host.Host
	onChosen              func(kind string)
	kind                  *host.Select
	sets                  map[string]string // the input of each ready-made choice
	numbers               *widget.Entry
	jobs, machines, count *field
	paths                 []string
	pathList              *fyne.Container
	details               map[string]fyne.CanvasObject
	content               *fyne.Container
}

func newInstances(h *host.Host) *instances {
	s := &instances{
		host: h, onChosen: func(string) {}, kind: host.NewSelect(nil, nil), sets: map[string]string{},
		pathList: container.NewVBox(), numbers: widget.NewEntry(),
		jobs:     newField("Jobs", engine.Integer, "50", 1, engine.MaxJobs),
		machines: newField("Machines", engine.Integer, "10", 1, engine.MaxMachines),
		count:    newField("Count", engine.Integer, "10", 1, experiment.MaxRuns),
	}
	s.numbers.Text = "1"
	offer := func(name, input string) { s.sets[name], s.kind.Options = input, append(s.kind.Options, name) }
	offer("Taillard, 20 jobs", "ta001-ta030")
	offer("Taillard up to 50 jobs", "ta001-ta060")
	offer(upTo100, "ta001-ta090")
	offer("Taillard, all 120", "taillard")
	s.kind.Options = append(s.kind.Options, byNumber, generated, fromFiles, openPlan)
	for size := range strings.FieldsSeq("20x5 20x10 20x20 50x5 50x10 50x20 100x5 100x10 100x20 200x10 200x20 500x20") {
		offer(fmt.Sprintf("Taillard %s", size), "taillard:"+size)
	}
	addFile := host.NewButton("Add file…", func() {
		filedialog.Open(h, filedialog.Options{Title: "Add a file of instances"}, s.add)
	})
	addFolder := host.NewButton("Add folder…", func() {
		filedialog.Folder(h, filedialog.Options{Title: "Add a folder of instances"}, s.add)
	})
	s.details = map[string]fyne.CanvasObject{
		byNumber:  container.NewVBox(s.numbers, note("One, or ranges, from 1 to 120: 1-30, 51")),
		generated: fieldRow(s.jobs, s.machines, s.count),
		fromFiles: container.NewVBox(s.pathList, container.NewGridWithColumns(2, addFile, addFolder)),
	}
	s.content = container.NewVBox(s.kind, s.details[byNumber], s.details[generated], s.details[fromFiles])
	s.kind.OnChanged = s.onKind
	s.kind.SetSelected(upTo100)
	return s
}

// choose shows sets or ranges of Taillard's instances, given as the command line names them.
func (s *instances) choose(inputs ...string) {
	for name, input := range s.sets {
		if slices.Equal(inputs, []string{input}) {
			s.kind.SetSelected(name)
			return
		}
	}
	s.numbers.SetText(numberPrefix.ReplaceAllString(strings.Join(inputs, ", "), ""))
	s.kind.SetSelected(byNumber)
}

func (s *instances) onKind(kind string) {
	for name, details := range s.details {
		host.ShowIf(name == kind, details)
	}
	s.content.Refresh()
	s.onChosen(kind)
}

func (s *instances) add(path string) {
	if slices.Contains(s.paths, path) {
		return
	}
	remove := host.NewButton("", nil)
	name := &widget.Label{Text: filepath.Base(path), Truncation: fyne.TextTruncateEllipsis}
	row := container.NewBorder(nil, nil, nil, remove, name)
	remove.Icon, remove.Importance = theme.ContentClearIcon(), widget.LowImportance
	remove.OnTapped = func() {
		s.paths = slices.DeleteFunc(s.paths, func(p string) bool { return p == path })
		s.pathList.Remove(row)
	}
	s.paths = append(s.paths, path)
	s.pathList.Add(row)
}

// fill puts the choice into a request, as the command line would name it.
func (s *instances) fill(r *request) (err error) {
	switch s.kind.Selected {
	case byNumber:
		r.inputs, err = taillardRanges(s.numbers.Text)
	case generated:
		r.inputs = []string{fmt.Sprintf("random:%.0fx%.0f:%.0f", s.jobs.value(), s.machines.value(), s.count.value())}
		err = errors.Join(s.jobs.check(), s.machines.check(), s.count.check())
	case fromFiles:
		r.inputs = slices.Clone(s.paths)
		if len(r.inputs) == 0 {
			err = errors.New("add a file or a folder of instances")
		}
	case openPlan:
		r.plan = s.host.Session.Instance()
		if r.plan == nil {
			err = errors.New("no plan is open, or its table has faults: see the Jobs tab, or choose other instances")
		}
	default:
		r.inputs = []string{s.sets[s.kind.Selected]}
	}
	return err
}

var (
	numberPrefix = regexp.MustCompile(`(?i)ta0*`)
	rangeDash    = regexp.MustCompile(`\s*(-|–|to)\s*`)
)

// taillardRanges reads "1-30, 51" or "ta001 to ta030".
func taillardRanges(text string) (inputs []string, err error) {
	bare := rangeDash.ReplaceAllString(numberPrefix.ReplaceAllString(text, ""), "-")
	fault := fmt.Errorf("write Taillard's instances as numbers or ascending ranges from 1 to %d, "+
		"such as 1-30, 51; not %q", bench.TaillardCount, text)
	for word := range strings.FieldsFuncSeq(bare, func(r rune) bool { return strings.ContainsRune(",; ", r) }) {
		from, to, isRange := strings.Cut(word, "-")
		if !isRange {
			to = from
		}
		first, okFirst := bench.TaillardNumber("ta" + from)
		last, okLast := bench.TaillardNumber("ta" + to)
		if !okFirst || !okLast || first > last {
			return nil, fault
		}
		inputs = append(inputs, bench.TaillardName(first)+"-"+bench.TaillardName(last))
	}
	if len(inputs) == 0 {
		return nil, fault
	}
	return inputs, nil
}
