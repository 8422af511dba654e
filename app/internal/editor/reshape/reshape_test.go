package reshape_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"flowshop/app/internal/editor/reshape"
	"flowshop/engine"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
)

// line has Saw, two presses of a count, the stage Bake with Old and New, and
// Pack. Each cell of a job holds the number that its column had at first.
func line() draft.Draft {
	cells := func() []string { return []string{"1", "2", "3", "4", "5"} }
	return draft.Draft{
		Unit: engine.Minutes, Now: "100", Columns: []string{"Customer"},
		Machines: []draft.Machine{
			{Name: "Saw", Setup: "1", Ready: "5"}, {Name: "Press", Setup: "2", Count: "2"},
			{Name: "Old", Setup: "3", Stage: "Bake"}, {Name: "New", Setup: "4", Stage: "Bake"}, {Name: "Pack", Setup: "5"},
		},
		Members: []draft.Machine{{Name: "Press 2", Wait: "9"}},
		Jobs: []draft.Job{
			{Name: "A", Times: cells(), Setups: cells(), Family: "Red", Texts: []string{"North"}},
			{Name: "B", Times: cells(), Waits: cells(), Family: "White"},
			{Name: "C", Times: make([]string, 5), Article: "Gate"},
		},
		Articles: []draft.Article{{Name: "Gate", Times: cells(), Setups: cells()}},
		Changeovers: []draft.Changeover{
			{Machine: "Bake", From: "Red", To: "White", Time: "30"}, {Machine: "Old", From: "Red", To: "White", Time: "40"},
			{Machine: "Press", From: "*", To: "*", Time: "5"}, {Machine: "Saw", From: "B", To: "C", Time: "7"},
		},
		Downtime: []draft.Downtime{
			{Machine: "Saw", From: "200", To: "210"}, {Machine: "Press 2", From: "200", To: "220"},
			{Machine: "Bake", From: "200", To: "230"},
		},
		Progress: []draft.Progress{{Job: "A", Machine: "Saw", Start: "5", End: "10"}},
	}
}

// describe writes the stages, then the places of the changeovers, the downtime and the progress.
func describe(t *testing.T, d draft.Draft) string {
	t.Helper()
	in := testshop.Must[*engine.Instance](t)(d.Build())
	var stages, changeovers, state []string
	for _, stage := range in.Stages() {
		var names []string
		for i := range stage.Count {
			names = append(names, in.Machine(stage.First+i).Name)
		}
		stages = append(stages, strings.Join(names, "|"))
	}
	for _, c := range d.Changeovers {
		changeovers = append(changeovers, c.Machine+"="+c.Time)
	}
	for _, down := range d.Downtime {
		state = append(state, down.Machine)
	}
	for _, p := range d.Progress {
		state = append(state, p.Job+" on "+p.Machine)
	}
	return strings.Join(stages, " > ") + "\n" + strings.Join(changeovers, ", ") + "\n" + strings.Join(state, ", ")
}

func rename(column int, name string) func(*draft.Draft) {
	return func(d *draft.Draft) {
		d.Machines[column].Name = name
		reshape.FollowMachines(line(), d)
	}
}

func TestChangesOfTheLine(t *testing.T) {
	const (
		stages = "Saw > Press 1|Press 2 > Old|New > Pack"
		rules  = "Bake=30, Old=40, Press=5, Saw=7"
		state  = "Saw, Press 2, Bake, A on Saw"
	)
	for name, c := range map[string]struct {
		change               func(*draft.Draft)
		stages, rules, state string
	}{
		"a second saw is not down with the first": {
			func(d *draft.Draft) { reshape.AddIdentical(d, 0) },
			"Saw 1|Saw 2 > Press 1|Press 2 > Old|New > Pack", rules, "Saw 1, Press 2, Bake, A on Saw 1",
		},
		"a saw with its own times": {
			func(d *draft.Draft) { reshape.AddWithOwnTimes(d, 0) },
			"Saw|Saw 2 > Press 1|Press 2 > Old|New > Pack", rules, state,
		},
		"a press with its own times": {
			func(d *draft.Draft) { reshape.AddWithOwnTimes(d, 1) },
			"Saw > Press 1|Press 2|Press 3 > Old|New > Pack", rules, state,
		},
		"the second press is left": {
			func(d *draft.Draft) { reshape.RemoveMachine(d, 1, 0) },
			"Saw > Press > Old|New > Pack", rules, "Saw, Press, Bake, A on Saw",
		},
		"the old oven is left, with its own changeover": {
			func(d *draft.Draft) { reshape.RemoveMachine(d, 3, 0) },
			"Saw > Press 1|Press 2 > Old > Pack", "Old=40, Press=5, Saw=7", "Saw, Press 2, Old, A on Saw",
		},
		"the saw goes": {
			func(d *draft.Draft) { reshape.RemoveColumns(d, reshape.One(0)) },
			"Press 1|Press 2 > Old|New > Pack", "Bake=30, Old=40, Press=5", "Press 2, Bake",
		},
		"a count is renamed": {
			rename(1, "Brake"),
			"Saw > Brake 1|Brake 2 > Old|New > Pack", "Bake=30, Old=40, Brake=5, Saw=7", "Saw, Brake 2, Bake, A on Saw",
		},
		"a stage is renamed": {
			func(d *draft.Draft) { reshape.RenameStage(d, 3, "Cure") },
			stages, "Cure=30, Old=40, Press=5, Saw=7", "Saw, Press 2, Cure, A on Saw",
		},
		"a step passes a whole stage": {
			func(d *draft.Draft) { reshape.MoveColumns(d, reshape.One(4), -1) },
			"Saw > Press 1|Press 2 > Pack > Old|New", rules, state,
		},
		"an insertion joins the stage": {
			func(d *draft.Draft) { reshape.InsertColumns(d, 3, 1) },
			"Saw > Press 1|Press 2 > Old|M6|New > Pack", rules, state,
		},
		"a stage is put in series": {
			func(d *draft.Draft) { reshape.Separate(d, 2) },
			"Saw > Press 1|Press 2 > Old > New > Pack", "Old=40, Press=5, Saw=7, New=30", "Saw, Press 2, Old, New, A on Saw",
		},
		"a family's rules outlive its last job": {
			func(d *draft.Draft) { reshape.RemoveJobs(d, reshape.Run{From: 0, To: 2}) },
			stages, "Bake=30, Old=40, Press=5", "Saw, Press 2, Bake",
		},
	} {
		t.Run(name, func(t *testing.T) {
			d := line()
			c.change(&d)
			want := c.stages + "\n" + c.rules + "\n" + c.state
			if got := describe(t, d); got != want {
				t.Errorf("got\n%s\nwant\n%s", got, want)
			}
		})
	}
}

func TestAddingAndRemovingAMachineChangesNothing(t *testing.T) {
	for column := range line().Machines {
		same, own := line(), line()
		reshape.SetCount(&same, column, "4")
		reshape.SetCount(&same, column, line().Machines[column].Count)
		reshape.RemoveMachine(&own, reshape.AddWithOwnTimes(&own, column), 0)
		for _, d := range []draft.Draft{same, own} {
			if !reflect.DeepEqual(d, line()) {
				t.Errorf("column %d leaves %+v", column, d)
			}
		}
	}
}

// Whatever is done, the draft builds, and each cell is still under its own machine.
func TestAnyChangesKeepTheDraftSound(t *testing.T) {
	r := testshop.Rand(1)
	for range 300 {
		d, steps := line(), ""
		d.Progress = nil // Moving a machine may rightly make progress contradict itself.
		for n := range 8 {
			i, kind := r.IntN(len(d.Machines)), r.IntN(11)
			steps += fmt.Sprintf(" %d at %d;", kind, i)
			change(&d, kind, i, fmt.Sprint("N", n))
			if _, err := d.Build(); err != nil {
				t.Fatalf("after%s %v\n%+v", steps, err, d)
			}
			for i, m := range d.Machines {
				cells := []string{d.Jobs[0].Times[i], d.Jobs[0].Setups[i], d.Jobs[1].Waits[i], d.Articles[0].Setups[i]}
				if slices.ContainsFunc(cells, func(text string) bool { return text != m.Setup }) {
					t.Fatalf("after%s %s has %q", steps, m.Name, cells)
				}
			}
		}
	}
}

func change(d *draft.Draft, kind, i int, name string) {
	before := d.Clone()
	[]func(){
		func() { reshape.InsertColumns(d, i, 1) },
		func() { reshape.DuplicateColumns(d, reshape.One(i)) },
		func() { reshape.MoveColumns(d, reshape.One(i), -1) },
		func() { reshape.MoveColumns(d, reshape.One(i), 1) },
		func() { reshape.AddIdentical(d, i) },
		func() { reshape.AddWithOwnTimes(d, i) },
		func() { reshape.Separate(d, i) },
		func() { reshape.RenameStage(d, i, name) },
		func() {
			d.Machines[i].Name = name
			reshape.FollowMachines(before, d)
		},
		func() {
			if len(d.Machines) > 1 {
				reshape.RemoveMachine(d, i, 0)
			}
		},
		func() {
			if reshape.StageOf(*d, i).From > 0 {
				reshape.JoinPrevious(d, i)
			}
		},
	}[kind]()
}

func TestDuplicatesShareNoCells(t *testing.T) {
	d := line()
	reshape.DuplicateJobs(&d, reshape.One(0))
	d.Jobs[1].Setups[0], d.Jobs[1].Texts[0] = "x", "x"
	if !reflect.DeepEqual(d.Jobs[0], line().Jobs[0]) || d.Jobs[1].Name != "A 2" {
		t.Errorf("the jobs are %+v", d.Jobs)
	}
}
