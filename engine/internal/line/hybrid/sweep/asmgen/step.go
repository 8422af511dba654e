package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// read loads the next job of each lane, and takes it out of the rests. Eight
// loads of a record and a transposition cost a fraction of four gathers.
func (k *kernel) read(o operation, label string) {
	Comment("Read the next jobs.")
	ADDQ(k.stride, k.order)
	VMOVDQU(load(at(k.order, 0)), o.job)
	var records [lanes / 2]VecVirtual
	for lane := range records {
		job := GP64()
		records[lane] = YMM()
		MOVL(at(k.order, 4*lane), job.As32())
		VMOVDQU(at(k.row, 0).Idx(job, 1), records[lane].AsX())
		MOVL(at(k.order, 4*(lane+lanes/2)), job.As32())
		VINSERTI128(U8(1), at(k.row, 0).Idx(job, 1), records[lane], records[lane])
	}
	paths, morePaths := apply(VPUNPCKLDQ, records[0], records[1]), apply(VPUNPCKLDQ, records[2], records[3])
	times, moreTimes := apply(VPUNPCKHDQ, records[0], records[1]), apply(VPUNPCKHDQ, records[2], records[3])
	head, tail := apply(VPUNPCKLQDQ, paths, morePaths), apply(VPUNPCKHQDQ, paths, morePaths)
	VMOVDQU(apply(VPUNPCKLQDQ, times, moreTimes), o.time)
	TESTQ(k.stride, k.stride)
	JS(LabelRef(label + "_backward"))
	VMOVDQU(head, o.arrival)
	VMOVDQU(apply(VPADDD, tail, k.bias), o.tail)
	JMP(LabelRef(label + "_read"))
	Label(label + "_backward")
	VMOVDQU(tail, o.arrival)
	VMOVDQU(apply(VPADDD, head, k.bias), o.tail)
	Label(label + "_read")

	rest := apply(VPUNPCKHQDQ, times, moreTimes)
	k.eachMachine(label+"_rests", func(of func(Register, int) Mem) {
		other := load(of(k.rests, 1))
		VMOVDQU(apply(VPMAXSD, rest, other), of(k.rests, 0))
		VPMINSD(other, rest, rest)
	})
}

// finish returns when an operation ends on a machine that is free at a time.
func (k *kernel) finish(free VecVirtual, o operation) VecVirtual {
	larger := apply(VPMAXSD, free, o.arrival)
	near := apply(VPSUBD, apply(VPADDD, apply(VPMINSD, free, o.arrival), k.reach), larger)
	near = apply(VPMAXSD, near, k.zero)
	return apply(VPADDD, apply(VPMULHUW, near, near), apply(VPADDD, larger, o.time))
}

// weight is soft.Weight of the sum of a head and a tail. The tail includes the bias.
func (k *kernel) weight(head VecVirtual, tail Op) VecVirtual {
	v := apply(VPMINSD, apply(VPMAXSD, apply(VPADDD, head, tail), k.lowest), k.highest)
	VPSLLD(U8(23-octaveBits), v, v)
	return v
}

// pricing is the state of call.price for one order of the two jobs.
type pricing struct{ firstEnd, low, high, weight VecVirtual }

func (k *kernel) price(a, b operation) pricing {
	second := at(k.free, vectorBytes)
	endA := k.finish(load(at(k.free, 0)), a)
	endB := k.finish(apply(VPMINSD, endA, second), b)
	later := apply(VPMAXSD, endA, second)
	return pricing{
		firstEnd: endA, low: apply(VPMINSD, endB, later), high: apply(VPMAXSD, endB, later),
		weight: apply(VADDPS, k.weight(endA, a.tail), k.weight(endB, b.tail)),
	}
}

// choose prices both orders, dispatches the job that goes first and holds the other.
func (k *kernel) choose(noiseAt Mem) {
	Comment("Price both orders.")
	kept, swapped := k.price(k.held, k.other), k.price(k.other, k.held)
	k.eachMachine("join", func(of func(Register, int) Mem) {
		other, rest := load(of(k.free, 2)), apply(VPADDD, load(of(k.rests, 0)), k.bias)
		for _, p := range []pricing{kept, swapped} {
			VADDPS(k.weight(apply(VPMINSD, p.low, other), rest), p.weight, p.weight)
			later := apply(VPMAXSD, p.low, other)
			VPMINSD(later, p.high, p.low)
			VPMAXSD(later, p.high, p.high)
		}
	})

	Comment("Choose one.")
	place := GP64()
	MOVQ(noiseAt, place)
	ANDQ(U32(noiseLength-1), place)
	ADDQ(U8(lanes), noiseAt)
	SHLQ(U8(2), place)
	ADDQ(at(k.call, fieldNoise), place)
	noise, one := load(at(place, 0)), load(k.one)
	local := apply(VMULPS, noise, k.local)
	limit := apply(VADDPS, apply(VMULPS, kept.weight, apply(VADDPS, one, local)), apply(VMULPS, noise, k.global))
	const less = 1
	swap := YMM()
	VCMPPS(U8(less), limit, swapped.weight, swap)
	VPAND(k.mayMove, swap, swap)

	job := blend(swap, load(k.held.job), k.other.job)
	h, o := k.held, k.other
	for _, pair := range [][2]Mem{{h.arrival, o.arrival}, {h.time, o.time}, {h.tail, o.tail}, {h.job, o.job}} {
		VMOVDQU(blend(swap, load(pair[1]), pair[0]), pair[0])
	}
	k.dispatch(blend(swap, kept.firstEnd, swapped.firstEnd), job, "chosen")
}

// dispatch puts the jobs on the machines that are free first, until end.
func (k *kernel) dispatch(end, job VecVirtual, label string) {
	Comment("Dispatch.")
	VPMINSD(k.latest, end, end)
	VMOVDQU(load(at(k.jobs, 0)), at(k.order, 0).Idx(k.lag, 1))
	VMOVDQU(job, k.spill[0])
	VMOVDQU(end, k.spill[1])
	VMOVDQU(load(at(k.free, 0)), k.spill[2])

	// A job moves down one place unless it ends later than the new one.
	k.eachMachine(label+"_sort", func(of func(Register, int) Mem) {
		other, otherJob := load(of(k.free, 1)), load(of(k.jobs, 1))
		stays := apply(VPCMPGTD, other, k.spill[1])
		VMOVDQU(apply(VPMINSD, end, other), of(k.free, 0))
		VPMAXSD(other, end, end)
		VMOVDQU(blend(stays, otherJob, job), of(k.jobs, 0))
		VPBLENDVB(stays, otherJob, job, job)
	})

	for lane := range lanes {
		offset, value := GP64(), GP32()
		MOVL(k.spill[0].Offset(4*lane), offset.As32())
		MOVL(k.spill[1].Offset(4*lane), value)
		MOVL(value, at(k.next, 0).Idx(offset, 1))
		MOVL(k.spill[2].Offset(4*lane), value)
		MOVL(value, at(k.row, recordBefore).Idx(offset, 1))
	}
}
