package sequence

// memoCells keeps a memo within about 64 MB of states.
const memoCells = 1 << 23

// memo remembers prefixes, to skip one that is dominated: it has the same jobs as
// another and is in no way ahead of it. It is nil for more jobs than a set has bits.
type memo struct {
	*Problem
	latest map[memoKey]int32 // an index in entries, plus one
	// An entry is a state, a tally and the entry before it with the same key.
	entries []Time
}

type memoKey struct {
	set  uint64
	last Time
}

func (p *Problem) newMemo() *memo {
	if len(p.free) > 64 {
		return nil
	}
	return &memo{Problem: p, latest: map[memoKey]int32{}}
}

func (mem *memo) key(set uint64, s state) memoKey {
	if mem.changeovers {
		return memoKey{set, s[len(s)-1]}
	}
	return memoKey{set: set}
}

func (mem *memo) add(set uint64, s state, t tally) {
	if mem == nil || len(mem.entries) >= memoCells {
		return
	}
	key, at := mem.key(set, s), len(mem.entries)
	mem.entries = append(append(mem.entries, s...), t.sum, t.span, Time(mem.latest[key]))
	mem.latest[key] = int32(at + 1)
}

func (mem *memo) dominates(set uint64, s state, t tally) bool {
	if mem == nil {
		return false
	}
	width := len(s)
	for at := Time(mem.latest[mem.key(set, s)]); at > 0; at = mem.entries[int(at)+width+1] {
		entry := mem.entries[at-1:]
		if entry[width] <= t.sum && entry[width+1] <= t.span && mem.noLater(entry[:width], s) {
			return true
		}
	}
	return false
}

// noLater reports whether any jobs would finish as soon after a as after b.
func (p *Problem) noLater(a, b state) bool {
	for i := range a {
		if a[i] > b[i] || i >= p.m && a[i] != b[i] {
			return false
		}
	}
	return true
}
