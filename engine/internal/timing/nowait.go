package timing

// chooseRoute picks a no-wait job's machines as if it could wait for them.
func (s *State) chooseRoute(p Passage, pins, route []int) []int {
	l := s.line
	for stage := l.NextStage(p.Job, p.Stage); stage < len(l.Stages); stage = l.NextStage(p.Job, stage+1) {
		pin := -1
		if pins != nil {
			pin = pins[stage]
		}
		op := s.choose(&p, stage, pin)
		p.Arrival = op.End
		route = append(route, op.Machine)
	}
	return route
}

// runThrough puts off a no-wait job until it finds every machine of its route
// ready, and carries out its operations.
func (s *State) runThrough(p Passage, route []int, ops []Op) (Passage, []Op) {
	start, _ := s.noWaitStart(p.Job, route)
	p.Arrival = max(p.Arrival, start)
	for _, i := range route {
		op := s.Try(&p, i)
		s.Commit(&p, op)
		ops = append(ops, op)
	}
	return p, ops
}

// noWaitStart returns the earliest start from which job j never waits for
// another job or a changeover, and the machine that decides it. The job may
// still stand while its next machine is closed, as all work does overnight.
// It works backwards from the last machine.
func (s *State) noWaitStart(j int, route []int) (start int64, decider int) {
	l := s.line
	arrival := int64(-Never) // at the next machine, for the job to find it and all after it ready
	for k := len(route) - 1; k >= 0; k-- {
		i := route[k]
		machine, work := &l.Machines[i], l.Jobs[j].Times[i]
		start = arrival
		if work > 0 && k < len(route)-1 {
			start = machine.Running.Reach(machine.Running.Worked(arrival-1) + 1 - work)
		}
		if ready := s.open[i].after(s.Free[i], l.Changeover(s.Last[i], j, i)); ready >= start {
			start, decider = ready, i
		}
		arrival = start
		if work > 0 {
			arrival = machine.Open.Reach(machine.Open.Worked(start))
		}
	}
	return start, decider
}
