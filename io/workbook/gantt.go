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
	"flowshop/internal/text/display"
	"flowshop/io/chart"
)

const (
	pageWidth     = 168 // in digits: a landscape page, or a small screen
	pageRows      = 28  // that fit on it under a title
	mostStretches = 10  // more charts make a workbook slow to open
	labelledBar   = 38  // pixels that an average bar needs for a short name
)

// ganttPage lays out charts, and gathers the cells that they read.
type ganttPage struct {
	*book
	scale      engine.Scale // of the time axis
	width      float64      // in digits
	height     int          // of a chart, in rows
	rows, data [][]cell
}

// gantt shows the whole plan, and then, if its bars are too narrow to name, each
// stretch of it. Where stacked bars would pass Excel's limit, a picture stands in.
func (b *book) gantt(ctx context.Context) ([]sheet, error) {
	p := b.newGanttPage()
	note := b.ganttNote()
	stretches, err := p.stretches(ctx)
	if err != nil {
		return nil, err
	}
	if whole, fits := p.wholeBars(); fits {
		p.addBars(whole)
	} else {
		note = "A picture, because the whole plan has more bars than an Excel chart can hold."
		if err := p.addPicture(len(stretches) > 0); err != nil {
			return nil, err
		}
	}
	for k, bars := range stretches {
		p.addHeading(fmt.Sprintf("Part %d of %d", k+1, len(stretches)))
		p.addBars(bars)
	}
	s := xlsx.Sheet{Name: string(Gantt), Landscape: true}
	if len(p.data) > 0 {
		s.MinWidth = p.addKey()
	}
	s.Rows = xlsx.Titled(b.planTitle(), note, slices.Values(p.rows))
	sheets := []sheet{listed("When each job is on each machine, as a chart.", s)}
	if len(p.data) > 0 {
		sheets = append(sheets, sheet{Sheet: xlsx.Sheet{Name: ganttDataSheet, Hidden: true, Rows: slices.Values(p.data), Length: len(p.data)}})
	}
	return sheets, nil
}

// newGanttPage widens the charts of a long line, so that each still prints on one page.
func (b *book) newGanttPage() *ganttPage {
	lanes := b.in.NumMachines()
	if b.in.Calendar() != nil {
		lanes++
	}
	height := 3 + max(min(3*lanes, 18), min(3*lanes/2, pageRows-3), lanes)
	return &ganttPage{book: b, scale: axisScale(b.in.Scale(), b.plan.Schedule.Makespan), width: math.Ceil(pageWidth * max(1, float64(height)/pageRows)), height: height}
}

// axisScale turns to a larger unit for a long plan: hours, not thousands of minutes.
func axisScale(s engine.Scale, makespan engine.Time) engine.Scale {
	const longest = 1500
	larger := map[engine.Unit]engine.Unit{engine.Seconds: engine.Minutes, engine.Minutes: engine.Hours}
	for larger[s.Unit] != "" && s.Units(makespan) > longest {
		s = engine.Scale{Unit: larger[s.Unit], TicksPerUnit: 60 * max(s.TicksPerUnit, 1)}
	}
	return s
}

// plotWidth is about how many pixels the lanes' names leave for the bars.
func (p *ganttPage) plotWidth() float64 {
	names := 6.0
	for i := range p.in.NumMachines() {
		names = max(names, xlsx.Width(p.in.Machine(i).Name))
	}
	return max(p.width-names-7, p.width/2) * xlsx.PixelsPerDigit
}

// stretches returns none if the whole chart is readable, or if they would be too many.
func (p *ganttPage) stretches(ctx context.Context) (all []*bars, err error) {
	s, units := p.plan.Schedule, p.scale.Units
	work, visits := 0.0, 0.0
	for _, ops := range s.Operations {
		for _, op := range ops {
			if !op.Skipped && op.End > op.Start {
				work, visits = work+units(op.End-op.Start), visits+1
			}
		}
	}
	end, readable := units(s.Makespan), work/visits*p.plotWidth()/labelledBar
	if visits == 0 || end < 1.5*readable || end > mostStretches*readable {
		return nil, nil
	}
	length := end / math.Ceil(end/readable)
	step := p.timeStep(length)
	length = math.Ceil(length/step) * step
	for k := 0.0; k*length < end*(1-1e-9) && ctx.Err() == nil; k++ {
		bars, fits := p.newBars(k*length, (k+1)*length, step)
		if !fits {
			return nil, nil
		}
		if bars.jobs > 0 {
			all = append(all, bars)
		}
	}
	return all, ctx.Err()
}

func (p *ganttPage) addHeading(title string) {
	p.rows = append(p.rows, []cell{xlsx.Text(title).As(xlsx.Heading)})
}

func (p *ganttPage) addBars(c *bars) {
	p.data = append(p.data, c.cells(len(p.data)+1)...)
	p.rows = append(p.rows, xlsx.Figure{About: "Gantt chart", Width: p.width, Height: p.height, Chart: &c.Chart}.Rows()...)
}

// addPicture draws an overview as wide as the charts that follow. If none do, the
// picture is as wide as its bars need.
func (p *ganttPage) addPicture(overview bool) error {
	const mostPixels = 12e6
	figure := chart.Gantt(p.report, p.plan)
	rows := p.height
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
	if err := (&png.Encoder{CompressionLevel: png.BestSpeed}).Encode(&file, image); err != nil {
		return err
	}
	p.rows = append(p.rows, xlsx.Figure{About: "Gantt chart", Width: p.width, Height: rows, PNG: file.Bytes()}.Rows()...)
	return nil
}

// addKey names the numbers and colours on the bars, and returns the width of its columns.
func (p *ganttPage) addKey() float64 {
	var entries []cell
	widest := 14.0
	for k := range p.in.NumJobs() {
		entry := xlsx.Text(fmt.Sprintf("#%s %s", display.Number(float64(k+1), 0), p.jobAt(k).Name)).Filled(p.colorAt(k))
		entries, widest = append(entries, entry), max(widest, math.Ceil(xlsx.Width(entry.Text))+xlsx.Padding)
	}
	columns := max(1, math.Floor(p.width/widest))
	p.addHeading("Jobs in order")
	p.rows = slices.AppendSeq(p.rows, slices.Chunk(entries, int(columns)))
	return math.Floor(p.width / columns)
}

func (b *book) ganttNote() string {
	s := b.plan.Schedule
	key := []string{"A lane for each machine, a colour for each job."}
	add := func(shown bool, sentence string) {
		if shown {
			key = append(key, sentence)
		}
	}
	add(s.Changeover > 0, "Dark grey: changeover.")
	add(s.Blocked > 0, "Hatched: blocked.")
	add(s.LateJobs > 0, "Red outline: late.")
	add(b.in.Calendar() != nil, "Hours off are left out.")
	return strings.Join(key, " ")
}

// timeStep returns a round time between the grid lines of a chart that shows
// length, both in the unit.
func (p *ganttPage) timeStep(length float64) float64 {
	const pixelsPerStep = 80
	scale := p.scale
	least := max(length, scale.Units(1)) * pixelsPerStep / p.plotWidth()
	if scale.Unit != engine.NoUnit && (scale.Unit != engine.Days || p.in.Calendar() != nil) {
		for _, minutes := range []float64{1, 2, 5, 10, 15, 30, 60, 120, 240, 480, 960, 1440, 2400, 4800} {
			step := minutes * 60 / float64(scale.Unit.Seconds())
			if round := p.in.Calendar() != nil || 4*step == math.Trunc(4*step); round && step >= least && step < 3*least {
				return step
			}
		}
	}
	return gantt.RoundStep(least)
}
