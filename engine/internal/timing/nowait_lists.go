package timing

// timeWithoutWaits times no-wait jobs, each as a whole. Two jobs may each be
// ahead of the other somewhere, so starts are put off until none changes, as in
// the Bellman-Ford search for longest paths. Jobs that put each other off in a
// circle would never settle.
func (l *Line) timeWithoutWaits(lists [][]int, ops [][]Op) *Deadlock {
	before := make([][]neighbour, len(l.Jobs))
	for _, list := range lists {
		previous := neighbour{job: -1}
		for _, j := range list {
			before[j] = append(before[j], previous)
			previous = neighbour{j, len(before[j]) - 1}
		}
	}
	order, agrees := OneOrder(lists, len(l.Jobs))
	s := l.Start()
	putOffBy := make([]Deadlock, len(l.Jobs)) // the job that did, and on which machine
	for j := range putOffBy {
		putOffBy[j].Job = -1
	}
	for pass, changed := 0, true; changed; pass++ {
		changed = false
		for _, j := range order {
			if len(ops[j]) == 0 {
				continue
			}
			s.standBefore(ops[j], before[j], ops)
			_, decider := s.noWaitStart(j, s.route)
			ahead, was := s.Last[decider], ops[j][0].Start
			_, ops[j] = s.runThrough(l.passages[j], s.route, ops[j][:0])
			if pass == 0 || ops[j][0].Start > was {
				changed = !agrees
				putOffBy[j] = Deadlock{-1, decider}
				if ahead != l.initial.Last[decider] && ops[j][0].Start > l.passages[j].Arrival && pass > 0 {
					putOffBy[j].Job = ahead
				}
			}
		}
		if j := inCircle(putOffBy); j >= 0 {
			return &Deadlock{j, putOffBy[j].Machine}
		}
	}
	return nil
}

// neighbour is an operation by its job and its place on the job's route.
type neighbour struct{ job, step int }

// standBefore sets the machines of a route as the operations before it leave them.
func (s *State) standBefore(route []Op, before []neighbour, ops [][]Op) {
	s.route = s.route[:0]
	for k, op := range route {
		i := op.Machine
		s.route = append(s.route, i)
		s.Free[i], s.Last[i] = s.line.initial.Free[i], s.line.initial.Last[i]
		if b := before[k]; b.job >= 0 {
			s.Free[i], s.Last[i] = max(s.Free[i], ops[b.job][b.step].End), b.job
		}
	}
}

// inCircle returns a job that the links lead back to, or -1.
func inCircle(links []Deadlock) int {
	reachedFrom := make([]int, len(links)) // one more than the job from which a walk came here
	for first := range links {
		j := first
		for j >= 0 && reachedFrom[j] == 0 {
			reachedFrom[j] = first + 1
			j = links[j].Job
		}
		if j >= 0 && reachedFrom[j] == first+1 {
			return j
		}
	}
	return -1
}
