package gantt

import "flowshop/internal/draw/paint"

// legend explains the marks that the plans use.
func (d *painter) legend() {
	var blocked, changeovers, late bool
	for n := range d.Plans {
		p := d.shown(n)
		blocked = blocked || p.Schedule.Blocked > 0
		changeovers = changeovers || p.Schedule.Changeover > 0
		late = late || p.Schedule.LateJobs > 0
	}
	work, dueMarks := JobColor(0), d.due > 0 || d.hasDue && d.ByJob
	entries := []struct {
		used   bool
		name   string
		sample func(r paint.Rect)
	}{
		{true, "Work", func(r paint.Rect) { d.c.Fill(r, work) }},
		{!d.ByJob, "Idle", func(r paint.Rect) { d.c.Fill(r, d.Theme.Track); paint.Frame(d.c, r, 1, d.Theme.Rule) }},
		{d.ByJob, "Waiting", d.waiting},
		{changeovers && !d.ByJob, "Changeover", d.changeover},
		{blocked, "Blocked", func(r paint.Rect) { d.blocked(r, work) }},
		{d.frozen > 0, "Frozen", func(r paint.Rect) { d.c.Fill(r, work); d.frozenBand(r) }},
		{dueMarks, "Due", func(r paint.Rect) { d.dueMark(r.Centre(), work, false) }},
		{late, "Late job", func(r paint.Rect) { d.c.Fill(r, work); d.lateBand(r) }},
		{late && dueMarks, "Due, missed", func(r paint.Rect) { d.dueMark(r.Centre(), work, true) }},
		{d.Critical, "Critical path", func(r paint.Rect) { d.c.Fill(r, work); paint.Frame(d.c, r, 1.5, d.Theme.Ink) }},
		{d.Trial != nil, "Finish before the move", func(r paint.Rect) { d.c.Fill(r.Inset(6.5, 0), d.Theme.Accent) }},
		{len(d.folds) > 0, "Hours off", func(r paint.Rect) { d.fold(r.Centre().X, r.Top, r.Bottom) }},
		{!d.ByJob && d.lanes > 1, "Bottleneck", func(r paint.Rect) { d.bottleneckMark(r.Centre()) }},
	}
	style := paint.Regular(smallSize, d.Theme.Faint)
	x, bottom := float64(margin), d.plot.Bottom+legendHeight-2
	for _, e := range entries {
		if right := x + 18 + style.Width(e.name); e.used && right <= d.Width {
			e.sample(paint.Box(x, bottom-11, x+14, bottom))
			d.c.Text(e.name, paint.Pt(x+18, bottom-1.5), style)
			x = right + 12
		}
	}
}
