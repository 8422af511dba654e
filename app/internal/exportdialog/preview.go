package exportdialog

import (
	"fmt"
	"image"
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/io/chart"
	"flowshop/io/report"
)

// The longer side of a page in the preview, in points.
const leastSide, previewSide = 240, 680

// preview shows the pages that would be printed, one at a time. They are laid out
// and drawn in the background, by one piece of work at a time.
type preview struct {
	host    *host.Host
	keys    fyne.Focusable // takes the dialog's keys
	onReady func(bool)     // is told whether there is something to print

	pages   []chart.Figure
	at      int
	pending func() ([]chart.Figure, error) // lays out the latest choice, unless that has begun
	busy    bool
	refused bool // the latest choice has no pages
	serial  int  // counts what was asked for, so that a stale answer is known

	picture    *canvas.Image
	caption    *widget.Label
	back, next *widget.Button
	content    fyne.CanvasObject
}

func newPreview(h *host.Host, keys fyne.Focusable, onReady func(bool)) *preview {
	p := &preview{host: h, keys: keys, onReady: onReady, picture: &canvas.Image{FillMode: canvas.ImageFillContain}}
	p.picture.SetMinSize(fyne.NewSquareSize(leastSide))
	p.caption = &widget.Label{Alignment: fyne.TextAlignCenter, Truncation: fyne.TextTruncateEllipsis}
	p.back = widget.NewButtonWithIcon("", theme.NavigateBackIcon(), func() { p.turn(-1) })
	p.next = widget.NewButtonWithIcon("", theme.NavigateNextIcon(), func() { p.turn(1) })
	desk := container.NewStack(canvas.NewRectangle(color.Gray{Y: 0x90}), container.NewPadded(p.picture))
	p.content = container.NewBorder(nil, container.NewBorder(nil, nil, p.back, p.next, p.caption), nil, nil, desk)
	return p
}

func (p *preview) show(r *report.Report, plan report.Plan, opts chart.PrintOptions) {
	p.pending = func() ([]chart.Figure, error) { return chart.Pages(r, plan, opts) }
	p.at, p.refused = 0, false
	p.onReady(true)
	p.request()
}

func (p *preview) refuse(why string) {
	p.serial++
	p.pending, p.pages, p.refused = nil, nil, true
	p.display(nil, why)
}

func (p *preview) turn(by int) {
	p.at += by
	p.host.Window.Canvas().Focus(p.keys) // A click on a button drops the focus, and with it Enter and Escape.
	p.request()
}

func (p *preview) request() {
	p.serial++
	if p.busy || p.pending == nil && len(p.pages) == 0 {
		return
	}
	layOut, pages, at, serial := p.pending, p.pages, p.at, p.serial
	scale := 2 * float64(p.host.Window.Canvas().Scale()) // Small print reads better scaled down.
	p.pending, p.busy = nil, true
	p.host.Go(func() func() {
		var picture image.Image
		var err error
		if layOut != nil {
			pages, err = layOut()
		}
		if err == nil {
			at = max(0, min(at, len(pages)-1))
			picture, err = drawPage(pages[at], scale*previewSide)
		}
		return func() { p.arrive(serial, pages, at, picture, err) }
	})
}

func drawPage(page chart.Figure, pixels float64) (image.Image, error) {
	width, height := page.Size()
	scale := pixels / max(width, height)
	return page.Image(int(width*scale), int(height*scale), scale, color.White)
}

func (p *preview) arrive(serial int, pages []chart.Figure, at int, picture image.Image, err error) {
	p.busy = false
	if serial != p.serial {
		if p.pending == nil && !p.refused {
			p.pages = pages
		}
		p.request()
		return
	}
	if err != nil {
		p.refuse(host.Sentence(err.Error()))
		return
	}
	p.pages, p.at = pages, at
	p.display(picture, fmt.Sprintf("Page %d of %d", at+1, len(pages)))
}

func (p *preview) display(picture image.Image, caption string) {
	p.picture.Image = picture
	if picture == nil {
		p.picture.Image = image.NewAlpha(image.Rect(0, 0, 1, 1))
	}
	p.picture.Refresh()
	p.caption.SetText(caption)
	host.Enable(picture != nil && p.at > 0, p.back)
	host.Enable(picture != nil && p.at+1 < len(p.pages), p.next)
	p.onReady(picture != nil)
}
