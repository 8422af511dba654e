package gantt

import (
	"math"

	"flowshop/engine"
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
	dueHeight     = 20
	legendHeight  = 22
	loadWidth     = 58 // of the column of utilisations
	leastLane     = 14
	leastStacked  = 3  // seeing all plans at once matters more than their labels
	leastNamed    = 8  // the least lane that has room for its name
	leastLabelled = 11 // and for names in its bars
	mostLane      = 84
	mostJobLane   = 30
)

// layout is the measures of a scene at its present size and view.
type layout struct {
	plot             paint.Rect
	from, perTick    float64
	lanes            int // in each plan
	laneHeight       float64
	title, due       float64 // the heights of what lies above and below the lanes of a plan
	scroll, overflow float64
}

func (s *Scene) layout() layout {
	l := layout{from: s.From, lanes: s.instance.NumMachines()}
	names, tallest, right := max(s.names[0], 26), float64(mostLane), float64(loadWidth)
	if s.ByJob {
		l.lanes, names, tallest, right = s.instance.NumJobs(), s.jobNameWidth(), mostJobLane, 2*margin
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
	least := float64(leastLabelled)
	switch {
	case plans > 1:
		least = leastStacked
	case s.ByJob:
		least = leastLane
	}
	room := l.plot.Height()/plans - l.title
	if s.hasDue && !s.ByJob && (plans == 1 || room-dueHeight >= float64(l.lanes*leastLane)) {
		l.due = dueHeight
	}
	if l.laneHeight = max(least, min((room-l.due)/float64(l.lanes), tallest)); l.laneHeight >= leastNamed {
		l.laneHeight = math.Floor(l.laneHeight) // so that lanes are alike to the pixel
	}
	height := plans * l.planHeight()
	l.overflow = max(0, math.Round(height-l.plot.Height()))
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

func (l layout) planHeight() float64 { return l.title + float64(l.lanes)*l.laneHeight + l.due }

func (l layout) x(t engine.Time) float64 { return l.plot.Left + (float64(t)-l.from)*l.perTick }

func (l layout) time(x float64) float64 { return l.from + (x-l.plot.Left)/l.perTick }

// lane returns the area of a lane, less the gap to its neighbours.
func (l layout) lane(plan, lane int) paint.Rect {
	top := l.plot.Top - l.scroll + float64(plan)*l.planHeight() + l.title + float64(lane)*l.laneHeight
	r := paint.Box(l.plot.Left, top, l.plot.Right, top+l.laneHeight)
	if l.laneHeight < leastNamed {
		return r
	}
	return r.Inset(0, max(0.5, math.Floor(l.laneHeight/12)))
}

// dueLane returns the area of the due marks, under the lanes of a plan.
func (l layout) dueLane(plan int) paint.Rect {
	bottom := l.plot.Top - l.scroll + float64(plan+1)*l.planHeight()
	return paint.Box(l.plot.Left, bottom-l.due, l.plot.Right, bottom)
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
