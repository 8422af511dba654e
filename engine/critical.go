package engine

import "slices"

// CriticalPath returns, in order of time, one chain of operations that fixes
// the makespan.
func (s *Schedule) CriticalPath() []Operation {
	k := slices.IndexFunc(s.Jobs, func(t JobTiming) bool { return t.Finish == s.Makespan })
	i := s.visited(k, len(s.Machines), -1)
	var path []Operation
	for k >= 0 && i >= 0 {
		op := s.Operations[k][i]
		path = append(path, op)
		before, tight := s.heldUpBy(k, i)
		earlier := s.visited(k, i, -1)
		switch {
		case tight:
			k, i = s.blockedBy(before, i)
		case s.Instance.Shop() == NoWait && !s.heldUpBefore(k, i):
			k, i = s.heldUpAfter(k, i)
		case earlier >= 0 && s.Operations[k][earlier].End == op.Start:
			i = earlier
		default: // a release or ready time
			k = -1
		}
	}
	slices.Reverse(path)
	return path
}

// visited returns the nearest machine from i, in the direction of step, that
// the job at position k visits, or -1.
func (s *Schedule) visited(k, i, step int) int {
	for i += step; i >= 0 && i < len(s.Machines); i += step {
		if !s.Operations[k][i].Skipped {
			return i
		}
	}
	return -1
}

// heldUpBy returns the position that precedes k on machine i, and whether k
// starts the moment that it and the changeover are done.
func (s *Schedule) heldUpBy(k, i int) (before int, tight bool) {
	op := s.Operations[k][i]
	for before = k - 1; before >= 0; before-- {
		if other := s.Operations[before][i]; !other.Skipped {
			return before, !op.Skipped && other.Leave+op.Changeover == op.Start
		}
	}
	return -1, false
}

// blockedBy follows blocked jobs to the operation whose end freed machine i.
func (s *Schedule) blockedBy(k, i int) (position, machine int) {
	for k >= 0 && s.Operations[k][i].Leave > s.Operations[k][i].End {
		i = s.visited(k, i, 1)
		k, _ = s.heldUpBy(k, i)
	}
	return k, i
}

func (s *Schedule) heldUpBefore(k, i int) bool {
	for i--; i >= 0; i-- {
		if _, tight := s.heldUpBy(k, i); tight {
			return true
		}
	}
	return false
}

// heldUpAfter finds the later machine that delayed a no-wait job's start; with
// none, the path runs back along the job itself.
func (s *Schedule) heldUpAfter(k, i int) (position, machine int) {
	for later := i + 1; later < len(s.Machines); later++ {
		if before, tight := s.heldUpBy(k, later); tight {
			return before, later
		}
	}
	return k, s.visited(k, i, -1)
}
