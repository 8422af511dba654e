// Package platform is what the window needs of the operating system and Fyne
// does not give: a message without OpenGL, the system's file dialogs and the
// user's folders. It knows no widgets.
package platform

import (
	"errors"
	"os"
	"slices"
)

// Purpose is what a file dialog asks for.
type Purpose int

// The purposes.
const (
	OpenFile Purpose = iota
	SaveFile
	ChooseFolder
)

// Request describes a file dialog.
type Request struct {
	Purpose      Purpose
	Owner        uintptr // the window that waits for the answer
	Title        string
	Folder, Name string
	Extensions   []string // with their dots; none lists all files
}

// ErrNoDialog says that the system has no file dialog that the program can use.
var ErrNoDialog = errors.New("the system has no file dialog")

// Places returns the user's usual folders and the drives, as far as they exist.
func Places() []string {
	var found []string
	for _, path := range candidatePlaces() {
		info, err := os.Stat(path)
		if err == nil && info.IsDir() && !slices.Contains(found, path) {
			found = append(found, path)
		}
	}
	return found
}
