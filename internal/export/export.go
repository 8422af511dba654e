// Package export writes a report to a file in the format that its name asks for.
package export

import (
	"context"
	"fmt"
	"io"
	"strings"

	"flowshop/internal/atomicfile"
	"flowshop/io/project"
	"flowshop/io/report"
)

// Format is a kind of file. Its value is how the file's name ends.
type Format string

// The formats.
const (
	Operations Format = ".csv"
	Document   Format = project.Extension
)

// FormatOf returns the format that a file's name asks for.
func FormatOf(path string) (Format, error) {
	for _, f := range []Format{Operations, Document} {
		if strings.HasSuffix(strings.ToLower(path), string(f)) {
			return f, nil
		}
	}
	return "", fmt.Errorf("the name %q must end in .xlsx, .csv, .png, .svg, .pdf or .flowshop", path)
}

// Options narrow an export. The zero value exports everything.
type Options struct{}

// File writes r to path. On failure or cancellation any old file stays whole.
func File(ctx context.Context, path string, r *report.Report, _ Options) error {
	format, err := FormatOf(path)
	if err != nil {
		return err
	}
	return atomicfile.Write(ctx, path, func(w io.Writer) error {
		if format == Operations {
			return writeOperations(ctx, w, r.HandOut().Schedule)
		}
		return project.Write(w, r.Document)
	})
}
