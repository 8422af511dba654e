//go:build !windows

package launch

import (
	"context"
	"fmt"
	"net/url"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// Open shows a file in the program that the system has for its kind.
func Open(b Browser, path string) error {
	path, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	return b.OpenURL(&url.URL{Scheme: "file", Path: path})
}

// Print sends a PDF to the default printer, on paper that is a4, a3 or letter.
// It waits until the spooler has taken it.
func Print(path, paper string) error {
	spooler, err := exec.LookPath("lp")
	if err != nil {
		return ErrNoSpooler
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	said, err := exec.CommandContext(ctx, spooler, "-o", "media="+paper, "--", path).CombinedOutput()
	if err != nil {
		return fmt.Errorf("the printing system refused the file (%w): %s", err, strings.TrimSpace(string(said)))
	}
	return nil
}
