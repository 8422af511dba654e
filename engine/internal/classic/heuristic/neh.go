package heuristic

import "flowshop/engine"

// NEH inserts the jobs by descending total time, at the first of tied positions.
var NEH = nehFamily(engine.Method{
	ID: "neh", Name: "NEH", Citation: "Nawaz, Enscore and Ham (1983)",
	Summary: "Takes the longest jobs first and slots each in where it delays the finish least.",
}, longestFirst, direct, tieFirst)

// NEHKK1 is NEH with ties broken by the job's slope.
var NEHKK1 = nehFamily(engine.Method{
	ID: "neh-kk1", Name: "NEH-KK1", Citation: "Kalczynski and Kamburowski (2008)",
	Summary: "NEH that, among equally good places, puts a job early if its times grow along the line.",
}, longestFirst, direct, tieSlope)

// NEHIT is NEH with ties broken by idle time.
var NEHIT = nehFamily(engine.Method{
	ID: "neh-it", Name: "NEH-IT", Citation: ribas,
	Summary: "NEH that, among equally good places, takes the one that leaves the machines least idle.",
}, longestThenSteepest, direct, tieAllIdle)

const ribas = "Ribas et al. (2010)"

// The values of the parameters direction and ties.
const (
	direct  = "direct"
	inverse = "inverse"
	both    = "both"

	tieFirst   = "first"
	tieLast    = "last"
	tieSlope   = "kk1"
	tieIdle    = "it"
	tieAllIdle = "it-all"
)

func longestFirst(p *problem) sequence { return p.sorted(descending(p.totals())) }

func longestThenSteepest(p *problem) sequence {
	return p.sorted(descending(p.totals()), descending(p.slopes()))
}

// nehFamily defines a method by its initial order and its default direction and tie rule.
func nehFamily(method engine.Method, order func(*problem) sequence, direction, ties string) engine.Method {
	method.Heeds = timed
	method.Parameters = []engine.Parameter{{
		Name: "direction", Label: "Direction", Kind: engine.Choice, Default: direction,
		Choices: []string{direct, inverse, both},
		Help:    "Plan the line as it runs, backwards from its end, or both ways and keep the better.",
	}, {
		Name: "ties", Label: "Tie rule", Kind: engine.Choice, Default: ties,
		Choices: []string{tieFirst, tieLast, tieSlope, tieIdle, tieAllIdle},
		Help: "Which of equally good places a job takes: the first, the last, by its slope (kk1), " +
			"or by least idle time from each machine's first start (it) or from time zero (it-all).",
	}}
	build := func(p *problem) sequence { return p.plan(nil).insertAll(order(p), p.tieRule()) }
	return define(method, func(p *problem) sequence {
		if p.Values["direction"] == inverse {
			return reversed(build(p.mirror()))
		}
		seq := build(p)
		if p.Values["direction"] == direct || p.stopped() {
			return seq
		}
		return p.bestOf(seq, reversed(build(p.mirror())))
	})
}

func (p *problem) tieRule() tieRule {
	switch ties := p.Values["ties"]; ties {
	case tieLast:
		return lastPosition
	case tieSlope:
		return p.bySlope()
	case tieIdle, tieAllIdle:
		return p.byIdleTime(ties == tieAllIdle)
	default:
		return firstPosition
	}
}
