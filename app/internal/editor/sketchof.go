package editor

import (
	"fmt"
	"slices"
	"strings"

	"flowshop/app/internal/editor/reshape"
	"flowshop/app/internal/editor/sketch"
	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// sketchOf reads the text of the line, so that a line with mistakes is drawn too.
func sketchOf(d draft.Draft, faults draft.Faults) (stages []sketch.Stage) {
	line := d.Line()
	for _, columns := range stagesOf(d) {
		stage := sketch.Stage{Full: len(line) >= engine.MaxMachines}
		var waits, transfers []string
		for _, m := range line {
			if m.Column < columns.From || m.Column >= columns.To {
				continue
			}
			stage.Machines = append(stage.Machines, sketch.Machine{
				Name: m.Name, Note: strings.Join(notesOn(d, m), ", "),
				Faulty: slices.ContainsFunc(faults, about(d, m)),
			})
			waits, transfers = append(waits, lengthOf(m.Wait, d.Unit)), append(transfers, m.Transfer)
		}
		if len(stage.Machines) > 1 {
			stage.Title = reshape.StageName(d, columns.From)
		}
		if columns.To < len(d.Machines) {
			stage.After = slices.Concat(
				between(waits, "wait %s", "waits"), between(transfers, "%s at a time", "in batches"))
		}
		stages = append(stages, stage)
	}
	return stages
}

// between describes what the machines of a stage each give as a text, if any does.
func between(texts []string, format, mixed string) []string {
	texts = slices.Compact(texts)
	switch {
	case len(texts) > 1:
		return []string{mixed}
	case value.IsBlank(texts[0]):
		return nil
	}
	return []string{fmt.Sprintf(format, texts[0])}
}

// lengthOf writes a time with its unit. It is empty for none, and a question mark for a mistake.
func lengthOf(text string, unit engine.Unit) string {
	length, err := value.Duration(text, unit)
	switch {
	case err != nil:
		return "?"
	case length.Num == 0:
		return ""
	}
	return display.Exact(engine.Scale{Unit: unit, TicksPerUnit: length.Den}, engine.Time(length.Num))
}

func notesOn(d draft.Draft, m draft.Physical) (notes []string) {
	add := func(holds bool, note string) {
		if holds {
			notes = append(notes, note)
		}
	}
	setup := lengthOf(m.Setup, d.Unit)
	add(m.Shifts != "", "own hours")
	add(isYes(m.Unattended), "unattended")
	add(setup != "", fmt.Sprintf("set-up %s", setup))
	add(perWords(m.Per) != "", perWords(m.Per))
	add(slices.ContainsFunc(d.Downtime, func(down draft.Downtime) bool {
		return down.Machine != "" && stops(d, down, m)
	}), "downtime")
	add(!value.IsBlank(m.Ready), "busy at first")
	return notes
}

// perWords says what a column's numbers mean, unless they are times for one piece.
func perWords(per string) string {
	per = strings.TrimPrefix(strings.ToLower(strings.TrimSpace(per)), "per ")
	switch {
	case per == "" || per == "piece":
		return ""
	case per == "rate":
		return "pieces/h"
	case strings.HasPrefix(per, "rate/"):
		return fmt.Sprintf("pieces/%s", strings.TrimPrefix(per, "rate/"))
	}
	return fmt.Sprintf("per %s", per)
}

// about tells the faults that are shown with a machine.
func about(d draft.Draft, m draft.Physical) func(draft.Fault) bool {
	return func(f draft.Fault) bool {
		switch {
		case slices.Contains(downtimeFields, f.Field):
			return d.Downtime[f.Row].Machine != "" && stops(d, d.Downtime[f.Row], m)
		case !slices.Contains(machineFields, f.Field):
			return false
		case f.Member:
			return f.Row == m.Member
		}
		return f.Machine == m.Column
	}
}

func isYes(text string) bool {
	yes, _ := words.YesOrNo(text)
	return yes
}
