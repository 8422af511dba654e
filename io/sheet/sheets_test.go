package sheet_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// loadSheets reads the files in testdata. A sheet begins with "=== its name",
// and ends with lines that give the fields of an example: "--> " the outline,
// "notices: ", "faults: " or "options: ". An arrow, →, stands for a tab. Lines
// such as "## Orders" make it a workbook, and begin its sheets.
func loadSheets(tb testing.TB) (all []example) {
	for _, text := range rawSheets(tb) {
		all = append(all, parseExample(tb, text))
	}
	return all
}

func rawSheets(tb testing.TB) (all []string) {
	paths, _ := filepath.Glob("testdata/*.txt")
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			tb.Fatal(err)
		}
		all = append(all, strings.Split(strings.ReplaceAll(string(data), "\r", ""), "=== ")[1:]...)
	}
	if len(all) == 0 {
		tb.Fatal("testdata holds no sheets")
	}
	return all
}

func parseExample(tb testing.TB, text string) (e example) {
	var options string
	e.name, text, _ = strings.Cut(text, "\n")
	fields := map[string]*string{"--> ": &e.want, "notices: ": &e.notices, "faults: ": &e.faults, "options: ": &options}
	for start, field := range fields {
		if before, after, found := strings.Cut(text, "\n"+start); found {
			*field, after, _ = strings.Cut(after, "\n")
			text = before + "\n" + after
		}
	}
	for _, option := range strings.Split(options, "--")[1:] {
		name, value, _ := strings.Cut(strings.TrimSpace(option), " ")
		if err := e.options.Set(name, value); err != nil {
			tb.Fatal(e.name, err)
		}
	}
	e.text = strings.ReplaceAll(strings.TrimRight(text, "\n")+"\n", "→", "\t")
	if strings.HasPrefix(e.text, "## ") {
		e.text = workbookOf(tb, e.text)
	}
	return e
}

func workbookOf(tb testing.TB, sheets string) string {
	b := newBook(tb)
	for _, text := range strings.Split(sheets, "## ")[1:] {
		name, rows, _ := strings.Cut(text, "\n")
		b.on(name).put("A1", rows)
	}
	return b.must(b.file.DeleteSheet("Sheet1")).text()
}

func TestSheets(t *testing.T) { run(t, loadSheets(t)) }
