package gantt

import (
	"fmt"
	"image/color"
	"slices"
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
	"flowshop/internal/draw/typeface"
	"flowshop/internal/test/testshop"
)

func TestAFamilyNamedForAColourGetsIt(t *testing.T) {
	red, blue := colorOfWord["red"], colorOfWord["blue"]
	for text, want := range map[string]color.NRGBA{
		"Red": red, "RAL 3020 ROT": red, "signal-red": red, "olive green": colorOfWord["green"],
		"Dark blue": paint.Mix(blue, paint.Hex(0), 0.45), "Hellblau": paint.Mix(blue, paint.Hex(0xffffff), 0.45),
		"#ffaa00": paint.Hex(0xffaa00), "Reducer": {}, "Dark": {}, "#order1": {}, "": {},
	} {
		if got, ok := namedColor(text); ok != (want.A > 0) || ok && got != want {
			t.Errorf("%q gives %v, %v; want %v", text, got, ok, want)
		}
	}
}

func TestColouringHasALegend(t *testing.T) {
	spec := matrix([]engine.Time{2}, []engine.Time{2}, []engine.Time{2})
	spec.Columns = []string{"Customer"}
	for j, family := range []string{"Red", "Steel", ""} {
		job := &spec.Jobs[j]
		job.Family, job.Texts, job.Due, job.HasDue = family, []string{"BAA"[j : j+1]}, 3, j < 2
	}
	s := listed(t, spec)
	for id, want := range map[string][]string{ // the key of each job
		"":                {"Red", "Steel", "(none)"},
		"column:Gone":     {"Red", "Steel", "(none)"},
		"column:Customer": {"B", "A", "A"},
		"lateness":        {"On time", "Late", "No due date"},
	} {
		s.SetLook(Look{ColourBy: id})
		picture, keys := drawn(s), s.palette.Keys()
		for job, name := range want {
			fill := s.palette.Color(s.Plans[0].Schedule, job)
			k := slices.IndexFunc(keys, func(key Key) bool { return key.Color == fill })
			if k < 0 || keys[k].Name != name || !slices.Contains(picture.texts, name) || len(picture.fills[fill]) < 2 {
				t.Errorf("by %q, job %d is not drawn as %s among %v", id, job, name, keys)
			}
		}
	}
}

func TestABarSaysWhatWasChosen(t *testing.T) {
	spec := matrix([]engine.Time{77})
	spec.Columns, spec.Jobs[0].Texts, spec.Jobs[0].Quantity = []string{"Article"}, []string{"Bracket"}, 1500
	s := listed(t, spec)
	for id, want := range map[string]string{"": "J1", "column:Article": "Bracket", "quantity": "1,500"} {
		s.SetLook(Look{BarText: id})
		if texts := drawn(s).texts; !slices.Contains(texts, want) || id != "" && slices.Contains(texts, "J1") {
			t.Errorf("by %q the chart says %q", id, texts)
		}
	}
}

func named(t *testing.T, names []string) *Labels {
	var spec engine.Spec
	for _, name := range names {
		spec.Jobs = append(spec.Jobs, engine.Job{Name: name, Times: []engine.Time{1}})
	}
	return NewLabels(testshop.Build(t, spec))
}

func TestALabelShortensToWhatTellsJobsApart(t *testing.T) {
	var orders []string
	for n := 24142; n < 24200; n++ {
		orders = append(orders, fmt.Sprint("SO-", n))
	}
	for want, names := range map[string][]string{
		"SO-24142|24142|42":       append(orders, "RUSH-1"),
		"WO/7731/2027|7731|31":    {"WO/7731/2027", "WO/7732/2027"},
		"Lot 12 part 1|12 part 1": {"Lot 12 part 1", "Lot 12 part 2", "Lot 13 part 1"},
		"Frame left|left":         {"Frame left", "Frame right"},
		"Table|Ta…":               {"Table", "Chair"},
		"Bracket|Brac…":           {"Bracket", "Brass"},
		"A-1001|1001":             {"A-1001", "A-2001"},
	} {
		labels := named(t, names)
		var got []string
		for width := 200.0; width > 0; width-- {
			if text := labels.Fit(0, typeface.Font{Size: 11}, width); text != "" {
				got = append(got, text)
			}
		}
		if got := strings.Join(slices.Compact(got), "|"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestNoTwoJobsGetTheSameShortLabel(t *testing.T) {
	parts := []string{"SO", "Frame", "left", "1", "12", "112", "2027", "A7", "Größe"}
	for seed := range 300 {
		r := testshop.Rand(seed)
		var names []string
		for range 2 + r.IntN(12) {
			name := parts[r.IntN(len(parts))]
			for range r.IntN(3) {
				name += []string{" ", "-", ""}[r.IntN(3)] + parts[r.IntN(len(parts))]
			}
			names = append(names, name)
		}
		names = distinct(names)
		labels, owner := named(t, names), map[string]string{}
		for job, name := range names {
			for _, text := range append(labels.job(job).short, name) {
				if other, taken := owner[text]; taken && other != name {
					t.Fatalf("seed %d: %q stands for both %q and %q", seed, text, name, other)
				}
				owner[text] = name
			}
		}
	}
}

func TestALongNameGivesWayToTheOutcomeBesideIt(t *testing.T) {
	schedule := listed(t, matrix(slices.Repeat([]engine.Time{1}, 7))).Plans[0].Schedule
	title := strings.Repeat("second Press; ", 20) + ": 5 late jobs, finish Mon 11 Jan 2027 07:28"
	s := NewScene(slices.Repeat([]*Plan{NewPlan(title, schedule)}, 4)...)
	s.Width, s.Height = 1000, 560
	if texts := drawn(s).texts; !slices.Contains(texts, "finish Mon 11 Jan 2027 07:28") {
		t.Errorf("the chart says %q", texts)
	}
}
