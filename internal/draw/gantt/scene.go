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
