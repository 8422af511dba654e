package project

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"flowshop/engine"
	"flowshop/io/draft"
)

const (
	formatName = "flowshop"
	version    = 1
)

type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

type file struct {
	header
	Document
	// Check ties the plans' lower bounds to the problem they were proved for,
	// which a text editor may have changed since.
	Check string `json:"check,omitempty"`
}

func checksum(d draft.Draft) string {
	text, _ := json.Marshal(d) // a draft holds only strings
	// Broken UTF-8 is written as an escape, and read back as the character.
	sum := sha256.Sum256(bytes.ReplaceAll(text, []byte(`\ufffd`), []byte("\uFFFD")))
	return hex.EncodeToString(sum[:8])
}

// Write saves doc as JSON, with a line for each job, machine and plan.
func Write(w io.Writer, doc Document) error {
	var flat bytes.Buffer
	enc := json.NewEncoder(&flat)
	enc.SetEscapeHTML(false)
	if err := enc.Encode(file{header{formatName, version}, doc, checksum(doc.Draft)}); err != nil {
		return err
	}
	_, err := w.Write(breakLines(flat.Bytes()))
	return err
}

// breakLines indents compact JSON, but leaves each element of a list whole.
// The standard indenter would give every processing time a line of its own.
func breakLines(flat []byte) []byte {
	out := make([]byte, 0, len(flat)*9/8)
	depth, list := 0, 0 // list is the depth of the outermost open list, or 0
	newline := func() { out = append(append(out, '\n'), bytes.Repeat([]byte("  "), depth)...) }
	inText, escaped := false, false
	for k, c := range flat {
		structural := !inText && !emptyList(flat, k)
		inText, escaped = inText != (c == '"' && !escaped), c == '\\' && !escaped
		if structural && (c == '}' || c == ']') {
			if depth--; list == 0 || depth < list {
				list = 0
				newline()
			}
		}
		out = append(out, c)
		if structural && (c == '{' || c == '[') {
			if depth++; c == '[' && list == 0 {
				list = depth
			}
		}
		if structural && (c == '{' || c == '[' || c == ',') && (list == 0 || depth == list) {
			newline()
		}
	}
	return out
}

// emptyList reports whether the byte at k is a bracket of "[]".
func emptyList(flat []byte, k int) bool {
	return flat[k] == '[' && flat[k+1] == ']' || flat[k] == ']' && flat[k-1] == '['
}

var errForeign = errors.New("this is not a Flowshop document")

var signature = regexp.MustCompile(`^\x{FEFF}?\s*\{\s*"format"\s*:\s*"flowshop"`)

// Detect reports whether data begins like a document, whatever its file is called.
func Detect(data []byte) bool { return signature.Match(data[:min(len(data), 256)]) }

// Read opens a document of this or any earlier release. If its problem was
// edited outside Flowshop, the plans lose their lower bounds.
func Read(data []byte) (Document, error) {
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	var h header
	if !bytes.HasPrefix(bytes.TrimSpace(data), []byte("{")) {
		return Document{}, errForeign
	}
	if err := json.Unmarshal(data, &h); err != nil {
		return Document{}, damaged(data, err)
	}
	if h.Format != formatName || h.Version < 1 {
		return Document{}, errForeign
	}
	if h.Version > version {
		return Document{}, fmt.Errorf("this document was saved by a newer Flowshop (format %d; this one reads up to %d): update Flowshop to open it", h.Version, version)
	}
	var f file
	if err := json.Unmarshal(data, &f); err != nil {
		return Document{}, damaged(data, err)
	}
	d := f.Draft
	if len(d.Jobs) > engine.MaxJobs || len(d.Machines) > engine.MaxMachines {
		return Document{}, fmt.Errorf("the document is past the limit of %d jobs and %d machines", engine.MaxJobs, engine.MaxMachines)
	}
	for _, job := range d.Jobs {
		if len(job.Times) != len(d.Machines) {
			return Document{}, fmt.Errorf("the document is damaged: job %q has %d times for %d machines", job.Name, len(job.Times), len(d.Machines))
		}
	}
	if f.Check != checksum(d) {
		for k := range f.Plans {
			f.Plans[k].Bound = 0
		}
	}
	return f.Document, nil
}

func damaged(data []byte, err error) error {
	offset := int64(len(data))
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset = syntax.Offset
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		offset, err = mismatch.Offset, fmt.Errorf("%s has the wrong kind of value (%s)", strings.TrimPrefix(strings.TrimPrefix(mismatch.Field, "Document."), "header."), mismatch.Value)
	}
	line := 1 + bytes.Count(data[:min(offset, int64(len(data)))], []byte("\n"))
	return fmt.Errorf("the document is damaged at line %d: %w", line, err)
}
