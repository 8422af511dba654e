package cli

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"flowshop/engine"
	"flowshop/internal/front/files"
	"flowshop/internal/planning/orders"
	"flowshop/internal/planning/replan"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
	"flowshop/io/sheet"
)

// loader reads an input, and puts the orders and rules of the command line into it.
type loader struct {
	cmd       *cobra.Command
	rules     ruleFlags
	reading   readingFlags
	orders    string
	asPlanned bool
	notices   []string
}

// problem is what there is to plan.
type problem struct {
	doc project.Document
	in  *engine.Instance
	// before is the input's plan to hand out, on the data it was made for, or nil.
	before *engine.Schedule
}

func (l *loader) register(cmd *cobra.Command) {
	l.cmd = cmd
	l.rules.register(cmd)
	cmd.Flags().BoolVar(&l.asPlanned, "as-planned", false,
		"the document's plan ran as planned until --now; --progress gives the exceptions")
	cmd.Flags().StringVar(&l.orders, "orders", "",
		"`FILE` of orders that replace the document's; its line, goal and progress are kept")
	l.reading.register(cmd)
}

// replans reports whether the call makes a plan that follows on one handed out.
func (l *loader) replans() bool { return l.orders != "" || l.rules.now != "" || l.rules.progress != "" }

func (l *loader) load(input string) (p problem, err error) {
	if l.asPlanned && l.rules.now == "" {
		return p, wrongCall("--as-planned needs --now, the moment until which the plan ran")
	}
	p.doc, err = l.openInput(input)
	if err != nil {
		return p, err
	}
	p.before = l.handedOut(&p.doc)
	if l.asPlanned && p.before == nil {
		return p, fmt.Errorf("--as-planned needs a document with a plan that fits its data, and %s holds none", input)
	}
	a := l.rules.amend(p.doc.Draft)
	a.plan = p.before
	err = a.apply(
		a.applyLine,
		func() error { return l.runAsPlanned(a) },
		func() error { return l.updateOrders(a, &p.doc) },
		a.applyState)
	l.note(a.notices...)
	if err != nil {
		return p, err
	}
	p.in, err = a.build()
	if err != nil {
		l.showLine(a.draft) // a wrong guess may be the cause
		return p, err
	}
	l.note(noticesOf(a.draft)...)
	p.doc.Revise(a.draft, p.in)
	return p, nil
}

// showLine prints the line as it was understood, where no result will.
func (l *loader) showLine(d draft.Draft) {
	if len(d.Machines) > 0 {
		fmt.Fprintln(l.cmd.ErrOrStderr(), "Line:", sheet.DescribeLine(d))
	}
}

func noticesOf(d draft.Draft) (all []string) {
	for _, f := range d.Notices() {
		all = append(all, f.Error()+".")
	}
	return all
}

// openInput reads INPUT. With --orders, the corrections of guesses are about that file instead.
func (l *loader) openInput(input string) (project.Document, error) {
	var o sheet.Options
	if l.orders == "" {
		o = l.reading.options
	}
	o, err := l.rules.reading(o)
	if err != nil {
		return project.Document{}, err
	}
	opened, err := l.open(input, o)
	if source := sourceOf(input, opened); source != nil && err == nil {
		opened.Document.Source = source
	}
	return opened.Document, err
}

// open gives up on Ctrl-C, which a read from a terminal or a pipe would not.
func (l *loader) open(name string, o sheet.Options) (files.Opened, error) {
	type result struct {
		files.Opened
		err error
	}
	done := make(chan result, 1)
	go func() {
		opened, err := files.Open(l.cmd.Context(), name, l.cmd.InOrStdin(), o)
		done <- result{opened, err}
	}()
	select {
	case r := <-done:
		if r.err != nil && r.Reading != nil { // a wrong guess may be the cause of the faults
			r.Notices = r.Reading.Notices
			l.showLine(r.Reading.Draft)
		}
		for _, n := range r.Notices {
			l.note(n.String())
		}
		return r.Opened, r.err
	case <-l.cmd.Context().Done():
		return files.Opened{}, errors.New("interrupted while reading the input")
	}
}

// sourceOf returns how a table was read, or nil if name was no table.
func sourceOf(name string, opened files.Opened) *project.Source {
	if opened.Reading == nil {
		return nil
	}
	source := &project.Source{Options: opened.Reading.AsLastTime()}
	if name != "-" {
		source.Path, _ = filepath.Abs(name) // without one, the window asks for the file
	}
	return source
}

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
	u.Draft.Name = orders.Title(a.draft, doc.Source, opened.Document.Draft)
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

func (l *loader) note(notices ...string) {
	for _, text := range notices {
		l.notices = append(l.notices, text)
		notice(l.cmd, text)
	}
}

// oneInput checks the arguments of a command that takes an INPUT.
func oneInput(cmd *cobra.Command, args []string) error {
	if len(args) != 1 {
		return fmt.Errorf("%s takes one INPUT (a file, - or ta001 to ta120), not %d", cmd.Name(), len(args))
	}
	return nil
}
