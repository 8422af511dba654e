package gantt

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"
	"sort"
	"time"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
)

const markWidth = 14

func dueOf(t engine.JobTiming) engine.Time { return t.Finish - t.Lateness }

// dueDates returns the jobs that have one, the earliest due first and among
// equals the last to finish.
func (p *Plan) dueDates() []engine.JobTiming {
	if p.dues == nil {
		undated := func(t engine.JobTiming) bool { return !p.Schedule.Instance.Job(t.Job).HasDue }
		p.dues = slices.DeleteFunc(slices.Clone(p.Schedule.Jobs), undated)
		slices.SortStableFunc(p.dues, func(a, b engine.JobTiming) int {
			return cmp.Or(cmp.Compare(dueOf(a), dueOf(b)), cmp.Compare(b.Finish, a.Finish))
		})
	}
	return p.dues
}

// duePlace returns where a due date is marked. One that passed before the axis begins stands at its start.
func (s *Scene) duePlace(p *panel, t engine.JobTiming) float64 { return max(p.end(dueOf(t)), s.start) }

// dueDates draws one mark for all the dates that would overlap, and says in
// front of it whose they are if there is room.
func (d *painter) dueDates(lane paint.Rect) {
	d.name("Due", lane, paint.Regular(smallSize, d.Theme.Faint))
	dues, free := d.plan.dueDates(), lane.Left
	at := func(k int) float64 { return d.x(d.duePlace(d.panel, dues[k])) }
	left := lane.Left - 0.5
	if d.From > d.start { // a mark on the edge belongs to the day before
		left++
	}
	dues = dues[sort.Search(len(dues), func(k int) bool { return at(k) >= left }):]
	for len(dues) > 0 && d.inView(at(0)) {
		x, count, late := at(0), 0, 0
		for ; count < len(dues) && at(count) < x+markWidth; count++ {
			if dues[count].Lateness > 0 {
				late++
			}
		}
		room := paint.Box(free, lane.Top, x-markWidth/2-2, lane.Bottom)
		fill, style := d.Theme.Paper, paint.Regular(smallSize, d.Theme.Faint)
		var label string
		switch {
		case count == 1:
			label, fill = d.panel.names.Fit(dues[0].Job, style.Font, room.Width()), d.color(dues[0].Job)
		case late > 0:
			label = fmt.Sprintf("%d of %d late", late, count)
		default:
			label = display.Count(count, "job")
		}
		if late > 0 {
			style.Color = d.Theme.Alarm
		}
		if style.Width(label) <= room.Width() {
			paint.Label(d.c, label, room, paint.Right, style)
		}
		d.dueMark(paint.Pt(x, lane.Centre().Y), fill, late > 0)
		dues, free = dues[count:], x+markWidth
	}
}

// dueDate marks the due date of one job, if it has one.
func (d *painter) dueDate(timing engine.JobTiming, lane paint.Rect) {
	if x := d.x(d.duePlace(d.panel, timing)); d.in.Job(timing.Job).HasDue && d.inView(x) {
		d.dueMark(paint.Pt(x, lane.Centre().Y), d.color(timing.Job), timing.Lateness > 0)
	}
}

// dueMark is a diamond for a job on time and a red triangle for a late one.
func (d *painter) dueMark(at paint.Point, fill color.NRGBA, late bool) {
	x, y := at.X, at.Y
	if late {
		d.c.Polygon(d.Theme.Paper, paint.Pt(x, y-7.5), paint.Pt(x+7.5, y+6), paint.Pt(x-7.5, y+6))
		d.c.Polygon(d.Theme.Alarm, paint.Pt(x, y-6), paint.Pt(x+6, y+5), paint.Pt(x-6, y+5))
		return
	}
	diamond := func(c color.NRGBA, r float64) {
		d.c.Polygon(c, paint.Pt(x, y-r), paint.Pt(x+r, y), paint.Pt(x, y+r), paint.Pt(x-r, y))
	}
	diamond(d.Theme.Ink, 6)
	diamond(fill, 4.5)
}

// dueMoment returns the clock time at which a job is due.
func dueMoment(in *engine.Instance, job int) time.Time {
	if j := in.Job(job); !j.DueAt.IsZero() {
		return j.DueAt
	}
	return in.EndAt(in.Job(job).Due)
}
