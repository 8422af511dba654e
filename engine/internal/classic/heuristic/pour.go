package heuristic

import (
	"slices"

	"flowshop/engine"
)

// Pour fixes one position at a time; the highest job number wins a tie.
var Pour = define(engine.Method{
	ID: "pour", Name: "Pour", Citation: "Davoud Pour (2001)", Heeds: timed,
	Summary: "Fills one position at a time with the job that looks best when the rest follow shortest first.",
}, pour)

// pour scores a job by the sum, over the machines, of its finish if each ran
// the unplaced jobs shortest first. Leaving x out lowers the score of j by
// ahead[x][j], whatever else is placed, so no machine is ever sorted again.
func pour(p *problem) sequence {
	scores, ahead := make(key, p.n), make([]key, p.n)
	for x := range p.n {
		if p.stopped() {
			return p.listed()
		}
		ahead[x] = p.workAhead(x)
		for j, work := range ahead[x] {
			scores[j] += work
		}
	}
	seq := p.sorted(scores)
	head, scratch := slices.Clone(p.front), make(row, p.m)
	trial, kept, trialScores := make(sequence, p.n), make(sequence, p.n), make(key, p.n)
	for placed := range p.n - 1 {
		unplaced := seq[placed:]
		best, least := -1, never
		for _, x := range unplaced {
			if p.stopped() {
				return seq
			}
			trial = append(trial[:0], x)
			for _, j := range unplaced {
				if j != x {
					trial, trialScores[j] = append(trial, j), scores[j]-ahead[x][j]
				}
			}
			resort(trial[1:], trialScores)
			copy(scratch, head)
			p.run(scratch, trial)
			if span := join(scratch, p.back); span < least || (span == least && x > best) {
				best, least, trial, kept = x, span, kept, trial
			}
		}
		copy(unplaced, kept)
		p.advance(head, head, p.times[best])
		for j, work := range ahead[best] {
			scores[j] -= work
		}
	}
	return seq
}

// workAhead returns, for each job, the time of x on the machines where
// shortest first runs x no later than that job.
func (p *problem) workAhead(x int) key {
	work := make(key, p.n)
	for j, times := range p.times {
		for k, t := range p.times[x] {
			if t < times[k] || (t == times[k] && x <= j) {
				work[j] += t
			}
		}
	}
	return work
}

// resort is an insertion sort by ascending score, as the jobs are nearly in order.
func resort(jobs sequence, scores key) {
	for i, j := range jobs {
		for ; i > 0; i-- {
			before := jobs[i-1]
			if scores[before] < scores[j] || (scores[before] == scores[j] && before < j) {
				break
			}
			jobs[i] = before
		}
		jobs[i] = j
	}
}
