package benchtab

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/engine"
	"flowshop/internal/front/experiment"
	"flowshop/internal/text/display"
	"flowshop/widgets/ganttview"
)

// runList lists every run, and shows the Gantt chart of the one that is chosen.
type runList struct {
	outcome *outcome
	table   *table
	filter  *widget.Entry
	words   []string // of the filter
	method  string   // the label of the one whose whole name is the filter
	names   methodNames
	hint    *widget.Label
	gantt   *ganttview.View
	key     string // of the chosen run, whose row moves as others finish
	split   *container.Split
	content fyne.CanvasObject
}

func newRunList() *runList {
	l := &runList{table: newTable(), filter: widget.NewEntry(), hint: widget.NewLabel(""), gantt: ganttview.New()}
	l.filter.PlaceHolder, l.filter.OnChanged = "Filter by instance, size or method", func(string) { l.show(l.outcome) }
	l.table.keep, l.table.onChosen = l.matches, l.open
	l.gantt.Hide()
	l.split = container.NewVSplit(l.table, l.gantt)
	l.split.Offset = 0.35
	l.content = topDown(container.NewBorder(nil, nil, nil, l.hint, l.filter), l.split)
	return l
}

func (l *runList) matches(row int) bool {
	r := l.outcome.Runs[row]
	if l.method != "" {
		return r.Label() == l.method
	}
	text := strings.ToLower(strings.Join([]string{r.Instance, r.Size(), r.Label(), l.names[r.Label()]}, " "))
	for _, word := range l.words {
		// A whole id means that method alone: neh is not neh2.
		if (l.names[word] != "" && r.Method != word) || !strings.Contains(text, word) {
			return false
		}
	}
	return true
}

func (l *runList) show(o *outcome) {
	l.outcome, l.names, l.method = o, namesIn(o.Summary), ""
	l.words = strings.Fields(strings.ToLower(l.filter.Text))
	for label, name := range l.names {
		if strings.TrimSpace(l.filter.Text) == name {
			l.method = label
		}
	}
	l.table.chosen = slices.IndexFunc(o.Runs, func(r experiment.Record) bool { return r.Key == l.key })
	l.table.show(o.runs)
	hint := "Click a run to see its Gantt chart."
	if l.table.hidden > 0 {
		hint = fmt.Sprintf("Filter to reach %s. %s", display.Count(l.table.hidden, "more run"), hint)
	}
	l.hint.SetText(hint)
	if l.table.chosen < 0 {
		l.gantt.Hide()
		l.split.Refresh()
	}
}

// openFirst lists the runs of a method and opens the first.
func (l *runList) openFirst(label string) {
	l.filter.SetText(methodName(label))
	at := slices.IndexFunc(l.table.order, func(row int) bool { return l.outcome.Runs[row].Label() == label })
	if at >= 0 {
		l.table.rows.OnChosen(at)
		l.table.rows.ScrollTo(widget.TableCellID{Row: at})
	}
}

func (l *runList) open(row int) {
	r := l.outcome.Runs[row]
	schedule := retime(l.outcome.instances[r.Instance], r)
	l.key = r.Key
	if schedule == nil {
		l.hint.SetText(fmt.Sprintf("The data of %s has changed or gone since this run.", r.Instance))
		l.gantt.Hide()
		l.split.Refresh()
		return
	}
	title := fmt.Sprintf("%s on %s, seed %d", methodName(r.Label()), r.Instance, r.Seed)
	l.gantt.SetPlans(ganttview.Plan{Schedule: schedule, Title: title})
	l.gantt.Show()
	l.split.Refresh()
}

// retime returns nil unless the instance is at hand and still gives the run's value.
func retime(in *engine.Instance, r experiment.Record) *engine.Schedule {
	if in == nil {
		return nil
	}
	seq, err := in.Sequence(r.Sequence)
	if err != nil {
		return nil
	}
	schedule, err := engine.Timetable(in, seq)
	if err != nil || in.Scale().Units(schedule.Objective()) != r.Objective {
		return nil
	}
	return schedule
}
