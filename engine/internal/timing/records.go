package timing

import (
	"cmp"
	"slices"
)

// Record is an operation that is done or running.
type Record struct {
	Machine    int
	Start, End int64 // Prepare gives a running operation its end
	Running    bool
	Left       int64
	Pieces     []Span // the stretches of work, from Prepare
}

// Prepare times the recorded work, and finds the state from which plans start.
func (l *Line) Prepare() {
	s := &State{line: l}
	for _, machine := range l.Machines {
		s.Free, s.Last = append(s.Free, max(machine.Ready, l.Now)), append(s.Last, -1)
		s.open = append(s.open, newCursor(machine.Open))
		s.running = append(s.running, newCursor(machine.Running))
	}
	l.initial, l.passages = s, make([]Passage, len(l.Jobs))
	for j := range l.Jobs {
		l.passages[j] = s.replay(j)
	}
	underWay := l.UnderWay()
	for i, list := range l.Recorded() {
		s.Last[i] = l.lastRun(i, list, underWay)
	}
	for j := range l.passages {
		p := &l.passages[j]
		if p.Holds >= 0 && (s.Last[p.Holds] != j || l.NextStage(j, p.Stage) == len(l.Stages)) {
			p.Holds = -1
		}
	}
}

// replay takes job j through its recorded work.
func (s *State) replay(j int) Passage {
	l, job := s.line, &s.line.Jobs[j]
	p := Passage{Job: j, Arrival: job.Release, Finish: job.Release, Holds: -1}
	for k := range job.Records {
		r := &job.Records[k]
		machine := &l.Machines[r.Machine]
		if !r.Running {
			r.Pieces = recordedPieces(machine.Running, Span{r.Start, r.End})
			p.batches = nil
			s.passOn(&p, lot{machine: r.Machine, start: r.End, underWay: true}, r.End)
			p.batches = nil // all of them have left
			continue
		}
		total := max(job.Times[r.Machine], r.Left)
		on := lot{machine: r.Machine, start: l.Now, total: total, done: total - r.Left, underWay: true}
		if r.Left > 0 {
			on.start = max(l.Now, machine.Ready)
		}
		var busy []Span
		r.End = s.work(&p, on, nil, &busy)
		r.Pieces = recordedPieces(machine.Running, Span{r.Start, machine.Running.Reach(machine.Running.Worked(l.Now))})
		for _, span := range busy {
			r.Pieces = slices.AppendSeq(r.Pieces, machine.Running.Open(span))
		}
		r.Pieces = Merge(r.Pieces)
		s.Free[r.Machine] = max(s.Free[r.Machine], r.End)
		s.passOn(&p, on, r.End)
	}
	p.Arrival = max(p.Arrival, l.Now)
	return p
}

// recordedPieces divides recorded work at the breaks within it. Its start and
// end are facts, and stand even outside the hours.
func recordedPieces(hours *Hours, whole Span) []Span {
	pieces := slices.Collect(hours.Open(whole))
	if len(pieces) == 0 {
		return Merge([]Span{whole})
	}
	pieces[0].From, pieces[len(pieces)-1].To = whole.From, whole.To
	return pieces
}

// Recorded returns for each machine the jobs with recorded work on it, in the
// order in which it ran them.
func (l *Line) Recorded() [][]int {
	type visit struct {
		job int
		*Record
	}
	var visits []visit
	for j := range l.Jobs {
		for k := range l.Jobs[j].Records {
			visits = append(visits, visit{j, &l.Jobs[j].Records[k]})
		}
	}
	slices.SortStableFunc(visits, func(a, b visit) int { return compareRecords(a.Record, b.Record) })
	lists := make([][]int, len(l.Machines))
	for _, v := range visits {
		lists[v.Machine] = append(lists[v.Machine], v.job)
	}
	return lists
}

func compareRecords(a, b *Record) int {
	switch {
	case a.Running && b.Running:
		return cmp.Compare(a.Start, b.Start)
	case a.Running == b.Running:
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End))
	case a.Running:
		return 1
	default:
		return -1
	}
}

// UnderWay returns the jobs with recorded work, the furthest along first.
func (l *Line) UnderWay() []int {
	var jobs []int
	for j := range l.Jobs {
		if len(l.Jobs[j].Records) > 0 {
			jobs = append(jobs, j)
		}
	}
	slices.SortStableFunc(jobs, func(a, b int) int {
		ofA, ofB := l.Jobs[a].Records, l.Jobs[b].Records
		lastA, lastB := &ofA[len(ofA)-1], &ofB[len(ofB)-1]
		further := cmp.Compare(l.Machines[lastB.Machine].Stage, l.Machines[lastA.Machine].Stage)
		return cmp.Or(further, compareRecords(lastA, lastB))
	})
	return jobs
}

// lastRun returns the job that machine i ran last, or -1. A job that is known to
// have passed it only from a later record counts where the order is certain
// because nothing overtakes, or where the machine has no record of its own.
func (l *Line) lastRun(i int, recorded, underWay []int) int {
	last, stage := -1, l.Stages[l.Machines[i].Stage]
	if len(recorded) > 0 {
		last = recorded[len(recorded)-1]
	}
	onMachine := func(r Record) bool { return r.Machine == i }
	running := func(r Record) bool { return r.Machine == i && r.Running }
	if stage.End-stage.First > 1 || last >= 0 && (l.Overtaking || slices.ContainsFunc(l.Jobs[last].Records, running)) {
		return last
	}
	for _, j := range slices.Backward(underWay) {
		if slices.ContainsFunc(l.Jobs[j].Records, onMachine) {
			break
		}
		if l.CanRun(j, i) && l.passages[j].Stage > l.Machines[i].Stage {
			return j
		}
	}
	return last
}
