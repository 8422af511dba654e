// Package cli is the flowshop command. Results go to standard output, notices
// and progress to standard error.
package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"flowshop/assets"
)

// The exit statuses.
const (
	exitOK        = 0
	exitBadInput  = 1
	exitWrongCall = 2
)

// Run carries out a command line and returns its exit status. When ctx ends, a
// search stops and its best plan so far is printed and written.
func Run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	root := newRootCommand()
	root.SetArgs(append([]string{}, args...)) // cobra takes nil to mean os.Args
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	// What cobra refuses before a command starts is a wrong call too.
	started := false
	root.PersistentPreRunE = func(cmd *cobra.Command, _ []string) error {
		err := errors.Join(cmd.ValidateRequiredFlags(), cmd.ValidateFlagGroups())
		started = err == nil
		return err
	}
	cmd, err := root.ExecuteContextC(ctx)
	if err == nil {
		return exitOK
	}
	fmt.Fprintln(stderr, "flowshop:", err)
	if _, wrong := errors.AsType[callError](err); wrong || !started {
		fmt.Fprintf(stderr, "See '%s --help'.\n", cmd.CommandPath())
		return exitWrongCall
	}
	return exitBadInput
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "flowshop",
		Short: "Find the best order for jobs that pass down a line of machines",
		Long: `Flowshop finds the best order for jobs that pass down a line of machines.

Results go to standard output, notices and progress to standard error.
The exit status is 0, 1 for bad input, or 2 for a wrong call.`,
		Example: `  flowshop generate --jobs 12 --machines 5 --seed 1 > jobs.csv
  flowshop solve jobs.csv --out plan.xlsx
  flowshop solve ta001 --method palmer,cds,neh,best`,
		Version:       assets.Version,
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetVersionTemplate("flowshop {{.Version}}\n")
	root.AddCommand(newSolveCommand(), newWhatIfCommand())
	root.AddCommand(newBenchCommand(), newMergeCommand())
	root.AddCommand(newMethodsCommand())
	root.AddCommand(newGenerateCommand())
	return root
}

// callError is a fault in the arguments, as opposed to one in the data.
type callError struct{ error }

func wrongCall(format string, args ...any) error { return callError{fmt.Errorf(format, args...)} }

// apart refuses pairs of flags that exclude each other, in plainer words than cobra's.
func apart(pairs ...[2]string) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, _ []string) error {
		for _, pair := range pairs {
			if cmd.Flags().Changed(pair[0]) && cmd.Flags().Changed(pair[1]) {
				return wrongCall("--%s does not go with --%s: leave out one of the two", pair[0], pair[1])
			}
		}
		return nil
	}
}

func notice(cmd *cobra.Command, text string) { fmt.Fprintln(cmd.ErrOrStderr(), "Notice:", text) }

func writeJSON(w io.Writer, v any) error {
	enc := json.NewEncoder(w)
	enc.SetEscapeHTML(false)
	return enc.Encode(v)
}
