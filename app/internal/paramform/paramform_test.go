package paramform

import (
	"maps"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"flowshop/app/internal/host"
	"flowshop/app/internal/host/hosttest"
	"flowshop/engine"
)

var parameters = []engine.Parameter{
	{Name: "size", Label: "Jobs out", Help: "How many jobs to take out.", Kind: engine.Integer, Default: "4", Max: 9},
	{Name: "order", Label: "Order", Kind: engine.Choice, Default: "long", Choices: []string{"long", "short"}},
}

// show returns a form, its window and the values that it last announced.
func show(t *testing.T, parameters []engine.Parameter) (*Form, fyne.Window, *engine.Values) {
	test.NewTempApp(t)
	f, announced := New(parameters), new(engine.Values)
	f.OnChanged = func(values engine.Values) { *announced = values }
	return f, test.NewTempWindow(t, f), announced
}

func TestOnlyValuesThatDifferAreAnnounced(t *testing.T) {
	f, w, announced := show(t, parameters)
	size := hosttest.Find[*field](f)[0]
	for _, c := range []struct {
		typed, shown string
		want         engine.Values
	}{
		{"7", "How many jobs", engine.Values{"size": "7"}},
		{" 4 ", "How many jobs", engine.Values{}},
		{"many", "whole number", engine.Values{"size": "many"}},
		{"", "How many jobs", engine.Values{}},
	} {
		size.SetText(c.typed)
		if shown := hosttest.Shown(w); !maps.Equal(*announced, c.want) || !strings.Contains(shown, c.shown) {
			t.Errorf("%q gives %v beside:\n%s", c.typed, *announced, shown)
		}
	}
}

func TestValuesAreShownSilentlyAndCanBeReset(t *testing.T) {
	f, w, announced := show(t, parameters)
	size, order := hosttest.Find[*field](f)[0], hosttest.Find[*host.Select](f)[0]
	f.SetValues(engine.Values{"size": "2", "order": "short"})
	if size.Text != "2" || order.Selected != "short" || *announced != nil {
		t.Errorf("it shows %s and %s, and announced %v", size.Text, order.Selected, *announced)
	}
	hosttest.Tap(t, w, "Back to defaults")
	if size.Text != "4" || order.Selected != "long" || *announced == nil || len(*announced) > 0 || f.reset.Visible() {
		t.Errorf("after the reset it shows %s and %s, and announced %v", size.Text, order.Selected, *announced)
	}
}

func TestAnAutomaticParameterSaysSo(t *testing.T) {
	f, w, announced := show(t, []engine.Parameter{{Name: "size", Kind: engine.Integer, Default: "0", Max: 9}})
	size := hosttest.Find[*field](f)[0]
	size.SetText("3")
	hosttest.Tap(t, w, "Back to defaults")
	if size.Text != "" || size.PlaceHolder != "automatic" || len(*announced) > 0 {
		t.Errorf("it shows %q over %q, and announced %v", size.Text, size.PlaceHolder, *announced)
	}
}
