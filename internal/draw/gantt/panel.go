package gantt

import (
	"slices"
	"strings"

	"flowshop/engine"
)

// The room between two stages, as a share of a lane's height.
const (
	singleGap  = 0.2
	stackedGap = 0.1 // stacked plans need the height
	waitGap    = 0.5
)

// panel is the part of a scene that shows one plan.
type panel struct {
	*Plan
	ruler
	index   int
	lanes   []lane
	depth   float64 // of all the lanes and the gaps between them, in lanes
	grouped bool    // some stage has several machines
	waits   bool
	frozen  map[int]bool
	twins   []int // for each job of the first plan, that of its name here or None; nil for the same instance
	names   *Labels
	texts   *Labels                         // what the bars say
	closed  map[*engine.Calendar][]interval // filled on demand
}

// lane is the row of a machine.
type lane struct {
	machine int
	name    string
	top     float64 // in lanes, from the first
	stage   int
	opens   bool // it is the first lane of its stage
	closes  bool
	waits   bool // it closes a stage after which jobs must wait
}

func newPanel(index int, p *Plan, first *engine.Instance, t timeline, gap float64) *panel {
	in := p.Schedule.Instance
	made := &panel{
		Plan: p, ruler: t.ruler(in), index: index, frozen: map[int]bool{},
		grouped: len(in.Stages()) < in.NumMachines(), closed: map[*engine.Calendar][]interval{},
	}
	made.addLanes(gap)
	for _, job := range in.Frozen() {
		if !begun(p.Schedule, job) {
			made.frozen[job] = true
		}
	}
	if in != first {
		made.twins = Twins(first, in)
	}
	return made
}

// Twins returns for each job of one instance the job of that name in another, or None.
func Twins(one, other *engine.Instance) []int {
	byName := make(map[string]int, other.NumJobs())
	for j := range other.NumJobs() {
		byName[other.Job(j).Name] = j + 1
	}
	twins := make([]int, one.NumJobs())
	for j := range twins {
		twins[j] = byName[one.Job(j).Name] - 1
	}
	return twins
}

func (p *panel) addLanes(stageGap float64) {
	in := p.Schedule.Instance
	stages := in.Stages()
	for number, stage := range stages {
		first := len(p.lanes)
		for i := stage.First; i < stage.First+stage.Count; i++ {
			if len(p.only) == 0 || slices.Contains(p.only, i) {
				p.lanes = append(p.lanes, lane{machine: i, name: laneName(in, stage, i), stage: number})
			}
		}
		if len(p.lanes) == first {
			continue
		}
		last := &p.lanes[len(p.lanes)-1]
		p.lanes[first].opens, last.closes = true, true
		last.waits = number < len(stages)-1 && hasWaits(in, stage)
		p.waits = p.waits || last.waits
	}
	for k := range p.lanes {
		p.lanes[k].top = p.depth
		p.depth++
		switch {
		case p.lanes[k].waits:
			p.depth += waitGap
		case p.grouped && p.lanes[k].closes && k < len(p.lanes)-1:
			p.depth += stageGap
		}
	}
}

// laneName puts the stage in front of a name such as "Old", which says little alone.
func laneName(in *engine.Instance, stage engine.Stage, machine int) string {
	name := in.Machine(machine).Name
	if stage.Count > 1 && !strings.Contains(name, stage.Name) {
		return stage.Name + ": " + name
	}
	return name
}

func hasWaits(in *engine.Instance, stage engine.Stage) bool {
	if in.Rules()&engine.RuleWait == 0 {
		return false
	}
	for i := stage.First; i < stage.First+stage.Count; i++ {
		for j := range in.NumJobs() {
			if in.Wait(j, i) > 0 {
				return true
			}
		}
	}
	return false
}

// laneOf returns the lane of a machine, or None.
func (p *panel) laneOf(machine int) int {
	return slices.IndexFunc(p.lanes, func(l lane) bool { return l.machine == machine })
}

// own returns the job here that has the name of a job of the first plan, or None.
func (p *panel) own(job int) int {
	switch {
	case job < 0, p.twins == nil && job >= len(p.Schedule.Sequence), p.twins != nil && job >= len(p.twins):
		return None
	case p.twins == nil:
		return job
	default:
		return p.twins[job]
	}
}

// now returns the place of the present moment, if the plan has one.
func (p *panel) now() (place float64, ok bool) {
	now, ok := p.Schedule.Instance.Now()
	return p.start(now), ok
}

// begin returns the first place worth showing. After a replan, the days
// before the earliest recorded work hold nothing.
func (p *panel) begin() float64 {
	first, _ := p.Schedule.Instance.Now()
	for machine := range p.Schedule.Lists {
		if q := p.queue(machine); q.len() > 0 {
			first = min(first, taken(q.at(0)))
		}
	}
	return p.start(first)
}
