package cli

import (
	"cmp"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/front/experiment"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
)

// benchCommand is one call of flowshop bench.
type benchCommand struct {
	cmd     *cobra.Command
	methods methodFlags
	limits  limitFlags
	rules   ruleFlags
	output  benchOutput
	loader  experiment.Loader
	design  experiment.Design
	journal experiment.Journal
	reading readingFlags
	best    string
	paper   string
}

func newBenchCommand() *cobra.Command {
	b := &benchCommand{journal: experiment.Journal{Folder: experiment.CacheFolder()}}
	b.cmd = &cobra.Command{
		Use:   "bench INPUT...",
		Short: "Compare methods on many instances",
		Long: `Run every method on every instance, and compare them with each other, with the
best known values and with the papers. An INPUT is a file, a folder, or one of

  taillard         all 120 of Taillard's instances
  taillard:50x10   those of one size; taillard:50 for all with 50 jobs
  ta001-ta030      a range, or one such as ta051
  random:50x10:30  30 generated instances, the same every time (default 10)

Each run is kept as it ends: after an interruption, the same command goes on.`,
		Example: `  flowshop bench --paper gupta-chauhan
  flowshop bench taillard:50 --method neh,sg:rounds=1,sg:rounds=10
  flowshop bench ta001-ta030 --method neh,ig --runs 5 --time-factor 1 --out results.xlsx
  flowshop bench instances/ --best best.csv --method neh,neh2 --json
  flowshop bench taillard --time-factor 10 --shard 1/4 --out part1.json`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 && b.paper == "" {
				return errors.New("bench takes --paper or at least one INPUT: a file, a folder, ta001-ta030 or taillard")
			}
			return nil
		},
		RunE: func(_ *cobra.Command, args []string) error { return b.run(args) },
	}
	flags, d := b.cmd.Flags(), &b.design
	flags.SortFlags = false
	b.methods.register(b.cmd)
	flags.Lookup("method").Usage = "methods to run, as `a,b`, or all; " +
		"write sg:rounds=1,sg:rounds=10 to compare settings (default " + defaultMethod + ")"
	var papers []string
	for _, p := range experiment.Papers {
		papers = append(papers, p.ID)
	}
	flags.Var(oneOf(&b.paper, papers...), "paper",
		"take the instances, methods, shop and reference of a `PAPER`, where not given: "+strings.Join(papers, ", "))
	flags.IntVar(&d.Repeats, "runs", 1, "repeat each run `N` times, with the seed rising by 1")
	flags.Float64Var(&d.TimeFactor, "time-factor", 0, "limit a run to jobs x machines / 2 x `T` milliseconds")
	b.limits.register(b.cmd)
	flags.Lookup("threads").Usage = "give each run `N` threads, and make one run at a time (default: one thread each)"
	flags.IntVar(&d.Workers, "workers", 0, "make `N` runs at a time (default: one for each core)")
	b.rules.register(b.cmd)
	flags.StringVar(&b.best, "best", "", "CSV `FILE` of best known values, with the columns name and best")
	flags.Var(oneOf(&d.List, bench.Today, bench.Of2005, bench.Of1993), "reference",
		"the `LIST` of best values for Taillard's instances: today (default), 2005 or 1993")
	flags.Var((*shard)(&d.Shard), "shard", "make only part `K/N` of the runs, K from 1 to N; see 'flowshop merge'")
	flags.StringVar(&b.journal.Path, "journal", "",
		"keep each run in `FILE` and resume from it (default: a file in the user's cache)")
	flags.BoolVar(&b.journal.Fresh, "fresh", false, "make every run again, rather than resume")
	b.reading.register(b.cmd)
	b.output.register(b.cmd)
	b.cmd.PreRunE = apart([2]string{"time", "time-factor"})
	return b.cmd
}

func (b *benchCommand) run(inputs []string) error {
	if k := slices.IndexFunc(experiment.Papers, func(p experiment.Paper) bool { return p.ID == b.paper }); k >= 0 {
		inputs = b.follow(experiment.Papers[k], inputs)
	}
	if err := b.readFlags(); err != nil {
		return err
	}
	inputs = expand(inputs)
	if err := b.output.check(slices.Concat(inputs, b.rules.files(), []string{b.best, b.journal.Path})); err != nil {
		return err
	}
	if err := b.load(inputs); err != nil {
		return err
	}
	e, err := experiment.Start(b.design, b.journal)
	if err != nil {
		return err
	}
	if e.Resumed() > 0 {
		runs := display.Count(e.Resumed(), "run")
		notice(b.cmd, fmt.Sprintf("Resuming after %s made earlier; --fresh makes them again.", runs))
	}
	if err := b.watch(e); err != nil {
		notice(b.cmd, err.Error())
	}
	if p := e.Progress(); p.Done < p.Total {
		text := fmt.Sprintf("Interrupted after %d of %d runs.", p.Done, p.Total)
		if e.Resumable() {
			text += " The same command goes on from here."
		}
		notice(b.cmd, text)
	}
	return b.output.deliver(b.cmd, e.Results())
}

// follow fills in from a paper what the command line leaves open, and returns the inputs.
func (b *benchCommand) follow(p experiment.Paper, inputs []string) []string {
	b.output.paper = &p
	b.rules.shop, b.design.List = cmp.Or(b.rules.shop, p.Shop), cmp.Or(b.design.List, p.List)
	if len(b.methods.ids) == 0 {
		b.methods.ids = p.Methods
	}
	if len(inputs) == 0 {
		return p.Inputs
	}
	return inputs
}

// chooseMethods lets the settings written after a method's id come before those of --set.
func (b *benchCommand) chooseMethods() error {
	if len(b.methods.ids) == 0 {
		b.methods.ids = list{defaultMethod}
	}
	contenders, err := experiment.Contenders(b.methods.ids...)
	if err != nil {
		return callError{err}
	}
	b.methods.ids = nil
	for _, c := range contenders {
		b.methods.ids = append(b.methods.ids, c.Method.ID)
	}
	_, common, err := b.methods.choose()
	for _, c := range contenders {
		for name, value := range common[c.Method.ID] {
			c.Values[name] = cmp.Or(c.Values[name], value)
		}
	}
	b.design.Methods = contenders
	return err
}

func (b *benchCommand) readFlags() error {
	const mostWorkers, largestFactor = 1024, 1e6
	if err := b.chooseMethods(); err != nil {
		return err
	}
	run, err := b.limits.run()
	d, given := &b.design, b.cmd.Flags().Changed
	switch {
	case err != nil:
		return err
	case d.Repeats < 1:
		return wrongCall("--runs must be 1 or more")
	case given("time-factor") && !(d.TimeFactor > 0 && d.TimeFactor <= largestFactor):
		return wrongCall("--time-factor must be above 0 and at most %d", int(largestFactor))
	case d.Workers < 0 || d.Workers > mostWorkers:
		return wrongCall("--workers must be from 1 to %d", mostWorkers)
	}
	d.Time, d.Iterations, d.Seed, d.Threads = run.Time, run.Iterations, run.Seed, b.limits.threads
	if d.Threads == 0 {
		d.Workers = cmp.Or(d.Workers, runtime.GOMAXPROCS(0))
	}
	return nil
}

func (b *benchCommand) load(inputs []string) (err error) {
	if b.best != "" {
		b.design.Best, err = experiment.LoadBest(b.best)
		if err != nil {
			return err
		}
	}
	b.loader.Shop, b.loader.Zero = b.rules.shop, b.rules.zero
	if len(b.rules.goals) > 0 {
		b.loader.Objective = b.rules.goals[0]
	}
	if b.rules.needDraft() {
		b.loader.Build = b.build
	}
	b.loader.Reading, err = b.rules.reading(b.reading.options)
	if err != nil {
		return err
	}
	err = b.loader.AddAll(b.cmd.Context(), inputs)
	b.design.Instances = b.loader.Instances
	for _, text := range append(b.loader.Notices, b.design.Doubts()...) {
		notice(b.cmd, text)
	}
	return err
}

// build puts the rules of the command line into an instance's draft.
func (b *benchCommand) build(d draft.Draft) (*engine.Instance, []string, error) {
	a := b.rules.amend(d)
	if err := a.apply(a.applyLine, a.applyState); err != nil {
		return nil, a.notices, err
	}
	in, err := a.build()
	return in, append(a.notices, noticesOf(a.draft)...), err
}

// watch runs the experiment. It keeps a line of a terminal up to date, and
// adds one to a log now and then.
func (b *benchCommand) watch(e *experiment.Experiment) error {
	done := make(chan error, 1)
	go func() { done <- e.Run(b.cmd.Context()) }()
	w, every, format := b.cmd.ErrOrStderr(), 30*time.Second, "%s\n"
	if isTerminal(w) {
		every, format = 200*time.Millisecond, "\r%-60s"
		defer fmt.Fprintf(w, "\r%62s\r", "")
	}
	tick := time.NewTicker(every)
	defer tick.Stop()
	for {
		select {
		case err := <-done:
			return err
		case <-tick.C:
			fmt.Fprintf(w, format, e.Progress())
		}
	}
}
