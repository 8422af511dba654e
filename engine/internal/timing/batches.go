package timing

import "math"

// batch is some pieces of a lot on their way to the next machine.
type batch struct {
	pieces  float64 // these and all before them
	arrival int64
}

// lot is a job's work on one machine.
type lot struct {
	machine     int
	start       int64
	total, done int64 // done is above zero only for work that is running now
	underWay    bool  // it goes on at start without needing the hours
}

// Splits reports whether job j leaves machine i in several batches.
func (l *Line) Splits(j, i int) bool {
	size := l.Machines[i].Transfer
	return size > 0 && l.Jobs[j].Quantity > size
}

// WorkFor returns the part of a lot's work that its first pieces take, rounded up.
func WorkFor(total int64, pieces, quantity float64) int64 {
	if pieces >= quantity {
		return total
	}
	const slack = 1e-9 // keeps an even share from being rounded up by floating point
	return min(total, int64(math.Ceil(float64(total)*pieces/quantity-slack)))
}

// work runs a lot batch by batch as its pieces arrive, and returns its end. It
// notes the batches that leave the machine in leaving, and the times from each
// batch's start to its end in busy, where these are not nil.
func (s *State) work(p *Passage, on lot, leaving *[]batch, busy *[]Span) (end int64) {
	l, i := s.line, on.machine
	quantity, size, wait := l.Jobs[p.Job].Quantity, l.Machines[i].Transfer, l.Wait(p.Job, i)
	incoming := p.batches
	if incoming == nil {
		incoming = []batch{{quantity, on.start}}
	}
	end = on.start
	for _, in := range incoming {
		upTo := WorkFor(on.total, in.pieces, quantity)
		begin := end
		// Running work has had the pieces that it has done, but cannot end before the last are there.
		if upTo > on.done || !on.underWay || in.pieces == quantity {
			begin = max(end, in.arrival)
		}
		if upTo > on.done {
			if !on.underWay || begin > end {
				begin = s.open[i].next(begin)
			}
			on.underWay = false
		}
		for leaving != nil {
			pieces := min(float64(len(*leaving)+1)*size, quantity)
			if pieces > in.pieces || float64(len(*leaving))*size >= quantity {
				break
			}
			made := s.running[i].after(begin, max(0, WorkFor(on.total, pieces, quantity)-on.done))
			*leaving = append(*leaving, batch{pieces, made + wait})
		}
		end = s.running[i].after(begin, max(0, upTo-on.done))
		on.done = max(on.done, upTo)
		if busy != nil {
			*busy = append(*busy, Span{begin, end})
		}
	}
	return end
}

// Busy returns when the last of job j's planned operations has pieces to work
// on. Of the operations it reads only the machines, starts and ends.
func (l *Line) Busy(j int, ops []Op) []Span {
	s, p := l.Start(), l.passages[j]
	var busy []Span
	for k, op := range ops {
		on := lot{machine: op.Machine, start: op.Start, total: l.Jobs[j].Times[op.Machine]}
		if k == len(ops)-1 {
			s.work(&p, on, nil, &busy)
		}
		s.passOn(&p, on, op.End)
	}
	return Merge(busy)
}
