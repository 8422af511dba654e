package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

func emitX86() {
	for _, set := range []struct {
		name         string
		bytes, depth int
	}{{"AVX2", 32, 2}, {"AVX512", 64, 4}} {
		for _, bits := range laneBits {
			v := vectors{bytes: set.bytes, bits: bits}
			name := fmt.Sprintf("%sx%d", set.name, bits)
			(&kernel{vectors: v, depth: set.depth}).emit("plain" + name)
			(&kernel{vectors: v, depth: 1, blocking: true}).emit("blocking" + name)
		}
	}
}

// kernel emits one function. It takes depth gaps through the machines together,
// which hides the latency of each one's chain of max and add.
type kernel struct {
	vectors
	depth    int
	blocking bool

	args, gap, tails  Register
	from, here, least VecVirtual // here is gap in every lane
}

func (k *kernel) field(offset int) Mem { return Mem{Base: k.args, Disp: offset} }

func (k *kernel) fetch(offset int) Register {
	r := GP64()
	MOVQ(k.field(offset), r)
	return r
}

func (k *kernel) slot(state Register, machine, slot int) Mem {
	return Mem{Base: state, Disp: (machine*slots + slot) * k.bytes}
}

func (k *kernel) emit(name string) {
	TEXT(name, NOSPLIT, "func(s *uintptr)")
	k.args = Load(Param("s"), GP64())
	k.setEnds()
	k.from, k.least = k.load(Mem{Base: k.fetch(fieldFrom)}), k.ones()
	k.gap, k.tails = k.fetch(fieldJobs), k.fetch(fieldTails)
	k.here = k.spread(k.gap)
	k.step(k.here, -1)

	Comment("Store the tails, last gap first.")
	if k.depth > 1 {
		untilEven := func(end LabelRef) {
			TESTQ(U32(k.depth-1), k.gap)
			JZ(end)
		}
		k.while("odd_tails", untilEven, func() { k.backward("odd_tail", 1) })
	}
	k.while("tails", func(end LabelRef) { TESTQ(k.gap, k.gap); JZ(end) }, func() { k.backward("tail", k.depth) })

	Comment("Carry the heads forward and price each gap.")
	k.step(k.here, 1)
	k.while("heads", k.fits(k.depth), func() { k.forward("head", k.depth) })
	if k.depth > 1 {
		k.while("odd_heads", k.fits(1), func() { k.forward("odd_head", 1) })
	}
	k.store(k.least, Mem{Base: k.fetch(fieldLeast)})
	VZEROUPPER()
	RET()
}

func (k *kernel) while(label string, test func(end LabelRef), body func()) {
	Label(label)
	test(LabelRef(label + "_done"))
	body()
	JMP(LabelRef(label))
	Label(label + "_done")
}

func (k *kernel) fits(depth int) func(LabelRef) {
	return func(end LabelRef) {
		last := GP64()
		LEAQ(Mem{Base: k.gap, Disp: depth}, last)
		CMPQ(last, k.field(fieldJobs))
		JG(end)
	}
}

func (k *kernel) setEnds() {
	ends, state, left := k.fetch(fieldEnds), k.fetch(fieldState), k.fetch(fieldRowBytes)
	Label("ends")
	k.store(k.broadcast(Mem{Base: ends}), k.slot(state, 0, slotHead))
	k.store(k.broadcast(Mem{Base: ends, Disp: 4}), k.slot(state, 0, slotTail))
	ADDQ(U8(8), ends)
	ADDQ(U32(slots*k.bytes), state)
	SUBQ(U8(4), left)
	JNZ(LabelRef("ends"))
}

// jobs returns the times of the jobs at the given distances from the gap.
func (k *kernel) jobs(first, direction, count int) []Register {
	offsets := k.fetch(fieldOffsets)
	rows := make([]Register, count)
	for r := range rows {
		row := GP64()
		MOVL(Mem{Base: offsets, Index: k.gap, Scale: 4, Disp: 4 * (first + r*direction)}, row.As32())
		ADDQ(k.field(fieldTimes), row)
		rows[r] = row
	}
	return rows
}

// starts returns where each chain begins: with blocking, a job enters the line
// when the one before it leaves the first machine.
func (k *kernel) starts(first Mem, depth int) []VecVirtual {
	chains := make([]VecVirtual, depth)
	for r := range chains {
		if k.blocking {
			chains[r] = k.load(first)
		} else {
			chains[r] = k.zero()
		}
	}
	return chains
}

// advance takes a chain over one machine. other is when that machine falls
// free or, with blocking, the next one.
func (k *kernel) advance(chain, time, other VecVirtual) {
	if k.blocking {
		k.add(time, chain, chain)
		k.max(other, chain)
	} else {
		k.max(other, chain)
		k.add(time, chain, chain)
	}
}

func (k *kernel) backward(label string, depth int) {
	rows, masks := k.jobs(-1, -1, depth+1), make([]Register, depth)
	for r := range masks {
		k.step(k.here, -1)
		masks[r] = k.greater(k.from, k.here)
	}
	machine, state := k.fetch(fieldRowBytes), GP64()
	IMUL3Q(U32(slots*k.bytes/4), machine, state)
	ADDQ(k.field(fieldState), state)
	chains := k.starts(k.slot(state, -1, slotTail), depth)

	Label(label)
	SUBQ(U32(slots*k.bytes), state)
	tail := k.load(k.slot(state, 0, slotTail))
	later := k.broadcast(Mem{Base: rows[0], Index: machine, Scale: 1, Disp: -4})
	for r, chain := range chains {
		k.store(tail, Mem{Base: k.tails, Disp: r * k.bytes})
		if k.blocking {
			tail = k.load(k.slot(state, -1, slotTail))
		}
		earlier := k.broadcast(Mem{Base: rows[r+1], Index: machine, Scale: 1, Disp: -4})
		k.advance(chain, k.blend(masks[r], earlier, later), tail)
		tail, later = chain, earlier
	}
	k.store(tail, k.slot(state, 0, slotTail))
	ADDQ(U32(depth*k.bytes), k.tails)
	SUBQ(U8(4), machine)
	JNZ(LabelRef(label))
	SUBQ(U8(depth), k.gap)
}

func (k *kernel) forward(label string, depth int) {
	rows, masks, costs := k.jobs(0, 1, depth+1), make([]Register, depth), make([]VecVirtual, depth)
	for r := range masks {
		masks[r], costs[r] = k.greater(k.from, k.here), k.zero()
		k.step(k.here, 1)
	}
	machine, state := GP64(), k.fetch(fieldState)
	XORQ(machine, machine)
	chains, moved := k.starts(k.slot(state, 0, slotHead), depth), k.starts(k.slot(state, 0, slotHead), depth)

	Label(label)
	ahead := 0
	if k.blocking {
		ahead = 1
	}
	head, own := k.load(k.slot(state, ahead, slotHead)), k.load(k.slot(state, 0, slotOwn))
	earlier := k.broadcast(Mem{Base: rows[0], Index: machine, Scale: 1})
	for r, chain := range chains {
		k.advance(moved[r], own, head)
		path := k.vector()
		k.add(Mem{Base: k.tails, Disp: -(r + 1) * k.bytes}, moved[r], path)
		k.max(path, costs[r])
		later := k.broadcast(Mem{Base: rows[r+1], Index: machine, Scale: 1})
		k.advance(chain, k.blend(masks[r], earlier, later), head)
		head, earlier = chain, later
	}
	k.store(head, k.slot(state, 0, slotHead))
	ADDQ(U32(slots*k.bytes), state)
	SUBQ(U32(depth*k.bytes), k.tails)
	ADDQ(U8(4), machine)
	CMPQ(machine, k.field(fieldRowBytes))
	JNE(LabelRef(label))
	k.record(costs)
}

// record stores the costs of some gaps. The gap that a job came from does not
// count towards its least.
func (k *kernel) record(costs []VecVirtual) {
	out := GP64()
	IMUL3Q(U32(k.bytes), k.gap, out)
	ADDQ(k.field(fieldCosts), out)
	for r, cost := range costs {
		k.store(cost, Mem{Base: out, Disp: r * k.bytes})
		k.minUnlessEqual(k.from, k.spread(k.gap), cost, k.least)
		INCQ(k.gap)
	}
}
