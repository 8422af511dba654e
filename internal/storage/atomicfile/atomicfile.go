// Package atomicfile replaces a file in one step, so that a failed or
// cancelled write leaves the old one whole.
package atomicfile

import (
	"bufio"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
)

// Write lets fill write a temporary file beside path, then renames it over
// path. It keeps the old file's permissions and follows a symbolic link.
func Write(ctx context.Context, path string, fill func(io.Writer) error) error {
	if err := replace(ctx, path, fill); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, explain(err))
	}
	return nil
}

// Check returns the error that Write would meet before writing anything, so that
// long work need not be done for a file that cannot be saved.
func Check(path string) error {
	errWritable := errors.New("writable")
	err := Write(context.Background(), path, func(io.Writer) error { return errWritable })
	if !errors.Is(err, errWritable) {
		return err
	}
	return nil
}

func replace(ctx context.Context, path string, fill func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	if err == nil {
		if err := checkReplaceable(path, old); err != nil {
			return err
		}
	}
	temp := filepath.Join(filepath.Dir(path), ".flowshop-"+rand.Text()[:10]+".tmp")
	f, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() { _, _ = f.Close(), os.Remove(temp) }() // both fail harmlessly after success
	if old != nil {
		_ = inheritAccess(f, path, old) // some shared drives refuse; the content matters more
	}
	w := bufio.NewWriterSize(f, 1<<16)
	for _, step := range []func() error{func() error { return fill(w) }, w.Flush, f.Sync, f.Close, ctx.Err} {
		if err := step(); err != nil {
			return err
		}
	}
	if err := rename(temp, path); err != nil {
		return err
	}
	// This makes the rename outlast a power cut. Not every system can do it.
	if dir, err := os.Open(filepath.Dir(path)); err == nil {
		_, _ = dir.Sync(), dir.Close()
	}
	return nil
}

// checkReplaceable refuses what a rename would destroy without complaint.
func checkReplaceable(path string, old fs.FileInfo) error {
	// Windows calls a file that is kept in the cloud irregular.
	if old.Mode().Type()&^fs.ModeIrregular != 0 {
		return errors.New("it is a folder or a device, not a file")
	}
	if old.Mode().Perm()&0o222 == 0 {
		return errors.New("the file is read-only")
	}
	// Excel and LibreOffice mark an open file with one of these beside it.
	dir, name := filepath.Split(path)
	for _, lock := range []string{"~$" + name, ".~lock." + name + "#"} {
		if _, err := os.Lstat(filepath.Join(dir, lock)); err == nil {
			return fmt.Errorf("it is locked by another program: close it there, or choose another name "+
				"(if no program has it open, delete %s)", lock)
		}
	}
	return nil
}

func explain(err error) error {
	// Windows has codes of its own, which the syscall package does not name.
	const sharingViolation, lockViolation, handleDiskFull, diskFull = 32, 33, 39, 112
	onWindows := func(codes ...syscall.Errno) bool {
		code, ok := errors.AsType[syscall.Errno](err)
		return ok && runtime.GOOS == "windows" && slices.Contains(codes, code)
	}
	switch {
	case errors.Is(err, syscall.ENOSPC), errors.Is(err, syscall.EDQUOT), onWindows(handleDiskFull, diskFull):
		return errors.New("the disk is full")
	case onWindows(sharingViolation, lockViolation):
		return errors.New("it is locked by another program: close it there, or choose another name")
	case errors.Is(err, syscall.EROFS):
		return errors.New("the folder is read-only")
	case errors.Is(err, fs.ErrPermission):
		return errors.New("the folder is read-only, or the file is open in another program")
	case errors.Is(err, fs.ErrNotExist):
		return errors.New("the folder does not exist")
	}
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		return inner.Err // its path is the temporary file's, which means nothing to a user
	}
	if inner, ok := errors.AsType[*os.LinkError](err); ok {
		return inner.Err
	}
	return err
}
