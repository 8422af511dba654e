package main

// #cgo LDFLAGS: -framework Cocoa
import "C"

import (
	"os"
	"slices"
)

// finderFiles has room for those that arrive before the window is up.
var finderFiles = make(chan string, 16)

// Documents yields the files that are opened in the Finder, which sends an event and no argument.
func (desktop) Documents() <-chan string { return finderFiles }

//export flowshopOpenFile
func flowshopOpenFile(path *C.char) {
	name := C.GoString(path)
	if slices.Contains(os.Args[1:], name) {
		return // Cocoa also sends the event for a file among the arguments
	}
	select {
	case finderFiles <- name:
	default:
	}
}
