package gantt

import (
	"math"
	"slices"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
	"flowshop/internal/draw/typeface"
)

// Scene is one or more plans, stacked on one time axis, and the part of them
// that is in view. Plans of different instances share the clock, and jobs of
// one name count as one. It needs at least one plan.
type Scene struct {
	Plans         []*Plan
	Width, Height float64
	Theme         paint.Theme

	// Trial, unless it is nil, is drawn in place of the first plan, and is of its
	// instance. Points still refer to that plan, so that a dragged job does not
	// chase its own effect.
	Trial *Plan

	ByJob    bool // a lane for each job, not for each machine
	Critical bool // mark the critical path

	From, To float64 // the places in view; see [Scene.TimeOf]
	Scroll   float64 // how far the lanes have moved up

	Lit, Selected int          // jobs of the first plan, or None
	Machine       int          // that of the one operation of Selected to single out, or None
	Found         map[int]bool // unless nil, the other jobs are faded

	timeline        timeline
	panels          []*panel
	palette         *Palette
	keyWidths       []float64
	start           float64
	hasDue, grouped bool

	machineNames, jobNames float64 // the widths of the longest
}

// NewScene returns a scene with the whole of the plans in view.
func NewScene(plans ...*Plan) *Scene {
	s := &Scene{
		Plans: plans, Theme: paint.Light, Lit: None, Selected: None, Machine: None,
		timeline: newTimeline(plans), start: math.Inf(1),
	}
	bold := typeface.Font{Size: textSize, Bold: true}
	gap := singleGap
	if len(plans) > 1 {
		gap = stackedGap
	}
	for n, plan := range plans {
		p := newPanel(n, plan, s.Instance(), s.timeline, gap)
		s.panels, s.start = append(s.panels, p), min(s.start, p.begin())
		s.hasDue, s.grouped = s.hasDue || plan.Schedule.Instance.HasDueDates(), s.grouped || p.grouped
		for _, l := range p.lanes {
			s.machineNames = max(s.machineNames, bold.Width(l.name))
		}
	}
	if s.timeline.hours != nil {
		s.start = max(0, s.timeline.place(s.timeline.startAt(s.start).Truncate(day)))
	}
	s.SetLook(Look{})
	s.Fit()
	return s
}

// Instance returns the problem that the first plan solves.
func (s *Scene) Instance() *engine.Instance { return s.Plans[0].Schedule.Instance }

// Common returns the job of the first plan that a hit is on, or None.
func (s *Scene) Common(hit Hit) int {
	if hit.Job == None || s.panels[hit.Plan].twins == nil {
		return hit.Job
	}
	return slices.Index(s.panels[hit.Plan].twins, hit.Job)
}

// shown returns plan n as it is drawn.
func (s *Scene) shown(n int) *Plan {
	if n == 0 && s.Trial != nil {
		return s.Trial
	}
	return s.Plans[n]
}

// Start returns the first place that can be brought into view.
func (s *Scene) Start() float64 { return s.start }

// finish returns the place of the last finish, or of now if that is later.
func (s *Scene) finish() float64 {
	end := s.start + 1
	for n, p := range s.panels {
		now, _ := p.now()
		end = max(end, now, p.end(p.Schedule.Makespan), p.end(s.shown(n).Schedule.Makespan))
	}
	return end
}

// End returns the last place that can be brought into view.
func (s *Scene) End() float64 {
	return s.start + (s.finish()-s.start)*1.01 // room for the finish line and its mark
}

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

// Bar returns the area of an operation of the first plan, cut to the plot.
func (s *Scene) Bar(job, machine int) paint.Rect {
	d := s.painter(nil)
	d.turnTo(0)
	r, _ := d.barOf(d.plan.Schedule.Operation(job, machine))
	return r
}

// Plot returns the area in which bars are drawn.
func (s *Scene) Plot() paint.Rect { return s.layout().plot }

// Overflow returns by how much the lanes are taller than the plot.
func (s *Scene) Overflow() float64 { return s.layout().overflow }

// HeightFor returns the height at which every lane shows and is this tall.
func (s *Scene) HeightFor(lane float64) float64 {
	l := s.layout()
	height := l.plot.Top + l.foot
	for _, p := range s.panels {
		height += l.title + l.depth(p)*lane + l.due
	}
	return height
}

// Pages returns copies of a scene of one untitled plan that between them show
// each lane once, and whole.
func (s *Scene) Pages() (pages []*Scene) {
	l, p := s.layout(), s.panels[0]
	if l.overflow == 0 {
		page := *s
		return []*Scene{&page}
	}
	lanes, room := l.laneCount(p), l.plot.Height()-l.due
	total := l.offset(p, lanes)
	room = min(room, total/math.Ceil(total/room)+l.laneHeight) // pages of about one length
	for first, end := 0, 1; first < lanes; first, end = end, end+1 {
		for end < lanes && l.offset(p, end+1)-l.offset(p, first) <= room {
			end++
		}
		page := *s
		page.Scroll = l.offset(p, first)
		page.Height = l.plot.Top + l.offset(p, end) - page.Scroll + l.foot
		if end == lanes {
			page.Height += l.due
		}
		pages = append(pages, &page)
	}
	return pages
}
