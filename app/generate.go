package app

import (
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/engine/bench"
	"flowshop/io/draft"
)

func (w *window) onTaillard() {
	name := host.NewEntry("ta001")
	sizes := widget.NewLabel("1-30: 20 jobs on 5, 10 and 20 machines\n31-60: 50 jobs on 5, 10 and 20\n" +
		"61-90: 100 jobs on 5, 10 and 20\n91-110: 200 jobs on 10 and 20\n111-120: 500 jobs on 20")
	items := []*widget.FormItem{{Text: "Name or number", Widget: name}, {Text: "Sizes", Widget: sizes}}
	w.Form("A Taillard instance", "Open", items, func() error {
		number, ok := bench.TaillardNumber("ta" + strings.TrimPrefix(strings.ToLower(strings.TrimSpace(name.Text)), "ta"))
		if !ok {
			return fmt.Errorf("%q is not one of ta001 to ta%d", name.Text, bench.TaillardCount)
		}
		in, err := bench.Taillard(number)
		if err == nil {
			w.Post(func() { w.start(draft.FromMatrix(in)) }) // after the form has closed
		}
		return err
	})
}

func (w *window) onRandom() {
	items := []*widget.FormItem{
		{Text: "Jobs", Widget: host.NewEntry("20")},
		{Text: "Machines", Widget: host.NewEntry("5")},
		{Text: "Seed", Widget: host.NewEntry("1"), HintText: "The same seed gives the same times, from 1 to 99"},
	}
	w.Form("A random instance", "Create", items, func() error {
		var numbers [3]int
		for k, item := range items {
			text := item.Widget.(*host.Entry).Text
			var err error
			numbers[k], err = strconv.Atoi(strings.TrimSpace(text))
			if err != nil {
				return fmt.Errorf("%s must be a whole number, not %q", item.Text, text)
			}
		}
		in, err := bench.Generate(numbers[0], numbers[1], int64(numbers[2]))
		if err == nil {
			w.Post(func() { w.start(draft.FromMatrix(in)) })
		}
		return err
	})
}
