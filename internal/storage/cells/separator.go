package cells

import (
	"slices"
	"strings"

	"flowshop/internal/text/value"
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
		line = strings.TrimSpace(line)
		if amounts > 1 && amounts == len(fields) && strings.Contains(line, " ") && !strings.Contains(line, "\t") {
			spacesOnly = true
		}
	}
	// Without a whole value, the header decides: "M1,batch 50" stands under "machine,per".
	headed := len(lines) > 0 && strings.ContainsAny(lines[0], "\t;,") && !strings.Contains(lines[0], " ")
	if most == 0 && (spaced == 0 || headed && !spacesOnly) {
		if k := strings.IndexAny(text, "\t;,"); k >= 0 {
			return rune(text[k])
		}
	}
	if best == '\t' && (spacesOnly || spaced > 3*most) || best != '\t' && spaced >= 2*most {
		return ' '
	}
	return best
}

// countValues counts double under a header that the separator splits alike.
func countValues(lines []string, separator rune) int {
	count, above, headed := 0, 0, false
	for _, line := range lines {
		_, fields, err := delimited(line, separator)()
		if err != nil || len(fields) < 2 {
			above = 0
			continue
		}
		before := count
		for _, field := range fields {
			switch NewCell(field).Kind {
			case Amount, Date, Dash:
				count += 2
			case Broken:
				count--
			}
		}
		if count == before {
			above = len(fields)
		} else if before == 0 {
			headed = len(fields) == above
		}
	}
	if headed && count > 0 {
		return count + 1
	}
	return (count + 1) / 2
}

// sampleLines returns the beginnings of the first lines that are no comments.
func sampleLines(text string) []string {
	var lines []string
	for line := range strings.Lines(text) {
		line = line[:min(len(line), 1000)]
		if strings.TrimSpace(line) != "" && !strings.HasPrefix(line, "# ") {
			lines = append(lines, line)
		}
		if len(lines) == 120 {
			break
		}
	}
	return lines
}
