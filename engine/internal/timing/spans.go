package timing

import (
	"cmp"
	"slices"
)

// Span is the time from From up to, but not including, To.
type Span struct{ From, To int64 }

// Merge returns the time that any of the spans covers, in order and without
// overlaps or empty spans.
func Merge(spans []Span) []Span {
	spans = slices.Clone(spans)
	slices.SortFunc(spans, func(a, b Span) int { return cmp.Compare(a.From, b.From) })
	merged := spans[:0]
	for _, next := range spans {
		last := len(merged) - 1
		switch {
		case next.From >= next.To:
		case last >= 0 && next.From <= merged[last].To:
			merged[last].To = max(merged[last].To, next.To)
		default:
			merged = append(merged, next)
		}
	}
	return merged
}

// Without returns the parts of whole that no hole covers.
func Without(whole Span, holes []Span) []Span {
	var parts []Span
	for _, hole := range Merge(holes) {
		parts = append(parts, Span{whole.From, min(hole.From, whole.To)})
		whole.From = max(whole.From, hole.To)
	}
	return Merge(append(parts, whole))
}

// Overlap returns how much of within the spans cover. They must not overlap each other.
func Overlap(spans []Span, within Span) (total int64) {
	for _, s := range spans {
		total += max(0, min(s.To, within.To)-max(s.From, within.From))
	}
	return total
}

// measured is a merged list of spans with their running total, for look-ups
// in logarithmic time.
type measured struct {
	spans []Span
	ends  []int64 // the To of each span
	sums  []int64 // the length of the spans before each, and at last of all
}

func measure(spans []Span) measured {
	m := measured{spans: Merge(spans), sums: []int64{0}}
	for k, s := range m.spans {
		m.ends = append(m.ends, s.To)
		m.sums = append(m.sums, m.sums[k]+s.To-s.From)
	}
	return m
}

func (m *measured) total() int64 { return m.sums[len(m.spans)] }

// before returns how much of the spans lies before t.
func (m *measured) before(t int64) int64 {
	k := countUpTo(m.ends, t)
	if k == len(m.spans) {
		return m.sums[k]
	}
	return m.sums[k] + max(0, t-m.spans[k].From)
}

// countUpTo returns how many of the sorted values are at most t.
func countUpTo(sorted []int64, t int64) int {
	low, high := 0, len(sorted)
	for low < high {
		middle := int(uint(low+high) >> 1)
		if sorted[middle] <= t {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// FloorDiv divides by a positive b and rounds down, also below zero.
func FloorDiv(a, b int64) int64 {
	if a%b < 0 {
		return a/b - 1
	}
	return a / b
}
