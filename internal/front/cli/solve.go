package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"flowshop/engine"
	"flowshop/engine/search"
	"flowshop/internal/text/display"
	"flowshop/io/project"
	"flowshop/io/report"
)

const mostAlternatives = 50

// solveCommand is one call of flowshop solve.
type solveCommand struct {
	loader
	methods      methodFlags
	limits       limitFlags
	paper        paperFlags
	order        list
	saved        bool
	json         bool
	outputs      []string
	alternatives int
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
  flowshop solve jobs.csv --line line.csv --unit h --start 2027-01-04 --out week.flowshop
  flowshop solve week.flowshop --orders today.csv --now "Wed 10:00" --as-planned --out week.flowshop
  flowshop solve week.flowshop --saved --out week.pdf`,
		Args: oneInput,
		RunE: func(_ *cobra.Command, args []string) error { return s.run(args[0]) },
	}
	flags := s.cmd.Flags()
	flags.SortFlags = false
	s.methods.register(s.cmd)
	flags.Var(&s.order, "order", "the order `A,B,C` that the method given times, and that searches start from")
	flags.BoolVar(&s.saved, "saved", false, "show and export the plans saved in a document or workbook, without solving")
	flags.IntVar(&s.alternatives, "alternatives", 0,
		"find up to `N` plans that trade lateness, finish and changeover against each other")
	s.limits.register(s.cmd)
	s.register(s.cmd)
	flags.BoolVar(&s.json, "json", false, "print the instance and every plan's operations as JSON")
	flags.StringArrayVarP(&s.outputs, "out", "o", nil,
		"write `FILE`: .xlsx, .csv, .png, .svg, .gaps.png, .gaps.svg, .pdf or .flowshop (repeatable)")
	s.paper.register(s.cmd)
	s.cmd.PreRunE = apart([2]string{"saved", "method"}, [2]string{"saved", "order"},
		[2]string{"alternatives", "method"}, [2]string{"alternatives", "saved"})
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
	if s.cmd.Flags().Changed("alternatives") && (s.alternatives < 1 || s.alternatives > mostAlternatives) {
		return wrongCall("--alternatives must be from 1 to %d", mostAlternatives)
	}
	p, err := s.load(input)
	if err != nil {
		return err
	}
	doc, in := p.doc, p.in
	if err := s.paper.check(in, s.outputs); err != nil {
		return err
	}
	if s.saved {
		r := report.New(doc, in)
		if len(r.Plans) == 0 {
			return fmt.Errorf("%s holds no plan that fits its data and the rules given: leave out --saved to solve it", input)
		}
		return s.deliver(r, r.Plans, nil)
	}
	run.Start, err = s.startingOrder(in)
	if err != nil {
		return err
	}
	if !s.replans() {
		p.before = nil
	}
	if p.before != nil {
		old := p.before.Instance
		run.Near = in.Refit(old.Names(p.before.Sequence), old.ListNames(p.before.Lists))
	}
	var plans []project.Plan
	var failures error
	if s.alternatives > 0 {
		plans = s.findAlternatives(in, run)
	} else {
		plans, failures = s.solve(in, chosen, values, run)
	}
	if len(plans) == 0 {
		return failures
	}
	settings := &doc.Settings
	settings.Methods, settings.Values = nil, values
	settings.Seconds, settings.Iterations, settings.Seed = run.Time.Seconds(), run.Iterations, run.Seed
	for _, m := range chosen {
		settings.Methods = append(settings.Methods, m.ID)
	}
	r := reportWith(plans, doc, in)
	return errors.Join(failures, s.deliver(r, r.Plans[:len(plans)], p.before))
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
		meter := startMeter(s.cmd.ErrOrStderr(), in, m.ID, m.Limit(in, run))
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

func (s *solveCommand) findAlternatives(in *engine.Instance, run engine.Run) (plans []project.Plan) {
	meter := startMeter(s.cmd.ErrOrStderr(), in, "alternatives", run.Time)
	results := search.Alternatives(s.cmd.Context(), in, s.alternatives, run)
	meter.stop()
	for k, result := range results {
		plans = append(plans, project.NewPlan(fmt.Sprintf("Alternative %d", k+1), result))
	}
	if s.cmd.Context().Err() != nil {
		s.note(interrupted(nil))
	} else if len(plans) < s.alternatives {
		s.note("No other plan was found that gains on lateness, finish or changeover.")
	}
	return plans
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

// reportWith reports on doc with new plans, which come first.
func reportWith(plans []project.Plan, doc project.Document, in *engine.Instance) *report.Report {
	doc.Plans = withKept(plans, doc.Plans)
	r := report.New(doc, in)
	if len(r.Plans) > len(plans) { // the files describe the plan that is printed, even if a kept one is better
		fresh := *r
		fresh.Plans = r.Plans[:len(plans)]
		doc.Plans[fresh.HandOut().Index].HandOut = true
		r = report.New(doc, in)
	}
	return r
}

// withKept adds to the new plans the old ones that the planner kept or made,
// and the one handed out if it was for other data.
func withKept(plans, old []project.Plan) []project.Plan {
	for _, p := range old {
		p.HandOut = p.HandOut && p.Draft != nil
		if p.HandOut && !p.Kept && p.Method != "" {
			p.Name = "Handed out"
		}
		if p.Kept || p.HandOut || p.Method == "" {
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
