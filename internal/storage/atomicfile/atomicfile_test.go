package atomicfile_test

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"flowshop/internal/storage/atomicfile"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func writing(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}
}

func oldFile(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "plan.xlsx")
	must(t, os.WriteFile(path, []byte("old"), 0o640))
	return path
}

// holds checks the file's content, and that no temporary file is left beside it.
func holds(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("the file holds %.20q (%v), want %.20q", got, err, want)
	}
	if left, _ := filepath.Glob(filepath.Join(filepath.Dir(path), ".flowshop-*")); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func says(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), ".tmp") {
		t.Errorf("error %v, want one that says %q and names no temporary file", err, want)
	}
}

func TestWrite_ShowsTheOldFileUntilTheNewIsWhole(t *testing.T) {
	path, large := oldFile(t), strings.Repeat("new", 100_000)
	must(t, atomicfile.Write(t.Context(), path, func(w io.Writer) error {
		err := writing(large)(w)
		if got, _ := os.ReadFile(path); string(got) != "old" {
			t.Error("the file changed during the write")
		}
		return err
	}))
	holds(t, path, large)
}

func TestWrite_FailureLeavesTheOldFile(t *testing.T) {
	beside := func(name string) func(string) error {
		return func(path string) error { return os.WriteFile(filepath.Join(filepath.Dir(path), name), nil, 0o600) }
	}
	for name, c := range map[string]struct {
		before func(path string) error
		fails  error
		want   string
	}{
		"writer fails": {fails: errors.New("no chart"), want: "no chart"},
		"disk full": {
			fails: &fs.PathError{Op: "write", Path: "x.tmp", Err: syscall.ENOSPC}, want: "the disk is full",
		},
		"read-only disk": {fails: &fs.PathError{Op: "write", Path: "x.tmp", Err: syscall.EROFS}, want: "read-only"},
		"read-only file": {
			before: func(path string) error { return os.Chmod(path, 0o444) }, want: "the file is read-only",
		},
		"open in Excel":       {before: beside("~$plan.xlsx"), want: "locked by another program"},
		"open in LibreOffice": {before: beside(".~lock.plan.xlsx#"), want: "locked by another program"},
	} {
		t.Run(name, func(t *testing.T) {
			path := oldFile(t)
			if c.before != nil {
				must(t, c.before(path))
				says(t, atomicfile.Check(path), c.want)
			}
			says(t, atomicfile.Write(t.Context(), path, func(w io.Writer) error {
				return errors.Join(writing(strings.Repeat("half", 50_000))(w), c.fails)
			}), c.want)
			holds(t, path, "old")
		})
	}
}

func TestWrite_Cancelled(t *testing.T) {
	path := oldFile(t)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	err := atomicfile.Write(ctx, path, func(w io.Writer) error {
		cancel()
		return writing("new")(w)
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("error %v", err)
	}
	holds(t, path, "old")
}

func TestWrite_PanicLeavesTheOldFile(t *testing.T) {
	path := oldFile(t)
	defer func() {
		if recover() == nil {
			t.Error("the panic was swallowed")
		}
		holds(t, path, "old")
	}()
	_ = atomicfile.Write(t.Context(), path, func(io.Writer) error { panic("fault") })
}

func TestWrite_NoSuchPlace(t *testing.T) {
	dir := t.TempDir()
	missing := filepath.Join(dir, "missing", "plan.xlsx")
	says(t, atomicfile.Write(t.Context(), missing, writing("new")), "the folder does not exist")
	says(t, atomicfile.Write(t.Context(), dir, writing("new")), "it is a folder")
}

func TestCheck_ChangesNothing(t *testing.T) {
	path := oldFile(t)
	must(t, atomicfile.Check(path))
	must(t, atomicfile.Check(path+".new"))
	holds(t, path, "old")
	if _, err := os.Stat(path + ".new"); err == nil {
		t.Error("Check made the file")
	}
}
