package words

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var countPatterns = []*regexp.Regexp{
	regexp.MustCompile(`(?i)\s*[(\[（] ?(?:(?:[x×*]|n ?=|qty:?) ?(\d{1,3})|(\d{1,3}) ?(?:[x×]|off)) ?[)\]）]`),
	regexp.MustCompile(`\s+(?:x ?(\d{1,3})|(\d{1,3})x)\b|\s*[×*] ?(\d{1,3})\b`),
	regexp.MustCompile(`^(\d{1,3}) ?[x×] `),
}

var countedThings = regexp.MustCompile(`\s*[(\[（,:-] ?(\d{1,3}) ?([\pL. ]+?) ?(?:[)\]）]|$)`)

var bareCount = regexp.MustCompile(`^(.*\pL)(?: ?[(\[][2-9][)\]]| X ?[2-9]| [2-9]X)$|^[2-9] (\pL{3,}s)$`)

// MayCount returns the Oven of "Oven (2)", "Oven X2" or "Oven (2 decks)" and the Ovens of "2 Ovens",
// where the number may be a count or part of a name.
func MayCount(header string) (name string) {
	if m := bareCount.FindStringSubmatch(header); m != nil {
		return m[1] + m[2]
	}
	m := countedThings.FindStringSubmatch(header)
	if m != nil && len(m[1]) == 1 && m[1] > "1" && len(m[2]) > 3 && MeasureOf(m[2]).Kind == NoMeasure {
		return strings.TrimSpace(strings.Replace(header, m[0], "", 1))
	}
	return ""
}

// CountsThousands recognises "Qty (000s)" and "Menge (Tsd.)".
func CountsThousands(header string) bool {
	return slices.ContainsFunc(strings.Fields(Bracket(header)), func(word string) bool {
		return word == "000" || word == "1000" || word == "k" || spelledNumbers[strings.TrimSuffix(word, "s")] == 1000
	})
}

// CutCount splits "Oven (x2)", "2x Oven" or "Oven (2 machines)" into the name and the number
// of machines, which is 0 if there is none. "Oven (2 pcs)" is unsure: it may be what one oven holds.
func CutCount(header string) (name string, count int, sure bool) {
	without := func(part string) string { return strings.TrimSpace(strings.Replace(header, part, "", 1)) }
	for _, pattern := range countPatterns {
		m := pattern.FindStringSubmatch(header)
		if m == nil || len(m[0]) == len(header) {
			continue
		}
		count, _ = strconv.Atoi(strings.Join(m[1:], "")) // one group has the digits
		// "min x 100" is a measure.
		if _, measure := CutMeasure(header); measure.Count != count {
			return without(m[0]), count, true
		}
	}
	m := countedThings.FindStringSubmatch(header)
	if m == nil || len(m[0]) == len(header) {
		return header, 0, true
	}
	const fewMachines = 9
	name, things := without(m[0]), Plain(m[2])
	count, _ = strconv.Atoi(m[1]) // three digits
	stem, _ := Stem(name)
	switch {
	case places[things], Has(things, Machine), Has(things, Count), Has(things, Line),
		len(stem) > 2 && strings.HasPrefix(things, stem):
		return name, count, true
	case count > 1 && count <= fewMachines && (manyPieces[things] || onePiece[things]):
		return name, count, false
	}
	return header, 0, true
}
