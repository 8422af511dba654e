package words

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// Plain is a name without its case, accents and punctuation.
func Plain(name string) string { return strings.Join(Split(name), " ") }

// Mentions reports whether the words of name stand together in text, as "Saw" does in "Set-up saw".
func Mentions(text, name string) bool {
	name = strings.Join(headerWords(name), " ")
	return name != "" && strings.Contains(" "+strings.Join(headerWords(text), " ")+" ", " "+name+" ")
}

// Has reports whether any one word of a text has a meaning.
func Has(text string, m Meaning) bool {
	return slices.ContainsFunc(headerWords(text), func(w string) bool { return len(w) > 2 && lookup([]string{w}) == m })
}

func hasWordOf(text string, set wordSet) bool {
	return slices.ContainsFunc(headerWords(text), func(w string) bool { return set[w] })
}

// Hints returns the fields that single words of a text stand for, as in "Release agent".
func Hints(text string) (fields []Meaning) {
	for _, word := range Split(camelCase.ReplaceAllString(text, "$1 $2")) {
		m := lookup([]string{word})
		if len(word) > 2 && !manyPieces[word] && (m == Due || m == Release || m == Quantity || m == Weight) {
			fields = append(fields, m)
		}
	}
	return fields
}

// DateHint says whether a header over dates speaks of a Due date or of a Release.
func DateHint(header string) Meaning {
	for _, word := range headerWords(header) {
		for end := 3; end <= len(word); end++ {
			if dueStems[word[:end]] {
				return Due
			} else if releaseStems[word[:end]] {
				return Release
			}
		}
	}
	return Unknown
}

// SaysTime reports whether a header has a word for time, or ends in the German one.
func SaysTime(header string) bool {
	return Has(header, Time) || strings.HasSuffix(Plain(header), "zeit")
}

// MayBeTrade reports whether the header of a field could also name a machine.
func MayBeTrade(name string) bool { return alsoTrades[key(headerWords(name))] }

// MayBeWait reports whether a step of that name often holds no machine, as cooling does.
func MayBeWait(name string) bool { return hasWordOf(name, alsoWaits) }

// IsArticle reports whether a header names what is made, and not the order for it.
func IsArticle(header string) bool { return hasWordOf(header, articles) }

// IsCount reports whether a label is the bare word for a number of things, be they pieces or machines.
func IsCount(label string) bool { return counts[Plain(label)] }

// IsPrice reports whether a header speaks of money.
func IsPrice(header string) bool { return hasWordOf(header, prices) }

// IsBatchSize reports whether a header gives the pieces of a batch, which may also be the whole order.
func IsBatchSize(header string) bool { return batchSizes[key(headerWords(header))] }

// Stem returns a name without its numbers, and the last of them: "Machine 12"
// gives "machine" and "12".
func Stem(name string) (stem, number string) {
	var kept []string
	for _, word := range Split(brackets.ReplaceAllString(name, "")) {
		if word[0] >= '0' && word[0] <= '9' {
			number = word
		} else {
			kept = append(kept, word)
		}
	}
	return strings.Join(kept, " "), number
}

// Names says whether text is named like a Job ("J3", "Order 17") or like a
// Machine ("M2", "Saw").
func Names(text string) Meaning {
	stem, number := Stem(text)
	switch {
	case number != "" && jobPrefixes[stem]:
		return Job
	case number != "" && machinePrefixes[stem]:
		return Machine
	}
	for _, word := range append([]string{stem}, strings.Fields(stem)...) {
		switch m := Exact(word); {
		case len(word) < 3:
		case m == Job:
			return Job
		case m == Machine || m == Step || m == Trade:
			return Machine
		}
	}
	return Unknown
}

var countPatterns = []*regexp.Regexp{
	regexp.MustCompile(`(?i)\s*[(\[] ?(?:[x×*] ?(\d{1,3})|(\d{1,3}) ?[x×]) ?[)\]]`),
	regexp.MustCompile(`\s+(?:x ?(\d{1,3})|(\d{1,3})x)\b|\s*× ?(\d{1,3})\b`),
	regexp.MustCompile(`^(\d{1,3}) ?[x×] `),
}

var countedMachines = regexp.MustCompile(`\s*[(\[,:-] ?(\d{1,3}) ?([\pL. ]+?) ?(?:[)\]]|$)`)

// CutCount splits "Oven (x2)", "2x Oven" or "Oven (2 machines)" into the name
// and the number of machines, which is 0 if there is none.
func CutCount(header string) (string, int) {
	for _, pattern := range countPatterns {
		if m := pattern.FindStringSubmatch(header); m != nil && len(m[0]) < len(header) {
			count, _ := strconv.Atoi(strings.Join(m[1:], "")) // one group has the digits
			return strings.TrimSpace(strings.Replace(header, m[0], "", 1)), count
		}
	}
	if m := countedMachines.FindStringSubmatch(header); m != nil && (Has(m[2], Machine) || Has(m[2], Count)) {
		count, _ := strconv.Atoi(m[1]) // three digits
		return strings.TrimSpace(strings.Replace(header, m[0], "", 1)), count
	}
	return header, 0
}
