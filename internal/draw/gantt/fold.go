package gantt

import (
	"cmp"
	"iter"
	"slices"
	"sort"
	"time"

	"flowshop/engine"
)

// hours maps the clock to the seconds of it that an axis shows, and back. A
// calendar does so for its working hours.
type hours interface {
	Worked(t time.Time) int64
	StartAt(shown int64) time.Time
	EndAt(shown int64) time.Time
	Periods(from, to time.Time) iter.Seq2[time.Time, time.Time]
}

// period is a stretch of the clock, in seconds since 1970.
type period struct{ from, to int64 }

func moment(seconds int64) time.Time { return time.Unix(seconds, 0).UTC() }

// folded is the hours of an axis that no one calendar describes.
type folded struct {
	periods []period // the last has no end
	before  []int64  // the seconds shown before each
}

const (
	never = 1 << 40 // seconds since 1970
	hour  = 3600
	// farthest is how much of a plan is folded. It bounds the work for one that runs for centuries.
	farthest = 10 * 365 * day
)

// fold returns the hours in which half of a line's machines or more are manned,
// and any other in which one of the plans has work.
func fold(plans []*Plan) *folded {
	first, last := horizon(plans)
	shown := []period{{last.Unix(), never}}
	for _, p := range plans {
		usual := usualHours(p.Schedule.Instance, first, last)
		shown = append(shown, usual...)
		from := first.Unix()
		for _, next := range append(usual, shown[0]) {
			shown = append(shown, workWithin(p, period{from, next.from})...)
			from = next.to
		}
	}
	f := &folded{periods: unite(shown, 0)}
	sum := int64(0)
	for _, p := range f.periods {
		f.before = append(f.before, sum)
		sum += p.to - p.from
	}
	return f
}

// horizon returns when the plans begin, and a moment well past their end, which
// leaves room for a worse order that is being tried.
func horizon(plans []*Plan) (first, last time.Time) {
	first = plans[0].Schedule.Instance.Calendar().Start()
	last = first
	for _, p := range plans {
		in := p.Schedule.Instance
		now, _ := in.Now()
		start, end := in.Calendar().Start(), in.EndAt(max(p.Schedule.Makespan, now))
		end = end.Add(min(end.Sub(start), farthest)/4 + 7*day)
		first, last = moment(min(first.Unix(), start.Unix())), moment(max(last.Unix(), end.Unix()))
	}
	return first, moment(min(last.Unix(), first.Add(farthest).Unix()))
}

// usualHours returns the periods in which half of the machines or more are manned.
func usualHours(in *engine.Instance, first, last time.Time) (usual []period) {
	sharing := map[*engine.Calendar]int{}
	for i := range in.NumMachines() {
		sharing[in.Hours(i)]++
	}
	type change struct {
		at       int64
		machines int
	}
	var changes []change
	for calendar, machines := range sharing {
		for from, to := range calendar.Periods(moment(max(first.Unix(), calendar.Start().Unix())), last) {
			changes = append(changes, change{from.Unix(), machines}, change{to.Unix(), -machines})
		}
	}
	slices.SortFunc(changes, func(a, b change) int { return cmp.Compare(a.at, b.at) })
	manned := 0
	for k, c := range changes {
		manned += c.machines
		if 2*manned >= in.NumMachines() && k+1 < len(changes) {
			usual = append(usual, period{c.at, changes[k+1].at})
		}
	}
	return unite(usual, 0)
}

// workWithin returns the whole hours of a night in which something runs.
func workWithin(p *Plan, night period) (busy []period) {
	in := p.Schedule.Instance
	if !in.OnClock() || night.from >= night.to {
		return nil
	}
	start, perTick := in.Calendar().Start().Unix(), tickLength(in)
	from, to := float64(night.from-start)/perTick, float64(night.to-start)/perTick
	for machine := range in.NumMachines() {
		q := p.queue(machine)
		for n := q.from(from); n < q.len() && float64(taken(q.at(n))) < to; n++ {
			for _, piece := range slices.Concat(p.Schedule.ChangeoverPieces(*q.at(n)), p.Schedule.Pieces(*q.at(n))) {
				if float64(piece.To) <= from || float64(piece.From) >= to {
					continue
				}
				begin, end := start+int64(float64(piece.From)*perTick), start+int64(float64(piece.To)*perTick)
				busy = append(busy, period{max(begin/hour*hour, night.from), min((end+hour-1)/hour*hour, night.to)})
			}
		}
	}
	// A fold that saves an hour or so would cost more attention than room.
	if len(busy) > 0 {
		busy = append(busy, period{night.from, night.from}, period{night.to, night.to})
	}
	return unite(busy, hour)
}

// unite sorts periods, joins those that are no further apart than gap, and drops empty ones.
func unite(periods []period, gap int64) (united []period) {
	slices.SortFunc(periods, func(a, b period) int { return cmp.Compare(a.from, b.from) })
	for _, p := range periods {
		if last := len(united) - 1; last >= 0 && p.from <= united[last].to+gap {
			united[last].to = max(united[last].to, p.to)
		} else {
			united = append(united, p)
		}
	}
	return slices.DeleteFunc(united, func(p period) bool { return p.from >= p.to })
}

// after returns the first period that ends after t.
func (f *folded) after(t time.Time) int {
	return sort.Search(len(f.periods)-1, func(k int) bool { return f.periods[k].to > t.Unix() })
}

func (f *folded) Worked(t time.Time) int64 {
	k := f.after(t)
	return f.before[k] + max(0, t.Unix()-f.periods[k].from)
}

func (f *folded) StartAt(shown int64) time.Time {
	k := sort.Search(len(f.periods)-1, func(k int) bool { return f.before[k+1] > shown })
	return moment(f.periods[k].from + shown - f.before[k])
}

func (f *folded) EndAt(shown int64) time.Time { return f.StartAt(shown - 1).Add(time.Second) }

func (f *folded) Periods(from, to time.Time) iter.Seq2[time.Time, time.Time] {
	return func(yield func(time.Time, time.Time) bool) {
		for _, p := range f.periods[f.after(from):] {
			if p.from >= to.Unix() || !yield(moment(max(p.from, from.Unix())), moment(min(p.to, to.Unix()))) {
				return
			}
		}
	}
}
