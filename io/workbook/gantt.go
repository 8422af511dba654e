package workbook

import (
	"bytes"
	"fmt"
	_ "image/png" // excelize measures the picture
	"math"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"flowshop/engine"
	"flowshop/io/chart"
)

// The size of Excel's default cells.
const (
	pixelsPerDigit = 7
	pixelsPerRow   = 20
)

// gantt is a stacked bar chart fed by a hidden sheet, or a picture if the plan
// needs more series than Excel allows.
func (b *book) gantt() []sheet {
	const anchor = "A4"
	bars := b.newBarChart()
	s := sheet{name: string(Gantt), about: "When each job is on each machine, as a chart.", onePage: true}
	heading := fmt.Sprintf("%s, plan %s", b.title(), b.plan.Name)
	if len(bars.Series) > mostSeries {
		s.rows = titled(heading, "A picture, because the plan has more bars than an Excel chart can hold.", slices.Values([][]cell{}))
		s.decorate = func([]float64) error { return b.addGanttPicture(anchor) }
		return []sheet{s}
	}
	underChart := make([][]cell, 3+bars.height/pixelsPerRow)
	s.rows, s.minWidth = titled(heading, b.ganttNote(), slices.Values(append(underChart, b.jobKey(bars.width)...))), keyWidth
	s.decorate = func([]float64) error { return b.addBarChart(anchor, bars) }
	return []sheet{s, {name: ganttDataSheet, hidden: true, rows: slices.Values(bars.cells())}}
}

// keyWidth is the least width of an entry in the key, in digits.
const keyWidth = 22

// jobKey names the numbers on the bars, in rows about as wide as the chart.
func (b *book) jobKey(pixels int) [][]cell {
	var entries []cell
	widest := float64(keyWidth)
	for k := range b.in.NumJobs() {
		entry := text(fmt.Sprintf("#%d %s", k+1, b.jobAt(k).Name))
		entry.fill = b.position(k).fill
		entries, widest = append(entries, entry), max(widest, entry.width()+padding)
	}
	return slices.Collect(slices.Chunk(entries, max(1, int(float64(pixels)/pixelsPerDigit/widest))))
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

func (b *book) addGanttPicture(anchor string) error {
	figure := chart.Gantt(b.report, b.plan)
	var png bytes.Buffer
	if err := figure.PNG(&png); err != nil {
		return err
	}
	return b.file.AddPictureFromBytes(string(Gantt), anchor, &excelize.Picture{
		Extension: ".png", File: png.Bytes(),
		Format: &excelize.GraphicOptions{AltText: "Gantt chart", ScaleX: 0.5, ScaleY: 0.5, LockAspectRatio: true},
	})
}

// timeStep returns a round stretch of time that cuts the plan into at most so
// many parts, in the unit.
func (b *book) timeStep(parts float64) float64 {
	scale := b.in.Scale()
	least := scale.Units(max(b.plan.Schedule.Makespan, 1)) / parts
	if scale.Unit != engine.NoUnit && (scale.Unit != engine.Days || b.in.Calendar() != nil) {
		for _, minutes := range []float64{1, 2, 5, 10, 15, 30, 60, 120, 240, 480, 960, 1440, 2400, 4800} {
			if step := minutes * 60 / float64(scale.Unit.Seconds()); step >= least && step < 3*least {
				return step
			}
		}
	}
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, digit := range []float64{1, 2, 5} {
		if digit*power >= least {
			return digit * power
		}
	}
	return 10 * power
}
