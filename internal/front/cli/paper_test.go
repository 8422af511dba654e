package cli_test

import (
	"bytes"
	"os"
	"strings"
	"testing"

	"flowshop/internal/test/testshop"
)

func TestPaperFlagsNarrowThePDF(t *testing.T) {
	inFolder(t, map[string]string{"jobs.csv": "Job,Saw,Drill\nA,8,4\nB,8,4\n"})
	const plan = `solve jobs.csv -m given --unit h --start "2027-01-04 08:00" --shifts "Mon-Fri 08:00-16:00" `
	succeed(t, "", plan+"--page-size letter --day 2027-01-05 --machine Drill --out day.pdf")
	file := testshop.Must[[]byte](t)(os.ReadFile("day.pdf"))
	if !bytes.Contains(file, []byte("/Count 1\n")) || !bytes.Contains(file, []byte("612.00 792.00")) {
		t.Errorf("a machine's day is not one page of Letter: %.300q", file)
	}
	for flags, want := range map[string]string{
		"--page-size a5 --out a.xlsx":          "a4, a3 or letter",
		"--machine Lathe --out a.pdf":          `"Lathe"`,
		"--day soon --out a.pdf":               "--day",
		`--day "2027-01-05 10:00" --out a.pdf`: "without a time of day",
		"--machine Saw --out a.xlsx":           "narrow a PDF",
	} {
		got := call(t.Context(), t, "", plan+flags)
		if got.status != 2 || !strings.Contains(got.stderr, want) || got.stdout != "" {
			t.Errorf("%s: %+v", flags, got)
		}
	}
}
