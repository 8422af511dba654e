package value_test

import (
	"testing"

	"flowshop/engine"
	"flowshop/internal/text/value"
)

func TestWhatIsWrittenIsReadAgain(t *testing.T) {
	for _, text := range []string{
		"Mon-Fri 07:00-12:00,12:30-16:00; Sat 08:00-12:00", "Mon-Sun 00:00-24:00", "Sun 22:00-02:00,02:30-06:00",
		"Mon 06:00-14:00; Wed-Thu 22:00-06:00",
	} {
		shifts, err := value.Shifts(text)
		if got := value.FormatShifts(shifts); err != nil || got != text {
			t.Errorf("%s became %s, %v", text, got, err)
		}
	}
	for units, want := range map[float64]string{7.5: "7.5", 0: "0", 1.0 / 3: "20 s", 100.1: "100.1"} {
		if got := value.FormatTime(units, engine.Minutes); got != want {
			t.Errorf("%v minutes are written %s, want %s", units, got, want)
		}
	}
}
