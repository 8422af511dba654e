package ordersdialog

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"flowshop/app/internal/host"
	"flowshop/internal/front/files"
	"flowshop/internal/planning/orders"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// proposal is what fresh orders would make of the document.
type proposal struct {
	line          draft.Draft // as it is
	source        *project.Source
	title         string
	merged, added outcome // without and with the orders that the table lacks
}

type outcome struct {
	orders.Update
	warnings []string
}

// propose works in the background, and again if the planner has edited meanwhile.
func propose(h *host.Host, fresh files.Opened, done func(proposal)) {
	p, revision := proposal{line: h.Session.Draft(), source: fresh.Document.Source}, h.Session.Revision()
	p.title = orders.Title(p.line, h.Session.Source(), fresh.Document.Draft)
	h.Go(func() func() {
		merged, errMerge := orders.Merge(p.line, fresh.Document.Draft)
		added, errAdd := orders.Add(p.line, fresh.Document.Draft)
		err := cmp.Or(errMerge, errAdd)
		if err == nil {
			p.merged, p.added = outcome{merged, warningsOf(merged, fresh)}, outcome{added, warningsOf(added, fresh)}
		}
		return func() {
			switch {
			case err != nil:
				askElsewhere(h, "These are no orders for this line", host.Sentence(err.Error()))
			case revision != h.Session.Revision():
				propose(h, fresh, done)
			default:
				done(p)
			}
		}
	})
}

// warningsOf lists what deserves a look before an update: nothing that holds for every file of this kind.
func warningsOf(u orders.Update, fresh files.Opened) (warnings []string) {
	_, err := u.Draft.Build()
	if faults, ok := errors.AsType[draft.Faults](err); ok {
		warnings = append(warnings, fmt.Sprintf("%s will need mending. The first is this. %s",
			display.Count(len(faults), "cell"), host.Sentence(faults[0].Error())))
	}
	var unknown []string
	left := 0
	for _, f := range u.Draft.Notices() {
		if f.Field != draft.JobArticle {
			warnings = append(warnings, host.Sentence(f.Cause.Error()))
			continue
		}
		left++
		if name := u.Draft.Jobs[f.Row].Article; !slices.Contains(unknown, name) {
			unknown = append(unknown, name)
		}
	}
	if left > 0 {
		warnings = slices.Insert(warnings, 0, fmt.Sprintf("%s will be left out until these articles have times: %s",
			display.Count(left, "order"), display.List(unknown, 10)))
	}
	warnings = append(warnings, u.Notices...)
	for _, n := range fresh.Notices {
		if n.Option == "" || n.Option == "decimal" || n.Option == "dates" {
			warnings = append(warnings, host.Sentence(n.Message()))
		}
	}
	return warnings
}
