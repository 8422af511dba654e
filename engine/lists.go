package engine

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"flowshop/engine/internal/timing"
)

// WorkLists holds for each machine the jobs that it runs, in their order.
type WorkLists []Sequence

var errOvertakes = errors.New("one job would overtake another, which this line does not allow")

// ListNames returns the names of the jobs in lists, by the name of their machine.
func (in *Instance) ListNames(lists WorkLists) map[string][]string {
	names := make(map[string][]string, len(lists))
	for i, list := range lists {
		names[in.Machine(i).Name] = in.Names(list)
	}
	return names
}

// WorkLists turns names into lists. A machine that is left out runs no job.
func (in *Instance) WorkLists(names map[string][]string) (WorkLists, error) {
	lists := make(WorkLists, in.NumMachines())
	for _, machine := range slices.Sorted(maps.Keys(names)) {
		i := slices.IndexFunc(in.spec.Machines, func(m Machine) bool { return m.Name == machine })
		if i < 0 {
			return nil, fmt.Errorf("there is no machine named %q", machine)
		}
		list, err := in.lookUp(names[machine])
		if err != nil {
			return nil, fmt.Errorf("the list of %q: %w", machine, err)
		}
		lists[i] = list
	}
	return lists, nil
}

// plannedLists checks lists, and returns them without the recorded work.
func (in *Instance) plannedLists(lists WorkLists) ([][]int, error) {
	if len(lists) != in.NumMachines() {
		return nil, fmt.Errorf("there are %d lists for %d machines", len(lists), in.NumMachines())
	}
	l, rank := timing.Of(in), in.frozenRanks()
	planned := make([][]int, len(lists))
	listed := make([]bool, in.NumJobs())
	for k, stage := range in.stages {
		clear(listed)
		for i := stage.First; i < stage.First+stage.Count; i++ {
			planned[i] = make([]int, 0, len(lists[i]))
			for _, j := range lists[i] {
				if j < 0 || j >= len(listed) {
					return nil, fmt.Errorf("there is no job with index %d", j)
				}
				if k < l.Passage(j).Stage {
					continue
				}
				if err := in.checkNext(j, i, listed[j], planned[i], rank); err != nil {
					return nil, err
				}
				listed[j], planned[i] = true, append(planned[i], j)
			}
		}
		for j, ok := range listed {
			if !ok && l.Needs(j, k) {
				return nil, fmt.Errorf("job %q has no place at %q", in.Job(j).Name, stage.Name)
			}
		}
	}
	return planned, nil
}

// checkNext says why job j cannot follow the jobs before it on machine i.
func (in *Instance) checkNext(j, i int, again bool, before, rank []int) error {
	job, machine := in.spec.Jobs[j].Name, in.spec.Machines[i].Name
	switch last := len(before) - 1; {
	case again:
		return fmt.Errorf("job %q is listed twice at %q", job, in.stages[in.stageOf[i]].Name)
	case !in.CanRun(j, i):
		return fmt.Errorf("machine %q cannot do job %q", machine, job)
	case last >= 0 && rank[j] < rank[before[last]]:
		const message = "job %q cannot go before %q on %q, as that job is frozen or under way"
		return fmt.Errorf(message, in.spec.Jobs[before[last]].Name, job, machine)
	}
	return nil
}

// frozenRanks returns each job's place among the frozen ones; the others share the last.
func (in *Instance) frozenRanks() []int {
	rank := slices.Repeat([]int{len(in.frozen)}, in.NumJobs())
	for k, j := range in.frozen {
		rank[j] = k
	}
	return rank
}

func (in *Instance) deadlockError(stuck *timing.Deadlock) error {
	job, machine := in.Job(stuck.Job).Name, in.Machine(stuck.Machine).Name
	if in.Shop() == NoWait {
		return fmt.Errorf("job %q could not keep that place on %q without waiting between machines", job, machine)
	}
	return fmt.Errorf("job %q could never start on %q: without buffers, the jobs would block each other", job, machine)
}

// Move returns the schedule in which a job's operation on one machine stands at
// a place in the list of another machine of the stage, or of the same. The place
// counts the jobs before it there. The error says why the move cannot work.
func (s *Schedule) Move(job, from, to, place int) (*Schedule, error) {
	in := s.Instance
	switch name, at := in.Job(job).Name, slices.Index(s.Lists[from], job); {
	case at < 0:
		return nil, fmt.Errorf("job %q does not run on %q", name, in.Machine(from).Name)
	case s.Operation(job, from).Status != Planned:
		return nil, fmt.Errorf("job %q has already started on %q", name, in.Machine(from).Name)
	case in.stageOf[from] != in.stageOf[to]:
		return nil, fmt.Errorf("machine %q is not at the stage %q", in.Machine(to).Name, in.stages[in.stageOf[from]].Name)
	}
	lists := slices.Clone(s.Lists)
	lists[from] = slices.DeleteFunc(slices.Clone(lists[from]), func(j int) bool { return j == job })
	place = min(max(place, 0), len(lists[to]))
	if place < len(lists[to]) && s.Operation(lists[to][place], to).Status != Planned {
		const message = "job %q cannot go before %q, which has already started"
		return nil, fmt.Errorf(message, in.Job(job).Name, in.Job(lists[to][place]).Name)
	}
	lists[to] = slices.Insert(slices.Clone(lists[to]), place, job)
	return TimetableLists(in, lists)
}

// Refit returns the schedule nearest to a plan that was made for other data,
// given by names. What no longer exists is dropped, and what is new comes last.
// The lists may be nil.
func (in *Instance) Refit(order []string, lists map[string][]string) *Schedule {
	known := func(names []string) (seq Sequence) {
		for _, name := range names {
			if j, ok := in.jobIndex[name]; ok {
				seq = append(seq, j)
			}
		}
		return seq
	}
	dispatched, _ := Timetable(in, in.Complete(known(order))) // a completed sequence cannot fail
	if !in.Overtaking() || len(lists) == 0 {
		return dispatched
	}
	fitted, rank := make(WorkLists, in.NumMachines()), in.frozenRanks()
	for _, stage := range in.stages {
		placed := make([]bool, in.NumJobs())
		take := func(i int, jobs Sequence) {
			for _, j := range jobs {
				if !placed[j] && in.CanRun(j, i) {
					placed[j], fitted[i] = true, append(fitted[i], j)
				}
			}
		}
		for i := stage.First; i < stage.First+stage.Count; i++ {
			take(i, known(lists[in.Machine(i).Name]))
		}
		for i := stage.First; i < stage.First+stage.Count; i++ {
			take(i, dispatched.Lists[i])
			slices.SortStableFunc(fitted[i], func(a, b int) int { return cmp.Compare(rank[a], rank[b]) })
		}
	}
	if s, err := TimetableLists(in, fitted); err == nil {
		return s
	}
	return dispatched
}
