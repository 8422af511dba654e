// Package timing holds the one step from which every timetable is made: given
// the state of the machines, when does a job's next operation start and end?
// The engine's timetable and the searches over lines both take that step here,
// so they cannot disagree. Times are ticks; jobs and machines are indices.
package timing

// Line is an instance in the form that the step needs. It does not change once
// Prepare has been called.
type Line struct {
	Jobs     []Job
	Machines []Machine
	Stages   []Stage
	// Change returns the changeover on a machine; from is -1 before its first
	// job. It is nil if there are no changeovers.
	Change  func(from, to, machine int) int64
	Class   []int // by job: no changeover tells the jobs of one class apart
	Classes int

	Blocking, NoWait bool
	Bypass           bool // a job does not visit a machine on which it has no time
	Overtaking       bool
	OnArrival        bool // a changeover waits for the job
	Now              int64

	initial  *State
	passages []Passage // where each job stands before anything is planned
}

// Job is one lot.
type Job struct {
	Times         []int64 // by machine
	Setups, Waits []int64 // by machine; nil if the machines' own hold
	Quantity      float64
	Release       int64
	Records       []Record // by stage
}

// Machine is one physical machine.
type Machine struct {
	Stage              int
	Ready, Setup, Wait int64
	Transfer           float64
	Open               *Hours // in which work may start and changeovers run
	Running            *Hours // in which work that has started goes on
}

// Stage is the machines from First up to, but not including, End.
type Stage struct{ First, End int }

// CanRun reports whether job j may be planned on machine i.
func (l *Line) CanRun(j, i int) bool { return !l.Bypass || l.Jobs[j].Times[i] > 0 }

// Needs reports whether job j has an operation at a stage that is still to be planned.
func (l *Line) Needs(j, stage int) bool {
	return stage >= l.passages[j].Stage && l.visits(j, stage)
}

func (l *Line) visits(j, stage int) bool {
	for i := l.Stages[stage].First; i < l.Stages[stage].End; i++ {
		if l.CanRun(j, i) {
			return true
		}
	}
	return false
}

// NextStage returns the first stage from the given one that job j visits, or
// the number of stages.
func (l *Line) NextStage(j, stage int) int {
	for stage < len(l.Stages) && !l.visits(j, stage) {
		stage++
	}
	return stage
}

// Setup returns the fixed time before job j on machine i.
func (l *Line) Setup(j, i int) int64 {
	if own := l.Jobs[j].Setups; own != nil {
		return own[i]
	}
	return l.Machines[i].Setup
}

// Wait returns the least time from job j's end on machine i to its next start.
func (l *Line) Wait(j, i int) int64 {
	if own := l.Jobs[j].Waits; own != nil {
		return own[i]
	}
	return l.Machines[i].Wait
}

// Changeover returns all that machine i needs between two jobs, the set-up too.
func (l *Line) Changeover(from, to, i int) int64 {
	if l.Change == nil {
		return l.Setup(to, i)
	}
	return l.Setup(to, i) + l.Change(from, to, i)
}

// Holder lets the engine's instance carry its Line without exporting it.
type Holder struct{ get func() *Line }

// Hold returns a holder of the line that get returns.
func Hold(get func() *Line) Holder { return Holder{get} }

func (h Holder) line() *Line { return h.get() }

// Of returns the line of an engine instance.
func Of(instance interface{ line() *Line }) *Line { return instance.line() }
