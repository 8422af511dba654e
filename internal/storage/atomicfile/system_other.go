//go:build !windows

package atomicfile

import (
	"io/fs"
	"os"
)

// inheritAccess gives f the permissions of the file that it will replace.
func inheritAccess(f *os.File, _ string, old fs.FileInfo) error { return f.Chmod(old.Mode().Perm()) }

func rename(from, to string) error { return os.Rename(from, to) }
