package replan

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// step is a job's visit to a stage.
type step struct {
	job   string // folded
	stage int
}

// floor knows the jobs and machines of a draft by their folded names, even while it has faults.
type floor struct {
	jobs     map[string]bool
	stageOf  map[string]int    // of a machine, or of a stage itself
	machines map[string]string // what a name stands for; a stage for its first machine
	stages   int
}

func newFloor(d draft.Draft) floor {
	f := floor{jobs: map[string]bool{}, stageOf: map[string]int{}, machines: map[string]string{}}
	for row, job := range d.Jobs {
		f.jobs[words.Fold(cmp.Or(strings.TrimSpace(job.Name), fmt.Sprint("J", row+1)))] = !job.Blank()
	}
	line := d.Line()
	for i, m := range line {
		if i == 0 || m.Stage == "" || m.Stage != line[i-1].Stage {
			f.stages++
		}
		for _, name := range []string{d.Machines[m.Column].Name, m.Stage} {
			if key := words.Fold(name); key != "" && f.machines[key] == "" {
				f.machines[key], f.stageOf[key] = m.Name, f.stages-1
			}
		}
		f.machines[words.Fold(m.Name)], f.stageOf[words.Fold(m.Name)] = m.Name, f.stages-1
	}
	return f
}

// machineNamed follows a machine that has since been given a count: "Press" is now "Press 1".
func (f floor) machineNamed(name string) string { return cmp.Or(f.machines[words.Fold(name)], name) }

func (f floor) stepOf(p draft.Progress) (step, bool) {
	job := words.Fold(p.Job)
	stage, ok := f.stageOf[words.Fold(p.Machine)]
	return step{job, stage}, ok && f.jobs[job]
}

// passed reports whether a job is recorded at a step or beyond it.
func (f floor) passed(at step, recorded map[step]bool) bool {
	for ; at.stage < f.stages; at.stage++ {
		if recorded[at] {
			return true
		}
	}
	return false
}

// Correct returns d with exceptions to its progress. One with an end is done,
// one with a start or time left is running, and one with only names has not
// started. Earlier rows that contradict them give way.
//
// The exceptions are the last rows of the result, in their order and including
// those that have not started, so that a fault in one can be traced to it. An
// end of [draft.Done] takes the times of s, which may be nil, if they are past.
func Correct(d draft.Draft, s *engine.Schedule, exceptions ...draft.Progress) draft.Draft {
	f := newFloor(d)
	exceptions = slices.Clone(exceptions)
	planned := pastOf(f, s, d.Now)
	for _, p := range d.Progress {
		if at, ok := f.stepOf(p); ok && p.Started() {
			planned[at] = p
		}
	}
	byJob, running := map[string][]draft.Progress{}, map[string]bool{}
	for k, e := range exceptions {
		at, ok := f.stepOf(e)
		if !ok {
			continue // Build names the cell
		}
		e = complete(d, e, planned[at])
		exceptions[k], byJob[at.job] = e, append(byJob[at.job], e)
		if isRunning(e) {
			running[words.Fold(e.Machine)] = true
		}
	}
	for _, p := range d.Progress {
		if at, ok := f.stepOf(p); ok && isRunning(p) && running[words.Fold(p.Machine)] {
			// Another job has the machine, so this one has not started there.
			byJob[at.job] = append(byJob[at.job], draft.Progress{Job: p.Job, Machine: p.Machine})
		}
	}
	d.Progress = slices.DeleteFunc(slices.Clone(d.Progress), func(p draft.Progress) bool {
		givesWay := func(e draft.Progress) bool { return f.contradicts(d, e, p) }
		return !p.Started() || slices.ContainsFunc(byJob[words.Fold(p.Job)], givesWay)
	})
	d.Progress = append(d.Progress, exceptions...)
	return d
}

func isRunning(p draft.Progress) bool { return p.Started() && value.IsBlank(p.End) }

// pastOf returns what s has done or started by now.
func pastOf(f floor, s *engine.Schedule, now string) map[step]draft.Progress {
	past := map[step]draft.Progress{}
	if s == nil {
		return past
	}
	until, err := timeOf(s.Instance, now)
	if err != nil {
		return past
	}
	for _, ops := range s.Operations {
		for _, op := range ops {
			if p, started := recordOf(s, op, until); started {
				at, _ := f.stepOf(p)
				past[at] = p
			}
		}
	}
	return past
}

// complete fills in the times that an exception leaves out from those expected of its step.
func complete(d draft.Draft, e, expected draft.Progress) draft.Progress {
	sameMachine := words.Fold(e.Machine) == words.Fold(expected.Machine)
	if strings.EqualFold(strings.TrimSpace(e.End), draft.Done) {
		e.End = d.Now
		if expected.End != "" && !later(d, e.Start, expected.End) {
			e.End = expected.End
		}
	} else if !isRunning(e) {
		return e
	}
	if value.IsBlank(e.Start) && sameMachine {
		e.Start = expected.Start
	}
	return e
}

// contradicts reports whether exception e and row p, of the same job, cannot both be true.
func (f floor) contradicts(d draft.Draft, e, p draft.Progress) bool {
	at, _ := f.stepOf(e)
	other, ok := f.stepOf(p)
	switch done := !value.IsBlank(e.End); {
	case !ok:
		return false
	case other.stage == at.stage:
		return true
	case other.stage > at.stage:
		return !done || later(d, e.End, p.End)
	case !e.Started():
		return false
	default:
		return isRunning(p) || later(d, p.End, e.End)
	}
}

// Down returns d with a machine, a stage or, for an empty name, the whole line
// down from now until a moment. It replaces a stop of the same that began now.
func Down(d draft.Draft, machine, until string) draft.Draft {
	d = PinDates(d)
	from := cmp.Or(d.Now, d.Start, "0")
	d.Downtime = slices.DeleteFunc(slices.Clone(d.Downtime), func(down draft.Downtime) bool {
		return down.Machine == machine && down.From == from
	})
	d.Downtime = append(d.Downtime, draft.Downtime{Machine: machine, From: from, To: until})
	return d
}
