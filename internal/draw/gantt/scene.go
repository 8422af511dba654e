package gantt

import (
	"math"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
	"flowshop/internal/draw/typeface"
)

// Scene is one or more plans of the same instance, stacked on one time axis,
// and the part of them that is in view. It needs at least one plan.
type Scene struct {
	Plans         []*Plan
	Width, Height float64
	Theme         paint.Theme

	// Trial, unless it is nil, is drawn in place of the first plan. Points still
	// refer to that plan, so that a dragged job does not chase its own effect.
	Trial *Plan

	ByJob    bool // a lane for each job, not for each machine
	Critical bool // mark the critical path

	From, To float64 // the time in view, in ticks
	Scroll   float64 // how far the lanes have moved up

	Lit, Selected int          // jobs, or None
	Found         map[int]bool // unless nil, the other jobs are faded

	names    [2]float64 // the widths of the longest machine and job names
	hasDue   bool
	frozen   int
	instance *engine.Instance
}

// NewScene returns a scene with the whole of the plans in view.
func NewScene(plans ...*Plan) *Scene {
	in := plans[0].Schedule.Instance
	s := &Scene{
		Plans: plans, Theme: paint.Light, Lit: None, Selected: None,
		instance: in, hasDue: in.HasDueDates(), frozen: len(in.Frozen()),
	}
	bold := typeface.Font{Size: textSize, Bold: true}
	for i := range in.NumMachines() {
		s.names[0] = max(s.names[0], bold.Width(in.Machine(i).Name))
	}
	s.Fit()
	return s
}

// Instance returns the problem that the plans solve.
func (s *Scene) Instance() *engine.Instance { return s.instance }

// shown returns plan n as it is drawn.
func (s *Scene) shown(n int) *Plan {
	if n == 0 && s.Trial != nil {
		return s.Trial
	}
	return s.Plans[n]
}

// End returns the last moment that can be brought into view.
func (s *Scene) End() float64 {
	end := engine.Time(1)
	for n, p := range s.Plans {
		end = max(end, p.Schedule.Makespan, s.shown(n).Schedule.Makespan)
	}
	return float64(end) * 1.01 // room for the finish line and its mark
}

// Fit brings all of the time into view.
func (s *Scene) Fit() { s.From, s.To = 0, s.End() }

// Fits reports whether all of the time is in view.
func (s *Scene) Fits() bool { return s.To-s.From >= s.End()*0.9999 }

// Show brings a stretch of time into view, as nearly as the ends of the plan allow.
func (s *Scene) Show(from, to float64) {
	span := min(to-from, s.End())
	s.From = max(0, min(from, s.End()-span))
	s.To = s.From + span
}

// Zoom magnifies by factor and keeps the moment at x in its place.
func (s *Scene) Zoom(factor, x float64) {
	const leastSpan = 4 // ticks
	t := max(s.From, min(s.TimeAt(x), s.To))
	factor = min(factor, max(1, (s.To-s.From)/leastSpan))
	s.Show(t-(t-s.From)/factor, t+(s.To-t)/factor)
}

// Pan moves the bars by dx and dy points.
func (s *Scene) Pan(dx, dy float64) {
	l := s.layout()
	shift := max(-s.From, min(-dx/l.perTick, s.End()-s.To))
	s.From, s.To = s.From+shift, s.To+shift
	s.Scroll = max(0, min(l.scroll-dy, l.overflow))
}

// Reveal pans, if need be, to bring a job of the first plan into view.
func (s *Scene) Reveal(job int) {
	p, l := s.shown(0), s.layout()
	timing := p.Schedule.Jobs[p.position[job]]
	start, finish, span := float64(timing.Start), float64(timing.Finish), s.To-s.From
	if start < s.From || start > s.To-span/20 || finish > s.To && finish-start < span {
		from := start - max(span-(finish-start), span/10)/2
		s.Show(from, from+span)
	}
	if s.ByJob {
		lane := l.lane(0, p.position[job])
		dy := max(0, l.plot.Top-lane.Top) + min(0, l.plot.Bottom-lane.Bottom)
		if math.Abs(dy) > l.plot.Height() { // after a leap, show its neighbours on both sides
			dy = l.plot.Centre().Y - lane.Centre().Y
		}
		s.Pan(0, dy)
	}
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
	l := s.layout()
	return s.shown(0).Schedule.Sequence[max(0, min(l.laneAt(0, l.plot.Centre().Y), l.lanes-1))]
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
	p := s.shown(0)
	timing := p.Schedule.Jobs[p.position[job]]
	return s.layout().x((timing.Start + timing.Finish) / 2)
}

// Plot returns the area in which bars are drawn.
func (s *Scene) Plot() paint.Rect { return s.layout().plot }

// Overflow returns by how much the lanes are taller than the plot.
func (s *Scene) Overflow() float64 { return s.layout().overflow }

// TimeAt returns the moment, in ticks, that lies at x.
func (s *Scene) TimeAt(x float64) float64 { return s.layout().time(x) }

// HeightFor returns the height at which every lane shows and is this tall.
func (s *Scene) HeightFor(lane float64) float64 {
	l := s.layout()
	return l.plot.Top + float64(len(s.Plans))*(l.title+float64(l.lanes)*lane+l.due) + legendHeight
}

// Pages returns copies of a scene of one untitled plan that between them show
// each lane once, and whole.
func (s *Scene) Pages() []*Scene {
	l := s.layout()
	most := max(int((l.plot.Height()-l.due)/l.laneHeight), 1)
	count := (l.lanes + most - 1) / most
	pages := make([]*Scene, count)
	for n := range pages {
		page := *s
		if first, end := n*l.lanes/count, (n+1)*l.lanes/count; count > 1 {
			page.Scroll = float64(first) * l.laneHeight
			page.Height = l.plot.Top + float64(end-first)*l.laneHeight + legendHeight
			if end == l.lanes {
				page.Height += l.due
			}
		}
		pages[n] = &page
	}
	return pages
}
