package engine

import (
	"cmp"
	"fmt"
	"slices"
	"sync"
	"time"

	"flowshop/engine/internal/timing"
)

// The largest instance accepted.
const (
	MaxJobs     = 5000
	MaxMachines = 200
)

// Job is one order that passes down the line. Only Times is required.
type Job struct {
	Name      string  // default J1, J2, ...
	Times     []Time  // one for each machine, for the whole quantity
	Quantity  float64 // pieces, for display and transfer batches; 0 if not given
	Release   Time    // the job does not start earlier
	Due       Time    // if HasDue; negative if overdue at the start
	HasDue    bool
	DueAt     time.Time // the due date as given, which may lie outside working hours
	Weight    float64   // of its lateness, to three decimals; 1 unless HasWeight
	HasWeight bool
	Family    string // changeovers may name it
	Note      string
	Texts     []string // one for each of the Spec's Columns, or fewer

	// The job's own set-ups and waits: none, or one for each machine.
	// A negative one stands for the machine's.
	Setups, Waits []Time
}

// Machine is one physical machine. Only a line with several machines at a stage
// needs to name its stages.
type Machine struct {
	Name  string // default M1, M2, ...
	Ready Time   // it does nothing earlier
	Stage string // neighbours that share it are alternatives, of which a job uses one

	Hours      *Calendar // in place of the line's, with the same start
	Unattended bool      // work that has started runs on outside the hours
	Setup      Time      // before every job, on top of any changeover
	Wait       Time      // from a job's end here to its next start; it holds no machine
	Transfer   float64   // pieces go on in batches of this size; 0 for the whole lot
}

// Spec describes an instance. Only Jobs is required.
type Spec struct {
	Name        string
	Scale       Scale
	Jobs        []Job
	Machines    []Machine
	Shop        Shop
	Zero        Zero
	Objective   Objective
	Changeovers []Changeover
	Frozen      []string // names of the jobs that come first, in this order
	Calendar    *Calendar

	Overtaking      bool // each machine has its own order; always so with several machines at a stage
	ChangeoverStart ChangeoverStart
	Downtime        []Downtime
	Then            []Objective // the goals after Objective, by rank
	Columns         []string    // the headers of the jobs' Texts

	Now     Time // if HasNow: nothing that has not started starts earlier
	HasNow  bool
	Records []Record // the work that is done or running now
}

// lineHolder is embedded under this name, so that it is not exported.
type lineHolder = timing.Holder

// Instance is a checked, unchanging problem, safe for concurrent use.
type Instance struct {
	lineHolder
	spec        Spec
	jobIndex    map[string]int
	stages      []Stage
	stageOf     []int     // by machine
	clock       *Calendar // that of the times: the line's, or on the clock one without breaks
	hours       []machineHours
	records     [][]timing.Record // by job, then stage; nil without any
	frozen      Sequence
	changeovers *changeoverTable
	rules       Rules
	bound       func() Time
	fingerprint func() string
}

// New checks spec and returns an instance that shares no memory with it.
func New(spec Spec) (*Instance, error) {
	in := &Instance{spec: spec.withDefaults()}
	in.lineHolder = timing.Hold(sync.OnceValue(in.buildLine))
	if err := in.check(); err != nil {
		return nil, err
	}
	in.derive()
	return in, nil
}

// derive adds what follows from a checked Spec.
func (in *Instance) derive() {
	in.rules = in.findRules()
	in.putUnderWayFirst()
	in.bound = sync.OnceValue(in.lowerBound)
	in.fingerprint = sync.OnceValue(in.hash)
}

func (s Spec) withDefaults() Spec {
	s = s.clone()
	s.Scale.TicksPerUnit = cmp.Or(s.Scale.TicksPerUnit, 1)
	s.Shop = cmp.Or(s.Shop, Permutation)
	s.Zero = cmp.Or(s.Zero, Queue)
	s.Objective = cmp.Or(s.Objective, Makespan)
	s.ChangeoverStart = cmp.Or(s.ChangeoverStart, Ahead)
	if len(s.Machines) == 0 && len(s.Jobs) > 0 {
		s.Machines = make([]Machine, len(s.Jobs[0].Times))
	}
	for i := range s.Machines {
		if s.Machines[i].Name == "" {
			s.Machines[i].Name = fmt.Sprint("M", i+1)
		}
	}
	for j := range s.Jobs {
		job := &s.Jobs[j]
		if job.Name == "" {
			job.Name = fmt.Sprint("J", j+1)
		}
		if !job.HasWeight {
			job.Weight = 1
		}
	}
	return s
}

func (s Spec) clone() Spec {
	s.Jobs = slices.Clone(s.Jobs)
	for j := range s.Jobs {
		job := &s.Jobs[j]
		job.Times, job.Texts = slices.Clone(job.Times), slices.Clone(job.Texts)
		job.Setups, job.Waits = slices.Clone(job.Setups), slices.Clone(job.Waits)
	}
	s.Downtime, s.Records = slices.Clone(s.Downtime), slices.Clone(s.Records)
	s.Then, s.Columns = slices.Clone(s.Then), slices.Clone(s.Columns)
	s.Machines = slices.Clone(s.Machines)
	s.Changeovers = slices.Clone(s.Changeovers)
	s.Frozen = slices.Clone(s.Frozen)
	return s
}

// Spec returns a copy of the description, to build a variant from.
func (in *Instance) Spec() Spec { return in.spec.clone() }

// Name returns the instance's name, which may be empty.
func (in *Instance) Name() string { return in.spec.Name }

// Scale returns the meaning of a tick.
func (in *Instance) Scale() Scale { return in.spec.Scale }

// NumJobs returns the number of jobs.
func (in *Instance) NumJobs() int { return len(in.spec.Jobs) }

// NumMachines returns the number of machines.
func (in *Instance) NumMachines() int { return len(in.spec.Machines) }

// Job returns job j, counted from 0. Its Times must not be changed.
func (in *Instance) Job(j int) Job { return in.spec.Jobs[j] }

// Machine returns machine i, counted from 0.
func (in *Instance) Machine(i int) Machine { return in.spec.Machines[i] }

// Shop returns the rule between machines.
func (in *Instance) Shop() Shop { return in.spec.Shop }

// Zero returns what a time of zero means. With several machines at a stage it
// is always Bypass.
func (in *Instance) Zero() Zero {
	if in.hasParallelMachines() {
		return Bypass
	}
	return in.spec.Zero
}

// Columns returns the headers of the jobs' Texts.
func (in *Instance) Columns() []string { return slices.Clone(in.spec.Columns) }

// Objective returns the first goal.
func (in *Instance) Objective() Objective { return in.spec.Objective }

// Rules returns the rules that are in force.
func (in *Instance) Rules() Rules { return in.rules }

// Frozen returns the jobs that every sequence starts with: those of the Spec,
// after the jobs under way unless others may overtake these.
func (in *Instance) Frozen() Sequence { return slices.Clone(in.frozen) }

// Calendar returns what maps the instance's times to the wall clock, or nil if
// they are plain offsets. It is the line's working hours, but has no breaks if
// the line is on the clock: see [Instance.Hours].
func (in *Instance) Calendar() *Calendar { return in.clock }

// HasDueDates reports whether any job has one.
func (in *Instance) HasDueDates() bool {
	return slices.ContainsFunc(in.spec.Jobs, func(job Job) bool { return job.HasDue })
}

// StartAt returns the clock time at which work that starts at t starts: after
// a break, not before it. It is the zero time without a calendar.
func (in *Instance) StartAt(t Time) time.Time {
	if in.clock == nil {
		return time.Time{}
	}
	return in.clock.StartAt(in.spec.Scale.seconds(t))
}

// EndAt is like StartAt for work that ends at t: before a break, not after it.
func (in *Instance) EndAt(t Time) time.Time {
	if in.clock == nil {
		return time.Time{}
	}
	return in.clock.EndAt(in.spec.Scale.seconds(t))
}
