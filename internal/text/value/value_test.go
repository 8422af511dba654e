package value_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/value"
)

func TestDuration(t *testing.T) {
	for text, want := range map[string]float64{
		// Saved documents hold these.
		"": 0, "-": 0, "7,7": 7.7, "1,500": 1.5, "1.500": 1.5, "1,500 h": 90, "5.": 5, "1:30": 90, "0:00:01,5": 0.025,
		"10D": 14400, "30 min 1 h": 90, "1h30min": 90, "2 hrs.": 120,
		// These are read as in a file.
		"1,5 Std": 90, "1h30": 90, "2 heures": 120,
		"=5*3": 15, "= 2 + 3 x 4": 14, "=(2+3)*4": 20, "=10/4-0,5": 2, "=100/3": 33.333333, "=-2*-3": 6,
	} {
		got, err := value.Duration(text, engine.Minutes)
		if err != nil || got.Float() != want {
			t.Errorf("%q is %v, %v; want %g", text, got, err, want)
		}
	}
	for text, want := range map[string]string{
		"=1-2": "is negative", "- 3 h": "is negative", "1 h -5 min": "is not a time", "--": "is not a time",
		"=": "worked out", "=1/0": "worked out", "=(1": "worked out", "=1 2": "worked out", "=A1*2": "worked out",
		"=1,500*2": "worked out", "=" + strings.Repeat("(", 999): "worked out",
		"=99999999999*99999999999": "too large", "1 200 h": "is not a time",
	} {
		_, err := value.Duration(text, engine.Minutes)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want an error with %q", text, err, want)
		}
	}
}

func TestRespell(t *testing.T) {
	for text, want := range map[string][2]string{ // with a decimal point, and with a decimal comma
		"1,500": {"1500", "1.5"}, "1.500": {"1.500", "1500"}, "1,500 min": {"1500 min", "1,500 min"},
		"1,234.5": {"1234.5", "1234.5"}, "1.234,5": {"1234.5", "1234.5"}, "1 200": {"1200", "1200"},
		"1'200": {"1200", "1200"}, "1,000,000": {"1000000", "1000000"}, "-1,500": {"-1500", "-1,500"},
		"7,7": {"7,7", "7,7"}, "0,125": {"0,125", "0,125"}, "1.5E+03": {"1500", "1500"}, "１２": {"12", "12"},
		"1:30": {"1:30", "1:30"}, "soon": {"soon", "soon"}, "=5*3": {"=5*3", "=5*3"}, "": {"", ""},
	} {
		got := [2]string{value.Respell(text, '.'), value.Respell(text, ',')}
		if got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}

func TestMarks(t *testing.T) {
	for _, c := range []struct {
		numbers   string
		separator rune
		mark      byte
		guessed   bool
	}{
		{"1 2", '\t', '.', false},
		{"1,500 2.5", '\t', '.', false},
		{"1,500 2,5", '\t', ',', false},
		{"1.500 2,5", '\t', ',', false},
		{"1,500", '\t', '.', true},
		{"1,234 950", '\t', '.', true},
		{"1,234 2,125", '\t', ',', true},
		{"1,500 2000", '\t', ',', true},
		{"1.234", '\t', '.', false},
		{"1.234 950", ';', ',', true},
	} {
		var marks value.Marks
		for text := range strings.FieldsSeq(c.numbers) {
			marks.Add(text)
		}
		mark, guessed := marks.Settle(c.separator)
		if mark != c.mark || guessed != c.guessed {
			t.Errorf("%q has the mark %c, guessed %t", c.numbers, mark, guessed)
		}
	}
}

func TestLimit(t *testing.T) {
	for text, want := range map[string]time.Duration{
		"2": 2 * time.Second, "0.3": 300 * time.Millisecond, "500 ms": 500 * time.Millisecond, "5m": 5 * time.Minute,
		"1m30": 90 * time.Second, "2 minutes": 2 * time.Minute, "0:01:30": 90 * time.Second,
		"": 0, "0": 0, "-1": 0, "1,500": 0, "soon": 0, "9999999 days": 0,
	} {
		got, ok := value.Limit(text)
		if ok != (want > 0) || ok && got != want {
			t.Errorf("%q is %v, %t", text, got, ok)
		}
	}
}

func TestMomentTakesNoGuess(t *testing.T) {
	for text, want := range map[string]string{
		"8.1.2027 24:00": "2027-01-09 00:00", "Jan 8, 2027 2pm": "2027-01-08 14:00", "8 Okt 2027": "2027-10-08 00:00",
		"03/04/2027": "", "25/03/2027": "", "8 Jan 27": "", "2027-01-08T08:00Z": "", "2027-01-08 24:30": "",
	} {
		got, _, err := value.Moment(text)
		if (err != nil) != (want == "") || err == nil && value.FormatDate(got) != want {
			t.Errorf("%q is %v, %v; want %q", text, got, err, want)
		}
	}
}

func TestOrders(t *testing.T) {
	for dates, want := range map[string]value.Order{
		"03/04/2027 25/03/2027": value.DayFirst, "03/04/2027 03/25/2027": value.MonthFirst,
		"03/25/2027 25/03/2027": value.UnknownOrder, "03/04/2027 soon 25.3.2027": value.UnknownOrder,
	} {
		var orders value.Orders
		for text := range strings.FieldsSeq(dates) {
			orders.Add(text)
		}
		if got := orders.Settle(value.UnknownOrder); got != want {
			t.Errorf("%q has the order %d, want %d", dates, got, want)
		}
	}
}

// The plan starts on Monday 4 January, and is typed on the Saturday before.
var typing = value.Typing{
	Near:  time.Date(2027, 1, 4, 7, 0, 0, 0, time.UTC),
	Today: time.Date(2027, 1, 2, 23, 30, 5, 0, time.FixedZone("", -5*3600)),
}

func TestTypedDates(t *testing.T) {
	for text, want := range map[string]string{
		"Wed 14:00": "2027-01-06 14:00", "monday": "2027-01-04", "next Mon": "2027-01-11", "Fri at 2pm": "2027-01-08 14:00",
		"Sun 12am": "2027-01-10 00:00", "Tomorrow": "2027-01-03", "today 7:30": "2027-01-02 07:30",
		"now": "2027-01-02 23:30", "2:30 pm": "2027-01-04 14:30", "8-Jan": "2027-01-08", "Dec 23 7:00": "2026-12-23 07:00",
		"Fri 8 Jan": "2027-01-08", "25/03/27": "2027-03-25",
		"14:00": "14:00", "90": "90", "03/04/2027": "03/04/2027", "Wed 25:00": "Wed 25:00", "soon": "soon", "": "",
	} {
		if got := typing.Date(text); got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}

func TestTypedDays(t *testing.T) {
	for text, want := range map[string]string{
		"31 Dec to 2 Jan": "2026-12-31|2027-01-01|2027-01-02", "Jan 8, 2027; Fri 15 Jan": "2027-01-08|2027-01-15",
		"2027-01-08 2027-01-11,": "2027-01-08|2027-01-11", "Easter Monday 2027": "Easter Monday 2027",
		"Jan 9, 2027-01-10": "2027-01-09|2027-01-10", "2027-01-02 to 2027-01-01": "2027-01-02 to 2027-01-01",
		"25/03/2027 26/03/2027": "2027-03-25|2027-03-26",
		"8 Jan 12:00 to 9 Jan":  "8 Jan 12:00 to 9 Jan",
	} {
		if got := strings.Join(typing.Days(text), "|"); got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}

func TestShiftsByTheTwelveHourClock(t *testing.T) {
	for text, want := range map[string]string{
		"Mon 7am-12pm": "1 7-12;", "Mon 7 a.m. to 3:30 p.m.": "1 7-15.5;", "Mon 9-5pm": "1 9-17;", "Mon 1-5PM": "1 13-17;",
		"Mon 10pm-6am": "1 22-30;", "Mon 4pm-12am": "1 16-24;", "Mon 7.30-12.00": "1 7.5-12;",
		"Mon 7am-12pm, 1pm-4pm, Sat 8am-12pm": "1 7-12;1 13-16;6 8-12;",
		"Mon 9am-5":                           "", "Mon 9:00am-5:00": "", "Mon 7am-7am": "",
	} {
		shifts, err := value.Shifts(text)
		var got strings.Builder
		for _, s := range shifts {
			fmt.Fprintf(&got, "%d %g-%g;", s.Day, s.From.Hours(), s.To.Hours())
		}
		if got.String() != want || (err != nil) != (want == "") {
			t.Errorf("%q is %q, %v; want %q", text, got.String(), err, want)
		}
	}
}

// FuzzRespell holds that a draft reads whatever is respelt for it.
func FuzzRespell(f *testing.F) {
	for _, text := range []string{"1,500", "1.234,5 Std", "1h30", "=1/(2-2)", "Wed 2pm", "3/4/27 2:30 PM"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, mark := range []byte(".,") {
			spelt := value.Respell(text, mark)
			_, err := value.Duration(strings.TrimPrefix(spelt, "-"), engine.Minutes)
			if spelt != text && !strings.Contains(spelt, " -") && errors.Is(err, value.ErrNotTime) {
				t.Errorf("%q becomes %q: %v", text, spelt, err)
			}
		}
		if spelt := typing.Date(text); spelt != text && !value.IsMoment(spelt) {
			t.Errorf("%q becomes %q, which is no date", text, spelt)
		}
	})
}

// FuzzShifts holds that hours which are read can be written and read again.
func FuzzShifts(f *testing.F) {
	for _, text := range []string{"Mon-Fri 08:00-12:00,13:00-16:00; Sat 20:00-04:00", "7am-12pm", "Sun 0-24"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		shifts, err := value.Shifts(text)
		if err != nil {
			return
		}
		if _, err := value.Shifts(value.FormatShifts(shifts)); err != nil {
			t.Errorf("%q is written as %q: %v", text, value.FormatShifts(shifts), err)
		}
	})
}
