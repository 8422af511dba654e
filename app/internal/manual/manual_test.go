package manual

import (
	"io/fs"
	"net/url"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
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
	for _, text := range hosttest.Find[*widget.RichText](p.content) {
		shown = append(shown, text.String())
		for _, segment := range text.Segments {
			if link, ok := segment.(*widget.HyperlinkSegment); ok {
				link.OnTapped()
			}
		}
	}
	for _, want := range []string{"Key", "F1", "opens the manual, see it", "1.", "One line"} {
		if !slices.Contains(shown, want) {
			t.Errorf("%q is not among %q", want, shown)
		}
	}
	if followed != "guide.md#solving" || p.anchors["saving-and-a-crash"] == nil {
		t.Errorf("the link leads to %q, and the anchors are %v", followed, p.anchors)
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
			if !entering || link == nil || err != nil || target.IsAbs() || strings.HasPrefix(target.Path, "..") {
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
