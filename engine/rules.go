package engine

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

// Objective is what a method tries to make small.
type Objective string

// The objectives. The empty value means Makespan.
const (
	Makespan  Objective = "makespan"  // when the last job finishes
	Flowtime  Objective = "flowtime"  // the sum of finish minus release
	Tardiness Objective = "tardiness" // the sum of weight times lateness; makespan breaks ties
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

	// AllRules includes those that later releases add.
	AllRules = ^Rules(0)
)

var ruleNames = []string{
	"blocking", "no-wait", "bypassed machines", "release times",
	"machine ready times", "changeovers", "the flow time goal", "the lateness goal",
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
