package sketch

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
)

// CreateRenderer implements fyne.Widget.
func (s *Sketch) CreateRenderer() fyne.WidgetRenderer {
	r := &renderer{sketch: s}
	r.Refresh()
	return r
}

// renderer paints afresh each time, and keeps the objects that it made for the next.
type renderer struct {
	sketch  *Sketch
	objects []fyne.CanvasObject
	used    int
}

func (r *renderer) Destroy()                     {}
func (r *renderer) Layout(fyne.Size)             { r.Refresh() }
func (r *renderer) MinSize() fyne.Size           { return r.sketch.layout.size }
func (r *renderer) Objects() []fyne.CanvasObject { return r.objects }

func (r *renderer) Refresh() {
	s := r.sketch
	r.used = 0
	for k, stage := range s.layout.stages {
		r.paintStage(stage)
		if k+1 < len(s.layout.stages) {
			r.paintGap(stage, s.layout.stages[k+1])
		}
	}
	for k, c := range s.layout.cards {
		r.paintCard(k, c)
	}
	r.paintInvitation()
	r.objects = r.objects[:r.used]
	canvas.Refresh(s)
}

// next returns the next object, which is the one of the last painting if that is of the same type.
func next[T any, P interface {
	*T
	fyne.CanvasObject
}](r *renderer) P {
	if r.used == len(r.objects) {
		r.objects = append(r.objects, nil)
	}
	o, ok := r.objects[r.used].(P)
	if !ok {
		o = new(T)
		r.objects[r.used] = o
	}
	r.used++
	return o
}

func faded(name fyne.ThemeColorName, opacity float32) color.Color {
	c := color.NRGBAModel.Convert(theme.Color(name)).(color.NRGBA)
	c.A = uint8(float32(c.A) * opacity)
	return c
}

func (r *renderer) paintStage(stage place) {
	r.text(stage.Title, stage.title, theme.ColorNamePlaceHolder, false)
	if stage.Full {
		return
	}
	ink := theme.ColorNamePlaceHolder
	if r.sketch.hovered == (target{stage.first + len(stage.Machines) - 1, true}) {
		ink = theme.ColorNameForeground
		r.rectangle(stage.add, theme.Color(theme.ColorNameHover)).CornerRadius = theme.InputRadiusSize()
	}
	r.text(addLabel, stage.add, ink, false)
}

// paintGap joins every machine of a stage to every machine of the next.
func (r *renderer) paintGap(from, to place) {
	const stub, head = 5, 4
	ink, gap := theme.Color(theme.ColorNameDisabled), from.gap
	level := gap.y + float32(int(gap.height/2))
	fork := func(stage place, x, stubX float32) {
		if len(stage.Machines) < 2 {
			return
		}
		step := gap.height + spacing
		r.rectangle(box{x, level, 1, float32(len(stage.Machines)-1)*step + 1}, ink)
		for k := 1; k < len(stage.Machines); k++ {
			r.rectangle(box{stubX, level + float32(k)*step, stub, 1}, ink)
		}
	}
	end := gap.x + gap.width
	r.rectangle(box{gap.x, level, gap.width, 1}, ink)
	fork(from, gap.x+stub, gap.x)
	fork(to, end-stub-1, end-stub)
	tip := fyne.NewPos(end, level+0.5)
	if len(to.Machines) > 1 {
		tip.X -= stub + 2
	}
	for _, side := range []float32{-head, head} {
		line := next[canvas.Line](r)
		line.StrokeColor, line.StrokeWidth, line.Position1, line.Position2 = ink, 1.3, tip.AddXY(-head-1, side), tip
	}
	for k, note := range from.After {
		y := level - smallLine() - 2
		if k > 0 {
			y = level + head + float32(k-1)*smallLine()
		}
		r.text(note, box{gap.x, y, gap.width, smallLine()}, theme.ColorNameForeground, false)
	}
}

func (r *renderer) paintCard(k int, c card) {
	s := r.sketch
	fill, edge, thickness := faded(theme.ColorNameForeground, 0.06), theme.ColorNameInputBorder, float32(1)
	if s.hovered == (target{machine: k}) {
		fill = faded(theme.ColorNameForeground, 0.13)
	}
	if k == s.selected {
		fill, edge = faded(theme.ColorNamePrimary, 0.18), theme.ColorNamePrimary
	}
	if c.Faulty {
		edge = theme.ColorNameError
	}
	if c.Faulty || k == s.selected && s.focused {
		thickness = 2
	}
	face := r.rectangle(c.box, fill)
	face.StrokeColor, face.StrokeWidth, face.CornerRadius = theme.Color(edge), thickness, theme.InputRadiusSize()

	if c.Note == "" {
		r.text(c.Name, box{c.x + margin/2, c.y, c.width - margin, c.height}, theme.ColorNameForeground, true)
		return
	}
	line := box{c.x + margin/2, c.y + 1, c.width - margin, nameLine()}
	r.text(c.Name, line, theme.ColorNameForeground, true)
	line.y, line.height = line.y+line.height-1, smallLine()
	r.text(c.Note, line, theme.ColorNamePlaceHolder, false)
}

// paintInvitation uses the room that the line leaves, if that is enough.
func (r *renderer) paintInvitation() {
	s := r.sketch
	b := box{x: s.layout.size.Width + margin, width: smallWidth(invitation) + margin}
	if s.selected < 0 && len(s.layout.cards) > 0 && b.x+b.width <= s.Size().Width {
		b.y, b.height = s.layout.cards[0].y, s.layout.cards[0].height
		r.text(invitation, b, theme.ColorNamePlaceHolder, false)
	}
}

func (r *renderer) rectangle(b box, fill color.Color) *canvas.Rectangle {
	o := next[canvas.Rectangle](r)
	o.FillColor, o.StrokeWidth, o.CornerRadius = fill, 0, 0
	o.Move(fyne.NewPos(b.x, b.y))
	o.Resize(fyne.NewSize(b.width, b.height))
	return o
}

// text writes in the middle of a box, in small letters unless it is a name.
func (r *renderer) text(content string, b box, ink fyne.ThemeColorName, name bool) {
	if content == "" {
		return
	}
	size, style := smallSize(), fyne.TextStyle{Bold: name}
	if name {
		size = theme.TextSize()
	}
	// The end of a name tells a stage's machines apart, so the middle gives way.
	const longest = 60
	kept := 0
	if name {
		kept = 3
	}
	runes := []rune(content)
	for n := min(len(runes)-kept-1, longest); n > 0 && fyne.MeasureText(content, size, style).Width > b.width; n-- {
		content = string(runes[:n]) + "…" + string(runes[len(runes)-kept:])
	}
	o := next[canvas.Text](r)
	o.Text, o.TextSize, o.TextStyle, o.Color, o.Alignment = content, size, style, theme.Color(ink), fyne.TextAlignCenter
	o.Move(fyne.NewPos(b.x, b.y))
	o.Resize(fyne.NewSize(b.width, b.height))
}
