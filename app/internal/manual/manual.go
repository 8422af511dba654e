// Package manual shows the manual in a window of its own, so that it can stand
// beside the view that it explains.
package manual

import (
	"fmt"
	"io/fs"
	"net/url"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/docs"
)

// contents lists the pages for users, in the order to read them.
var contents = []string{
	"guide.md", "files.md", "line.md", "shop-rules.md", "charts.md", "exports.md",
	"methods.md", "benchmarks.md", "command-line.md", "install.md",
}

// Manual is the window. It is built when it is first shown.
type Manual struct {
	app    fyne.App
	window fyne.Window
	list   *fyne.Container
	scroll *container.Scroll
	page   *page
	name   string
}

// New returns a manual that is not open yet.
func New(a fyne.App) *Manual { return &Manual{app: a} }

// Window returns the manual's window, or nil while it is closed.
func (m *Manual) Window() fyne.Window { return m.window }

// Show opens the manual at a link such as "guide.md#solving".
func (m *Manual) Show(link string) {
	if m.window == nil {
		m.build()
	}
	m.window.Show()
	m.follow(link)
	m.window.RequestFocus()
}

func (m *Manual) build() {
	m.list, m.name = container.NewVBox(), ""
	for _, name := range contents {
		source, err := fs.ReadFile(docs.Files, name)
		if err != nil {
			continue
		}
		b := host.NewButton(title(source), func() { m.follow(name) })
		b.Alignment, b.Importance = widget.ButtonAlignLeading, widget.LowImportance
		m.list.Add(b)
	}
	m.scroll = container.NewVScroll(container.NewStack())
	for _, o := range m.list.Objects {
		b := o.(*host.Button)
		b.Scroll, b.OnEscape = m.scroll, func() { m.window.Close() }
	}
	m.window = m.app.NewWindow("Manual")
	side := container.NewHBox(container.NewVScroll(m.list), widget.NewSeparator())
	m.window.SetContent(container.NewBorder(nil, nil, side, nil, m.scroll))
	m.window.SetOnClosed(func() { m.window = nil })
	m.window.Resize(fyne.NewSize(940, 620))
}

// follow turns to a page of the manual, and leaves the web to the browser.
func (m *Manual) follow(link string) {
	target, err := url.Parse(link)
	if err != nil {
		return
	}
	if target.IsAbs() {
		_ = m.app.OpenURL(target) // without a browser, the link does nothing
		return
	}
	if target.Path != "" && target.Path != m.name {
		m.turnTo(target.Path)
	}
	// Text wraps only once it has its width, and then takes another height.
	for range 2 {
		m.scroll.Refresh()
	}
	top := float32(0)
	if heading := m.page.anchors[target.Fragment]; heading != nil {
		top = heading.Position().Y
	}
	m.scroll.ScrollToOffset(fyne.NewPos(0, top))
}

func (m *Manual) turnTo(name string) {
	source, err := fs.ReadFile(docs.Files, name)
	if err != nil {
		source = fmt.Appendf(nil, "# Not in the manual\n\n`%s` comes with Flowshop's source code.", name)
	}
	m.name, m.page = name, render(source, m.follow)
	m.scroll.Content = container.NewPadded(m.page.content)
	m.window.SetTitle(fmt.Sprintf("%s - Manual", title(source)))
	k := slices.IndexFunc(m.list.Objects, func(o fyne.CanvasObject) bool { return o.(*host.Button).Text == title(source) })
	m.window.Canvas().Focus(m.list.Objects[max(k, 0)].(*host.Button))
}
