#include "go_asm.h"
#include "textflag.h"

// A block is four registers wide. Y0-Y3 hold when its jobs end on the present
// machine, and Y4-Y7 the price of their delays. Y8 is when the machine is free,
// and Y9 its price. R11 is the block's header, and SI the machine's row of times.

#define ROW (4*const_blockJobs)

#define BEGIN(at, end, delay) \
	VMOVUPS      (const_releaseRow*ROW+at)(R11), end; \
	VBROADCASTSS batch_level(R14), delay

#define MACHINE(at, end, delay) \
	VMAXPS Y8, end, end; \
	VADDPS at(SI), end, end; \
	VMULPS Y9, end, Y10; \
	VADDPS Y10, delay, delay

// AX is the row of changeovers. Where one is negative, the job skips the
// machine: its time there is zero, and the machine stays free from Y8.
#define MACHINE_WITH_SETUPS(at, end, delay) \
	VMOVUPS   at(AX), Y11; \
	VADDPS    Y8, Y11, Y10; \
	VMAXPS    Y10, end, end; \
	VADDPS    at(SI), end, end; \
	VBLENDVPS Y11, Y8, end, Y10; \
	VMULPS    Y9, Y10, Y10; \
	VADDPS    Y10, delay, delay

// Y8 is zero, Y9 the standing, Y12 the square of the knee, Y13 the bend and Y14 the cutoff.
#define FINISH(at, end, delay) \
	VSUBPS    (const_dueRow*ROW+at)(R11), end, end; \
	VMAXPS    Y8, end, end; \
	VMULPS    (const_weightRow*ROW+at)(R11), end, end; \
	VSUBPS    (const_creditRow*ROW+at)(R11), Y9, Y10; \
	VADDPS    end, Y10, Y10; \
	VADDPS    delay, Y10, Y10; \
	VMULPS    delay, delay, delay; \
	VMINPS    Y12, delay, delay; \
	VMULPS    Y13, delay, delay; \
	VADDPS    delay, Y10, Y10; \
	VMOVUPS   Y10, at(DI); \
	VCMPPS    $1, Y14, Y10, Y10; \
	VMOVMSKPS Y10, AX; \
	MOVB      AX, (at/32)(R10)

// func rateBatchAVX2(b *batch)
TEXT ·rateBatchAVX2(SB), NOSPLIT, $0-8
	MOVQ         b+0(FP), R14
	MOVQ         batch_table(R14), SI
	MOVQ         batch_front(R14), R8
	MOVQ         (batch_front+8)(R14), CX
	MOVQ         batch_prices(R14), R9
	MOVQ         batch_ratings(R14), DI
	MOVQ         batch_below(R14), R10
	MOVQ         (batch_below+8)(R14), DX
	MOVQ         batch_setups(R14), R12
	MOVQ         batch_rows(R14), R13
	VBROADCASTSS batch_knee(R14), Y12
	VMULPS       Y12, Y12, Y12
	VBROADCASTSS batch_bend(R14), Y13
	VBROADCASTSS batch_cutoff(R14), Y14

block:
	DECQ DX
	JLT  done
	MOVQ SI, R11
	BEGIN(0, Y0, Y4)
	BEGIN(32, Y1, Y5)
	BEGIN(64, Y2, Y6)
	BEGIN(96, Y3, Y7)
	ADDQ $(const_headerRows*ROW), SI
	XORQ BX, BX
	CMPQ (batch_rows+8)(R14), $0
	JNE  withSetups

machine:
	VBROADCASTSS (R8)(BX*4), Y8
	VBROADCASTSS (R9)(BX*4), Y9
	MACHINE(0, Y0, Y4)
	MACHINE(32, Y1, Y5)
	MACHINE(64, Y2, Y6)
	MACHINE(96, Y3, Y7)
	ADDQ         $ROW, SI
	INCQ         BX
	CMPQ         BX, CX
	JLT          machine
	JMP          finish

withSetups:
	VBROADCASTSS (R8)(BX*4), Y8
	VBROADCASTSS (R9)(BX*4), Y9
	MOVQ         (R13)(BX*8), AX
	LEAQ         (R12)(AX*4), AX
	MACHINE_WITH_SETUPS(0, Y0, Y4)
	MACHINE_WITH_SETUPS(32, Y1, Y5)
	MACHINE_WITH_SETUPS(64, Y2, Y6)
	MACHINE_WITH_SETUPS(96, Y3, Y7)
	ADDQ         $ROW, SI
	INCQ         BX
	CMPQ         BX, CX
	JLT          withSetups

finish:
	VXORPS       Y8, Y8, Y8
	VBROADCASTSS batch_standing(R14), Y9
	FINISH(0, Y0, Y4)
	FINISH(32, Y1, Y5)
	FINISH(64, Y2, Y6)
	FINISH(96, Y3, Y7)
	ADDQ         $ROW, DI
	ADDQ         $ROW, R12
	ADDQ         $4, R10
	JMP          block

done:
	VZEROUPPER
	RET
