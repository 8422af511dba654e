package engine

import "slices"

// Shop says what a job may do between two machines.
type Shop string

// The shops. The empty value means Permutation.
const (
	Permutation Shop = "permutation" // it waits in a buffer of any size
	Blocking    Shop = "blocking"    // it holds its machine until the next is free
	NoWait      Shop = "no-wait"     // it never pauses, so its start is delayed
)

// Zero says what a processing time of zero means.
type Zero string

// The meanings of zero. The empty value means Queue.
const (
	Queue  Zero = "queue"  // the job still passes the machine in its turn
	Bypass Zero = "bypass" // it neither waits for the machine nor holds it
)

// ChangeoverStart says when a changeover may begin.
type ChangeoverStart string

// The starts of a changeover. The empty value means Ahead.
const (
	Ahead   ChangeoverStart = "ahead"   // as soon as the machine is free
	Arrival ChangeoverStart = "arrival" // only once the job is there too
)

// Rules is a set of the things that set an instance apart from a plain matrix
// with the makespan objective. Frozen jobs and the calendar are not among
// them, because they hold for every method.
type Rules uint

// The rules.
const (
	RuleBlocking Rules = 1 << iota
	RuleNoWait
	RuleBypass
	RuleRelease
	RuleReady
	RuleChangeover
	RuleFlowtime
	RuleTardiness
	RuleStages
	RuleOvertaking
	RuleHours
	RuleDowntime
	RuleWait
	RuleTransfer
	RuleSetup
	RuleArrival
	RuleProgress
	RuleLateJobs
	RuleLeastChangeover
	RuleLaterGoals

	// AllRules has every bit set. As a method's Heeds it stands for the rules up
	// to RuleTardiness: a method cannot know a rule that it does not name.
	AllRules = ^Rules(0)
)

// sequenceRules are those under which a plan is one order of the jobs, and
// every step of its timetable a maximum of sums.
const sequenceRules = RuleStages - 1

var ruleNames = []string{
	"blocking", "no-wait", "bypassed machines", "release times",
	"machine ready times", "changeovers", "the flow time goal", "the lateness goal",
	"parallel machines", "overtaking", "each machine's hours", "downtime", "waits", "transfer batches",
	"set-ups", "changeovers on arrival", "work under way", "the late jobs goal", "the changeover goal", "later goals",
}

// Names lists the rules in words that fit after "ignores".
func (r Rules) Names() []string {
	var names []string
	for bit, name := range ruleNames {
		if r&(1<<bit) != 0 {
			names = append(names, name)
		}
	}
	return names
}

func (in *Instance) findRules() Rules {
	var r Rules
	add := func(rule Rules, holds bool) {
		if holds {
			r |= rule
		}
	}
	s := in.spec
	add(RuleBlocking, s.Shop == Blocking)
	add(RuleNoWait, s.Shop == NoWait)
	add(RuleChangeover, in.changeovers != nil)
	add(RuleFlowtime, s.Objective == Flowtime)
	add(RuleTardiness, s.Objective == Tardiness)
	add(RuleLateJobs, s.Objective == LateJobs)
	add(RuleLeastChangeover, s.Objective == LeastChangeover)
	add(RuleLaterGoals, len(s.Then) > 0)
	add(RuleStages, in.hasParallelMachines())
	add(RuleOvertaking, in.Overtaking())
	add(RuleDowntime, len(s.Downtime) > 0)
	add(RuleProgress, s.HasNow)
	add(RuleWait, s.hasWaits())
	add(RuleSetup, s.hasSetups())
	add(RuleTransfer, s.batches() > 0)
	add(RuleArrival, s.ChangeoverStart == Arrival && r&(RuleChangeover|RuleSetup) != 0)
	add(RuleHours, slices.ContainsFunc(in.hours, func(h machineHours) bool { return h.hasBreaks }))
	for _, job := range s.Jobs {
		add(RuleRelease, job.Release > 0)
		add(RuleBypass, in.Zero() == Bypass && in.skipsAStage(job))
	}
	for _, machine := range s.Machines {
		add(RuleReady, machine.Ready > 0)
	}
	return r
}
