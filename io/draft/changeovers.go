package draft

import (
	"errors"
	"fmt"
	"strings"

	"flowshop/engine"
)

// jobNames holds the names that a changeover can use: those of the planned jobs and their families.
func (d Draft) jobNames() names {
	known, articles := newNames(), d.catalogue()
	known.add(engine.AnyJob)
	for row := range d.Jobs {
		if job := &d.Jobs[row]; !job.Blank() && !articles.lacks(job) {
			known.add(d.jobName(row))
			known.add(articles.family(job))
		}
	}
	return known
}

func (b *builder) readChangeovers() {
	if len(b.draft.Changeovers) == 0 {
		return
	}
	known, machinesNamed := b.draft.jobNames(), b.machineNames()
	listed := make(map[engine.Changeover]amount, len(b.draft.Changeovers))
	for row, text := range b.draft.Changeovers {
		if text == (Changeover{}) {
			continue
		}
		machines, err := machinesNamed(text.Machine)
		length, errTime := parseTime(text.Time, b.draft.Unit)
		if strings.TrimSpace(text.To) == "" {
			errTime = errors.New("the To cell is empty: name a job, a family or *")
		}
		at := Fault{Field: ChangeoverTime, Row: row}
		b.fail(at, err)
		b.fail(at, errTime)
		from, hasFrom := known.find(text.From)
		to, hasTo := known.find(text.To)
		if errTime != nil || !hasTo || !hasFrom && strings.TrimSpace(text.From) != "" {
			continue // a rule for what is absent lies dormant
		}
		for _, machine := range machines {
			c := engine.Changeover{Machine: machine, From: from, To: to}
			if earlier, twice := listed[c]; twice && earlier != length {
				b.fail(at, fmt.Errorf("the change from %q to %q is already listed, with another time", from, to))
			}
			listed[c] = length
			b.spec.Changeovers = append(b.spec.Changeovers, c)
		}
	}
	for k, c := range b.spec.Changeovers {
		b.ticks.set(&b.spec.Changeovers[k].Time, listed[c])
	}
}

// dormantRules tells once of each name that changeovers use and no order has.
// The family of an article is no typing error, and passes without a word.
func (d Draft) dormantRules() (dormant Faults) {
	if len(d.Changeovers) == 0 {
		return nil
	}
	known := d.jobNames()
	for _, article := range d.Articles {
		known.add(strings.TrimSpace(article.Family))
	}
	for row, c := range d.Changeovers {
		for _, name := range []string{strings.TrimSpace(c.From), strings.TrimSpace(c.To)} {
			if _, ok := known.find(name); ok || name == "" {
				continue
			}
			known.add(name)
			f := Fault{Field: ChangeoverTime, Row: row}
			f.Place = d.place(f)
			f.Cause = fmt.Errorf("no job or family is named %q at present, so its rules lie dormant", name)
			dormant = append(dormant, f)
		}
	}
	return dormant
}
