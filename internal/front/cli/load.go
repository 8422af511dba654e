package cli

import (
	"errors"
	"fmt"

	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// load reads the input and puts the rules of the command line into it.
func (s *solveCommand) load(input string) (project.Document, *engine.Instance, error) {
	doc, err := s.open(input)
	if err != nil {
		return doc, nil, err
	}
	d := doc.Draft
	notices, err := s.rules.apply(s.cmd, &d)
	if err != nil {
		return doc, nil, err
	}
	s.note(notices...)
	in, err := d.Build()
	if err != nil {
		return doc, nil, withHint(err, d)
	}
	doc.Revise(d, in)
	return doc, in, nil
}

// open gives up on Ctrl-C, which a read from a terminal or a pipe would not.
func (s *solveCommand) open(input string) (project.Document, error) {
	type opened struct {
		doc     project.Document
		notices []string
		err     error
	}
	done := make(chan opened, 1)
	go func() {
		doc, notices, err := s.reading.open(s.cmd, input, s.rules.unit)
		done <- opened{doc, notices, err}
	}()
	select {
	case o := <-done:
		s.note(o.notices...)
		return o.doc, o.err
	case <-s.cmd.Context().Done():
		return project.Document{}, errors.New("interrupted while reading the input")
	}
}

// withHint names the flag that supplies what a calendar lacks.
func withHint(err error, d draft.Draft) error {
	switch {
	case d.Start == "" && (errors.Is(err, draft.ErrNoStart) || d.Shifts != "" || len(d.Holidays) > 0):
		return fmt.Errorf("%w\nGive the start as --start \"2027-01-08 08:00\"", err)
	case d.Start != "" && d.Unit == engine.NoUnit:
		return fmt.Errorf("%w\nGive the unit of the times as --unit s, min, h or day", err)
	default:
		return err
	}
}
