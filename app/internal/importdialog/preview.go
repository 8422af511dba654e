package importdialog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/internal/front/files"
	"flowshop/internal/text/display"
	"flowshop/io/project"
	"flowshop/io/sheet"
)

// preview is the open dialog.
type preview struct {
	host    *host.Host
	source  files.Source
	done    func(project.Document)
	options sheet.Options // the planner's corrections
	shown   outcome
	stop    context.CancelFunc // of the work in the background; nil if there is none

	dialog          *host.Dialog
	summary         *widget.Label
	bar             *widget.ProgressBar
	cells           *cells
	settings        *settings
	messages        *messages
	start           *startForm
	confirm, cancel *host.Button
	content         *fyne.Container
}

func newPreview(h *host.Host, source files.Source, done func(project.Document)) *preview {
	p := &preview{host: h, source: source, done: done, dialog: h.NewDialog(), bar: widget.NewProgressBar()}
	p.summary = &widget.Label{TextStyle: fyne.TextStyle{Bold: true}, Truncation: fyne.TextTruncateEllipsis}
	p.confirm, p.cancel = p.newButton("Open", p.onConfirm), p.newButton("Cancel", p.onCancel)
	p.confirm.Importance = widget.HighImportance
	p.cells = newCells(p)
	p.settings, p.messages, p.start = newSettings(p), newMessages(p), newStartForm(p)
	p.bar.Hide()
	below := container.NewVBox(p.cells.legend, p.messages.scroll, p.start.content)
	p.content = container.NewBorder(container.NewStack(p.summary, p.bar), nil, nil, p.settings.content,
		container.NewBorder(nil, below, nil, nil, p.cells.grid))
	return p
}

func (p *preview) newButton(label string, tapped func()) *host.Button {
	b := host.NewButton(label, tapped)
	b.OnEscape = p.onCancel
	return b
}

func (p *preview) show(first outcome) {
	const margin = 40
	size := p.host.Window.Canvas().Size().SubtractWidthHeight(margin, margin).Min(fyne.NewSize(1400, 900))
	p.dialog.Show(p.source.Name, p.content, size, p.cancel, p.confirm)
	p.present(first)
	p.focusNextStep()
}

// focusNextStep puts the keyboard where Enter does what is wanted next.
func (p *preview) focusNextStep() {
	var next fyne.Focusable = p.confirm
	if p.shown.err != nil {
		next = p.cells.grid
	}
	p.host.Window.Canvas().Focus(next)
}

// correct changes the options and reads the source again.
func (p *preview) correct(change func(*sheet.Options)) {
	change(&p.options)
	o := p.options
	p.work(func(ctx context.Context) func() {
		o.Progress = progressOf(ctx, p.host, p.bar)
		result := read(ctx, p.source, o)
		return func() {
			if p.present(result); p.host.Window.Canvas().Focused() == nil {
				p.focusNextStep()
			}
		}
	})
}

// work replaces any earlier work in the background. Until it ends, nothing can be accepted.
func (p *preview) work(do func(context.Context) (then func())) {
	p.stopWork()
	ctx, stop := context.WithCancel(context.Background())
	p.stop = stop
	p.confirm.Disable()
	if p.bar.SetValue(0); len(p.source.Data) > 100<<10 {
		p.bar.Show()
		p.summary.Hide()
	}
	p.host.Go(func() func() {
		then := do(ctx)
		return func() {
			if ctx.Err() == nil {
				p.stopWork()
				then()
			}
		}
	})
}

func (p *preview) stopWork() {
	if p.stop != nil {
		p.stop()
	}
	p.stop = nil
	p.bar.Hide()
	p.summary.Show()
	host.Enable(p.shown.err == nil, p.confirm)
}

func (p *preview) present(o outcome) {
	if o.Reading == nil { // with no corrections left, it is one of our own files again
		o.Reading = &sheet.Reading{Draft: o.Document.Draft}
	}
	if o.needsStart {
		o.Reading.Draft.Unit = cmp.Or(o.Reading.Draft.Unit, unitWithDates)
	}
	p.shown = o
	faults := faultsOf(o.err)
	if p.summary.Importance = widget.MediumImportance; o.err != nil {
		p.summary.Importance = widget.DangerImportance
	}
	p.summary.SetText(summarise(o.Reading, faults))
	p.start.show(o.needsStart)
	p.messages.show(faults, o.Reading.Notices)
	p.cells.show(o.Reading, faults)
	p.settings.show()
	host.Enable(o.err == nil, p.confirm)
	p.content.Refresh()
}

func faultsOf(err error) sheet.Faults {
	faults, listed := errors.AsType[sheet.Faults](err)
	if err != nil && !listed {
		faults = sheet.Faults{{Text: err.Error()}}
	}
	return faults
}

// summarise gives "28 jobs x 8 machines, minutes; column K left out as a total".
func summarise(r *sheet.Reading, faults sheet.Faults) string {
	switch {
	case len(faults) == 1 && faults[0].Option == "dates":
		return "One question before this table can be opened"
	case len(faults) > 0:
		return fmt.Sprintf("%s: correct the reading on the right, or mend the table and open it again", display.Count(len(faults), "fault"))
	}
	parts := []string{display.Size(len(r.Draft.Jobs), len(r.Draft.Machines), r.Draft.Unit)}
	if r.Taken.JobsIn == sheet.JobsInColumns {
		parts = append(parts, "jobs in columns")
	}
	for _, c := range r.Columns {
		if c.Role == sheet.Ignored && c.Doubtful {
			parts = append(parts, fmt.Sprint(lineWord(r), " ", c.Key, " left out as a total"))
		}
	}
	return strings.Join(parts, "; ")
}

// lineWord is what carries a role in this reading.
func lineWord(r *sheet.Reading) string {
	if r.Taken.JobsIn == sheet.JobsInColumns {
		return "row"
	}
	return "column"
}

// onKey takes Enter and Escape from the controls that would swallow them.
func (p *preview) onKey(e *fyne.KeyEvent) (taken bool) {
	switch e.Name {
	case fyne.KeyReturn, fyne.KeyEnter:
		p.onConfirm()
	case fyne.KeyEscape:
		p.onCancel()
	default:
		return false
	}
	return true
}

func (p *preview) onCancel() {
	p.stopWork()
	p.dialog.Close()
}

func (p *preview) onConfirm() {
	if p.confirm.Disabled() || p.settings.applyRange() {
		return
	}
	doc := p.shown.Document
	accept := func() {
		p.dialog.Close()
		p.done(doc)
	}
	if !p.shown.needsStart {
		accept()
		return
	}
	p.start.fill(&doc.Draft)
	p.work(func(context.Context) func() {
		if err := checkStart(doc.Draft); err != nil {
			return func() { p.start.refuse(err); p.content.Refresh() }
		}
		return accept
	})
}
