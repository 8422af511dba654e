package editor

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/io/draft"
)

// rulesForm edits how jobs pass from machine to machine. A rule is offered only where it can matter.
type rulesForm struct {
	shop            *choice[engine.Shop]
	zero            *choice[engine.Zero]
	changeoverStart *choice[engine.ChangeoverStart]
	overtaking      *widget.Check
	fault           faultLabel
	content         *fyne.Container
}

func newRulesForm(l *Line) *rulesForm {
	r := &rulesForm{fault: newFaultLabel()}
	r.shop = newChoice("Buffers", []engine.Shop{engine.Permutation, engine.Blocking, engine.NoWait}, []string{
		"Unlimited: jobs can wait between machines",
		"Blocking: a job holds its machine until the next is free",
		"No-wait: a job must go straight on",
	}, func(shop engine.Shop) { l.edit("Change buffers", func(d *draft.Draft) { d.Shop = shop }) })
	r.zero = newChoice("Zero times", []engine.Zero{engine.Queue, engine.Bypass}, []string{
		"Queue: the job passes that machine in its turn",
		"Bypass: the job goes round that machine",
	}, func(zero engine.Zero) { l.edit("Change meaning of zero", func(d *draft.Draft) { d.Zero = zero }) })
	r.changeoverStart = newChoice("Set-ups", []engine.ChangeoverStart{"", engine.Arrival}, []string{
		"Ahead: a changeover may begin before the job arrives",
		"On arrival: a changeover begins once the job is there",
	}, func(start engine.ChangeoverStart) {
		l.edit("Change start of changeovers", func(d *draft.Draft) { d.ChangeoverStart = string(start) })
	})
	r.overtaking = widget.NewCheck("", func(on bool) {
		l.edit("Change overtaking", func(d *draft.Draft) { d.Overtaking = on })
	})
	r.content = container.NewVBox(r.shop.content, r.fault.row,
		labelled(host.Heading("Order"), r.overtaking), r.zero.content, r.changeoverStart.content)
	return r
}

func (r *rulesForm) load(d draft.Draft, faults draft.Faults) {
	alternatives := hasAlternatives(d)
	r.shop.set(cmp.Or(d.Shop, engine.Permutation))
	r.zero.set(cmp.Or(d.Zero, engine.Queue))
	r.zero.content.Hidden = alternatives || d.Zero != engine.Bypass && !hasZeros(d)

	start := engine.ChangeoverStart(strings.ToLower(strings.TrimSpace(d.ChangeoverStart)))
	if start == engine.Ahead {
		start = ""
	}
	r.changeoverStart.set(start)
	r.changeoverStart.content.Hidden = start == "" && !hasSetups(d)

	r.overtaking.Text, r.overtaking.Checked = "Jobs may overtake: each machine has its own order", d.Overtaking
	if alternatives {
		r.overtaking.Text, r.overtaking.Checked = "Jobs may overtake, as a stage has several machines", true
	}
	host.Enable(!alternatives, r.overtaking)

	// A mix of rules that makes no sense is a fault of the whole draft, and it always involves the buffers.
	mixed := d.Shop != "" && d.Shop != engine.Permutation && slices.ContainsFunc(d.Jobs, isJob)
	r.fault.show(faults, func(f draft.Fault) bool { return f.Field == draft.ChangeoverStart || f.Field == "" && mixed })
}

func isJob(job draft.Job) bool { return !job.Blank() }

func hasSetups(d draft.Draft) bool {
	return len(d.Changeovers) > 0 ||
		slices.ContainsFunc(d.Line(), func(m draft.Physical) bool { return m.Setup != "" }) ||
		slices.ContainsFunc(d.Jobs, func(job draft.Job) bool { return len(job.Setups) > 0 }) ||
		slices.ContainsFunc(d.Articles, func(a draft.Article) bool { return len(a.Setups) > 0 })
}

func hasZeros(d draft.Draft) bool {
	for j, work := range d.Work() {
		if slices.Contains(work, 0) && isJob(d.Jobs[j]) {
			return true
		}
	}
	return false
}

func isZero(text string) bool {
	time, err := draft.ParseTime(text, engine.Minutes)
	return err == nil && time == 0
}
