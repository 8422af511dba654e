package benchtab

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/app/internal/rowtable"
	"flowshop/internal/front/experiment"
)

// paperView shows one paper's table, with our figures over the published ones.
type paperView struct {
	wanted  string // the paper to show once it has figures
	outcome *outcome
	which   *host.Select
	note    *widget.Label
	table   *table
	content fyne.CanvasObject
}

func newPaperView() *paperView {
	v := &paperView{which: host.NewSelect(nil, nil), note: &widget.Label{Wrapping: fyne.TextWrapWord}, table: newTable()}
	v.which.PlaceHolder = "No paper"
	v.which.OnChanged = func(name string) {
		v.wanted = name
		v.show(v.outcome)
	}
	v.table.rows.OnSort = func(int) {} // it would part the pairs of rows
	v.table.style = func(row []experiment.Cell, _ int) rowtable.Cell { return rowtable.Cell{Bold: row[0].Text != ""} }
	which := container.NewGridWrap(fyne.NewSize(240, v.which.MinSize().Height), v.which)
	v.content = topDown(container.NewBorder(nil, nil, which, nil, v.note), v.table)
	return v
}

func (v *paperView) show(o *outcome) {
	v.outcome, v.which.Options = o, nil
	for _, t := range o.papers {
		v.which.Options = append(v.which.Options, t.Title)
	}
	shown := experiment.Table{Note: "A paper's figures appear here for the methods that it prints, " +
		"once they have run on all ten of Taillard's instances of a size, for the makespan."}
	if len(o.papers) > 0 {
		shown = o.papers[max(slices.Index(v.which.Options, v.wanted), 0)]
	}
	v.which.Selected = shown.Title
	v.which.Refresh()
	host.ShowIf(len(o.papers) > 0, v.which)
	host.ShowIf(len(o.papers) > 0, v.table)
	v.note.SetText(shown.Note)
	v.table.show(shown)
}
