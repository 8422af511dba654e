package experiment

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"flowshop/engine/bench"
)

// Comparison sets a method's mean gaps beside a paper's, on the same instances.
type Comparison struct {
	Paper   Paper
	Label   string
	Overall Pair
	sizes   map[class]Pair // those that were run in full and are printed
}

// Pair is a mean gap as printed, and ours against the nearest reference we have.
type Pair struct{ Ours, Published float64 }

const classSize = 10 // Taillard's instances of one size

// Instances returns how many are compared.
func (c Comparison) Instances() int { return len(c.sizes) * classSize }

// Comparisons returns one for each paper that prints the method on a size that was run in full.
func (s *Summary) Comparisons(st Standing) (all []Comparison) {
	for _, p := range Papers {
		means := publishedMeans()[printed{p.ID, st.Label}]
		if means == nil || p.Shop != s.Shop {
			continue
		}
		c := Comparison{Paper: p, Label: st.Label, sizes: map[class]Pair{}}
		var total Pair
		for _, size := range s.sizes {
			published, ok := means[size.String()]
			if ours := classGap(st.within(size, bySize), p.List); ok && !math.IsNaN(ours) {
				c.sizes[size], total = Pair{ours, published}, Pair{total.Ours + ours, total.Published + published}
			}
		}
		if n := float64(len(c.sizes)); n > 0 {
			c.Overall = Pair{total.Ours / n, total.Published / n}
			if c.Instances() == bench.TaillardCount {
				c.Overall.Published = means["all"]
			}
			all = append(all, c)
		}
	}
	return all
}

// classGap returns the mean gap to a list, or NaN unless all ten instances are there.
func classGap(scores []score, list bench.List) float64 {
	seen := map[int]bool{}
	scores = slices.DeleteFunc(scores, func(sc score) bool {
		again := seen[sc.Taillard]
		seen[sc.Taillard] = true
		return again || sc.Older[list] == 0
	})
	if len(scores) != classSize {
		return math.NaN()
	}
	return mean(scores, func(sc score) float64 { return *gap(sc.Objective, sc.Older[list]) })
}

// counterpart returns a published mean of exactly the instances that were run, or nil.
// It prefers the paper with the same reference, then the one that has most of the methods.
func (s *Summary) counterpart(st Standing) (found *Comparison) {
	most := 0
	for _, c := range s.Comparisons(st) {
		fit := s.methodsIn(c.Paper)
		if listName(c.Paper.List, s.Shop) == s.References[0] {
			fit += len(s.Standings)
		}
		if c.Instances() == len(st.scores) && fit > most {
			found, most = &c, fit
		}
	}
	return found
}

func (s *Summary) methodsIn(p Paper) (n int) {
	for _, st := range s.Standings {
		if publishedMeans()[printed{p.ID, st.Label}] != nil {
			n++
		}
	}
	return n
}

// PublishedMeans has a row for each method and paper that can be compared.
func (s *Summary) PublishedMeans() Table {
	t := Table{
		Title:  "Papers",
		Header: []string{"Method", "Instances", "Our gap %", "Published %", "Paper", "Our reference", "Paper's reference"},
	}
	for _, st := range s.Standings {
		for _, c := range s.Comparisons(st) {
			t.Rows = append(t.Rows, []Cell{
				text(c.Label), count(c.Instances()), number(c.Overall.Ours, 2), number(c.Overall.Published, 2),
				text(c.Paper.Name), text(listName(c.Paper.List, s.Shop)), text(c.Paper.reference),
			})
		}
	}
	return t
}

// PaperTable repeats a paper's table: two rows for each method, ours and the
// published, and a column for each size. It has no rows if nothing can be compared.
func (s *Summary) PaperTable(p Paper) Table {
	var compared []Comparison
	for _, st := range s.Standings {
		otherPaper := func(c Comparison) bool { return c.Paper.ID != p.ID }
		compared = append(compared, slices.DeleteFunc(s.Comparisons(st), otherPaper)...)
	}
	sizes := slices.DeleteFunc(slices.Clone(s.sizes), func(size class) bool {
		return !slices.ContainsFunc(compared, func(c Comparison) bool { _, ok := c.sizes[size]; return ok })
	})
	t := Table{Title: p.Name, Header: []string{"Method", "Figures", "Mean"}}
	t.Note = fmt.Sprintf("Mean gap in percent above the %s", listName(p.List, p.Shop))
	if p.reference != listName(p.List, p.Shop) {
		t.Note += fmt.Sprintf(" (the paper's: above the %s)", p.reference)
	}
	t.Note += ". " + p.About
	for _, size := range sizes {
		t.Header = append(t.Header, size.String())
	}
	t.Header = append(t.Header, "Remark")
	for _, c := range compared {
		ours := []Cell{text(c.Label), text("ours"), number(c.Overall.Ours, 2)}
		theirs := []Cell{text(""), text("published"), number(c.Overall.Published, 2)}
		for _, size := range sizes {
			pair, ok := c.sizes[size]
			if !ok {
				pair = Pair{math.NaN(), math.NaN()}
			}
			ours, theirs = append(ours, number(pair.Ours, 2)), append(theirs, number(pair.Published, 2))
		}
		id, _, _ := strings.Cut(c.Label, " ")
		t.Rows = append(t.Rows, append(ours, text("")), append(theirs, text(p.remarks[id])))
	}
	return t
}

// PaperTables returns those that have rows, the one with most first.
func (s *Summary) PaperTables() (tables []Table) {
	for _, p := range Papers {
		if t := s.PaperTable(p); len(t.Rows) > 0 {
			tables = append(tables, t)
		}
	}
	slices.SortStableFunc(tables, func(a, b Table) int { return len(b.Rows) - len(a.Rows) })
	return tables
}
