// Package synthetic generates problems with the structure of real data, to fit
// and test the searches on. The same arguments always give the same problem.
package synthetic

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"flowshop/engine"
)

// blank returns named jobs and machines with no times yet, and the random
// numbers to fill them from.
func blank(seed, jobs, machines int) (engine.Spec, *rand.Rand) {
	var spec engine.Spec
	for j := range jobs {
		spec.Jobs = append(spec.Jobs, engine.Job{Name: fmt.Sprint("J", j+1), Times: make([]engine.Time, machines)})
	}
	for i := range machines {
		spec.Machines = append(spec.Machines, engine.Machine{Name: fmt.Sprint("M", i+1)})
	}
	return spec, rand.New(rand.NewPCG(uint64(seed), uint64(1000*jobs+machines)))
}

func between(r *rand.Rand, least, most int) engine.Time {
	return engine.Time(least + r.IntN(most-least+1))
}

func pick[T any](r *rand.Rand, from ...T) T { return from[r.IntN(len(from))] }

func loads(spec engine.Spec) []engine.Time {
	loads := make([]engine.Time, len(spec.Machines))
	for _, job := range spec.Jobs {
		for i, t := range job.Times {
			loads[i] += t
		}
	}
	return loads
}

// Uniform has independent times from 1 to 99.
func Uniform(seed, jobs, machines int) engine.Spec {
	spec, r := blank(seed, jobs, machines)
	for _, job := range spec.Jobs {
		for i := range job.Times {
			job.Times[i] = between(r, 1, 99)
		}
	}
	return spec
}

// JobCorrelated makes each job long or short on every machine, after Watson,
// Barbulescu, Whitley and Howe (2002): its times lie within 10 of its own mean.
func JobCorrelated(seed, jobs, machines int) engine.Spec {
	spec, r := blank(seed, jobs, machines)
	for _, job := range spec.Jobs {
		mean := between(r, 11, 89)
		for i := range job.Times {
			job.Times[i] = mean + between(r, -10, 10)
		}
	}
	return spec
}

// lotSizes are the quantities that customers order.
var lotSizes = []engine.Time{10, 20, 20, 40, 50, 50, 100, 150, 200}

// Lots makes each time a lot size times the time a piece of the job's article,
// which is 0.2 to 2.5 on each machine. An article comes up about three times.
func Lots(seed, jobs, machines int) engine.Spec {
	spec, r := blank(seed, jobs, machines)
	articles := make([][]engine.Time, 1+jobs/3)
	for a := range articles {
		for range machines {
			articles[a] = append(articles[a], between(r, 2, 25))
		}
	}
	for _, job := range spec.Jobs {
		tenths, lot := pick(r, articles...), pick(r, lotSizes...)
		for i := range job.Times {
			job.Times[i] = lot * tenths[i] / 10
		}
	}
	return spec
}

// WithDueDates sets the goal of total tardiness, and draws due dates as Potts and
// Van Wassenhove (1982) do: evenly from a range of spread * P around
// (1 - tightness) * P. Here P is the greatest load and half a mean job.
func WithDueDates(spec engine.Spec, seed int, tightness, spread float64) engine.Spec {
	r := rand.New(rand.NewPCG(uint64(seed), 0))
	var total engine.Time
	for _, load := range loads(spec) {
		total += load
	}
	span := float64(slices.Max(loads(spec)) + total/engine.Time(2*len(spec.Jobs)))
	first, width := int(span*(1-tightness-spread/2)), int(span*spread)
	spec.Jobs = slices.Clone(spec.Jobs)
	for j := range spec.Jobs {
		spec.Jobs[j].Due, spec.Jobs[j].HasDue = max(between(r, first, first+width), 0), true
	}
	spec.Objective = engine.Tardiness
	return spec
}

// workingDay is two shifts, in minutes.
const workingDay = 16 * 60

// Backlog is a planner's list of orders, in minutes, for the least weighted
// tardiness: lots of repeating articles, one machine up to twice as loaded as
// the others, machines that some articles skip, families with changeovers on
// two machines, a few urgent orders, and due days that cannot all be met.
func Backlog(seed, jobs, machines int) engine.Spec {
	spec, r := blank(seed, jobs, machines)
	bottleneck, excess, families := r.IntN(machines), between(r, 2, 12), 4+r.IntN(9)
	articles := make([]engine.Job, 1+jobs/3)
	for a := range articles {
		tenths := make([]engine.Time, machines)
		for i := range tenths {
			tenths[i] = between(r, 3, 25)
			if i == bottleneck {
				tenths[i] += excess
			} else if i > 0 && r.IntN(6) == 0 {
				tenths[i] = 0
			}
		}
		articles[a] = engine.Job{Times: tenths, Family: fmt.Sprint("F", a%families)}
	}
	for j := range spec.Jobs {
		job, article, lot := &spec.Jobs[j], pick(r, articles...), pick(r, lotSizes...)
		for i, tenths := range article.Times {
			job.Times[i] = lot * tenths / 10
		}
		job.Family, job.Weight, job.HasWeight = article.Family, pick(r, 1.0, 1, 1, 2, 5), true
	}
	days := int(loads(spec)[bottleneck]*between(r, 65, 90)/100/workingDay) + 1
	for j := range spec.Jobs {
		spec.Jobs[j].Due, spec.Jobs[j].HasDue = workingDay*between(r, 1+days/7, days), true
	}
	spec.Zero, spec.Objective = engine.Bypass, engine.Tardiness
	addChangeovers(&spec, r, slices.Compact([]int{0, bottleneck}))
	return spec
}

// addChangeovers gives the machines a time from each family to each other.
func addChangeovers(spec *engine.Spec, r *rand.Rand, machines []int) {
	var families []string
	for _, job := range spec.Jobs {
		if !slices.Contains(families, job.Family) {
			families = append(families, job.Family)
		}
	}
	for _, i := range machines {
		for _, from := range families {
			for _, to := range families {
				c := engine.Changeover{Machine: spec.Machines[i].Name, From: from, To: to}
				c.Time = pick[engine.Time](r, 10, 20, 45, 90)
				if from != to {
					spec.Changeovers = append(spec.Changeovers, c)
				}
			}
		}
	}
}
