package main

import "fmt"

// bound does what the x86 kernel of that name does.
func (a *arm) bound() {
	const times, free, blocks, size, left, set = "R2", "R3", "R4", "R5", "R6", "R7"
	bits := a.begin(fmt.Sprint("bound", shopName(a.blocking), 8*a.laneBytes()))
	moveSet, setBytes := map[bool]string{true: "MOVHU", false: "MOVBU"}[a.narrow], 4/a.laneBytes()
	walks := [2]armWalk{
		{"R8", "R9", "R10", 1, stageFront, stageBack, a.block(), a.block(), a.uniform()},
		{"R11", "R12", "R13", -1, stageBack, stageFront, a.block(), a.block(), a.uniform()},
	}
	ceiling, shift := a.broadcast(a.uniform(), "R0", boundCeiling), a.uniform()
	mask, slack, time, one, other := a.block(), a.block(), a.block(), a.uniform(), a.uniform()
	a.ins("MOVD %d(R0), R1", boundShift)
	a.ins("NEG R1, R1")
	a.ins("VDUP R1, V%d.S4", shift[0])
	a.field(times, boundTimes)
	a.field(free, boundFree)
	a.field(blocks, boundBlocks)
	a.field(size, boundMachines)
	a.ins("LSL $5, %s", size) // of a block of times, and of a node
	for side, w := range walks {
		a.field(w.alive, boundAlive+8*side)
		a.clear(w.sum)
	}
	step := func(w armWalk, last bool) {
		a.load(time, w.times)
		a.do(a.sized(uqadd), one, a.broadcast(one, w.stage, stageRest), a.broadcast(other, w.stage, w.other))
		blocks := a.blocking && !last
		if !blocks {
			a.do(a.sized(uqadd), slack, w.t, one)
		}
		if !last {
			a.do(a.sized(uqadd), w.t, w.t, time)
			a.do(a.sized(umax), w.t, w.t, a.broadcast(other, w.stage, w.way*stageSize+w.own))
			a.ins("ADD $%d, %s", w.way*stageSize, w.stage)
			a.ins("ADD $%d, %s", w.way*32, w.times)
		}
		if blocks { // a job that blocks leaves when it starts on the next machine
			a.do(a.sized(uqsub), slack, one, time)
			a.do(a.sized(uqadd), slack, slack, w.t)
		}
		a.do(a.sized(umax), w.bound, w.bound, slack)
	}

	a.line("block:")
	for _, w := range walks {
		a.ins("%s ZR, (%s)", moveSet[:4], w.alive)
	}
	a.ins("%s (%s), %s", moveSet, free, set)
	a.ins("CBZ %s, next", set)
	a.field(left, boundMachines)
	a.field(walks[0].stage, boundNode)
	a.ins("MOVD %s, %s", times, walks[0].times)
	a.ins("SUB $32, %s, R1", size)
	a.ins("ADD R1, %s, %s", walks[0].stage, walks[1].stage)
	a.ins("ADD R1, %s, %s", times, walks[1].times)
	for _, w := range walks {
		a.broadcast(w.t, w.stage, w.own)
		a.clear(w.bound)
	}
	a.ins("SUB $1, %s", left)
	a.ins("CBZ %s, last", left)
	a.line("machine:")
	step(walks[0], false)
	step(walks[1], false)
	a.ins("SUB $1, %s", left)
	a.ins("CBNZ %s, machine", left)
	a.line("last:")
	a.ins("VDUP %s, V%d.%s", set, one[0], a.shape())
	a.do(a.sized(cmtst), mask, one, bits)
	for _, w := range walks {
		step(w, true)
		a.do(a.sized(uqsub), slack, ceiling, w.bound)
		a.do(and, slack, slack, mask)
		a.do(a.sized(cmtst), time, slack, slack)
		a.gather(time, bits)
		a.ins("%s R1, (%s)", moveSet[:4], w.alive)
		for _, half := range slack {
			if a.narrow {
				a.word(uadalp, w.sum[0], half)
			} else {
				a.word(ushl, half, half, shift[0])
				a.word(add, w.sum[0], w.sum[0], half)
			}
		}
	}
	a.line("next:")
	a.ins("ADD %s, %s", size, times)
	for _, pointer := range []string{free, walks[0].alive, walks[1].alive} {
		a.ins("ADD $%d, %s", setBytes, pointer)
	}
	a.ins("SUB $1, %s", blocks)
	a.ins("CBNZ %s, block", blocks)
	for side, w := range walks {
		a.ins("VADDV V%d.S4, V%[1]d", w.sum[0])
		a.ins("FMOVS F%d, %d(R0)", w.sum[0], boundSlack+4*side)
	}
	a.ins("RET\n")
}

// armWalk takes a block of jobs through the machines in one direction.
type armWalk struct {
	stage, times, alive string
	way, own, other     int
	t, bound, sum       block
}

// The general registers of the rating kernels that their parts share.
const stepAt, columnAt = "R8", "R9"

// sweep emits a whole rating kernel from its parts: start, for each block; machine,
// which sees when the jobs leave each; and finish, which turns bounds into ratings
// and may clear lanes of keep.
func (a *arm) sweep(
	bits block, wait, rest, stepBytes int, start func(), machine func(time, t block), finish func(bound, keep block),
) {
	const times, columns, kept, blocks, size = "R2", "R3", "R4", "R5", "R6"
	const set, row, left, stride = "R7", "R10", "R11", "R12"
	t, bound, time, end, one := a.block(), a.block(), a.block(), a.block(), a.uniform()
	a.field(times, sweepTimes)
	a.field(columns, sweepColumns)
	a.field(kept, sweepKept)
	a.field(blocks, sweepBlocks)
	a.field(size, sweepMachines)
	a.field(stride, sweepStride)
	a.ins("LSL $5, %s", size)
	a.ins("MOVD ZR, %s", columnAt)

	a.line("block:")
	a.ins("MOVBU.P 1(%s), %s", columns, set)
	a.ins("CBZ %s, next", set)
	a.ins("MOVD %s, %s", times, row)
	a.field(stepAt, sweepSteps)
	a.field(left, sweepMachines)
	a.broadcast(t, "R0", sweepStart)
	a.clear(bound)
	start()
	a.line("machine:")
	a.load(time, row)
	if a.blocking {
		a.do(fadd, t, t, time)
		a.do(fmax, t, t, a.broadcast(one, stepAt, wait))
		a.do(fsub, end, a.broadcast(one, stepAt, rest), time)
		a.do(fadd, end, end, t)
	} else {
		a.do(fmax, t, t, a.broadcast(one, stepAt, wait))
		a.do(fadd, end, t, a.broadcast(one, stepAt, rest))
		a.do(fadd, t, t, time)
	}
	a.do(fmax, bound, bound, end)
	machine(time, t)
	a.ins("ADD %s, %s", stride, row)
	a.ins("ADD $%d, %s", stepBytes, stepAt)
	a.ins("SUB $1, %s", left)
	a.ins("CBNZ %s, machine", left)

	a.do(orr, end, bits, bits)
	finish(bound, end)
	a.store(bound, a.column(sweepRating))
	a.do(fcmgt, time, a.broadcast(one, "R0", sweepCutoff), bound)
	a.gather(time, end)
	a.ins("AND R1, %s", set)
	a.line("next:")
	a.ins("MOVB.P %s, 1(%s)", set, kept)
	a.ins("ADD %s, %s", size, times)
	a.ins("ADD $32, %s", columnAt)
	a.ins("SUB $1, %s", blocks)
	a.ins("CBNZ %s, block", blocks)
	a.ins("RET\n")
}

// column returns a register with the address of the block in an array of the argument.
func (a *arm) column(offset int) string {
	a.field("R1", offset)
	a.ins("ADD %s, R1", columnAt)
	return "R1"
}

func (a *arm) rate() {
	bits := a.begin("rate" + shopName(a.blocking))
	busy, v, one := a.block(), a.block(), a.uniform()
	a.sweep(bits, stepWait, stepRest, stepSize, func() { a.clear(busy) }, func(time, t block) {
		a.do(fadd, v, a.broadcast(one, stepAt, stepDone), time)
		a.do(fdiv, v, v, t)
		a.do(fadd, busy, busy, v)
	}, func(bound, _ block) {
		a.store(busy, a.column(rateBusy))
		a.do(fsub, v, a.broadcast(one, "R0", rateIdle), busy)
		a.do(fmul, v, v, a.broadcast(one, "R0", rateWeight))
		a.do(fmul, v, v, bound)
		a.do(fsub, bound, bound, a.broadcast(one, "R0", rateBase))
		a.do(fadd, bound, bound, v)
	})
}

func (a *arm) paths() {
	bits := a.begin("paths" + shopName(a.blocking))
	sharp, share := a.broadcast(a.uniform(), "R0", pathsSharp), a.broadcast(a.uniform(), "R0", pathsShare)
	least, most := a.broadcast(a.uniform(), "R0", pathsLeast), a.broadcast(a.uniform(), "R0", pathsMost)
	linear, entries, paths, v, w, one := a.block(), a.block(), a.block(), a.block(), a.block(), a.uniform()
	power := func(v block) {
		a.do(smax, v, v, least)
		a.do(smin, v, v, most)
		a.convert(fcvtzs, v)
	}
	a.sweep(bits, pathWait, pathRest, pathSize, func() {
		a.load(linear, a.column(pathsBiases))
		a.clear(entries)
		a.clear(paths)
	}, func(time, t block) {
		a.do(fmul, v, t, a.broadcast(one, stepAt, pathWeight))
		a.do(fadd, linear, linear, v)
		a.do(fmul, time, time, share)
		a.do(fsub, v, a.broadcast(one, stepAt, pathEntry), time)
		a.do(fmul, w, t, sharp)
		a.do(fadd, v, v, w)
		power(v)
		a.do(fadd, entries, entries, v)
		a.do(fsub, w, a.broadcast(one, stepAt, pathExit), time)
		power(w)
		a.do(fmul, w, w, entries)
		a.do(fadd, paths, paths, w)
	}, func(bound, keep block) {
		a.do(fcmgt, v, a.broadcast(one, "R0", pathsCeiling), bound)
		a.do(and, keep, keep, v)
		a.do(fadd, bound, bound, a.broadcast(one, "R0", pathsBase))
		a.do(fmul, linear, linear, a.broadcast(one, "R0", pathsLinear))
		a.do(fadd, bound, bound, linear)
		a.convert(scvtf, paths)
		a.do(fmul, paths, paths, a.broadcast(one, "R0", pathsLongest))
		a.do(fadd, bound, bound, paths)
	})
}
