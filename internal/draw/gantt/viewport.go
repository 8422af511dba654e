package gantt

import "math"

// Fit brings all of the time into view.
func (s *Scene) Fit() { s.From, s.To = s.start, s.End() }

// Fits reports whether all of the time is in view.
func (s *Scene) Fits() bool { return s.To-s.From >= (s.End()-s.start)*0.9999 }

// Show brings a part of the axis into view, as nearly as the ends of the plan allow.
func (s *Scene) Show(from, to float64) {
	span := min(to-from, s.End()-s.start)
	s.From = max(s.start, min(from, s.End()-span))
	s.To = s.From + span
}

// ShowAs brings into view the time that another scene shows, though their axes
// may fold differently.
func (s *Scene) ShowAs(other *Scene) {
	mine, theirs := s.timeline, other.timeline
	from, to := other.From, other.To
	if mine.hours != nil && theirs.hours != nil {
		from, to = mine.place(theirs.startAt(from)), mine.place(theirs.endAt(to))
	}
	switch {
	case from >= to:
	case from >= s.start && from < s.finish(): // the last day may reach past the finish
		s.From, s.To = from, to
	default:
		s.Show(from, to)
	}
}

// Zoom magnifies by factor and keeps the moment at x in its place.
func (s *Scene) Zoom(factor, x float64) {
	const leastSpan = 4 // ticks
	l := s.layout()
	t := max(s.From, min(l.place(x), s.To))
	factor = min(factor, max(1, (s.To-s.From)/leastSpan))
	s.Show(t-(t-s.From)/factor, t+(s.To-t)/factor)
}

// Pan moves the bars by dx and dy points.
func (s *Scene) Pan(dx, dy float64) {
	l := s.layout()
	shift := max(s.start-s.From, min(-dx/l.perPlace, max(0, s.End()-s.To)))
	s.From, s.To = s.From+shift, s.To+shift
	s.Scroll = max(0, min(l.scroll-dy, l.overflow))
}

// extent returns where a job of the first plan runs, or its operation if it is singled out.
func (s *Scene) extent(job int) interval {
	p, plan := s.panels[0], s.shown(0)
	if job == s.Selected && s.Machine != None {
		op := plan.Schedule.Operation(job, s.Machine)
		return interval{p.start(op.Start), p.end(op.End)}
	}
	return interval{p.start(plan.timing(job).Start), p.end(plan.timing(job).Finish)}
}

// Reveal pans, if need be, to bring a job of the first plan into view.
func (s *Scene) Reveal(job int) {
	run, span := s.extent(job), s.To-s.From
	length := run.to - run.from
	if run.from < s.From || run.from > s.To-span/20 || run.to > s.To && length < span {
		from := run.from - max(span-length, span/10)/2
		s.Show(from, from+span)
	}
	number := s.panels[0].laneOf(s.Machine)
	if s.ByJob {
		number = s.shown(0).Schedule.Position(job)
	}
	if number == None {
		return
	}
	l := s.layout()
	lane := l.lane(s.panels[0], number)
	dy := max(0, l.plot.Top-lane.Top) + min(0, l.plot.Bottom-lane.Bottom)
	if math.Abs(dy) > l.plot.Height() { // after a leap, show its neighbours on both sides
		dy = l.plot.Centre().Y - lane.Centre().Y
	}
	s.Pan(0, dy)
}

// ScrollLanes moves the lanes by dy points. With a lane for each job the time
// in view moves along, as the jobs would otherwise run out of it.
func (s *Scene) ScrollLanes(dy float64) {
	if !s.ByJob {
		s.Pan(0, dy)
		return
	}
	before := s.Middle(s.centralJob())
	s.Pan(0, dy)
	s.Pan(before-s.Middle(s.centralJob()), 0)
}

// centralJob returns the job whose lane is halfway down the plot.
func (s *Scene) centralJob() int {
	l, order := s.layout(), s.shown(0).Schedule.Sequence
	return order[max(0, min(l.laneAt(s.panels[0], l.plot.Centre().Y), len(order)-1))]
}

// Focus returns the place about which to zoom when no pointer says.
func (s *Scene) Focus() (x float64) {
	job, plot := s.Selected, s.Plot()
	if s.ByJob && s.Overflow() > 0 {
		job = s.centralJob()
	}
	if job != None && s.Middle(job) >= plot.Left && s.Middle(job) <= plot.Right {
		return s.Middle(job)
	}
	return plot.Centre().X
}

// Middle returns where a job of the first plan is half done.
func (s *Scene) Middle(job int) (x float64) {
	l, run := s.layout(), s.extent(job)
	return l.x((run.from + run.to) / 2)
}
