package cli

import (
	"slices"

	"github.com/spf13/cobra"

	"flowshop/engine"
	"flowshop/internal/front/export"
	"flowshop/io/draft"
)

// paperFlags say how the files of --out are laid out on paper.
type paperFlags struct {
	days    []string
	options export.Options
}

func (p *paperFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar((*string)(&p.options.PageSize), "page-size", "",
		"the paper of a PDF or workbook: `a4|a3|letter` (default: that of your region)")
	flags.StringArrayVar(&p.days, "day", nil, "put only the work of this `DATE` into the PDF (repeatable)")
	flags.StringArrayVar(&p.options.Machines, "machine", nil,
		"put only the work list of the machine or stage `NAME` into the PDF (repeatable)")
}

// check reads the days, and finds out before the search what cannot be printed.
func (p *paperFlags) check(in *engine.Instance, outputs []string) error {
	for _, text := range p.days {
		day, timed, err := draft.ParseDate(text)
		if err != nil {
			return wrongCall("--day: %w", err)
		}
		if timed {
			return wrongCall("--day takes a date without a time of day, not %q", text)
		}
		p.options.Days = append(p.options.Days, day)
	}
	if err := p.options.Check(in); err != nil {
		return wrongCall("%w", err)
	}
	isPDF := func(path string) bool {
		format, _ := export.FormatOf(path) // The names have been checked.
		return format == export.PDF
	}
	if len(p.days)+len(p.options.Machines) > 0 && !slices.ContainsFunc(outputs, isPDF) {
		return wrongCall("--day and --machine narrow a PDF: add one, as in --out plan.pdf")
	}
	return nil
}
