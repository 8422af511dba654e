package launch

import (
	"errors"
	"testing"

	"golang.org/x/sys/windows"
)

func TestTheShellGetsThePathUnescaped(t *testing.T) {
	const path = `C:\Users\Jürgen\Woche 2 #1 100%\计划.pdf`
	var got string
	shellExecute = func(_ windows.Handle, verb, file, _, _ *uint16, _ int32) error {
		got = windows.UTF16PtrToString(verb) + " " + windows.UTF16PtrToString(file)
		return windows.ERROR_NO_ASSOCIATION
	}
	defer func() { shellExecute = windows.ShellExecute }()
	if Open(nil, path) == nil || got != "open "+path {
		t.Errorf("Open asked for %q", got)
	}
	if !errors.Is(Print(path, "a4"), ErrNoSpooler) || got != "print "+path {
		t.Errorf("Print asked for %q", got)
	}
}
