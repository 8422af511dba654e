package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"flowshop/engine"
	"flowshop/internal/front/export"
	"flowshop/internal/storage/atomicfile"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/io/report"
)

// solveCommand is one call of flowshop solve.
type solveCommand struct {
	cmd     *cobra.Command
	methods methodFlags
	limits  limitFlags
	rules   ruleFlags
	reading readingFlags
	paper   paperFlags
	order   list
	saved   bool
	json    bool
	outputs []string
	notices []string
}

func newSolveCommand() *cobra.Command {
	s := &solveCommand{}
	s.cmd = &cobra.Command{
		Use:   "solve INPUT",
		Short: "Plan the jobs in a file",
		Long: `Plan the jobs in INPUT: a workbook, a CSV or text table, a .flowshop document,
- for standard input, or one of Taillard's instances, ta001 to ta120.

Ctrl-C stops the search; the best plan so far is printed and written.`,
		Example: `  flowshop solve jobs.csv --out plan.xlsx --out plan.pdf
  flowshop solve ta001 --method palmer,cds,neh,best --json
  flowshop solve jobs.csv --method given --order J3,J1,J2
  flowshop solve jobs.csv --shop blocking --freeze J2 --time 5s
  flowshop solve jobs.csv --unit min --start "2027-01-08 08:00" --shifts "Mon-Fri 08:00-16:00"
  flowshop solve week.flowshop --saved --out week.pdf`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return fmt.Errorf("solve takes one INPUT (a file, - or ta001 to ta120), not %d", len(args))
			}
			return nil
		},
		RunE: func(_ *cobra.Command, args []string) error { return s.run(args[0]) },
	}
	flags := s.cmd.Flags()
	flags.SortFlags = false
	s.methods.register(s.cmd)
	flags.Var(&s.order, "order", "the order `A,B,C` that the method given times, and that searches start from")
	flags.BoolVar(&s.saved, "saved", false, "show and export the plans saved in a document or workbook, without solving")
	s.limits.register(s.cmd)
	s.rules.register(s.cmd)
	s.reading.register(s.cmd)
	flags.BoolVar(&s.json, "json", false, "print the instance and every plan's operations as JSON")
	flags.StringArrayVarP(&s.outputs, "out", "o", nil,
		"write `FILE`: .xlsx, .csv, .png, .svg, .gaps.png, .gaps.svg, .pdf or .flowshop (repeatable)")
	s.paper.register(s.cmd)
	s.cmd.MarkFlagsMutuallyExclusive("saved", "method")
	s.cmd.MarkFlagsMutuallyExclusive("saved", "order")
	return s.cmd
}

func (s *solveCommand) run(input string) error {
	chosen, values, err := s.methods.choose()
	if err != nil {
		return err
	}
	run, err := s.limits.run()
	if err != nil {
		return err
	}
	if err := s.checkOutputs(input); err != nil {
		return err
	}
	doc, in, err := s.load(input)
	if err != nil {
		return s.blameFlags(err)
	}
	if err := s.paper.check(in, s.outputs); err != nil {
		return err
	}
	if s.saved {
		r := report.New(doc, in)
		if len(r.Plans) == 0 {
			return fmt.Errorf("%s holds no plan that fits its data and the rules given: leave out --saved to solve it", input)
		}
		return s.deliver(r, r.Plans)
	}
	run.Start, err = s.startingOrder(in)
	if err != nil {
		return err
	}
	plans, failures := s.solve(in, chosen, values, run)
	if len(plans) == 0 {
		return failures
	}
	doc.Settings = project.Settings{
		Values:     values,
		Seconds:    run.Time.Seconds(),
		Iterations: run.Iterations,
		Seed:       run.Seed,
	}
	for _, m := range chosen {
		doc.Settings.Methods = append(doc.Settings.Methods, m.ID)
	}
	doc.Plans = withKept(plans, doc.Plans)
	r := report.New(doc, in)
	if len(r.Plans) > len(plans) { // the files describe the plan that is printed, even if a kept one is better
		fresh := *r
		fresh.Plans = r.Plans[:len(plans)]
		doc.Plans[fresh.HandOut().Index].HandOut = true
		r = report.New(doc, in)
	}
	return errors.Join(failures, s.deliver(r, r.Plans[:len(plans)]))
}

// blameFlags makes a wrong call of --shifts that cannot be read, as a wrong --start is.
func (s *solveCommand) blameFlags(err error) error {
	faults, _ := errors.AsType[draft.Faults](err)
	for _, f := range faults {
		name := map[draft.Field]string{draft.Shifts: "shifts", draft.Holidays: "holiday"}[f.Field]
		if s.cmd.Flags().Changed(name) {
			return wrongCall("--%s: %w", name, f.Cause)
		}
	}
	return err
}

// checkOutputs finds out before a long search, not after it, that its result
// cannot be written.
func (s *solveCommand) checkOutputs(input string) error {
	for _, path := range s.outputs {
		format, err := export.FormatOf(path)
		if err != nil {
			return wrongCall("--out: %w", err)
		}
		if format != export.Document && (sameFile(path, input) || sameFile(path, s.rules.changeovers)) {
			return wrongCall("--out %s would replace the input: choose another name", path)
		}
		if err := atomicfile.Check(path); err != nil {
			return err
		}
	}
	return nil
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

func (s *solveCommand) startingOrder(in *engine.Instance) (engine.Sequence, error) {
	if !s.cmd.Flags().Changed("order") {
		return nil, nil
	}
	seq, err := in.Sequence(s.order)
	if err != nil {
		return nil, fmt.Errorf("--order: %w", err)
	}
	if !slices.Equal(seq, in.Complete(seq)) {
		s.note("The frozen jobs were moved to the front of --order.")
	}
	if len(s.methods.ids) == 0 {
		s.note("The search starts from --order; add --method given to time that order as it is.")
	}
	return seq, nil
}

// solve runs the methods in turn. One that fails does not stop the others.
func (s *solveCommand) solve(
	in *engine.Instance, chosen []engine.Method, values map[string]engine.Values, run engine.Run,
) (plans []project.Plan, failures error) {
	ctx := s.cmd.Context()
	for k, m := range chosen {
		run.Values = values[m.ID]
		meter := startMeter(s.cmd.ErrOrStderr(), in.Scale(), m.ID, m.Limit(in, run))
		run.Progress = meter.update
		result, err := m.Solve(ctx, in, run)
		meter.stop()
		if err != nil {
			failures = errors.Join(failures, err)
		} else if m.ID == "given" && run.Start != nil {
			plans = append(plans, project.NewPlan("Given order", result))
		} else {
			plans = append(plans, project.NewPlan(m.Name, result))
		}
		if ctx.Err() != nil {
			s.note(interrupted(chosen[k+1:]))
			break
		}
	}
	return plans, failures
}

func interrupted(left []engine.Method) string {
	text := "Interrupted: this is the best so far."
	if len(left) == 0 {
		return text
	}
	var ids []string
	for _, m := range left {
		ids = append(ids, m.ID)
	}
	return text + " Not run: " + strings.Join(ids, ", ") + "."
}

// withKept adds to the new plans the old ones that the planner kept or made.
func withKept(plans, old []project.Plan) []project.Plan {
	for _, p := range old {
		if p.Kept || p.Method == "" {
			p.HandOut = false
			plans = append(plans, p)
		}
	}
	taken := map[string]bool{}
	for k := len(plans) - 1; k >= 0; k-- { // from the back, so that kept plans keep their names
		name := display.Unused(plans[k].Name, func(name string) bool { return taken[name] })
		plans[k].Name, taken[name] = name, true
	}
	return plans
}

// deliver writes the files and prints plans. Files come first, because a reader
// that closes the pipe, as head does, ends the program.
func (s *solveCommand) deliver(r *report.Report, plans []report.Plan) error {
	ctx := context.WithoutCancel(s.cmd.Context())
	var errs []error
	for _, path := range s.outputs {
		err := export.File(ctx, path, r, s.paper.options)
		errs = append(errs, err)
		if err == nil {
			fmt.Fprintln(s.cmd.ErrOrStderr(), "Wrote", path)
		}
	}
	if s.json {
		return errors.Join(append(errs, writeJSON(s.cmd.OutOrStdout(), newSolveJSON(r, plans, s.notices)))...)
	}
	return errors.Join(append(errs, printPlans(s.cmd.OutOrStdout(), r, plans))...)
}

func (s *solveCommand) note(notices ...string) {
	for _, text := range notices {
		s.notices = append(s.notices, text)
		notice(s.cmd, text)
	}
}
