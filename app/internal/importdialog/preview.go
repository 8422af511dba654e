package importdialog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/internal/front/files"
	"flowshop/internal/text/display"
	"flowshop/io/sheet"
)

// request is a source, and what is to come of reading it.
type request struct {
	source      files.Source
	uncorrected sheet.Options // what holds whatever the planner says
	options     sheet.Options // with the planner's corrections
	done        func(files.Opened)

	signature     signature
	guessedJobsIn sheet.Orientation
	recalled      bool // the corrections are those of an earlier file
}

// preview is the open dialog.
type preview struct {
	request
	host  *host.Host
	shown outcome
	stop  context.CancelFunc // of the work in the background; nil if there is none

	dialog          *host.Dialog
	line            *lineStrip
	summary         *widget.Label
	bar             *widget.ProgressBar
	cells           *cells
	settings        *settings
	messages        *messages
	start           *startForm
	confirm, cancel *host.Button
	content         *fyne.Container
}

func newPreview(h *host.Host, r request) *preview {
	p := &preview{request: r, host: h, dialog: h.NewDialog(), bar: widget.NewProgressBar()}
	p.dialog.Topic = "files.md"
	p.summary = &widget.Label{TextStyle: fyne.TextStyle{Bold: true}, Truncation: fyne.TextTruncateEllipsis}
	p.confirm, p.cancel = p.newButton("Open", p.onConfirm), p.newButton("Cancel", p.onCancel)
	p.confirm.Importance = widget.HighImportance
	p.line, p.cells = newLineStrip(p), newCells(p)
	p.settings, p.messages, p.start = newSettings(p), newMessages(p), newStartForm(p)
	p.bar.Hide()
	above := container.NewVBox(p.line.scroll, container.NewStack(p.summary, p.bar))
	below := container.NewVBox(p.cells.footer, p.messages.scroll, p.start.content)
	p.content = container.NewBorder(above, nil, nil, p.settings.content,
		container.NewBorder(nil, below, nil, nil, p.cells.grid))
	return p
}

// unfocusAmong takes the keyboard from a button that is about to be thrown away.
func (p *preview) unfocusAmong(c *fyne.Container) {
	canvas := p.host.Window.Canvas()
	for _, o := range c.Objects {
		if inner, ok := o.(*fyne.Container); ok {
			p.unfocusAmong(inner)
		} else if focusable, ok := o.(fyne.Focusable); ok && focusable == canvas.Focused() {
			canvas.Unfocus()
		}
	}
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

// work replaces any earlier work in the background. Until it ends, nothing can be accepted.
func (p *preview) work(do func(context.Context) (then func())) {
	p.stopWork()
	ctx, stop := context.WithCancel(context.Background())
	p.stop = stop
	p.confirm.Disable()
	p.bar.SetValue(0)
	if len(p.source.Data) > 100<<10 {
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
	p.shown, p.recalled = o, p.recalled && p.isCorrected()
	faults := faultsOf(o.err)
	p.summary.Importance = widget.MediumImportance
	if o.err != nil {
		p.summary.Importance = widget.DangerImportance
	}
	p.summary.SetText(p.summarise(faults))
	p.line.show(o.Reading)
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

// summarise gives "28 jobs x 8 machines, minutes; jobs in columns".
func (p *preview) summarise(faults sheet.Faults) string {
	onlyQuestions := !slices.ContainsFunc(faults, func(f sheet.Notice) bool { return f.Option == "" })
	switch {
	case len(faults) == 1 && onlyQuestions:
		return "One question before this table can be opened"
	case len(faults) > 1 && onlyQuestions:
		return fmt.Sprintf("%d questions before this table can be opened", len(faults))
	case len(faults) > 0:
		return fmt.Sprintf("%s: correct the reading on the right, or mend the table and open it again",
			display.Count(len(faults), "fault"))
	}
	r := p.shown.Reading
	parts := []string{display.Size(p.shown.jobs, len(r.Draft.Line()), r.Draft.Unit)}
	if len(r.Draft.Machines) == 0 {
		parts[0] = display.Count(p.shown.jobs, "order")
	}
	if left := len(r.Draft.Jobs) - p.shown.jobs; left > 0 {
		parts = append(parts, fmt.Sprintf("%s with no times", display.Count(left, "order")))
	}
	if r.Taken.JobsIn == sheet.JobsInColumns {
		parts = append(parts, "jobs in columns")
	}
	if len(r.Joined) > 0 {
		parts = append(parts, fmt.Sprintf("%s joined with %s", r.Taken.Sheet, strings.Join(r.Taken.Join, ", ")))
	}
	if p.recalled {
		parts = append(parts, "read as you corrected it last time")
	}
	return strings.Join(parts, "; ")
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
	opened := p.shown.Opened
	accept := func() {
		p.remember()
		p.dialog.Close()
		p.done(opened)
	}
	if !p.shown.needsStart {
		accept()
		return
	}
	p.start.fill(&opened.Document.Draft)
	p.work(func(context.Context) func() {
		err := checkStart(opened.Document.Draft)
		if err == nil {
			return accept
		}
		return func() {
			p.start.refuse(err)
			p.content.Refresh()
		}
	})
}
