package atomicfile

import (
	"io"
	"os"
	"path/filepath"
	"testing"
	"time"

	"flowshop/internal/test/testshop"
)

func TestASaveOutwaitsAScannerButNotAProgramThatKeepsTheFile(t *testing.T) {
	for held, want := range map[time.Duration]string{300 * time.Millisecond: "new", time.Hour: "old"} {
		path := filepath.Join(testshop.Folder(t), "week.flowshop")
		if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
			t.Fatal(err)
		}
		reader, err := os.Open(path) // Go opens it without leave to delete
		if err != nil {
			t.Fatal(err)
		}
		release := time.AfterFunc(held, func() { _ = reader.Close() })
		err = Write(t.Context(), path, func(w io.Writer) error {
			_, err := io.WriteString(w, "new")
			return err
		})
		release.Stop()
		_ = reader.Close()
		if got, _ := os.ReadFile(path); string(got) != want || (err == nil) != (want == "new") {
			t.Errorf("held for %v, the file reads %q after %v", held, got, err)
		}
	}
}
