package tabular

import (
	"slices"
	"strings"
	"testing"
)

func TestGuard(t *testing.T) {
	for cell, want := range map[string]string{
		"=1+1": "'=1+1", "@home": "'@home", "-A": "'-A", "+x": "'+x", "-1+1": "'-1+1",
		" =1": "' =1", "\t=1": "'\t=1", "'=1": "''=1",
		"": "", "007": "007", "-4": "-4", "-1,234.5": "-1,234.5", "-3.1%": "-3.1%", "-": "-", "a=b": "a=b", "'tis": "'tis",
	} {
		if got := Guard(cell); got != want || Unguard(got) != cell {
			t.Errorf("Guard(%q) = %q and back %q, want %q", cell, got, Unguard(got), want)
		}
	}
}

func TestWriting(t *testing.T) {
	rows := [][]string{{"Job", "Due"}, {"=A1", "-4"}, {"a,\"b\"\t=c", "Шкаф"}, {"x;=1+1", "y"}}
	var csv strings.Builder
	if err := WriteCSV(&csv, slices.Values(rows)); err != nil {
		t.Fatal(err)
	}
	if want := "\uFEFFJob,Due\r\n'=A1,-4\r\n\"a,\"\"b\"\"\t'=c\",Шкаф\r\nx;'=1+1,y\r\n"; csv.String() != want {
		t.Errorf("CSV %q, want %q", csv.String(), want)
	}
	if got, want := Clipboard(rows), "Job\tDue\n'=A1\t-4\n\"a,\"\"b\"\"\t=c\"\tШкаф\nx;=1+1\ty\n"; got != want {
		t.Errorf("clipboard %q, want %q", got, want)
	}
}
