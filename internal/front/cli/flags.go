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
