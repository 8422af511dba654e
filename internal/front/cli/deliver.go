package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/front/export"
	"flowshop/internal/storage/atomicfile"
	"flowshop/io/report"
)

// checkOutputs finds out before a long search, not after it, that its result
// cannot be written.
func (s *solveCommand) checkOutputs(input string) error {
	for _, path := range s.outputs {
		format, err := export.FormatOf(path)
		if err != nil {
			return wrongCall("--out: %w", err)
		}
		inputs := append(s.rules.files(), input, s.orders)
		if format != export.Document && isAmong(path, inputs) {
			return wrongCall("--out %s would replace the input: choose another name", path)
		}
		if err := atomicfile.Check(path); err != nil {
			return err
		}
	}
	return nil
}

// isAmong reports whether path is one of the inputs, which may name a sheet as FILE#Sheet.
func isAmong(path string, inputs []string) bool {
	return slices.ContainsFunc(inputs, func(input string) bool {
		sheet := strings.LastIndex(input, "#")
		return sameFile(path, input) || sheet > 0 && sameFile(path, input[:sheet])
	})
}

func sameFile(a, b string) bool {
	infoA, errA := os.Stat(a)
	infoB, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(infoA, infoB)
}

// deliver writes the files and prints plans. Files come first, because a reader
// that closes the pipe, as head does, ends the program. before is the plan that
// they replace on the floor, or nil.
func (s *solveCommand) deliver(r *report.Report, plans []report.Plan, before *engine.Schedule) error {
	ctx := context.WithoutCancel(s.cmd.Context())
	var errs []error
	for _, path := range s.outputs {
		err := export.File(ctx, path, r, s.paper.options)
		errs = append(errs, err)
		if err == nil {
			fmt.Fprintln(s.cmd.ErrOrStderr(), "Wrote", path)
		}
	}
	shown := *r
	shown.Plans = plans
	if !s.saved {
		shown.Others = nil
	}
	if s.json {
		errs = append(errs, writeJSON(s.cmd.OutOrStdout(), newSolveJSON(&shown, before, s.notices)))
	} else {
		errs = append(errs, printPlans(s.cmd.OutOrStdout(), &shown, before))
	}
	return errors.Join(errs...)
}
