//go:build !amd64

package sequence

var rateBlocks = rateBlocksPortable
