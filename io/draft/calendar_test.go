package draft_test

import (
	"strings"
	"testing"

	"flowshop/engine"
	"flowshop/io/draft"
)

func TestParseDate(t *testing.T) {
	for text, want := range map[string]string{
		"2027-01-08": "2027-01-08 00:00", "2027/1/8 8:05": "2027-01-08 08:05", "8.1.2027": "2027-01-08 00:00",
		" 8  jan 2027 16:00": "2027-01-08 16:00", "8 January 2027": "2027-01-08 00:00", "Fri 8 Jan 2027": "2027-01-08 00:00",
		"2027-01-08T08:00:30": "2027-01-08 08:00:30", "2027-01-31 24:00": "2027-02-01 00:00",
		"": "", "08/01/2027": "", "8.1.27": "", "2027-02-29": "", "0027-01-08": "", "2027-01-08 25:00": "",
		"2027-01-08 08:00 24:00": "",
	} {
		date, timed, err := draft.ParseDate(text)
		if (err != nil) != (want == "") || err == nil &&
			(draft.FormatDate(date) != want || timed != strings.Contains(text, ":")) {
			t.Errorf("%q is %v, timed %t, %v; want %q", text, date, timed, err, want)
		}
	}
}

func onShifts(start, shifts, hours string) draft.Draft {
	return draft.Draft{Unit: engine.Hours, Start: start, Shifts: shifts, Machines: make([]draft.Machine, 1),
		Jobs: []draft.Job{{Times: []string{hours}}}}
}

// 8 January 2027 is a Friday.
func TestShifts(t *testing.T) {
	for _, c := range []struct{ start, shifts, hours, end string }{
		{"08:00", "Mon-Fri 08:00-16:00", "12", "Mon 12:00"},
		{"12:00", "Mon-Fri 08:00-13:00,14:00-17:00", "2", "Fri 15:00"},
		{"20:00", "Mon-Fri 20:00-04:00", "6", "Sat 02:00"},
		{"08:00", "", "30", "Sat 14:00"},
		{"08:00", "8-16", "9", "Sat 09:00"},
		{"08:00", "Daily : 08:00-16:00", "17", "Sun 09:00"},
		{"08:00", "monday – friday 8:00 – 16:00; Sat 08:00-12:00;", "13", "Mon 09:00"},
		{"08:00", "Mon-Fri 08:00-16:00, Sat 08:00-12:00", "10", "Sat 10:00"},
		{"08:00", "Tu,Th 08:00-16:00\nSun 08:00-09:00", "10", "Thu 09:00"},
		{"08:00", "Sat-Mon 08:00-09:00", "3", "Mon 09:00"},
		{"08:00", "Fri 13:00-22:00,08:00-12:00", "5", "Fri 14:00"},
		{"00:00", "Fri 22:00-02:00,02:30-06:00", "5", "Sat 03:30"},
		{"00:00", "Fri 20:00-24:00,00:30-04:00", "5", "Sat 01:30"},
		{"00:00", "Fri 22-6", "8", "Sat 06:00"},
		{"00:00", "Fri 00:00-24:00", "24", "Sat 00:00"},
	} {
		s := listed(t, onShifts("2027-01-08 "+c.start, c.shifts, c.hours))
		if got := s.Instance.EndAt(s.Makespan).Format("Mon 15:04"); got != c.end {
			t.Errorf("%+v ends %s", c, got)
		}
	}
	for shifts, want := range map[string]string{
		"Mon-Fri": "not a shift with working hours", ";": "not a shift", "Mon 8": "not a shift",
		"Mon 08:60-16:00":     "not a shift",
		"Mon-Fry 08:00-16:00": `"Mon-Fry" is not a day`, "T 08:00-16:00": "not a day", "Mon 08:00-25:00": "past 24:00",
		"Mon 00:00-00:00": "no working hours", "Mon-Fri 9-5": "write 09:00-17:00",
	} {
		if _, err := onShifts("2027-01-08", shifts, "1").Build(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want an error with %q", shifts, err, want)
		}
	}
}

func TestDatesBecomeWorkingTime(t *testing.T) {
	for text, want := range map[string]struct{ release, due float64 }{
		"1:30":             {1.5, 1.5},
		"2027-01-08":       {0, 8},
		"2027-01-08 00:00": {0, 0},
		"2027-01-08 10:20": {7.0 / 3, 7.0 / 3},
		"2027-01-10":       {8, 8},
		"2027-01-11":       {8, 8}, // the holiday
		"2027-01-12":       {8, 16},
		"2027-01-06":       {0, -8},
	} {
		d := onShifts("2027-01-08 08:00", "Mon-Fri 08:00-16:00", "1")
		d.Holidays, d.Jobs[0].Release, d.Jobs[0].Due, d.Machines[0].Ready = []string{"2027-01-11"}, text, text, text
		in := build(t, d)
		job, hours := in.Job(0), in.Scale().Units
		if hours(job.Release) != want.release || hours(job.Due) != want.due || in.Machine(0).Ready != job.Release {
			t.Errorf("%s: release %g, ready %g, due %g; want %v", text, hours(job.Release), hours(in.Machine(0).Ready),
				hours(job.Due), want)
		}
	}
}

// Order systems write this date for "whenever".
func TestLastDateOfAllIsNeverLate(t *testing.T) {
	d := onShifts("2027-01-08 08:00", "Mon-Fri 08:00-16:00", "0.333333")
	d.Jobs[0].Due, d.Jobs[0].Weight = "9999-12-31", "1000"
	if s := listed(t, d); s.LateJobs != 0 {
		t.Errorf("%+v", s.Jobs)
	}
}
