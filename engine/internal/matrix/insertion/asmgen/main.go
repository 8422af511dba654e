// Command asmgen writes the insertion kernels. It is a module of its own so
// that building Flowshop does not need avo. Run "go generate" in the folder
// above.
package main

import (
	"flag"
	"log"
	"os"

	"github.com/mmcloughlin/avo/build"
)

// The offsets of the fields of insertion.sweep.
const (
	fieldTimes = 8 * iota
	fieldOffsets
	fieldJobs
	fieldRowBytes
	fieldEnds
	fieldFrom
	fieldState
	fieldTails
	fieldCosts
	fieldLeast
)

// The vectors that the state holds for each machine.
const (
	slotHead = iota
	slotOwn
	slotTail
	slots
)

var laneBits = []int{16, 32}

func main() {
	neon := flag.String("neon", "", "the file for the arm64 kernels")
	emitX86()
	build.Generate()
	err := os.WriteFile(*neon, emitNEON(), 0o644)
	if err != nil {
		log.Fatal(err)
	}
}
