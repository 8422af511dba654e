package replandialog

import (
	"fmt"

	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/internal/planning/replan"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// preview shows where the plan had come to at the moment typed.
func (d *dialog) preview() {
	d.request++
	request, now, followed := d.request, d.nowTyped(), d.host.Session.ScheduleOf(d.plan())
	d.host.Go(func() func() {
		state, err := replan.AsPlanned(d.data, followed, now)
		return func() {
			if request != d.request {
				return
			}
			if err != nil {
				state.Progress = nil
				d.outlook.SetText(host.Sentence(err.Error()))
			} else {
				d.outlook.SetText(describe(state))
			}
			d.overdue.SetText(describeFinished(state, followed))
			d.machines.show(state.Progress)
		}
	})
}

func describe(state draft.Draft) string {
	begun := map[string]bool{}
	for _, p := range state.Progress {
		begun[p.Job] = true
	}
	now := state.Now
	if at, _, err := value.Moment(now); err == nil {
		now = display.Moment(at)
	}
	return fmt.Sprintf("If all ran as planned until %s, work has begun on %d of %s. Correct below only what differs.",
		now, len(begun), display.Count(len(state.Jobs), "job"))
}

// describeFinished names the jobs that count as finished though a fresh table of
// open orders still lists them. Without fresh orders, they are no surprise.
func describeFinished(state draft.Draft, followed *engine.Schedule) string {
	const most = 3
	in := followed.Instance
	listed, done := map[string]bool{}, map[[2]string]bool{}
	for _, job := range state.Jobs {
		listed[job.Name] = true
	}
	for _, p := range state.Progress {
		done[[2]string{p.Job, p.Machine}] = p.End != ""
	}
	var finished []string
	fresh := false
	for k, ops := range followed.Operations {
		job, last := in.Job(followed.Sequence[k]).Name, ""
		for _, op := range ops {
			if !op.Skipped {
				last = in.Machine(op.Machine).Name
			}
		}
		fresh = fresh || !listed[job]
		if done[[2]string{job, last}] {
			finished = append(finished, job)
		}
	}
	if !fresh || len(finished) == 0 {
		return ""
	}
	return fmt.Sprintf("Still among the orders, but taken as finished unless you say otherwise: %s.",
		display.List(finished, most))
}
