package sheet

import (
	"slices"
	"strconv"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

// markPairs reports whether each time of t follows the name or number of its
// machine. If so, the machines' columns become the headers of the times.
func (r *reader) markPairs(t *table) bool {
	machines, times := t.headedPairs()
	if len(machines) < 2 {
		machines, times = t.barePairs()
	}
	if len(machines) < 2 || r.options.Roles[t.key(machines[0])] == Time || r.options.Roles[machines[0].header] == Time {
		return false
	}
	r.Taken.JobsIn = JobsInRows
	routed := slices.ContainsFunc(machines, func(c *column) bool { return distinct(t.down(c)) > 1 })
	for k, c := range machines {
		c.set(Ignored, "it names the machine of the next column")
		times[k].set(Time, "it follows its machine")
		if routed {
			times[k].helpers[Machine] = c
		} else if len(t.headers) > 0 {
			times[k].header = t.at(t.body[0], c).Text
		}
	}
	r.guess("role", answers(t.key(machines[0]), Time),
		"the columns from %s on are read as pairs of a machine and its time", t.describe(machines[0]))
	return true
}

// fillPairs reads pairs whose machines differ from job to job, as they do where a job skips one.
func (r *reader) fillPairs(t *table) {
	s := r.newSpeller(t)
	s.readJobs()
	routes := make([][]operation, len(t.body))
	for j, line := range t.body {
		for k, time := range t.with(Time) {
			o := operation{line: line, time: time, step: strconv.Itoa(k + 1), on: time.header}
			if c := time.helpers[Machine]; c != nil {
				o.on = t.shown(line, c)
			}
			switch {
			case size(t.at(line, time)) == 0 && t.at(line, time).Kind != cells.Text:
			case o.on == "":
				r.failAt(t.ref(line, time), "no machine is named for this time")
			default:
				routes[j] = append(routes[j], o)
			}
		}
	}
	s.fillRoutes(routes, true)
}

// headedPairs finds "Machine 1, Time 1, Machine 2, Time 2".
func (t *table) headedPairs() (machines, times []*column) {
	meaning := func(c *column) words.Meaning {
		stem, _ := words.Stem(c.header)
		return words.Exact(stem)
	}
	for k, c := range t.columns[1:] {
		before := t.columns[k]
		if meaning(c) == words.Time && (meaning(before) == words.Machine || meaning(before) == words.Step) {
			machines, times = append(machines, before), append(times, c)
		}
	}
	return machines, times
}

// barePairs finds rows that all run 0, time, 1, time, perhaps after a name.
func (t *table) barePairs() (machines, times []*column) {
	if len(t.headers) > 0 || len(t.body) < 2 {
		return nil, nil
	}
	var numbers []cells.Cell
	for k := len(t.columns) % 2; k < len(t.columns); k += 2 {
		if distinct(t.down(t.columns[k])) > 1 {
			return nil, nil
		}
		machines, times = append(machines, t.columns[k]), append(times, t.columns[k+1])
		numbers = append(numbers, t.at(t.body[0], t.columns[k]))
	}
	if !numbered(numbers) || len(t.body)*len(numbers) < 6 {
		return nil, nil
	}
	return machines, times
}
