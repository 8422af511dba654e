package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// The rating kernels follow the portable ones operation by operation, so that
// they round alike.

// sweep emits a loop over the blocks of columns that are in the set. The block
// function rates one, and returns the bits of the lanes that it rules in.
func (x x86) sweep(c Register, block func(times, column GPVirtual) (rating VecVirtual, bits GPVirtual)) {
	times, size := field(c, sweepTimes), field(c, sweepMachines)
	IMUL3Q(U32(x.bytes), size, size)
	columns, kept := field(c, sweepColumns), field(c, sweepKept)
	blocks, column := field(c, sweepBlocks), GP64()
	XORQ(column, column)

	Label("block")
	x.clearSet(at(kept, 0))
	set := x.loadSet(at(columns, 0))
	rating, bits := block(times, column)
	VMOVUPS(rating, at(field(c, sweepRating), 0).Idx(column, 4))
	if bits != nil {
		ANDL(bits, set)
	}
	ANDL(x.below(rating, at(c, sweepCutoff)), set)
	x.storeSet(set, at(kept, 0))

	Label("next")
	ADDQ(size, times)
	ADDQ(U8(x.lanes()/8), columns)
	ADDQ(U8(x.lanes()/8), kept)
	ADDQ(U8(x.lanes()), column)
	DECQ(blocks)
	JNZ(LabelRef("block"))
	VZEROUPPER()
	RET()
}

// line emits a loop that takes a block through the machines, and returns its
// bounds. The machine function sees when the jobs leave each.
func (x x86) line(
	c, times Register, wait, rest, size int, machine func(step Register, time, t VecVirtual),
) (bound VecVirtual) {
	row, step, left := clone(times), field(c, sweepSteps), field(c, sweepMachines)
	t, bound, time := x.broadcast(at(c, sweepStart)), x.zero(), x.vector()
	Label("machine")
	VMOVUPS(at(row, 0), time)
	end := x.broadcast(at(step, rest))
	if x.blocking {
		VADDPS(time, t, t)
		VMAXPS(x.broadcast(at(step, wait)), t, t)
		VSUBPS(time, end, end)
		VADDPS(t, end, end)
	} else {
		VMAXPS(x.broadcast(at(step, wait)), t, t)
		VADDPS(t, end, end)
		VADDPS(time, t, t)
	}
	VMAXPS(end, bound, bound)
	machine(step, time, t)
	ADDQ(at(c, sweepStride), row)
	ADDQ(U8(size), step)
	DECQ(left)
	JNZ(LabelRef("machine"))
	return bound
}

// below returns the bits of the lanes that are under a limit.
func (x x86) below(v VecVirtual, limit Mem) GPVirtual {
	const less = U8(1)
	mask, bits := x.broadcast(limit), GP32()
	if x.avx512() {
		k := K()
		VCMPPS(less, mask, v, k)
		KMOVW(k, bits)
	} else {
		VCMPPS(less, mask, v, mask)
		VMOVMSKPS(mask, bits)
	}
	return bits
}

func (x x86) rate() {
	c := begin("rate" + shopName(x.blocking) + x.name())
	x.sweep(c, func(times, column GPVirtual) (VecVirtual, GPVirtual) {
		busy := x.zero()
		bound := x.line(c, times, stepWait, stepRest, stepSize, func(step Register, time, t VecVirtual) {
			done := x.broadcast(at(step, stepDone))
			VADDPS(time, done, done)
			VDIVPS(t, done, done)
			VADDPS(done, busy, busy)
		})
		VMOVUPS(busy, at(field(c, rateBusy), 0).Idx(column, 4))
		rating := x.broadcast(at(c, rateIdle))
		VSUBPS(busy, rating, rating)
		VMULPS(x.broadcast(at(c, rateWeight)), rating, rating)
		VMULPS(bound, rating, rating)
		VSUBPS(x.broadcast(at(c, rateBase)), bound, bound)
		VADDPS(bound, rating, rating)
		return rating, nil
	})
}

func (x x86) paths() {
	c := begin("paths" + shopName(x.blocking) + x.name())
	sharp, share := x.broadcast(at(c, pathsSharp)), x.broadcast(at(c, pathsShare))
	least, most := x.broadcast(at(c, pathsLeast)), x.broadcast(at(c, pathsMost))
	power := func(v VecVirtual) {
		VPMAXSD(least, v, v)
		VPMINSD(most, v, v)
		VCVTTPS2DQ(v, v)
	}
	x.sweep(c, func(times, column GPVirtual) (VecVirtual, GPVirtual) {
		linear, entries, paths := x.vector(), x.zero(), x.zero()
		VMOVUPS(at(field(c, pathsBiases), 0).Idx(column, 4), linear)
		bound := x.line(c, times, pathWait, pathRest, pathSize, func(step Register, time, t VecVirtual) {
			v := x.broadcast(at(step, pathWeight))
			VMULPS(t, v, v)
			VADDPS(v, linear, linear)
			VMULPS(share, time, time)
			entry := x.broadcast(at(step, pathEntry))
			VSUBPS(time, entry, entry)
			VMULPS(sharp, t, v)
			VADDPS(v, entry, entry)
			power(entry)
			VADDPS(entry, entries, entries)
			exit := x.broadcast(at(step, pathExit))
			VSUBPS(time, exit, exit)
			power(exit)
			VMULPS(entries, exit, exit)
			VADDPS(exit, paths, paths)
		})
		rating := x.broadcast(at(c, pathsBase))
		VADDPS(bound, rating, rating)
		VMULPS(x.broadcast(at(c, pathsLinear)), linear, linear)
		VADDPS(linear, rating, rating)
		VCVTDQ2PS(paths, paths)
		VMULPS(x.broadcast(at(c, pathsLongest)), paths, paths)
		VADDPS(paths, rating, rating)
		return rating, x.below(bound, at(c, pathsCeiling))
	})
}
