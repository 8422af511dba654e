package words

import (
	"slices"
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

// MayBeBase reports whether a header may give the pieces that a time is for.
func MayBeBase(header string) bool { return hasWordOf(header, alsoBases) }

// IsActual reports whether a header speaks of what happened, and not of the plan.
func IsActual(header string) bool { return hasWordOf(header, actuals) }

// IsCustomer reports whether a header says whom an order is for.
func IsCustomer(header string) bool { return hasWordOf(header, customers) }

// Bracket returns the last bracket of a header, which is often its unit.
func Bracket(header string) string {
	all := append([]string{""}, brackets.FindAllString(header, -1)...)
	return Plain(all[len(all)-1])
}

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
