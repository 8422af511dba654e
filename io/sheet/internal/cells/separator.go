package cells

import (
	"slices"
	"strings"

	"flowshop/io/sheet/internal/value"
)

// guessSeparator picks the one that leaves the most whole values. Spaces also
// stand inside names and numbers, so they must win by far.
func guessSeparator(text string) rune {
	lines := sampleLines(text)
	best, most := ' ', 0
	for _, separator := range "\t;,|" {
		if n := countValues(lines, separator); n > most {
			best, most = separator, n
		}
	}
	spaced, spacesOnly := 0, false
	for _, line := range lines {
		fields := strings.Fields(line)
		amounts := len(slices.DeleteFunc(slices.Clone(fields), func(f string) bool { return !value.IsAmount(f) }))
		spaced += amounts
		spacesOnly = spacesOnly || amounts > 1 && amounts == len(fields) && strings.Contains(strings.TrimSpace(line), " ") && !strings.Contains(strings.TrimSpace(line), "\t")
	}
	if most == 0 && spaced == 0 {
		if k := strings.IndexAny(text, "\t;,"); k >= 0 {
			return rune(text[k])
		}
	}
	if best == '\t' && (spacesOnly || spaced > 3*most) || best != '\t' && spaced >= 2*most {
		return ' '
	}
	return best
}

func countValues(lines []string, separator rune) int {
	count := 0
	for _, line := range lines {
		_, fields, err := delimited(line, separator)()
		if err != nil || len(fields) < 2 {
			continue
		}
		for _, field := range fields {
			switch NewCell(field).Kind {
			case Amount, Date, Dash:
				count += 2
			case Broken:
				count--
			}
		}
	}
	return (count + 1) / 2
}

// sampleLines returns the beginnings of the first lines that have a digit.
func sampleLines(text string) []string {
	var lines []string
	for line := range strings.Lines(text) {
		line = line[:min(len(line), 1000)]
		if strings.ContainsAny(line, "0123456789") && !strings.HasPrefix(line, "# ") {
			if lines = append(lines, line); len(lines) == 120 {
				break
			}
		}
	}
	return lines
}
