package editor

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/widgets/grid"
)

// onPaste takes a table with its headings, or a square of times with names
// down its side (from) and along its top (to).
func (c *changeovers) onPaste(_ string, block [][]string) (taken bool) {
	at, top := c.grid.Selection().First, block[0]
	switch from := slices.IndexFunc(top, func(text string) bool { return strings.EqualFold(text, "from") }); {
	case len(block) < 2 || len(top) < 3:
		return false
	case c.names[top[1]] && c.names[top[len(top)-1]] && c.names[block[1][0]] && isTime(block[1][1]):
		c.edit(string(grid.Paste), func(d *draft.Draft) {
			for _, row := range block[1:] {
				for col := 1; col < len(row); col++ {
					if strings.Trim(row[col], "-") != "" {
						setChangeover(d, draft.Changeover{Machine: c.currentMachine(), From: row[0], To: top[col], Time: row[col]})
					}
				}
			}
		})
	case from == 0 || from == 1:
		c.onEdited(grid.Paste, grid.Cell{Row: max(at.Row, 1), Col: colFrom - from}, block[1:])
	default:
		return false
	}
	return true
}

func setChangeover(d *draft.Draft, c draft.Changeover) {
	k := slices.IndexFunc(d.Changeovers, func(old draft.Changeover) bool {
		return old.Machine == c.Machine && old.From == c.From && old.To == c.To
	})
	switch {
	case k < 0:
		d.Changeovers = append(d.Changeovers, c)
	case c.Time != "":
		d.Changeovers[k] = c
	}
}

func (c *changeovers) currentMachine() string {
	if k := c.grid.Current().Row - 1; k >= 0 && k < len(c.draft.Changeovers) {
		return c.draft.Changeovers[k].Machine
	}
	return ""
}

// mostChoices keeps a menu on the screen, and a list of all pairs short enough to fill in.
const mostChoices = 20

func (c *changeovers) rowItems() []*fyne.MenuItem {
	s, names := c.grid.Selection(), c.choices(colFrom)
	selected := run{max(s.First.Row-1, 0), min(s.Last.Row, len(c.draft.Changeovers))}
	pairs := len(names) * (len(names) - 1)
	return []*fyne.MenuItem{
		fyne.NewMenuItem("Add a time for any other change", c.addDefault),
		{Label: fmt.Sprintf("List all %d changes", pairs), Disabled: pairs == 0 || len(names) > mostChoices, Action: func() { c.addPairs(names) }},
		{Label: "Remove the selected rows", Disabled: selected.count() == 0, Action: func() {
			c.edit("Remove changeover", func(d *draft.Draft) {
				d.Changeovers = slices.Delete(d.Changeovers, selected.from, min(selected.to, len(d.Changeovers)))
			})
			c.goTo(s.First)
		}},
	}
}

func (c *changeovers) contextMenu() []*fyne.MenuItem {
	at, items := c.grid.Current(), c.rowItems()
	if names := c.choices(at.Col); at.Row > 0 && at.Col != colTime && len(names) > 0 {
		menu := fyne.NewMenu("")
		for _, name := range names[:min(len(names), mostChoices)] {
			menu.Items = append(menu.Items, fyne.NewMenuItem(name, func() { c.onEdited(grid.Typing, at, [][]string{{name}}) }))
		}
		items = slices.Insert(items, 0, &fyne.MenuItem{Label: "Choose", ChildMenu: menu})
	}
	return items
}

func (c *changeovers) addDefault() {
	row := draft.Changeover{From: engine.AnyJob, To: engine.AnyJob}
	c.edit("Add changeover", func(d *draft.Draft) { setChangeover(d, row) })
	k := slices.IndexFunc(c.draft.Changeovers, func(r draft.Changeover) bool { return r.Machine == "" && r.From == row.From && r.To == row.To })
	c.goTo(grid.Cell{Row: k + 1, Col: colTime})
}

// addPairs lists every change on the current row's machine. Each starts with the
// time for any change, and not with none.
func (c *changeovers) addPairs(names []string) {
	machine, first := c.currentMachine(), len(c.draft.Changeovers)
	c.edit("Add changeovers", func(d *draft.Draft) {
		for _, from := range names {
			for _, to := range names {
				if time, listed := changeTime(c.draft, machine, from, to); from != to && !listed {
					d.Changeovers = append(d.Changeovers, draft.Changeover{Machine: machine, From: from, To: to, Time: time})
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
