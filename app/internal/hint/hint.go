// Package hint explains a header, a figure or a button while the pointer is on
// it. Fyne has no tooltips, and its pop-ups would swallow the next click.
package hint

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// widest is the width at which a hint wraps.
const widest = 400

// Layer is the content of a window, with room for one hint on top.
type Layer struct {
	widget.BaseWidget
	content fyne.CanvasObject
	back    *canvas.Rectangle
	text    *widget.Label
	bubble  *fyne.Container
}

// Over returns content with a layer for hints. It must be the window's content.
func Over(content fyne.CanvasObject) *Layer {
	l := &Layer{content: content, back: &canvas.Rectangle{CornerRadius: 4, StrokeWidth: 1}}
	l.text = widget.NewLabel("")
	l.bubble = container.NewStack(l.back, l.text)
	l.bubble.Hide()
	l.ExtendBaseWidget(l)
	return l
}

// CreateRenderer implements fyne.Widget.
func (l *Layer) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(floating{}, l.content, l.bubble))
}

// floating gives the first object all the room, and leaves the second where it is put.
type floating struct{}

func (floating) MinSize(parts []fyne.CanvasObject) fyne.Size      { return parts[0].MinSize() }
func (floating) Layout(parts []fyne.CanvasObject, size fyne.Size) { parts[0].Resize(size) }

func layerOf(target fyne.CanvasObject) *Layer {
	c := fyne.CurrentApp().Driver().CanvasForObject(target)
	if c == nil {
		return nil
	}
	l, _ := c.Content().(*Layer)
	return l
}

// Show explains target beside it, until Hide. It shows nothing in a dialog,
// which lies above the layer.
func Show(target fyne.CanvasObject, text string) {
	l, driver := layerOf(target), fyne.CurrentApp().Driver()
	if l == nil || text == "" || driver.CanvasForObject(target).Overlays().Top() != nil {
		return
	}
	l.back.FillColor = theme.Color(theme.ColorNameMenuBackground)
	l.back.StrokeColor = theme.Color(theme.ColorNameInputBorder)
	l.text.SetText(wrap(text))
	size := l.text.MinSize()

	// It goes above its target where there is room, and so leaves a header's column in sight.
	at := driver.AbsolutePositionForObject(target).Subtract(driver.AbsolutePositionForObject(l))
	top := at.Y - size.Height - theme.Padding()
	if top < 0 {
		top = at.Y + target.Size().Height + theme.Padding()
	}
	l.bubble.Move(fyne.NewPos(max(min(at.X, l.Size().Width-size.Width), 0), top))
	l.bubble.Resize(size)
	l.bubble.Show()
	l.bubble.Refresh()
}

// wrap breaks text into lines. A label that wraps by itself knows its height
// only after it has been drawn.
func wrap(text string) string {
	var lines []string
	for paragraph := range strings.Lines(text) {
		line := ""
		for word := range strings.FieldsSeq(paragraph) {
			longer := strings.TrimSpace(line + " " + word)
			if line != "" && fyne.MeasureText(longer, theme.TextSize(), fyne.TextStyle{}).Width > widest {
				lines, longer = append(lines, line), word
			}
			line = longer
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

// Hide takes away the hint in the window of target.
func Hide(target fyne.CanvasObject) {
	if l := layerOf(target); l != nil && l.bubble.Visible() {
		l.bubble.Hide()
		canvas.Refresh(l)
	}
}

// Label is a label that explains itself.
type Label struct {
	widget.Label
	About string
}

// Button is a button that explains itself.
type Button struct {
	widget.Button
	About string
}

var _, _ desktop.Hoverable = (*Label)(nil), (*Button)(nil)

// NewLabel returns a label with its explanation.
func NewLabel(text, about string) *Label {
	l := &Label{Label: widget.Label{Text: text}, About: about}
	l.ExtendBaseWidget(l)
	return l
}

// MouseIn implements desktop.Hoverable.
func (l *Label) MouseIn(*desktop.MouseEvent) { Show(l, l.About) }

// MouseMoved implements desktop.Hoverable.
func (l *Label) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (l *Label) MouseOut() { Hide(l) }

// NewButton returns a button with its explanation, which a tap takes away.
func NewButton(text string, icon fyne.Resource, about string, tapped func()) *Button {
	b := &Button{Button: widget.Button{Text: text, Icon: icon}, About: about}
	b.OnTapped = func() {
		Hide(b)
		tapped()
	}
	b.ExtendBaseWidget(b)
	return b
}

// MouseIn implements desktop.Hoverable.
func (b *Button) MouseIn(e *desktop.MouseEvent) {
	b.Button.MouseIn(e)
	Show(b, b.About)
}

// MouseOut implements desktop.Hoverable.
func (b *Button) MouseOut() {
	b.Button.MouseOut()
	Hide(b)
}
