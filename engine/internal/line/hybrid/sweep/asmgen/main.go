// Command asmgen writes the AVX2 kernel of package sweep, which follows
// sweepPortably step by step. It is a module of its own so that building
// Flowshop does not need avo. Run "go generate" in the folder above.
package main

import (
	. "github.com/mmcloughlin/avo/build"
	. "github.com/mmcloughlin/avo/operand"
	. "github.com/mmcloughlin/avo/reg"
)

// The offsets of the fields of sweep.call.
const (
	fieldRow, fieldNext, fieldOrder, fieldFree, fieldJobs, fieldRests = 0, 24, 48, 72, 96, 120
	fieldNoise, fieldMachines, fieldCount, fieldFirst, fieldStep      = 144, 152, 160, 168, 176
	fieldNoiseAt, fieldTotal, fieldLocal, fieldGlobal, fieldMayMove   = 184, 192, 224, 228, 232
)

// These repeat constants of the packages sweep and soft.
const (
	lanes, vectorBytes       = 8, 32
	recordTail, recordBefore = 4, 12
	noiseLength              = 2048
	latest                   = 1 << 29
	octaveBits               = 12
	octave                   = 1 << octaveBits
)

// operation is a job of each lane, in slots of the stack.
type operation struct{ job, arrival, time, tail Mem }

// kernel holds what stays in registers or on the stack throughout.
type kernel struct {
	call, stack                  Register
	row, next, free, jobs, rests Register
	order, stride, lag           Register // The job that leaves is written lag bytes from order.
	end                          Register // It is the bytes of a vector for each machine.
	slots                        int

	reach, lowest, highest, latest, zero, one Mem
	bias, local, global, mayMove              Mem
	held, other                               operation
	spill                                     [3]Mem
}

func main() {
	TEXT("sweepAVX2", 0, "func(c uintptr)")
	k := begin()
	left, noiseAt := AllocLocal(8), AllocLocal(8)
	MOVQ(k.fetch(fieldCount), left)
	MOVQ(k.fetch(fieldNoiseAt), noiseAt)
	k.read(k.held, "first")

	Label("place")
	DECQ(left)
	JZ(LabelRef("last"))
	k.read(k.other, "next")
	k.choose(noiseAt)
	JMP(LabelRef("place"))

	Label("last")
	ADDQ(k.stride, k.order)
	k.dispatch(k.finish(load(at(k.free, 0)), k.held), load(k.held.job), "last")
	VZEROUPPER()
	RET()
	Generate()
}

func at(base Register, offset int) Mem { return Mem{Base: base, Disp: offset} }

func load(from Op) VecVirtual {
	v := YMM()
	VMOVDQU(from, v)
	return v
}

// apply emits an instruction with two sources, and returns its result. Only b may be in memory.
func apply(instruction func(...Op), a VecVirtual, b Op) VecVirtual {
	v := YMM()
	instruction(b, a, v)
	return v
}

// blend returns b where mask is set, and a elsewhere.
func blend(mask, a VecVirtual, b Op) VecVirtual {
	v := YMM()
	VPBLENDVB(mask, b, a, v)
	return v
}

func (k *kernel) fetch(field int) Register {
	r := GP64()
	MOVQ(at(k.call, field), r)
	return r
}

// slot returns room for a vector on the stack.
func (k *kernel) slot() Mem {
	k.slots++
	if k.slots > stackVectors {
		panic("out of stack")
	}
	return at(k.stack, (k.slots-1)*vectorBytes)
}

func (k *kernel) keep(v VecVirtual) Mem {
	slot := k.slot()
	VMOVDQU(v, slot)
	return slot
}

func broadcast(from Op) VecVirtual {
	v := YMM()
	VPBROADCASTD(from, v)
	return v
}

func constant(value uint32) VecVirtual {
	r, x := GP32(), XMM()
	MOVL(U32(value), r)
	VMOVD(r, x)
	return broadcast(x)
}

const stackVectors = 24

// begin reads the call, and spreads the constants over vectors.
func begin() *kernel {
	k := &kernel{call: Load(Param("c"), GP64()), stack: GP64()}
	// A vector that straddles two cache lines takes two loads.
	LEAQ(AllocLocal((stackVectors+1)*vectorBytes).Offset(vectorBytes), k.stack)
	ANDQ(I8(-vectorBytes), k.stack)
	k.row, k.next = k.fetch(fieldRow), k.fetch(fieldNext)
	k.free, k.jobs, k.rests = k.fetch(fieldFree), k.fetch(fieldJobs), k.fetch(fieldRests)

	Comment("Going backward, write tails and not heads.")
	k.stride = k.fetch(fieldStep)
	shift := k.fetch(fieldStep)
	SHRQ(U8(63), shift)
	LEAQ(Mem{Base: k.next, Index: shift, Scale: recordTail}, k.next)

	Comment("Each read first moves on in the order.")
	SHLQ(U8(5), k.stride)
	k.order = k.fetch(fieldFirst)
	SHLQ(U8(5), k.order)
	ADDQ(at(k.call, fieldOrder), k.order)
	SUBQ(k.stride, k.order)
	k.lag = k.fetch(fieldMachines)
	NOTQ(k.lag)
	IMULQ(k.stride, k.lag)
	k.end = k.fetch(fieldMachines)
	SHLQ(U8(5), k.end)

	const floatBias, floatOne = 127 * octave, 127 << 23
	k.reach, k.latest = k.keep(constant(4*octave)), k.keep(constant(latest))
	k.lowest, k.highest = k.keep(constant(floatBias-100*octave)), k.keep(constant(floatBias+100*octave))
	k.zero, k.one = k.keep(constant(0)), k.keep(constant(floatOne))
	k.bias = k.keep(apply(VPSUBD, constant(floatBias), at(k.call, fieldTotal)))
	k.local, k.global = k.keep(broadcast(at(k.call, fieldLocal))), k.keep(broadcast(at(k.call, fieldGlobal)))
	k.mayMove = k.keep(broadcast(at(k.call, fieldMayMove)))
	k.held = operation{k.slot(), k.slot(), k.slot(), k.slot()}
	k.other = operation{k.slot(), k.slot(), k.slot(), k.slot()}
	k.spill = [3]Mem{k.slot(), k.slot(), k.slot()}
	return k
}

// eachMachine emits a loop over the machines. The body gets a function that
// addresses a slice at so many vectors past the present machine.
func (k *kernel) eachMachine(label string, body func(of func(slice Register, past int) Mem)) {
	i := GP64()
	XORQ(i, i)
	Label(label)
	body(func(slice Register, past int) Mem { return at(slice, past*vectorBytes).Idx(i, 1) })
	ADDQ(U8(vectorBytes), i)
	CMPQ(i, k.end)
	JB(LabelRef(label))
}
