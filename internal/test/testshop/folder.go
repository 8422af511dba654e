package testshop

import (
	"os"
	"testing"
)

// Folder is TempDir for a test that must also pass under Wine 8, which lacks the
// call that Go removes folders with. There the folder is left behind.
func Folder(tb testing.TB) string {
	tb.Helper()
	folder, err := os.MkdirTemp("", "flowshop")
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = os.RemoveAll(folder) })
	return folder
}
