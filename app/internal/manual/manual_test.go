package manual

import (
	"io/fs"
	"net/url"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/yuin/goldmark/ast"

	"flowshop/app/internal/host/hosttest"
	"flowshop/docs"
)

func TestTablesListsAndLinksAreShown(t *testing.T) {
	test.NewTempApp(t)
	const source = "# Title\n\n| Key | Does |\n|---|---|\n" +
		"| `F1` | opens the **manual**, see [it](guide.md#solving) |\n\n" +
		"1. One\n   line\n\n## Saving, and a crash\n"
	var followed string
	p := render([]byte(source), func(link string) { followed = link })
	var shown []string
	p.content.Resize(fyne.NewSize(600, 400))
	for _, text := range hosttest.Find[*paragraph](p.content) {
		shown = append(shown, text.String())
		for _, piece := range text.pieces {
			test.TapAt(text, piece.at.AddXY(1, 1))
		}
	}
	for _, want := range []string{"Key", "F1", "opens the manual, see it", "One line"} {
		if !slices.Contains(shown, want) {
			t.Errorf("%q is not among %q", want, shown)
		}
	}
	if followed != "guide.md#solving" || p.anchors["saving-and-a-crash"] == nil {
		t.Errorf("the link leads to %q, and the anchors are %v", followed, p.anchors)
	}
}

func TestTextWrapsWithinEveryWidth(t *testing.T) {
	test.NewTempApp(t)
	const source = "See [the shop rules](shop-rules.md), which say **exactly** what `--changeover-start=arrival` does."
	text := hosttest.Find[*paragraph](render([]byte(source), nil).content)[0]
	for width := float32(100); width < 700; width += 7 {
		text.Resize(fyne.NewSize(width, 0))
		shown, lines := "", map[float32]bool{}
		for _, piece := range text.pieces {
			shown, lines[piece.at.Y] = shown+piece.text, true
			if piece.at.X+piece.size.Width > width+5 { // a space may hang over
				t.Errorf("at %v, %q runs over the edge", width, piece.text)
			}
		}
		if shown != text.String() || float32(len(lines)) > 1200/width+1 {
			t.Errorf("at %v, %d lines show %q", width, len(lines), shown)
		}
	}
}

func TestALinkScrollsToItsHeading(t *testing.T) {
	m := New(test.NewTempApp(t))
	m.Show("guide.md#solving")
	if top := m.page.anchors["solving"].Position().Y; top == 0 || m.scroll.Offset.Y != top {
		t.Errorf("the heading is at %v, and the page at %v", top, m.scroll.Offset.Y)
	}
	m.Show("methods.md")
	if m.scroll.Offset.Y != 0 || !strings.Contains(m.window.Title(), "ethods") {
		t.Errorf("%q opens at %v", m.window.Title(), m.scroll.Offset.Y)
	}
}

// headings returns the anchors of a page without building its widgets.
func headings(source []byte) (anchors []string) {
	for n := parse(source).FirstChild(); n != nil; n = n.NextSibling() {
		if n.Kind() == ast.KindHeading {
			anchors = append(anchors, anchor(string(n.Lines().Value(source))))
		}
	}
	return anchors
}

func TestEveryLinkWithinTheManualLeadsSomewhere(t *testing.T) {
	names, _ := fs.Glob(docs.Files, "*.md")
	for _, name := range names {
		source, _ := fs.ReadFile(docs.Files, name)
		_ = ast.Walk(parse(source), func(n ast.Node, entering bool) (ast.WalkStatus, error) {
			var link []byte
			switch n := n.(type) {
			case *ast.Link:
				link = n.Destination
			case *ast.Image:
				link = n.Destination
			}
			target, err := url.Parse(string(link))
			if err != nil {
				t.Fatalf("%s: %v", name, err)
			}
			if !entering || link == nil || target.IsAbs() || strings.HasPrefix(target.Path, "..") {
				return ast.WalkContinue, nil
			}
			linked := source
			if target.Path != "" {
				linked, err = fs.ReadFile(docs.Files, target.Path)
			}
			if err != nil || target.Fragment != "" && !slices.Contains(headings(linked), target.Fragment) {
				t.Errorf("%s links to %s, which is not there", name, link)
			}
			return ast.WalkContinue, nil
		})
	}
}
