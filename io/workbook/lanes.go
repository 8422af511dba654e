package workbook

import (
	"fmt"
	"math"
	"slices"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/internal/draw/typeface"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/text/display"
)

// The looks of the bars that belong to no job.
var (
	offLook     = xlsx.Look{Color: "FBF3DC"}
	downLook    = xlsx.Look{Color: "EDEDED", Hatched: true}
	clockLook   = xlsx.Look{Color: xlsx.TintColor}
	dayLook     = xlsx.Look{Color: xlsx.PaleColor}
	changedLook = xlsx.Look{Color: xlsx.Hex(gantt.ChangeoverColor), Hatched: true}
)

// The order of the bars around one operation.
const (
	idleRank = iota
	changeoverRank
	workRank
	blockedRank
)

// labelFont is that of the bars' labels, in pixels.
var labelFont = typeface.Font{Size: 11}

// view is the part of the axis that one chart shows. Places are in the axis's unit.
type view struct {
	*ganttPage
	from, to, step float64
	origin         float64 // the place that Excel's axis calls 0
}

// lanes returns those of the machines and, with a calendar, two above them for the days and hours.
func (v view) lanes() (all []lane) {
	if v.in.Calendar() != nil {
		all = append(all, v.dayLane(), v.clockLane())
	}
	for i := range v.in.NumMachines() {
		all = append(all, v.machineLane(i))
	}
	return all
}

// add carries l on to a place with b, and returns the bar, or nil if none of it shows.
func (v view) add(l *lane, b bar, until float64) *bar {
	if until <= v.from {
		return nil
	}
	b.to = min(until, v.to) - v.origin
	return l.extend(b)
}

func (v view) pixels(b *bar) float64 { return (b.to - b.from) * v.plotWidth() / (v.to - v.from) }

func (v view) dayLane() lane {
	l := lane{name: "Day"}
	for n, day := range v.scene.Days() {
		b := v.add(&l, bar{name: display.Day(day.Begin), rank: [2]int{-2, n}, look: dayLook}, v.units(day.To))
		if b == nil {
			continue
		}
		for _, text := range []string{b.name, day.Begin.Format("Mon 2"), day.Begin.Format("2")} {
			if labelFont.Width(text)+6 <= v.pixels(b) {
				b.label = xlsx.Label{Text: text, Place: xlsx.BarStart}
				break
			}
		}
	}
	return l
}

// clockLane labels each grid line with its time of day, which an axis with the
// hours off folded away cannot do.
func (v view) clockLane() lane {
	l := lane{name: "Time"}
	unit := engine.Minutes
	if v.step*float64(v.scale.Unit.Seconds()) < 60 {
		unit = engine.Seconds
	}
	for n := range int(math.Ceil((v.to-v.from)/v.step - 1e-9)) {
		start := v.from + float64(n)*v.step
		at := v.scene.ClockAt(start * float64(v.scale.TicksPerUnit))
		b := v.add(&l, bar{name: display.MomentIn(unit, at), rank: [2]int{-1, n}, look: clockLook}, start+v.step)
		text := display.TimeOfDay(unit, at)
		if b != nil && labelFont.Width(text)+6 <= v.pixels(b) {
			b.label = xlsx.Label{Text: text, Place: xlsx.BarStart}
		}
	}
	return l
}

func (v view) machineLane(i int) lane {
	s := v.plan.Schedule
	l := laneBuilder{view: v, lane: lane{name: v.in.Machine(i).Name}, closed: v.closed[i]}
	for _, job := range s.Lists[i] {
		op := s.Operation(job, i)
		if v.place(op.Leave) > v.from && v.place(op.Start) < v.to || op.Changeover > 0 && v.place(op.Start) > v.from {
			l.addOperation(op)
		}
	}
	l.position = len(s.Sequence)
	l.shadeUntil(v.to, "Idle")
	return l.lane
}

// laneBuilder adds the bars of one machine in order of time.
type laneBuilder struct {
	view
	lane     lane
	closed   []bar // those that lie ahead, by their places
	position int   // of the job being added
}

func (l *laneBuilder) addOperation(op engine.Operation) {
	s, name := l.plan.Schedule, l.in.Job(op.Job).Name
	l.position = s.Position(op.Job)
	fill := l.palette.Color(s, op.Job)
	if op.Status == engine.Done {
		fill = paint.Mix(fill, paint.Hex(0xdddddd), 0.7)
	}
	work := xlsx.Look{Color: xlsx.Hex(fill)}
	blocked := xlsx.Look{Color: work.Color, Hatched: true}
	switch {
	case op.Status == engine.Running:
		work.Outline = "000000"
	case s.Jobs[l.position].Lateness > 0 && op.Status != engine.Done:
		work.Outline = xlsx.AlarmColor
	case gantt.InkOn(fill) != paint.Light.Paper && min(fill.R, fill.G, fill.B) > 0xe8:
		work.Outline = xlsx.PaleColor // White would be lost on the paper.
	}
	idle := fmt.Sprintf("Idle before %s", name)
	for _, piece := range s.ChangeoverPieces(op) {
		l.addPiece(piece, idle, bar{name: fmt.Sprintf("Changeover to %s", name), look: changedLook}, changeoverRank)
	}
	for _, piece := range s.Pieces(op) {
		b := l.addPiece(piece, idle, bar{name: name, look: work}, workRank)
		if b != nil {
			text := l.labels.FitBar(&op, labelFont, l.pixels(b)-3)
			b.label = xlsx.Label{Text: text, Place: xlsx.MidBar, Color: xlsx.Hex(gantt.InkOn(fill))}
		}
	}
	held := engine.Span{From: op.End, To: op.Leave}
	l.addPiece(held, idle, bar{name: fmt.Sprintf("%s blocked", name), look: blocked}, blockedRank)
}

// addPiece adds b for a span of time, after whatever lies between the last bar and it.
func (l *laneBuilder) addPiece(span engine.Span, idle string, b bar, rank int) *bar {
	from, to := l.place(span.From), l.place(span.To)
	if to <= max(from, l.from) || from >= l.to {
		return nil
	}
	l.shadeUntil(from, idle)
	l.addIdle(idle, from)
	b.rank = [2]int{l.position, rank}
	return l.add(&l.lane, b, to)
}

// addIdle also covers the axis before a stretch, where that does not start at 0.
func (l *laneBuilder) addIdle(name string, until float64) {
	l.lane.extend(bar{name: name, rank: [2]int{l.position, idleRank}, to: min(max(until, l.from), l.to) - l.origin})
}

// shadeUntil adds the hours off and the downtime before a place.
func (l *laneBuilder) shadeUntil(place float64, idle string) {
	for len(l.closed) > 0 && l.closed[0].from < place {
		b := l.closed[0]
		if b.to > l.from {
			b.rank = [2]int{l.position, idleRank}
			l.addIdle(idle, b.from)
			l.add(&l.lane, b, min(b.to, place))
		}
		if b.to > place {
			return
		}
		l.closed = l.closed[1:]
	}
}

// closedBars returns when a machine is down or outside its hours, where the axis shows that.
func (p *ganttPage) closedBars(i int) (bars []bar) {
	end, down := p.plan.Schedule.Makespan, p.in.Downtime(i)
	add := func(name string, look xlsx.Look, from, to engine.Time) {
		if p.place(to) > p.place(from) {
			bars = append(bars, bar{name: name, look: look, from: p.place(from), to: p.place(to)})
		}
	}
	from := engine.Time(0)
	for _, open := range append(slices.Collect(p.in.Open(i, 0, end)), engine.Span{From: end, To: end}) {
		for ; len(down) > 0 && down[0].From < open.From; down = down[1:] {
			add("Off", offLook, from, down[0].From)
			add("Down", downLook, max(from, down[0].From), min(down[0].To, end))
			from = max(from, down[0].To)
		}
		add("Off", offLook, from, open.From)
		from = open.To
	}
	return bars
}
