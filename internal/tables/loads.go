package tables

import (
	"fmt"
	"slices"

	"flowshop/engine"
)

// Load is a row of the table of loads: a machine, or a stage of several.
type Load struct {
	engine.MachineLoad
	Name        string
	IsStage     bool
	Utilisation float64 // from 0 to 1
	Bottleneck  bool
}

// Loads returns a row for each machine, after one for its stage if that has several.
func Loads(s *engine.Schedule) (loads []Load) {
	in, bottleneck := s.Instance, s.BottleneckStage()
	for k, stage := range in.Stages() {
		whole := Load{Name: stage.Name, IsStage: true, Utilisation: s.StageUtilisation(k), Bottleneck: k == bottleneck}
		var machines []Load
		for i := stage.First; i < stage.First+stage.Count; i++ {
			load := s.Machines[i]
			machines = append(machines, Load{MachineLoad: load, Name: in.Machine(i).Name, Utilisation: s.Utilisation(i)})
			whole.Work += load.Work
			whole.Changeover += load.Changeover
			whole.Blocked += load.Blocked
			whole.Idle += load.Idle
			whole.Off += load.Off
		}
		if stage.Count > 1 {
			whole.Name = fmt.Sprintf("%s, all %d", stage.Name, stage.Count)
			loads = append(loads, whole)
		} else {
			machines[0].Bottleneck = whole.Bottleneck
		}
		loads = append(loads, machines...)
	}
	return loads
}

// LoadColumns returns the columns for loads of s.
func LoadColumns(s *engine.Schedule, loads []Load) []Column[Load] {
	var b builder[Load]
	part := func(always bool, id ID, title string, of func(Load) engine.Time) {
		shown := always || slices.ContainsFunc(loads, func(l Load) bool { return of(l) > 0 })
		b.figure(shown, id, title, "", func(l Load) Cell { return duration(s.Instance, of(l)) })
	}
	b.text(true, Machine, "Machine", "", func(l Load) string { return l.Name })
	part(true, Work, "Work", func(l Load) engine.Time { return l.Work })
	part(false, Changeover, "Changeovers", func(l Load) engine.Time { return l.Changeover })
	part(false, Blocked, "Blocked", func(l Load) engine.Time { return l.Blocked })
	part(true, "idle", "Idle", func(l Load) engine.Time { return l.Idle })
	part(false, "off", "Off or down", func(l Load) engine.Time { return l.Off })
	b.figure(true, "utilisation", "Utilisation", "",
		func(l Load) Cell { return Cell{Kind: Percent, Number: 100 * l.Utilisation} })
	b.text(true, "bottleneck", "Bottleneck", "", func(l Load) string { return yesOrBlank(l.Bottleneck) })
	return b
}
