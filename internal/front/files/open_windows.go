package files

import (
	"errors"
	"fmt"
	"os"

	"golang.org/x/sys/windows"
)

// openShared opens a file that Excel may have open. For a file on OneDrive, Excel
// holds the right to delete it, and Windows then refuses every reader that does
// not allow for that, as os.Open does not.
func openShared(path string) (*os.File, error) {
	f, err := os.Open(path)
	if !errors.Is(err, windows.ERROR_SHARING_VIOLATION) {
		return f, err
	}
	name, errName := windows.UTF16PtrFromString(path)
	if errName != nil {
		return nil, err
	}
	const everyone = windows.FILE_SHARE_READ | windows.FILE_SHARE_WRITE | windows.FILE_SHARE_DELETE
	handle, err := windows.CreateFile(name, windows.GENERIC_READ, everyone, nil,
		windows.OPEN_EXISTING, windows.FILE_ATTRIBUTE_NORMAL, 0)
	if errors.Is(err, windows.ERROR_SHARING_VIOLATION) {
		return nil, fmt.Errorf("%s: another program has locked the file: close it there, or save a copy", path)
	}
	if err != nil {
		return nil, &os.PathError{Op: "open", Path: path, Err: err}
	}
	return os.NewFile(uintptr(handle), path), nil
}
