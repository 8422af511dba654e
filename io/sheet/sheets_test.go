package sheet_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// loadSheets reads the files in testdata. A sheet begins with "=== its name",
// and ends with lines that give the fields of an example: "--> " the outline,
// "notices: " or "faults: ". An arrow, →, stands for a tab.
func loadSheets(tb testing.TB) []example {
	paths, _ := filepath.Glob("testdata/*.txt")
	var all []example
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			tb.Fatal(err)
		}
		for _, text := range strings.Split(strings.ReplaceAll(string(data), "\r", ""), "=== ")[1:] {
			var e example
			e.name, text, _ = strings.Cut(text, "\n")
			for start, field := range map[string]*string{"\n--> ": &e.want, "\nnotices: ": &e.notices, "\nfaults: ": &e.faults} {
				if before, after, found := strings.Cut(text, start); found {
					*field, after, _ = strings.Cut(after, "\n")
					text = before + "\n" + after
				}
			}
			e.text = strings.ReplaceAll(strings.TrimRight(text, "\n")+"\n", "→", "\t")
			all = append(all, e)
		}
	}
	if len(all) == 0 {
		tb.Fatal("testdata holds no sheets")
	}
	return all
}

func TestSheets(t *testing.T) { run(t, loadSheets(t)) }
