package experiment

import (
	_ "embed"
	"encoding/csv"
	"strconv"
	"strings"
	"sync"

	"flowshop/engine"
	"flowshop/engine/bench"
)

// Paper is a published comparison, and the experiment that repeats it.
type Paper struct {
	ID, Name string
	Inputs   []string // as Loader.Add takes them
	Methods  []string // as Contenders takes them
	Shop     engine.Shop
	List     bench.List // the nearest we have to its reference
	About    string     // one sentence, with any caveat that holds for all its methods

	reference string
	remarks   map[string]string // by method: where ours differs from the print, and why
}

// Papers lists those whose methods are in the catalogue.
var Papers = []Paper{
	{
		ID:        "ancau",
		Name:      "Ancău (2012)",
		Shop:      engine.Permutation,
		List:      bench.Of1993,
		reference: "best known in 1993",
		Inputs:    []string{"ta001-ta050", "ta061-ta070"},
		Methods:   strings.Fields("neh cg cg:start=first sg"),
		About:     "Two greedy heuristics against NEH, on six of Taillard's sizes.",
		remarks: map[string]string{
			"cg": "does not match: the paper's text cannot give its tables",
			"sg": "random orders: only the level can agree",
		},
	},
	{
		ID:        "gupta-chauhan",
		Name:      "Gupta and Chauhan (2015)",
		Shop:      engine.Permutation,
		List:      bench.Of1993,
		reference: "best known in 1993",
		Inputs:    []string{"taillard"},
		Methods:   strings.Fields("palmer cds ra gupta-chauhan"),
		About:     "A weighted Johnson rule against three classics.",
		remarks: map[string]string{
			"cds":           "the 12.81 on 20x10 is a misprint",
			"gupta-chauhan": "ours is shorter on ta099 and ta118",
		},
	},
	{
		ID: "rad", Name: "Farahmand Rad (2022)", Shop: engine.Permutation, List: bench.Of2005,
		reference: "best known shortly before 2005",
		Inputs:    []string{"taillard"},
		Methods: strings.Fields("johnson page palmer cds gupta ra hundal-rajgopal koulamas pour " +
			"racs:start=cds raes:start=cds ho-chang suliman frs neh"),
		About: "Table 4: the critical-path exchange FRS against fourteen others.",
		remarks: map[string]string{
			"frs":      "the paper's own makespans give ours",
			"koulamas": "does not match: first phase only",
			"gupta":    "the 6.30 on 50x5 is a misprint",
			"suliman":  onlyTheLevel,
			"pour":     onlyTheLevel,
		},
	},
	{
		ID: "ribas", Name: "Ribas et al. (2010)", Shop: engine.Permutation, List: bench.Of2005,
		reference: "best known in 2005",
		Inputs:    []string{"taillard"}, Methods: strings.Fields("neh neh-kk1 neh-it " + ribasFamily),
		About: "Tie rules, initial orders and both directions for NEH.", remarks: ribasRemarks,
	},
	{
		ID: "ribas-blocking", Name: "Ribas et al. (2010), blocking", Shop: engine.Blocking, List: bench.Of2005,
		reference: "authors' own values, not printed", Inputs: []string{"taillard"}, Methods: strings.Fields(ribasFamily),
		About: "Only the 20-job sizes compare directly: " +
			"from 50 jobs up the authors' values were weaker, so their gaps look smaller.",
		remarks: ribasRemarks,
	},
	{
		ID: "semanco", Name: "Semančo and Modrák (2011)", Shop: engine.Permutation, List: bench.Today,
		Inputs: []string{"ta001-ta090"}, Methods: strings.Fields("palmer cds gupta neh p-gah cds-gah g-gah"),
		About: "Genetic hybrids. The paper does not print its instances, " +
			"so they run on Taillard's, with no published figure beside them.",
	},
}

// HasFigures reports whether it prints any that ours can be set beside.
func (p Paper) HasFigures() bool { return p.reference != "" }

const onlyTheLevel = "only the level agrees"

var ribasRemarks = map[string]string{"ple2": "does not match: the authors' rule was not found", "poe2": onlyTheLevel}

const ribasFamily = "neh2 neh2:direction=direct nme2 nme2:direction=direct tre2 tre2:direction=direct " +
	"poe2 poe2:direction=direct ple2 ple2:direction=direct"

//go:embed published.csv
var publishedCSV string

// printed names a method's figures in a paper.
type printed struct{ paper, label string }

// publishedMeans holds the mean gaps by size, and under "all".
var publishedMeans = sync.OnceValue(func() map[printed]map[string]float64 {
	table := csv.NewReader(strings.NewReader(publishedCSV))
	table.Comment = '#'
	rows, _ := table.ReadAll() // embedded, and covered by a test
	all := map[printed]map[string]float64{}
	for _, row := range rows[1:] {
		means := map[string]float64{}
		for k := 2; k < len(row); k++ {
			if value, err := strconv.ParseFloat(row[k], 64); err == nil {
				means[rows[0][k]] = value
			}
		}
		all[printed{row[0], row[1]}] = means
	}
	return all
})
