package engine

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"math"
	"slices"
	"sync"
	"time"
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
	Quantity  float64 // for display only; 0 if not given
	Release   Time    // the job does not start earlier
	Due       Time    // if HasDue; negative if overdue at the start
	HasDue    bool
	DueAt     time.Time // the due date as given, which may lie outside working hours
	Weight    float64   // of its lateness, to three decimals; 1 unless HasWeight
	HasWeight bool
	Family    string // changeovers may name it
	Note      string
}

// Machine is one stage of the line.
type Machine struct {
	Name  string // default M1, M2, ...
	Ready Time   // it does nothing earlier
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
}

// Instance is a checked, unchanging problem, safe for concurrent use.
type Instance struct {
	spec        Spec
	jobIndex    map[string]int
	frozen      Sequence
	changeovers *changeoverTable
	rules       Rules
	bound       func() Time
	fingerprint func() string
}

// New checks spec and returns an instance that shares no memory with it.
func New(spec Spec) (*Instance, error) {
	in := &Instance{spec: spec.withDefaults()}
	if err := in.check(); err != nil {
		return nil, err
	}
	in.rules = in.findRules()
	in.bound = sync.OnceValue(in.lowerBound)
	in.fingerprint = sync.OnceValue(in.hash)
	return in, nil
}

func (s Spec) withDefaults() Spec {
	s = s.clone()
	s.Scale.TicksPerUnit = cmp.Or(s.Scale.TicksPerUnit, 1)
	s.Shop = cmp.Or(s.Shop, Permutation)
	s.Zero = cmp.Or(s.Zero, Queue)
	s.Objective = cmp.Or(s.Objective, Makespan)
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
		s.Jobs[j].Times = slices.Clone(s.Jobs[j].Times)
	}
	s.Machines = slices.Clone(s.Machines)
	s.Changeovers = slices.Clone(s.Changeovers)
	s.Frozen = slices.Clone(s.Frozen)
	return s
}

func (in *Instance) findRules() Rules {
	var r Rules
	add := func(rule Rules, holds bool) {
		if holds {
			r |= rule
		}
	}
	add(RuleBlocking, in.spec.Shop == Blocking)
	add(RuleNoWait, in.spec.Shop == NoWait)
	add(RuleChangeover, in.changeovers != nil)
	add(RuleFlowtime, in.spec.Objective == Flowtime)
	add(RuleTardiness, in.spec.Objective == Tardiness)
	for _, job := range in.spec.Jobs {
		add(RuleRelease, job.Release > 0)
		add(RuleBypass, in.spec.Zero == Bypass && slices.Contains(job.Times, 0))
	}
	for _, machine := range in.spec.Machines {
		add(RuleReady, machine.Ready > 0)
	}
	return r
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

// Zero returns what a time of zero means.
func (in *Instance) Zero() Zero { return in.spec.Zero }

// Objective returns the goal.
func (in *Instance) Objective() Objective { return in.spec.Objective }

// Ranking returns the goals in their order, and then what settles ties: less
// lateness, a sooner finish and less changeover, as far as the data has them.
func (in *Instance) Ranking() []Objective {
	ranking := []Objective{in.spec.Objective}
	if in.HasDueDates() && in.spec.Objective != Tardiness {
		ranking = append(ranking, Tardiness)
	}
	if in.spec.Objective != Makespan {
		ranking = append(ranking, Makespan)
	}
	return ranking
}

// Rules returns the rules that are in force.
func (in *Instance) Rules() Rules { return in.rules }

// Frozen returns the jobs that every sequence starts with.
func (in *Instance) Frozen() Sequence { return slices.Clone(in.frozen) }

// Calendar returns the working hours, or nil if times are plain offsets.
func (in *Instance) Calendar() *Calendar { return in.spec.Calendar }

// HasDueDates reports whether any job has one.
func (in *Instance) HasDueDates() bool {
	return slices.ContainsFunc(in.spec.Jobs, func(job Job) bool { return job.HasDue })
}

// StartAt returns the clock time at which work that starts at t starts: after
// a break, not before it. It is the zero time without a calendar.
func (in *Instance) StartAt(t Time) time.Time {
	if in.spec.Calendar == nil {
		return time.Time{}
	}
	return in.spec.Calendar.StartAt(in.spec.Scale.seconds(t))
}

// EndAt is like StartAt for work that ends at t: before a break, not after it.
func (in *Instance) EndAt(t Time) time.Time {
	if in.spec.Calendar == nil {
		return time.Time{}
	}
	return in.spec.Calendar.EndAt(in.spec.Scale.seconds(t))
}

// Fingerprint changes with anything that can change the figures of a sequence,
// but not with names, notes or the calendar. Files store it, so it stays the
// same from release to release.
func (in *Instance) Fingerprint() string { return in.fingerprint() }

func (in *Instance) hash() string {
	h := sha256.New()
	s := in.spec
	buf := fmt.Appendln(nil, s.Scale.Unit, s.Scale.TicksPerUnit, s.Shop, uint(in.rules), len(s.Jobs), len(s.Machines), in.frozen)
	flush := func(times ...Time) {
		for _, t := range times {
			buf = binary.AppendVarint(buf, int64(t))
		}
		h.Write(buf)
		buf = buf[:0]
	}
	for _, job := range s.Jobs {
		due := Time(math.MaxInt64)
		if job.HasDue {
			due = job.Due
		}
		flush(job.Times...)
		flush(job.Release, due, thousandths(job.Weight))
	}
	for _, machine := range s.Machines {
		flush(machine.Ready)
	}
	if c := in.changeovers; c != nil {
		buf = fmt.Append(buf, c.class)
		for row := range slices.Chunk(c.times, 4096) {
			flush(row...)
		}
	}
	return hex.EncodeToString(h.Sum(nil)[:12])
}

func thousandths(weight float64) Time { return Time(math.Round(weight * 1000)) }
