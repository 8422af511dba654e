package metaheuristic

import (
	"context"
	"math"
	"slices"

	"flowshop/engine"
	"flowshop/engine/internal/classic/lehmer"
	"flowshop/engine/internal/sequence"
)

// chances is the denominator of the crossover and mutation probabilities.
const chances = 10000

// population draws its random numbers in a fixed order, so that a seed gives
// the same run in any implementation.
type population struct {
	problem             *sequence.Problem
	random              *lehmer.Generator
	crossover, mutation int
	members, children   []member
	wheel               []int  // running totals of the members' weights
	taken               []bool // by job
	stopped             bool   // a generation was left unfinished
}

type member struct {
	order []int
	cost  sequence.Cost
}

func newPopulation(
	ctx context.Context, problem *sequence.Problem, run engine.Run, founders []engine.Sequence,
) *population {
	p := &population{
		problem: problem, random: lehmer.New(run.Seed), taken: make([]bool, len(problem.Whole(nil))),
		crossover: int(math.Round(chances * run.Values.Number("crossover"))),
		mutation:  int(math.Round(chances * run.Values.Number("mutation"))),
	}
	for k := range run.Values.Integer("population") {
		p.stopped = k >= max(len(founders), 1) && ctx.Err() != nil
		if p.stopped {
			break
		}
		var order []int
		if k < len(founders) {
			order = problem.Free(founders[k])
		} else {
			order = p.random.Shuffle(problem.Free(nil))
		}
		p.members = append(p.members, member{order, problem.Cost(order)})
	}
	p.children = make([]member, len(p.members))
	return p
}

// fittest returns the best member, the first among equals.
func (p *population) fittest() member {
	best := p.members[0]
	for _, m := range p.members {
		if m.cost.Less(best.cost) {
			best = m
		}
	}
	return best
}

// breed replaces all members but the best. If ctx ends first, nothing changes.
func (p *population) breed(ctx context.Context) {
	p.weigh()
	elite := p.fittest()
	p.children[0] = member{append(p.children[0].order[:0], elite.order...), elite.cost}
	for k := 1; k < len(p.children); k++ {
		p.stopped = ctx.Err() != nil
		if p.stopped {
			return
		}
		a, b := p.spin(), p.spin()
		child := p.cross(p.children[k].order[:0], a, b)
		p.mutate(child)
		p.children[k] = member{child, p.problem.Cost(child)}
	}
	p.members, p.children = p.children, p.members
}

// weigh gives each member one more than its lead on the worst.
func (p *population) weigh() {
	var worst engine.Time
	for _, m := range p.members {
		worst = max(worst, p.problem.Objective(m.cost))
	}
	coarse := 1 + worst/engine.Time(math.MaxInt/(2*len(p.members))) // 1 unless the total would overflow
	total := 0
	p.wheel = p.wheel[:0]
	for _, m := range p.members {
		total += int((worst-p.problem.Objective(m.cost))/coarse) + 1
		p.wheel = append(p.wheel, total)
	}
}

// spin is roulette selection.
func (p *population) spin() []int {
	k, _ := slices.BinarySearch(p.wheel, p.random.Draw(p.wheel[len(p.wheel)-1])+1)
	return p.members[k].order
}

// cross is one-point order crossover: a start of a, then the rest as in b.
func (p *population) cross(child, a, b []int) []int {
	if p.random.Draw(chances) >= p.crossover {
		return append(child, a...)
	}
	child = append(child, a[:1+p.random.Draw(len(a)-1)]...)
	clear(p.taken)
	for _, j := range child {
		p.taken[j] = true
	}
	for _, j := range b {
		if !p.taken[j] {
			child = append(child, j)
		}
	}
	return child
}

func (p *population) mutate(order []int) {
	for i := range order {
		if p.random.Draw(chances) < p.mutation {
			other := p.random.Draw(len(order) - 1)
			if other >= i {
				other++
			}
			order[i], order[other] = order[other], order[i]
		}
	}
}
