// Package dispatch times eight orders of priority at once on a line with buffers,
// under its hours, waits and changeovers.
//
// Each stage holds a pool of the next jobs to come. When a machine falls free, the
// job of highest priority that is there, or soon will be, goes next, and takes the
// machine on which it ends first. That is the delay scheme of Storer, Wu and Vaccari
// (1992). Short lots then pass long ones without the order having to say so.
//
// The step has no branch and no sort, so each order has a vector lane. Hours are
// tables from the clock to working time and back. A word holds a time above an
// index, so that one minimum compares times and breaks their ties by priority.
package dispatch

// Lanes is how many orders are timed at once.
const Lanes = 8

// MostJobs is the length of the longest order.
const MostJobs = indexMask

const (
	indexBits = 10
	indexMask = 1<<indexBits - 1
	// never is later than any time in a word.
	never = 1<<(31-indexBits) - 1
	// pool is how many jobs a stage chooses among.
	pool = 8
)

type vector [Lanes]int32

// turn is a job in each lane on its way from one stage to the next.
type turn struct {
	rank    vector // its place in the order of priority
	arrival vector // a moment above the job
}

// stage is all that the kernel reads and writes. A table of times has an entry for
// each time up to the horizon, and worked has one more, which holds never.
type stage struct {
	turns    []turn   // These come in, and are overwritten in the order served. A pool of empty ones follows.
	chosen   []vector // by turn served: its machine, or -1 if the job skips the stage
	machines []machine
	worked   []int32 // by moment: the working time of the first machine
	ends     []int32 // by working time: the moment, if the machines have none of their own

	horizon    int32
	patience   int32 // the working time for which the stage waits for a job of higher priority
	classBits  int32
	onArrival  int32  // all ones if a changeover waits for its job
	changeover vector // the sum
}

// machine holds nil for each table that it does not need.
type machine struct {
	free  vector // in its own working time
	soon  vector // the same in the stage's
	class vector // of its last job

	needs   []int32 // by job: its work above its class; nil if as on the machine before
	setups  []int32 // by job
	waits   []int32 // by job
	changes []int32 // by the class before, above the class after
	worked  []int32 // by moment; nil if the stage's holds
	running []int32 // by the working time of a start: the running time of an unattended machine
	ends    []int32 // by working or running time: the moment
}

// waiting is a job in a pool. Its key is its arrival in working time above its rank.
type waiting struct{ key, arrival int32 }

// servePortably takes the turns through the stage. The vector kernel follows it step by step.
func servePortably(s *stage) {
	for lane := range Lanes {
		enter := func(t *turn) waiting {
			return waiting{s.worked[t.arrival[lane]>>indexBits]<<indexBits | t.rank[lane], t.arrival[lane]}
		}
		var jobs [pool]waiting
		for k := range jobs {
			jobs[k] = enter(&s.turns[k])
		}
		for k := range s.chosen {
			next := &jobs[s.pick(lane, &jobs)]
			job := *next
			*next = enter(&s.turns[k+pool])
			s.turns[k].rank[lane] = job.key & indexMask
			s.chosen[k][lane], s.turns[k].arrival[lane] = s.serve(lane, job)
		}
	}
}

// pick returns the place in the pool of the job that goes next. All that are there
// within the stage's patience count as arriving together.
func (s *stage) pick(lane int, jobs *[pool]waiting) (place int) {
	soon := s.horizon
	for i := range s.machines {
		soon = min(soon, s.machines[i].soon[lane]+s.patience)
	}
	least := int32(never<<indexBits | indexMask)
	for k, job := range jobs {
		if key := max(job.key, soon<<indexBits|job.key&indexMask); key < least {
			place, least = k, key
		}
	}
	return place
}

// serve puts a job on the machine where it ends first, with a changeover counted twice
// as it delays later jobs too. It returns that machine and the job's next arrival.
func (s *stage) serve(lane int, job waiting) (chosen, arrival int32) {
	j := job.arrival & indexMask
	chosen, least := int32(-1), int32(1<<31-1)
	var need, end, changeover, wait int32
	for i := range s.machines {
		m := &s.machines[i]
		if m.needs != nil {
			need = m.needs[j]
		}
		ends, changes := s.try(lane, m, job, need)
		rating := ends + changes
		if need > indexMask && rating < least {
			chosen, least, end, changeover, wait = int32(i), rating, ends, changes, entry(m.waits, j)
		}
	}
	if chosen < 0 {
		return chosen, job.arrival
	}
	m := &s.machines[chosen]
	if s.ends != nil {
		m.soon[lane], end = end, s.ends[end]
	} else {
		m.soon[lane] = s.worked[end]
	}
	m.free[lane], m.class[lane] = m.soon[lane], need&indexMask
	if m.worked != nil {
		m.free[lane] = m.worked[end]
	}
	s.changeover[lane] += changeover
	return chosen, min(end+wait, s.horizon)<<indexBits | j
}

// try returns when a job would end on a machine, and its changeover there. The end
// is in working time if the stage converts it.
func (s *stage) try(lane int, m *machine, job waiting, need int32) (end, changeover int32) {
	arrival := job.key >> indexBits
	if m.worked != nil {
		arrival = m.worked[job.arrival>>indexBits]
	}
	changeover = entry(m.setups, job.arrival&indexMask) + entry(m.changes, m.class[lane]<<s.classBits|need&indexMask)
	start := max(m.free[lane]+changeover, arrival+changeover&s.onArrival)
	if m.running != nil {
		start = m.running[min(start, s.horizon)]
	}
	end = min(start+need>>indexBits, s.horizon)
	if m.ends != nil {
		end = m.ends[end]
	}
	return end, changeover
}

func entry(table []int32, index int32) int32 {
	if table == nil {
		return 0
	}
	return table[index]
}
