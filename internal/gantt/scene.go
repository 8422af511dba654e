package gantt

import (
	"math"

	"flowshop/engine"
	"flowshop/internal/paint"
	"flowshop/internal/typeface"
)

// Lengths, in points.
const (
	textSize      = 12
	smallSize     = 11
	margin        = 8
	axisRow       = 17
	titleHeight   = 20
	legendHeight  = 22
	loadWidth     = 58 // of the column of utilisations
	leastLane     = 14
	leastStacked  = 3  // seeing all plans at once matters more than their labels
	leastNamed    = 8  // the least lane that has room for its name
	leastLabelled = 11 // and for names in its bars
	mostLane      = 84
	mostJobLane   = 30
)

// Scene is one or more plans of the same instance, stacked on one time axis,
// and the part of them that is in view. It needs at least one plan.
type Scene struct {
	Plans         []*Plan
	Width, Height float64
	Theme         paint.Theme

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

// End returns the last moment that can be brought into view.
func (s *Scene) End() float64 {
	end := engine.Time(1)
	for _, p := range s.Plans {
		end = max(end, p.Schedule.Makespan)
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

// Reveal pans as little as it takes to bring a job of the first plan into view.
func (s *Scene) Reveal(job int) {
	p, l := s.Plans[0], s.layout()
	timing := p.Schedule.Jobs[p.position[job]]
	start, finish, span := float64(timing.Start), float64(timing.Finish), s.To-s.From
	if start < s.From || start > s.To-span/20 || finish > s.To && finish-start < span {
		from := start - max(span-(finish-start), span/10)/2
		s.Show(from, from+span)
	}
	if s.ByJob {
		lane := l.lane(0, p.position[job])
		s.Pan(0, max(0, l.plot.Top-lane.Top)+min(0, l.plot.Bottom-lane.Bottom))
	}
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
	return l.plot.Top + float64(len(s.Plans))*(l.title+float64(l.lanes)*lane) + legendHeight
}

// Pages returns copies of a scene of one untitled plan that between them show
// each lane once, and whole.
func (s *Scene) Pages() []*Scene {
	l := s.layout()
	most := max(int(l.plot.Height()/l.laneHeight), 1)
	count := (l.lanes + most - 1) / most
	pages := make([]*Scene, count)
	for n := range pages {
		page := *s
		if first, end := n*l.lanes/count, (n+1)*l.lanes/count; count > 1 {
			page.Scroll = float64(first) * l.laneHeight
			page.Height = l.plot.Top + float64(end-first)*l.laneHeight + legendHeight
		}
		pages[n] = &page
	}
	return pages
}

// layout is the measures of a scene at its present size and view.
type layout struct {
	plot              paint.Rect
	from, perTick     float64
	lanes             int // in each plan
	laneHeight, title float64
	scroll, overflow  float64
}

func (s *Scene) layout() layout {
	l := layout{from: s.From, lanes: s.instance.NumMachines()}
	names, tallest, right := max(s.names[0], 26), float64(mostLane), float64(loadWidth)
	switch {
	case s.ByJob:
		l.lanes, names, tallest, right = s.instance.NumJobs(), s.jobNameWidth(), mostJobLane, 2*margin
	case s.hasDue:
		l.lanes++
	}
	if s.Plans[0].Title != "" {
		l.title = titleHeight
	}
	top := float64(axisRow + 5)
	if s.instance.Calendar() != nil {
		top += axisRow
	}
	left := math.Ceil(min(names, s.Width/4)) + 2*margin
	l.plot = paint.Box(left, top, max(s.Width-right, left+1), max(s.Height-legendHeight, top+1))
	l.perTick = l.plot.Width() / (s.To - s.From)
	plans := float64(len(s.Plans))
	least := float64(leastLane)
	if plans > 1 {
		least = leastStacked
	}
	l.laneHeight = max(least, min(math.Floor((l.plot.Height()/plans-l.title)/float64(l.lanes)), tallest))
	height := plans * l.planHeight()
	l.overflow = max(0, height-l.plot.Height())
	l.scroll = math.Round(min(s.Scroll, l.overflow))
	l.plot.Bottom = min(l.plot.Bottom, l.plot.Top+height)
	return l
}

func (s *Scene) jobNameWidth() float64 {
	if s.names[1] == 0 {
		bold := typeface.Font{Size: textSize, Bold: true}
		for j := range s.instance.NumJobs() {
			s.names[1] = max(s.names[1], 26, bold.Width(lateMark+s.instance.Job(j).Name))
		}
	}
	return s.names[1]
}

func (l layout) planHeight() float64 { return l.title + float64(l.lanes)*l.laneHeight }

func (l layout) x(t engine.Time) float64 { return l.plot.Left + (float64(t)-l.from)*l.perTick }

func (l layout) time(x float64) float64 { return l.from + (x-l.plot.Left)/l.perTick }

// lane returns the area of a lane, less the gap to its neighbours.
func (l layout) lane(plan, lane int) paint.Rect {
	top := l.plot.Top - l.scroll + float64(plan)*l.planHeight() + l.title + float64(lane)*l.laneHeight
	return paint.Box(l.plot.Left, top, l.plot.Right, top+l.laneHeight).Inset(0, max(0.5, math.Floor(l.laneHeight/12)))
}

// laneAt returns the lane at height y, which may lie beyond those of the plan.
func (l layout) laneAt(plan int, y float64) int {
	return int(math.Floor((y - l.plot.Top + l.scroll - float64(plan)*l.planHeight() - l.title) / l.laneHeight))
}

// visible returns the lanes of a plan that are in view, the last excluded.
func (l layout) visible(plan int) (first, end int) {
	return max(l.laneAt(plan, l.plot.Top), 0), min(l.laneAt(plan, l.plot.Bottom-0.01)+1, l.lanes)
}

// span returns the part of a lane between two moments, cut to the plot, and
// whether any of it is in view.
func (l layout) span(lane paint.Rect, from, to engine.Time) (paint.Rect, bool) {
	left, right := l.x(from), l.x(to)
	return paint.Box(max(left, lane.Left), lane.Top, min(right, lane.Right), lane.Bottom), right >= lane.Left && left <= lane.Right
}
