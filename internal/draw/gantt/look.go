package gantt

import (
	"slices"
	"strings"

	"flowshop/engine"
	"flowshop/internal/text/display"
)

// Look says what the bars of a chart show. Each field holds the ID of a Choice;
// one that is empty, or that the data lacks, stands for the first choice.
type Look struct {
	ColourBy string
	BarText  string
}

// Choice is one value for a field of Look.
type Choice struct {
	ID    string // as it is saved
	Label string
}

const (
	byJob      = "job"
	byFamily   = "family"
	byLateness = "lateness"
	byQuantity = "quantity"
	byDuration = "duration"
	byNothing  = "none"
	byColumn   = "column:" // before its header
)

// ColourChoices returns what the jobs of an instance can be coloured by. The
// family comes first if there are few enough to tell apart.
func ColourChoices(in *engine.Instance) []Choice {
	choices := []Choice{{byJob, "Job"}}
	switch families := len(values(in, byFamily)); {
	case families > len(jobColors) || families == 1:
		choices = append(choices, Choice{byFamily, "Family"})
	case families > 1:
		choices = slices.Insert(choices, 0, Choice{byFamily, "Family"})
	}
	if in.HasDueDates() {
		choices = append(choices, Choice{byLateness, "Lateness"})
	}
	return append(choices, columns(in)...)
}

// TextChoices returns what the bars of an instance can say.
func TextChoices(in *engine.Instance) []Choice {
	choices := []Choice{{byJob, "Job"}}
	for _, c := range []Choice{{byFamily, "Family"}, {byQuantity, "Quantity"}} {
		if len(values(in, c.ID)) > 0 {
			choices = append(choices, c)
		}
	}
	return slices.Concat(choices, columns(in), []Choice{{byDuration, "Time it takes"}, {byNothing, "Nothing"}})
}

func columns(in *engine.Instance) (choices []Choice) {
	for _, header := range in.Columns() {
		choices = append(choices, Choice{byColumn + header, header})
	}
	return choices
}

// Chosen returns the choice with an ID, or else the first.
func Chosen(choices []Choice, id string) Choice {
	return choices[max(0, slices.IndexFunc(choices, func(c Choice) bool { return c.ID == id }))]
}

// texts returns for each job the text that an ID names.
func texts(in *engine.Instance, id string) []string {
	column := None
	if header, ok := strings.CutPrefix(id, byColumn); ok {
		column = slices.Index(in.Columns(), header)
	}
	list := make([]string, in.NumJobs())
	for j := range list {
		switch job := in.Job(j); {
		case id == byJob:
			list[j] = job.Name
		case id == byFamily:
			list[j] = job.Family
		case id == byQuantity && job.Quantity > 0:
			list[j] = display.Number(job.Quantity, 2)
		case column != None && column < len(job.Texts):
			list[j] = job.Texts[column]
		}
	}
	return list
}

// values returns the different texts that an ID names, in order and without the empty one.
func values(in *engine.Instance, id string) []string { return distinct(texts(in, id)) }

func distinct(texts []string) []string {
	sorted := slices.Compact(slices.Sorted(slices.Values(texts)))
	return slices.DeleteFunc(sorted, func(text string) bool { return text == "" })
}

// SetLook says what the colours and the labels of the bars show.
func (s *Scene) SetLook(look Look) {
	schedules := make([]*engine.Schedule, len(s.Plans))
	for n, p := range s.panels {
		schedules[n] = p.Schedule
		in := p.Schedule.Instance
		if first := s.panels[0]; n > 0 && in == s.Instance() {
			p.names, p.texts = first.names, first.texts
			continue
		}
		p.names, p.texts = NewLabels(in), NewBarLabels(in, look.BarText)
		if p.texts.id == byJob {
			p.texts = p.names
		}
	}
	s.palette, s.keyWidths = NewPalette(look.ColourBy, schedules...), nil
	for _, key := range s.palette.Keys() {
		s.keyWidths = append(s.keyWidths, entryWidth(key.Name))
	}
}
