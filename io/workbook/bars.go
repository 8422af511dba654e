package workbook

import (
	"cmp"
	"math"
	"slices"

	"flowshop/internal/storage/xlsx"
)

// bar is a stretch of one lane. Its places are in the unit of the chart's axis.
type bar struct {
	name     string // of its series
	rank     [2]int // bars are stacked in this order as far as their lanes allow
	from, to float64
	look     xlsx.Look
	label    xlsx.Label
}

// lane is the bars of one row of a chart, end to end from 0, as Excel stacks them.
type lane struct {
	name string
	bars []bar
}

func (l *lane) end() float64 {
	if len(l.bars) == 0 {
		return 0
	}
	return l.bars[len(l.bars)-1].to
}

// extend carries the lane on to the end of b. It returns the bar that then ends
// the lane, or nil if nothing of b is left to show. Pieces that touch become one bar.
func (l *lane) extend(b bar) *bar {
	b.from = l.end()
	if b.to <= b.from {
		return nil
	}
	last := len(l.bars) - 1
	if last >= 0 && l.bars[last].name == b.name && l.bars[last].rank == b.rank {
		l.bars[last].to = b.to
		return &l.bars[last]
	}
	l.bars = append(l.bars, b)
	return &l.bars[last+1]
}

// stack turns lanes into series. Excel stacks the series in one order on every
// lane, so each takes only bars that come next on theirs.
//
// With byName a series holds the bars of one name, and a job that overtakes gets
// a second series. Otherwise it holds the next bar of every lane, each in its own
// look: that needs far fewer, but Excel can no longer name a bar that is pointed at.
// stack gives up, with false, once there are more series than Excel allows.
func stack(lanes []lane, byName bool) (all []xlsx.Series, fits bool) {
	left := make([][]bar, len(lanes))
	for k, l := range lanes {
		left[k] = l.bars
	}
	for {
		first := firstBar(left)
		if first == nil {
			return all, true
		}
		if len(all) == xlsx.MostSeries {
			return nil, false
		}
		s := newSeries("Bars", first.look, len(lanes))
		if byName {
			s.Name.Values[0] = first.name
		}
		for k, bars := range left {
			if len(bars) > 0 && (!byName || bars[0].rank == first.rank && bars[0].name == first.name) {
				addBar(&s, k, bars[0])
				left[k] = bars[1:]
			}
		}
		all = append(all, s)
	}
}

// firstBar returns the one of least rank that comes next on any lane.
func firstBar(lanes [][]bar) (first *bar) {
	for _, bars := range lanes {
		if len(bars) == 0 {
			continue
		}
		next := &bars[0]
		if first == nil || cmp.Or(next.rank[0]-first.rank[0], next.rank[1]-first.rank[1]) < 0 {
			first = next
		}
	}
	return first
}

// newSeries has no bars yet: one of no length would still show its outline.
func newSeries(name string, look xlsx.Look, lanes int) xlsx.Series {
	return xlsx.Series{
		Name: xlsx.Texts{Values: []string{name}}, Look: look,
		Values: xlsx.Numbers{Values: slices.Repeat([]float64{math.NaN()}, lanes)},
	}
}

func addBar(s *xlsx.Series, lane int, b bar) {
	s.Values.Values[lane] = b.to - b.from
	if b.look != s.Look {
		s.Points = append(s.Points, xlsx.Point{Bar: lane, Look: b.look})
	}
	if b.label.Text != "" {
		b.label.Bar = lane
		s.Labels = append(s.Labels, b.label)
	}
}

// chartCells returns a chart's data, a row for each lane and a column for each
// series, and points the chart at them as standing from the row top.
func chartCells(c *xlsx.Chart, top int) [][]cell {
	lanes := c.Categories.Values
	if len(c.Series) == 0 { // All times are zero, and Excel wants a series.
		c.Series = append(c.Series, newSeries("No work", xlsx.Look{}, len(lanes)))
	}
	c.Categories.Cells = xlsx.Column(ganttDataSheet, 1, top+1, len(lanes))
	rows := [][]cell{{xlsx.Text("Lane").As(xlsx.Header)}}
	for _, lane := range lanes {
		rows = append(rows, []cell{xlsx.Name(lane)})
	}
	for k := range c.Series {
		s := &c.Series[k]
		s.Name.Cells = xlsx.Column(ganttDataSheet, k+2, top, 1)
		s.Values.Cells = xlsx.Column(ganttDataSheet, k+2, top+1, len(lanes))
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
