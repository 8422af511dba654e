// Package prefs keeps what the window remembers from one start to the next.
//
// Fyne's own preferences are written in place, on the UI goroutine, and again
// while the program ends, which can leave the file empty.
package prefs

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"log"
	"maps"
	"os"
	"sync"

	"flowshop/internal/storage/atomicfile"
)

type values map[string]json.RawMessage

// Store is a file of preferences, which is written in the background.
type Store struct {
	path    string
	writing sync.Mutex

	mu               sync.Mutex
	current, pending values
}

// Open reads the file at path. One that is missing or damaged counts as empty.
func Open(path string) *Store {
	return &Store{path: path, current: read(path), pending: values{}}
}

func read(path string) values {
	var found values
	if data, err := os.ReadFile(path); err != nil || json.Unmarshal(data, &found) != nil || found == nil {
		return values{}
	}
	return found
}

// Flush returns once every change is on disk. It writes the changes alone, so
// that those of another window stay.
func (s *Store) Flush() {
	s.writing.Lock()
	defer s.writing.Unlock()
	s.mu.Lock()
	changes := s.pending
	s.pending = values{}
	s.mu.Unlock()
	if len(changes) == 0 {
		return
	}
	merged := read(s.path)
	maps.Copy(merged, changes)
	err := atomicfile.Write(context.Background(), s.path, func(w io.Writer) error {
		return json.NewEncoder(w).Encode(merged)
	})
	if err != nil {
		log.Printf("preferences: %v", err)
	}
}

// Key is the name of a preference of type T.
type Key[T any] string

// Get returns the value, or fallback if there is none of that type.
func (k Key[T]) Get(s *Store, fallback T) T {
	s.mu.Lock()
	defer s.mu.Unlock()
	var value T
	if json.Unmarshal(s.current[string(k)], &value) != nil {
		return fallback
	}
	return value
}

// Set changes the value without waiting for the disk.
func (k Key[T]) Set(s *Store, value T) {
	text, err := json.Marshal(value)
	s.mu.Lock()
	defer s.mu.Unlock()
	if err == nil && !bytes.Equal(text, s.current[string(k)]) {
		s.current[string(k)], s.pending[string(k)] = text, text
		go s.Flush()
	}
}
