package draft

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"flowshop/engine"
)

func (b *builder) readChangeovers() {
	if len(b.draft.Changeovers) == 0 {
		return
	}
	names, machines := map[string]bool{engine.AnyJob: true}, map[string]bool{"": true}
	for _, job := range b.spec.Jobs {
		names[job.Name], names[cmp.Or(job.Family, job.Name)] = true, true
	}
	for _, machine := range b.spec.Machines {
		machines[machine.Name] = true
	}
	b.spec.Changeovers = make([]engine.Changeover, 0, len(b.draft.Changeovers)) // never grown: pending points into it
	listed := make(map[engine.Changeover]amount, len(b.draft.Changeovers))
	for row, text := range b.draft.Changeovers {
		if text == (Changeover{}) {
			continue
		}
		c := engine.Changeover{Machine: strings.TrimSpace(text.Machine), From: strings.TrimSpace(text.From),
			To: strings.TrimSpace(text.To)}
		if c.Machine == engine.AnyJob {
			c.Machine = ""
		}
		value, err := parseTime(text.Time, b.draft.Unit)
		switch earlier, twice := listed[c]; {
		case !machines[c.Machine]:
			err = fmt.Errorf("there is no machine named %q", c.Machine)
		case c.From != "" && !names[c.From]:
			err = fmt.Errorf("there is no job or family named %q", c.From)
		case c.To == "":
			err = errors.New("the To cell is empty: name a job, a family or *")
		case !names[c.To]:
			err = fmt.Errorf("there is no job or family named %q", c.To)
		case err != nil:
			err = quoted(text.Time, err)
		case twice && earlier != value:
			err = fmt.Errorf("the change from %q to %q is already listed, with another time", c.From, c.To)
		default:
			listed[c] = value
			b.spec.Changeovers = append(b.spec.Changeovers, c)
			b.set(&b.spec.Changeovers[len(b.spec.Changeovers)-1].Time, value)
		}
		b.fail(Fault{Field: ChangeoverTime, Row: row}, err)
	}
}
