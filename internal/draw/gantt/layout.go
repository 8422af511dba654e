package gantt

import (
	"math"
	"sort"

	"flowshop/internal/draw/paint"
	"flowshop/internal/draw/typeface"
)

// Lengths, in points.
const (
	textSize      = 12
	smallSize     = 11
	margin        = 8
	axisRow       = 17
	titleHeight   = 18
	titleWidth    = 150 // of a title beside its lanes
	planGap       = 7   // between plans whose titles stand beside them
	dueHeight     = 20
	legendHeight  = 22
	keyRow        = 17 // of the legend of colours
	loadWidth     = 58 // of the column of utilisations
	stageWidth    = 40 // of the one beside it, for stages of several machines
	leastLane     = 14
	leastStacked  = 3  // for so many lanes that scrolling would never show two plans
	leastNamed    = 8  // the least lane that has room for its name
	leastLabelled = 11 // and for names in its bars
	mostLane      = 84
	mostJobLane   = 30
)

// layout is the measures of a scene at its present size and view.
type layout struct {
	panels           []*panel
	byJob            bool
	plot             paint.Rect
	from, perPlace   float64
	laneHeight       float64
	title, due       float64 // the heights of what lies above and below the lanes of a plan
	beside           float64 // the width of the titles, if they stand left of the lanes
	foot             float64 // and of the legend
	scroll, overflow float64
}

func (s *Scene) layout() layout {
	l := layout{panels: s.panels, byJob: s.ByJob, from: s.From, foot: legendHeight}
	l.foot += keyRow * float64(s.keyRows())
	names, tallest, right := max(s.machineNames, 26), float64(mostLane), float64(loadWidth)
	switch {
	case s.ByJob:
		names, tallest, right = s.jobNameWidth(), mostJobLane, 2*margin
	case s.grouped:
		right += stageWidth
	}
	top := float64(axisRow + 5)
	if s.timeline.hours != nil {
		top += axisRow
	}
	plans, depth := float64(len(s.panels)), 0.0
	for _, p := range s.panels {
		depth += l.depth(p)
	}
	l.placeTitles(s, s.Height-l.foot-top, depth)
	left := l.beside + math.Ceil(min(names, s.Width/4)) + 2*margin
	l.plot = paint.Box(left, top, max(s.Width-right, left+1), max(s.Height-l.foot, top+1))
	l.perPlace = l.plot.Width() / (s.To - s.From)

	room := l.plot.Height() - plans*l.title
	if s.hasDue && !s.ByJob && (plans == 1 || room-plans*dueHeight >= depth*leastLane) {
		l.due = dueHeight
	}
	l.laneHeight = max(l.leastLane(depth), min((room-plans*l.due)/depth, tallest))
	if l.laneHeight >= leastNamed && plans == 1 {
		l.laneHeight = math.Floor(l.laneHeight) // so that lanes are alike to the pixel
	}
	height := l.above(len(s.panels))
	l.overflow = max(0, math.Round(height-l.plot.Height()))
	l.scroll = math.Round(min(s.Scroll, l.overflow))
	l.plot.Bottom = min(l.plot.Bottom, l.plot.Top+height)
	return l
}

// placeTitles puts the titles above their lanes or, where stacked plans need that height, beside them.
func (l *layout) placeTitles(s *Scene, height, depth float64) {
	const ampleLane, leastPanel = 18, 64
	switch plans := float64(len(s.panels)); {
	case s.Plans[0].Title == "":
	case plans > 1 && (height-plans*titleHeight)/depth < ampleLane && height/plans >= leastPanel:
		l.title, l.beside = planGap, titleWidth
	default:
		l.title = titleHeight
	}
}

// leastLane returns the height below which the chart scrolls instead.
func (l *layout) leastLane(depth float64) float64 {
	switch plans := float64(len(l.panels)); {
	case plans > 1 && 2*(depth/plans*leastLabelled+l.title) > l.plot.Height():
		return leastStacked
	case plans == 1 && l.byJob:
		return leastLane
	default:
		return leastLabelled
	}
}

func (s *Scene) jobNameWidth() float64 {
	if s.jobNames == 0 {
		bold := typeface.Font{Size: textSize, Bold: true}
		for _, p := range s.Plans {
			for j := range p.Schedule.Sequence {
				s.jobNames = max(s.jobNames, 26, bold.Width(lateMark+p.Schedule.Instance.Job(j).Name))
			}
		}
	}
	return s.jobNames
}

func (l *layout) x(place float64) float64 { return l.plot.Left + (place-l.from)*l.perPlace }

func (l *layout) place(x float64) float64 { return l.from + (x-l.plot.Left)/l.perPlace }

func (l *layout) inView(x float64) bool { return x >= l.plot.Left-0.5 && x <= l.plot.Right }

func (l *layout) laneCount(p *panel) int {
	if l.byJob {
		return len(p.Schedule.Sequence)
	}
	return len(p.lanes)
}

func (l *layout) depth(p *panel) float64 {
	if l.byJob {
		return float64(l.laneCount(p))
	}
	return p.depth
}

// offset returns how far a lane lies below the first of its plan. The lane
// after the last lies at their end.
func (l *layout) offset(p *panel, lane int) float64 {
	switch {
	case l.byJob:
		return float64(lane) * l.laneHeight
	case l.laneHeight < leastNamed && lane < len(p.lanes):
		return p.lanes[lane].top * l.laneHeight
	case lane < len(p.lanes):
		return math.Floor(p.lanes[lane].top * l.laneHeight)
	default:
		return math.Floor(p.depth * l.laneHeight)
	}
}

// above returns the height of so many plans.
func (l *layout) above(plans int) (height float64) {
	for _, p := range l.panels[:plans] {
		height += l.title + l.offset(p, l.laneCount(p)) + l.due
	}
	return height
}

// top returns where a plan begins, with its title.
func (l *layout) top(plan int) float64 { return l.plot.Top - l.scroll + l.above(plan) }

// lane returns the area of a lane, less the gap to its neighbours.
func (l *layout) lane(p *panel, lane int) paint.Rect {
	top := l.top(p.index) + l.title + l.offset(p, lane)
	r := paint.Box(l.plot.Left, top, l.plot.Right, top+l.laneHeight)
	switch {
	case l.laneHeight < leastNamed:
		return r
	case p.grouped && !l.byJob: // the machines of a stage lie close together
		return r.Inset(0, max(0.5, math.Floor(l.laneHeight/30)))
	default:
		return r.Inset(0, max(0.5, math.Floor(l.laneHeight/12)))
	}
}

// dueLane returns the area of the due marks, under the lanes of a plan.
func (l *layout) dueLane(p *panel) paint.Rect {
	bottom := l.top(p.index + 1)
	return paint.Box(l.plot.Left, bottom-l.due, l.plot.Right, bottom)
}

// laneAt returns the lane at height y or the gap under it: -1 above the first,
// and their number below the last.
func (l *layout) laneAt(p *panel, y float64) int {
	y -= l.top(p.index) + l.title
	return sort.Search(l.laneCount(p)+1, func(lane int) bool { return l.offset(p, lane) > y }) - 1
}

// visible returns the lanes of a plan that are in view, the last excluded.
func (l *layout) visible(p *panel) (first, end int) {
	return max(l.laneAt(p, l.plot.Top), 0), min(l.laneAt(p, l.plot.Bottom-0.01)+1, l.laneCount(p))
}

// cut returns the part of a lane between two places, cut to the plot, and
// whether any of it is in view.
func (l *layout) cut(lane paint.Rect, part interval) (paint.Rect, bool) {
	left, right := l.x(part.from), l.x(part.to)
	r := paint.Box(max(left, lane.Left), lane.Top, min(right, lane.Right), lane.Bottom)
	const hair = 0.01
	if right-left > hair { // what only touches an edge, as the next day's work does, is out of view
		return r, r.Width() > hair
	}
	return r, right >= lane.Left && left <= lane.Right
}
