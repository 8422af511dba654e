package project

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/io/draft"
)

const (
	formatName = "flowshop"
	version    = 2 // the newest that Read knows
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

// checksum must give a document of any earlier release the value that it was
// saved with, so every field that is added to a draft needs omitempty.
func checksum(d draft.Draft) string {
	text, _ := json.Marshal(d) // a draft holds only strings
	// Broken UTF-8 is written as an escape, and read back as the character.
	sum := sha256.Sum256(bytes.ReplaceAll(text, []byte(`\ufffd`), []byte("\uFFFD")))
	return hex.EncodeToString(sum[:8])
}

// leastVersion returns the oldest format that holds all of doc, so that an
// older release opens what it can and refuses what it would mutilate. It may
// drop fingerprints and the source, which change no plan.
func leastVersion(doc Document) int {
	extended := func(p Plan) bool { return len(p.Lists) > 0 || p.Draft != nil }
	if doc.Draft.Extended() || slices.ContainsFunc(doc.Plans, extended) {
		return 2
	}
	return 1
}

// Write saves doc as JSON, with a line for each job, machine and plan.
func Write(w io.Writer, doc Document) error {
	doc.Plans = slices.Clone(doc.Plans)
	for k, p := range doc.Plans {
		if p.Draft != nil && reflect.DeepEqual(*p.Draft, doc.Draft) {
			doc.Plans[k].Draft = nil
		}
	}
	var flat bytes.Buffer
	enc := json.NewEncoder(&flat)
	enc.SetEscapeHTML(false)
	err := enc.Encode(file{header{formatName, leastVersion(doc)}, doc, checksum(doc.Draft)})
	if err != nil {
		return err
	}
	_, err = w.Write(breakLines(flat.Bytes()))
	return err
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
		return Document{}, fmt.Errorf("this document was saved by a newer Flowshop "+
			"(format %d; this one reads up to %d): update Flowshop to open it", h.Version, version)
	}
	var f file
	if err := json.Unmarshal(data, &f); err != nil {
		return Document{}, damaged(data, err)
	}
	if err := checkShape(&f.Draft); err != nil {
		return Document{}, err
	}
	edited := f.Check != checksum(f.Draft)
	for k := range f.Plans {
		p := &f.Plans[k]
		if err := checkShape(p.Draft); err != nil {
			return Document{}, fmt.Errorf("plan %q: %w", p.Name, err)
		}
		if edited && p.Draft == nil {
			p.Bound, p.Fingerprint = 0, "" // its order is timed on the edited problem
		}
	}
	return f.Document, nil
}

// checkShape refuses rows of the wrong length, which no editor could show.
func checkShape(d *draft.Draft) error {
	if d == nil {
		return nil
	}
	if len(d.Jobs) > engine.MaxJobs || len(d.Machines) > engine.MaxMachines {
		return fmt.Errorf("the document is past the limit of %d jobs and %d machines",
			engine.MaxJobs, engine.MaxMachines)
	}
	m := len(d.Machines)
	fits := func(cells []string, length int) bool { return len(cells) == 0 || len(cells) == length }
	for _, job := range d.Jobs {
		switch {
		case len(job.Times) != m:
			return fmt.Errorf("the document is damaged: job %q has %d times for %d machines", job.Name, len(job.Times), m)
		case !fits(job.Setups, m) || !fits(job.Waits, m):
			return fmt.Errorf("the document is damaged: the set-ups or waits of job %q are not for %d machines", job.Name, m)
		case !fits(job.Texts, len(d.Columns)):
			return fmt.Errorf("the document is damaged: job %q has %d texts for %d columns",
				job.Name, len(job.Texts), len(d.Columns))
		}
	}
	for _, article := range d.Articles {
		if len(article.Times) != m || !fits(article.Setups, m) {
			return fmt.Errorf("the document is damaged: the times of article %q are not for %d machines", article.Name, m)
		}
	}
	return nil
}

func damaged(data []byte, err error) error {
	offset := int64(len(data))
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		offset = syntax.Offset
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		field := strings.TrimPrefix(strings.TrimPrefix(mismatch.Field, "Document."), "header.")
		offset, err = mismatch.Offset, fmt.Errorf("%s has the wrong kind of value (%s)", field, mismatch.Value)
	}
	line := 1 + bytes.Count(data[:min(offset, int64(len(data)))], []byte("\n"))
	return fmt.Errorf("the document is damaged at line %d: %w", line, err)
}
