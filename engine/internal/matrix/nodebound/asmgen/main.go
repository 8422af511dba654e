// Command asmgen writes the vector kernels of package children.
package main

import (
	"flag"
	"log"
	"os"

	. "github.com/mmcloughlin/avo/build"
)

// The offsets of the fields of the kernels' arguments. A test in package
// children holds the structs to them.
const (
	stageFront, stageBack, stageRest, stageSize = 0, 8, 16, 32

	stepWait, stepDone, stepRest, stepSize = 0, 4, 8, 12

	boundTimes, boundNode, boundFree, boundAlive = 0, 8, 16, 24
	boundMachines, boundBlocks, boundCeiling     = 40, 48, 56
	boundShift, boundSlack                       = 64, 72

	sweepTimes, sweepColumns, sweepKept, sweepRating = 0, 8, 16, 24
	sweepMachines, sweepBlocks, sweepStride          = 32, 40, 48
	sweepStart, sweepCutoff, sweepSteps              = 56, 60, 64

	rateBusy, rateBase, rateIdle, rateWeight = 72, 80, 84, 88

	pathWait, pathRest, pathEntry, pathExit, pathWeight, pathSize = 0, 4, 8, 12, 16, 20

	pathsBiases, pathsSharp, pathsShare, pathsLeast, pathsMost = 72, 80, 84, 88, 92
	pathsLinear, pathsLongest, pathsBase, pathsCeiling         = 96, 100, 104, 108
)

func shopName(blocking bool) string {
	if blocking {
		return "Blocking"
	}
	return "Plain"
}

func main() {
	neonFile := flag.String("neon", "", "where to write the arm64 kernels")
	flag.Parse()
	bitOfLane := laneBits()
	for _, blocking := range []bool{false, true} {
		for _, bytes := range []int{32, 64} {
			x86{bytes, 2, blocking, bitOfLane}.bound()
			x86{bytes, 4, blocking, bitOfLane}.bound()
			x86{bytes, 4, blocking, bitOfLane}.rate()
			x86{bytes, 4, blocking, bitOfLane}.paths()
		}
	}
	Generate()
	err := os.WriteFile(*neonFile, neonKernels(), 0o644)
	if err != nil {
		log.Fatal(err)
	}
}
