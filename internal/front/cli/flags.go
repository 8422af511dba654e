package cli

import (
	"cmp"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"flowshop/engine"
	"flowshop/engine/methods"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
)

const defaultMethod = "best"

// methodFlags are --method and --set.
type methodFlags struct {
	ids      list
	settings []string
}

func (f *methodFlags) register(cmd *cobra.Command) {
	cmd.Flags().
		VarP(&f.ids, "method", "m", "methods to run, as `a,b`, or all; see 'flowshop methods' (default "+defaultMethod+")")
	cmd.Flags().StringArrayVar(&f.settings, "set", nil,
		"set a parameter: `name=value`, or method.name=value for one method (repeatable)")
}

// choose returns the methods in the order given, and their values by method id.
func (f *methodFlags) choose() ([]engine.Method, map[string]engine.Values, error) {
	ids := f.ids
	if len(ids) == 0 {
		ids = list{defaultMethod}
	}
	var chosen []engine.Method
	for _, id := range ids {
		if strings.EqualFold(id, "all") {
			chosen = append(chosen, methods.All()...)
			continue
		}
		m, err := methods.Find(strings.ToLower(id))
		if err != nil {
			return nil, nil, callError{err}
		}
		chosen = append(chosen, m)
	}
	values := map[string]engine.Values{}
	for _, setting := range f.settings {
		if err := set(values, chosen, setting); err != nil {
			return nil, nil, wrongCall("--set %s: %w", setting, err)
		}
	}
	return chosen, values, nil
}

// set gives one name=value to each chosen method that has such a parameter.
func set(values map[string]engine.Values, chosen []engine.Method, setting string) error {
	name, value, ok := strings.Cut(setting, "=")
	if !ok {
		return fmt.Errorf("write %s=VALUE", name)
	}
	var offered []string
	found := false
	for _, m := range chosen {
		for _, p := range m.Parameters {
			if !slices.Contains(offered, p.Name) {
				offered = append(offered, p.Name)
			}
			if name != p.Name && name != m.ID+"."+p.Name {
				continue
			}
			if err := p.Check(value); err != nil {
				return fmt.Errorf("%s: %w", m.ID, err)
			}
			if values[m.ID] == nil {
				values[m.ID] = engine.Values{}
			}
			values[m.ID][p.Name], found = value, true
		}
	}
	if !found {
		have := cmp.Or(strings.Join(offered, ", "), "none")
		return fmt.Errorf("no chosen method has a parameter %q; they have %s", name, have)
	}
	return nil
}

// limitFlags hold for each method in turn.
type limitFlags struct {
	time       limit
	iterations int64
	seed       int64
	threads    int
}

func (f *limitFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.VarP(&f.time, "time", "t", "time limit for each method, such as 500ms or 2s (default: the method's own)")
	flags.Int64Var(&f.iterations, "iterations", 0,
		"stop a search after `N` steps, so that the same seed gives the same plan")
	flags.Int64Var(&f.seed, "seed", 1, "seed `N` of the methods that use chance")
	flags.IntVar(&f.threads, "threads", 0, "use `N` threads (default: all cores, or 1 with --iterations)")
}

func (f *limitFlags) run() (engine.Run, error) {
	const mostThreads = 1024
	run := engine.Run{Time: time.Duration(f.time), Iterations: f.iterations, Seed: f.seed, Threads: f.threads}
	switch {
	case f.iterations < 0:
		return run, wrongCall("--iterations cannot be negative")
	case f.threads < 0 || f.threads > mostThreads:
		return run, wrongCall("--threads must be from 1 to %d, not %d", mostThreads, f.threads)
	case f.threads == 0 && f.iterations > 0:
		run.Threads = 1
	case f.threads == 0:
		run.Threads = runtime.GOMAXPROCS(0)
	}
	return run, nil
}

// ruleFlags replace what the input says, where they are given.
type ruleFlags struct {
	shop        engine.Shop
	objective   engine.Objective
	zero        engine.Zero
	frozen      list
	changeovers string
	unit        engine.Unit
	start       string
	shifts      string
	holidays    list
}

// registerGoal adds the rules that suit any instance.
func (f *ruleFlags) registerGoal(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.Var(oneOf(&f.shop, engine.Permutation, engine.Blocking, engine.NoWait), "shop",
		"the `RULE` between machines: permutation (default), blocking or no-wait")
	flags.Var(oneOf(&f.objective, engine.Makespan, engine.Flowtime, engine.Tardiness), "objective",
		"the `GOAL`: makespan (default), flowtime or tardiness")
	flags.Var(oneOf(&f.zero, engine.Queue, engine.Bypass), "zero",
		"the `RULE` for a time of 0: queue (default) or bypass")
}

func (f *ruleFlags) register(cmd *cobra.Command) {
	f.registerGoal(cmd)
	flags := cmd.Flags()
	flags.Var(&f.frozen, "freeze", "jobs `A,B` that come first, in this order")
	flags.StringVar(&f.changeovers, "changeovers", "", "`FILE` with the columns machine, from, to, time")
	flags.Var(oneOf(&f.unit, engine.Seconds, engine.Minutes, engine.Hours, engine.Days), "unit",
		"`UNIT` of the times: s, min, h or day")
	flags.StringVar(&f.start, "start", "", "`DATE` on which the plan begins, as \"2027-01-08 08:00\"")
	flags.StringVar(&f.shifts, "shifts", "", "working `HOURS`, as \"Mon-Fri 08:00-12:00,13:00-16:00; Sat 08:00-12:00\"")
	flags.Var(&f.holidays, "holiday", "a `DATE` without work, as 2027-01-11 (repeatable)")
}

// apply writes the given rules into d, and returns notices about them.
func (f *ruleFlags) apply(cmd *cobra.Command, d *draft.Draft) (notices []string, err error) {
	given := cmd.Flags().Changed
	if f.unit != engine.NoUnit && d.Unit != engine.NoUnit && f.unit != d.Unit {
		notices = append(notices, fmt.Sprintf("The input is in %s; because of --unit its plain numbers are read as %s.",
			display.UnitName(d.Unit), display.UnitName(f.unit)))
	}
	d.Shop, d.Objective = cmp.Or(f.shop, d.Shop), cmp.Or(f.objective, d.Objective)
	d.Zero, d.Unit = cmp.Or(f.zero, d.Zero), cmp.Or(f.unit, d.Unit)
	if given("freeze") {
		d.Frozen = f.frozen
	}
	if given("start") {
		if _, _, err := draft.ParseDate(f.start); err != nil && f.start != "" {
			return nil, wrongCall("--start: %w", err)
		}
		d.Start = f.start
	}
	if given("shifts") {
		d.Shifts = f.shifts
	}
	if given("holiday") {
		d.Holidays = f.holidays
	}
	if f.changeovers != "" {
		more, err := readChangeovers(cmd, f.changeovers, d)
		return append(notices, more...), err
	}
	return notices, nil
}
