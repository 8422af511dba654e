// Package bench makes Taillard's benchmark instances and knows the best values
// published for them. Solvers never import it.
package bench

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
)

// TaillardCount is the number of Taillard's instances, ta001 to ta120.
const TaillardCount = len(taillard)

// MaxSeed is the largest seed of the generator; the smallest is 1.
const MaxSeed = 1<<31 - 2

// Generate draws times from 1 to 99 with the generator of Taillard (1993).
func Generate(jobs, machines int, seed int64) (*engine.Instance, error) {
	switch {
	case jobs < 1 || jobs > engine.MaxJobs:
		return nil, fmt.Errorf("jobs must be from 1 to %d, not %d", engine.MaxJobs, jobs)
	case machines < 1 || machines > engine.MaxMachines:
		return nil, fmt.Errorf("machines must be from 1 to %d, not %d", engine.MaxMachines, machines)
	case seed < 1 || seed > MaxSeed:
		return nil, fmt.Errorf("the seed must be from 1 to %d, not %d", MaxSeed, seed)
	}
	name := fmt.Sprintf("random-%dx%d-%d", jobs, machines, seed)
	return engine.New(engine.Spec{Name: name, Jobs: draw(jobs, machines, seed)})
}

func draw(n, m int, seed int64) []engine.Job {
	const modulus = MaxSeed + 1
	jobs := make([]engine.Job, n)
	for range m {
		for j := range jobs {
			seed = 16807 * seed % modulus
			jobs[j].Times = append(jobs[j].Times, engine.Time(1+99*seed/modulus))
		}
	}
	return jobs
}

// TaillardName returns "ta001" for 1.
func TaillardName(number int) string { return fmt.Sprintf("ta%03d", number) }

// TaillardNumber returns 1 for "ta001", and false for what is not such a name.
func TaillardNumber(name string) (int, bool) {
	digits, ok := strings.CutPrefix(strings.ToLower(name), "ta")
	number, err := strconv.ParseUint(digits, 10, 8)
	return int(number), ok && err == nil && number >= 1 && int(number) <= TaillardCount
}

// Taillard returns the instance with a number from 1 to TaillardCount.
func Taillard(number int) (*engine.Instance, error) {
	if number < 1 || number > TaillardCount {
		return nil, fmt.Errorf("there is no Taillard instance %d: they run from 1 to %d", number, TaillardCount)
	}
	t := taillard[number-1]
	return engine.New(engine.Spec{Name: TaillardName(number), Jobs: draw(t.jobs, t.machines, t.seed)})
}

// Identify returns the number of the Taillard instance that has exactly the
// times of in, whatever it is called, or 0.
func Identify(in *engine.Instance) int {
	if in.Scale().TicksPerUnit != 1 {
		return 0
	}
next:
	for k, t := range taillard {
		if t.jobs != in.NumJobs() || t.machines != in.NumMachines() {
			continue
		}
		for j, job := range draw(t.jobs, t.machines, t.seed) {
			if !slices.Equal(job.Times, in.Job(j).Times) {
				continue next
			}
		}
		return k + 1
	}
	return 0
}

// List names a set of best values.
type List string

// The lists. Only Today covers flow time and no-wait.
const (
	Today  List = "today"
	Of1993 List = "1993" // Taillard's first values, as Ancău and Gupta and Chauhan print them
	Of2005 List = "2005" // as used by Ribas et al.; for blocking, the values of 2011
)

// BestKnown returns the best value in list for a Taillard instance under its
// shop and objective, and false if in is another instance or has other rules.
func BestKnown(in *engine.Instance, list List) (engine.Time, bool) {
	number := Identify(in)
	if number == 0 || len(in.Frozen()) > 0 {
		return 0, false
	}
	t := taillard[number-1]
	value := map[List]map[engine.Rules]int64{
		Today: {0: t.makespan, engine.RuleBlocking: t.blocking, engine.RuleFlowtime: t.flowtime,
			engine.RuleNoWait: t.noWait},
		Of1993: {0: t.of1993},
		Of2005: {0: t.of2005, engine.RuleBlocking: t.blockingOf2011},
	}[list][in.Rules()]
	return engine.Time(value), value > 0
}
