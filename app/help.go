package app

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/host"
	"flowshop/assets"
)

type term struct{ word, meaning string }

// A term without a meaning is a heading.
var shortcuts = []term{
	{word: "Everywhere"},
	{"F1", "The manual, at the page for what is on show"},
	{"Ctrl+N, O, S", "New, open, save. Ctrl+Shift+S saves under another name. On macOS, Cmd stands for Ctrl"},
	{"Ctrl+Shift+V", "A new plan from the table on the clipboard"},
	{"Ctrl+R, Ctrl+.", "Solve or run the benchmark, stop"},
	{"Ctrl+U", "Update the orders"},
	{"Ctrl+Shift+R", "Replan from now"},
	{"Ctrl+K", "Keep searching from the chosen plan"},
	{"Ctrl+E, Ctrl+P", "Export, print"},
	{"Ctrl+Z, Ctrl+Y", "Undo, redo"},
	{"Ctrl+1 to 6", "Jobs, Line, Gantt, Compare, What if, Benchmark"},
	{"Ctrl+G", "Go to the goal and methods; Tab moves on and Space ticks"},
	{"Ctrl+L", "Go to the list of plans: arrows choose, 1 to 9 sort, F2 renames, Delete deletes, Enter opens its menu"},
	{"Ctrl+Shift+G, L", "Fold the goal and methods, or the table of plans, away and back"},
	{"Alt", "Open the menus; arrows and Enter choose"},
	{word: "Jobs and Line"},
	{"Type, F2", "Type over a cell, or amend it. Enter, Tab and the arrows keep it; Escape drops it"},
	{"Ctrl+Enter", "Fill the selection with what was typed"},
	{"Arrows, Home, End", "Move, as do Page Up and Page Down; with Ctrl, to the edge; with Shift, select"},
	{"Shift+Space, Ctrl+Space", "Select the row, the column. Ctrl+A selects everything"},
	{"Ctrl+C, X, V, Delete", "Copy, cut, paste and clear cells, to and from a spreadsheet. Ctrl+D fills down"},
	{"Ctrl+J, Ctrl+Shift+J", "Add a job, add a machine"},
	{"Ctrl+I, Ctrl+Minus", "Insert or remove jobs; with Shift, machines"},
	{"Alt+arrows", "Move the selected jobs or machines"},
	{"F10", "The cell's menu: duplicate, rename, sort, freeze"},
	{"F4", "Pick a date, or open a field's list"},
	{"Arrows, Plus, Escape", "On the sketch of the line: choose a machine, add one beside it, choose none"},
	{"F6", "Leave the table"},
	{word: "Gantt and Compare"},
	{"Arrows, Home, End", "Choose a job; where jobs may overtake, one operation"},
	{"Up, Down", "Take a lifted operation to another machine of its stage"},
	{"+, -, 0", "Zoom in, zoom out, fit. The wheel zooms too, and dragging the background pans"},
	{"Space", "Lift the job; arrows move it and show the effect; Space drops it; Escape puts it back"},
	{"B, F, Enter", "Move the job to its best place, freeze up to it, open its menu"},
	{"L, C", "Switch between a lane per machine and per job; mark the critical path"},
	{"N, P", "Step to the next or the previous day or shift"},
	{"O", "On Compare, show or hide the strip of orders"},
	{"G", "On Compare, go between the table of differences and the gap chart"},
	{"Ctrl+F, Ctrl+T", "Find a job, type an order"},
	{"Ctrl+C, Ctrl+V", "Copy or paste the order. On Compare, copy the table of differences"},
}

var glossary = []term{
	{"Flow shop", "A line on which every job visits the stages in the same order."},
	{"Stage", "One step of the line. It may have several machines, of which a job uses one."},
	{"Plan", "The order of the jobs on each machine, with the times that follow from it."},
	{"Finish (makespan)", "When the last job leaves the line."},
	{"Flow time", "Each job's time from its release to its finish, added up."},
	{"Lateness (tardiness)", "How late each late job is, times its weight, added up."},
	{"On the clock", "A line with own hours, waits, downtime or a now counts every hour; any other, working time."},
	{"Release", "The earliest moment at which a job can start."},
	{"Changeover", "The time a machine needs between two jobs, or two families of jobs."},
	{"Set-up", "A fixed time before every job on a machine, the first too."},
	{"Wait", "Cooling, drying or transport after a machine. It holds no machine."},
	{"Overtaking", "Jobs may change their order from one machine to the next."},
	{"Blocking", "With no room between machines, a finished job holds its machine until the next is free."},
	{"No-wait", "A job that has started runs through all machines without a pause."},
	{"Now, progress", "The moment that a plan starts from afresh, and what is done or running by then."},
	{"Frozen", "Jobs that stay first and in order when you solve again."},
	{"Kept plan", "A plan that outlives the next solve, and keeps the data it was made for."},
	{"Bottleneck", "The stage with the most to do for its hours."},
	{"Critical path", "The chain of operations that fixes the finish. Delay one and the whole plan is later."},
	{"Lower bound", "A value that no plan can beat on the first goal."},
	{"Proven optimal", "No plan is better, on the goals or on what settles their ties."},
	{"Gap", "How far a plan lies above the lower bound, or above the best value known for a benchmark."},
	{"Seed", "The number that fixes a search's random choices."},
}

func (w *window) showTerms(title string, terms []term) {
	list := container.New(layout.NewFormLayout())
	for _, t := range terms {
		word := host.Heading(t.word)
		if t.meaning == "" {
			word.Importance = widget.HighImportance
		}
		list.Add(word)
		list.Add(&widget.Label{Text: t.meaning, Wrapping: fyne.TextWrapWord})
	}
	scroll := container.NewVScroll(list)
	d := w.NewDialog()
	done := d.Button("Close", d.Close)
	done.Scroll = scroll
	d.Show(title, scroll, fyne.NewSize(900, 660), done)
	w.Window.Canvas().Focus(done)
}

func (w *window) onAbout() {
	w.Ask("Flowshop "+assets.Version,
		"Finds the best order for the jobs on a line of machines.\n\n"+
			"Free software under the MIT licence. Built with Fyne, go-chart and Excelize.",
		host.Answer{Label: "OK"})
}

// manualPages has the place in the manual that explains each tab.
var manualPages = map[tabID]string{
	jobsTab:      "guide.md#jobs-and-times",
	lineTab:      "line.md",
	ganttTab:     "charts.md",
	compareTab:   "charts.md#compare-plans",
	whatIfTab:    "guide.md#what-if",
	benchmarkTab: "benchmarks.md",
}

// onManual opens the manual at the page for what is on show.
func (w *window) onManual() {
	switch {
	case w.InDialog() && w.Topic() != "":
		w.manual.Show(w.Topic())
	case w.working():
		w.manual.Show(manualPages[w.tabs.current])
	default:
		w.manual.Show("guide.md")
	}
}
