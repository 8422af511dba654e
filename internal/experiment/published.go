package experiment

import (
	_ "embed"
	"encoding/csv"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"flowshop/engine"
	"flowshop/engine/bench"
)

//go:embed published.csv
var publishedCSV string

// paper is a source of published means.
type paper struct {
	name      string
	list      bench.List // the nearest we have to its reference
	reference string
}

var papers = map[string]paper{
	"ribas":         {"Ribas et al. (2010)", bench.Of2005, "best known in 2005"},
	"gupta-chauhan": {"Gupta and Chauhan (2015)", bench.Of1993, "best known in 1993"},
	"rad":           {"Farahmand Rad (2022)", bench.Of2005, "slightly older than 2005"},
	"ancau":         {"Ancău (2012)", bench.Of1993, "best known in 1993"},
}

// publication is what one paper prints for one method.
type publication struct {
	paper
	shop  engine.Shop
	label string
	means map[string]float64 // by size, and "all"
}

var publications = sync.OnceValue(func() (all []publication) {
	table := csv.NewReader(strings.NewReader(publishedCSV))
	table.Comment = '#'
	rows, _ := table.ReadAll() // embedded, and covered by a test
	for _, row := range rows[1:] {
		p := publication{paper: papers[row[0]], shop: engine.Shop(row[1]), label: row[2], means: map[string]float64{}}
		if p.shop == engine.Blocking {
			p.reference = "the authors' own, not printed"
		}
		for k := 3; k < len(row); k++ {
			if value, err := strconv.ParseFloat(row[k], 64); err == nil {
				p.means[rows[0][k]] = value
			}
		}
		all = append(all, p)
	}
	return all
})

// Comparison sets our mean gap beside a paper's, on the same instances.
type Comparison struct {
	Label, Paper string
	Size         string // "20x5", or for several, "all 120" or "90 of 120"
	Instances    int
	Published    float64
	Theirs       string  // the paper's reference
	Gap          float64 // ours, against the nearest reference we have
	Ours         string  // that reference
}

const classSize = 10 // Taillard's instances of one size

// Comparisons returns, paper by paper, each size that was run in full, and then their mean.
func (s *Summary) Comparisons(st Standing) (all [][]Comparison) {
	sizes := s.classes(bySize)
	for _, p := range publications() {
		if p.label != st.Label || p.shop != s.Shop {
			continue
		}
		base := Comparison{Label: st.Label, Paper: p.name, Instances: classSize, Theirs: p.reference, Ours: listName(p.list, p.shop)}
		var rows []Comparison
		for _, size := range sizes {
			row, printed := base, false
			row.Size, row.Gap = size.String(), classGap(st.within(size, bySize), p.list)
			if row.Published, printed = p.means[row.Size]; printed && !math.IsNaN(row.Gap) {
				rows = append(rows, row)
			}
		}
		if len(rows) > 1 {
			base.Instances = len(rows) * classSize
			base.Size = strconv.Itoa(base.Instances) + " of 120"
			base.Gap = mean(rows, func(c Comparison) float64 { return c.Gap })
			base.Published = mean(rows, func(c Comparison) float64 { return c.Published })
			if base.Instances == bench.TaillardCount {
				base.Size, base.Published = "all 120", p.means["all"]
			}
			rows = append(rows, base)
		}
		if len(rows) > 0 {
			all = append(all, rows)
		}
	}
	return all
}

// counterpart returns a published mean of exactly the instances that were run,
// by choice one measured against the same reference, or nil.
func (s *Summary) counterpart(st Standing) (found *Comparison) {
	for _, rows := range s.Comparisons(st) {
		c := rows[len(rows)-1]
		if c.Instances == len(st.scores) && (found == nil || (c.Ours == s.References[0] && found.Ours != c.Ours)) {
			found = &c
		}
	}
	return found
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
