package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"flowshop/engine"
	"flowshop/internal/front/files"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/sheet"
)

// readingFlags correct the guesses made about an input.
type readingFlags struct{ options sheet.Options }

func (f *readingFlags) register(cmd *cobra.Command) {
	o, flags := &f.options, cmd.Flags()
	flags.Var(oneOf(&o.JobsIn, sheet.JobsInRows, sheet.JobsInColumns), "jobs-in",
		"whether the input has a job in each row or in each column")
	flags.StringVar(&o.Sheet, "sheet", "", "`NAME` or number of the sheet to read")
	flags.StringVar(&o.Instance, "instance", "", "`NAME` or number of the instance in a file that has several")
	flags.StringVar(&o.Range, "range", "", "`CELLS` of the table with its headers, as C5:K30")
	flags.Var((*roleFlag)(&o.Roles), "role",
		"`COLUMN=ROLE` by letter or header, as K=ignore (repeatable); roles: "+roleNames())
	flags.Var(oneOf(&o.Decimal, sheet.Point, sheet.Comma), "decimal", "decimal mark of the input")
	flags.Var(oneOf(&o.Dates, sheet.DayFirst, sheet.MonthFirst), "dates", "how to read a date such as 03/04/2027")
	flags.StringVar(&o.Encoding, "encoding", "", "`NAME` of a text file's encoding, as windows-1250")
}

// open reads a file, standard input for "-", or one of Taillard's instances.
func (f *readingFlags) open(cmd *cobra.Command, name string, unit engine.Unit) (project.Document, []string, error) {
	o := f.options
	o.Unit = unit
	opened, err := files.Open(cmd.Context(), name, cmd.InOrStdin(), o)
	if err != nil && opened.Reading != nil {
		// A wrong guess may be the cause of the faults.
		opened.Notices = opened.Reading.Notices
	}
	return opened.Document, lines(opened.Notices), err
}

// readChangeovers replaces those of d.
func readChangeovers(cmd *cobra.Command, path string, d *draft.Draft) (notices []string, err error) {
	all, found, err := files.Changeovers(cmd.Context(), path, d.Unit)
	d.Changeovers = all
	for _, n := range found {
		notices = append(notices, "changeovers: "+n.Message())
	}
	return notices, err
}

func lines(notices []sheet.Notice) []string {
	var all []string
	for _, n := range notices {
		all = append(all, n.String())
	}
	return all
}

// roleFlag collects "K=ignore,B=due".
type roleFlag map[string]sheet.Role

func (f *roleFlag) String() string { return "" }

func (f *roleFlag) Type() string { return "column=role" }

func (f *roleFlag) Set(text string) error {
	var pairs list
	if err := pairs.Set(text); err != nil {
		return err
	}
	if *f == nil {
		*f = roleFlag{}
	}
	for _, pair := range pairs {
		column, name, _ := strings.Cut(pair, "=")
		role := sheet.Role(strings.ToLower(strings.TrimSpace(name)))
		if !slices.Contains(sheet.Roles(), role) {
			return fmt.Errorf("write COLUMN=ROLE, with one of %s", roleNames())
		}
		(*f)[strings.TrimSpace(column)] = role
	}
	return nil
}

func roleNames() string {
	var names []string
	for _, role := range sheet.Roles() {
		names = append(names, string(role))
	}
	return strings.Join(names, ", ")
}
