package workbook

import (
	"bytes"
	_ "embed" // for the chart's template
	"encoding/xml"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"text/template"

	"github.com/xuri/excelize/v2"

	"flowshop/engine"
	"flowshop/internal/gantt"
)

// mostSeries is Excel's limit for one chart.
const mostSeries = 255

// barsXML is the chart itself. Those that excelize writes cannot label single
// bars, outline or hatch them, and hold no values for previewers to draw.
//
//go:embed bars.xml.tmpl
var barsXML string

var barsTemplate = template.Must(template.New("bars").Funcs(template.FuncMap{"xml": escape, "lines": strings.Lines}).Parse(barsXML))

func escape(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(strings.TrimSuffix(text, "\n"))) // a Builder cannot fail
	return escaped.String()
}

// barChart is a Gantt chart as stacked bars. Each job has a series for its work,
// after an invisible one for the idle time before it.
type barChart struct {
	Lanes         []string
	Series        []series
	End, Step     float64 // of the time axis, in the unit
	AxisTitle     string
	Clock         bool // the first lane shows clock times, in place of the axis
	width, height int  // in pixels
}

// series is one stretch of every lane.
type series struct {
	Name    string
	Values  []float64 // by lane, in the unit
	Fill    string    // none is invisible
	Hatched bool
	Late    bool
	Labels  []label
	column  int
}

type label struct {
	Lane  int
	Text  string
	Place string
}

// NameArea, ValuesArea and LanesArea tell the template where the data stand.
func (s series) NameArea() string { return area(ganttDataSheet, s.column, 1, 1) }

func (s series) ValuesArea() string { return area(ganttDataSheet, s.column, 2, 1+len(s.Values)) }

func (c *barChart) LanesArea() string { return area(ganttDataSheet, 1, 2, 1+len(c.Lanes)) }

// add leaves out a series with no length, unless it is a job's work.
func (c *barChart) add(s series, always bool) {
	if always || slices.Max(s.Values) > 0 {
		s.column = len(c.Series) + 2
		c.Series = append(c.Series, s)
	}
}

// newBarChart stops once the chart has too many series.
func (b *book) newBarChart() *barChart {
	in, s := b.in, b.plan.Schedule
	c := &barChart{AxisTitle: b.inUnit("Time"), Clock: in.Calendar() != nil, width: min(max(1150, 45*in.NumJobs()), 2600)}
	if c.Clock {
		c.Lanes = []string{"Clock"}
	}
	nameWidth := 0.0
	for i := range in.NumMachines() {
		c.Lanes = append(c.Lanes, in.Machine(i).Name)
		nameWidth = max(nameWidth, textWidth(in.Machine(i).Name))
	}
	c.height = 90 + len(c.Lanes)*max(40, min(64, 420/len(c.Lanes)))
	plotWidth := max(float64(c.width)-nameWidth*pixelsPerDigit-70, float64(c.width)/2)
	c.Step = b.timeStep(plotWidth / 80)
	c.End = max(1, math.Ceil(in.Scale().Units(s.Makespan)/c.Step)) * c.Step
	if c.Clock {
		b.addClockLane(c)
	}
	free := make([]engine.Time, in.NumMachines())
	for k := 0; k < len(s.Sequence) && len(c.Series) <= mostSeries; k++ {
		b.addJob(c, k, free, plotWidth/c.End)
	}
	return c
}

// addClockLane labels each grid line with its clock time, which an axis in
// working time cannot do.
func (b *book) addClockLane(c *barChart) {
	for n := range int(math.Round(c.End / c.Step)) {
		at := b.in.Calendar().StartAt(int64(math.Round(float64(n) * c.Step * float64(b.in.Scale().Unit.Seconds()))))
		s := series{Name: at.Format("Mon 2 Jan 15:04"), Values: make([]float64, len(c.Lanes)), Fill: tintColor}
		s.Values[0], s.Labels = c.Step, []label{{0, at.Format("Mon 2 Jan\n15:04"), "inBase"}}
		c.add(s, true)
	}
}

// addJob adds the job at position k, and moves free, the end of each lane, past it.
func (b *book) addJob(c *barChart, k int, free []engine.Time, pixelsPerUnit float64) {
	s, job, units := b.plan.Schedule, b.jobAt(k), b.in.Scale().Units
	fill := hex(gantt.JobColor(s.Sequence[k]))
	stretch := func(name, fill string) series {
		return series{Name: name, Fill: fill, Values: make([]float64, len(c.Lanes))}
	}
	idle, changeover := stretch("Idle before "+job.Name, ""), stretch("Changeover to "+job.Name, hex(gantt.ChangeoverColor))
	work, blocked := stretch(job.Name, fill), stretch(job.Name+" blocked", fill)
	work.Late, blocked.Hatched = s.Jobs[k].Lateness > 0, true
	for i, op := range s.Operations[k] {
		if op.Skipped {
			continue
		}
		lane := len(c.Lanes) - len(free) + i
		idle.Values[lane], changeover.Values[lane] = units(op.Start-op.Changeover-free[i]), units(op.Changeover)
		work.Values[lane], blocked.Values[lane] = units(op.End-op.Start), units(op.Leave-op.End)
		free[i] = op.Leave
		for _, text := range []string{job.Name, strings.Replace(job.Name, " ", "\n", 1), fmt.Sprint("#", k+1)} {
			const pixelsPerSmallDigit = 5.6
			if widestLine(text)*pixelsPerSmallDigit+4 <= work.Values[lane]*pixelsPerUnit {
				work.Labels = append(work.Labels, label{lane, text, "ctr"})
				break
			}
		}
	}
	c.add(idle, false)
	c.add(changeover, false)
	c.add(work, true)
	c.add(blocked, false)
}

// cells is the data sheet: a row for each lane, a column for each series.
func (c *barChart) cells() [][]cell {
	rows := [][]cell{{text("Lane").as(header)}}
	for _, lane := range c.Lanes {
		rows = append(rows, []cell{name(lane)})
	}
	for _, s := range c.Series {
		rows[0] = append(rows[0], name(s.Name).as(header))
		for lane, v := range s.Values {
			value := cell{} // a bar of no length would still show its outline
			if v > 0 {
				value = decimal(v, 4)
			}
			rows[lane+1] = append(rows[lane+1], value)
		}
	}
	return rows
}

// addBarChart lets excelize place a chart, then replaces its content.
func (b *book) addBarChart(anchor string, c *barChart) error {
	err := b.file.AddChart(string(Gantt), anchor, &excelize.Chart{
		Type:      excelize.BarStacked,
		Dimension: excelize.ChartDimension{Width: uint(c.width), Height: uint(c.height)},
		Format:    excelize.GraphicOptions{AltText: "Gantt chart"},
	})
	if err != nil {
		return err
	}
	var content bytes.Buffer
	if err := barsTemplate.Execute(&content, c); err != nil {
		return err
	}
	b.charts++
	if _, replaced := b.file.Pkg.Swap(fmt.Sprintf("xl/charts/chart%d.xml", b.charts), content.Bytes()); !replaced {
		return errors.New("the Gantt chart is not where excelize used to put it")
	}
	return nil
}
