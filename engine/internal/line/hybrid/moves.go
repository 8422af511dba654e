package hybrid

import "slices"

const listNoise = 1024 // Ten bits of a move's random number choose its noise.

// Where the neighbours or the machine decide a job's time, so many moves in 256
// look farReach places away from the cursor, and the others one. Both figures were
// found by trial.
var farChance, farReach = 128, 24

// dice hands out the bits of one random number, which is quicker than drawing many.
type dice uint64

// roll returns a number below n, which must be small beside 256.
func (d *dice) roll(n int) int {
	v := int(*d&255) * n >> 8
	*d >>= 8
	return v
}

// stretch is the jobs of a machine from one place up to, but not including, another.
type stretch struct{ machine, from, to int }

// tryMove draws a move of the jobs at the cursor of machine a, and makes it if the heat allows.
func (x *listSearch) tryMove(s *stage, a int) {
	d := dice(x.rand.Uint64())
	noise := x.noise[d>>54]
	reach := 1
	if (x.p.machines[a].changes || !s.identical) && d.roll(256) < farChance {
		reach = farReach
	}
	b := s.first + d.roll(s.width())
	if a == b {
		x.tryWithin(a, reach, &d, noise)
		return
	}
	ours, theirs := x.stretchAt(a, x.cursors[a], &d), x.stretchAt(b, x.near(b, reach, &d), &d)
	x.tryBetween(ours, theirs, s.identical && d.roll(2) == 0, noise)
}

// near returns a place within reach of a machine's cursor.
func (x *listSearch) near(i, reach int, d *dice) int {
	cursor := min(x.cursors[i], len(x.lists[i]))
	low, high := max(cursor-reach, 0), min(cursor+reach, len(x.lists[i]))
	return low + d.roll(high-low+1)
}

// stretchAt returns a stretch of up to three jobs, which may be empty.
func (x *listSearch) stretchAt(i, from int, d *dice) stretch {
	length := [...]int{0, 0, 1, 1, 1, 2, 2, 3}[d.roll(8)]
	return stretch{i, min(from, len(x.lists[i])), min(from+length, len(x.lists[i]))}
}

// tryWithin rotates a stretch of one machine, or exchanges its first and last jobs.
func (x *listSearch) tryWithin(i, reach int, d *dice, noise float32) {
	list, from := x.lists[i], x.cursors[i]
	room := len(list) - from
	if room < 2 {
		return
	}
	to := from + 2 + d.roll(min(reach+1, room-1))
	old := list[from:to]
	cut := min(1+d.roll(4)%3, len(old)-1)
	kind := d.roll(3)
	if kind == 1 {
		cut = len(old) - cut
	}
	jobs := append(append(x.moved[0][:0], old[cut:]...), old[:cut]...)
	if kind == 2 {
		copy(jobs, old)
		jobs[0], jobs[len(jobs)-1] = jobs[len(jobs)-1], jobs[0]
	}
	x.moved[0] = jobs
	m, next := &x.p.machines[i], x.after(i, to)
	free, last := x.before(i, from)
	if x.heat.Accepts(x.price(m, free, last, old, next), x.price(m, free, last, jobs, next), noise) {
		copy(old, jobs)
		x.timedTo[i], x.timedFrom[i] = from, to
	}
}

// tryBetween exchanges stretches of two machines. If crossed, they also exchange all jobs after these.
func (x *listSearch) tryBetween(a, b stretch, crossed bool, noise float32) {
	ma, mb := &x.p.machines[a.machine], &x.p.machines[b.machine]
	jobsA, jobsB := x.lists[a.machine][a.from:a.to], x.lists[b.machine][b.from:b.to]
	if !ma.canDo(jobsB) || !mb.canDo(jobsA) || len(jobsA)+len(jobsB) == 0 && !crossed {
		return
	}
	freeA, lastA := x.before(a.machine, a.from)
	freeB, lastB := x.before(b.machine, b.from)
	nextA, nextB := x.after(a.machine, a.to), x.after(b.machine, b.to)
	old := x.price(ma, freeA, lastA, jobsA, nextA) + x.price(mb, freeB, lastB, jobsB, nextB)
	if crossed {
		nextA, nextB = nextB, nextA
	}
	weight := x.price(ma, freeA, lastA, jobsB, nextA) + x.price(mb, freeB, lastB, jobsA, nextB)
	if !x.heat.Accepts(old, weight, noise) {
		return
	}
	x.timedTo[a.machine], x.timedFrom[a.machine] = a.from, a.from+len(jobsB)
	x.timedTo[b.machine], x.timedFrom[b.machine] = b.from, b.from+len(jobsA)
	if crossed {
		a.to, b.to = len(x.lists[a.machine]), len(x.lists[b.machine])
	}
	x.moved[0] = append(x.moved[0][:0], x.lists[a.machine][a.from:a.to]...)
	x.lists[a.machine] = slices.Replace(x.lists[a.machine], a.from, a.to, x.lists[b.machine][b.from:b.to]...)
	x.lists[b.machine] = slices.Replace(x.lists[b.machine], b.from, b.to, x.moved[0]...)
}

func (m *machine) canDo(jobs []int) bool {
	for _, j := range jobs {
		if m.times[j] == cannot {
			return false
		}
	}
	return true
}
