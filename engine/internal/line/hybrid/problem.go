package hybrid

import (
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/timing"
)

// problem is a line in the tables that the searches read. It does not change.
type problem struct {
	jobs       int
	stages     []stage
	machines   []machine
	releases   []int64
	onArrival  bool // A changeover waits for its job.
	operations int
	meanTime   float64 // It is the mean of the operations' least work, and the unit of temperatures.
}

type stage struct {
	first, end int   // These machines belong to it.
	jobs       []int // These jobs visit it.
	identical  bool  // Its machines differ in nothing but, perhaps, when they are ready.
}

func (s *stage) width() int { return s.end - s.first }

type machine struct {
	ready int64
	times []int64 // It is indexed by job, and holds cannot for a job that the machine cannot do.
	waits []int64 // It is indexed by job, and holds 0 at a job's last stage.

	// A changeover is read from the table if there is one, and else from the line.
	changes bool
	table   []int64
	line    *timing.Line
	index   int
}

const cannot = -1

// changeover returns what the machine needs between two jobs; from is -1 before its first.
func (m *machine) changeover(from, to int) int64 {
	if !m.changes {
		return 0
	}
	return m.lookUp(from, to)
}

func (m *machine) lookUp(from, to int) int64 {
	if m.table != nil {
		return m.table[(from+1)*len(m.times)+to]
	}
	return m.line.Changeover(from, to, m.index)
}

func newProblem(in *engine.Instance) *problem {
	l := timing.Of(in)
	p := &problem{jobs: len(l.Jobs), onArrival: l.OnArrival}
	for _, job := range l.Jobs {
		p.releases = append(p.releases, job.Release)
	}
	lastStage := make([]int, p.jobs)
	for k, s := range l.Stages {
		p.stages = append(p.stages, stage{first: s.First, end: s.End})
		for j := range p.jobs {
			if l.Needs(j, k) {
				p.stages[k].jobs, lastStage[j] = append(p.stages[k].jobs, j), k
				p.operations++
			}
		}
	}
	for i := range l.Machines {
		p.machines = append(p.machines, newMachine(l, i, lastStage))
	}
	p.tabulateChangeovers()
	var work int64
	for k := range p.stages {
		s := &p.stages[k]
		s.identical = !slices.ContainsFunc(p.machines[s.first+1:s.end], p.machines[s.first].differsFrom)
		for _, j := range s.jobs {
			work += p.least(s, j, func(m *machine) int64 { return m.times[j] + m.meanChangeover(s.jobs, j) })
		}
	}
	p.meanTime = max(float64(work)/float64(max(p.operations, 1)), 1)
	return p
}

func newMachine(l *timing.Line, i int, lastStage []int) machine {
	m := machine{
		ready: l.Machines[i].Ready, times: make([]int64, len(l.Jobs)), waits: make([]int64, len(l.Jobs)),
		changes: l.Change != nil, line: l, index: i,
	}
	for j, job := range l.Jobs {
		if !l.CanRun(j, i) {
			m.times[j] = cannot
			continue
		}
		m.times[j], m.changes = job.Times[i], m.changes || l.Setup(j, i) > 0
		if l.Machines[i].Stage < lastStage[j] {
			m.waits[j] = l.Wait(j, i)
		}
	}
	return m
}

// tabulateChangeovers writes out the changeovers between all jobs, if that takes
// no more than a few milliseconds.
func (p *problem) tabulateChangeovers() {
	const mostCells = 1 << 20
	if (p.jobs+1)*p.jobs*len(p.machines) > mostCells {
		return
	}
	for i := range p.machines {
		m := &p.machines[i]
		if !m.changes {
			continue
		}
		table := make([]int64, 0, (p.jobs+1)*p.jobs)
		for from := -1; from < p.jobs; from++ {
			for to := range p.jobs {
				table = append(table, m.lookUp(from, to))
			}
		}
		m.table, m.changes = table, slices.Max(table) > 0
	}
}

// differsFrom reports whether some job may fare differently on the two machines.
func (m *machine) differsFrom(other machine) bool {
	same := slices.Equal(m.times, other.times) && slices.Equal(m.waits, other.waits)
	if m.changes || other.changes {
		same = same && m.table != nil && slices.Equal(m.table, other.table)
	}
	return !same
}

// meanChangeover estimates the changeover before job j from a few of the other jobs.
func (m *machine) meanChangeover(jobs []int, j int) (mean int64) {
	const samples = 4
	for k := range samples {
		mean += m.changeover(jobs[(j+k*len(jobs)/samples)%len(jobs)], j)
	}
	return mean / samples
}

// least returns the least figure among the machines of a stage that can do job j.
func (p *problem) least(s *stage, j int, figure func(*machine) int64) int64 {
	least := int64(timing.Never)
	for i := s.first; i < s.end; i++ {
		if m := &p.machines[i]; m.times[j] != cannot {
			least = min(least, figure(m))
		}
	}
	return least
}

// interchangeable reports whether a job fares alike on every machine of a stage, whatever came before.
func (p *problem) interchangeable(s *stage) bool {
	special := func(m machine) bool { return m.changes || m.ready > 0 }
	return s.identical && !slices.ContainsFunc(p.machines[s.first:s.end], special)
}

// allInterchangeable reports whether that holds at every stage.
func (p *problem) allInterchangeable() bool {
	return !slices.ContainsFunc(p.stages, func(s stage) bool { return !p.interchangeable(&s) })
}
