package benchtab

import (
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/engine"
)

// tickGrid has a column of ticks for each family of methods, under one that
// ticks the family. It is one tab stop, worked by the arrows and Space: forty
// of Fyne's checks would be forty.
type tickGrid struct {
	widget.BaseWidget
	ticked    func(engine.Method) bool
	onTicked  func(methods []engine.Method, on bool)
	onPointed func(engine.Method)
	onMoved   func(cursor fyne.CanvasObject)

	columns     [][]*tick
	column, row int // of the cursor
	focused     bool
}

func newTickGrid(all []engine.Method) *tickGrid {
	g := &tickGrid{}
	add := func(label string, methods ...engine.Method) {
		column := len(g.columns) - 1
		t := &tick{grid: g, label: label, methods: methods, column: column, row: len(g.columns[column])}
		t.ExtendBaseWidget(t)
		g.columns[column] = append(g.columns[column], t)
	}
	for k, m := range all {
		if k == 0 || m.Family != all[k-1].Family {
			g.columns = append(g.columns, nil)
			foreign := func(other engine.Method) bool { return other.Family != m.Family }
			add(m.Family, slices.DeleteFunc(slices.Clone(all), foreign)...)
		}
		add(m.Name, m)
	}
	g.ExtendBaseWidget(g)
	return g
}

// CreateRenderer implements fyne.Widget.
func (g *tickGrid) CreateRenderer() fyne.WidgetRenderer {
	columns := container.NewHBox()
	for _, ticks := range g.columns {
		column := container.New(layout.NewCustomPaddedVBoxLayout(0))
		for _, t := range ticks {
			column.Objects = append(column.Objects, t)
		}
		columns.Add(column)
	}
	return widget.NewSimpleRenderer(columns)
}

// FocusGained implements fyne.Focusable.
func (g *tickGrid) FocusGained() { g.focused = true; g.Refresh() }

// FocusLost implements fyne.Focusable.
func (g *tickGrid) FocusLost() { g.focused = false; g.Refresh() }

// TypedRune implements fyne.Focusable.
func (g *tickGrid) TypedRune(rune) {}

// TypedKey implements fyne.Focusable.
func (g *tickGrid) TypedKey(e *fyne.KeyEvent) {
	switch e.Name {
	case fyne.KeyUp:
		g.moveTo(g.column, g.row-1)
	case fyne.KeyDown:
		g.moveTo(g.column, g.row+1)
	case fyne.KeyLeft:
		g.moveTo(g.column-1, g.row)
	case fyne.KeyRight:
		g.moveTo(g.column+1, g.row)
	case fyne.KeySpace, fyne.KeyReturn, fyne.KeyEnter:
		g.columns[g.column][g.row].toggle()
	}
}

func (g *tickGrid) moveTo(column, row int) {
	g.column = min(max(column, 0), len(g.columns)-1)
	g.row = min(max(row, 0), len(g.columns[g.column])-1)
	g.columns[g.column][g.row].point()
	g.onMoved(g.columns[g.column][g.row])
	g.Refresh()
}

// tick stands for one method or, at the head of a column, for all below it.
type tick struct {
	widget.BaseWidget
	grid        *tickGrid
	label       string
	methods     []engine.Method
	column, row int
	hovered     bool
}

func (t *tick) count() (ticked int) {
	for _, m := range t.methods {
		if t.grid.ticked(m) {
			ticked++
		}
	}
	return ticked
}

func (t *tick) toggle() { t.grid.onTicked(t.methods, t.count() < len(t.methods)) }

func (t *tick) point() {
	if t.row > 0 {
		t.grid.onPointed(t.methods[0])
	}
}

// Tapped implements fyne.Tappable.
func (t *tick) Tapped(*fyne.PointEvent) {
	if c := fyne.CurrentApp().Driver().CanvasForObject(t); c != nil {
		c.Focus(t.grid)
	}
	t.grid.moveTo(t.column, t.row)
	t.toggle()
}

// MouseIn implements desktop.Hoverable.
func (t *tick) MouseIn(*desktop.MouseEvent) { t.hovered = true; t.point(); t.Refresh() }

// MouseMoved implements desktop.Hoverable.
func (t *tick) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (t *tick) MouseOut() { t.hovered = false; t.Refresh() }

// CreateRenderer implements fyne.Widget.
func (t *tick) CreateRenderer() fyne.WidgetRenderer {
	r := &tickRenderer{tick: t, back: &canvas.Rectangle{CornerRadius: 4}, box: widget.NewIcon(nil)}
	r.text = canvas.NewText(t.label, nil)
	r.text.TextStyle.Bold = t.row == 0
	r.WidgetRenderer = widget.NewSimpleRenderer(container.NewStack(r.back,
		container.New(layout.NewCustomPaddedLayout(2, 2, 3, 5), container.NewHBox(r.box, r.text))))
	r.Refresh()
	return r
}

type tickRenderer struct {
	fyne.WidgetRenderer
	tick *tick
	back *canvas.Rectangle
	box  *widget.Icon
	text *canvas.Text
}

func (r *tickRenderer) Refresh() {
	t, g := r.tick, r.tick.grid
	switch {
	case g.focused && g.column == t.column && g.row == t.row:
		r.back.FillColor = theme.Color(theme.ColorNameFocus)
	case t.hovered:
		r.back.FillColor = theme.Color(theme.ColorNameHover)
	default:
		r.back.FillColor = color.Transparent
	}
	switch t.count() {
	case 0:
		r.box.Resource = theme.NewColoredResource(theme.CheckButtonIcon(), theme.ColorNameInputBorder)
	case len(t.methods):
		r.box.Resource = theme.NewPrimaryThemedResource(theme.CheckButtonCheckedIcon())
	default:
		r.box.Resource = theme.NewPrimaryThemedResource(theme.Icon(theme.IconNameCheckButtonPartial))
	}
	r.text.Color, r.text.TextSize = theme.Color(theme.ColorNameForeground), theme.TextSize()
	r.WidgetRenderer.Refresh()
}
