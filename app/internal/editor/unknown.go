package editor

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/host"
	"flowshop/internal/text/display"
	"flowshop/widgets/grid"
)

// unknownSentence tells of the orders that are left out for want of times.
func (t *jobTable) unknownSentence() string {
	if len(t.unknown) == 0 {
		return ""
	}
	names, _ := t.unknownByArticle()
	if len(t.unknown) == 1 {
		return fmt.Sprintf("One order is left out, as its article has no times: %s", names[0])
	}
	return fmt.Sprintf("%d orders are left out, as their articles have no times: %s",
		len(t.unknown), display.List(names, 5))
}

// unknownByArticle lists the unknown articles, and the orders for each.
func (t *jobTable) unknownByArticle() (names []string, orders map[string][]string) {
	orders = map[string][]string{}
	for _, j := range slices.Sorted(maps.Keys(t.unknown)) {
		name := cmp.Or(strings.TrimSpace(t.draft.Jobs[j].Article), "(no article)")
		if orders[name] == nil {
			names = append(names, name)
		}
		orders[name] = append(orders[name], reshape.JobName(t.draft, j))
	}
	return names, orders
}

func (j *Jobs) listUnknown() {
	names, orders := j.table.unknownByArticle()
	lines := []string{"Give these articles times on the Line tab, under Articles, or type times in the orders' rows.", ""}
	for _, name := range names {
		lines = append(lines, fmt.Sprintf("%s: %s", name, display.List(orders[name], 8)))
	}
	first := grid.Cell{Row: slices.Min(slices.Collect(maps.Keys(j.table.unknown))) + 1, Col: 1}
	j.host.Ask("Unknown articles", strings.Join(display.FirstFew(lines, 200), "\n"),
		host.Answer{Label: "Close", Then: j.grid.Focus},
		host.Answer{Label: "Copy the articles", Then: func() {
			j.host.App.Clipboard().SetContent(strings.Join(names, "\n"))
		}},
		host.Answer{Label: "Go to the first order", Then: func() { j.goTo(first, first) }})
}
