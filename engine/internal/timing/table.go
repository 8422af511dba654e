package timing

import (
	"math/bits"
	"slices"
)

// table answers as its Hours do, in constant time from 0 to a horizon. Working
// time counts from 0. A nil *table is always open.
type table struct {
	hours     *Hours
	origin    int64
	stretches []stretch
	byMoment  index
	byWork    index
}

type stretch struct {
	Span
	before, through int64 // the working time at its start and at its end
}

// index gives for a value below its limit a stretch at or shortly before the one that holds it.
type index struct {
	limit int64
	shift uint
	first []int32
}

func newTable(h *Hours, horizon int64) *table {
	const mostStretches = 1 << 14
	if h == nil {
		return nil
	}
	t := &table{hours: h, origin: h.Worked(0)}
	var worked int64
	for open := range h.Open(Span{0, horizon}) {
		t.stretches = append(t.stretches, stretch{open, worked, worked + open.To - open.From})
		worked += open.To - open.From
		if len(t.stretches) == mostStretches {
			break
		}
	}
	t.byMoment = newIndex(t.stretches, func(s stretch) int64 { return s.To })
	t.byWork = newIndex(t.stretches, func(s stretch) int64 { return s.through })
	return t
}

func newIndex(stretches []stretch, end func(stretch) int64) (x index) {
	const perStretch = 32 // entries, so that a look-up seldom has to step on
	if len(stretches) == 0 {
		return x
	}
	x.limit = end(stretches[len(stretches)-1])
	x.shift = uint(bits.Len64(uint64(x.limit / int64(perStretch*len(stretches)))))
	for k, s := range stretches {
		for int64(len(x.first))<<x.shift < end(s) {
			x.first = append(x.first, int32(k))
		}
	}
	return x
}

// worked returns the working time up to a moment that is not negative.
func (t *table) worked(moment int64) int64 {
	if t == nil {
		return moment
	}
	if moment >= t.byMoment.limit {
		return t.hours.Worked(moment) - t.origin
	}
	k := t.byMoment.first[moment>>(t.byMoment.shift&63)]
	for moment >= t.stretches[k].To {
		k++
	}
	s := &t.stretches[k]
	return s.before + max(0, moment-s.From)
}

// begin returns the last moment at which the working time is worked.
func (t *table) begin(worked int64) int64 {
	if t == nil {
		return worked
	}
	if worked >= t.byWork.limit {
		return t.hours.Begin(worked + t.origin)
	}
	k := t.byWork.first[worked>>(t.byWork.shift&63)]
	for worked >= t.stretches[k].through {
		k++
	}
	s := &t.stretches[k]
	return s.From + worked - s.before
}

// tables makes one table for all machines with equal hours.
type tables struct {
	horizon int64
	made    []*table
}

func (all *tables) of(h *Hours) *table {
	if h == nil {
		return nil
	}
	for _, t := range all.made {
		o := t.hours
		if o.week == h.week && o.offset == h.offset &&
			slices.Equal(o.pattern.spans, h.pattern.spans) && slices.Equal(o.exceptions.spans, h.exceptions.spans) {
			return t
		}
	}
	all.made = append(all.made, newTable(h, all.horizon))
	return all.made[len(all.made)-1]
}
