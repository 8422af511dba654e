package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"flowshop/internal/front/experiment"
	"flowshop/internal/storage/atomicfile"
)

// benchOutput is --json and --out for the results of an experiment.
type benchOutput struct {
	json  bool
	paths []string
	paper *experiment.Paper // whose table to print
}

func (o *benchOutput) register(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&o.json, "json", false, "print every run as JSON")
	cmd.Flags().StringArrayVarP(&o.paths, "out", "o", nil,
		"write `FILE`: .xlsx, .csv, .json, or a chart as .png or .svg, "+
			"chosen as x.size.png, .jobs, .machines or .time (repeatable)")
}

// check finds out before a long experiment that its results cannot be written.
func (o *benchOutput) check(inputs []string) error {
	for _, path := range o.paths {
		if err := experiment.CheckFormat(path); err != nil {
			return wrongCall("--out %w", err)
		}
		if slices.Contains(inputs, path) || isAmong(path, inputs) {
			return wrongCall("--out %s would replace an input: choose another name", path)
		}
		if err := atomicfile.Check(path); err != nil {
			return err
		}
	}
	return nil
}

func (o *benchOutput) deliver(cmd *cobra.Command, results *experiment.Results) error {
	s := experiment.Summarise(results)
	var errs []error
	for _, failure := range results.Failures {
		errs = append(errs, errors.New(failure))
	}
	for _, path := range o.paths {
		err := s.Export(context.WithoutCancel(cmd.Context()), path, experiment.Charts[0])
		errs = append(errs, err)
		if err == nil {
			fmt.Fprintln(cmd.ErrOrStderr(), "Wrote", path)
		}
	}
	if o.json {
		return errors.Join(append(errs, writeJSON(cmd.OutOrStdout(), results))...)
	}
	_, err := io.WriteString(cmd.OutOrStdout(), o.text(s))
	return errors.Join(append(errs, err)...)
}

func (o *benchOutput) text(s *experiment.Summary) string {
	text := s.Caption() + "\n" + aligned(s.Ranking())
	if o.paper != nil {
		if t := s.PaperTable(*o.paper); len(t.Rows) > 0 {
			return text + "\n" + t.Title + ". " + t.Note + "\n" + aligned(t)
		}
		text += "\n" + o.paper.About + "\n"
	}
	if s.Instances > 1 {
		text += aligned(s.BySize())
	}
	return text + aligned(s.PublishedMeans())
}

// aligned writes a table under a blank line, with numbers to the right, or nothing if it is empty.
func aligned(t experiment.Table) string {
	if len(t.Rows) == 0 {
		return ""
	}
	lines := make([]string, 1+len(t.Rows))
	for k, title := range t.Header {
		column, width := []string{title}, utf8.RuneCountInString(title)
		for _, row := range t.Rows {
			column, width = append(column, row[k].String()), max(width, utf8.RuneCountInString(row[k].String()))
		}
		if !t.Rows[0][k].IsNumber {
			width = -width
		}
		for line, text := range column {
			lines[line] += fmt.Sprintf("%*s  ", width, text)
		}
	}
	text := "\n"
	for _, line := range lines {
		text += strings.TrimRight(line, " ") + "\n"
	}
	return text
}
