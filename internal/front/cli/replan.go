package cli

import (
	"cmp"
	"encoding/json"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/planning/orders"
	"flowshop/internal/planning/replan"
	"flowshop/internal/text/display"
	"flowshop/io/project"
	"flowshop/io/report"
)

// handedOut returns the plan of doc that the floor has. Before a replan it marks
// that plan alone, which then keeps its data and can be set beside the new one.
func (l *loader) handedOut(doc *project.Document) *engine.Schedule {
	if len(doc.Plans) == 0 {
		return nil
	}
	in, err := doc.Draft.Build()
	if err != nil {
		return nil
	}
	doc.Review(in)
	r := report.New(*doc, in)
	plan := r.HandOut()
	if len(r.Plans) == 0 {
		k := slices.IndexFunc(r.Others, func(p report.Plan) bool { return p.HandOut })
		if k < 0 {
			return nil
		}
		plan = r.Others[k]
	}
	if l.replans() {
		for k := range doc.Plans {
			doc.Plans[k].HandOut = k == plan.Index
		}
	}
	return plan.Schedule
}

func (l *loader) runAsPlanned(a *amendment) error {
	if !l.asPlanned {
		return nil
	}
	d, err := replan.AsPlanned(a.draft, a.plan, a.moment())
	if err != nil {
		return wrongCall("--now: %w", err)
	}
	a.draft = d
	return nil
}

func (l *loader) updateOrders(a *amendment, doc *project.Document) error {
	if l.orders == "" {
		return nil
	}
	o := orders.Options(doc.Source, a.draft)
	given, _ := json.Marshal(l.reading.options) // only what is set is written, and so only that is replaced
	if err := json.Unmarshal(given, &o); err != nil {
		return err
	}
	opened, err := l.open(l.orders, o)
	if err != nil {
		return err
	}
	u, err := orders.Merge(a.draft, opened.Document.Draft)
	if err != nil {
		return fmt.Errorf("%s: %w", filepath.Base(l.orders), err)
	}
	a.notices = slices.Concat(a.notices, describeUpdate(u), u.Notices)
	if a.given("start") && !a.given("now") {
		u.Draft = orders.MoveStart(u.Draft, a.start) // with its progress gone, now may go too
	} else if start, ok := orders.NextStart(a.draft, u); ok && !a.given("now") {
		a.notices = append(a.notices, fmt.Sprintf(
			"These orders are due in a later week than the plan starts. To start then, add --start %q.", start))
	}
	if l.orders != "-" {
		u.Draft.Name = orders.Title(a.draft, doc.Source, opened.Document.Draft)
	}
	a.draft, doc.Source = u.Draft, cmp.Or(sourceOf(l.orders, opened), doc.Source)
	return nil
}

func describeUpdate(u orders.Update) []string {
	const most = 8
	changed := make([]string, len(u.Changed))
	for k, c := range u.Changed {
		changed[k] = c.String()
	}
	sentences := []string{fmt.Sprintf("Orders: %s.", u.Summary())}
	tell := func(format string, jobs []string) {
		if len(jobs) > 0 {
			sentences = append(sentences, fmt.Sprintf(format, display.List(jobs, most)))
		}
	}
	tell("New: %s.", u.New)
	tell("Changed: %s.", changed)
	tell("Gone: %s.", u.Gone)
	return []string{strings.Join(sentences, " ")}
}
