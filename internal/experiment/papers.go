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
	Caveat   string     // where ours will differ from the print, and why

	reference string
}

// Papers lists those whose methods are in the catalogue.
var Papers = []Paper{{
	ID: "ancau", Name: "Ancău (2012)", Shop: engine.Permutation, List: bench.Of1993, reference: "best known in 1993",
	Inputs: []string{"ta001-ta050", "ta061-ta070"}, Methods: strings.Fields("neh cg cg:start=first sg"),
	Caveat: "cg follows the paper's text, which cannot give its tables; start=first comes closer. sg draws random orders, so only its level can agree.",
}, {
	ID: "gupta-chauhan", Name: "Gupta and Chauhan (2015)", Shop: engine.Permutation, List: bench.Of1993, reference: "best known in 1993",
	Inputs: []string{"taillard"}, Methods: strings.Fields("palmer cds ra gupta-chauhan"),
	Caveat: "The 12.81 printed for cds on 20x10 is a slip, which its overall mean inherits: the paper's own makespans give ours.",
}, {
	ID: "rad", Name: "Farahmand Rad (2022)", Shop: engine.Permutation, List: bench.Of2005, reference: "best known shortly before 2005",
	Inputs: []string{"taillard"},
	Methods: strings.Fields("johnson page palmer cds gupta ra hundal-rajgopal koulamas pour " +
		"racs:start=cds raes:start=cds ho-chang suliman frs neh"),
	Caveat: "The means printed for frs do not follow from the paper's own makespans, which give ours. koulamas is only its first phase and does not match; " +
		"suliman and pour agree only in level. The 6.30 for gupta on 50x5 is a misprint.",
}, {
	ID: "ribas", Name: "Ribas et al. (2010)", Shop: engine.Permutation, List: bench.Of2005, reference: "best known in 2005",
	Inputs: []string{"taillard"}, Methods: strings.Fields("neh neh-kk1 neh-it " + ribasFamily),
	Caveat: "ple2 uses the usual profile-fitting rule and does not match; poe2 agrees only in its overall mean.",
}, {
	ID: "ribas-blocking", Name: "Ribas et al. (2010), blocking", Shop: engine.Blocking, List: bench.Of2005,
	reference: "authors' own values, not printed", Inputs: []string{"taillard"}, Methods: strings.Fields(ribasFamily),
	Caveat: "Only the 20-job sizes compare directly: from 50 jobs up the authors' values were weaker, so their gaps look smaller. ple2 does not match.",
}, {
	ID: "semanco", Name: "Semančo and Modrák (2011)", Shop: engine.Permutation, List: bench.Today,
	Inputs: []string{"ta001-ta090"}, Methods: strings.Fields("palmer cds gupta neh p-gah cds-gah g-gah"),
	Caveat: "The paper does not print its instances, so its methods run on Taillard's, with no published figure beside them.",
}}

// HasFigures reports whether it prints any that ours can be set beside.
func (p Paper) HasFigures() bool { return p.reference != "" }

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
