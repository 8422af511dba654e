package cli

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"flowshop/engine"
	"flowshop/engine/methods"
)

func newMethodsCommand() *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "methods [ID...]",
		Short: "List the methods, or describe some with their parameters",
		Example: `  flowshop methods
  flowshop methods ga neh2
  flowshop methods --json`,
		RunE: func(cmd *cobra.Command, ids []string) error {
			chosen, show := methods.All(), listMethods
			if len(ids) > 0 {
				var err error
				chosen, _, err = (&methodFlags{ids: ids}).choose()
				if err != nil {
					return err
				}
				show = describeMethods
			}
			if asJSON {
				return writeJSON(cmd.OutOrStdout(), newMethodsJSON(chosen))
			}
			return show(cmd.OutOrStdout(), chosen)
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return cmd
}

func listMethods(out io.Writer, all []engine.Method) error {
	w := bufio.NewWriter(out)
	width := 0
	for _, m := range all {
		width = max(width, len(m.ID))
	}
	for k, m := range all {
		if k == 0 || m.Family != all[k-1].Family {
			fmt.Fprintln(w, m.Family)
		}
		fmt.Fprintf(w, "  %-*s  %s\n", width, m.ID, m.Summary)
	}
	fmt.Fprintln(w, "\n'flowshop methods ID' gives a method's source and parameters.")
	return w.Flush()
}

func describeMethods(out io.Writer, chosen []engine.Method) error {
	w := bufio.NewWriter(out)
	for k, m := range chosen {
		if k > 0 {
			fmt.Fprintln(w)
		}
		fmt.Fprintf(w, "%s: %s (%s)\n  %s\n", m.ID, m.Name, m.Family, m.Summary)
		if m.Citation != "" {
			fmt.Fprintln(w, "  Source:", m.Citation)
		}
		if ignored := (^m.Heeds).Names(); len(ignored) > 0 {
			fmt.Fprintln(w, "  Ignores when choosing the order:", strings.Join(ignored, ", "))
		}
		for _, p := range m.Parameters {
			allowed := strings.Join(p.Choices, ", ")
			if p.Kind != engine.Choice {
				allowed = fmt.Sprintf("%.10g to %.10g", p.Min, p.Max)
			}
			fmt.Fprintf(w, "  --set %s=%s  (%s)\n      %s\n", p.Name, p.Default, allowed, p.Help)
		}
	}
	return w.Flush()
}

type (
	methodJSON struct {
		ID         string          `json:"id"`
		Name       string          `json:"name"`
		Family     string          `json:"family"`
		Summary    string          `json:"summary"`
		Citation   string          `json:"citation"`
		Parameters []parameterJSON `json:"parameters"`
	}
	parameterJSON struct {
		Name    string      `json:"name"`
		Default string      `json:"default"` // as --set takes it
		Kind    engine.Kind `json:"kind"`
		Help    string      `json:"help"`
		Min     *float64    `json:"min,omitempty"`
		Max     *float64    `json:"max,omitempty"`
		Choices []string    `json:"choices,omitempty"`
	}
)

func newMethodsJSON(chosen []engine.Method) []methodJSON {
	out := make([]methodJSON, len(chosen))
	for k, m := range chosen {
		out[k] = methodJSON{m.ID, m.Name, m.Family, m.Summary, m.Citation, []parameterJSON{}}
		for _, p := range m.Parameters {
			entry := parameterJSON{Name: p.Name, Default: p.Default, Kind: p.Kind, Help: p.Help, Choices: p.Choices}
			if p.Kind != engine.Choice {
				entry.Min, entry.Max = &p.Min, &p.Max
			}
			out[k].Parameters = append(out[k].Parameters, entry)
		}
	}
	return out
}
