//go:build !windows

package files

import "os"

func openShared(path string) (*os.File, error) { return os.Open(path) }
