package manual

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"
	extended "github.com/yuin/goldmark/extension/ast"
)

func (p *page) table(n *extended.Table) fyne.CanvasObject {
	shares := make(columnShares, len(n.Alignments))
	rows := container.New(layout.NewCustomPaddedVBoxLayout(0))
	for row := n.FirstChild(); row != nil; row = row.NextSibling() {
		style := fyne.TextStyle{Bold: row == n.FirstChild()}
		cells := container.New(shares)
		for cell := row.FirstChild(); cell != nil && len(cells.Objects) < len(shares); cell = cell.NextSibling() {
			text, k := p.text(cell, style), len(cells.Objects)
			// The root leaves short columns room for their words beside long ones.
			shares[k] = max(shares[k], float32(math.Sqrt(float64(len(text.String())+4))))
			cells.Objects = append(cells.Objects, text)
		}
		rows.Objects = append(rows.Objects, cells, widget.NewSeparator())
	}
	return rows
}

// columnShares lays out a row, with a share of the width for each cell.
type columnShares []float32

func (columnShares) MinSize(cells []fyne.CanvasObject) fyne.Size {
	var height float32
	for _, cell := range cells {
		height = max(height, cell.MinSize().Height)
	}
	return fyne.NewSize(0, height)
}

func (shares columnShares) Layout(cells []fyne.CanvasObject, size fyne.Size) {
	var total, left float32
	for _, share := range shares {
		total += share
	}
	for k, cell := range cells {
		width := size.Width * shares[k] / total
		cell.Move(fyne.NewPos(left, 0))
		cell.Resize(fyne.NewSize(width, size.Height))
		left += width
	}
}
