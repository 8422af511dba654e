// Package sequence finds one order of the jobs for all machines, under any mix
// of the rules that such an order can have, for makespan, flow time or
// weighted tardiness.
//
// Everything rests on one step, [Problem.step], which runs a job after a given
// state of the line. Every rule makes that step a maximum of sums, so the
// makespan of a suffix is a longest path and its lateness is convex in the
// state. The [Evaluator] uses both to price a move without running it to the end.
//
// [Best] divides a run among the searches. Each has its idea at the top of its file:
//
//	construct.go, dispatch.go  first orders, by insertion and by a priority rule
//	greedy.go, chain.go        iterated greedy, on windows of an order that threads share
//	beam.go, guide.go          forward beam search, with its vector kernel in lanes.go
//	forecast.go, duals.go      the relaxation from which the guide has its prices
//	anneal.go, screen.go       simulated annealing for flow time and tardiness
//	rounds.go                  how beams and annealing share a run
//	exact.go, bound.go         branch and bound
//	lagrange.go, families.go   the Lagrangian bound on flow time and tardiness
//	salesman.go, tour.go       the no-wait makespan as a travelling salesman's tour
package sequence
