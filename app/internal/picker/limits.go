package picker

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"flowshop/app/internal/hint"
	"flowshop/app/internal/host"
	"flowshop/engine"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// limits is the part of the panel that holds for every method.
type limits struct {
	host       *host.Host
	time, seed *widget.Entry
	fault      *widget.Label
	loading    bool
	content    *fyne.Container
}

func newLimits(h *host.Host) *limits {
	l := &limits{host: h, time: widget.NewEntry(), seed: widget.NewEntry()}
	l.time.PlaceHolder, l.seed.PlaceHolder = "automatic, or 30 s", "1"
	l.time.OnChanged, l.seed.OnChanged = l.onEdited, l.onEdited
	l.fault = &widget.Label{Wrapping: fyne.TextWrapWord, Importance: widget.DangerImportance}
	l.fault.SizeName = theme.SizeNameCaptionText
	l.fault.Hide()
	timeLabel := hint.NewLabel("Time limit", "How long each search may run. Left empty, it follows the size of the plan.")
	seedLabel := hint.NewLabel("Seed", "Fixes a search's random choices. Another number may give another plan.")
	l.content = container.NewVBox(container.New(layout.NewFormLayout(), timeLabel, l.time, seedLabel, l.seed), l.fault)
	return l
}

func (l *limits) show() {
	settings := l.host.Session.Settings()
	l.loading = true
	defer func() { l.loading = false }()
	l.time.SetText("")
	if settings.Seconds > 0 {
		l.time.SetText(strconv.FormatFloat(settings.Seconds, 'f', -1, 64) + " s")
	}
	l.seed.SetText(strconv.FormatInt(settings.Seed, 10))
	l.fault.Hide()
}

func (l *limits) read() (seconds float64, seed int64, err error) {
	const week = 7 * 24 * 3600
	seconds, err = draft.ParseTime(l.time.Text, engine.Seconds)
	if err != nil || seconds > week {
		return 0, 0, fmt.Errorf(
			"the time limit %q is not a time of up to a week: write 30 s or 2 min, or leave it empty", l.time.Text)
	}
	seed = 1
	if strings.TrimSpace(l.seed.Text) != "" {
		seed, err = strconv.ParseInt(strings.TrimSpace(l.seed.Text), 10, 64)
	}
	if err != nil {
		return 0, 0, fmt.Errorf("the seed must be a whole number, at most %d", int64(math.MaxInt64))
	}
	return seconds, seed, nil
}

func (l *limits) check() error {
	_, _, err := l.read()
	return err
}

func (l *limits) onEdited(string) {
	if l.loading {
		return
	}
	seconds, seed, err := l.read()
	l.fault.Hidden = err == nil
	if err != nil {
		l.fault.Text = host.Sentence(err.Error())
	} else {
		// An iteration limit can only come with a file; what is typed here replaces it.
		l.host.Session.Configure(func(s *project.Settings) { s.Seconds, s.Seed, s.Iterations = seconds, seed, 0 })
	}
	l.content.Refresh()
}
