package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"flowshop/engine"
	"flowshop/internal/planning/orders"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/io/draft"
)

// ruleFlags replace what the input says, where they are given.
type ruleFlags struct {
	cmd *cobra.Command

	goals           goals
	shop            engine.Shop
	zero            engine.Zero
	overtaking      bool
	changeoverStart engine.ChangeoverStart
	frozen          list
	unit            engine.Unit
	start, shifts   string
	holidays        list
	now             string

	// The names of files.
	line, articles, changeovers, downtime, progress string
}

func (f *ruleFlags) register(cmd *cobra.Command) {
	f.cmd = cmd
	flags := cmd.Flags()
	flags.Var(&f.goals, "objective",
		"the `GOAL`, or several by rank as a,b: makespan (default), flowtime, tardiness, late-jobs, changeover")
	flags.Var(oneOf(&f.shop, engine.Permutation, engine.Blocking, engine.NoWait), "shop",
		"the `RULE` between machines: permutation (default), blocking or no-wait")
	flags.Var(oneOf(&f.zero, engine.Queue, engine.Bypass), "zero",
		"the `RULE` for a time of 0: queue (default) or bypass")
	flags.BoolVar(&f.overtaking, "overtaking", false, "let each machine have its own order of the jobs")
	flags.Var(&f.frozen, "freeze", "jobs `A,B` that come first, in this order")
	flags.StringVar(&f.line, "line", "",
		"`FILE` with the column machine, and any of stage, count, shifts, unattended, wait, transfer, setup, per")
	flags.StringVar(&f.articles, "articles", "",
		"`FILE` of times by article; an order then needs only an article and a quantity")
	flags.StringVar(&f.changeovers, "changeovers", "", "`FILE` with the columns machine, from, to, time")
	flags.Var(oneOf(&f.changeoverStart, engine.Ahead, engine.Arrival), "changeover-start",
		"`WHEN` a changeover may begin: ahead of the job (default), or on its arrival")
	flags.Var(oneOf(&f.unit, engine.Seconds, engine.Minutes, engine.Hours, engine.Days), "unit",
		"`UNIT` of the times: s, min, h or day")
	flags.StringVar(&f.start, "start", "", "`DATE` on which the plan begins, as \"2027-01-08 08:00\"")
	flags.StringVar(&f.shifts, "shifts", "", "working `HOURS`, as \"Mon-Fri 08:00-12:00,13:00-16:00; Sat 08:00-12:00\"")
	flags.Var(&f.holidays, "holiday", "a whole `DAY` without work, as 2027-01-11 (repeatable)")
	flags.StringVar(&f.downtime, "downtime", "", "`FILE` with the columns machine (empty for all), from, to")
	flags.StringVar(&f.now, "now", "", "plan from this `MOMENT` on, as \"2027-01-13 10:00\" or \"Wed 10:00\"")
	flags.StringVar(&f.progress, "progress", "",
		"`FILE` of what is done or running now, with the columns job, machine, start, end, left")
}

func (f *ruleFlags) given(name string) bool { return f.cmd.Flags().Changed(name) }

// files lists the tables that the flags name.
func (f *ruleFlags) files() []string {
	return []string{f.line, f.articles, f.changeovers, f.downtime, f.progress}
}

// needDraft reports whether any rule is given that only a draft can take.
func (f *ruleFlags) needDraft() bool {
	return slices.ContainsFunc([]string{
		"overtaking", "freeze", "line", "articles", "changeovers", "changeover-start", "unit", "start", "shifts",
		"holiday", "downtime", "now", "progress",
	}, f.given) || len(f.goals) > 1
}

// amendment is a draft on its way through the flags.
type amendment struct {
	*ruleFlags
	draft   draft.Draft
	plan    *engine.Schedule // the one handed out, if any
	notices []string
	// Where in a flag's file the text stood: of a machine's setting, and of a field in a row of a table.
	cells map[draft.Fault]string
	rows  map[draft.Field]func(row int) string
}

func (f *ruleFlags) amend(d draft.Draft) *amendment {
	return &amendment{ruleFlags: f, draft: d, cells: map[draft.Fault]string{}, rows: map[draft.Field]func(int) string{}}
}

// apply takes the steps in turn, until one fails.
func (a *amendment) apply(steps ...func() error) error {
	for _, step := range steps {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

// applyLine takes the flags about the line, which do not depend on the orders.
func (a *amendment) applyLine() error {
	d := &a.draft
	if a.unit != engine.NoUnit && d.Unit != engine.NoUnit && a.unit != d.Unit {
		a.notices = append(a.notices, fmt.Sprintf(
			"The input is in %s; because of --unit its plain numbers are read as %s.",
			display.UnitName(d.Unit), display.UnitName(a.unit)))
	}
	d.Shop, d.Zero, d.Unit = cmp.Or(a.shop, d.Shop), cmp.Or(a.zero, d.Zero), cmp.Or(a.unit, d.Unit)
	if len(a.goals) > 0 {
		d.Objective, d.Then = a.goals[0], append([]engine.Objective(nil), a.goals[1:]...)
	}
	if a.given("overtaking") {
		d.Overtaking = a.overtaking
	}
	switch a.changeoverStart {
	case engine.Ahead:
		d.ChangeoverStart = "" // the default, which an older release can open too
	case engine.Arrival:
		d.ChangeoverStart = string(engine.Arrival)
	}
	return a.apply(a.applyCalendar, a.readArticles, a.readLine)
}

func (a *amendment) applyCalendar() error {
	if a.given("start") {
		if _, _, err := draft.ParseDate(a.start); err != nil && a.start != "" {
			return wrongCall("--start: %w", err)
		}
		a.draft = orders.MoveStart(a.draft, a.start)
	}
	if a.given("shifts") {
		a.draft.Shifts = a.shifts
	}
	if a.given("holiday") {
		a.draft.Holidays = a.holidays
	}
	return nil
}

// applyState takes the flags that name jobs, and those about the present.
func (a *amendment) applyState() error {
	if a.given("freeze") {
		a.draft.Frozen = a.frozen
	}
	if a.given("now") {
		a.draft.Now = a.moment()
	}
	return a.apply(a.readChangeovers, a.readDowntime, a.readProgress)
}

// moment returns --now as a draft holds it. A weekday is the next from where the plan stands.
func (a *amendment) moment() string {
	typing := value.Typing{Near: display.Now(), Today: display.Now()}
	for _, text := range []string{a.draft.Start, a.draft.Now} {
		if at, _, err := draft.ParseDate(text); err == nil {
			typing.Near = at
		}
	}
	return typing.Date(a.now)
}

// flagOf names the flag whose text a field holds.
var flagOf = map[draft.Field]string{draft.Shifts: "shifts", draft.Holidays: "holiday", draft.Now: "now"}

// build names each fault by the flag or the cell that it came from.
func (a *amendment) build() (*engine.Instance, error) {
	in, err := a.draft.Build()
	faults, ok := errors.AsType[draft.Faults](err)
	if !ok {
		return in, err
	}
	for k, f := range faults {
		if name := flagOf[f.Field]; a.given(name) && !errors.Is(f, draft.ErrNoStart) {
			return nil, wrongCall("--%s: %w", name, f.Cause)
		}
		at := draft.Fault{Field: f.Field, Row: f.Row, Machine: f.Machine, Member: f.Member}
		faults[k].Place = cmp.Or(a.cells[at], f.Place)
		if cell := a.rows[f.Field]; cell != nil {
			faults[k].Place = cmp.Or(cell(f.Row), f.Place)
		}
	}
	return nil, withHint(faults, a.draft)
}

// withHint names the flag that supplies what is lacking.
func withHint(faults draft.Faults, d draft.Draft) error {
	in := func(field draft.Field) bool {
		return slices.ContainsFunc(faults, func(f draft.Fault) bool { return f.Field == field })
	}
	switch {
	case d.Start == "" && (errors.Is(faults, draft.ErrNoStart) || in(draft.Start)):
		return fmt.Errorf("%w\nGive the start as --start \"2027-01-08 08:00\"", faults)
	case d.Unit == engine.NoUnit && (d.Start != "" || in(draft.Per)):
		return fmt.Errorf("%w\nGive the unit of the times as --unit s, min, h or day", faults)
	case d.Now == "" && in(draft.Now):
		return fmt.Errorf("%w\nGive it as --now \"2027-01-13 10:00\"", faults)
	default:
		return faults
	}
}

// goals is a flag that ranks objectives.
type goals []engine.Objective

func (g *goals) Type() string { return "goals" }

func (g *goals) String() string {
	words := make([]string, len(*g))
	for k, goal := range *g {
		words[k] = string(goal)
	}
	return strings.Join(words, ",")
}

func (g *goals) Set(text string) error {
	*g = nil
	for word := range strings.SplitSeq(text, ",") {
		var goal engine.Objective
		known := oneOf(&goal, engine.Makespan, engine.Flowtime, engine.Tardiness, engine.LateJobs, engine.LeastChangeover)
		if err := known.Set(strings.TrimSpace(word)); err != nil {
			return err
		}
		if slices.Contains(*g, goal) {
			return fmt.Errorf("%s is listed twice", goal)
		}
		*g = append(*g, goal)
	}
	return nil
}
