package passing

import (
	"math/rand/v2"
	"slices"
	"testing"

	"flowshop/engine"
	"flowshop/internal/test/testshop"
)

func randomShop(r *rand.Rand, jobs, machines int, latestRelease int64) *Shop {
	shop := &Shop{Machines: machines}
	for range jobs {
		times := make([]int64, machines)
		for i := range times {
			times[i] = r.Int64N(100)
		}
		shop.Times, shop.Releases = append(shop.Times, times), append(shop.Releases, r.Int64N(latestRelease+1))
	}
	return shop
}

// randomLists are one order in which, from machine to machine, two neighbours may change places.
func randomLists(r *rand.Rand, shop *Shop) (lists engine.WorkLists) {
	order := r.Perm(len(shop.Times))
	for range shop.Machines {
		if k := r.IntN(2 * len(order)); k+1 < len(order) {
			order[k], order[k+1] = order[k+1], order[k]
		}
		lists = append(lists, slices.Clone(order))
	}
	return lists
}

func makespan(shop *Shop, lists engine.WorkLists) int64 {
	ends := slices.Clone(shop.Releases)
	for i, list := range lists {
		var free int64
		for _, j := range list {
			free = max(free, ends[j]) + shop.Times[j][i]
			ends[j] = free
		}
	}
	return slices.Max(ends)
}

func listsOf(s *Search) engine.WorkLists {
	lists := make(engine.WorkLists, s.whole.shop.Machines)
	s.Lists(lists)
	return lists
}

func TestTheSearchKeepsAWholePlanAndKnowsItsMakespan(t *testing.T) {
	for seed := range 60 {
		r := testshop.Rand(seed)
		shop := randomShop(r, 1+r.IntN(70), 1+r.IntN(8), []int64{0, 4000}[seed%2])
		s, start := New(shop, r), randomLists(r, shop)
		s.Load(start)
		if !slices.EqualFunc(listsOf(s), start, slices.Equal) {
			t.Fatalf("seed %d: loaded %v, got %v", seed, start, listsOf(s))
		}
		for range 100 {
			s.Iterate(20)
			lists := listsOf(s)
			for _, list := range lists {
				if !slices.Equal(slices.Sorted(slices.Values(list)), slices.Sorted(slices.Values(start[0]))) {
					t.Fatalf("seed %d: a list is %v", seed, list)
				}
			}
			if want := makespan(shop, lists); s.Makespan() != want {
				t.Fatalf("seed %d: makespan %d, want %d", seed, s.Makespan(), want)
			}
		}
	}
}

func TestInsertionFindsTheBestOfItsPlacements(t *testing.T) {
	for seed := range 200 {
		r := testshop.Rand(seed)
		shop := randomShop(r, 2+r.IntN(6), 1+r.IntN(7), 100)
		s := New(shop, r)
		s.Load(randomLists(r, shop))
		w, m := &s.window, shop.Machines
		w.remove(0)
		rest, least := slices.Clone(w.blocks), int64(1e9)
		try := func(from, to int, blocks ...block) {
			s.current = slices.Replace(slices.Clone(rest), from, to, blocks...)
			least = min(least, makespan(shop, listsOf(s)))
		}
		try(len(rest), len(rest), block{0, 0, m})
		for cut, b := range rest {
			try(cut, cut, block{0, 0, m})
			for i := b.from + 1; i < b.to; i++ {
				try(cut, cut+1, block{b.job, b.from, i}, block{0, 0, m}, block{b.job, i, b.to})
				try(cut, cut+1, block{0, 0, i}, b, block{0, i, m})
			}
		}
		s.inserter.insert(w, block{0, 0, m}, 0, len(rest))
		if w.makespan() != least {
			t.Fatalf("seed %d: %d, want %d", seed, w.makespan(), least)
		}
	}
}
