package xlsx

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/xuri/excelize/v2"
)

// measured is a sheet whose size is known.
type measured struct {
	Sheet
	widths     []float64
	rows       int
	hasFigures bool
	length     float64   // in points
	head       float64   // the length of the rows that repeat on each page
	sections   []section // of the other rows
}

// section is rows that stay on one page.
type section struct {
	row    int // the first, counted from 1
	length float64
}

func (s measured) extent() string { return "A1:" + CellName(len(s.widths), s.rows) }

// seen returns the widths of the columns that are not hidden.
func (s measured) seen() []float64 { return s.widths[:len(s.widths)-s.Unseen] }

func (w *writer) measure(described Sheet) (measured, error) {
	s := measured{Sheet: described}
	if s.Dense {
		s.RowHeight = denseRow
	} else if s.Tight {
		s.RowHeight = tightRow
	}
	s.RowHeight = cmp.Or(s.RowHeight, rowHeight)
	known := map[string]float64{} // Names recur, and measuring them is slow.
	widestFigure, ruled := 0.0, false
	for row := range s.Rows {
		if err := w.advance(0); err != nil {
			return s, err
		}
		s.rows++
		if s.rows > excelize.TotalRows || len(row) > excelize.MaxColumns {
			return s, fmt.Errorf("it is larger than Excel's limit of %d rows and %d columns: leave the sheet out",
				excelize.TotalRows, excelize.MaxColumns)
		}
		for k, c := range row {
			if c.figure != nil {
				s.hasFigures, widestFigure = true, max(widestFigure, c.figure.Width)
			}
			ruled = ruled || c.ruled
			s.widen(k, c, known)
		}
	}
	for lacking := widestFigure - sum(s.widths); lacking > 0; lacking -= widestColumn {
		s.widths = append(s.widths, min(math.Ceil(lacking), widestColumn))
	}
	if s.rows > 1000 && !ruled && !s.hasFigures {
		s.length = float64(s.rows) * s.RowHeight // An estimate spares reading the rows again.
	} else {
		s.measureLength()
	}
	return s, nil
}

// widen makes room for a cell in the kth column.
func (s *measured) widen(k int, c Cell, known map[string]float64) {
	if k == len(s.widths) {
		s.widths = append(s.widths, max(s.MinWidth, 6))
	}
	if c.role >= Title || c.wide {
		return
	}
	plain := c.Text != "" && !c.wrap
	width, ok := known[c.Text]
	if !ok || !plain {
		width = c.width()
	}
	if !ok && plain {
		known[c.Text] = width
	}
	if s.AsTable && c.role == Header {
		width += filterButton
	}
	if s.Tight && !c.wrap {
		width -= tighter
	}
	s.widths[k] = min(max(s.widths[k], math.Ceil(width)+Padding), max(widestColumn, s.MinWidth))
}

func (s *measured) measureLength() {
	line := 0
	for row := range s.Rows {
		line++
		height := s.height(row)
		s.length += height
		if line <= s.Header {
			s.head += height
			continue
		}
		if len(row) > 0 && row[0].ruled {
			s.sections = append(s.sections, section{row: line})
		}
		if len(s.sections) > 0 {
			s.sections[len(s.sections)-1].length += height
		}
	}
}

// height is set on every row, because Excel does not fit rows to merged cells and
// LibreOffice shrinks rows from under a chart.
func (s measured) height(row []Cell) float64 {
	height := s.RowHeight
	for k, c := range row {
		size := 1.0 // of the font, against the usual
		switch c.role {
		case Title:
			size = 1.7
		case Heading, Header:
			height = max(height, 21)
		}
		if !c.wrap || c.clipped || c.Text == "" {
			continue
		}
		room, lines := s.widths[k], 0.0
		if c.wide {
			room = 1.08 * sum(s.seen()[k:]) // prose is not bold, so it needs less margin
		}
		for paragraph := range strings.SplitSeq(c.Text, "\n") {
			lines += max(1, math.Ceil(size*Width(paragraph)/(room-Padding+0.01)))
		}
		if lines*size > 1 {
			height = max(height, min(math.Ceil(lines*size*lineHeight)+5, excelize.MaxRowHeight))
		}
	}
	return height
}

func sum(values []float64) (total float64) {
	for _, v := range values {
		total += v
	}
	return total
}
