package launch

import (
	"errors"
	"path/filepath"

	"golang.org/x/sys/windows"
)

// Open shows a file in the program that the system has for its kind. The shell
// gets the path, because it does not decode UTF-8 in a link.
func Open(_ Browser, path string) error { return shell("open", path) }

// Print has the program for PDF files print one on the default printer, which
// decides the paper. Not every such program offers that.
func Print(path, _ string) error {
	err := shell("print", path)
	if errors.Is(err, windows.ERROR_NO_ASSOCIATION) {
		return ErrNoSpooler
	}
	return err
}

var shellExecute = windows.ShellExecute // Tests replace it.

func shell(verb, path string) error {
	path, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	file, err := windows.UTF16PtrFromString(path)
	if err != nil {
		return err
	}
	return shellExecute(0, windows.StringToUTF16Ptr(verb), file, nil, nil, windows.SW_SHOWNORMAL)
}
