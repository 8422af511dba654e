package engine

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// AnyJob in a changeover stands for any change that is not listed. It never
// applies within a family or before a machine's first job.
const AnyJob = "*"

// Changeover is the time a machine needs between two jobs. It may run before
// the second job arrives, unless the Spec's ChangeoverStart is Arrival.
//
// Of several that fit, the one with fewer AnyJob holds; then the one that names
// more jobs, as against families; then one that names the machine, and after it
// one that names the stage; then the later in the list. A name that a job and a
// family share stands for both, as does one that a machine and a stage share.
type Changeover struct {
	Machine string // a machine or a stage; empty for all
	From    string // a job, a family, AnyJob, or empty for "before the first job"
	To      string // a job, a family or AnyJob
	Time    Time
}

// maxChangeoverCells keeps the table within 256 MB.
const maxChangeoverCells = 1 << 25

// changeoverTable groups the jobs that no changeover tells apart, so that
// 5,000 jobs in five families take 30 rows and not 25 million.
type changeoverTable struct {
	class             []int
	classes, machines int
	times             []Time // by class before (0 is the start), class after, machine
}

func (c *changeoverTable) row(from, to int) []Time {
	at := (from*c.classes + to) * c.machines
	return c.times[at : at+c.machines : at+c.machines]
}

// Changeovers returns the time on each machine between two jobs; from is -1
// for a machine's first job. The result must not be changed, and is nil if
// the instance has no changeovers. Set-ups are not in it.
func (in *Instance) Changeovers(from, to int) []Time {
	if in.changeovers == nil {
		return nil
	}
	return in.changeovers.between(from, to)
}

func (c *changeoverTable) between(from, to int) []Time {
	before := 0
	if from >= 0 {
		before = c.class[from] + 1
	}
	return c.row(before, c.class[to])
}

// jobClasses is the grouping behind a changeoverTable.
type jobClasses struct {
	of     []int            // by job
	family []string         // by class
	named  map[string][]int // the classes that a name stands for
}

func (in *Instance) classifyJobs() jobClasses {
	mentioned := map[string]bool{}
	for _, c := range in.spec.Changeovers {
		mentioned[c.From], mentioned[c.To] = true, true
	}
	members := map[string]int{}
	for _, job := range in.spec.Jobs {
		members[job.Family]++
	}
	type key struct{ job, family string }
	ids := map[key]int{}
	classes := jobClasses{named: map[string][]int{}}
	for _, job := range in.spec.Jobs {
		var k key
		if mentioned[job.Family] || members[job.Family] > 1 { // an unlisted family of one is as good as none
			k.family = job.Family
		}
		if mentioned[job.Name] {
			k.job = job.Name
		}
		id, known := ids[k]
		if !known {
			id = len(ids)
			ids[k] = id
			classes.family = append(classes.family, k.family)
			for _, name := range []string{k.job, k.family, AnyJob} {
				if name != "" {
					classes.named[name] = append(classes.named[name], id)
				}
			}
		}
		classes.of = append(classes.of, id)
	}
	return classes
}

func (in *Instance) resolveChangeovers() error {
	if len(in.spec.Changeovers) == 0 {
		return nil
	}
	classes := in.classifyJobs()
	k, m := len(classes.family), in.NumMachines()
	if (k+1)*k*m > maxChangeoverCells {
		return fmt.Errorf("changeovers between %d jobs or families on %d machines are too many: use fewer families", k, m)
	}
	table := &changeoverTable{class: classes.of, classes: k, machines: m, times: make([]Time, (k+1)*k*m)}
	machines := in.machinesByName()
	listed := make(map[Changeover]Time, len(in.spec.Changeovers))
	var byRank [changeoverRanks][]Changeover
	for _, c := range in.spec.Changeovers {
		if err := checkChangeover(c, classes, machines, listed); err != nil {
			return fmt.Errorf("changeover from %q to %q: %w", c.From, c.To, err)
		}
		rank := in.rank(c, machines[c.Machine])
		byRank[rank] = append(byRank[rank], c)
	}
	for _, c := range slices.Concat(byRank[:]...) { // the more exact overwrite the less
		table.fill(c, classes, machines[c.Machine])
	}
	if slices.Max(table.times) > 0 {
		in.changeovers = table
	}
	return nil
}

func checkChangeover(c Changeover, classes jobClasses, machines map[string]Stage, listed map[Changeover]Time) error {
	if _, ok := machines[c.Machine]; !ok {
		return fmt.Errorf("there is no machine named %q", c.Machine)
	}
	for _, name := range []string{cmp.Or(c.From, AnyJob), c.To} {
		if classes.named[name] == nil {
			return fmt.Errorf("there is no job or family named %q", name)
		}
	}
	if c.Time < 0 {
		return errors.New("the time is negative")
	}
	key := Changeover{Machine: c.Machine, From: c.From, To: c.To}
	if t, ok := listed[key]; ok && t != c.Time {
		return errors.New("it is listed twice, with different times")
	}
	listed[key] = c.Time
	return nil
}

// A changeover's rank is the sum of these, for its two ends and its machine.
// Each test outweighs all the later ones: two families beat a job and AnyJob,
// and a job in place of a family beats any naming of the machine.
const (
	stageRank       = 1
	machineRank     = 2
	familyRank      = 2 * (machineRank + 1)
	jobRank         = familyRank + machineRank + 1
	changeoverRanks = 2*jobRank + machineRank + 1
)

func (in *Instance) rank(c Changeover, on Stage) int {
	rank := 0
	for _, name := range []string{c.From, c.To} {
		if _, isJob := in.jobIndex[name]; isJob && name != AnyJob {
			rank += jobRank
		} else if name != AnyJob {
			rank += familyRank
		}
	}
	switch {
	case c.Machine == "":
		return rank
	case on.Count > 1:
		return rank + stageRank
	default:
		return rank + machineRank
	}
}

func (c *changeoverTable) fill(rule Changeover, classes jobClasses, on Stage) {
	befores := []int{-1}
	if rule.From != "" {
		befores = classes.named[rule.From]
	}
	wild := rule.From == AnyJob || rule.To == AnyJob
	for _, from := range befores {
		for _, to := range classes.named[rule.To] {
			if wild && from >= 0 && classes.family[from] != "" && classes.family[from] == classes.family[to] {
				continue
			}
			row := c.row(from+1, to)[on.First : on.First+on.Count]
			for i := range row {
				row[i] = rule.Time
			}
		}
	}
}
