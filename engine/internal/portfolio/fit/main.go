// Fit finds the coefficients of the beams' guides, by an evolution strategy on
// generated problems. It starts from those in the source and prints new ones as Go,
// with how much they gain on problems that the fit has not seen.
//
//	go run ./engine/internal/portfolio/fit [flags] TARGET
//
// The targets buffered and blocking are in matrix/branching/coefficients.go, and
// flowtime, tardiness and backlog in sequence/coefficients.go. The same flags give
// the same result, whatever the number of threads.
package main

import (
	"flag"
	"fmt"
	"io"
	"maps"
	"math"
	"os"
	"runtime"
	"slices"
)

func main() {
	var s settings
	flag.IntVar(&s.generations, "generations", 40, "the number of generations")
	flag.IntVar(&s.problems, "problems", 6, "the new problems in each generation")
	flag.IntVar(&s.pairs, "pairs", 8, "the pairs of opposite trials in each generation")
	flag.IntVar(&s.width, "width", 48, "the width of the beams")
	flag.IntVar(&s.threads, "threads", runtime.NumCPU(), "the number of threads")
	flag.IntVar(&s.seed, "seed", 1, "the seed of the problems and the trials")
	flag.Float64Var(&s.step, "step", 1, "the size of the first steps, as a multiple of the usual")
	flag.Float64Var(&s.scramble, "scramble", 0, "start so many usual steps away, at random, to fit afresh")
	flag.Parse()
	t, known := targets()[flag.Arg(0)]
	if !known || flag.NArg() != 1 || min(s.problems, s.pairs, s.width, s.threads, s.seed) < 1 {
		fmt.Fprintln(os.Stderr, "Give flags above zero, and then one of", slices.Sorted(maps.Keys(targets())))
		os.Exit(2)
	}
	fitted := fit(t, s, os.Stderr)
	report(os.Stdout, t, s, fitted)
}

// report prints the coefficients, and compares them with the source's on new problems.
func report(w io.Writer, t target, s settings, fitted []float64) {
	fmt.Fprintln(w, t.format(fitted))
	s.problems *= 10
	var sum, squares, count float64
	// The fit's own seeds are all positive.
	for _, costs := range costs(t, s, -s.problems, t.start, [][]float64{t.start, fitted}) {
		gain := 100 * (costs[0] - costs[1]) / max(costs[0], costs[1], 1)
		sum, squares, count = sum+gain, squares+gain*gain, count+1
	}
	mean := sum / count
	fmt.Fprintf(w, "// On %.0f new problems these are better than the source's by %.3f%% ± %.3f.\n",
		count, mean, math.Sqrt(max(squares/count-mean*mean, 0)/count))
}
