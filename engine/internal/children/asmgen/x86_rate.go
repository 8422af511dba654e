package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
)

// rate follows ratePortably operation by operation, so that it rounds alike.
func (x x86) rate() {
	c := begin("rate" + shopName(x.blocking) + x.name())
	times, size, stride := field(c, rateTimes), field(c, rateMachines), field(c, rateStride)
	IMUL3Q(U32(x.bytes), size, size)
	alive, kept := field(c, rateAlive), field(c, rateKept)
	blocks, column := field(c, rateBlocks), GP64()
	XORQ(column, column)

	Label("block")
	x.clearSet(at(kept, 0))
	set := x.loadSet(at(alive, 0))
	row, step, left := clone(times), field(c, rateSteps), field(c, rateMachines)
	t, bound, busy := x.broadcast(at(c, rateStart)), x.zero(), x.zero()
	Label("machine")
	time := x.vector()
	VMOVUPS(at(row, 0), time)
	wait, done, rest := x.broadcast(at(step, stepWait)), x.broadcast(at(step, stepDone)), x.broadcast(at(step, stepRest))
	if x.blocking {
		VADDPS(time, t, t)
		VMAXPS(wait, t, t)
		VSUBPS(time, rest, rest)
		VADDPS(t, rest, rest)
	} else {
		VMAXPS(wait, t, t)
		VADDPS(t, rest, rest)
		VADDPS(time, t, t)
	}
	VMAXPS(rest, bound, bound)
	VADDPS(time, done, done)
	VDIVPS(t, done, done)
	VADDPS(done, busy, busy)
	ADDQ(stride, row)
	ADDQ(U8(stepSize), step)
	DECQ(left)
	JNZ(LabelRef("machine"))

	rating := x.broadcast(at(c, rateIdle))
	VSUBPS(busy, rating, rating)
	VMULPS(x.broadcast(at(c, rateWeight)), rating, rating)
	VMULPS(bound, rating, rating)
	VSUBPS(x.broadcast(at(c, rateBase)), bound, bound)
	VADDPS(bound, rating, rating)
	VMOVUPS(rating, at(field(c, rateRating), 0).Idx(column, 4))
	VMOVUPS(busy, at(field(c, rateBusy), 0).Idx(column, 4))
	cutoff, bits := x.broadcast(at(c, rateCutoff)), GP32()
	const less = U8(1)
	if x.avx512() {
		k := K()
		VCMPPS(less, cutoff, rating, k)
		KMOVW(k, bits)
	} else {
		VCMPPS(less, cutoff, rating, rating)
		VMOVMSKPS(rating, bits)
	}
	ANDL(set, bits)
	x.storeSet(bits, at(kept, 0))

	Label("next")
	ADDQ(size, times)
	ADDQ(U8(x.lanes()/8), alive)
	ADDQ(U8(x.lanes()/8), kept)
	ADDQ(U8(x.lanes()), column)
	DECQ(blocks)
	JNZ(LabelRef("block"))
	VZEROUPPER()
	RET()
}
