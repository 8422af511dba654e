package experiment

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"
)

// Journal says where each run is written as it ends. With neither Path nor
// Folder, nowhere.
type Journal struct {
	Path   string // a file that is kept
	Folder string // or else a place for one that is deleted when all runs are done
	Fresh  bool   // make every run again
}

// CacheFolder returns the usual Folder, or nothing if the user has none.
func CacheFolder() string {
	cache, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(cache, "flowshop", "experiments")
}

const journalHeader = `{"flowshop_journal":1}` + "\n"

// journal is a file with a line of JSON for each run. It is only ever appended
// to, so an interruption can spoil no more than its last line.
type journal struct {
	file      *os.File
	temporary bool
	err       error
}

// open returns the journal, which may be nil, and its runs by key.
func (j Journal) open(name string) (*journal, map[string]Record, error) {
	if j.Path != "" {
		return j.openFile(j.Path)
	}
	// A cache that cannot be written is no reason not to run; Resumable tells.
	if j.Folder != "" && os.MkdirAll(j.Folder, 0o755) == nil {
		j.prune()
		opened, earlier, err := j.openFile(filepath.Join(j.Folder, name+".jsonl"))
		if err == nil {
			opened.temporary = true
			return opened, earlier, nil
		}
	}
	return nil, nil, nil
}

// prune deletes the journals of experiments that nobody came back to.
func (j Journal) prune() {
	const patience = 90 * 24 * time.Hour
	entries, _ := os.ReadDir(j.Folder)
	for _, entry := range entries {
		info, err := entry.Info()
		if err == nil && filepath.Ext(entry.Name()) == ".jsonl" && time.Since(info.ModTime()) > patience {
			_ = os.Remove(filepath.Join(j.Folder, entry.Name())) // next time will do
		}
	}
}

func (j Journal) openFile(path string) (*journal, map[string]Record, error) {
	data, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, nil, err
	}
	lines, ours := bytes.CutPrefix(data, []byte(journalHeader))
	if len(data) > 0 && !ours {
		return nil, nil, fmt.Errorf("%s is not a journal of runs, and is left as it is: choose another name", path)
	}
	earlier := map[string]Record{}
	for line := range bytes.Lines(lines) {
		var r Record
		if !j.Fresh && json.Unmarshal(line, &r) == nil {
			earlier[r.Key] = r
		}
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o666)
	if err != nil {
		return nil, nil, err
	}
	opened := &journal{file: file}
	if len(data) == 0 {
		_, opened.err = file.WriteString(journalHeader)
	} else if data[len(data)-1] != '\n' {
		_, opened.err = file.WriteString("\n")
	}
	return opened, earlier, nil
}

func (j *journal) write(r Record) {
	if j != nil && j.err == nil {
		j.err = json.NewEncoder(j.file).Encode(r)
	}
}

func (j *journal) close(finished bool) error {
	if j == nil {
		return nil
	}
	err := errors.Join(j.err, j.file.Close())
	if finished && j.temporary {
		_ = os.Remove(j.file.Name()) // the same experiment in another process may have been first
		return nil
	}
	if err != nil {
		return fmt.Errorf("not every run could be kept for resuming: %w", err)
	}
	return nil
}
