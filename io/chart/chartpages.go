package chart

import (
	"fmt"
	"math"
	"slices"

	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/internal/tables"
	"flowshop/internal/text/display"
)

// Lengths on a page of charts.
const (
	printedBar    = 30 // that a bar of the usual length needs for a short name
	printedLane   = 22 // the least, where charts share a page
	captionHeight = 22
)

// chartPages returns the whole chart and, where its bars are too narrow for names,
// the same in stretches. Of chosen days it returns only those.
func (o printout) chartPages() (pages []page) {
	body := o.body(true)
	whole := newScene(o.report, o.plan, o.machines)
	whole.Width, whole.Height = body.Width(), body.Height()
	if len(o.days) == 0 {
		for _, s := range whole.Pages() {
			pages = append(pages, o.chartPage(summary(o.plan), func(c paint.Canvas, body paint.Rect) {
				s.Draw(paint.Shifted{Canvas: c, Origin: paint.Pt(body.Left, body.Top)})
			}))
		}
	}
	toAPage := max(1, int(body.Height()/(whole.HeightFor(printedLane)+captionHeight)))
	stretches := o.stretches(whole)
	toAPage = min(toAPage, max(len(stretches), 1))
	part := *whole
	part.Height = body.Height()/float64(toAPage) - captionHeight
	for some := range slices.Chunk(stretches, toAPage) {
		for _, lanes := range part.Pages() {
			subject := fmt.Sprintf("In detail: %s", o.caption(whole, some[0], some[len(some)-1]))
			pages = append(pages, o.chartPage(subject, func(c paint.Canvas, body paint.Rect) {
				for _, stretch := range some {
					o.drawStretch(c, *lanes, stretch, paint.Pt(body.Left, body.Top))
					body.Top += part.Height + captionHeight
				}
			}))
		}
	}
	if len(pages) > 0 {
		pages[0].bookmark = "Gantt chart"
	}
	return pages
}

func (o printout) chartPage(subject string, draw func(paint.Canvas, paint.Rect)) page {
	return page{wide: true, title: title(o.report, o.plan), subject: subject, draw: draw}
}

func (o printout) drawStretch(c paint.Canvas, s gantt.Scene, stretch gantt.Stretch, corner paint.Point) {
	caption := paint.Box(corner.X, corner.Y, corner.X+s.Width, corner.Y+captionHeight)
	paint.Label(c, o.caption(&s, stretch, stretch), caption, paint.Left, paint.Bold(12, paint.Light.Ink))
	s.From, s.To = stretch.From, stretch.To
	s.Draw(paint.Shifted{Canvas: c, Origin: paint.Pt(corner.X, caption.Bottom)})
}

func (o printout) caption(s *gantt.Scene, first, last gantt.Stretch) string {
	in := o.plan.Schedule.Instance
	if in.Calendar() == nil {
		return fmt.Sprintf("%s to %s", display.Start(in, s.TimeOf(first.From)), display.End(in, s.TimeOf(last.To)))
	}
	end := display.Moment(last.End)
	if display.IsMidnight(last.End) {
		end = display.EndOfDay(last.End)
	}
	return fmt.Sprintf("%s to %s", display.Moment(first.Begin), end)
}

// stretches cuts the axis so that a bar of the usual length has room for a name.
// It leaves out what is past, unless that day was asked for.
func (o printout) stretches(whole *gantt.Scene) []gantt.Stretch {
	if len(o.days) > 0 {
		return slices.DeleteFunc(whole.Days(), func(day gantt.Stretch) bool {
			return !slices.ContainsFunc(o.days, display.DayOf(day.Begin).Equal)
		})
	}
	s := o.plan.Schedule
	usual := tables.UsualWork(s)
	end := whole.PlaceOf(s.Makespan) - whole.Start()
	// Long idle times would otherwise make many pages that are all but empty.
	length := max(usual*whole.Plot().Width()/printedBar, end/math.Ceil(2*float64(len(s.Jobs))*printedBar/whole.Width))
	if usual == 0 || end < 1.5*length {
		return nil
	}
	now, _ := s.Instance.Now()
	past := func(part gantt.Stretch) bool { return part.To <= whole.PlaceOf(now) }
	return slices.DeleteFunc(whole.Parts(length), past)
}
