package words

import (
	"regexp"
	"strconv"
	"strings"
)

var countPatterns = []*regexp.Regexp{
	regexp.MustCompile(`(?i)\s*[(\[（] ?(?:(?:[x×*]|n ?=|qty:?) ?(\d{1,3})|(\d{1,3}) ?(?:[x×]|off)) ?[)\]）]`),
	regexp.MustCompile(`\s+(?:x ?(\d{1,3})|(\d{1,3})x)\b|\s*[×*] ?(\d{1,3})\b`),
	regexp.MustCompile(`^(\d{1,3}) ?[x×] `),
}

var countedThings = regexp.MustCompile(`\s*[(\[（,:-] ?(\d{1,3}) ?([\pL. ]+?) ?(?:[)\]）]|$)`)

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
	case Has(things, Machine) || Has(things, Count) || Has(things, Line) || len(stem) > 2 && strings.HasPrefix(things, stem):
		return name, count, true
	case count > 1 && count <= fewMachines && (manyPieces[things] || onePiece[things]):
		return name, count, false
	}
	return header, 0, true
}
