package experiment

import (
	"cmp"
	"math"
	"slices"
)

// Summary compares the methods of an experiment. The repeats on an instance
// are averaged first, so every instance counts once.
type Summary struct {
	*Results
	Standings  []Standing // in the order they were run
	Instances  int
	References []string // what the gaps are measured against
	sizes      []class
}

// Standing is how one method fared.
type Standing struct {
	Label    string
	Gap      float64 // the mean, in percent
	Margin   float64 // half its 95% confidence interval; NaN for one instance
	Wins     int     // instances on which no method did better
	Seconds  float64 // the mean
	CutShort int     // runs
	scores   []score
}

// score is one method on one instance. Its record holds the means of the repeats.
type score struct {
	Record
	gap float64 // NaN if there is none
}

// Summarise works out the standings.
func Summarise(r *Results) *Summary {
	s := &Summary{Results: r}
	least := map[string]float64{}
	for _, runs := range groups(r.Runs, Record.Label) {
		standing := Standing{Label: runs[0].Label()}
		for _, repeats := range groups(runs, func(r Record) string { return r.Instance }) {
			sc := average(repeats)
			if value, ok := least[sc.Instance]; !ok || sc.Objective < value {
				least[sc.Instance] = sc.Objective
			}
			standing.scores = append(standing.scores, sc)
		}
		for _, run := range runs {
			if run.CutShort {
				standing.CutShort++
			}
			if !slices.Contains(s.References, run.Reference) {
				s.References = append(s.References, run.Reference)
			}
		}
		standing.Gap, standing.Margin = interval(standing.scores, score.percent)
		standing.Seconds = mean(standing.scores, func(sc score) float64 { return sc.Seconds })
		s.Standings = append(s.Standings, standing)
	}
	s.Instances, s.sizes = len(least), s.classes(bySize)
	for k := range s.Standings {
		for _, sc := range s.Standings[k].scores {
			if sc.Objective <= least[sc.Instance]*(1+1e-12) { // equal means may round differently
				s.Standings[k].Wins++
			}
		}
	}
	return s
}

func average(repeats []Record) score {
	sc := score{Record: repeats[0], gap: mean(repeats, func(r Record) float64 { return orNaN(r.Gap) })}
	sc.Objective = mean(repeats, func(r Record) float64 { return r.Objective })
	sc.Seconds = mean(repeats, func(r Record) float64 { return r.Seconds })
	return sc
}

func (sc score) percent() float64 { return sc.gap }

// Ranked returns the standings, smallest gap first.
func (s *Summary) Ranked() []Standing {
	return slices.SortedStableFunc(slices.Values(s.Standings), func(a, b Standing) int {
		return cmp.Compare(-b.Gap, -a.Gap) // ascending, with NaN last
	})
}

// class is a size of instance. Zero stands for any number.
type class struct{ jobs, machines int }

func bySize(r Record) class     { return class{r.Jobs, r.Machines} }
func byJobs(r Record) class     { return class{jobs: r.Jobs} }
func byMachines(r Record) class { return class{machines: r.Machines} }

// classes returns those that occur, in ascending order.
func (s *Summary) classes(of func(Record) class) (classes []class) {
	for _, runs := range groups(s.Runs, of) {
		classes = append(classes, of(runs[0]))
	}
	slices.SortFunc(classes, func(a, b class) int { return cmp.Or(a.jobs-b.jobs, a.machines-b.machines) })
	return classes
}

func (st Standing) within(c class, of func(Record) class) (scores []score) {
	for _, sc := range st.scores {
		if of(sc.Record) == c {
			scores = append(scores, sc)
		}
	}
	return scores
}

// groups gathers the records with equal keys, in order of first appearance.
func groups[K comparable](records []Record, key func(Record) K) (groups [][]Record) {
	index := map[K]int{}
	for _, r := range records {
		k := key(r)
		if _, ok := index[k]; !ok {
			index[k], groups = len(groups), append(groups, nil)
		}
		groups[index[k]] = append(groups[index[k]], r)
	}
	return groups
}

func orNaN(v *float64) float64 {
	if v == nil {
		return math.NaN()
	}
	return *v
}
