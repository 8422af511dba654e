package experiment

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/engine/bench"
)

// Results are the finished runs of an experiment. As JSON they hold all that
// is needed to merge and report them without the instances.
type Results struct {
	Shop     engine.Shop      `json:"shop"`
	Goal     engine.Objective `json:"goal"`
	Limits   string           `json:"limits,omitempty"`
	Planned  map[string]int   `json:"planned"` // the runs in all shards, by experiment
	Failures []string         `json:"failures,omitempty"`
	Runs     []Record         `json:"runs"`
}

// Record is one finished run. Values are in the instance's unit.
type Record struct {
	Instance  string   `json:"instance"`
	Jobs      int      `json:"jobs"`
	Machines  int      `json:"machines"`
	Method    string   `json:"method"`
	Settings  string   `json:"settings,omitempty"`
	Seed      int64    `json:"seed"`
	Objective float64  `json:"objective"`
	BestKnown *float64 `json:"best_known"`
	Gap       *float64 `json:"gap"`       // percent; nil above a reference of zero
	Reference string   `json:"reference"` // what the gap is measured against
	Seconds   float64  `json:"seconds"`

	LowerBound float64  `json:"lower_bound"`
	Optimal    bool     `json:"optimal"`
	CutShort   bool     `json:"cut_short"`
	Gain       float64  `json:"gain"` // percent, on the sequence it set out to improve
	Sequence   []string `json:"sequence"`

	Lists map[string][]string `json:"lists,omitempty"` // where jobs may overtake

	Taillard int                    `json:"taillard,omitempty"`    // its number, if it is one of them
	Older    map[bench.List]float64 `json:"papers_best,omitempty"` // the best values that the papers used
	Index    int                    `json:"index"`                 // its place in the experiment
	Key      string                 `json:"key"`                   // the same for equal data, method, limits and seed
}

const bestOfComparison = "best of this comparison"

// Label names the method with its settings.
func (r Record) Label() string { return strings.TrimSpace(r.Method + " " + r.Settings) }

// Size writes "20x5".
func (r Record) Size() string { return fmt.Sprintf("%dx%d", r.Jobs, r.Machines) }

// Total returns how many runs the whole experiment has, finished or not.
func (r *Results) Total() (total int) {
	for _, count := range r.Planned {
		total += count
	}
	return total
}

// measure sets every gap: to the best known value, or else to the best of these runs.
func (r *Results) measure() {
	least := map[string]float64{}
	for _, run := range r.Runs {
		if value, ok := least[run.Instance]; !ok || run.Objective < value {
			least[run.Instance] = run.Objective
		}
	}
	for k := range r.Runs {
		run := &r.Runs[k]
		if run.BestKnown != nil {
			run.Gap = gap(run.Objective, *run.BestKnown)
		} else {
			run.Gap, run.Reference = gap(run.Objective, least[run.Instance]), bestOfComparison
		}
	}
}

func gap(value, reference float64) *float64 {
	switch {
	case value == reference:
		return new(0.0)
	case reference == 0:
		return nil
	default:
		return new(100 * (value - reference) / reference)
	}
}

// ReadResults reads the JSON of an experiment or a shard.
func ReadResults(data []byte) (*Results, error) {
	var r Results
	err := json.Unmarshal(bytes.TrimPrefix(data, []byte("\uFEFF")), &r)
	if err != nil || r.Planned == nil || slices.ContainsFunc(r.Runs, func(run Record) bool { return run.Key == "" }) {
		return nil, errors.New("this is not the whole JSON output of 'flowshop bench'")
	}
	return &r, nil
}

// Merge joins the shards of an experiment, or several experiments on the same
// shop and goal with the same limits. A run that occurs twice counts once.
func Merge(parts ...*Results) (*Results, error) {
	first := parts[0]
	all := &Results{Shop: first.Shop, Goal: first.Goal, Limits: first.Limits, Planned: map[string]int{}, Runs: []Record{}}
	seen := map[string]bool{}
	for k, part := range parts {
		if part.Setting() != first.Setting() {
			return nil, fmt.Errorf("part %d (%s) does not fit part 1 (%s)", k+1, part.Setting(), first.Setting())
		}
		maps.Copy(all.Planned, part.Planned)
		all.Failures = append(all.Failures, part.Failures...)
		for _, run := range part.Runs {
			if !seen[run.Key] {
				seen[run.Key], all.Runs = true, append(all.Runs, run)
			}
		}
	}
	if len(all.Planned) == 1 {
		all.sort()
	}
	all.Failures = slices.Compact(slices.Sorted(slices.Values(all.Failures)))
	all.measure()
	return all, nil
}

// Setting writes "blocking shop, makespan, time factor 10".
func (r *Results) Setting() string {
	return strings.TrimSuffix(fmt.Sprintf("%s shop, %s, %s", r.Shop, r.Goal, r.Limits), ", ")
}

func (r *Results) sort() {
	slices.SortFunc(r.Runs, func(a, b Record) int { return cmp.Compare(a.Index, b.Index) })
}
