package engine

import "slices"

// Status says how far an operation has come.
type Status string

// The statuses.
const (
	Planned Status = ""
	Done    Status = "done"
	Running Status = "running"
)

// Operation is one job's visit to one machine.
type Operation struct {
	Job, Machine int
	Changeover   Time // the machine is changed over and set up for this long, before Start
	Start, End   Time
	Leave        Time // later than End while the job blocks the machine
	// Skipped is set if the job does not use the machine, or passed it at a time
	// that no record gives. The times then mean nothing.
	Skipped bool

	queued          bool // the machine's previous job held it up
	Work            Time // less than End - Start if it pauses
	ChangeoverStart Time
	Status          Status
}

// JobTiming is how one job fares in a schedule.
type JobTiming struct {
	Job           int
	Start, Finish Time
	Waiting       Time // between its machines, queueing or blocked; the line's waits do not count
	Lateness      Time // finish minus due: negative if early, 0 without a due date
}

// MachineLoad divides the makespan on one machine. Where a plan has a present it
// counts from now, as the past is known only for the jobs that remain.
type MachineLoad struct {
	Work, Changeover, Blocked Time
	Idle                      Time // the rest of its hours
	Off                       Time // outside its hours or down, and not running on
}

// Schedule is a plan with its times. Treat it as read-only.
type Schedule struct {
	Instance   *Instance
	Sequence   Sequence      // where jobs overtake, the frozen ones and then the order of first starts
	Lists      WorkLists     // the order on each machine
	Operations [][]Operation // by position in the sequence, then machine
	Jobs       []JobTiming   // by position in the sequence
	Machines   []MachineLoad

	Makespan  Time
	Flowtime  Time
	Tardiness Time // weighted, rounded down to a tick
	LateJobs  int

	// Totals over all jobs or machines.
	Waiting, Idle, Blocked, Changeover Time

	position []int // by job
}

// Position returns the index of a job in Sequence, Operations and Jobs.
func (s *Schedule) Position(job int) int { return s.position[job] }

// Operation returns the visit of a job to a machine.
func (s *Schedule) Operation(job, machine int) Operation {
	return s.Operations[s.position[job]][machine]
}

// Utilisation returns the share, 0 to 1, that machine i works of the time that
// it has from now to the makespan.
func (s *Schedule) Utilisation(i int) float64 {
	work, _ := s.shares(Stage{First: i, Count: 1})
	return work
}

// StageUtilisation is like Utilisation for all the machines of a stage.
func (s *Schedule) StageUtilisation(stage int) float64 {
	work, _ := s.shares(s.Instance.stages[stage])
	return work
}

// shares returns the parts of their time in which some machines work, and in
// which they work or are changed over.
func (s *Schedule) shares(of Stage) (work, busy float64) {
	var worked, changed, available Time
	for _, load := range s.Machines[of.First : of.First+of.Count] {
		worked += load.Work
		changed += load.Changeover
		available += max(s.span()-load.Off, load.Work+load.Changeover)
	}
	available = max(available, 1)
	return float64(worked) / float64(available), float64(worked+changed) / float64(available)
}

// BottleneckStage returns the stage that spends the largest share of its time
// on work and changeovers.
func (s *Schedule) BottleneckStage() int { return s.busiest(s.Instance.stages) }

// Bottleneck returns the busiest machine of the bottleneck stage.
func (s *Schedule) Bottleneck() int {
	stage := s.Instance.stages[s.BottleneckStage()]
	machines := make([]Stage, stage.Count)
	for k := range machines {
		machines[k] = Stage{First: stage.First + k, Count: 1}
	}
	return stage.First + s.busiest(machines)
}

func (s *Schedule) busiest(groups []Stage) int {
	busy := make([]float64, len(groups))
	for k, group := range groups {
		_, busy[k] = s.shares(group)
	}
	return slices.Index(busy, slices.Max(busy))
}
