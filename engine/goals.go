package engine

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
)

// Objective is what a method tries to make small.
type Objective string

// The objectives. The empty value means Makespan.
const (
	Makespan        Objective = "makespan"   // when the last job finishes
	Flowtime        Objective = "flowtime"   // the sum of finish minus release
	Tardiness       Objective = "tardiness"  // the sum of weight times lateness; makespan breaks ties
	LateJobs        Objective = "late-jobs"  // how many jobs are late
	LeastChangeover Objective = "changeover" // the total time of changeovers and set-ups
)

// IsCount reports whether the objective's values are numbers of jobs, not ticks.
func (o Objective) IsCount() bool { return o == LateJobs }

// Goals returns the objective and the goals after it, by rank.
func (in *Instance) Goals() []Objective {
	return append([]Objective{in.spec.Objective}, in.spec.Then...)
}

// Ranking returns the goals, and then what settles ties: less lateness, a
// sooner finish and less changeover, as far as the data has them.
func (in *Instance) Ranking() []Objective {
	ranking := in.Goals()
	add := func(tie Objective, applies bool) {
		if applies && !slices.Contains(ranking, tie) {
			ranking = append(ranking, tie)
		}
	}
	add(Tardiness, in.HasDueDates())
	add(Makespan, true)
	add(LeastChangeover, in.rules&(RuleChangeover|RuleSetup) != 0)
	return ranking
}

func (in *Instance) checkGoals() error {
	goals := in.Goals()
	for k, goal := range goals {
		switch {
		case !slices.Contains([]Objective{Makespan, Flowtime, Tardiness, LateJobs, LeastChangeover}, goal):
			return fmt.Errorf("unknown objective %q: use makespan, flowtime, tardiness, late-jobs or changeover", goal)
		case slices.Contains(goals[:k], goal):
			return fmt.Errorf("the goal %s is listed twice", goal)
		case goal == Tardiness && !in.HasDueDates():
			return errors.New("the goal is least lateness (tardiness), but no job has a due date")
		case goal == LateJobs && !in.HasDueDates():
			return errors.New("the goal is fewest late jobs (late-jobs), but no job has a due date")
		}
	}
	return nil
}

// Value returns the figure that a goal names.
func (s *Schedule) Value(goal Objective) Time {
	switch goal {
	case Flowtime:
		return s.Flowtime
	case Tardiness:
		return s.Tardiness
	case LateJobs:
		return Time(s.LateJobs)
	case LeastChangeover:
		return s.Changeover
	default:
		return s.Makespan
	}
}

// Objective returns the figure that the instance's first goal names.
func (s *Schedule) Objective() Time { return s.Value(s.Instance.Objective()) }

// Better reports whether s meets the goals strictly better than other.
func (s *Schedule) Better(other *Schedule) bool {
	goals := s.Instance.Goals()
	if slices.Contains(goals, Tardiness) {
		goals = append(goals, Makespan)
	}
	return s.compareBy(goals, other) < 0
}

// Compare orders two plans by the instance's Ranking. It is negative if s is better.
func (s *Schedule) Compare(other *Schedule) int { return s.compareBy(s.Instance.Ranking(), other) }

func (s *Schedule) compareBy(goals []Objective, other *Schedule) int {
	for _, goal := range goals {
		if order := cmp.Compare(s.Value(goal), other.Value(goal)); order != 0 {
			return order
		}
	}
	return 0
}
