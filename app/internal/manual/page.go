package manual

import (
	"bytes"
	"fmt"
	"image"
	_ "image/png" // the manual's pictures
	"regexp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	extended "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"flowshop/docs"
)

// page is Markdown as widgets. Fyne's own reader of Markdown knows no tables,
// which hold much of the manual.
type page struct {
	source  []byte
	follow  func(link string)
	content *fyne.Container
	anchors map[string]fyne.CanvasObject // the headings, by the names that links give them
}

func title(source []byte) string {
	line, _, _ := bytes.Cut(source, []byte("\n"))
	return strings.TrimSpace(strings.TrimLeft(string(line), "#"))
}

func parse(source []byte) ast.Node {
	return goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(source))
}

func render(source []byte, follow func(string)) *page {
	p := &page{source: source, follow: follow, anchors: map[string]fyne.CanvasObject{}}
	p.content = p.blocks(parse(source))
	return p
}

func (p *page) blocks(parent ast.Node) *fyne.Container {
	box := container.New(layout.NewCustomPaddedVBoxLayout(0))
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		box.Objects = append(box.Objects, p.block(n))
	}
	return box
}

var notInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)

// anchor names a heading as GitHub does.
func anchor(heading string) string {
	return strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(heading), ""), " ", "-")
}

func (p *page) block(n ast.Node) fyne.CanvasObject {
	switch n := n.(type) {
	case *ast.Heading:
		heading := p.text(n, fyne.TextStyle{Bold: true})
		heading.sizeName = theme.SizeNameSubHeadingText
		if n.Level == 1 {
			heading.sizeName = theme.SizeNameHeadingText
		}
		p.anchors[anchor(heading.String())] = heading
		return heading
	case *ast.FencedCodeBlock, *ast.CodeBlock:
		code := strings.TrimRight(string(n.Lines().Value(p.source)), "\n")
		return &widget.Label{Text: code, TextStyle: fyne.TextStyle{Monospace: true}, Wrapping: fyne.TextWrapWord}
	case *ast.List:
		return p.list(n)
	case *extended.Table:
		return p.table(n)
	case *ast.Blockquote:
		return p.blocks(n)
	}
	if link, ok := n.FirstChild().(*ast.Image); ok {
		return picture(string(link.Destination))
	}
	return p.text(n, fyne.TextStyle{})
}

func (p *page) list(n *ast.List) fyne.CanvasObject {
	box, number := container.New(layout.NewCustomPaddedVBoxLayout(-8)), n.Start
	for item := n.FirstChild(); item != nil; item = item.NextSibling() {
		mark := "•"
		if n.IsOrdered() {
			mark = fmt.Sprintf("%d.", number)
			number++
		}
		box.Objects = append(box.Objects, container.NewBorder(nil, nil, widget.NewLabel(mark), nil, p.blocks(item)))
	}
	return box
}

func picture(name string) fyne.CanvasObject {
	const width = 640
	data, _ := docs.Files.ReadFile(name)
	pixels, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return container.NewStack()
	}
	size := pixels.Bounds().Size()
	shown := canvas.NewImageFromImage(pixels)
	shown.FillMode = canvas.ImageFillContain
	shown.SetMinSize(fyne.NewSize(0, min(float32(size.Y), width*float32(size.Y)/float32(size.X))))
	return shown
}

func (p *page) text(n ast.Node, style fyne.TextStyle) *paragraph {
	return newParagraph(p.runs(n, run{style: style}), p.follow)
}

// runs returns the text under a node. It has the style and the link of outer unless it sets its own.
func (p *page) runs(parent ast.Node, outer run) (all []run) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		inner := outer
		switch n := n.(type) {
		case *ast.Text:
			inner.text = p.words(n)
			all = append(all, inner)
		case *ast.Link:
			inner.link = string(n.Destination)
		case *ast.CodeSpan:
			inner.style.Monospace = true
		case *ast.Emphasis:
			inner.style.Italic, inner.style.Bold = n.Level == 1, n.Level > 1
		}
		all = append(all, p.runs(n, inner)...)
	}
	return all
}

func (p *page) words(n *ast.Text) string {
	words := n.Segment.Value(p.source)
	if !n.IsRaw() {
		words = util.UnescapePunctuations(words)
	}
	if n.SoftLineBreak() {
		return string(words) + " "
	}
	return string(words)
}
