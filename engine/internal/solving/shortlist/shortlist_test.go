package shortlist

import (
	"cmp"
	"slices"
	"testing"

	"flowshop/internal/test/testshop"
)

func TestListKeepsTheBestAndOfEqualsTheFirst(t *testing.T) {
	var list List[int]
	for seed := range 300 {
		r := testshop.Rand(seed)
		var all []Entry[int]
		list.Reset(1 + r.IntN(200))
		for k := range r.IntN(1000) {
			rating := float32(r.IntN(seed+1)-30) / 7
			all = append(all, Entry[int]{rating, k})
			if rating < list.Cutoff {
				list.Add(rating, k)
			}
			list.TrimIfFull()
		}
		list.Trim()
		if !slices.IsSortedFunc(list.Entries, func(a, b Entry[int]) int { return a.Item - b.Item }) {
			t.Fatalf("seed %d: trimming changed the order: %v", seed, list.Entries)
		}
		slices.SortStableFunc(all, func(a, b Entry[int]) int { return cmp.Compare(a.Rating, b.Rating) })
		want := all[:min(len(all), list.Width)]
		if got := list.Sorted(); !slices.Equal(got, want) || list.Dropped != (len(all) > list.Width) {
			t.Fatalf("seed %d: got %v, dropped %t; want %v", seed, got, list.Dropped, want)
		}
	}
}
