package gantt

import (
	"image/color"
	"math"
	"sort"

	"flowshop/internal/draw/paint"
)

// ground draws what lies under the bars: the lanes, the past, and the times at
// which a machine cannot work.
func (d *painter) ground(area paint.Rect, first, end int) {
	now, _ := d.panel.now()
	past, hasPast := d.cut(area, interval{d.start, now})
	hasPast = hasPast && past.Width() > 0
	if hasPast {
		d.c.Fill(past, d.greyed(d.Theme.Paper))
	}
	for k := first; k < end; k++ {
		lane := d.lane(d.panel, k)
		d.c.Fill(lane, d.Theme.Track)
		if hasPast {
			d.c.Fill(paint.Box(past.Left, lane.Top, past.Right, lane.Bottom), d.greyed(d.Theme.Track))
		}
		if !d.ByJob {
			d.stoppages(d.panel.lanes[k].machine, lane)
		}
	}
}

func (d *painter) greyed(c color.NRGBA) color.NRGBA { return paint.Mix(c, d.Theme.Faint, 0.12) }

// closedHours returns the parts of the axis that lie outside a machine's hours.
func (s *Scene) closedHours(p *panel, machine int) []interval {
	calendar := p.Schedule.Instance.Hours(machine)
	parts, known := p.closed[calendar]
	if !known {
		parts = s.timeline.closed(calendar)
		p.closed[calendar] = parts
	}
	return parts
}

func (d *painter) stoppages(machine int, lane paint.Rect) {
	closed := d.closedHours(d.panel, machine)
	for _, part := range closed[sort.Search(len(closed), func(k int) bool { return closed[k].to > d.From }):] {
		r, ok := d.cut(lane, part)
		if !ok || r.Width() <= 0 {
			break
		}
		d.hoursOff(r)
	}
	caption := func(text string, r paint.Rect, ink color.NRGBA) {
		if style := paint.Regular(smallSize, ink); style.Width(text) < r.Width()-4 && r.Height() >= smallSize {
			paint.Label(d.c, text, r, paint.Centre, style)
		}
	}
	if r, ok := d.span(lane, 0, d.in.Machine(machine).Ready); ok && r.Width() > 0 {
		d.c.Fill(r, d.Theme.Rule)
		caption("not ready", r, d.Theme.Faint)
	}
	for _, down := range d.in.Downtime(machine) {
		if r, ok := d.span(lane, down.From, down.To); ok && r.Width() > 0 {
			d.downtime(r)
			r.Bottom = r.Centre().Y // paused work crosses the middle
			caption("down", r, d.Theme.Ink)
		}
	}
}

func (d *painter) hoursOff(r paint.Rect) {
	d.c.Fill(r, paint.Mix(d.Theme.Track, d.Theme.Rule, 0.6))
	d.hatch(r, paint.Mix(d.Theme.Rule, d.Theme.Faint, 0.3))
}

func (d *painter) downtime(r paint.Rect) {
	d.c.Fill(r, paint.Mix(d.Theme.Track, d.Theme.Alarm, 0.18))
	d.hatch(r, paint.Mix(d.Theme.Track, d.Theme.Alarm, 0.45))
	paint.Frame(d.c, r, 1, d.Theme.Alarm)
}

// hatch draws rising lines, which tell a stoppage from the grey of the past.
func (d *painter) hatch(r paint.Rect, ink color.NRGBA) {
	const step = 8
	if r.Width() < step || r.Height() < step {
		return
	}
	// On each line x + y is the same, so the lines of neighbouring lanes meet.
	for sum := math.Ceil((r.Left+r.Top)/step) * step; sum < r.Right+r.Bottom; sum += step {
		left, right := max(r.Left, sum-r.Bottom), min(r.Right, sum-r.Top)
		if right-left >= 1 {
			d.c.Line(ink, 0.7, paint.Pt(left, sum-left), paint.Pt(right, sum-right))
		}
	}
}
