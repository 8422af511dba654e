package picker

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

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
	l.fault = &widget.Label{Wrapping: fyne.TextWrapWord, Importance: widget.DangerImportance, SizeName: theme.SizeNameCaptionText}
	l.fault.Hide()
	l.content = container.NewVBox(
		container.New(layout.NewFormLayout(), widget.NewLabel("Time limit"), l.time, widget.NewLabel("Seed"), l.seed), l.fault)
	return l
}

func (l *limits) show() {
	settings := l.host.Session.Settings()
	l.loading = true
	defer func() { l.loading = false }()
	if l.time.SetText(""); settings.Seconds > 0 {
		l.time.SetText(strconv.FormatFloat(settings.Seconds, 'f', -1, 64) + " s")
	}
	l.seed.SetText(strconv.FormatInt(settings.Seed, 10))
	l.fault.Hide()
}

func (l *limits) read() (seconds float64, seed int64, err error) {
	const week = 7 * 24 * 3600
	if seconds, err = draft.ParseTime(l.time.Text, engine.Seconds); err != nil || seconds > week {
		return 0, 0, fmt.Errorf("the time limit %q is not a time of up to a week: write 30 s or 2 min, or leave it empty", l.time.Text)
	}
	if seed = 1; strings.TrimSpace(l.seed.Text) != "" {
		seed, err = strconv.ParseInt(strings.TrimSpace(l.seed.Text), 10, 64)
	}
	if err != nil {
		return 0, 0, errors.New("the seed must be a whole number, at most " + strconv.Itoa(math.MaxInt))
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
	if l.fault.Hidden = err == nil; err != nil {
		l.fault.Text = host.Sentence(err.Error())
	} else {
		// An iteration limit can only come with a file; what is typed here replaces it.
		l.host.Session.Configure(func(s *project.Settings) { s.Seconds, s.Seed, s.Iterations = seconds, seed, 0 })
	}
	l.content.Refresh()
}
