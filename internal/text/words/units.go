package words

import (
	"slices"
	"strings"

	"flowshop/engine"
)

// Unit returns the unit of time that text names, with or without brackets.
func Unit(text string) engine.Unit {
	if unit, plain := units[text]; plain {
		return unit
	}
	m := MeasureOf(text)
	if m.Kind == Duration || m.Kind == PerPiece && m.Count <= 1 {
		return m.Unit
	}
	return engine.NoUnit
}

// UnitIn finds the unit in a title or a note: "Times in minutes", "Unit: h".
func UnitIn(caption string) engine.Unit {
	words := Split(caption)
	if len(words) == 1 && len(words[0]) > 2 && !alsoNames[words[0]] {
		return units[words[0]]
	}
	if _, m := CutMeasure(caption); m.IsTime() && m.Kind != Rate && strings.ContainsAny(caption, ")]") {
		return m.Unit
	}
	about := SpeaksOfTimes(caption)
	for k := 1; k < len(words); k++ {
		before, last := words[k-1], k == len(words)-1
		announced := unitWords[before] || about && (before == "are" || Exact(before) == Time)
		if prepositions[before] {
			announced = about || last || lookup(words[k:k+1]) == Time
		}
		if unit := units[words[k]]; unit != engine.NoUnit && announced && (len(words[k]) > 1 || last && about) {
			return unit
		}
	}
	return engine.NoUnit
}

// LabelledUnit reads the value beside or below a label such as "Time unit",
// where even a single letter is clear.
func LabelledUnit(label, text string) engine.Unit {
	if len(label) > 30 || !IsUnitHeader(label) {
		return engine.NoUnit
	}
	if strings.EqualFold(text, "j") {
		return engine.Days // jours
	}
	return Unit(text)
}

// SpeaksOfTimes reports whether a caption has a word such as "time" or "unit".
func SpeaksOfTimes(caption string) bool {
	return slices.ContainsFunc(Split(caption), func(w string) bool {
		return unitWords[w] || lookup([]string{w}) == Time && units[w] == engine.NoUnit
	})
}

// IsUnitHeader reports whether a column of that name would hold units.
func IsUnitHeader(header string) bool {
	return slices.ContainsFunc(Split(header), func(w string) bool { return unitWords[w] })
}

// Month returns the number of the month with that name or abbreviation, or 0.
func Month(name string) int {
	name = strings.Join(Split(name), "")
	for k, list := range months {
		for start := range strings.FieldsSeq(list) {
			if strings.HasPrefix(name, start) {
				return k + 1
			}
		}
	}
	return 0
}
