package benchtab

import (
	"flowshop/engine"
	"flowshop/engine/bench"
)

// preset is the experiment behind a paper's table.
type preset struct {
	name    string
	set     string
	shop    engine.Shop
	list    bench.List
	methods string
	values  map[string]engine.Values
}

const ribasMethods = "neh2 nme2 tre2 poe2 ple2"

var presets = []preset{
	{"Ancău (2012)", upTo100, engine.Permutation, bench.Of1993, "neh cg sg", nil},
	{"Gupta and Chauhan (2015)", allTaillard, engine.Permutation, bench.Of1993, "palmer cds ra gupta-chauhan", nil},
	{
		"Farahmand Rad (2022)", allTaillard, engine.Permutation, bench.Of2005,
		"johnson page palmer cds gupta ra racs raes neh hundal-rajgopal ho-chang koulamas suliman pour frs",
		map[string]engine.Values{"racs": {"start": "cds"}, "raes": {"start": "cds"}},
	},
	{"Ribas et al. (2010)", allTaillard, engine.Permutation, bench.Of2005, "neh neh-kk1 neh-it " + ribasMethods, nil},
	{"Ribas et al. (2010), blocking", allTaillard, engine.Blocking, bench.Of2005, ribasMethods, nil},
	// Their own instances are not printed.
	{"Semančo and Modrák, on Taillard's instances", upTo100, engine.Permutation, bench.Today, "palmer cds gupta neh p-gah cds-gah g-gah", nil},
}
