package chart

import (
	"fmt"
	"image/color"
	"slices"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/internal/planning/replan"
	"flowshop/internal/tables"
	"flowshop/internal/text/display"
)

// list is a printed table.
type list struct {
	title, subject string
	columns        []column
	rows           []row
	above          *inset  // on its first page
	zoom           float64 // by which it is enlarged
}

// inset is a drawing between a page's heading and its table.
type inset struct {
	height float64
	draw   func(c paint.Canvas, area paint.Rect)
}

// row is a line of a list: one of its items, or the heading of a day.
type row struct {
	item    int
	heading string
	chip    color.NRGBA
	late    bool
	status  engine.Status
}

// column is left out if all its cells are empty, unless it is one to fill in by hand.
type column struct {
	name  string
	align paint.Align // Text, which is aligned left, gives way when the page is full.
	cell  func(item int) string
	box   float64 // the width of a box to write in or tick, in place of a cell
	width float64
}

func columnsOf[T any](shared []tables.Column[T], items []T) []column {
	columns := make([]column, len(shared))
	for k, c := range shared {
		columns[k] = column{name: c.Title, cell: func(item int) string { return c.Cell(items[item]).String() }}
		if c.Numeric {
			columns[k].align = paint.Right
		}
	}
	return columns
}

var doneColumn = column{name: "Done", align: paint.Centre, box: 11}

// orderList has the jobs of some tasks, or all jobs if nothing is narrowed.
func (o printout) orderList(tasks map[int][]tables.Task) list {
	s, jobs := o.plan.Schedule, o.plan.Schedule.Jobs
	if len(o.days)+len(o.machines) > 0 {
		listed := map[int]bool{}
		for _, some := range tasks {
			for _, t := range some {
				listed[t.Job] = true
			}
		}
		jobs = slices.DeleteFunc(slices.Clone(jobs), func(t engine.JobTiming) bool { return !listed[t.Job] })
	}
	shared := tables.Without(tables.Jobs(s), tables.Frozen, tables.Release, tables.Work, tables.Waiting,
		tables.EarlyBy, tables.Weight)
	l := list{title: "Order of the jobs", subject: strings.Join(figures(s), separator)}
	l.columns = append(columnsOf(shared, jobs), doneColumn)
	palette := o.palette()
	for k, t := range jobs {
		l.rows = append(l.rows, row{
			item: k, chip: palette.Color(s, t.Job), late: t.Lateness > 0, status: tables.JobStatus(s, t.Job),
		})
	}
	l.above = paragraph(replan.Account(o.report, o.plan))
	return l
}

func (o printout) palette() *gantt.Palette {
	return gantt.NewPalette(o.report.Document.Settings.ColourBy, o.plan.Schedule)
}

// paragraph writes a line for each sentence. It is nil if there are none.
func paragraph(sentences []string) *inset {
	const lineHeight = 15
	if len(sentences) == 0 {
		return nil
	}
	return &inset{float64(len(sentences))*lineHeight + 6, func(c paint.Canvas, area paint.Rect) {
		for _, sentence := range sentences {
			area.Bottom = area.Top + lineHeight
			paint.Label(c, sentence, area, paint.Left, paint.Regular(listText, paint.Light.Ink))
			area.Top = area.Bottom
		}
	}}
}

func (o printout) workList(machine int, tasks []tables.Task) list {
	s, in := o.plan.Schedule, o.plan.Schedule.Instance
	notes := []string{tables.WorkListNote(s, tasks)}
	if len(o.days) == 0 {
		notes = append(notes, fmt.Sprintf("Work %s, busy %s of its time.",
			display.Duration(in.Scale(), s.Machines[machine].Work), display.Percent(100*s.Utilisation(machine), 0)))
	}
	if slices.ContainsFunc(tasks, func(t tables.Task) bool { return t.Late && t.Status != engine.Done }) {
		notes = append(notes, "Jobs that will be late are in bold red.")
	}
	l := list{title: fmt.Sprintf("Work list: %s", in.Machine(machine).Name), subject: strings.Join(notes, " ")}
	l.columns = columnsOf(tables.Without(tables.WorkListColumns(s, tasks), tables.Day, tables.ChangeoverAt), tasks)
	if in.Calendar() != nil {
		for _, name := range []string{"Started", "Ended", "Left"} {
			l.columns = append(l.columns, column{name: name, align: paint.Centre, box: 38})
		}
	}
	l.columns = append(l.columns, doneColumn)
	palette, day := o.palette(), time.Time{}
	for k, t := range tasks {
		if !t.Day.Equal(day) {
			day = t.Day
			l.rows = append(l.rows, row{heading: display.Day(day)})
		}
		l.rows = append(l.rows, row{item: k, chip: palette.Color(s, t.Job), late: t.Late, status: t.Status})
	}
	if len(o.days) == 1 {
		l.above = o.laneOfTheDay(machine)
	}
	return l
}

// laneOfTheDay is the chart of one machine on the one day that is printed.
func (o printout) laneOfTheDay(machine int) *inset {
	scene := newScene(o.report, o.plan, []int{machine})
	scene.Width = o.body(false).Width()
	days := o.stretches(scene)
	if len(days) == 0 {
		return nil
	}
	scene.Height = scene.HeightFor(30)
	return &inset{scene.Height + 8, func(c paint.Canvas, area paint.Rect) {
		scene.Width, scene.From, scene.To = area.Width(), days[0].From, days[0].To
		scene.Draw(paint.Shifted{Canvas: c, Origin: paint.Pt(area.Left, area.Top)})
	}}
}
