package chart

import (
	"fmt"
	"strings"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/draw/paint"
	"flowshop/internal/text/display"
	"flowshop/io/report"
)

const headingHeight = 48

// Gantt returns the Gantt chart of a plan, coloured and labelled as the document
// says. It grows wider with the jobs, up to a limit, to leave room for their names.
func Gantt(r *report.Report, p report.Plan) Figure {
	const border = 10
	in := p.Schedule.Instance
	lane := float64(min(max(900/in.NumMachines(), 20), 72))
	width := float64(min(max(36*in.NumJobs(), 1200), 4000))
	sized := newScene(r, p, nil)
	sized.Width = width - 2*border
	return Figure{
		width: width, height: sized.HeightFor(lane) + headingHeight + 2*border,
		draw: func(c paint.Canvas, width, height float64, t paint.Theme) error {
			heading(c, paint.Box(border+8, border, width-border, 0), t, title(r, p), summary(p))
			s := newScene(r, p, nil)
			s.Width, s.Height, s.Theme = width-2*border, height-headingHeight-2*border, t
			s.Draw(paint.Shifted{Canvas: c, Origin: paint.Pt(border, border+headingHeight)})
			return nil
		},
	}
}

// newScene has lanes for some machines, or with none given for all.
func newScene(r *report.Report, p report.Plan, machines []int) *gantt.Scene {
	s := gantt.NewScene(gantt.NewPlan("", p.Schedule).Only(machines))
	s.SetLook(gantt.Look{ColourBy: r.Document.Settings.ColourBy, BarText: r.Document.Settings.BarText})
	return s
}

// heading writes two lines from the top of an area.
func heading(c paint.Canvas, area paint.Rect, t paint.Theme, first, second string) {
	area.Bottom = area.Top + 24
	paint.Label(c, first, area, paint.Left, paint.Bold(17, t.Ink))
	area.Top, area.Bottom = area.Bottom, area.Bottom+18
	paint.Label(c, second, area, paint.Left, paint.Regular(12, t.Faint))
}

func title(r *report.Report, p report.Plan) string {
	if r.Instance.Name() == "" {
		return p.Name
	}
	return fmt.Sprintf("%s: %s", r.Instance.Name(), p.Name)
}

const separator = "  ·  "

func figures(s *engine.Schedule) []string {
	in := s.Instance
	parts := []string{
		display.Size(in.NumJobs(), in.NumMachines(), in.Scale().Unit),
		fmt.Sprintf("finish %s", display.End(in, s.Makespan)),
	}
	if s.LateJobs > 0 {
		parts = append(parts, display.Count(s.LateJobs, "late job"))
	} else if in.HasDueDates() {
		parts = append(parts, "no job late")
	}
	if s.Changeover > 0 {
		parts = append(parts, fmt.Sprintf("changeovers %s", display.Duration(in.Scale(), s.Changeover)))
	}
	return parts
}

func summary(p report.Plan) string {
	in, parts := p.Schedule.Instance, figures(p.Schedule)
	if p.Saved > 0 {
		saved := display.FigureOf(in.Objective()).Amount(in, p.Saved)
		parts = append(parts, fmt.Sprintf(savings[in.Objective()], saved))
	}
	return strings.Join(parts, separator)
}

var savings = map[engine.Objective]string{
	engine.Makespan:        "saves %s against the listed order",
	engine.Flowtime:        "saves %s of flow time against the listed order",
	engine.Tardiness:       "saves %s of lateness against the listed order",
	engine.LateJobs:        "%s fewer late than in the listed order",
	engine.LeastChangeover: "saves %s of changeover against the listed order",
}
