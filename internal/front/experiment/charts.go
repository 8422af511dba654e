package experiment

import (
	"fmt"
	"strings"

	"flowshop/internal/text/display"
	"flowshop/io/chart"
)

// Chart is one of the figures of a summary.
type Chart struct {
	ID     string // as in results.size.png
	Name   string
	Figure func(*Summary) chart.Figure
}

// Charts lists the figures. Each shows the methods best first, with the same marks.
var Charts = []Chart{
	{"means", "Means", (*Summary).meansChart},
	{"size", "By size", (*Summary).sizeChart},
	{"jobs", "By jobs", func(s *Summary) chart.Figure {
		return s.trend("Mean gap against the number of jobs", "Jobs", byJobs).Figure()
	}},
	{"machines", "By machines", func(s *Summary) chart.Figure {
		return s.trend("Mean gap against the number of machines", "Machines", byMachines).Figure()
	}},
	{"time", "Gap and time", (*Summary).timeChart},
}

func (s *Summary) note() string {
	return fmt.Sprintf("%s; %s; gap to the %s; lower is better",
		display.Count(s.Instances, "instance"), s.Setting(), strings.Join(s.References, " or the "))
}

func (s *Summary) meansChart() chart.Figure {
	var estimates []chart.Estimate
	for _, st := range s.Ranked() {
		estimates = append(estimates, chart.Estimate{Name: st.Label, Mean: st.Gap, Margin: st.Margin})
	}
	title := "Mean gap, with 95% confidence intervals"
	if s.Instances == 1 {
		title = fmt.Sprintf("Gap on %s", s.Runs[0].Instance)
	}
	return chart.Intervals(title, s.note(), estimates)
}

func (s *Summary) trend(title, across string, of func(Record) class) chart.Trend {
	t := chart.Trend{Title: title, Note: s.note(), Across: across}
	classes := s.classes(of)
	for _, st := range s.Ranked() {
		line := chart.Series{Name: st.Label}
		for _, c := range classes {
			line.X = append(line.X, float64(c.jobs+c.machines))
			line.Y = append(line.Y, mean(st.within(c, of), score.percent))
		}
		t.Series = append(t.Series, line)
	}
	return t
}

func (s *Summary) sizeChart() chart.Figure {
	t := s.trend("Mean gap by size", "Jobs x machines", bySize)
	for k, c := range s.sizes {
		t.Categories = append(t.Categories, c.String())
		for _, line := range t.Series {
			line.X[k] = float64(k)
		}
	}
	return t.Figure()
}

func (s *Summary) timeChart() chart.Figure {
	const shortest = 0.001 // ms; a clock may not have ticked at all
	t := chart.Trend{
		Title:       "Mean gap against run time",
		Note:        s.note(),
		Across:      "Mean run time in milliseconds",
		Logarithmic: true,
	}
	for _, st := range s.Ranked() {
		milliseconds := max(1000*st.Seconds, shortest)
		t.Series = append(t.Series, chart.Series{Name: st.Label, X: []float64{milliseconds}, Y: []float64{st.Gap}})
	}
	return t.Figure()
}
