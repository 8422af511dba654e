package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// vectors emits operations on unsigned lanes for one register and lane size.
type vectors struct{ bytes, bits int }

func (v vectors) avx512() bool { return v.bytes == 64 }

// sized emits the instruction for the lane size.
func (v vectors) sized(words, doublewords func(...Op), operands ...Op) {
	if v.bits == 16 {
		words(operands...)
	} else {
		doublewords(operands...)
	}
}

func (v vectors) vector() VecVirtual {
	if v.avx512() {
		return ZMM()
	}
	return YMM()
}

func (v vectors) store(from, to Op) {
	if v.avx512() {
		VMOVDQU64(from, to)
	} else {
		VMOVDQU(from, to)
	}
}

func (v vectors) load(from Mem) VecVirtual {
	x := v.vector()
	v.store(from, x)
	return x
}

func (v vectors) zero() VecVirtual {
	x := v.vector()
	VXORPS(x, x, x)
	return x
}

func (v vectors) ones() VecVirtual {
	x := v.zero()
	if v.avx512() {
		VPTERNLOGD(U8(0xff), x, x, x)
	} else {
		VPCMPEQD(x, x, x)
	}
	return x
}

// broadcast repeats 32 bits, which needs no shuffle; 16-bit times are stored twice.
func (v vectors) broadcast(from Mem) VecVirtual {
	x := v.vector()
	VPBROADCASTD(from, x)
	return x
}

// spread repeats a register's value in every lane.
func (v vectors) spread(r Register) VecVirtual {
	x := v.vector()
	var source Op = r.(GPVirtual).As32()
	if !v.avx512() {
		VMOVD(source, x.AsX())
		source = x.AsX()
	}
	v.sized(VPBROADCASTW, VPBROADCASTD, source, x)
	return x
}

// step adds 1 or -1 to every lane.
func (v vectors) step(x VecVirtual, by int) {
	if by > 0 {
		v.sized(VPSUBW, VPSUBD, v.ones(), x, x)
	} else {
		v.sized(VPADDW, VPADDD, v.ones(), x, x)
	}
}

// add saturates in 16 bits, so that a sum too large never looks small.
func (v vectors) add(a Op, b, sum VecVirtual) { v.sized(VPADDUSW, VPADDD, a, b, sum) }

func (v vectors) max(a, into VecVirtual) { v.sized(VPMAXUW, VPMAXUD, a, into, into) }

// greater returns the mask of the lanes in which a > b, as signed numbers.
func (v vectors) greater(a, b VecVirtual) Register {
	var mask Register = v.vector()
	if v.avx512() {
		mask = K()
	}
	v.sized(VPCMPGTW, VPCMPGTD, b, a, mask)
	return mask
}

func (v vectors) blend(mask Register, set, unset VecVirtual) VecVirtual {
	x := v.vector()
	if v.avx512() {
		v.sized(VPBLENDMW, VPBLENDMD, set, unset, mask, x)
	} else {
		VPBLENDVB(mask, set, unset, x)
	}
	return x
}

// minUnlessEqual lowers least to x in the lanes in which a and b differ.
func (v vectors) minUnlessEqual(a, b, x, least VecVirtual) {
	if v.avx512() {
		differ := K()
		v.sized(VPCMPW, VPCMPD, U8(4), a, b, differ)
		v.sized(VPMINUW, VPMINUD, x, least, differ, least)
		return
	}
	equal := v.vector()
	v.sized(VPCMPEQW, VPCMPEQD, a, b, equal)
	VPOR(x, equal, equal)
	v.sized(VPMINUW, VPMINUD, equal, least, least)
}
