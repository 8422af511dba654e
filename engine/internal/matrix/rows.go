package matrix

// Advance sets next to the times at which a job leaves each machine, if those
// before it left at head. The two may be one slice.
func Advance[T ~int64](next, head, times []T, blocking bool) {
	next, head = next[:len(times)], head[:len(times)]
	t := head[0]
	if !blocking {
		for i, work := range times {
			t = max(t, head[i]) + work
			next[i] = t
		}
		return
	}
	for i := 1; i < len(times); i++ {
		t = max(t+times[i-1], head[i])
		next[i-1] = t
	}
	next[len(times)-1] = t + times[len(times)-1]
}

// Retreat is the mirror image of Advance. Given how long some jobs take from
// their start on each machine, in tail, it sets next to the same with a job
// before them. The two may be one slice.
func Retreat[T ~int64](next, tail, times []T, blocking bool) {
	next, tail = next[:len(times)], tail[:len(times)]
	t := tail[len(times)-1]
	if !blocking {
		for i := len(times) - 1; i >= 0; i-- {
			t = max(t, tail[i]) + times[i]
			next[i] = t
		}
		return
	}
	for i := len(times) - 1; i > 0; i-- {
		t = max(t+times[i], tail[i-1])
		next[i] = t
	}
	next[0] = t + times[0]
}
