package chart

import (
	"strings"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

const headingHeight = 48

// Gantt returns the Gantt chart of a plan. It grows wider with the jobs, up to
// a limit, to leave room for their names.
func Gantt(r *report.Report, p report.Plan) Figure {
	const border = 10
	scene := func() *gantt.Scene { return gantt.NewScene(gantt.NewPlan("", p.Schedule)) }
	lane := float64(min(max(900/r.Instance.NumMachines(), 20), 72))
	return Figure{
		width:  float64(min(max(36*r.Instance.NumJobs(), 1200), 4000)),
		height: scene().HeightFor(lane) + headingHeight + 2*border,
		draw: func(c paint.Canvas, width, height float64, t paint.Theme) error {
			heading(c, paint.Box(border+8, border, width-border, 0), t, title(r, p), summary(p))
			s := scene()
			s.Width, s.Height, s.Theme = width-2*border, height-headingHeight-2*border, t
			s.Draw(paint.Shifted{Canvas: c, Origin: paint.Pt(border, border+headingHeight)})
			return nil
		},
	}
}

// heading writes two lines from the top of an area.
func heading(c paint.Canvas, area paint.Rect, t paint.Theme, first, second string) {
	paint.Label(c, first, paint.Box(area.Left, area.Top, area.Right, area.Top+24), paint.Left, paint.Bold(17, t.Ink))
	paint.Label(c, second, paint.Box(area.Left, area.Top+24, area.Right, area.Top+42), paint.Left, paint.Regular(12, t.Faint))
}

func title(r *report.Report, p report.Plan) string {
	if r.Instance.Name() == "" {
		return p.Name
	}
	return r.Instance.Name() + ": " + p.Name
}

func summary(p report.Plan) string {
	s, in := p.Schedule, p.Schedule.Instance
	parts := []string{
		display.Size(in.NumJobs(), in.NumMachines(), in.Scale().Unit),
		"finish " + display.End(in, s.Makespan),
	}
	if s.LateJobs > 0 {
		parts = append(parts, display.Count(s.LateJobs, "late job"))
	} else if in.HasDueDates() {
		parts = append(parts, "no job late")
	}
	if p.Saved > 0 {
		of := map[engine.Objective]string{engine.Flowtime: " of time in the shop", engine.Tardiness: " of lateness"}[in.Objective()]
		parts = append(parts, "saves "+display.Duration(in.Scale(), p.Saved)+of+" against the listed order")
	}
	return strings.Join(parts, "  ·  ")
}
