package gantttab

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host/hosttest"
	"flowshop/engine"
	"flowshop/internal/draw/gantt"
	"flowshop/internal/test/testshop"
	"flowshop/io/draft"
	"flowshop/widgets/ganttview"
)

// ovens has a cutter and two ovens, of which the old one cannot bake B. As listed,
// the new one bakes A and B and the old one C, and the finish is 8.
func ovens() draft.Draft {
	return draft.Draft{
		Machines: []draft.Machine{{Name: "Cut"}, {Name: "Old", Stage: "Bake"}, {Name: "New", Stage: "Bake"}},
		Jobs: []draft.Job{
			{Name: "A", Times: []string{"1", "6", "3"}},
			{Name: "B", Times: []string{"1", "", "4"}},
			{Name: "C", Times: []string{"1", "5", "5"}},
		},
	}
}

func expectLists(t *testing.T, tab *Tab, want string) {
	t.Helper()
	var lists []string
	for _, list := range tab.schedule.Lists {
		lists = append(lists, strings.Join(tab.schedule.Instance.Names(list), ""))
	}
	if got := tab.name + ": " + strings.Join(lists, " "); got != want {
		t.Fatalf("showing %s, want %s", got, want)
	}
}

func lastNotice(h *hosttest.Host) string { return h.Notices[len(h.Notices)-1] }

// barAt returns the middle of a bar on the tab's chart, while all of it is in view.
func barAt(tab *Tab, job, machine int) fyne.Position {
	const scrollBar = 10
	s := gantt.NewScene(gantt.NewPlan("", tab.schedule))
	s.Width, s.Height = float64(tab.chart.Size().Width), float64(tab.chart.Size().Height)-scrollBar
	middle := s.Bar(job, machine).Centre()
	return fyne.NewPos(float32(middle.X), float32(middle.Y))
}

func grab(tab *Tab, at fyne.Position) {
	tab.chart.MouseDown(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}, Button: desktop.MouseButtonPrimary})
}

func pull(tab *Tab, to fyne.Position) {
	tab.chart.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: to}})
}

func TestDraggingAnOperationToAnotherMachine(t *testing.T) {
	tab, h := openDraft(t, ovens())
	expectLists(t, tab, "As listed: ABC C AB")
	front := barAt(tab, 0, 2)
	front.Y = barAt(tab, 2, 1).Y
	grab(tab, barAt(tab, 0, 2))
	pull(tab, front)
	if got := tab.summary.Text; !strings.HasSuffix(got, "Old: Finish 12 (+4)") {
		t.Errorf("the effect is %q", got)
	}
	tab.chart.DragEnd()
	expectLists(t, tab, "My plan: ABC AC B")
	if tab.job != 0 || tab.machine != 1 {
		t.Errorf("job %d on machine %d is selected", tab.job, tab.machine)
	}
	h.Session.Undo()
	expectLists(t, tab, "As listed: ABC C AB")
}

func TestAMoveThatCannotWorkSaysWhy(t *testing.T) {
	for want, onto := range map[string][2]int{`cannot do job "B"`: {2, 1}, `is not at the stage "Bake"`: {0, 0}} {
		tab, h := openDraft(t, ovens())
		grab(tab, barAt(tab, 1, 2))
		pull(tab, barAt(tab, onto[0], onto[1]))
		live := tab.summary.Text
		tab.chart.DragEnd()
		if !strings.Contains(live, want) || !strings.Contains(lastNotice(h), want) {
			t.Errorf("it says %q and then %q, want %q", live, lastNotice(h), want)
		}
		expectLists(t, tab, "As listed: ABC C AB")
	}
}

func TestMovingAnOperationByKeyboard(t *testing.T) {
	tab, h := openDraft(t, ovens())
	press(h, fyne.KeyRight, fyne.KeyDown, fyne.KeySpace, fyne.KeySpace)
	expectLists(t, tab, "As listed: ABC C AB")
	press(h, fyne.KeySpace, fyne.KeyRight, fyne.KeySpace)
	expectLists(t, tab, "My plan: ABC C BA")
	press(h, fyne.KeySpace, fyne.KeyUp, fyne.KeyUp, fyne.KeyEscape)
	expectLists(t, tab, "My plan: ABC C BA")
	press(h, fyne.KeySpace, fyne.KeyUp, fyne.KeyEnd, fyne.KeyReturn)
	expectLists(t, tab, "My plan: ABC CA B")

	h.Window.Canvas().Focus(tab.list) // there the whole job moves, and keeps its machines
	press(h, fyne.KeyEnd, fyne.KeySpace, fyne.KeyHome, fyne.KeySpace)
	expectLists(t, tab, "My plan: CAB CA B")
}

func TestMovingAJobLeavesTheOthersListsAlone(t *testing.T) {
	moves := 0
	for seed := range 300 {
		r := testshop.Rand(seed)
		in := testshop.Build(t, testshop.Line(r, 6, 3, 3))
		s := testshop.Time(t, in, in.Listed())
		fixed := gantt.Fixed(s)
		if fixed == 6 {
			continue
		}
		from := fixed + r.IntN(6-fixed)
		if best := bestPlace(s, from); best != s && best.Compare(s) >= 0 {
			t.Fatalf("seed %d: the best place is no better", seed)
		}
		moved, err := moveJob(s, from, fixed+r.IntN(6-fixed))
		if err != nil && in.Shop() == engine.Permutation {
			t.Fatalf("seed %d: %v", seed, err)
		}
		if err != nil {
			continue
		}
		moves++
		others := func(list engine.Sequence) engine.Sequence {
			return slices.DeleteFunc(slices.Clone(list), func(j int) bool { return j == s.Sequence[from] })
		}
		for i := range s.Lists {
			if !slices.Equal(others(s.Lists[i]), others(moved.Lists[i])) {
				t.Fatalf("seed %d: machine %d runs %v after %v", seed, i, moved.Lists[i], s.Lists[i])
			}
		}
	}
	if moves < 100 {
		t.Errorf("only %d moves were made", moves)
	}
}

// Any run of presses, keys, drags and edits must leave the chart standing.
func TestNoRunOfInputBreaksTheChart(t *testing.T) {
	keys := []fyne.KeyName{
		fyne.KeyL, fyne.KeyC, fyne.KeyF, fyne.KeyN, fyne.KeySpace, fyne.KeySpace, fyne.KeyEscape,
		fyne.KeyLeft, fyne.KeyRight, fyne.KeyUp, fyne.KeyDown, fyne.KeyEnd,
	}
	steps := 1500
	if testshop.Brief() {
		steps = 400
	}
	serial := ovens()
	serial.Machines[1].Stage, serial.Machines[2].Stage = "", ""
	for seed, d := range []draft.Draft{ovens(), serial, hosttest.PaintShop()} {
		tab, h := openDraft(t, d)
		r := testshop.Rand(seed)
		for range steps {
			size := tab.chart.Size()
			at := fyne.NewPos(size.Width*r.Float32(), size.Height*r.Float32()/2)
			switch r.IntN(12) {
			case 0, 1:
				grab(tab, at)
			case 2, 3, 4:
				pull(tab, at)
			case 5:
				tab.chart.DragEnd()
			case 6:
				edit(h, r)
			case 7:
				tab.setByJob(!tab.byJob)
			default:
				tab.chart.TypedKey(&fyne.KeyEvent{Name: keys[r.IntN(len(keys))]})
			}
		}
		tab.chart.DragEnd()
		tab.putBack()
		if plan, _ := h.Session.Selected(); plan.Schedule != tab.schedule || testshop.Check(tab.schedule) != nil {
			t.Errorf("seed %d: the tab does not show a sound, selected plan", seed)
		}
	}
}

func edit(h *hosttest.Host, r *rand.Rand) {
	if r.IntN(3) > 0 {
		h.Session.Undo()
		return
	}
	h.Session.Edit("Delete", func(d *draft.Draft) { d.Jobs, d.Frozen = d.Jobs[:max(1, len(d.Jobs)-1)], nil })
}

// BenchmarkDragOnALine carries an operation among 500 jobs on 30 machines, of
// which a third have their own hours, and draws the chart and the list with the
// effect, in a window of 1920 x 1080.
func BenchmarkDragOnALine(b *testing.B) {
	for _, count := range []int{3, 1} {
		b.Run(fmt.Sprintf("%d to a stage", count), func(b *testing.B) {
			tab, h := openDraft(b, largeLine(count))
			h.Window.Resize(fyne.NewSize(1920, 1080))
			machine := 15
			list := tab.schedule.Lists[machine]
			for n := 0; b.Loop(); n++ {
				move := ganttview.Move{Job: list[len(list)/2], From: machine, To: machine + n%count, Place: n % 100}
				tab.onOperationCarried(move)
				if tab.carry.refusal != nil {
					b.Fatal(tab.carry.refusal)
				}
				frame(tab)
			}
		})
	}
}

func frame(tab *Tab) {
	for _, w := range []fyne.Widget{tab.chart, tab.list} {
		test.WidgetRenderer(w).Objects()[0].(*canvas.Raster).Generator(int(w.Size().Width), int(w.Size().Height))
	}
}

func largeLine(count int) draft.Draft {
	d := draft.Draft{
		Unit: engine.Minutes, Start: "2027-01-04 07:00", Shifts: "Mon-Fri 07:00-12:00,12:30-16:00", Overtaking: true,
	}
	for k := range 30 / count {
		shifts := []string{"", "Mon-Fri 06:00-22:00", "", "", "Mon-Sat 06:00-14:00", ""}[k%6]
		d.Machines = append(d.Machines, draft.Machine{Name: fmt.Sprint("S", k), Count: strconv.Itoa(count), Shifts: shifts})
	}
	r := testshop.Rand(1)
	for j := range 500 {
		job := draft.Job{Name: fmt.Sprint("SO-", 24000+j)}
		for range d.Machines {
			job.Times = append(job.Times, strconv.Itoa(1+r.IntN(99)))
		}
		d.Jobs = append(d.Jobs, job)
	}
	return d
}
