package benchtab

import (
	"errors"
	"fmt"
	"path/filepath"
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
	"flowshop/internal/experiment"
)

// The choices that ask for more, and the sets that the presets use.
const (
	aRange    = "Taillard, a range…"
	generated = "Generated…"
	fromFiles = "Files or folders…"

	upTo100     = "Taillard up to 100 jobs"
	allTaillard = "Taillard, all 120"
)

// instances chooses what to run on.
type instances struct {
	host                  *host.Host
	kind                  *widget.Select
	sets                  map[string]string // the input of each ready-made choice
	first, last           *field
	jobs, machines, count *field
	paths                 []string
	pathList              *fyne.Container
	details               map[string]fyne.CanvasObject
	content               *fyne.Container
}

func newInstances(h *host.Host) *instances {
	s := &instances{
		host: h, kind: &widget.Select{}, sets: map[string]string{}, pathList: container.NewVBox(),
		first:    newField("From", engine.Integer, "1", 1, float64(bench.TaillardCount)),
		last:     newField("To", engine.Integer, "30", 1, float64(bench.TaillardCount)),
		jobs:     newField("Jobs", engine.Integer, "50", 1, engine.MaxJobs),
		machines: newField("Machines", engine.Integer, "10", 1, engine.MaxMachines),
		count:    newField("Count", engine.Integer, "10", 1, experiment.MaxRuns),
	}
	offer := func(name, input string) { s.sets[name], s.kind.Options = input, append(s.kind.Options, name) }
	offer("Taillard, 20 jobs", "ta001-ta030")
	offer("Taillard up to 50 jobs", "ta001-ta060")
	offer(upTo100, "ta001-ta090")
	offer(allTaillard, "taillard")
	s.kind.Options = append(s.kind.Options, aRange, generated, fromFiles)
	for size := range strings.FieldsSeq("20x5 20x10 20x20 50x5 50x10 50x20 100x5 100x10 100x20 200x10 200x20 500x20") {
		offer("Taillard "+size, "taillard:"+size)
	}
	addFile := host.NewButton("Add file…", func() { filedialog.Open(h.Window, filedialog.Options{Title: "Add a file of instances"}, s.add) })
	addFolder := host.NewButton("Add folder…", func() { filedialog.Folder(h.Window, filedialog.Options{Title: "Add a folder of instances"}, s.add) })
	s.details = map[string]fyne.CanvasObject{
		aRange: fieldRow(s.first, s.last), generated: fieldRow(s.jobs, s.machines, s.count),
		fromFiles: container.NewVBox(s.pathList, container.NewGridWithColumns(2, addFile, addFolder)),
	}
	s.content = container.NewVBox(s.kind, s.details[aRange], s.details[generated], s.details[fromFiles])
	s.kind.OnChanged = s.onKind
	s.choose(upTo100)
	return s
}

func (s *instances) choose(kind string) { s.kind.SetSelected(kind) }

func (s *instances) onKind(kind string) {
	for name, details := range s.details {
		if name == kind {
			details.Show()
		} else {
			details.Hide()
		}
	}
	s.content.Refresh()
}

func (s *instances) add(path string) {
	if slices.Contains(s.paths, path) {
		return
	}
	remove := host.NewButton("", nil)
	row := container.NewBorder(nil, nil, nil, remove, &widget.Label{Text: filepath.Base(path), Truncation: fyne.TextTruncateEllipsis})
	remove.Icon, remove.Importance = theme.ContentClearIcon(), widget.LowImportance
	remove.OnTapped = func() {
		s.paths = slices.DeleteFunc(s.paths, func(p string) bool { return p == path })
		s.pathList.Remove(row)
	}
	s.paths = append(s.paths, path)
	s.pathList.Add(row)
}

// inputs returns the choice as the command line would name it.
func (s *instances) inputs() ([]string, error) {
	switch s.kind.Selected {
	case aRange:
		input := fmt.Sprintf("ta%03.0f-ta%03.0f", s.first.value(), s.last.value())
		return []string{input}, errors.Join(s.first.check(), s.last.check())
	case generated:
		input := fmt.Sprintf("random:%.0fx%.0f:%.0f", s.jobs.value(), s.machines.value(), s.count.value())
		return []string{input}, errors.Join(s.jobs.check(), s.machines.check(), s.count.check())
	case fromFiles:
		if len(s.paths) == 0 {
			return nil, errors.New("add a file or a folder of instances")
		}
		return slices.Clone(s.paths), nil
	default:
		return []string{s.sets[s.kind.Selected]}, nil
	}
}
