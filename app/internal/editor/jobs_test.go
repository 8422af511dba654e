package editor

import (
	"cmp"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/host"
	"flowshop/app/internal/host/hosttest"
	"flowshop/engine"
	"flowshop/engine/bench"
	"flowshop/io/draft"
	"flowshop/io/project"
	"flowshop/widgets/grid"
)

// draftOf reads rows such as "A 3 2; B 1 4" on the machines Saw and Drill; _ is empty.
func draftOf(rows string) draft.Draft {
	d := draft.Draft{Unit: engine.Minutes, Machines: []draft.Machine{{Name: "Saw"}, {Name: "Drill"}}}
	for row := range strings.SplitSeq(rows, ";") {
		cells := strings.Fields(row)
		for k := range cells {
			cells[k] = strings.Trim(cells[k], "_")
		}
		d.Jobs = append(d.Jobs, draft.Job{Name: cells[0], Times: cells[1:]})
	}
	return d
}

type fixture struct {
	*hosttest.Host
	jobs *Jobs
}

func open(tb testing.TB, d draft.Draft) fixture {
	h := hosttest.New(tb)
	f := fixture{h, NewJobs(h.Host)}
	h.Window.SetContent(f.jobs.Content())
	h.Window.Resize(fyne.NewSize(1280, 720))
	f.reopen(d)
	return f
}

// reopen is much quicker than another window, which loads its fonts anew.
func (f fixture) reopen(d draft.Draft) {
	f.Session.Open(project.Document{Draft: d}, false)
	f.jobs.Show()
}

func (f fixture) at(row, col int) fixture {
	f.jobs.goTo(grid.Cell{Row: row, Col: col}, grid.Cell{Row: row, Col: col})
	return f
}

func (f fixture) key(name fyne.KeyName) {
	f.Window.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: name})
}

func (f fixture) enter(text string) {
	for _, r := range text {
		f.Window.Canvas().Focused().TypedRune(r)
	}
	f.key(fyne.KeyReturn)
}

func (f fixture) paste(text string) {
	f.App.Clipboard().SetContent(text)
	f.press(&fyne.ShortcutPaste{})
}

func (f fixture) press(shortcuts ...fyne.Shortcut) {
	for _, s := range shortcuts {
		f.Window.Canvas().Focused().(fyne.Shortcutable).TypedShortcut(s)
	}
}

func (f fixture) choose(label string) {
	items := f.jobs.contextMenu()
	if machine := items[len(items)-1].ChildMenu; machine != nil {
		items = append(items, machine.Items...)
	}
	items[slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return strings.HasPrefix(item.Label, label) })].Action()
}

// String writes the machines, then the jobs as draftOf reads them.
func (f fixture) String() string {
	d := f.Session.Draft()
	text := strings.Join(reshape.ColumnNames(d), " ")
	for _, job := range d.Jobs {
		text += "; " + job.Name
		for _, time := range job.Times {
			text += " " + cmp.Or(time, "_")
		}
	}
	return text
}

func TestEditsAndTheirUndo(t *testing.T) {
	f := open(t, draft.Draft{})
	for name, c := range map[string]struct {
		do   func(fixture)
		want string
	}{
		"type":             {func(f fixture) { f.enter("1:30") }, "Saw Drill; A 1:30 2; B 1 4"},
		"type a new job":   {func(f fixture) { f.at(3, 2).enter("9") }, "Saw Drill; A 3 2; B 1 4; J3 _ 9"},
		"rename a machine": {func(f fixture) { f.at(0, 1).enter("Mill") }, "Mill Drill; A 3 2; B 1 4"},
		"paste grows": {
			func(f fixture) { f.at(2, 2).paste("5\t6\r\n7\t8\r\n\t\r\n") }, "Saw Drill M3; A 3 2 _; B 1 5 6; J3 _ 7 8",
		},
		"paste with names": {func(f fixture) { f.at(3, 1).paste("Rush\t5\t6") }, "Saw Drill; A 3 2; B 1 4; Rush 5 6"},
		"paste, same heads": {
			func(f fixture) { f.at(3, 1).paste("Order\tsaw\tdrill\nC\t5\t6") }, "Saw Drill; A 3 2; B 1 4; C 5 6",
		},
		"insert job":        {func(f fixture) { f.choose("Insert job") }, "Saw Drill; J3 _ _; A 3 2; B 1 4"},
		"duplicate job":     {func(f fixture) { f.choose("Duplicate job") }, "Saw Drill; A 3 2; A 2 3 2; B 1 4"},
		"move job down":     {func(f fixture) { f.choose("Move job down") }, "Saw Drill; B 1 4; A 3 2"},
		"move job up":       {func(f fixture) { f.at(2, 0).press(alt(fyne.KeyUp)) }, "Saw Drill; B 1 4; A 3 2"},
		"remove job":        {func(f fixture) { f.choose("Remove job") }, "Saw Drill; B 1 4"},
		"insert machine":    {func(f fixture) { f.choose("Insert machine") }, "M3 Saw Drill; A _ 3 2; B _ 1 4"},
		"duplicate machine": {func(f fixture) { f.choose("Duplicate machine") }, "Saw Saw 2 Drill; A 3 3 2; B 1 1 4"},
		"move machine":      {func(f fixture) { f.choose("Move machine right") }, "Drill Saw; A 2 3; B 4 1"},
		"remove machine":    {func(f fixture) { f.choose("Remove machine") }, "Drill; A 2; B 4"},
		"paste one machine": {func(f fixture) { f.at(1, 1).paste("Drill\n8\n9") }, "Saw Drill; A 3 8; B 1 9"},
		"sort by time":      {func(f fixture) { f.choose("Sort") }, "Saw Drill; B 1 4; A 3 2"},
		"sort falling":      {func(f fixture) { f.at(1, 2).choose("Sort") }, "Saw Drill; B 1 4; A 3 2"},
		"remove a column": {
			func(f fixture) { f.press(host.Ctrl(fyne.KeySpace), host.Ctrl(fyne.KeyMinus)) }, "Drill; A 2; B 4",
		},
		"insert by plus": {func(f fixture) { f.press(host.CtrlShift(fyne.KeyEqual)) }, "Saw Drill; J3 _ _; A 3 2; B 1 4"},
		"rename job":     {func(f fixture) { f.choose("Rename job"); f.enter("Z") }, "Saw Drill; Z 3 2; B 1 4"},
	} {
		t.Run(name, func(t *testing.T) {
			f.reopen(draftOf("A 3 2; B 1 4"))
			c.do(f)
			if f.String() != c.want {
				t.Errorf("got %s", f)
			}
			f.Session.Undo()
			if !reflect.DeepEqual(f.Session.Draft(), draftOf("A 3 2; B 1 4")) {
				t.Errorf("one undo leaves %s", f)
			}
		})
	}
}

func TestWholeTablesGoToThePreview(t *testing.T) {
	const empty, full = "J1 _ _; J2 _ _", "A 3 2; B 1 4"
	for _, c := range []struct {
		rows, text string
		preview    bool
	}{
		{empty, "\tCut\tBend\nA\t1\t2", true},
		{empty, "Job,Cut,Bend\nA,1,2", true},
		{empty, "1\t2\n3\t4", false},
		{empty, "1,5\n2,5", false},
		{full, "Job\tCut\tBend\nA\t1\t2", true},
		{full, "1\tx\n3\t4", false},
	} {
		f, previewed := open(t, draftOf(c.rows)), false
		f.jobs.OnPasteTable = func(text string) { previewed = text == c.text }
		f.paste(c.text)
		if previewed != c.preview || f.Session.Unsaved() == c.preview {
			t.Errorf("%q into %s: preview is %v, giving %s", c.text, c.rows, previewed, f)
		}
	}
}

func TestPasteDropsTheUnusedColumnsOfAnEmptyGrid(t *testing.T) {
	d := draftOf("J1 _ _ _")
	d.Machines = []draft.Machine{{Name: "M1"}, {Name: "M2"}, {Name: "M3"}}
	f := open(t, d)
	f.paste("1\t2\n3\t4")
	if f.String() != "M1 M2; J1 1 2; J2 3 4" {
		t.Errorf("got %s", f)
	}
}

func TestPasteStopsAtTheLimit(t *testing.T) {
	f := open(t, draftOf("A 3 2"))
	f.paste(strings.Repeat("1\t", engine.MaxMachines+3))
	if f.Session.Instance().NumMachines() != engine.MaxMachines || f.Window.Canvas().Overlays().Top() == nil {
		t.Error("the paste was not cut at the limit, with a message")
	}
}

func TestBadCellIsMarkedExplainedAndKept(t *testing.T) {
	f := open(t, draftOf("A 3 2; B 1 4"))
	f.enter("soon")
	if cell := f.jobs.table.Cell(grid.Cell{Row: 1, Col: 1}); cell.Text != "soon" || !cell.Faulty {
		t.Errorf("the cell is %+v", cell)
	}
	if hint := f.jobs.hint.label.Text; !strings.Contains(hint, `A on Saw: "soon" is not a time`) {
		t.Errorf("the hint is %q", hint)
	}
	test.Tap(f.jobs.hint.button)
	if f.jobs.grid.Current() != (grid.Cell{Row: 1, Col: 1}) {
		t.Errorf("Show went to %v", f.jobs.grid.Current())
	}
}

func TestUndoShowsWhatChanged(t *testing.T) {
	f := open(t, draftOf("A 3 2; B 1 4"))
	f.at(2, 2).enter("9")
	f.at(1, 0).Session.Undo()
	if f.jobs.grid.Current() != (grid.Cell{Row: 2, Col: 2}) {
		t.Errorf("the cursor is at %v", f.jobs.grid.Current())
	}
}

func TestOptionalColumnsAndTotals(t *testing.T) {
	f := open(t, draftOf("A 1:30 2,5; B 1 4"))
	totals := func() []string {
		rows, cols := f.jobs.table.Size()
		text := func(row, col int) string { return f.jobs.table.Cell(grid.Cell{Row: row, Col: col}).Text }
		return []string{text(1, cols-1), text(rows-1, 1), text(rows-1, cols-1)}
	}
	f.jobs.toggleColumn(column{field: draft.Quantity})
	f.enter("20")
	if !slices.Equal(totals(), []string{"1,850", "1,801", "1,855"}) {
		t.Errorf("with a quantity, the totals are %v", totals())
	}
	f.jobs.toggleColumn(column{field: draft.Quantity})
	if f.jobs.table.width() != 3 || !slices.Equal(totals(), []string{"92.5", "91", "97.5"}) {
		t.Errorf("without it, they are %v", totals())
	}
	f.Session.Undo()
	if !f.jobs.table.shows(column{field: draft.Quantity}) {
		t.Error("undo did not bring the column back")
	}
}

func TestDateAsksForAStart(t *testing.T) {
	f := open(t, draftOf("A 3 2"))
	f.jobs.toggleColumn(column{field: draft.Due})
	f.enter("2027-01-08")
	test.Tap(f.jobs.hint.button)
	f.enter("2027-01-07 08:00")
	if in := f.Session.Instance(); in == nil || in.Job(0).Due != 16*60 {
		t.Errorf("faults: %v", f.Session.Faults())
	}
}

func TestZeroOffersBypass(t *testing.T) {
	f := open(t, draftOf("A 3 _; B 1 4"))
	if f.jobs.hint.button.Visible() {
		t.Errorf("a time of 3 offers %q", f.jobs.hint.button.Text)
	}
	test.Tap(f.at(1, 2).jobs.hint.button)
	if f.Session.Instance().Rules() != engine.RuleBypass {
		t.Errorf("the rules are %v", f.Session.Instance().Rules().Names())
	}
}

func TestSelectionIsAddedUp(t *testing.T) {
	f := open(t, draftOf("A 1:30 _; B 1 5"))
	f.press(&fyne.ShortcutSelectAll{})
	if f.jobs.hint.label.Text != "3 times selected. Sum 96, average 32." {
		t.Errorf("the hint is %q", f.jobs.hint.label.Text)
	}
}

func TestSortsNamesAndDates(t *testing.T) {
	f := open(t, draftOf("J10 1 1; J9 1 1; J2 1 1; a 1 1"))
	f.paste("Due\n2027-01-08\n\n8.1.2027 12:00\n90")
	for _, c := range []struct {
		col  int
		want string
	}{{3, "a J2 J10 J9"}, {3, "J10 J2 a J9"}, {0, "a J2 J9 J10"}} {
		f.at(1, c.col).choose("Sort")
		if got := strings.Join(reshape.JobNames(f.Session.Draft()), " "); got != c.want {
			t.Errorf("by column %d: %s, want %s", c.col, got, c.want)
		}
	}
}

func TestHiddenTableTakesNoKeys(t *testing.T) {
	f := open(t, draftOf("A 3 2"))
	f.Window.Canvas().Focused().TypedRune('7')
	f.jobs.Hide()
	if f.Window.Canvas().Focused() != nil || f.String() != "Saw Drill; A 7 2" {
		t.Errorf("%s, with the keyboard at %T", f, f.Window.Canvas().Focused())
	}
}

func TestOpeningWhileTypingDropsTheEdit(t *testing.T) {
	f, longer := open(t, draftOf("A 3 2")), draftOf("B 1 1; C 2 2")
	longer.Jobs[1].Due = "soon"
	f.Window.Canvas().Focused().TypedRune('7')
	f.Session.Open(project.Document{Draft: longer}, false)
	if f.String() != "Saw Drill; B 1 1; C 2 2" {
		t.Errorf("got %s", f)
	}
}

func withRules() draft.Draft {
	d := draftOf("A 3 2; B 1 4; C 2 2")
	d.Jobs[2].Family, d.Frozen = "Red", []string{"A"}
	d.Changeovers = []draft.Changeover{{Machine: "Saw", From: "A", To: "Red", Time: "5"}}
	return d
}

func TestRulesFollowRenames(t *testing.T) {
	f := open(t, withRules())
	f.at(1, 0).enter("Gate")
	f.at(0, 1).enter("Laser")
	f.at(3, 3).enter("Rust")
	d := f.Session.Draft()
	if d.Frozen[0] != "Gate" ||
		d.Changeovers[0] != (draft.Changeover{Machine: "Laser", From: "Gate", To: "Rust", Time: "5"}) {
		t.Errorf("got %v and %v", d.Frozen, d.Changeovers)
	}
	f.at(1, 0).enter("B")
	if f.Session.Draft().Frozen[0] != "Gate" {
		t.Error("the freeze passed to another job")
	}
}

func TestFreezeAndUnfreeze(t *testing.T) {
	f := open(t, withRules())
	f.at(3, 0).choose("Freeze")
	f.at(1, 0).choose("Unfreeze")
	if frozen := f.Session.Draft().Frozen; !slices.Equal(frozen, []string{"C"}) ||
		!f.jobs.table.Cell(grid.Cell{Row: 3}).Marked {
		t.Errorf("frozen: %v", frozen)
	}
	test.Tap(f.jobs.frozen.button)
	if len(f.Session.Draft().Frozen) > 0 || f.jobs.frozen.Visible() {
		t.Error("Unfreeze all left jobs frozen")
	}
}

// Whatever is selected, no command may leave a rule that names nothing.
func TestCommandsKeepTheDraftSound(t *testing.T) {
	f, random := open(t, withRules()), rand.New(rand.NewPCG(3, 4))
	for range 10 {
		f.Session.Open(project.Document{Draft: withRules()}, false)
		for range 15 {
			rows, cols := f.jobs.table.Size()
			cell := func() grid.Cell { return grid.Cell{Row: random.IntN(rows), Col: random.IntN(cols)} }
			f.jobs.goTo(cell(), cell())
			commands := append(f.jobs.jobCommands(), f.jobs.machineCommands()...)
			c := commands[random.IntN(len(commands))]
			f.jobs.perform(c)
			d := f.Session.Draft().Clone()
			d.Jobs = append(d.Jobs, draft.Job{Name: "Last", Times: make([]string, len(d.Machines))})
			for _, job := range d.Jobs {
				job.Times[0] = "1" // a row without times is no job
			}
			if _, err := d.Build(); err != nil {
				t.Fatalf("after %s: %v", c.label, err)
			}
		}
	}
}

// BenchmarkJobs is our own work for one frame, with 500 x 20 times in a full HD window.
func BenchmarkJobs(b *testing.B) {
	in, err := bench.Taillard(111)
	if err != nil {
		b.Fatal(err)
	}
	for name, frame := range map[string]func(f fixture, n int){
		"type": func(f fixture, n int) { f.at(1+n%20, 1).enter(strconv.Itoa(n)) },
		"move": func(f fixture, n int) { f.key([]fyne.KeyName{fyne.KeyDown, fyne.KeyUp}[n/400%2]) },
		"page": func(f fixture, n int) { f.key([]fyne.KeyName{fyne.KeyPageDown, fyne.KeyPageUp}[n/12%2]) },
		"scroll": func(f fixture, n int) {
			f.jobs.grid.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: []float32{-25, 25}[n/140%2]}})
		},
	} {
		b.Run(name, func(b *testing.B) {
			f := open(b, draft.FromMatrix(in))
			f.Window.Resize(fyne.NewSize(1920, 1080))
			for n := 0; b.Loop(); n++ {
				frame(f, n)
			}
		})
	}
}
