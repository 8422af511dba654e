package gantt

import (
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
)

// An entry of the legend is a sample, a name and the room before the next.
const (
	sampleWidth = 14
	entryRoom   = sampleWidth + 4 + 12
)

// usage says which marks the plans of a scene need.
type usage struct {
	blocked, changeovers, late, frozen, waits, off, down, past, stages bool
}

func (d *painter) usage() (u usage) {
	for n, p := range d.Scene.panels {
		s := d.shown(n).Schedule
		now, _ := p.now()
		u.blocked = u.blocked || s.Blocked > 0
		u.changeovers = u.changeovers || s.Changeover > 0
		u.late = u.late || s.LateJobs > 0
		u.frozen = u.frozen || len(p.frozen) > 0
		u.waits = u.waits || p.waits
		u.past = u.past || now > d.start
		u.stages = u.stages || len(s.Instance.Stages()) > 1
		for _, l := range p.lanes {
			closed := d.closedHours(p, l.machine)
			u.off = u.off || len(closed) > 0 && closed[0].from < d.End()
			u.down = u.down || len(s.Instance.Downtime(l.machine)) > 0
		}
	}
	return u
}

// legend explains the colours, and the marks that the plans use.
func (d *painter) legend() {
	at := d.keys()
	u, machines, work := d.usage(), !d.ByJob, JobColor(0)
	dueMarks := d.due > 0 || d.hasDue && d.ByJob
	filled := func(then func(paint.Rect)) func(paint.Rect) {
		return func(r paint.Rect) {
			d.c.Fill(r, work)
			then(r)
		}
	}
	slant := func(r paint.Rect) { d.c.Line(d.Theme.Faint, 1, paint.Pt(r.Left, r.Top), paint.Pt(r.Right, r.Bottom)) }
	entries := []struct {
		used   bool
		name   string
		sample func(r paint.Rect)
	}{
		{len(d.keyWidths) == 0, "Work", func(r paint.Rect) { d.c.Fill(r, work) }},
		{u.past, "Done", func(r paint.Rect) { d.c.Fill(r, d.done(work)) }},
		{d.ByJob, "Waiting", d.waiting},
		{u.changeovers && machines, "Changeover", d.changeover},
		{u.blocked, "Blocked", func(r paint.Rect) { d.blocked(r, work) }},
		{u.off && machines, "Hours off", d.hoursOff},
		{u.down || u.off, "Paused", func(r paint.Rect) { d.pause(r, work) }},
		{u.down && machines, "Down", d.downtime},
		{u.waits && machines, "Must wait", slant},
		{u.waits && d.ByJob, "Must wait", d.dottedWait},
		{u.frozen, "Frozen", filled(d.frozenBand)},
		{u.late, "Late job", filled(d.lateBand)},
		{dueMarks, "Due", func(r paint.Rect) { d.dueMark(r.Centre(), work, false) }},
		{u.late && dueMarks, "Due, missed", func(r paint.Rect) { d.dueMark(r.Centre(), work, true) }},
		{d.Critical, "Critical path", filled(func(r paint.Rect) { paint.Frame(d.c, r, 1.5, d.Theme.Ink) })},
		{d.Trial != nil, "Finish before the move", func(r paint.Rect) { d.c.Fill(r.Inset(6.5, 0), d.Theme.Faint) }},
		{u.stages && machines, "Bottleneck", func(r paint.Rect) { d.bottleneckMark(r.Centre()) }},
		{len(d.folds) > 0, "Hours left out", func(r paint.Rect) { d.fold(r.Centre().X, r.Top, r.Bottom) }},
		{machines, "Idle", func(r paint.Rect) { d.c.Fill(r, d.Theme.Track) }},
	}
	for _, e := range entries {
		if e.used && at.X+entryWidth(e.name)-margin <= d.Width {
			e.sample(d.entry(e.name, at))
			at.X += entryWidth(e.name)
		}
	}
}

func entryWidth(name string) float64 {
	return entryRoom + paint.Regular(smallSize, paint.Light.Ink).Width(name)
}

// entry writes a name of the legend from its lower left corner, and returns the area for its sample.
func (d *painter) entry(name string, at paint.Point) paint.Rect {
	d.c.Text(name, paint.Pt(at.X+sampleWidth+4, at.Y-1.5), paint.Regular(smallSize, d.Theme.Faint))
	return paint.Box(at.X, at.Y-11, at.X+sampleWidth, at.Y)
}

// keyRows returns how many rows of its own the legend of colours gets. Under
// stacked plans it shares the row of the marks.
func (s *Scene) keyRows() (rows int) {
	const most = 3
	if len(s.Plans) > 1 {
		return 0
	}
	x := s.Width
	for _, width := range s.keyWidths {
		if x+width > s.Width {
			rows, x = rows+1, margin
		}
		x += width
	}
	return min(rows, most)
}

// keys draws the legend of colours, as far as it fits, and returns where that of the marks begins.
func (d *painter) keys() paint.Point {
	const moreRoom = 70
	keys, rows := d.palette.Keys(), d.keyRows()
	marks, shared := paint.Pt(margin, d.plot.Bottom+d.foot-2), rows == 0
	at := paint.Pt(margin, marks.Y-keyRow*float64(rows))
	for k, key := range keys {
		right := at.X + d.keyWidths[k]
		if right > d.Width && rows > 1 && at.X > margin {
			rows, at = rows-1, paint.Pt(margin, at.Y+keyRow)
			right = at.X + d.keyWidths[k]
		}
		if rows <= 1 && (right > d.Width || k < len(keys)-1 && right+min(moreRoom, d.keyWidths[k+1]) > d.Width) {
			more := display.More(len(keys) - k)
			d.c.Text(more, paint.Pt(at.X, at.Y-1.5), paint.Regular(smallSize, d.Theme.Faint))
			at.X = d.Width
			break
		}
		d.swatch(d.entry(key.Name, at), key.Color)
		at.X = right
	}
	if shared {
		return at
	}
	return marks
}
