package cli

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"flowshop/engine"
	"flowshop/internal/planning/whatif"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/sheet"
)

// whatIfCommand is one call of flowshop what-if.
type whatIfCommand struct {
	loader
	limits limitFlags
	json   bool
}

func newWhatIfCommand() *cobra.Command {
	w := &whatIfCommand{}
	cmd := &cobra.Command{
		Use:     "what-if INPUT",
		Aliases: []string{"what-would-help"},
		Short:   "Say what would help: another machine, longer hours or shorter changeovers",
		Long: `Plan the jobs in INPUT with one more machine at each stage, with two more hours a
day on each, and with halved changeovers, and rank these changes by what they gain.

Ctrl-C stops; the changes tried so far are printed.`,
		Example: `  flowshop what-if week.flowshop
  flowshop what-if jobs.csv --objective flowtime --time 5s --json`,
		Args: oneInput,
		RunE: func(_ *cobra.Command, args []string) error { return w.run(args[0]) },
	}
	cmd.Flags().SortFlags = false
	w.limits.register(cmd)
	cmd.Flags().Lookup("time").Usage = "time limit for each change, such as 500ms or 2s (default 1s)"
	w.register(cmd)
	cmd.Flags().BoolVar(&w.json, "json", false, "print the figures of every change as JSON")
	return cmd
}

func (w *whatIfCommand) run(input string) error {
	run, err := w.limits.run()
	if err != nil {
		return err
	}
	p, err := w.load(input)
	if err != nil {
		return err
	}
	study, err := whatif.Help(w.cmd.Context(), p.doc.Draft, p.before, run, w.showProgress)
	if err != nil {
		return err
	}
	if w.cmd.Context().Err() != nil {
		w.note("Interrupted: these are the changes tried so far.")
	}
	if w.json {
		return writeJSON(w.cmd.OutOrStdout(), newStudyJSON(p.doc.Draft, study, w.notices))
	}
	return printStudy(w.cmd.OutOrStdout(), sheet.DescribeLine(p.doc.Draft), study)
}

func (w *whatIfCommand) showProgress(done, total int) {
	out := w.cmd.ErrOrStderr()
	if !isTerminal(out) {
		return
	}
	text := fmt.Sprintf("%d of %d searches (Ctrl-C stops)", done, total)
	if done == total {
		text = ""
	}
	fmt.Fprintf(out, "\r%-40s\r", text)
}

func printStudy(out io.Writer, line string, study whatif.Study) error {
	w := bufio.NewWriter(out)
	printHeading(w, study.Base.Instance, line)
	figures := []display.Figure{}
	header := []string{"Change"}
	for _, goal := range study.Base.Instance.Ranking() {
		figures = append(figures, display.FigureOf(goal))
		header = append(header, display.FigureOf(goal).Name)
	}
	row := func(change string, s *engine.Schedule, gain string) []string {
		cells := []string{change}
		for _, f := range figures {
			cells = append(cells, f.Value(s))
		}
		return append(cells, gain)
	}
	rows := [][]string{append(header, "Gain"), row("As it is", study.Base, "")}
	var useless []string
	for _, t := range study.Trials {
		if t.Helps {
			rows = append(rows, row(t.Change, t.Measured, t.Gain))
		} else {
			useless = append(useless, t.Change)
		}
	}
	printColumns(w, rows)
	if len(useless) > 0 {
		fmt.Fprintf(w, "\nNo gain: %s.\n", strings.Join(useless, "; "))
	}
	return w.Flush()
}

// Scripts depend on these names too.
type (
	studyJSON struct {
		Instance instanceJSON       `json:"instance"`
		Notices  []string           `json:"notices"`
		Ranking  []engine.Objective `json:"ranking"`
		Base     figuresJSON        `json:"base"`
		Changes  []trialJSON        `json:"changes"`
	}
	trialJSON struct {
		Change string    `json:"change"`
		Helps  bool      `json:"helps"`
		Gains  []float64 `json:"gains"` // one for each goal of the ranking
		figuresJSON
	}
)

func newStudyJSON(d draft.Draft, study whatif.Study, notices []string) studyJSON {
	in := study.Base.Instance
	out := studyJSON{
		Instance: newInstanceJSON(d, in), Notices: notNull(notices), Ranking: in.Ranking(),
		Base: newFiguresJSON(study.Base), Changes: []trialJSON{},
	}
	for _, t := range study.Trials {
		out.Changes = append(out.Changes, trialJSON{t.Change, t.Helps, t.Gains, newFiguresJSON(t.Measured)})
	}
	return out
}
