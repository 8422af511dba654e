package replandialog

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/filedialog"
	"flowshop/internal/front/files"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

// workList takes exceptions from the exported work lists, once the floor has
// filled them in, or from any table of progress.
type workList struct {
	dialog  *dialog
	file    string
	read    sheet.Listing[draft.Progress]
	summary *widget.Label
	content fyne.CanvasObject
}

func newWorkList(d *dialog) *workList {
	l := &workList{dialog: d, summary: &widget.Label{Truncation: fyne.TextTruncateEllipsis}}
	open := d.Button("Read a filled-in work list…", func() {
		options := filedialog.Options{Title: "The workbook with the filled-in work lists", Extensions: files.Extensions()}
		filedialog.Open(d.host, options, l.load)
	})
	open.Icon = theme.FolderOpenIcon()
	l.content = container.NewBorder(nil, nil, open, nil, l.summary)
	return l
}

func (l *workList) load(path string) {
	d := l.dialog
	options := sheet.Options{Unit: d.data.Unit}
	if source := d.host.Session.Source(); source != nil {
		options.Dates = source.Options.Dates
	}
	l.summary.SetText("Reading…")
	d.host.Go(func() func() {
		var read sheet.Listing[draft.Progress]
		source, err := files.Load(path, nil)
		if err == nil {
			read, err = sheet.ReadProgress(context.Background(), source.Data, options)
		}
		return func() {
			l.file, l.read = filepath.Base(path), read
			if err != nil {
				l.read.Rows = nil
				l.summary.SetText("")
				d.showFault(err)
				return
			}
			d.fault.Hide()
			l.summary.SetText(fmt.Sprintf("%s filled in, in %s", display.Count(len(read.Rows), "row"), l.file))
		}
	})
}

// exceptions leaves out the orders that have been closed since the list was printed.
func (l *workList) exceptions() []exception {
	d := l.dialog
	was := d.host.Session.ScheduleOf(d.plan())
	closed := map[string]bool{}
	for _, name := range was.Instance.Names(was.Sequence) {
		closed[name] = true
	}
	for _, name := range d.exceptions.jobs {
		delete(closed, name)
	}
	var all []exception
	for row, p := range l.read.Rows {
		place := func(f draft.Field) string { return fmt.Sprintf("%s, cell %s", l.file, l.read.Cell(row, f)) }
		all = append(all, exception{p, place})
	}
	return slices.DeleteFunc(all, func(e exception) bool { return closed[e.Job] })
}
