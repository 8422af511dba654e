package engine

// Operation is one job's visit to one machine.
type Operation struct {
	Job, Machine int
	Changeover   Time // the machine is changed over for this long, up to Start
	Start, End   Time
	Leave        Time // later than End while the job blocks the machine
	Skipped      bool // the job bypasses the machine; the times mean nothing
}

// JobTiming is how one job fares in a schedule.
type JobTiming struct {
	Job           int
	Start, Finish Time
	Waiting       Time // between its machines, queueing or blocked
	Lateness      Time // finish minus due: negative if early, 0 without a due date
}

// MachineLoad divides the makespan on one machine.
type MachineLoad struct {
	Work, Changeover, Blocked Time
	Idle                      Time // all the rest, from time 0 to the makespan
}

// Schedule is a sequence with its times. Treat it as read-only.
type Schedule struct {
	Instance   *Instance
	Sequence   Sequence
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

// WorkLists holds for each machine the jobs that it runs, in their order.
type WorkLists []Sequence

// Position returns the index of a job in Sequence, Operations and Jobs.
func (s *Schedule) Position(job int) int { return s.position[job] }

// Operation returns the visit of a job to a machine.
func (s *Schedule) Operation(job, machine int) Operation {
	return s.Operations[s.position[job]][machine]
}

// Objective returns the figure that the instance's goal names.
func (s *Schedule) Objective() Time {
	switch s.Instance.Objective() {
	case Flowtime:
		return s.Flowtime
	case Tardiness:
		return s.Tardiness
	default:
		return s.Makespan
	}
}

// Better reports whether s meets the goal strictly better than other.
func (s *Schedule) Better(other *Schedule) bool {
	if s.Instance.Objective() == Tardiness && s.Tardiness == other.Tardiness {
		return s.Makespan < other.Makespan
	}
	return s.Objective() < other.Objective()
}

// Utilisation returns the share of the makespan, 0 to 1, that machine i works.
func (s *Schedule) Utilisation(i int) float64 {
	return float64(s.Machines[i].Work) / float64(max(s.Makespan, 1))
}

// Bottleneck returns the machine with the most work and changeover time.
func (s *Schedule) Bottleneck() int {
	best := 0
	for i, load := range s.Machines {
		if load.Work+load.Changeover > s.Machines[best].Work+s.Machines[best].Changeover {
			best = i
		}
	}
	return best
}
