// Command figures measures the table in docs/methods.md and writes it there.
// Run it from the top of the checkout.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"runtime"
	"strings"

	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/internal/front/experiment"
	"flowshop/internal/storage/atomicfile"
)

const (
	page       = "docs/methods.md"
	begin, end = "<!-- figures -->\n", "<!-- end of figures -->"
)

// A section is one table: some methods on one set.
type section struct {
	title, input, methods string
	shop                  engine.Shop
}

var sections = []section{
	{"All 120 instances", "taillard", "spt lpt johnson page palmer cds gupta ra hundal-rajgopal koulamas pour " +
		"gupta-chauhan racs racs:start=cds raes raes:start=cds ho-chang suliman frs " +
		"neh neh-kk1 neh-it neh2 nme2 tre2 poe2 ple2 cg cg:start=first", engine.Permutation},
	{
		"The slower methods, on the 90 instances of up to 100 jobs",
		"ta001-ta090",
		"neh sg spirit ga p-gah cds-gah g-gah",
		engine.Permutation,
	},
	{"Blocking, all 120 instances", "taillard", "neh neh2 nme2 tre2 poe2 ple2", engine.Blocking},
}

func main() {
	if err := rewrite(context.Background()); err != nil {
		log.Fatal(err)
	}
}

func rewrite(ctx context.Context) error {
	var figures string
	for _, s := range sections {
		log.Print(s.title)
		summary, err := s.measure(ctx)
		if err != nil {
			return err
		}
		figures += fmt.Sprintf("\n### %s\n\n%s", s.title, markdown(summary))
	}
	text, err := os.ReadFile(page)
	if err != nil {
		return err
	}
	before, rest, _ := strings.Cut(string(text), begin)
	_, after, found := strings.Cut(rest, end)
	if !found {
		return errors.New(page + " has lost the comments that mark its figures")
	}
	return atomicfile.Write(ctx, page, func(w io.Writer) error {
		_, err := io.WriteString(w, before+begin+figures+"\n"+end+after)
		return err
	})
}

func (s section) measure(ctx context.Context) (*experiment.Summary, error) {
	loader := experiment.Loader{Shop: s.shop}
	if err := loader.Add(ctx, s.input); err != nil {
		return nil, err
	}
	contenders, err := experiment.Contenders(strings.Fields(s.methods)...)
	if err != nil {
		return nil, err
	}
	d := experiment.Design{
		Instances: loader.Instances,
		Methods:   contenders,
		Seed:      1,
		List:      bench.Of2005,
		Workers:   runtime.GOMAXPROCS(0),
	}
	e, err := experiment.Start(d, experiment.Journal{})
	if err == nil {
		err = e.Run(ctx)
	}
	if err != nil {
		return nil, err
	}
	if failures := e.Results().Failures; len(failures) > 0 {
		return nil, errors.New(failures[0])
	}
	return experiment.Summarise(e.Results()), nil
}

func markdown(s *experiment.Summary) string {
	table := "| Method | Mean gap | Ours / published, on the paper's instances and reference |\n|---|--:|---|\n"
	for _, st := range s.Standings {
		var papers []string
		for _, c := range s.Comparisons(st) {
			text := fmt.Sprintf("%.2f / %.2f %s", c.Overall.Ours, c.Overall.Published, c.Paper.Name)
			if c.Instances() < bench.TaillardCount {
				text += fmt.Sprintf(", %d instances", c.Instances())
			}
			papers = append(papers, text)
		}
		table += fmt.Sprintf("| `%s` | %.2f | %s |\n", st.Label, st.Gap, strings.Join(papers, "; "))
	}
	return table
}
