package whatif

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// gainWords has for each goal what to say if it falls, and if it rises.
var gainWords = map[engine.Objective][2]string{
	engine.Makespan:        {"finishes %s sooner", "finishes %s later"},
	engine.Flowtime:        {"%s less flow time", "%s more flow time"},
	engine.Tardiness:       {"%s less lateness", "%s more lateness"},
	engine.LateJobs:        {"%s fewer late", "%s more late"},
	engine.LeastChangeover: {"%s less changeover", "%s more changeover"},
}

// judge compares in the unit, as the two instances may have different ticks.
func (t *Trial) judge(base *engine.Schedule) {
	const precision = 1_000_000
	var words []string
	for _, goal := range base.Instance.Ranking() {
		gain := math.Round((figure(base, goal)-figure(t.Measured, goal))*precision) / precision
		t.Gains = append(t.Gains, gain)
		scale := engine.Scale{Unit: base.Instance.Scale().Unit, TicksPerUnit: precision}
		amount := display.Duration(scale, engine.Time(math.Round(math.Abs(gain)*precision)))
		if goal.IsCount() {
			amount = display.Count(int(math.Abs(gain)), "job")
		}
		if gain > 0 {
			words = append(words, fmt.Sprintf(gainWords[goal][0], amount))
		} else if gain < 0 {
			words = append(words, fmt.Sprintf(gainWords[goal][1], amount))
		}
	}
	t.Helps = slices.Compare(t.Gains, make([]float64, len(t.Gains))) > 0
	if !t.Helps {
		words = nil
	}
	t.Gain = cmp.Or(strings.Join(words, ", "), "no gain")
}

// discountOvertaking takes the gain from a second machine that does no more for
// the first goal than the overtaking which comes with it. Overtaking itself is
// worth a mention only where it helps.
func discountOvertaking(trials []Trial) []Trial {
	trials = slices.DeleteFunc(trials, func(t Trial) bool { return t.Draft.Overtaking && !t.Helps })
	alone := slices.IndexFunc(trials, func(t Trial) bool { return t.Draft.Overtaking })
	if alone < 0 || trials[alone].Gains[0] <= 0 {
		return trials
	}
	for k := range trials {
		t := &trials[k]
		if k != alone && t.Helps && t.Measured.Instance.Overtaking() && t.Gains[0] <= trials[alone].Gains[0] {
			t.Helps, t.Gain = false, "no gain beyond that of overtaking"
			clear(t.Gains)
		}
	}
	return trials
}

func figure(s *engine.Schedule, goal engine.Objective) float64 {
	return display.InGoalUnits(s.Instance, goal, s.Value(goal))
}
