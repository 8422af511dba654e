package gantt

import (
	"image/color"
	"slices"

	"flowshop/engine"
	"flowshop/internal/draw/paint"
)

// Key is an entry in the legend of colours.
type Key struct {
	Name  string
	Color color.NRGBA
}

// Palette gives the jobs of some schedules their colours.
type Palette struct {
	keys       []Key
	changeover color.NRGBA
	colors     map[*engine.Instance][]color.NRGBA // by job; nil if the colour is that of the lateness
}

// NewPalette colours by the choice of [ColourChoices] with an ID. It needs at
// least one schedule, and gives a name or value the same colour in all of them.
func NewPalette(colourBy string, schedules ...*engine.Schedule) *Palette {
	id := Chosen(ColourChoices(schedules[0].Instance), colourBy).ID
	if id == byLateness {
		return &Palette{keys: latenessKeys(schedules), changeover: ChangeoverColor}
	}
	var all []string
	byInstance := map[*engine.Instance][]string{}
	for _, s := range schedules {
		if byInstance[s.Instance] == nil {
			byInstance[s.Instance] = texts(s.Instance, id)
			all = append(all, byInstance[s.Instance]...)
		}
	}
	p := &Palette{colors: map[*engine.Instance][]color.NRGBA{}, changeover: ChangeoverColor}
	colorOf := map[string]color.NRGBA{}
	if id == byJob {
		for k, name := range slices.Backward(all) {
			colorOf[name] = JobColor(k)
		}
	} else {
		p.keys = valueKeys(distinct(all))
		for _, key := range p.keys {
			colorOf[key.Name] = key.Color
			if alike(key.Color, ChangeoverColor) {
				p.changeover = paint.Hex(0xd9a521)
			}
		}
	}
	if slices.Contains(all, "") {
		colorOf[""] = blankColor
		p.keys = append(p.keys, Key{"(none)", blankColor})
	}
	for in, list := range byInstance {
		for _, text := range list {
			p.colors[in] = append(p.colors[in], colorOf[text])
		}
	}
	return p
}

// valueKeys gives a value that names a colour that colour, and the rest
// colours that are not mistaken for those.
func valueKeys(values []string) []Key {
	keys := make([]Key, len(values))
	var free []color.NRGBA
	for k := range jobColors {
		free = append(free, JobColor(k))
	}
	for k, value := range values {
		keys[k].Name = value
		if named, ok := namedColor(value); ok {
			keys[k].Color = named
			free = slices.DeleteFunc(free, func(c color.NRGBA) bool { return alike(c, named) })
		}
	}
	next := 0
	for k := range keys {
		if keys[k].Color.A > 0 {
			continue
		}
		keys[k].Color = JobColor(next)
		if len(free) > 0 {
			keys[k].Color = free[next%len(free)]
		}
		next++
	}
	return keys
}

// punctuality is the keys of colouring by lateness, in the order of standing.
var punctuality = [...]Key{
	{"On time", JobColor(0)},
	{"Late", paint.Hex(0xf2a65a)},
	{"Late by over a day", paint.Hex(0xd1495b)},
	{"No due date", blankColor},
}

// standing returns the index of a job's key in punctuality.
func standing(s *engine.Schedule, job int) int {
	in, timing := s.Instance, s.Jobs[s.Position(job)]
	switch {
	case !in.Job(job).HasDue:
		return 3
	case timing.Lateness <= 0:
		return 0
	case in.Calendar() != nil && in.EndAt(timing.Finish).Sub(dueMoment(in, job)) > day:
		return 2
	default:
		return 1
	}
}

func latenessKeys(schedules []*engine.Schedule) (keys []Key) {
	used := [len(punctuality)]bool{true, true}
	for _, s := range schedules {
		for _, job := range s.Sequence {
			used[standing(s, job)] = true
		}
	}
	for k, key := range punctuality {
		if used[k] {
			keys = append(keys, key)
		}
	}
	return keys
}

// Color returns the colour of a job in a schedule, whose instance must be that
// of one that the palette was made for.
func (p *Palette) Color(s *engine.Schedule, job int) color.NRGBA {
	if p.colors == nil {
		return punctuality[standing(s, job)].Color
	}
	return p.colors[s.Instance][job]
}

// Keys returns the legend. It is empty if each job has a colour of its own.
func (p *Palette) Keys() []Key { return p.keys }

// Changeover returns the colour of changeovers: grey, unless jobs are grey too.
func (p *Palette) Changeover() color.NRGBA { return p.changeover }
