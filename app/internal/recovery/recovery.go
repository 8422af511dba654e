// Package recovery keeps a copy of unsaved work where the next start finds it.
//
// Each window has a slot of three files: the document, the path it belongs at,
// and a lock. The system frees the lock when a process dies, so a slot that
// can be locked has lost its window.
package recovery

import (
	"context"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"flowshop/internal/storage/atomicfile"
	"flowshop/io/project"
)

// Slot is one window's recovery file. It is safe for concurrent use.
type Slot struct {
	mu     sync.Mutex
	base   string
	lock   *flock.Flock
	turn   int
	closed bool
}

// NewSlot returns an empty slot in dir. No file is made until it is written.
func NewSlot(dir string) *Slot { return slotAt(filepath.Join(dir, rand.Text()[:12])) }

func slotAt(base string) *Slot { return &Slot{base: base, lock: flock.New(base + ".lock")} }

// Write keeps doc, which belongs at the path origin if it has one. Calls from
// several goroutines may overtake each other; turn says which is the later.
func (s *Slot) Write(turn int, doc project.Document, origin string) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.closed || turn < s.turn {
		return nil
	}
	s.turn = turn
	if err := os.MkdirAll(filepath.Dir(s.base), 0o700); err != nil {
		return err
	}
	if err := s.lock.Lock(); err != nil {
		return err
	}
	if err := os.WriteFile(s.base+".origin", []byte(origin), 0o600); err != nil {
		return err
	}
	return atomicfile.Write(context.Background(), s.base+project.Extension, func(w io.Writer) error {
		return project.Write(w, doc)
	})
}

// Clear drops the copy, because the work is saved or given up.
func (s *Slot) Clear(turn int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.closed && turn >= s.turn {
		s.turn = turn
		s.remove(project.Extension, ".origin")
	}
}

// Discard drops the copy and the slot for good.
func (s *Slot) Discard() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.closed = true
	s.remove(project.Extension, ".origin")
	_ = s.lock.Close()
	s.remove(".lock")
}

// Release lets go of the slot and leaves its copy for the next start.
func (s *Slot) Release() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.closed = true
	_ = s.lock.Close()
}

func (s *Slot) remove(extensions ...string) {
	for _, extension := range extensions {
		_ = os.Remove(s.base + extension) // at worst it is offered once more
	}
}

// Orphan is work left by a window that did not close properly. Its slot stays
// locked, so that no other window offers it too, until Discard or Release.
type Orphan struct {
	*Slot
	Document project.Document
	Origin   string
	Written  time.Time
}

// Orphans returns the work left in dir, the latest first. A copy that cannot
// be read, as from a newer release, is left alone and named in the error.
func Orphans(dir string) ([]Orphan, error) {
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	var orphans []Orphan
	for _, e := range entries {
		name, isLock := strings.CutSuffix(e.Name(), ".lock")
		if !isLock {
			continue
		}
		slot := slotAt(filepath.Join(dir, name))
		if free, _ := slot.lock.TryLock(); !free {
			continue
		}
		switch orphan, errRead := slot.read(); {
		case errors.Is(errRead, fs.ErrNotExist):
			slot.Discard()
		case errRead != nil:
			slot.Release()
			err = errors.Join(err, &fs.PathError{Op: "recover", Path: slot.base + project.Extension, Err: errRead})
		default:
			orphans = append(orphans, orphan)
		}
	}
	slices.SortFunc(orphans, func(a, b Orphan) int { return b.Written.Compare(a.Written) })
	return orphans, err
}

func (s *Slot) read() (Orphan, error) {
	info, err := os.Stat(s.base + project.Extension)
	if err != nil {
		return Orphan{}, err
	}
	data, err := os.ReadFile(s.base + project.Extension)
	if err != nil {
		return Orphan{}, err
	}
	doc, err := project.Read(data)
	origin, _ := os.ReadFile(s.base + ".origin") // without it the work opens untitled
	return Orphan{Slot: s, Document: doc, Origin: string(origin), Written: info.ModTime()}, err
}
