package platform

import (
	"io/fs"
	"syscall"

	"golang.org/x/sys/windows"
)

// Alert shows a message box, and returns once it has been closed.
func Alert(title, message string) {
	const style = windows.MB_OK | windows.MB_ICONERROR | windows.MB_SETFOREGROUND
	_, _ = windows.MessageBox(0, wide(message), wide(title), style) // there is nobody left to tell
}

// wide gives nil for empty text, which Windows reads as "not given".
func wide(text string) *uint16 {
	if text == "" {
		return nil
	}
	p, _ := windows.UTF16PtrFromString(text)
	return p
}

// Hidden reports whether the system hides a file from its lists.
func Hidden(info fs.FileInfo) bool {
	data, ok := info.Sys().(*syscall.Win32FileAttributeData)
	return ok && data.FileAttributes&syscall.FILE_ATTRIBUTE_HIDDEN != 0
}

// candidatePlaces asks where the folders are, as OneDrive moves them.
func candidatePlaces() []string {
	var places []string
	for _, id := range []*windows.KNOWNFOLDERID{
		windows.FOLDERID_Profile, windows.FOLDERID_Desktop, windows.FOLDERID_Documents, windows.FOLDERID_Downloads,
	} {
		if path, err := windows.KnownFolderPath(id, 0); err == nil {
			places = append(places, path)
		}
	}
	drives, _ := windows.GetLogicalDrives()
	for k := range 26 {
		if drives&(1<<k) != 0 {
			places = append(places, string(rune('A'+k))+`:\`)
		}
	}
	return places
}
