package files_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/sys/windows"

	"flowshop/internal/front/files"
	"flowshop/internal/test/testshop"
)

// hold keeps a file open for writing and deleting, as Excel does on OneDrive.
func hold(t *testing.T, shared uint32) (path string) {
	path = filepath.Join(testshop.Folder(t), "orders.csv")
	if err := os.WriteFile(path, []byte("Job,Saw\nA,3\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	access := uint32(windows.GENERIC_READ | windows.GENERIC_WRITE | windows.DELETE)
	handle, err := windows.CreateFile(windows.StringToUTF16Ptr(path), access, shared, nil, windows.OPEN_EXISTING, 0, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = windows.CloseHandle(handle) })
	return path
}

func TestAFileThatExcelHoldsOpens(t *testing.T) {
	path := hold(t, windows.FILE_SHARE_READ)
	if f, err := os.Open(path); err == nil {
		_ = f.Close()
		t.Fatal("os.Open reads the file, so the test holds it otherwise than Excel does")
	}
	s, err := files.Load(path, nil)
	if err != nil || string(s.Data) != "Job,Saw\nA,3\n" {
		t.Errorf("got %q, %v", s.Data, err)
	}
}

func TestALockedFileSaysWhatToDo(t *testing.T) {
	_, err := files.Load(hold(t, 0), nil)
	if !strings.Contains(fmt.Sprint(err), "close it there") {
		t.Errorf("got %v", err)
	}
}
