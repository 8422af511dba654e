package testshop

import (
	"runtime/debug"
	"slices"
	"testing"
)

// Brief reports whether to leave out long computations: with -short, and under
// the race detector, which makes them ten times slower.
func Brief() bool {
	info, ok := debug.ReadBuildInfo()
	return testing.Short() || (ok && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"}))
}

// SkipIfBrief leaves a test of a search's quality to the long form.
func SkipIfBrief(tb testing.TB) {
	tb.Helper()
	if Brief() {
		tb.Skip("skipped: a long computation on one thread, which CI runs in a step of its own")
	}
}
