package editor

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/ordersdialog"
	"flowshop/engine"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// onPaste takes a table with its headings, or a square of times with names
// down its side (from) and along its top (to). The text of a CSV file is read as that file.
func (c *changeovers) onPaste(text string, block [][]string) (taken bool) {
	at, top := c.grid.Selection().First, block[0]
	from := slices.IndexFunc(top, func(text string) bool { return strings.EqualFold(text, "from") })
	known := reshape.Set(append(c.choices(colFrom), reshape.JobNames(c.draft)...))
	isName := func(text string) bool { return known[text] || c.dormant[words.Fold(text)] }
	switch {
	case len(block) > 1 && len(top) == 1 && strings.Count(top[0], ",")+strings.Count(top[0], ";") > 1:
		ordersdialog.ChangeoversFromText(c.line.host, text)
	case len(block) < 2 || len(top) < 3:
		return false
	case slices.ContainsFunc(top[1:], isName) && slices.Contains(top[1:], block[1][0]) && isTime(block[1][1]):
		c.pasteSquare(block)
	case from == 0 || from == 1:
		c.onEdited(grid.Paste, grid.Cell{Row: max(at.Row, 1), Col: colFrom - from}, block[1:])
	default:
		return false
	}
	return true
}

func (c *changeovers) pasteSquare(block [][]string) {
	c.write(grid.Paste, func(d *draft.Draft, cells *written) {
		times := map[int]string{} // by row of the table, which grows until all are listed
		for _, row := range block[1:] {
			for col := 1; col < len(row); col++ {
				if !value.IsBlank(row[col]) {
					change := draft.Changeover{Machine: c.currentMachine(), From: row[0], To: block[0][col]}
					times[listChangeover(d, change)] = row[col]
				}
			}
		}
		for _, k := range slices.Sorted(maps.Keys(times)) {
			cells.set(&d.Changeovers[k].Time, number, times[k])
		}
	})
}

// listChangeover returns the row of a change, which it adds if need be.
func listChangeover(d *draft.Draft, c draft.Changeover) int {
	k := slices.IndexFunc(d.Changeovers, func(old draft.Changeover) bool {
		return old.Machine == c.Machine && old.From == c.From && old.To == c.To
	})
	if k < 0 {
		k, d.Changeovers = len(d.Changeovers), append(d.Changeovers, c)
	}
	return k
}

func (c *changeovers) currentMachine() string {
	if k := c.grid.Current().Row - 1; k >= 0 && k < len(c.draft.Changeovers) {
		return c.draft.Changeovers[k].Machine
	}
	return ""
}

func (c *changeovers) rowItems() []*fyne.MenuItem {
	names := c.choices(colFrom)
	pairs := len(names) * (len(names) - 1)
	listAll := fyne.NewMenuItem(fmt.Sprintf("List all %d changes", pairs), func() { c.addPairs(names) })
	listAll.Disabled = pairs == 0 || len(names) > mostChoices
	return []*fyne.MenuItem{
		fyne.NewMenuItem("Add a time for any other change", c.addDefault),
		listAll,
		fyne.NewMenuItem("Read changeovers from a file…", func() { ordersdialog.ChangeoversFromFile(c.line.host) }),
		c.removeItem(len(c.draft.Changeovers), func(d *draft.Draft, r reshape.Run) {
			d.Changeovers = slices.Delete(d.Changeovers, r.From, r.To)
		}),
	}
}

func (c *changeovers) contextMenu() []*fyne.MenuItem {
	at, items := c.grid.Current(), c.rowItems()
	if names := c.choices(at.Col); at.Row > 0 && at.Col != colTime && len(names) > 0 {
		items = slices.Insert(items, 0, c.chooseItem(names))
	}
	return items
}

func (c *changeovers) addDefault() {
	var k int
	c.line.edit("Add changeover", func(d *draft.Draft) {
		k = listChangeover(d, draft.Changeover{From: engine.AnyJob, To: engine.AnyJob})
	})
	c.goTo(grid.Cell{Row: k + 1, Col: colTime})
}

// addPairs lists every change on the current row's machine. Each starts with the
// time for any change, and not with none.
func (c *changeovers) addPairs(names []string) {
	machine, first := c.currentMachine(), len(c.draft.Changeovers)
	c.line.edit("Add changeovers", func(d *draft.Draft) {
		for _, from := range names {
			for _, to := range names {
				if time, listed := changeTime(c.draft, machine, from, to); from != to && !listed {
					listChangeover(d, draft.Changeover{Machine: machine, From: from, To: to, Time: time})
				}
			}
		}
	})
	c.goTo(grid.Cell{Row: first + 1, Col: colTime})
}

// changeTime reports whether a change is listed, and otherwise the time for any change.
func changeTime(d draft.Draft, machine, from, to string) (time string, listed bool) {
	for _, c := range d.Changeovers {
		switch {
		case c.Machine != machine && c.Machine != "":
		case c.From == from && c.To == to:
			return "", true
		case c.From == engine.AnyJob && c.To == engine.AnyJob && (time == "" || c.Machine != ""):
			time = c.Time
		}
	}
	return time, false
}
