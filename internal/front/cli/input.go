package cli

import (
	"strings"

	"github.com/spf13/cobra"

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
	flags.Var(correction{o, "role"}, "role",
		"`COLUMN=ROLE` by letter or header, as K=ignore (repeatable); roles: "+roleNames())
	flags.Var(oneOf(&o.Decimal, sheet.Point, sheet.Comma), "decimal", "decimal mark of the input")
	flags.Var(oneOf(&o.Dates, sheet.DayFirst, sheet.MonthFirst), "dates", "how to read a date such as 03/04/2027")
	flags.StringVar(&o.Encoding, "encoding", "", "`NAME` of a text file's encoding, as windows-1250")
	flags.Var(correction{o, "row"}, "row", "`ROW=ROLE` by number or label, as 9=job (repeatable); "+
		"roles: job, ignore, header, machines, setup, wait, transfer")
	flags.Var(correction{o, "column-unit"}, "column-unit",
		"`COLUMN=UNIT` says what a column's numbers are, as C=pcs/h, C=min/100, C=min/order or C=date (repeatable)")
	flags.Var(oneOf(&o.Stages, sheet.NoStages, sheet.StatedStages, sheet.NumberedStages), "stages",
		"which neighbouring machines are alternatives: none, those that the table states, or also Oven 1 and Oven 2")
	flags.Var(oneOf(&o.Several, sheet.Alternatives, sheet.InSeries, sheet.FirstOnly, sheet.Slowest), "several",
		"how to read several times in one cell, as in 15; 10")
	flags.StringArrayVar(&o.Join, "join", nil, "`SHEET` to join to the times (repeatable), or none, or all")
}

// correction is a flag that collects pairs such as "K=ignore,B=due".
type correction struct {
	options *sheet.Options
	name    string
}

func (f correction) String() string { return "" }

func (f correction) Type() string { return "key=value" }

func (f correction) Set(text string) error {
	var pairs list
	if err := pairs.Set(text); err != nil {
		return err
	}
	for _, pair := range pairs {
		if err := f.options.Set(f.name, pair); err != nil {
			return err
		}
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
