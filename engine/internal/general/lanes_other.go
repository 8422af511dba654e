//go:build !amd64

package general

var rateBlocks = rateBlocksPortable
