#include "textflag.h"

// A block is four registers wide. Y0-Y3 hold when its jobs end on the present
// machine, and Y4-Y7 their ratings.

#define BEGIN(at, end, sum) \
	VMOVUPS at(SI), end; \
	VADDPS  (128+at)(SI), Y14, sum

// Y8 is when the machine is free, and Y9 its price.
#define MACHINE(at, end, sum) \
	VMAXPS Y8, end, end; \
	VADDPS at(SI), end, end; \
	VMULPS Y9, end, Y10; \
	VADDPS Y10, sum, sum

#define FINISH(at, sum) \
	VMOVUPS   sum, at(DI); \
	VCMPPS    $1, Y15, sum, sum; \
	VMOVMSKPS sum, AX; \
	MOVB      AX, (at/32)(R10)

// func rateBlocksAVX2(table, front, prices, ratings []float32, below []uint32, standing, cutoff float32)
TEXT ·rateBlocksAVX2(SB), NOSPLIT, $0-128
	MOVQ         table_base+0(FP), SI
	MOVQ         front_base+24(FP), R8
	MOVQ         front_len+32(FP), CX
	MOVQ         prices_base+48(FP), R9
	MOVQ         ratings_base+72(FP), DI
	MOVQ         below_base+96(FP), R10
	MOVQ         below_len+104(FP), DX
	VBROADCASTSS standing+120(FP), Y14
	VBROADCASTSS cutoff+124(FP), Y15

block:
	DECQ DX
	JLT  done
	BEGIN(0, Y0, Y4)
	BEGIN(32, Y1, Y5)
	BEGIN(64, Y2, Y6)
	BEGIN(96, Y3, Y7)
	ADDQ $256, SI
	XORQ BX, BX

machine:
	VBROADCASTSS (R8)(BX*4), Y8
	VBROADCASTSS (R9)(BX*4), Y9
	MACHINE(0, Y0, Y4)
	MACHINE(32, Y1, Y5)
	MACHINE(64, Y2, Y6)
	MACHINE(96, Y3, Y7)
	ADDQ         $128, SI
	INCQ         BX
	CMPQ         BX, CX
	JLT          machine

	FINISH(0, Y4)
	FINISH(32, Y5)
	FINISH(64, Y6)
	FINISH(96, Y7)
	ADDQ $128, DI
	ADDQ $4, R10
	JMP  block

done:
	VZEROUPPER
	RET
