package cli

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"flowshop/engine/bench"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// readingFlags correct the guesses made about an input.
type readingFlags struct{}

func (f *readingFlags) register(*cobra.Command) {}

// open reads a file, standard input for "-", or one of Taillard's instances.
func (f *readingFlags) open(_ *cobra.Command, name string) (doc project.Document, notices []string, err error) {
	if number, ok := bench.TaillardNumber(name); ok {
		in, err := bench.Taillard(number)
		if err != nil {
			return doc, nil, err
		}
		return project.Document{Draft: draft.FromMatrix(in)}, nil, nil
	}
	data, err := os.ReadFile(name)
	if err != nil {
		return doc, nil, err
	}
	doc, err = project.Read(data)
	return doc, nil, err
}

func readChangeovers(*cobra.Command, string) ([]draft.Changeover, error) {
	return nil, errors.New("tables cannot be read yet")
}
