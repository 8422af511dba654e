#include "go_asm.h"
#include "textflag.h"

// BX is the frame, aligned for vectors. It holds the pool and the stage's constants.
#define KEY(k)     (64*k)(BX)
#define ARRIVAL(k) (64*k+32)(BX)
#define HORIZON    512(BX)
#define PATIENCE   544(BX)
#define CLASSBITS  576(BX)
#define ONARRIVAL  608(BX)
#define ARRIVED    640(BX)
#define INDEX      672(BX)
#define CHANGEOVER 704(BX)

#define MASK Y15
#define SOON Y14

#define SPREAD(field, to) VPBROADCASTD field(AX), Y0; VMOVDQA Y0, to

// A gather clears its mask, and would wait for what its target held.
#define GATHER(table, index, to) \
	VPCMPEQD   Y13, Y13, Y13 \
	VPXOR      to, to, to    \
	VPGATHERDD Y13, (table)(index*4), to

// ENTER reads the turn at an offset from SI into the key Y4 and the arrival Y5.
#define ENTER(at) \
	VMOVDQU (at+turn_arrival)(SI), Y5 \
	VPSRLD  $const_indexBits, Y5, Y6  \
	GATHER(R8, Y6, Y4)                \
	VPSLLD  $const_indexBits, Y4, Y4  \
	VPOR    (at+turn_rank)(SI), Y4, Y4

#define FILL(k) ENTER(k*turn__size); VMOVDQA Y4, KEY(k); VMOVDQA Y5, ARRIVAL(k)

// RATE lowers least to the key of a job in the pool, given in Y0 the latest arrival that counts as now.
#define RATE(k, least) \
	VPAND   KEY(k), MASK, Y1 \
	VPOR    Y0, Y1, Y1       \
	VPMAXSD KEY(k), Y1, Y1   \
	VPMINSD Y1, least, least

// EXCHANGE swaps a job in the pool, if it has the rank Y2, for the one that enters. It leaves in Y0 and Y1.
#define EXCHANGE(k) \
	VMOVDQA   KEY(k), Y6     \
	VMOVDQA   ARRIVAL(k), Y7 \
	VPAND     Y6, MASK, Y3   \
	VPCMPEQD  Y2, Y3, Y3     \
	VPAND     Y3, Y6, Y8     \
	VPOR      Y8, Y0, Y0     \
	VPAND     Y3, Y7, Y8     \
	VPOR      Y8, Y1, Y1     \
	VPBLENDVB Y3, Y4, Y6, Y6 \
	VPBLENDVB Y3, Y5, Y7, Y7 \
	VMOVDQA   Y6, KEY(k)     \
	VMOVDQA   Y7, ARRIVAL(k)

// IF loads a machine's table into DX, and jumps if there is none.
#define IF(table, otherwise) MOVQ table(R11), DX; TESTQ DX, DX; JZ otherwise

// func serveAVX2(s *stage)
TEXT ·serveAVX2(SB), 0, $768-8
	MOVQ  s+0(FP), AX
	LEAQ  31(SP), BX
	ANDQ  $~31, BX
	MOVQ  stage_turns(AX), SI
	MOVQ  stage_chosen(AX), DI
	MOVQ  (stage_chosen+8)(AX), CX
	MOVQ  stage_worked(AX), R8
	MOVQ  stage_machines(AX), R9
	IMUL3Q $machine__size, (stage_machines+8)(AX), R10
	ADDQ  R9, R10
	TESTQ CX, CX
	JZ    done

	SPREAD(stage_horizon, HORIZON)
	SPREAD(stage_patience, PATIENCE)
	SPREAD(stage_classBits, CLASSBITS)
	SPREAD(stage_onArrival, ONARRIVAL)
	VPCMPEQD MASK, MASK, MASK
	VPSRLD   $(32-const_indexBits), MASK, MASK
	FILL(0); FILL(1); FILL(2); FILL(3); FILL(4); FILL(5); FILL(6); FILL(7)

	VMOVDQA HORIZON, SOON
	MOVQ    R9, R11

first:
	VPMINSD machine_soon(R11), SOON, SOON
	ADDQ    $machine__size, R11
	CMPQ    R11, R10
	JB      first

pick:
	ENTER(const_pool*turn__size)
	VPADDD   PATIENCE, SOON, Y0
	VPMINSD  HORIZON, Y0, Y0
	VPSLLD   $const_indexBits, Y0, Y0
	VPCMPEQD Y2, Y2, Y2
	VPSRLD   $1, Y2, Y2
	VMOVDQA  Y2, Y3
	RATE(0, Y2); RATE(1, Y3); RATE(2, Y2); RATE(3, Y3); RATE(4, Y2); RATE(5, Y3); RATE(6, Y2); RATE(7, Y3)
	VPMINSD  Y3, Y2, Y2
	VPAND    MASK, Y2, Y2
	VMOVDQU  Y2, turn_rank(SI)
	VPXOR    Y0, Y0, Y0
	VPXOR    Y1, Y1, Y1
	EXCHANGE(0); EXCHANGE(1); EXCHANGE(2); EXCHANGE(3); EXCHANGE(4); EXCHANGE(5); EXCHANGE(6); EXCHANGE(7)

	// Y1 is the job's arrival, Y2 the job and Y3 its need. Of the best machine so far,
	// Y4 is the number, Y5 the rating, Y6 the end and Y7 the wait.
	VPSRLD   $const_indexBits, Y0, Y0
	VMOVDQA  Y0, ARRIVED
	VPAND    MASK, Y1, Y2
	VPCMPEQD Y4, Y4, Y4
	VPSRLD   $1, Y4, Y5
	VPXOR    Y6, Y6, Y6
	VPXOR    Y7, Y7, Y7
	VMOVDQA  Y6, INDEX
	VMOVDQA  Y6, CHANGEOVER
	MOVQ     R9, R11

try:
	// On this machine Y8 is the changeover, and Y9 in turn the arrival, the start and the end.
	IF(machine_needs, setup)
	GATHER(DX, Y2, Y3)

setup:
	VPXOR Y8, Y8, Y8
	IF(machine_setups, change)
	GATHER(DX, Y2, Y8)

change:
	IF(machine_changes, arrive)
	VMOVDQU machine_class(R11), Y9
	VPSLLVD CLASSBITS, Y9, Y9
	VPAND   MASK, Y3, Y10
	VPOR    Y10, Y9, Y9
	GATHER(DX, Y9, Y10)
	VPADDD  Y10, Y8, Y8

arrive:
	VMOVDQA ARRIVED, Y9
	IF(machine_worked, start)
	VPSRLD  $const_indexBits, Y1, Y10
	GATHER(DX, Y10, Y9)

start:
	VPAND   ONARRIVAL, Y8, Y10
	VPADDD  Y10, Y9, Y9
	VPADDD  machine_free(R11), Y8, Y10
	VPMAXSD Y10, Y9, Y9
	IF(machine_running, work)
	VPMINSD HORIZON, Y9, Y10
	GATHER(DX, Y10, Y9)

work:
	VPSRLD  $const_indexBits, Y3, Y10
	VPADDD  Y10, Y9, Y9
	VPMINSD HORIZON, Y9, Y9
	IF(machine_ends, compare)
	VMOVDQA Y9, Y10
	GATHER(DX, Y10, Y9)

compare:
	VPADDD    Y9, Y8, Y10
	VPCMPGTD  Y10, Y5, Y11
	VPCMPGTD  MASK, Y3, Y12
	VPAND     Y12, Y11, Y11
	VPBLENDVB Y11, Y10, Y5, Y5
	VPBLENDVB Y11, Y9, Y6, Y6
	VMOVDQA   INDEX, Y10
	VPBLENDVB Y11, Y10, Y4, Y4
	VPCMPEQD  Y12, Y12, Y12
	VPSUBD    Y12, Y10, Y10
	VMOVDQA   Y10, INDEX
	VMOVDQA   CHANGEOVER, Y10
	VPBLENDVB Y11, Y8, Y10, Y10
	VMOVDQA   Y10, CHANGEOVER
	VPXOR     Y10, Y10, Y10
	IF(machine_waits, tried)
	GATHER(DX, Y2, Y10)

tried:
	VPBLENDVB Y11, Y10, Y7, Y7
	ADDQ      $machine__size, R11
	CMPQ      R11, R10
	JB        try

	// Y5 becomes the end in the stage's working time, and Y6 that on the clock.
	MOVQ    stage_ends(AX), DX
	TESTQ   DX, DX
	JZ      fromclock
	VMOVDQA Y6, Y5
	GATHER(DX, Y5, Y6)
	JMP     leave

fromclock:
	GATHER(R8, Y6, Y5)

leave:
	VMOVDQU   Y4, (DI)
	VPADDD    Y6, Y7, Y7
	VPMINSD   HORIZON, Y7, Y7
	VPSLLD    $const_indexBits, Y7, Y7
	VPOR      Y2, Y7, Y7
	VBLENDVPS Y4, Y1, Y7, Y7
	VMOVDQU   Y7, turn_arrival(SI)
	VMOVDQU   stage_changeover(AX), Y7
	VPADDD    CHANGEOVER, Y7, Y7
	VMOVDQU   Y7, stage_changeover(AX)
	VPAND     MASK, Y3, Y3
	VMOVDQA   HORIZON, SOON
	VPXOR     Y0, Y0, Y0
	VPCMPEQD  Y12, Y12, Y12
	MOVQ      R9, R11

occupy:
	// Y4 counts down, and is 0 at the chosen machine.
	VPCMPEQD Y0, Y4, Y11
	VPADDD   Y12, Y4, Y4
	VMOVDQA  Y5, Y9
	IF(machine_worked, occupied)
	GATHER(DX, Y6, Y9)

occupied:
	VMOVDQU   machine_free(R11), Y10
	VPBLENDVB Y11, Y9, Y10, Y10
	VMOVDQU   Y10, machine_free(R11)
	VMOVDQU   machine_class(R11), Y10
	VPBLENDVB Y11, Y3, Y10, Y10
	VMOVDQU   Y10, machine_class(R11)
	VMOVDQU   machine_soon(R11), Y10
	VPBLENDVB Y11, Y5, Y10, Y10
	VMOVDQU   Y10, machine_soon(R11)
	VPMINSD   Y10, SOON, SOON
	ADDQ      $machine__size, R11
	CMPQ      R11, R10
	JB        occupy

	ADDQ $turn__size, SI
	ADDQ $32, DI
	DECQ CX
	JNZ  pick

done:
	VZEROUPPER
	RET
