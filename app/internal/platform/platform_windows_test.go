package platform

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"

	"flowshop/internal/test/testshop"
)

// The buttons of a dialog.
const okButton, cancelButton = 1, 2

// press presses a button of the dialog with this title, or of any dialog for
// none, until the returned function is called.
func press(title string, button uintptr) (stop func()) {
	const dialogClass, command = "#32770", 0x111
	user32 := windows.NewLazySystemDLL("user32.dll")
	find, post := user32.NewProc("FindWindowW"), user32.NewProc("PostMessageW")
	done := make(chan struct{})
	go func() {
		for {
			select {
			case <-done:
				return
			case <-time.After(time.Second):
			}
			dialog, _, _ := find.Call(uintptr(unsafe.Pointer(wide(dialogClass))), uintptr(unsafe.Pointer(wide(title))))
			if dialog != 0 {
				_, _, _ = post.Call(dialog, command, button, 0)
			}
		}
	}()
	return func() { close(done) }
}

func TestTheSystemsDialogsReturnAPathAndTouchNoFile(t *testing.T) {
	folder := filepath.Join(testshop.Folder(t), "Aufträge 订单")
	old := filepath.Join(folder, "Montag.flowshop")
	if err := os.Mkdir(folder, 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(old, []byte("kept"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		title   string
		purpose Purpose
		name    string
		button  uintptr
		want    string
	}{
		{"Open it", OpenFile, "Montag.flowshop", okButton, old},
		{"Save it", SaveFile, "Übermorgen", okButton, filepath.Join(folder, "Übermorgen.flowshop")},
		{"Leave it", SaveFile, "Montag", cancelButton, ""},
		{"", ChooseFolder, "", cancelButton, ""},
	} {
		stop := press(c.title, c.button)
		got, err := Choose(Request{
			Purpose: c.purpose, Title: c.title, Folder: folder, Name: c.name, Extensions: []string{".flowshop"},
		})
		stop()
		if got != c.want || err != nil {
			t.Errorf("%+v gives %q, %v", c, got, err)
		}
	}
	if files, _ := os.ReadDir(folder); len(files) != 1 {
		t.Errorf("the folder now holds %v", files)
	}
}

func TestAnAlertWaitsForItsButton(t *testing.T) {
	stop, began := press("Flowshop", cancelButton), time.Now()
	Alert("Flowshop", "There is no OpenGL.")
	stop()
	if time.Since(began) < time.Second {
		t.Error("the message was gone before its button was pressed")
	}
}

func TestHiddenIsAnAttribute(t *testing.T) {
	path := filepath.Join(testshop.Folder(t), "AppData")
	if err := os.Mkdir(path, 0o700); err != nil {
		t.Fatal(err)
	}
	for _, attributes := range []uint32{windows.FILE_ATTRIBUTE_NORMAL, windows.FILE_ATTRIBUTE_HIDDEN} {
		if err := windows.SetFileAttributes(wide(path), attributes); err != nil {
			t.Fatal(err)
		}
		info, err := os.Stat(path)
		if err != nil || Hidden(info) != (attributes == windows.FILE_ATTRIBUTE_HIDDEN) {
			t.Errorf("with the attributes %#x it is wrong (%v)", attributes, err)
		}
	}
}

func TestPlacesHaveTheDocumentsAndTheDrives(t *testing.T) {
	documents, err := windows.KnownFolderPath(windows.FOLDERID_Documents, 0)
	if places := Places(); err != nil || !slices.Contains(places, documents) || !slices.Contains(places, `C:\`) {
		t.Errorf("the places are %v (%v)", places, err)
	}
}
