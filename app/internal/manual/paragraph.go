package manual

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// run is a stretch of text in one style.
type run struct {
	text  string
	style fyne.TextStyle
	link  string // where a click leads, if anywhere
}

// piece is the part of a run that lies on one line.
type piece struct {
	run
	at   fyne.Position
	size fyne.Size
}

// paragraph wraps runs of text at its width. Fyne's rich text lets a link run over
// the edge, and then sets the rest of the paragraph one letter to a line.
type paragraph struct {
	widget.BaseWidget
	runs     []run
	sizeName fyne.ThemeSizeName
	follow   func(link string)

	pieces []piece
	height float32
	onLink bool // whether the pointer is
}

func newParagraph(runs []run, follow func(string)) *paragraph {
	p := &paragraph{runs: runs, sizeName: theme.SizeNameText, follow: follow}
	p.ExtendBaseWidget(p)
	return p
}

func (p *paragraph) String() string {
	var text strings.Builder
	for _, r := range p.runs {
		text.WriteString(r.text)
	}
	return text.String()
}

// words cuts the runs after each space. A word has several parts where its style
// changes, as when a full stop follows a link.
func (p *paragraph) words() [][]run {
	all := [][]run{nil}
	for _, r := range p.runs {
		for text := range strings.SplitAfterSeq(r.text, " ") {
			if text != "" {
				all[len(all)-1] = append(all[len(all)-1], run{text, r.style, r.link})
			}
			if strings.HasSuffix(text, " ") {
				all = append(all, nil)
			}
		}
	}
	return all
}

func (p *paragraph) measure(r run) fyne.Size {
	return fyne.MeasureText(r.text, theme.Size(p.sizeName), r.style)
}

func (p *paragraph) lineHeight() float32 { return p.measure(run{text: "M"}).Height }

func (p *paragraph) wrap(width float32) {
	inset, line := theme.InnerPadding(), p.lineHeight()
	at := fyne.NewSquareOffsetPos(inset)
	p.pieces = nil
	makeRoom := func(needed float32) {
		if at.X > inset && at.X+needed > width-inset {
			at = fyne.NewPos(inset, at.Y+line)
		}
	}
	for _, word := range p.words() {
		var needed float32
		for _, part := range word {
			needed += p.measure(run{text: strings.TrimSuffix(part.text, " "), style: part.style}).Width
		}
		makeRoom(needed)
		for _, part := range word {
			if needed <= width-2*inset {
				at.X = p.place(part, at)
				continue
			}
			for _, letter := range part.text { // a path or a flag that is longer than the line
				part.text = string(letter)
				makeRoom(p.measure(part).Width)
				at.X = p.place(part, at)
			}
		}
	}
	p.height = at.Y + line + inset
}

// place adds a run to the line, joined to one of its style before it, and returns where it ends.
func (p *paragraph) place(r run, at fyne.Position) (right float32) {
	if len(p.pieces) > 0 {
		if last := &p.pieces[len(p.pieces)-1]; last.at.Y == at.Y && last.style == r.style && last.link == r.link {
			last.text += r.text
			last.size = p.measure(last.run)
			return last.at.X + last.size.Width
		}
	}
	size := p.measure(r)
	p.pieces = append(p.pieces, piece{r, at, size})
	return at.X + size.Width
}

func (p *paragraph) linkAt(at fyne.Position) string {
	for _, piece := range p.pieces {
		if in := at.Subtract(piece.at); in.X >= 0 && in.Y >= 0 && in.X < piece.size.Width && in.Y < piece.size.Height {
			return piece.link
		}
	}
	return ""
}

func (p *paragraph) Tapped(e *fyne.PointEvent) {
	if link := p.linkAt(e.Position); link != "" {
		p.follow(link)
	}
}

func (p *paragraph) MouseIn(e *desktop.MouseEvent)    { p.MouseMoved(e) }
func (p *paragraph) MouseMoved(e *desktop.MouseEvent) { p.onLink = p.linkAt(e.Position) != "" }
func (p *paragraph) MouseOut()                        { p.onLink = false }

func (p *paragraph) Cursor() desktop.Cursor {
	if p.onLink {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

func (p *paragraph) CreateRenderer() fyne.WidgetRenderer { return &paragraphRenderer{paragraph: p} }

type paragraphRenderer struct {
	paragraph *paragraph
	width     float32 // that it was last wrapped at
	texts     []fyne.CanvasObject
}

func (r *paragraphRenderer) Destroy()                     {}
func (r *paragraphRenderer) Objects() []fyne.CanvasObject { return r.texts }
func (r *paragraphRenderer) MinSize() fyne.Size           { return fyne.NewSize(0, r.paragraph.height) }

func (r *paragraphRenderer) Layout(size fyne.Size) {
	if size.Width != r.width && size.Width > 0 {
		r.width = size.Width
		r.paragraph.wrap(size.Width)
		r.Refresh()
	}
}

func (r *paragraphRenderer) Refresh() {
	p := r.paragraph
	r.texts = nil
	for _, piece := range p.pieces {
		ink := theme.ColorNameForeground
		if piece.link != "" {
			ink = theme.ColorNameHyperlink
		}
		text := canvas.NewText(piece.text, theme.Color(ink))
		text.TextSize, text.TextStyle = theme.Size(p.sizeName), piece.style
		text.Move(piece.at)
		text.Resize(fyne.NewSize(piece.size.Width, p.lineHeight())) // which centres a font that is less tall
		r.texts = append(r.texts, text)
	}
	canvas.Refresh(p)
}
