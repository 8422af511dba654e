package cli_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestFlagsCorrectTheReading(t *testing.T) {
	const two = "1 2\n8 9\n2 3\n1 2 3\n4 5 7\n"
	for _, c := range []struct{ input, flags, times, notice string }{
		{"13,2,4\n1,4,9\n", "", "[[13 2 4] [1 4 9]]", "--jobs-in columns"},
		{"13,2,4\n1,4,9\n", "--jobs-in columns", "[[13 1] [2 4] [4 9]]", ""},
		{"Job,M1,M2,Total\nA,3,2,5\n", "", "[[3 2]]", "--role D=time"},
		{"Job,M1,M2,Total\nA,3,2,5\n", "--role D=time --role m1=ignore", "[[2 5]]", ""},
		{"Job,M1,M2\nA,3,2\nB,1,4\n", "--range A1:B2", "[[3]]", ""},
		{"Job;M1;M2\nA;1.234;2\n", "", "[[1234 2]]", "--decimal point"},
		{"Job;M1;M2\nA;1.234;2\n", "--decimal point", "[[1.234 2]]", ""},
		{"Job;Pi\xb3a\nA;3\n", "--encoding windows-1250", "[[3]]", ""},
		{"Job,M1,Due\nA,3,03/04/2027\n", "--dates day-first --unit h --start 2027-04-01", "[[3]]", ""},
		{two, "--instance 2 --jobs-in rows", "[[1 2 3] [4 5 7]]", ""},
	} {
		got := decode[solved](t, succeed(t, c.input, strings.TrimSpace("solve - --method given --json "+c.flags)))
		notices := strings.Join(got.Notices, "\n")
		if fmt.Sprint(got.Instance.Times) != c.times || !strings.Contains(notices, c.notice) ||
			c.notice == "" && notices != "" {
			t.Errorf("%q with %q gives %v and %q", c.input, c.flags, got.Instance.Times, notices)
		}
	}
}

func TestBadInputNamesItsRemedy(t *testing.T) {
	for input, want := range map[string]string{
		"Job,M1,Due\nA,3,03/04/2027\n": "--dates day-first",
		"Job,M1,Due\nA,3,2027-04-03\n": "--start",
		"Job,M1,M2\nA,-3,2\nB,1,x\n":   "cell B2: \"-3\" is negative\ncell C3:",
	} {
		o := call(t.Context(), t, input, "solve - --method given")
		if o.status != 1 || o.stdout != "" || !strings.Contains(o.stderr, want) {
			t.Errorf("%q gives %+v", input, o)
		}
	}
}
