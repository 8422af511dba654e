package workbook

import (
	"bytes"
	"context"
	"fmt"
	"image/color"
	"image/png"
	"math"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/storage/xlsx"
	"flowshop/internal/tables"
	"flowshop/internal/text/display"
	"flowshop/io/chart"
)

const (
	pageWidth     = 168 // in digits: a landscape page, or a small screen
	pageRows      = 28  // that fit on it under a title
	mostStretches = 10  // More charts make a workbook slow to open.
	labelledBar   = 30  // pixels that an average bar needs for a short name
)

// ganttPage lays out charts, and gathers the cells that they read.
type ganttPage struct {
	*book
	scene      *gantt.Scene // gives the axis, with the hours off folded away
	labels     *gantt.Labels
	closed     [][]bar      // by machine
	scale      engine.Scale // of the axis
	width      float64      // in digits
	plotDigits float64      // what the lanes' names leave of that
	height     int          // of a chart, in rows
	rows, data [][]cell
}

// gantt shows the whole plan, and then, if its bars are too narrow to name, each
// stretch of it. Where stacked bars would pass Excel's limit, a picture stands in.
func (b *book) gantt(ctx context.Context) ([]sheet, error) {
	p := b.newGanttPage()
	note := b.ganttNote()
	views := p.stretches()
	var parts []*xlsx.Chart
	for _, v := range views {
		parts = append(parts, v.chart())
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	if slices.Contains(parts, nil) {
		parts = nil
	}
	if len(parts) == 0 { // The chart has the page to itself.
		p.height = max(p.height, min(3+3*b.in.NumMachines(), pageRows-6))
	}
	whole := p.whole().chart()
	if whole != nil {
		p.addChart(whole)
	} else {
		note = "The first chart is a picture, because the whole plan has more bars than an Excel chart can hold."
		if err := p.addPicture(len(parts) > 0); err != nil {
			return nil, err
		}
	}
	s := xlsx.Sheet{Name: ganttSheet, Landscape: true}
	if whole != nil {
		s.MinWidth = p.addLegend()
	}
	for k, part := range parts {
		heading := xlsx.Text(fmt.Sprintf("Part %d of %d", k+1, len(parts))).As(xlsx.Heading)
		p.rows = append(p.rows, nil, []cell{heading})
		p.addChart(part)
	}
	s.Rows = xlsx.Titled(b.planTitle(), note, slices.Values(p.rows))
	sheets := []sheet{listed("When each job is on each machine, as a chart.", s)}
	if len(p.data) > 0 {
		data := xlsx.Sheet{Name: ganttDataSheet, Hidden: true, Rows: slices.Values(p.data), Length: len(p.data)}
		sheets = append(sheets, sheet{Sheet: data})
	}
	return sheets, nil
}

// newGanttPage widens the charts of a long line, so that each still prints on one page.
func (b *book) newGanttPage() *ganttPage {
	lanes := b.in.NumMachines()
	if b.in.Calendar() != nil {
		lanes += 2
	}
	p := &ganttPage{book: b, scene: gantt.NewScene(gantt.NewPlan("", b.plan.Schedule))}
	p.labels = gantt.NewBarLabels(b.in, b.report.Document.Settings.BarText)
	p.height = 2 + max(min(3*lanes, pageRows/2-3), lanes)
	p.width = math.Ceil(pageWidth * max(1, float64(p.height)/pageRows))
	names := 6.0
	for i := range b.in.NumMachines() {
		names = max(names, xlsx.Width(b.in.Machine(i).Name))
	}
	p.plotDigits = max(p.width-names-7, p.width/2)
	p.scale = axisScale(b.in.Scale(), p.scene.PlaceOf(b.plan.Schedule.Makespan))
	for i := range b.in.NumMachines() {
		p.closed = append(p.closed, p.closedBars(i))
	}
	return p
}

// axisScale turns to a larger unit for a long plan: hours, not thousands of minutes.
func axisScale(s engine.Scale, ticks float64) engine.Scale {
	const longest = 1500
	larger := map[engine.Unit]engine.Unit{engine.Seconds: engine.Minutes, engine.Minutes: engine.Hours}
	s.TicksPerUnit = max(s.TicksPerUnit, 1)
	for larger[s.Unit] != "" && ticks/float64(s.TicksPerUnit) > longest {
		s = engine.Scale{Unit: larger[s.Unit], TicksPerUnit: 60 * s.TicksPerUnit}
	}
	return s
}

// units converts a place of the scene to one on the axis.
func (p *ganttPage) units(place float64) float64 { return place / float64(p.scale.TicksPerUnit) }

func (p *ganttPage) place(t engine.Time) float64 { return p.units(p.scene.PlaceOf(t)) }

// plotWidth is about how many pixels the lanes' names leave for the bars.
func (p *ganttPage) plotWidth() float64 { return p.plotDigits * xlsx.PixelsPerDigit }

// whole runs to the first grid line after the plan.
func (p *ganttPage) whole() view {
	end := p.place(p.plan.Schedule.Makespan)
	step := p.timeStep(end)
	return view{ganttPage: p, to: max(1, math.Ceil(end/step)) * step, step: step}
}

// stretches returns none if the whole chart is readable, or if they would be too
// many. With a calendar they end between days.
func (p *ganttPage) stretches() (views []view) {
	usual := p.units(tables.UsualWork(p.plan.Schedule))
	end, readable := p.place(p.plan.Schedule.Makespan), usual*p.plotWidth()/labelledBar
	if usual == 0 || end < 1.5*readable || end > mostStretches*readable {
		return nil
	}
	if p.in.Calendar() != nil {
		for _, part := range p.scene.Parts(readable * float64(p.scale.TicksPerUnit)) {
			from, to := p.units(part.From), p.units(part.To)
			views = append(views, view{p, from, to, p.timeStep(to - from), from})
		}
		return views
	}
	length := end / math.Ceil(end/readable)
	step := p.timeStep(length)
	length = math.Ceil(length/step) * step
	for k := 0.0; k*length < end*(1-1e-9); k++ {
		views = append(views, view{p, k * length, (k + 1) * length, step, 0})
	}
	return views
}

// chart returns nil if the view has more bars than Excel can stack.
func (v view) chart() *xlsx.Chart {
	const mostJobs = 1000 // No chart holds more, so this spares laying out a million bars.
	if v.in.NumJobs() > mostJobs {
		return nil
	}
	c := &xlsx.Chart{Kind: xlsx.StackedChart}
	c.Axis = xlsx.Axis{Min: new(v.from - v.origin), Max: new(v.to - v.origin), Step: v.step}
	if v.in.Calendar() != nil {
		c.Axis.NoLabels = true
	} else {
		c.Axis.Title = display.InUnit("Time", v.scale.Unit)
	}
	lanes := v.lanes()
	for _, l := range lanes {
		c.Categories.Values = append(c.Categories.Values, l.name)
	}
	for _, byName := range []bool{true, false} {
		series, fits := stack(lanes, byName)
		if fits {
			c.Series = series
			return c
		}
	}
	return nil
}

func (p *ganttPage) addChart(c *xlsx.Chart) {
	p.data = append(p.data, chartCells(c, len(p.data)+1)...)
	p.rows = append(p.rows, xlsx.Figure{About: "Gantt chart", Width: p.width, Height: p.height, Chart: c}.Rows()...)
}

// addPicture draws an overview as wide as the charts that follow. If none do, the
// picture is as wide as its bars need.
func (p *ganttPage) addPicture(overview bool) error {
	const mostPixels = 12e6
	figure := chart.Gantt(p.report, p.plan)
	rows := p.height + 6 // It has a heading and a legend of its own.
	if !overview {
		width, height := figure.Size()
		rows = int(math.Ceil(height / xlsx.PixelsPerRow))
		p.width = math.Ceil(max(width/xlsx.PixelsPerDigit, pageWidth*float64(rows)/pageRows))
	}
	width, height := p.width*xlsx.PixelsPerDigit, float64(rows*xlsx.PixelsPerRow)
	scale := min(2, math.Sqrt(mostPixels/width/height))
	image, err := figure.Image(int(width*scale), int(height*scale), scale, color.White)
	if err != nil {
		return err
	}
	var file bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	if err := encoder.Encode(&file, image); err != nil {
		return err
	}
	p.rows = append(p.rows, xlsx.Figure{About: "Gantt chart", Width: p.width, Height: rows, PNG: file.Bytes()}.Rows()...)
	return nil
}

// addLegend names the colours, and returns the width of its columns. It names
// jobs only while no two have the same colour.
func (p *ganttPage) addLegend() float64 {
	const distinctColors = 12
	s, keys := p.plan.Schedule, p.palette.Keys()
	if len(keys) == 0 && len(s.Sequence) <= distinctColors {
		for _, job := range s.Sequence {
			keys = append(keys, gantt.Key{Name: p.in.Job(job).Name, Color: p.palette.Color(s, job)})
		}
	}
	var entries []cell
	widest := 14.0
	for _, key := range keys {
		entries = append(entries, onColor(xlsx.Name(key.Name), key.Color).Boxed())
		widest = max(widest, math.Ceil(xlsx.Width(key.Name))+xlsx.Padding)
	}
	columns := max(1, math.Floor(p.width/widest))
	p.rows = slices.AppendSeq(p.rows, slices.Chunk(entries, int(columns)))
	return math.Floor(p.width / columns)
}

func (b *book) ganttNote() string {
	s, rules := b.plan.Schedule, b.in.Rules()
	by := gantt.Chosen(gantt.ColourChoices(b.in), b.report.Document.Settings.ColourBy)
	key := []string{"A lane for each machine.", fmt.Sprintf("Colours: %s.", by.Label)}
	add := func(shown bool, sentence string) {
		if shown {
			key = append(key, sentence)
		}
	}
	add(s.Changeover > 0, "Hatched dark grey: changeover.")
	add(s.Blocked > 0, "Hatched colour: blocked.")
	add(s.LateJobs > 0, "Red outline: late.")
	add(rules&engine.RuleProgress != 0, "Faded: done. Black outline: running.")
	add(rules&engine.RuleHours != 0, "Pale yellow: outside the machine's hours.")
	add(rules&engine.RuleDowntime != 0, "Hatched light grey: down.")
	add(b.in.Calendar() != nil, "Hours in which the line rests are left out.")
	return strings.Join(key, " ")
}

// timeStep returns a round time between the grid lines of a chart that shows
// length, both in the unit.
func (p *ganttPage) timeStep(length float64) float64 {
	const pixelsPerStep = 60
	scale, dated := p.scale, p.in.Calendar() != nil
	least := max(length, scale.Units(1)) * pixelsPerStep / p.plotWidth()
	if scale.Unit == engine.NoUnit || scale.Unit == engine.Days && !dated {
		return gantt.RoundStep(least)
	}
	for _, minutes := range []float64{1, 2, 5, 10, 15, 30, 60, 120, 240, 480, 960, 1440, 2400, 4800} {
		step := minutes * 60 / float64(scale.Unit.Seconds())
		round := dated || 4*step == math.Trunc(4*step)
		if round && step >= least && step < 3*least {
			return step
		}
	}
	return gantt.RoundStep(least)
}
