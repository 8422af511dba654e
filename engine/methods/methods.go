// Package methods is the catalogue of all the ways to find a sequence.
package methods

import (
	"fmt"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/engine/internal/classic/heuristic"
	"flowshop/engine/internal/classic/metaheuristic"
	"flowshop/engine/internal/line"
	"flowshop/engine/internal/portfolio"
)

// All returns every method, family by family, in the order a picker shows them.
func All() []engine.Method {
	all := slices.Concat(
		family("Everyday",
			line.Best(portfolio.Best),
			given,
		),
		family("Quick rules",
			heuristic.EDD,
			heuristic.SPT,
			heuristic.LPT,
			heuristic.Johnson,
			heuristic.Page,
			heuristic.Palmer,
			heuristic.CDS,
			heuristic.Gupta,
			heuristic.RA,
			heuristic.HundalRajgopal,
			heuristic.Koulamas,
			heuristic.Pour,
			heuristic.GuptaChauhan,
		),
		family("Exchange",
			heuristic.RACS,
			heuristic.RAES,
			heuristic.HoChang,
			heuristic.Suliman,
			heuristic.Spirit,
			heuristic.FRS,
		),
		family("Insertion",
			heuristic.NEH,
			heuristic.NEHKK1,
			heuristic.NEHIT,
			heuristic.NEH2,
			heuristic.NME2,
			heuristic.TRE2,
			heuristic.POE2,
			heuristic.PLE2,
			heuristic.CG,
			heuristic.SG,
		),
		family("Search",
			line.IteratedGreedy(portfolio.IteratedGreedy),
			portfolio.Beam,
			portfolio.Exact,
			line.Annealing(metaheuristic.Annealing),
			metaheuristic.Tabu,
		),
	)
	return append(all, family("Search",
		metaheuristic.Genetic(all),
		metaheuristic.Hybrid("p-gah", "Palmer + genetic (P-GAH)", heuristic.Palmer),
		metaheuristic.Hybrid("cds-gah", "CDS + genetic (CDS-GAH)", heuristic.CDS),
		metaheuristic.Hybrid("g-gah", "Gupta + genetic (G-GAH)", heuristic.Gupta),
	)...)
}

func family(name string, members ...engine.Method) []engine.Method {
	for k := range members {
		members[k].Family = name
		members[k].Parameters = slices.Clone(members[k].Parameters)
	}
	return members
}

// Find returns the method with an id, in any letter case.
func Find(id string) (engine.Method, error) {
	var ids []string
	for _, method := range All() {
		if strings.EqualFold(method.ID, strings.TrimSpace(id)) {
			return method, nil
		}
		ids = append(ids, method.ID)
	}
	return engine.Method{}, fmt.Errorf("there is no method %q: choose from %s", id, strings.Join(ids, ", "))
}
