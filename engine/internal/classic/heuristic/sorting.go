package heuristic

import (
	"cmp"
	"slices"
)

// A key has a number for each job.
type key = []ticks

func (p *problem) listed() sequence {
	seq := make(sequence, p.n)
	for j := range seq {
		seq[j] = j
	}
	return seq
}

// each returns the key that f computes from a job's times.
func (p *problem) each(f func(times []ticks) ticks) key {
	values := make(key, p.n)
	for j, times := range p.times {
		values[j] = f(times)
	}
	return values
}

// weighted sums each job's times, machine k (from 0) counting weight(k) times.
func (p *problem) weighted(weight func(k int) int) key {
	weights := make([]ticks, p.m)
	for k := range weights {
		weights[k] = ticks(weight(k))
	}
	return p.each(func(times []ticks) (total ticks) {
		for k, t := range times {
			total += weights[k] * t
		}
		return total
	})
}

func (p *problem) totals() key { return p.each(sum) }

// slopes is Palmer's index: high for a job whose times grow along the line.
func (p *problem) slopes() key { return p.weighted(func(k int) int { return 2*k + 1 - p.m }) }

func sum(times []ticks) (total ticks) {
	for _, t := range times {
		total += t
	}
	return total
}

// descending turns a key round for sorted.
func descending(values key) key {
	negated := make(key, len(values))
	for j, v := range values {
		negated[j] = -v
	}
	return negated
}

// sorted orders the jobs by ascending keys, the first deciding first.
func (p *problem) sorted(keys ...key) sequence {
	seq := p.listed()
	slices.SortFunc(seq, func(u, v int) int {
		for _, values := range keys {
			if values[u] != values[v] {
				return cmp.Compare(values[u], values[v])
			}
		}
		return u - v
	})
	return seq
}

// twoGroups is the shape of Johnson's rule: the early jobs by ascending a, then
// the others by descending b, and within each group by any further keys.
func (p *problem) twoGroups(early func(j int) bool, a, b key, then ...key) sequence {
	group, rank := make(key, p.n), make(key, p.n)
	for j := range p.n {
		if early(j) {
			rank[j] = a[j]
		} else {
			group[j], rank[j] = 1, -b[j]
		}
	}
	return p.sorted(append([]key{group, rank}, then...)...)
}

// without returns the jobs that are not in a short sequence, as listed.
func (p *problem) without(seq sequence) sequence {
	return slices.DeleteFunc(p.listed(), func(j int) bool { return slices.Contains(seq, j) })
}

// bestPair returns the first ordered pair of jobs with the least cost.
func (p *problem) bestPair(cost func(u, v int) ticks) sequence {
	pair, least := sequence{0, 1}, never
	for u := 0; u < p.n && !p.stopped(); u++ {
		for v := range p.n {
			if c := cost(u, v); u != v && c < least {
				pair[0], pair[1], least = u, v, c
			}
		}
	}
	return pair
}
