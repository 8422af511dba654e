//go:build linux

package atomicfile_test

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"flowshop/internal/storage/atomicfile"
)

func TestWrite_KeepsPermissionsAndLinks(t *testing.T) {
	path := oldFile(t)
	link := filepath.Join(t.TempDir(), "link.xlsx")
	must(t, os.Symlink(path, link))
	must(t, os.Chmod(path, 0o604))
	must(t, atomicfile.Write(t.Context(), link, writing("new")))
	holds(t, path, "new")
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o604 {
		t.Errorf("the file is now %v (%v)", info, err)
	}
}

func TestWrite_ReadOnlyFolder(t *testing.T) {
	path := oldFile(t)
	dir := filepath.Dir(path)
	must(t, os.Chmod(filepath.Dir(dir), 0o755))
	must(t, os.Chmod(dir, 0o555))
	defer func() { must(t, os.Chmod(dir, 0o755)) }()
	defer holds(t, path, "old")
	if os.Geteuid() == 0 { // permissions do not bind root
		const nobody = 65534
		if err := syscall.Seteuid(nobody); err != nil {
			t.Skip("cannot give up root:", err)
		}
		defer func() { must(t, syscall.Seteuid(0)) }()
	}
	says(t, atomicfile.Write(t.Context(), path, writing("new")), "the folder is read-only")
}

// A limit on file size makes the system refuse a write half way, as a full disk does.
func TestWrite_RefusedHalfWay(t *testing.T) {
	path := oldFile(t)
	var limit syscall.Rlimit
	must(t, syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: limit.Max}))
	err := atomicfile.Write(t.Context(), path, writing(strings.Repeat("new", 1<<20)))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))
	says(t, err, "too large")
	holds(t, path, "old")
}
