package sketch

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

const (
	margin     = 8 // round the drawing, and between a card's text and its sides
	spacing    = 4 // between the cards of a stage
	leastGap   = 26
	smallScale = 0.85 // of the size of a name
	addLabel   = "+ machine"
	invitation = "Click a machine for its hours, set-up and wait."
)

type box struct{ x, y, width, height float32 }

func (b box) contains(p fyne.Position) bool {
	return p.X >= b.x && p.X < b.x+b.width && p.Y >= b.y && p.Y < b.y+b.height
}

type card struct {
	Machine
	box
	stage int
}

// place is where a stage is drawn.
type place struct {
	Stage
	first      int // its first card
	title, add box
	gap        box // up to the next stage, level with the first card
}

type layout struct {
	cards  []card
	stages []place
	size   fyne.Size
}

// target is what lies under the pointer: a machine, or the button that adds one like it.
type target struct {
	machine int
	add     bool
}

var nothing = target{machine: -1}

func smallSize() float32 { return smallScale * theme.TextSize() }

func smallLine() float32 { return float32(int(1.3 * smallSize())) }

func nameLine() float32 { return float32(int(1.4 * theme.TextSize())) }

func smallWidth(texts ...string) (width float32) {
	for _, text := range texts {
		width = max(width, fyne.MeasureText(text, smallSize(), fyne.TextStyle{}).Width)
	}
	return width
}

func arrange(stages []Stage) (l layout) {
	top := float32(margin)
	for _, stage := range stages {
		if stage.Title != "" {
			top = margin/2 + smallLine() + spacing/2
		}
	}
	// Every card has room for a note, or the form beneath would move as it is filled in.
	height := nameLine() + smallLine() + spacing
	x := float32(margin)
	for k, stage := range stages {
		width, y := widthOf(stage), top
		p := place{Stage: stage, first: len(l.cards), title: box{x, margin / 2, width, smallLine()}}
		for _, m := range stage.Machines {
			l.cards = append(l.cards, card{m, box{x, y, width, height}, k})
			y += height + spacing
		}
		if !stage.Full {
			p.add = box{x, y - spacing/2, width, smallLine() + spacing}
		}
		p.gap = box{x + width, top, max(leastGap, smallWidth(stage.After...)+3*margin), height}
		l.stages = append(l.stages, p)
		l.size = l.size.Max(fyne.NewSize(x+width+margin, y+smallLine()+spacing+margin/2))
		x += width + p.gap.width
	}
	return l
}

func widthOf(stage Stage) float32 {
	width := smallWidth(stage.Title, addLabel)
	for _, m := range stage.Machines {
		name := fyne.MeasureText(m.Name, theme.TextSize(), fyne.TextStyle{Bold: true}).Width
		width = max(width, name, smallWidth(m.Note))
	}
	return float32(int(min(max(width, 5.5*theme.TextSize()), 14*theme.TextSize()))) + 2*margin + 1
}

func (l *layout) at(p fyne.Position) target {
	if k := slices.IndexFunc(l.cards, func(c card) bool { return c.contains(p) }); k >= 0 {
		return target{machine: k}
	}
	for _, stage := range l.stages {
		if stage.add.contains(p) {
			return target{stage.first + len(stage.Machines) - 1, true}
		}
	}
	return nothing
}

// neighbour returns the machine to which an arrow key leads.
func (l *layout) neighbour(from int, key fyne.KeyName) int {
	if from < 0 {
		return min(0, len(l.cards)-1)
	}
	stage := l.cards[from].stage
	row := from - l.stages[stage].first
	switch key {
	case fyne.KeyLeft:
		stage = max(stage-1, 0)
	case fyne.KeyRight:
		stage = min(stage+1, len(l.stages)-1)
	case fyne.KeyUp:
		row = max(row-1, 0)
	default:
		row++
	}
	return l.stages[stage].first + min(row, len(l.stages[stage].Machines)-1)
}
