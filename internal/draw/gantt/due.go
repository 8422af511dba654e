package gantt

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
)

const markWidth = 14

// dueOf returns where a due date is marked. One that passed before the start stands at the start.
func dueOf(t engine.JobTiming) engine.Time { return max(t.Finish-t.Lateness, 0) }

// dueDates returns the jobs that have one, the earliest due first and among
// equals the last to finish.
func (p *Plan) dueDates() []engine.JobTiming {
	if p.dues == nil {
		p.dues = slices.DeleteFunc(slices.Clone(p.Schedule.Jobs), func(t engine.JobTiming) bool { return !p.Schedule.Instance.Job(t.Job).HasDue })
		slices.SortStableFunc(p.dues, func(a, b engine.JobTiming) int {
			return cmp.Or(cmp.Compare(dueOf(a), dueOf(b)), cmp.Compare(b.Finish, a.Finish))
		})
	}
	return p.dues
}

// dueDates draws one mark for all the dates that would overlap, and says in
// front of it whose they are if there is room.
func (d *painter) dueDates(p *Plan, lane paint.Rect) {
	d.name("Due", lane, paint.Regular(smallSize, d.Theme.Faint))
	dues, free := p.dueDates(), lane.Left
	from, _ := slices.BinarySearchFunc(dues, d.From, func(t engine.JobTiming, from float64) int { return cmp.Compare(float64(dueOf(t)), from) })
	for dues = dues[from:]; len(dues) > 0 && float64(dueOf(dues[0])) <= d.To; {
		x, count, late := d.x(dueOf(dues[0])), 0, 0
		for ; count < len(dues) && d.x(dueOf(dues[count])) < x+markWidth; count++ {
			if dues[count].Lateness > 0 {
				late++
			}
		}
		label, fill, style := d.instance.Job(dues[0].Job).Name, JobColor(dues[0].Job), paint.Regular(smallSize, d.Theme.Faint)
		if count > 1 {
			label, fill = display.Count(count, "job"), d.Theme.Paper
		}
		if late > 0 {
			style.Color = d.Theme.Alarm
		}
		if late > 0 && count > 1 {
			label = fmt.Sprintf("%d of %d late", late, count)
		}
		if room := paint.Box(free, lane.Top, x-markWidth/2-2, lane.Bottom); count == 1 || style.Width(label) <= room.Width() {
			paint.Label(d.c, label, room, paint.Right, style)
		}
		d.dueMark(paint.Pt(x, lane.Centre().Y), fill, late > 0)
		dues, free = dues[count:], x+markWidth
	}
}

// dueDate marks the due date of one job, if it has one.
func (d *painter) dueDate(timing engine.JobTiming, lane paint.Rect) {
	if x := d.x(dueOf(timing)); d.instance.Job(timing.Job).HasDue && x >= lane.Left && x <= lane.Right {
		d.dueMark(paint.Pt(x, lane.Centre().Y), JobColor(timing.Job), timing.Lateness > 0)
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
