package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// x86 is one variant of the kernels: AVX2 with 32 bytes, AVX-512 with 64.
type x86 struct {
	bytes, laneBytes int
	blocking         bool
	bitOfLane        Mem
}

// laneBits declares the bit of each of 16 lanes, which AVX2 needs to turn a
// set into a mask.
func laneBits() Mem {
	table := GLOBL("laneBits", RODATA|NOPTR)
	for lane := range 16 {
		DATA(2*lane, U16(1<<lane))
	}
	return table
}

func (x x86) avx512() bool { return x.bytes == 64 }
func (x x86) narrow() bool { return x.laneBytes == 2 }
func (x x86) lanes() int   { return x.bytes / x.laneBytes }

func (x x86) name() string {
	if x.avx512() {
		return "AVX512"
	}
	return "AVX2"
}

func (x x86) vector() VecVirtual {
	if x.avx512() {
		return ZMM()
	}
	return YMM()
}

func (x x86) zero() VecVirtual {
	v := x.vector()
	VXORPS(v, v, v)
	return v
}

// lane emits the instruction that suits the width of a lane.
func (x x86) lane(narrow, wide func(...Op), operands ...Op) {
	if x.narrow() {
		narrow(operands...)
	} else {
		wide(operands...)
	}
}

func (x x86) add(a, b, to Op) { x.lane(VPADDUSW, VPADDD, a, b, to) }
func (x x86) max(a, b, to Op) { x.lane(VPMAXUW, VPMAXUD, a, b, to) }

func (x x86) broadcast(from Mem) VecVirtual {
	v := x.vector()
	x.lane(VPBROADCASTW, VPBROADCASTD, from, v)
	return v
}

func at(base Register, offset int) Mem { return Mem{Base: base, Disp: offset} }

func field(call Register, offset int) GPVirtual {
	r := GP64()
	MOVQ(at(call, offset), r)
	return r
}

func clone(from Register) GPVirtual {
	r := GP64()
	MOVQ(from, r)
	return r
}

func begin(name string) Register {
	TEXT(name, NOSPLIT, "func(c *byte)")
	return Load(Param("c"), GP64())
}

// loadSet reads the bits of one block, and jumps to "next" if there are none.
func (x x86) loadSet(from Mem) GPVirtual {
	r := GP32()
	map[int]func(Op, Op){8: MOVBLZX, 16: MOVWLZX, 32: MOVL}[x.lanes()](from, r)
	TESTL(r, r)
	JZ(LabelRef("next"))
	return r
}

func (x x86) storeSet(r GPVirtual, to Mem) {
	switch x.lanes() {
	case 8:
		MOVB(r.As8(), to)
	case 16:
		MOVW(r.As16(), to)
	default:
		MOVL(r, to)
	}
}

func (x x86) clearSet(to Mem) {
	r := GP32()
	XORL(r, r)
	x.storeSet(r, to)
}

// bound walks the line forwards and backwards in one loop, as the two chains
// of dependent instructions can then overlap.
func (x x86) bound() {
	c := begin(fmt.Sprint("bound", shopName(x.blocking), 8*x.laneBytes, x.name()))
	times, free, size := field(c, boundTimes), field(c, boundFree), field(c, boundMachines)
	IMUL3Q(U32(x.bytes), size, size)
	end, block := field(c, boundBlocks), GP64() // in bytes of a set
	IMUL3Q(U32(x.lanes()/8), end, end)
	XORQ(block, block)
	ceiling := x.broadcast(at(c, boundCeiling))
	sums := [2]VecVirtual{x.zero(), x.zero()}
	alive := func(side int) Mem { return at(field(c, boundAlive+8*side), 0).Idx(block, 1) }

	Label("block")
	x.clearSet(alive(0))
	x.clearSet(alive(1))
	set := x.loadSet(at(free, 0).Idx(block, 1))
	left := field(c, boundMachines)
	first, last := field(c, boundNode), clone(left)
	SHLQ(U8(5), last)
	LEAQ(at(first, -stageSize).Idx(last, 1), last)
	walks := [2]walk{
		{first, clone(times), 1, stageFront, stageBack, x.broadcast(at(first, stageFront)), x.zero()},
		{last, clone(times), -1, stageBack, stageFront, x.broadcast(at(last, stageBack)), x.zero()},
	}
	LEAQ(at(times, -x.bytes).Idx(size, 1), walks[1].times)
	DECQ(left)
	JZ(LabelRef("last"))
	Label("machine")
	for _, w := range walks {
		x.step(w, false)
		ADDQ(I32(w.way*stageSize), w.stage)
		ADDQ(I32(w.way*x.bytes), w.times)
	}
	DECQ(left)
	JNZ(LabelRef("machine"))
	Label("last")
	for side, w := range walks {
		x.step(w, true)
		slack, bits := x.survivors(w.bound, ceiling, set)
		x.storeSet(bits, alive(side))
		x.accumulate(slack, sums[side], at(c, boundShift))
	}
	Label("next")
	ADDQ(size, times)
	ADDQ(U8(x.lanes()/8), block)
	CMPQ(block, end)
	JB(LabelRef("block"))

	x.storeSums(sums, at(c, boundSlack))
	VZEROUPPER()
	RET()
}

// walk takes a block of jobs through the machines in one direction.
type walk struct {
	stage, times    GPVirtual
	way, own, other int
	t, bound        VecVirtual // t is the start on the machine at hand
}

func (x x86) step(w walk, last bool) {
	rest, time := x.broadcast(at(w.stage, stageRest)), at(w.times, 0)
	x.add(x.broadcast(at(w.stage, w.other)), rest, rest)
	advance := func() {
		x.add(time, w.t, w.t)
		if !last {
			x.max(x.broadcast(at(w.stage, w.way*stageSize+w.own)), w.t, w.t)
		}
	}
	// A job that blocks leaves when it starts on the next machine.
	blocks := x.blocking && !last
	if blocks {
		x.lane(VPSUBW, VPSUBD, time, rest, rest)
		advance()
	}
	x.add(w.t, rest, rest)
	x.max(rest, w.bound, w.bound)
	if !blocks && !last {
		advance()
	}
}

// survivors returns how far each job of set is under the ceiling, or zero, and
// the bits of those that are.
func (x x86) survivors(bound, ceiling VecVirtual, set GPVirtual) (VecVirtual, GPVirtual) {
	slack, bits := x.vector(), GP32()
	if x.avx512() {
		k := K()
		KMOVD(set, k)
		x.lane(VPCMPUW, VPCMPUD, U8(1), ceiling, bound, k, k)
		subtract16 := func(o ...Op) { VPSUBW_Z(o[0], o[1], o[2], o[3]) }
		subtract32 := func(o ...Op) { VPSUBD_Z(o[0], o[1], o[2], o[3]) }
		x.lane(subtract16, subtract32, bound, ceiling, k, slack)
		KMOVD(k, bits)
		return slack, bits
	}
	mask, bit := YMM(), YMM()
	VMOVD(set, mask.AsX())
	x.lane(VPBROADCASTW, VPBROADCASTD, mask.AsX(), mask)
	x.lane(func(o ...Op) { VMOVDQU(o[0], o[1]) }, VPMOVZXWD, x.bitOfLane, bit)
	VPAND(bit, mask, mask)
	x.lane(VPCMPEQW, VPCMPEQD, bit, mask, mask)
	x.max(bound, ceiling, slack)
	x.lane(VPSUBW, VPSUBD, bound, slack, slack)
	VPAND(mask, slack, slack)
	x.lane(VPCMPEQW, VPCMPEQD, x.zero(), slack, mask)
	if x.narrow() {
		VEXTRACTI128(U8(1), mask, bit.AsX())
		VPACKSSWB(bit.AsX(), mask.AsX(), mask.AsX())
		VPMOVMSKB(mask.AsX(), bits)
	} else {
		VMOVMSKPS(mask, bits)
	}
	NOTL(bits)
	return slack, bits
}

// accumulate adds slack to the 32-bit lanes of sum.
func (x x86) accumulate(slack, sum VecVirtual, shift Mem) {
	if x.narrow() {
		odd := x.vector()
		VPSRLD(U8(16), slack, odd)
		VPADDD(odd, sum, sum)
		VPSLLD(U8(16), slack, slack)
		VPSRLD(U8(16), slack, slack)
	} else {
		VPSRLVD(x.broadcast(shift), slack, slack)
	}
	VPADDD(slack, sum, sum)
}

// storeSums adds up the lanes of two vectors, and stores the totals side by side.
func (x x86) storeSums(sums [2]VecVirtual, to Mem) {
	sum, half := x.vector(), x.vector()
	VPUNPCKLDQ(sums[1], sums[0], sum)
	VPUNPCKHDQ(sums[1], sums[0], half)
	VPADDD(half, sum, sum)
	if x.avx512() {
		VEXTRACTI64X4(U8(1), sum, half.AsY())
		VPADDD(half.AsY(), sum.AsY(), sum.AsY())
	}
	VEXTRACTI128(U8(1), sum.AsY(), half.AsX())
	VPADDD(half.AsX(), sum.AsX(), sum.AsX())
	VPSHUFD(U8(0xEE), sum.AsX(), half.AsX())
	VPADDD(half.AsX(), sum.AsX(), sum.AsX())
	VMOVQ(sum.AsX(), to)
}
