package engine

import (
	"cmp"
	"slices"

	"flowshop/engine/internal/timing"
)

// lineBound relaxes a line to each job alone, and to each stage alone with its
// work shared freely among its machines. It assumes no order of the jobs, so it
// holds with overtaking too.
func (in *Instance) lineBound() Time {
	l := timing.Of(in)
	finishes, visits := l.Alone()
	switch in.Objective() {
	case LeastChangeover:
		return in.changeoverBound(visits)
	case Makespan:
		bound := max(0, slices.Max(finishes))
		for stage := range visits {
			bound = max(bound, stageFinish(l, stage, visits[stage]))
		}
		return Time(bound)
	}
	var alone Time
	for j, finish := range finishes {
		alone += in.jobCost(j, Time(finish))
	}
	bound := alone
	if in.Objective() != LateJobs {
		bound = max(bound, in.queueBound(finishes, visits))
	}
	if in.Objective() == Tardiness {
		return bound / 1000
	}
	return bound
}

// jobCost returns what job j adds to a goal that is a sum; lateness in thousandths.
func (in *Instance) jobCost(j int, finish Time) Time {
	switch job := &in.spec.Jobs[j]; {
	case in.Objective() == Flowtime:
		return max(0, finish-job.Release)
	case !job.HasDue || finish <= job.Due:
		return 0
	case in.Objective() == LateJobs:
		return 1
	default:
		return thousandths(job.Weight) * (finish - job.Due)
	}
}

// stageFinish bounds the makespan by one stage: its work from the first head on,
// or with the set-ups from when its machines are free, and then the least tail.
func stageFinish(l *timing.Line, stage int, visits []timing.Visit) int64 {
	if len(visits) == 0 {
		return 0
	}
	var work, setups int64
	head, tail := int64(timing.Never), int64(timing.Never)
	for _, v := range visits {
		work, setups = work+v.Work, setups+v.Setup
		head, tail = min(head, v.Head), min(tail, v.Tail)
	}
	return max(l.Capacity(stage, head).Reach(work), l.Capacity(stage, 0).Reach(work+setups)) + tail
}

// queueBound bounds flow time or lateness by the stage that finishes last. Its
// k-th job cannot end before it has done the k shortest. For lateness these ends
// meet the due dates in their order, at the least weight.
func (in *Instance) queueBound(finishes []int64, stages [][]timing.Visit) Time {
	l := timing.Of(in)
	ends := make([]int64, len(stages))
	for k := range stages {
		ends[k] = stageFinish(l, k, stages[k])
	}
	stage := slices.Index(ends, slices.Max(ends))
	var works, targets []int64 // a target is the end at the stage from which a job costs
	head, weight := int64(timing.Never), Time(timing.Never)
	queues := make([]bool, in.NumJobs())
	for _, v := range stages[stage] {
		switch job := &in.spec.Jobs[v.Job]; {
		case in.Objective() == Flowtime:
			targets, weight = append(targets, int64(job.Release)-v.Tail), 1
		case job.HasDue && thousandths(job.Weight) > 0:
			targets, weight = append(targets, int64(job.Due)-v.Tail), min(weight, thousandths(job.Weight))
		default:
			continue
		}
		works, head, queues[v.Job] = append(works, v.Work), min(head, v.Head), true
	}
	slices.Sort(works)
	slices.Sort(targets)
	var bound Time
	var done int64
	capacity := l.Capacity(stage, head)
	for k, work := range works {
		done += work
		bound += weight * Time(max(0, capacity.Reach(done)-targets[k]))
	}
	for j, finish := range finishes {
		if !queues[j] {
			bound += in.jobCost(j, Time(finish))
		}
	}
	return bound
}

// changeoverBound adds to the set-ups, for each stage of one machine, the
// cheapest way into every group of jobs that the changeovers tell apart.
func (in *Instance) changeoverBound(stages [][]timing.Visit) Time {
	var bound Time
	for stage, visits := range stages {
		for _, v := range visits {
			bound += Time(v.Setup)
		}
		if in.changeovers != nil && in.stages[stage].Count == 1 && len(visits) > 0 {
			bound += in.leastEntries(in.stages[stage].First, visits)
		}
	}
	return bound
}

func (in *Instance) leastEntries(i int, visits []timing.Visit) Time {
	c := in.changeovers
	visits = slices.Clone(visits) // one job for each class
	slices.SortFunc(visits, func(a, b timing.Visit) int { return cmp.Compare(c.class[a.Job], c.class[b.Job]) })
	visits = slices.CompactFunc(visits, func(a, b timing.Visit) bool { return c.class[a.Job] == c.class[b.Job] })
	last := timing.Of(in).Start().Last[i]
	if len(visits) == 1 {
		return c.between(last, visits[0].Job)[i]
	}
	sum, first := Time(0), Time(timing.Never) // first is what it adds that one class opens the plan
	for _, to := range visits {
		entry := Time(timing.Never)
		for _, from := range visits {
			if from.Job != to.Job {
				entry = min(entry, c.between(from.Job, to.Job)[i])
			}
		}
		sum, first = sum+entry, min(first, c.between(last, to.Job)[i]-entry)
	}
	return sum + first
}
