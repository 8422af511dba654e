package replan

import (
	"fmt"
	"math"
	"slices"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// Changes is what the floor must hear of when one plan replaces another. The
// lists hold job names, in the order of the new plan.
type Changes struct {
	Moved        []string // to another machine, or past other jobs
	NewlyLate    []string // new jobs that are late are among them
	NoLongerLate []string
	New          []string

	allNew bool
}

// Compare matches the jobs and machines of two plans by name, so their data may differ.
func Compare(before, after *engine.Schedule) (c Changes) {
	in := after.Instance
	oldJob := slices.Repeat([]int{-1}, in.NumJobs())
	byName := make(map[string]int, len(before.Sequence))
	for _, j := range before.Sequence {
		byName[before.Instance.Job(j).Name] = j
	}
	for j := range oldJob {
		if old, ok := byName[in.Job(j).Name]; ok {
			oldJob[j] = old
		}
	}
	moved := movedJobs(before, after, oldJob)
	for _, timing := range after.Jobs {
		name, old := in.Job(timing.Job).Name, oldJob[timing.Job]
		wasLate := old >= 0 && before.Jobs[before.Position(old)].Lateness > 0
		if old < 0 {
			c.New = append(c.New, name)
		}
		if moved[timing.Job] {
			c.Moved = append(c.Moved, name)
		}
		switch isLate := timing.Lateness > 0; {
		case isLate && !wasLate:
			c.NewlyLate = append(c.NewlyLate, name)
		case wasLate && !isLate:
			c.NoLongerLate = append(c.NoLongerLate, name)
		}
	}
	c.allNew = len(c.New) == in.NumJobs()
	return c
}

// movedJobs marks on each machine the fewest jobs that, taken out, leave the
// others in their old order. Work that has started is past moving, unless it
// went ahead of a job that still waits.
func movedJobs(before, after *engine.Schedule, oldJob []int) []bool {
	moved := make([]bool, len(oldJob))
	place := make([]int, len(before.Sequence))
	for i, list := range after.Lists {
		oldMachine, stage := counterpart(before.Instance, after.Instance.Machine(i))
		clear(place)
		if oldMachine >= 0 {
			for k, j := range before.Lists[oldMachine] {
				place[j] = k + 1
			}
		}
		waits := func(job int) bool { return after.Operation(job, i).Status == engine.Planned }
		next := math.MaxInt // the earliest old place of a job that waits
		for _, j := range list {
			if old := oldJob[j]; old >= 0 && place[old] > 0 && waits(j) {
				next = min(next, place[old])
			}
		}
		var jobs, places []int
		for _, j := range list {
			switch old := oldJob[j]; {
			case old < 0 || moved[j] || !waits(j) && place[old] < next:
			case place[old] > 0:
				jobs, places = append(jobs, j), append(places, place[old])
			default:
				moved[j] = visits(before, old, stage)
			}
		}
		for k, stays := range longestRise(places) {
			moved[jobs[k]] = !stays
		}
	}
	return moved
}

// counterpart finds in an earlier instance a machine, or -1, and its stage.
func counterpart(in *engine.Instance, m engine.Machine) (machine int, stage engine.Stage) {
	machine = -1
	for _, s := range in.Stages() {
		for i := s.First; i < s.First+s.Count; i++ {
			name := in.Machine(i).Name
			if name == m.Name {
				return i, s
			}
			if name+" 1" == m.Name { // it has been given a count
				machine = i
			}
			if m.Stage != "" && s.Name == m.Stage {
				stage = s
			}
		}
	}
	return machine, stage
}

func visits(s *engine.Schedule, job int, stage engine.Stage) bool {
	for i := stage.First; i < stage.First+stage.Count; i++ {
		if !s.Operation(job, i).Skipped {
			return true
		}
	}
	return false
}

// longestRise marks a longest increasing subsequence of distinct values, by patience sorting.
func longestRise(values []int) []bool {
	var tails []int // for each length, the index of the least value that ends a rise so long
	previous := make([]int, len(values))
	for k, v := range values {
		length, _ := slices.BinarySearchFunc(tails, v, func(at, v int) int { return values[at] - v })
		previous[k] = -1
		if length > 0 {
			previous[k] = tails[length-1]
		}
		if length == len(tails) {
			tails = append(tails, k)
		}
		tails[length] = k
	}
	marked := make([]bool, len(values))
	if len(tails) > 0 {
		for k := tails[len(tails)-1]; k >= 0; k = previous[k] {
			marked[k] = true
		}
	}
	return marked
}

// Sentences says what changed, lateness first.
func (c Changes) Sentences() []string { return c.Naming(6) }

// Naming is like Sentences, with at most so many jobs named in each.
func (c Changes) Naming(most int) (all []string) {
	tell := func(jobs []string, one, several string) {
		if len(jobs) == 1 {
			all = append(all, fmt.Sprintf(one, jobs[0]))
		} else if len(jobs) > 1 {
			all = append(all, fmt.Sprintf(several, len(jobs), display.List(jobs, most)))
		}
	}
	tell(c.NewlyLate, "%s is newly late.", "%d jobs are newly late: %s.")
	tell(c.NoLongerLate, "%s is no longer late.", "%d jobs are no longer late: %s.")
	if c.allNew {
		return append(all, "All the jobs are new.")
	}
	tell(c.New, "%s is new.", "%d jobs are new: %s.")
	tell(c.Moved, "%s has moved.", "%d jobs have moved: %s.")
	if len(c.Moved) == 0 {
		all = append(all, "No job has moved.")
	}
	return all
}
