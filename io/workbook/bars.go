package workbook

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/storage/xlsx"
)

// bars is a stretch of a Gantt chart as stacked bars. Each job has a series for
// its work, after an invisible one for the idle time before it. Times are in the axis's unit.
type bars struct {
	xlsx.Chart
	from, to      float64
	ends          []float64 // of each lane so far
	jobs          int       // that show
	pixelsPerUnit float64
}

// wholeBars runs to the first grid line after the plan.
func (p *ganttPage) wholeBars() (c *bars, fits bool) {
	end := p.scale.Units(p.plan.Schedule.Makespan)
	step := p.timeStep(end)
	return p.newBars(0, max(1, math.Ceil(end/step))*step, step)
}

// newBars gives up once the chart has too many series.
func (p *ganttPage) newBars(from, to, step float64) (c *bars, fits bool) {
	c = &bars{from: from, to: to, pixelsPerUnit: p.plotWidth() / (to - from)}
	c.Kind, c.Axis = xlsx.StackedChart, xlsx.Axis{Min: &from, Max: &to, Step: step, NoLabels: p.in.Calendar() != nil}
	if p.in.Calendar() != nil {
		c.Categories.Values = []string{"Clock"}
	} else {
		c.Axis.Title = inUnit("Time", p.scale.Unit)
	}
	for i := range p.in.NumMachines() {
		c.Categories.Values = append(c.Categories.Values, p.in.Machine(i).Name)
	}
	c.ends = make([]float64, len(c.Categories.Values))
	if p.in.Calendar() != nil {
		p.addClockLane(c)
	}
	for k := 0; k < p.in.NumJobs() && len(c.Series) <= xlsx.MostSeries; k++ {
		p.addJob(c, k)
	}
	return c, len(c.Series) <= xlsx.MostSeries
}

// newSeries has no bars yet: one of no length would still show its outline.
func (c *bars) newSeries(name, color string) *xlsx.Series {
	return &xlsx.Series{
		Name: xlsx.Texts{Values: []string{name}}, Color: color,
		Values: xlsx.Numbers{Values: slices.Repeat([]float64{math.NaN()}, len(c.ends))},
	}
}

// extend lets s carry a lane on until a time, and returns the length of its bar.
func (c *bars) extend(s *xlsx.Series, lane int, until float64) float64 {
	length := min(until, c.to) - c.ends[lane]
	if length <= 0 {
		return 0
	}
	s.Values.Values[lane], c.ends[lane] = length, min(until, c.to)
	return length
}

// add leaves out the series that have no bar.
func (c *bars) add(all ...*xlsx.Series) {
	for _, s := range all {
		if slices.ContainsFunc(s.Values.Values, func(v float64) bool { return v > 0 }) {
			c.Series = append(c.Series, *s)
		}
	}
}

// addClockLane labels each grid line with its clock time, which an axis in
// working time cannot do.
func (p *ganttPage) addClockLane(c *bars) {
	earlier := c.newSeries("Earlier", "")
	c.extend(earlier, 0, c.from)
	c.add(earlier)
	for n := range int(math.Round((c.to - c.from) / c.Axis.Step)) {
		start := c.from + float64(n)*c.Axis.Step
		at := p.in.Calendar().StartAt(int64(math.Round(start * float64(p.scale.Unit.Seconds()))))
		clock := at.Format("15:04")
		if c.Axis.Step*float64(p.scale.Unit.Seconds()) < 60 {
			clock = at.Format("15:04:05")
		}
		s := c.newSeries(at.Format("Mon 2 Jan ")+clock, xlsx.TintColor)
		s.Labels = []xlsx.Label{{Text: at.Format("Mon 2 Jan\n") + clock, Place: xlsx.BarStart}}
		c.extend(s, 0, start+c.Axis.Step)
		c.add(s)
	}
}

// addJob adds what shows of the job at position k.
func (p *ganttPage) addJob(c *bars, k int) {
	s, job, units := p.plan.Schedule, p.jobAt(k), p.scale.Units
	idle, changeover := c.newSeries("Idle before "+job.Name, ""), c.newSeries("Changeover to "+job.Name, xlsx.Hex(gantt.ChangeoverColor))
	work, blocked := c.newSeries(job.Name, p.colorAt(k)), c.newSeries(job.Name+" blocked", p.colorAt(k))
	blocked.Hatched = true
	if s.Jobs[k].Lateness > 0 {
		work.Outline = xlsx.AlarmColor
	}
	shows := func(op engine.Operation) bool {
		return !op.Skipped && units(op.Leave) > c.from && units(op.Start-op.Changeover) < c.to
	}
	if !slices.ContainsFunc(s.Operations[k], shows) {
		return
	}
	for i, op := range s.Operations[k] {
		if !shows(op) {
			continue
		}
		lane := len(c.ends) - p.in.NumMachines() + i
		c.extend(idle, lane, max(units(op.Start-op.Changeover), c.from))
		c.extend(changeover, lane, units(op.Start))
		if text := barLabel(job.Name, k, c.extend(work, lane, units(op.End))*c.pixelsPerUnit); text != "" {
			work.Labels = append(work.Labels, xlsx.Label{Bar: lane, Text: text, Place: xlsx.MidBar})
		}
		c.extend(blocked, lane, units(op.Leave))
	}
	c.jobs++
	c.add(idle, changeover, work, blocked)
}

// barLabel is the first to fit of a job's name, its name on two lines and its
// number. Beside names as short as J96, #96 would mislead.
func barLabel(name string, position int, pixels float64) string {
	const pixelsPerSmallDigit = 5.6
	texts := []string{name, strings.Replace(name, " ", "\n", 1)}
	if len(name) > len("J5000") {
		texts = append(texts, fmt.Sprint("#", position+1))
	}
	for _, text := range texts {
		if pixels > 10 && xlsx.Width(text)*pixelsPerSmallDigit+3 <= pixels {
			return text
		}
	}
	return ""
}

// cells returns the chart's data, a row for each lane and a column for each
// series, and points the chart at them as standing from the row top.
func (c *bars) cells(top int) [][]cell {
	if len(c.Series) == 0 { // all times are zero, and Excel wants a series
		c.Series = append(c.Series, *c.newSeries("No work", ""))
	}
	lanes := c.Categories.Values
	c.Categories.Cells = xlsx.Column(ganttDataSheet, 1, top+1, len(lanes))
	rows := [][]cell{{xlsx.Text("Lane").As(xlsx.Header)}}
	for _, lane := range lanes {
		rows = append(rows, []cell{xlsx.Name(lane)})
	}
	for k := range c.Series {
		s := &c.Series[k]
		s.Name.Cells, s.Values.Cells = xlsx.Column(ganttDataSheet, k+2, top, 1), xlsx.Column(ganttDataSheet, k+2, top+1, len(lanes))
		rows[0] = append(rows[0], xlsx.Name(s.Name.Values[0]).As(xlsx.Header))
		for lane, v := range s.Values.Values {
			value := cell{}
			if v > 0 {
				value = xlsx.Number(v, "", 8)
			}
			rows[lane+1] = append(rows[lane+1], value)
		}
	}
	return rows
}
