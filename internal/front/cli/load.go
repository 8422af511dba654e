package cli

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"flowshop/engine"
	"flowshop/internal/front/files"
	"flowshop/io/draft"
	"flowshop/io/project"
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
	if now, _ := p.in.Now(); now < 0 {
		l.note("Now lies before the start of the plan, and so holds nothing back.")
	}
	p.doc.Revise(a.draft, p.in)
	return p, nil
}

// showLine prints the line as it was understood, where no result will.
func (l *loader) showLine(d draft.Draft) {
	if len(d.Machines) > 0 {
		fmt.Fprintln(l.cmd.ErrOrStderr(), "Line:", sheet.DescribeLine(d))
	}
}

// noticesOf gathers the orders without times in one notice, as there may be hundreds.
func noticesOf(d draft.Draft) (all []string) {
	var leftOut []string
	for _, f := range d.Notices() {
		if f.Field == draft.JobArticle {
			job := d.Jobs[f.Row]
			leftOut = append(leftOut, fmt.Sprintf("%s (%s)", job.Name, cmp.Or(job.Article, "no article")))
		} else {
			all = append(all, f.Error()+".")
		}
	}
	if len(leftOut) > 0 {
		all = append(all, fmt.Sprintf("These orders have no times, and are not planned: %s.", strings.Join(leftOut, ", ")))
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
