package sequence

import (
	"slices"
	"testing"

	"flowshop/internal/test/testshop"
)

func TestShortlistKeepsTheLeastInOrder(t *testing.T) {
	var list shortlist
	for seed := range 100 {
		r := testshop.Rand(seed)
		var all, kept []float32
		list.reset(1 + r.IntN(400))
		for range r.IntN(1500) {
			rating := float32(r.IntN(2000)-300) / 7
			all = append(all, rating)
			if rating < list.cutoff {
				list.add(candidate{rating: rating})
			}
		}
		for _, c := range list.sorted() {
			kept = append(kept, c.rating)
		}
		slices.Sort(all)
		if !slices.Equal(kept, all[:min(list.room, len(all))]) || list.dropped != (len(all) > list.room) {
			t.Fatalf("seed %d: kept %v of %v", seed, kept, all)
		}
	}
}
