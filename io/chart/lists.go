package chart

import (
	"fmt"
	"slices"

	"flowshop/engine"
	"flowshop/internal/display"
	"flowshop/internal/gantt"
	"flowshop/internal/paint"
	"flowshop/io/report"
)

const (
	rowHeight   = 22
	cellPadding = 6
	boxWidth    = 40 // of the column of boxes to tick
)

// list is a printed table with a row for each of some positions in a schedule.
type list struct {
	title, subject string
	schedule       *engine.Schedule
	positions      []int
	columns        []column
}

// column is left out if all its cells are empty.
type column struct {
	name  string
	align paint.Align // text, which is aligned left, gives way when the page is full
	cell  func(position int) string
	width float64
}

func newList(s *engine.Schedule, title, subject string, more ...column) list {
	job := func(k int) engine.Job { return s.Instance.Job(s.Sequence[k]) }
	return list{title: title, subject: subject, schedule: s, columns: slices.Concat(
		[]column{
			{name: "No.", align: paint.Right, cell: func(k int) string { return fmt.Sprint(k + 1) }},
			{name: "Job", cell: func(k int) string { return job(k).Name }},
			{name: "Family", cell: func(k int) string { return job(k).Family }},
			{name: "Quantity", align: paint.Right, cell: func(k int) string {
				if job(k).Quantity == 0 {
					return ""
				}
				return display.Number(job(k).Quantity, 3)
			}},
		},
		more,
		[]column{{name: "Note", cell: func(k int) string { return job(k).Note }}},
	)}
}

func figure(name string, cell func(position int) string) column {
	return column{name: name, align: paint.Right, cell: cell}
}

func orderList(p report.Plan) list {
	s, in := p.Schedule, p.Schedule.Instance
	l := newList(s, "Order of the jobs", summary(p),
		figure("Start", func(k int) string { return display.Start(in, s.Jobs[k].Start) }),
		figure("Finish", func(k int) string { return display.End(in, s.Jobs[k].Finish) }),
		figure("Due", func(k int) string { return display.Due(in, in.Job(s.Sequence[k])) }),
		figure("Lateness", func(k int) string { return gantt.Punctuality(in, s.Jobs[k]) }))
	for k := range s.Sequence {
		l.positions = append(l.positions, k)
	}
	return l
}

func workList(s *engine.Schedule, machine int) list {
	in := s.Instance
	op := func(k int) engine.Operation { return s.Operations[k][machine] }
	length := func(t engine.Time) string {
		if t == 0 {
			return ""
		}
		return display.Duration(in.Scale(), t)
	}
	var positions []int
	for k := range s.Sequence {
		if o := op(k); !o.Skipped && (o.Leave > o.Start || o.Changeover > 0) {
			positions = append(positions, k)
		}
	}
	subject := fmt.Sprintf("%s  ·  work %s  ·  busy %s of the plan", display.Count(len(positions), "job"),
		display.Duration(in.Scale(), s.Machines[machine].Work), display.Percent(100*s.Utilisation(machine), 0))
	if s.LateJobs > 0 {
		subject += "  ·  jobs that will be late are in bold red"
	}
	l := newList(s, "Work list: "+in.Machine(machine).Name, subject,
		figure("Changeover", func(k int) string { return length(op(k).Changeover) }),
		figure("Start", func(k int) string { return display.Start(in, op(k).Start) }),
		figure("End", func(k int) string { return display.End(in, op(k).End) }),
		figure("Work", func(k int) string { return length(op(k).End - op(k).Start) }),
		figure("Blocked", func(k int) string { return length(op(k).Leave - op(k).End) }))
	l.positions = positions
	return l
}

// pages lays the list out upright, or on its side if its columns need the width.
func (l list) pages() []page {
	if len(l.positions) == 0 {
		return nil
	}
	need := l.measure()
	width, height := paint.PageShort-2*pageMargin, paint.PageLong-2*pageMargin
	wide := need+boxWidth > width
	if wide {
		width, height = height, width
	}
	l.share(width - boxWidth - need)
	chunks := slices.Collect(slices.Chunk(l.positions, int((height-headingHeight-4)/rowHeight)-1))
	pages := make([]page, len(chunks))
	for n, positions := range chunks {
		title := l.title
		if len(chunks) > 1 {
			title += fmt.Sprintf(" (%d of %d)", n+1, len(chunks))
		}
		pages[n] = page{wide, title, l.subject, func(c paint.Canvas, body paint.Rect) { l.draw(c, body, positions) }}
	}
	return pages
}

// measure drops the empty columns, sizes the rest to their cells and returns their width.
func (l *list) measure() (total float64) {
	style := paint.Bold(11, paint.Light.Ink)
	for n := range l.columns {
		for _, k := range l.positions {
			l.columns[n].width = max(l.columns[n].width, style.Width(l.columns[n].cell(k)))
		}
	}
	l.columns = slices.DeleteFunc(l.columns, func(c column) bool { return c.width == 0 })
	for n, c := range l.columns {
		l.columns[n].width = max(c.width, style.Width(c.name)) + 2*cellPadding + 1
		total += l.columns[n].width
	}
	return total
}

// share spreads spare width over the columns, or takes what is lacking from the widest text.
func (l *list) share(spare float64) {
	for spare < 0 {
		widest := &column{}
		for n, c := range l.columns {
			if c.align == paint.Left && c.width > widest.width {
				widest = &l.columns[n]
			}
		}
		cut := max(1, -spare/8)
		widest.width -= cut
		spare += cut
	}
	for n := 1; n < len(l.columns); n++ {
		l.columns[n].width += spare / float64(len(l.columns)-1)
	}
}

func (l list) draw(c paint.Canvas, body paint.Rect, positions []int) {
	t := paint.Light
	row := paint.Box(body.Left, body.Top, body.Right, body.Top+rowHeight)
	cells := func(text func(column) string, style paint.Style) {
		x := row.Left
		for _, col := range l.columns {
			paint.Label(c, text(col), paint.Box(x, row.Top, x+col.width, row.Bottom).Inset(cellPadding, 0), col.align, style)
			x += col.width
		}
	}
	c.Fill(row, t.Track)
	cells(func(col column) string { return col.name }, paint.Bold(11, t.Ink))
	paint.Label(c, "Done", paint.Box(row.Right-boxWidth, row.Top, row.Right, row.Bottom), paint.Centre, paint.Bold(11, t.Ink))
	for _, k := range positions {
		row.Top, row.Bottom = row.Bottom, row.Bottom+rowHeight
		style := paint.Regular(11, t.Ink)
		if l.schedule.Jobs[k].Lateness > 0 {
			style = paint.Bold(11, t.Alarm)
		}
		c.Fill(paint.Box(row.Left, row.Top+3, row.Left+4, row.Bottom-3), gantt.JobColor(l.schedule.Sequence[k]))
		cells(func(col column) string { return col.cell(k) }, style)
		paint.Frame(c, paint.Box(row.Right-boxWidth, row.Top, row.Right, row.Bottom).Inset(14, 5), 0.75, t.Faint)
		c.Fill(paint.Box(row.Left, row.Bottom-0.5, row.Right, row.Bottom), t.Rule)
	}
}
