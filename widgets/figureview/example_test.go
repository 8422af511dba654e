package figureview_test

import (
	"fmt"
	"log"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"

	"flowshop/engine"
	"flowshop/io/chart"
	"flowshop/io/project"
	"flowshop/io/report"
	"flowshop/widgets/figureview"
)

// A gap chart that scrolls when the window is lower than its bars need.
func Example() {
	in, err := engine.New(engine.Spec{Jobs: []engine.Job{{Times: []engine.Time{5, 1}}, {Times: []engine.Time{1, 5}}}})
	if err != nil {
		log.Fatal(err)
	}
	window := test.NewApp().NewWindow("Gaps") // a program would call app.New
	figure := chart.Gaps(report.New(project.Document{}, in))
	_, height := figure.Size()

	view := figureview.New()
	view.MinHeight = float32(height)
	view.SetFigure(figure)
	window.SetContent(container.NewVScroll(view))

	fmt.Println(view.MinSize().Height >= float32(height))
	// Output: true
}
