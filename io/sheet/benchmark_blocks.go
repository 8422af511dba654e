package sheet

import (
	"fmt"
	"slices"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

// readBlocks reads the labelled numbers that follow the times of an instance.
func (p *benchmarkParser) readBlocks(in *instance) error {
	for len(p.lines) > 0 {
		label := p.lines[0].prose
		meaning := words.Of(label)
		switch role := fieldRoles[meaning]; {
		case strings.EqualFold(label, "reldue"):
			return p.readDueBlock(in)
		case meaning == words.Machine && in.fields == nil && (head{body: p.lines}).has(len(in.rows), len(in.rows[0])):
			k := slices.IndexFunc(p.lines[:len(in.rows)], func(l numberLine) bool { return !numbered(l.cells) })
			if k >= 0 {
				return jobShop(p.lines[k])
			}
			in.jobsIn, in.open, in.taillard, p.lines = JobsInRows, false, false, p.lines[len(in.rows):]
		case !isJobField(label) || !p.readField(in, role):
			return nil
		}
	}
	return nil
}

func jobShop(line numberLine) error {
	return fmt.Errorf("row %d visits the machines in an order of its own: this is a job shop, not a flow shop", line.row+1)
}

func (in *instance) size() (jobs, machines int) {
	if in.jobsIn == JobsInColumns {
		return len(in.rows[0]), len(in.rows)
	}
	return len(in.rows), len(in.rows[0])
}

// readField takes a number for each job, which also tells the jobs from the machines.
func (p *benchmarkParser) readField(in *instance, role Role) bool {
	var refs []cells.Ref
	used := 0
	for ; used < len(p.lines) && (used == 0 || p.lines[used].prose == ""); used++ {
		refs = append(refs, head{body: p.lines[used:]}.refs(1, 0, 1)[0]...)
	}
	jobs, machines := in.size()
	switch {
	case len(refs) == jobs:
	case len(refs) == machines && in.open:
		in.jobsIn = in.jobsIn.other()
	default:
		return false
	}
	if in.fields == nil {
		in.fields = map[Role][]cells.Ref{}
	}
	in.fields[role], in.open, p.lines = refs, in.open && jobs == machines, p.lines[used:]
	return true
}

// readDueBlock reads the "Reldue" block of the tardiness benchmarks: for each
// job its release, due date and their weights, with -1 for none.
func (p *benchmarkParser) readDueBlock(in *instance) error {
	jobs, _ := in.size()
	if !(head{body: p.lines}).has(jobs, 4) {
		return fmt.Errorf("the due dates from row %d on should be %d rows of 4 numbers", p.lines[0].row+1, jobs)
	}
	in.fields, in.open = map[Role][]cells.Ref{}, false
	for _, line := range p.lines[:jobs] {
		for role, k := range map[Role]int{Release: 0, Due: 1, Weight: 3} {
			in.fields[role] = append(in.fields[role], line.ref(k))
		}
	}
	p.lines = p.lines[jobs:]
	return nil
}
