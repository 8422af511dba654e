//go:build !windows

package launch

import (
	"errors"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

type browser struct{ link *url.URL }

func (b *browser) OpenURL(link *url.URL) error {
	b.link = link
	return nil
}

func TestOpenEscapesThePath(t *testing.T) {
	var b browser
	err := Open(&b, "/Jürgen/#1 100%.pdf")
	if err != nil || b.link.String() != "file:///J%C3%BCrgen/%231%20100%25.pdf" {
		t.Errorf("opened %v, error %v", b.link, err)
	}
}

func TestPrintSaysWhatTheSpoolerSaid(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("PATH", dir)
	err := Print("plan.pdf", "a3")
	if !errors.Is(err, ErrNoSpooler) {
		t.Errorf("without a spooler: %v", err)
	}
	if err := os.WriteFile(filepath.Join(dir, "lp"), []byte("#!/bin/sh\necho \"$@\"\nexit 1\n"), 0o700); err != nil {
		t.Fatal(err)
	}
	err = Print("my plan.pdf", "a3")
	if err == nil || !strings.HasSuffix(err.Error(), "-o media=a3 -- my plan.pdf") {
		t.Errorf("a refusal gives %v", err)
	}
}
