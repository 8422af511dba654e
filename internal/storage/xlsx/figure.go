package xlsx

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"image/png"
	"math"

	"github.com/xuri/excelize/v2"
)

// The size of a digit and of a row on the screen.
const (
	PixelsPerDigit = 7
	PixelsPerRow   = rowHeight * 4 / 3
)

// excelize turns a size into cells by measures of its own.
const (
	anchorUnitsPerDigit = 8
	anchorUnitsPerRow   = 22
)

// Figure is a chart or a picture that starts in the first column.
type Figure struct {
	About  string  // for those who cannot see it
	Width  float64 // in digits; 0 for that of all the columns
	Height int     // in rows
	Chart  *Chart
	PNG    []byte // if there is no chart
}

// Rows returns the rows that hold the figure. They stay on one printed page, with
// any heading just above them.
func (f Figure) Rows() [][]Cell {
	rows := make([][]Cell, f.Height)
	rows[0] = []Cell{{figure: &f}}
	return rows
}

// placeFigures adds the figures, and ends each page before a figure or a short
// section that it would cut.
func (w *writer) placeFigures(s measured) (err error) {
	page := 0.98 * s.pages(w.paper).length // Programs differ a little in what fits.
	line, used := 0, 0.0
	headingAt, beforeHeading := 0, 0.0 // the last one on this page
	for row := range s.Rows {
		line++
		needed := s.height(row)
		switch {
		case len(row) > 0 && row[0].role == Heading:
			headingAt, beforeHeading = line, used
		case len(row) > 0 && row[0].figure != nil:
			needed = float64(row[0].figure.Height * rowHeight)
			err = errors.Join(err, w.place(s, line, *row[0].figure))
		}
		if used+needed > page && line > TitledRows+1 {
			at, before := line, used
			if headingAt > 0 && used-beforeHeading < page/4 {
				at, before = headingAt, beforeHeading
			}
			used, headingAt = used-before, 0
			err = errors.Join(err, w.file.InsertPageBreak(s.Name, CellName(1, at)))
		}
		used += s.height(row)
	}
	return err
}

func (w *writer) place(s measured, line int, f Figure) error {
	// A hair less than whole cells, so that the next ones are not printed too.
	width := math.Floor(cmp.Or(f.Width, sum(s.widths))*anchorUnitsPerDigit) - 2
	height := float64(f.Height*anchorUnitsPerRow - 2)
	if f.Chart == nil {
		size, err := png.DecodeConfig(bytes.NewReader(f.PNG))
		if err != nil {
			return err
		}
		return w.file.AddPictureFromBytes(s.Name, CellName(1, line), &excelize.Picture{
			Extension: ".png", File: f.PNG,
			Format: &excelize.GraphicOptions{
				AltText: f.About, ScaleX: width / float64(size.Width), ScaleY: height / float64(size.Height),
			},
		})
	}
	// excelize places a chart, and its content is then replaced.
	err := w.file.AddChart(s.Name, CellName(1, line), &excelize.Chart{
		Type:      excelize.Bar,
		Dimension: excelize.ChartDimension{Width: uint(width), Height: uint(height)},
		Format:    excelize.GraphicOptions{AltText: f.About},
	})
	if err != nil {
		return err
	}
	var content bytes.Buffer
	if err := chartTemplate.Execute(&content, f.Chart); err != nil {
		return err
	}
	w.charts++
	_, replaced := w.file.Pkg.Swap(fmt.Sprintf("xl/charts/chart%d.xml", w.charts), content.Bytes())
	if !replaced {
		return errors.New("the chart is not where excelize used to put it")
	}
	return nil
}
