package timing

import "slices"

// Deadlock says that lists cannot be carried out: Job can never start on Machine.
type Deadlock struct{ Job, Machine int }

// Time starts every operation as early as it can be with lists as the order on
// each machine, and returns each job's operations. The lists must hold exactly
// the operations that are still to be planned.
func (l *Line) Time(lists [][]int) ([][]Op, *Deadlock) {
	ops := l.routes(lists)
	if l.NoWait {
		return ops, l.timeWithoutWaits(lists, ops)
	}
	s, passages := l.Start(), slices.Clone(l.passages)
	blocked := make([]bool, len(l.Machines))
	for _, p := range passages {
		if p.Holds >= 0 {
			blocked[p.Holds] = true
		}
	}
	timed := make([]int, len(l.Jobs))    // how many operations of each job
	head := make([]int, len(l.Machines)) // the place in each list that comes next
	var pending []int                    // machines that may be able to go on; the first on top
	for i := range slices.Backward(lists) {
		pending = append(pending, i)
	}
	for len(pending) > 0 {
		i := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		for ; head[i] < len(lists[i]) && !blocked[i]; head[i]++ {
			j := lists[i][head[i]]
			p, op := &passages[j], &ops[j][timed[j]]
			if op.Machine != i {
				break
			}
			if p.Holds >= 0 {
				blocked[p.Holds] = false
				pending = append(pending, p.Holds)
			}
			*op = s.Try(p, i)
			s.Commit(p, *op)
			timed[j]++
			if l.Blocking && timed[j] < len(ops[j]) { // with buffers, one pass over the machines is enough
				blocked[i] = p.Holds == i
				pending = append(pending, ops[j][timed[j]].Machine)
			}
		}
	}
	for i := range slices.Backward(lists) {
		if head[i] < len(lists[i]) {
			return nil, &Deadlock{lists[i][head[i]], i}
		}
	}
	return ops, nil
}

// routes returns each job's operations with only their machines filled in.
func (l *Line) routes(lists [][]int) [][]Op {
	counts, total := make([]int, len(l.Jobs)), 0
	for _, list := range lists {
		total += len(list)
		for _, j := range list {
			counts[j]++
		}
	}
	all, ops := make([]Op, total), make([][]Op, len(l.Jobs))
	for j, count := range counts {
		ops[j], all = all[:0:count], all[count:]
	}
	for i, list := range lists {
		for _, j := range list {
			ops[j] = append(ops[j], Op{Machine: i})
		}
	}
	return ops
}

// OneOrder returns an order of all jobs that agrees with every list, and true.
// If the lists contradict each other, it returns one that mostly agrees.
func OneOrder(lists [][]int, jobs int) (order []int, agrees bool) {
	ahead := make([]int, jobs) // how many lists still have an unplaced job directly before it
	followers := make([][]int, jobs)
	for _, list := range lists {
		for k := 1; k < len(list); k++ {
			ahead[list[k]]++
			followers[list[k-1]] = append(followers[list[k-1]], list[k])
		}
	}
	placed := make([]bool, jobs)
	place := func(j int) {
		placed[j] = true
		order = append(order, j)
	}
	for j := range jobs {
		if ahead[j] == 0 {
			place(j)
		}
	}
	agrees = true
	for k := range jobs {
		if k == len(order) {
			agrees = false
			place(slices.Index(placed, false))
		}
		for _, next := range followers[order[k]] {
			ahead[next]--
			if ahead[next] == 0 && !placed[next] {
				place(next)
			}
		}
	}
	return order, agrees
}
