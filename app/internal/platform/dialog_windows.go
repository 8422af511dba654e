package platform

import (
	"fmt"
	"runtime"
	"strings"
	"unicode/utf16"
	"unsafe"

	"golang.org/x/sys/windows"
)

var (
	comdlg32        = windows.NewLazySystemDLL("comdlg32.dll")
	getOpenFileName = comdlg32.NewProc("GetOpenFileNameW")
	getSaveFileName = comdlg32.NewProc("GetSaveFileNameW")
	dialogError     = comdlg32.NewProc("CommDlgExtendedError")

	shell32         = windows.NewLazySystemDLL("shell32.dll")
	browseForFolder = shell32.NewProc("SHBrowseForFolderW")
	pathFromIDList  = shell32.NewProc("SHGetPathFromIDListW")
	freeTaskMemory  = windows.NewLazySystemDLL("ole32.dll").NewProc("CoTaskMemFree")
)

// openFileName is Windows's OPENFILENAMEW.
type openFileName struct {
	size                    uint32
	owner, _                uintptr
	filter, _               *uint16
	_, filterIndex          uint32
	file                    *uint16
	maxFile                 uint32
	_                       *uint16
	_                       uint32
	initialDirectory, title *uint16
	flags                   uint32
	_, _                    uint16
	defaultExtension        *uint16
	_, _, _, _              uintptr
	_, _                    uint32
}

// Its flags.
const (
	overwritePrompt = 0x2
	hideReadOnly    = 0x4
	noChangeDir     = 0x8
	pathMustExist   = 0x800
	fileMustExist   = 0x1000
	explorer        = 0x80000
	shareAware      = 0x4000 // a workbook that is open in Excel may still be chosen
)

// browseInfo is Windows's BROWSEINFOW.
type browseInfo struct {
	owner, _           uintptr
	displayName, title *uint16
	flags              uint32
	_, _               uintptr
	_                  int32
}

// Choose shows the system's file dialog and waits for the answer, which is
// empty if the user cancels. Call it off the UI goroutine: the owner goes on
// painting, but takes no input.
func Choose(r Request) (string, error) {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	if windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED) == nil {
		defer windows.CoUninitialize()
	}
	if r.Purpose == ChooseFolder {
		return chooseFolder(r), nil
	}
	return chooseFile(r)
}

func chooseFile(r Request) (string, error) {
	path := make([]uint16, windows.MAX_LONG_PATH)
	copy(path[:len(path)-1], utf16.Encode([]rune(r.Name)))
	filter := utf16.Encode([]rune(filterFor(r.Extensions)))
	o := openFileName{
		owner: r.Owner, title: wide(r.Title), initialDirectory: wide(r.Folder),
		filter: &filter[0], filterIndex: 1, file: &path[0], maxFile: uint32(len(path)),
		flags: explorer | hideReadOnly | noChangeDir | pathMustExist | shareAware,
	}
	o.size = uint32(unsafe.Sizeof(o))
	if len(r.Extensions) > 0 {
		o.defaultExtension = wide(strings.TrimPrefix(r.Extensions[0], "."))
	}
	show := getOpenFileName
	if r.Purpose == SaveFile {
		show = getSaveFileName
		o.flags |= overwritePrompt
	} else {
		o.flags |= fileMustExist
	}
	chosen, _, _ := show.Call(uintptr(unsafe.Pointer(&o)))
	if chosen != 0 {
		return windows.UTF16ToString(path), nil
	}
	code, _, _ := dialogError.Call()
	if code != 0 {
		return "", fmt.Errorf("the file dialog failed with code %#x", code)
	}
	return "", nil
}

// filterFor writes pairs of a label and its patterns. Each ends in a zero, and
// so does the list.
func filterFor(extensions []string) string {
	const all = "All files\x00*.*\x00\x00"
	if len(extensions) == 0 {
		return all
	}
	patterns := "*" + strings.Join(extensions, ";*")
	return patterns + "\x00" + patterns + "\x00" + all
}

func chooseFolder(r Request) string {
	const onlyFileSystem, resizable = 0x1, 0x40
	path := make([]uint16, windows.MAX_PATH)
	info := browseInfo{owner: r.Owner, displayName: &path[0], title: wide(r.Title), flags: onlyFileSystem | resizable}
	list, _, _ := browseForFolder.Call(uintptr(unsafe.Pointer(&info)))
	if list == 0 {
		return ""
	}
	defer func() { _, _, _ = freeTaskMemory.Call(list) }()
	found, _, _ := pathFromIDList.Call(list, uintptr(unsafe.Pointer(&path[0])))
	if found == 0 {
		return ""
	}
	return windows.UTF16ToString(path)
}
