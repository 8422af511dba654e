package draft

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"flowshop/engine"
)

// Build returns the instance that d describes. The error is of type Faults.
// [Draft.Notices] tells what the instance leaves out.
func (d Draft) Build() (*engine.Instance, error) {
	b := newBuilder(d)
	b.readCalendar()
	b.readMachines()
	b.readJobs()
	b.readChangeovers()
	b.readDowntime()
	b.readProgress()
	if len(b.faults) > 0 {
		return nil, b.faults
	}
	if err := b.toTicks(); err != nil {
		return nil, Faults{{Cause: err}}
	}
	b.checkDowntime()
	if len(b.faults) > 0 {
		return nil, b.faults
	}
	in, err := engine.New(b.spec)
	if err != nil {
		b.blame(err)
		return nil, b.faults
	}
	return in, nil
}

// builder reads every time as a fraction first, because the size of a tick is
// known only after the last. It keeps pointers into the lists of spec, so none
// of those may grow past the capacity it was made with.
type builder struct {
	draft    Draft
	line     []Physical
	articles catalogue
	spec     engine.Spec
	faults   Faults
	reported map[Fault]bool // the cells that several machines or jobs share, without cause
	ticks    ticker

	bases                      []basis // by physical machine
	downtimeRows, progressRows []int   // the draft's row for each entry of spec
}

func newBuilder(d Draft) *builder {
	b := &builder{draft: d, line: d.Line(), articles: d.catalogue(), reported: map[Fault]bool{}, ticks: newTicker()}
	b.spec = engine.Spec{
		Name: d.Name, Shop: d.Shop, Zero: d.Zero, Objective: d.Objective, Then: d.Then,
		Overtaking: d.Overtaking, ChangeoverStart: engine.ChangeoverStart(d.ChangeoverStart),
	}
	return b
}

// fail records err, if there is one, as the fault of the cell that f points to.
func (b *builder) fail(f Fault, err error) {
	if err == nil || b.reported[f] {
		return
	}
	b.reported[f] = true
	f.Place, f.Cause = b.draft.place(f), err
	b.faults = append(b.faults, f)
}

// blame finds the cell behind an error of the engine.
func (b *builder) blame(err error) {
	var at Fault
	if entry, ok := errors.AsType[*engine.SpecError](err); ok {
		switch entry.Part {
		case engine.PartMachines:
			at = Fault{Field: Stage, Machine: b.line[entry.Index].Column} // the other fields were checked when read
		case engine.PartDowntime:
			at = Fault{Field: DowntimeMachine, Row: b.downtimeRows[entry.Index]}
		case engine.PartRecords:
			at = Fault{Field: b.suspect(b.spec.Records[entry.Index]), Row: b.progressRows[entry.Index]}
		}
	}
	b.fail(at, err)
}

func (b *builder) readJobs() {
	d := b.draft
	b.spec.Jobs = make([]engine.Job, 0, len(d.Jobs))
	b.ticks.pending = slices.Grow(b.ticks.pending, len(d.Jobs)*(len(b.line)+2))
	withArticles := d.Uses(JobArticle)
	b.spec.Columns = d.Columns
	if withArticles {
		b.spec.Columns = append([]string{string(JobArticle)}, d.Columns...)
	}
	seen := make(map[string]bool, len(d.Jobs))
	for row := range d.Jobs {
		text := &d.Jobs[row]
		if text.Blank() || b.articles.lacks(text) {
			continue
		}
		job := engine.Job{Name: d.jobName(row), Family: b.articles.family(text), Note: text.Note, Texts: text.Texts}
		if withArticles {
			job.Texts = append([]string{strings.TrimSpace(text.Article)}, text.Texts...)
		}
		if seen[job.Name] {
			b.fail(Fault{Field: JobName, Row: row}, fmt.Errorf("another job is named %q", job.Name))
		}
		seen[job.Name] = true
		b.spec.Jobs = append(b.spec.Jobs, job)
		b.readJob(row, &b.spec.Jobs[len(b.spec.Jobs)-1])
	}
	unknown := d.unknownArticles()
	if len(b.spec.Jobs) == 0 && len(unknown) > 0 {
		b.faults = append(b.faults, unknown...) // with nothing to plan, a notice is not enough
	}
	for _, name := range d.Frozen {
		name = strings.TrimSpace(name)
		leftOut := slices.ContainsFunc(unknown, func(f Fault) bool { return d.jobName(f.Row) == name })
		if !leftOut {
			b.spec.Frozen = append(b.spec.Frozen, name)
		}
	}
}
