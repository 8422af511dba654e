package cli

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"flowshop/internal/front/experiment"
)

func newMergeCommand() *cobra.Command {
	var output benchOutput
	cmd := &cobra.Command{
		Use:   "merge PART.json...",
		Short: "Join the shards of a benchmark",
		Long: `Join the JSON results of 'flowshop bench' and report them as one experiment.
Given one file, it turns saved results into tables, a workbook or charts.`,
		Example: `  flowshop merge part*.json --out results.xlsx`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return errors.New("merge takes at least one JSON file written by 'flowshop bench'")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, paths []string) error {
			paths = expand(paths)
			if err := output.check(paths); err != nil {
				return err
			}
			all, err := merge(paths)
			if err != nil {
				return err
			}
			if len(all.Planned) > 1 {
				notice(cmd, fmt.Sprintf("The parts come from %d different experiments.", len(all.Planned)))
			} else if missing := all.Total() - len(all.Runs); missing > 0 {
				notice(cmd, fmt.Sprintf("%d of %d runs are missing: a shard was left out or interrupted.", missing, all.Total()))
			}
			return output.deliver(cmd, all)
		},
	}
	output.register(cmd)
	return cmd
}

func merge(paths []string) (*experiment.Results, error) {
	var parts []*experiment.Results
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		part, err := experiment.ReadResults(data)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		parts = append(parts, part)
	}
	return experiment.Merge(parts...)
}
