// Package nodebound bounds and rates all the children of a search tree's node at
// once, with one candidate job in each vector lane. Every kernel gives exactly
// the results of the portable one.
package nodebound

import (
	"math"

	"flowshop/engine/internal/matrix"
)

//go:generate go run -C asmgen . -out ../kernels_amd64.s -neon ../kernels_arm64.s

// Side is an end of the sequence.
type Side uint8

// A child adds a job after the prefix or before the suffix.
const (
	Front Side = iota
	Back
)

// Stage is the state of one machine in a node. The kernels rely on its layout.
type Stage struct {
	Front int64 // when the machine is free of the prefix
	Back  int64 // the time from the suffix's start on it to the very end
	Rest  int64 // its work on the jobs that are not placed
	Done  int64 // its work on the prefix
}

// Node is a fixed prefix and suffix, as a Stage for each machine.
type Node []Stage

// Root returns the node with no job placed. Its ends start at the earliest
// start and shortest tail of any job, which delays no sequence but sharpens the bounds.
func Root(p *matrix.Matrix) Node {
	root := make(Node, p.Machines)
	for i := range root {
		root[i].Front, root[i].Back = math.MaxInt64, math.MaxInt64
	}
	for j := range p.Jobs {
		var head, tail int64
		times := p.Job(j)
		for i, time := range times {
			s, mirror := &root[i], len(times)-1-i
			s.Rest += time
			head = max(head, p.Ready[i])
			s.Front, head = min(s.Front, head), head+time
			root[mirror].Back, tail = min(root[mirror].Back, tail), tail+times[mirror]
		}
	}
	return root
}

// Bound returns a makespan that no completion of the node can beat. With every
// job placed it is the makespan.
func (n Node) Bound() int64 {
	var bound int64
	for _, s := range n {
		bound = max(bound, s.Front+s.Rest+s.Back)
	}
	return bound
}

// Place makes n the child of parent that has job on the given side. The two may
// be the same node.
func (n Node) Place(parent Node, p *matrix.Matrix, side Side, job int) {
	times := p.Job(job)
	n, parent = n[:len(times)], parent[:len(times)]
	var t int64
	if side == Front {
		for i, time := range times {
			from, to := &parent[i], &n[i]
			t = max(t, from.Front) + time
			to.Front, to.Back, to.Rest, to.Done = t, from.Back, from.Rest-time, from.Done+time
		}
	} else {
		for i := len(times) - 1; i >= 0; i-- {
			from, to := &parent[i], &n[i]
			t = max(t, from.Back) + times[i]
			to.Front, to.Back, to.Rest, to.Done = from.Front, t, from.Rest-times[i], from.Done
		}
	}
	if p.Blocking {
		n.block(times, side)
	}
}

// block keeps the job just placed on each machine until it starts on the next.
func (n Node) block(times []int64, side Side) {
	if side == Front {
		for i := 1; i < len(n); i++ {
			n[i-1].Front = n[i].Front - times[i]
		}
		return
	}
	for i := len(n) - 2; i >= 0; i-- {
		n[i+1].Back = n[i].Back - times[i]
	}
}
