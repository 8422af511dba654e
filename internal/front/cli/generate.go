package cli

import (
	"encoding/csv"

	"github.com/spf13/cobra"

	"flowshop/engine/bench"
	"flowshop/io/draft"
)

func newGenerateCommand() *cobra.Command {
	var jobs, machines int
	var seed int64
	cmd := &cobra.Command{
		Use:   "generate --jobs N --machines M [--seed S]",
		Short: "Print a random instance from Taillard's generator, as CSV",
		Example: `  flowshop generate --jobs 50 --machines 10 --seed 7 > jobs.csv
  flowshop generate --jobs 20 --machines 5 --seed 873654221 | flowshop solve -`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			in, err := bench.Generate(jobs, machines, seed)
			if err != nil {
				return callError{err}
			}
			d := draft.FromMatrix(in)
			rows := [][]string{{string(draft.JobName)}}
			for _, m := range d.Machines {
				rows[0] = append(rows[0], m.Name)
			}
			for _, job := range d.Jobs {
				rows = append(rows, append([]string{job.Name}, job.Times...))
			}
			return csv.NewWriter(cmd.OutOrStdout()).WriteAll(rows)
		},
	}
	flags := cmd.Flags()
	flags.IntVar(&jobs, "jobs", 0, "number `N` of jobs")
	flags.IntVar(&machines, "machines", 0, "number `M` of machines")
	flags.Int64Var(&seed, "seed", 1, "seed `S`; the same one gives the same times")
	_, _ = cmd.MarkFlagRequired("jobs"), cmd.MarkFlagRequired("machines") // they fail only for an unknown flag
	return cmd
}
