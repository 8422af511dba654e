package main

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"sync"
)

// settings are the command's flags.
type settings struct {
	generations, problems, pairs, width, threads, seed int
	step, scramble                                     float64
}

// fit is an evolution strategy with mirrored samples and weighted recombination
// (Hansen and Ostermeier 2001; Brockhoff et al. 2010), with steps that shrink to a
// third. Each generation has new problems, so the coefficients cannot learn any
// one of them. It counts the generations on progress.
func fit(t target, s settings, progress io.Writer) []float64 {
	random := rand.New(rand.NewPCG(uint64(s.seed), 0))
	mean := slices.Clone(t.start)
	for i, step := range t.steps {
		mean[i] += s.scramble * step * random.NormFloat64()
	}
	for generation := range s.generations {
		size := s.step * math.Pow(3, -float64(generation)/float64(s.generations))
		var trials [][]float64
		for range s.pairs {
			plus, minus := slices.Clone(mean), slices.Clone(mean)
			for i, step := range t.steps {
				step *= size * random.NormFloat64()
				plus[i], minus[i] = mean[i]+step, mean[i]-step
			}
			trials = append(trials, plus, minus)
		}
		first := (s.seed*s.generations + generation) * s.problems
		mean = recombine(trials, scores(costs(t, s, first, mean, trials)))
		fmt.Fprintf(progress, "\rGeneration %d of %d", generation+1, s.generations)
	}
	fmt.Fprintln(progress)
	return mean
}

// costs runs the trials on some problems, and returns a row for each problem.
func costs(t target, s settings, firstSeed int, mean []float64, trials [][]float64) [][]float64 {
	rows := make([][]float64, s.problems)
	var workers sync.WaitGroup
	for thread := range s.threads {
		workers.Go(func() {
			for k := thread; k < s.problems; k += s.threads {
				cost := t.problem(firstSeed+k, s.width, mean)
				for _, x := range trials {
					rows[k] = append(rows[k], cost(x))
				}
			}
		})
	}
	workers.Wait()
	return rows
}

// scores sums each trial's standard scores, so that no one problem outweighs the others.
func scores(costs [][]float64) []float64 {
	total := make([]float64, len(costs[0]))
	for _, row := range costs {
		var average, variance float64
		for _, cost := range row {
			average += cost / float64(len(row))
		}
		for _, cost := range row {
			variance += (cost - average) * (cost - average) / float64(len(row))
		}
		for k, cost := range row {
			// Differences under a ten-thousandth are not worth following.
			total[k] += (cost - average) / (math.Sqrt(variance) + math.Abs(average)/1e4 + 1e-9)
		}
	}
	return total
}

// recombine returns the mean of the better half, weighted by the logarithm of rank.
func recombine(trials [][]float64, scores []float64) []float64 {
	ranked := make([]int, len(trials))
	for k := range ranked {
		ranked[k] = k
	}
	slices.SortStableFunc(ranked, func(a, b int) int { return cmp.Compare(scores[a], scores[b]) })
	half := len(trials) / 2
	mean, total := make([]float64, len(trials[0])), 0.0
	for rank, k := range ranked[:half] {
		weight := math.Log((float64(half) + 0.5) / float64(rank+1))
		total += weight
		for i, x := range trials[k] {
			mean[i] += weight * x
		}
	}
	for i := range mean {
		mean[i] /= total
	}
	return mean
}
