package words

import (
	"regexp"
	"slices"
	"strings"

	"flowshop/engine"
)

var units = func() map[string]engine.Unit {
	index := map[string]engine.Unit{}
	for unit, list := range map[engine.Unit]string{
		engine.Seconds: "s sec secs second seconds sek sekunde sekunden seconde secondes seg segundo segundos secondi secondo sekundy sekund sekundach 秒 сек",
		engine.Minutes: "m min mins mn minute minutes minuten minuto minutos minuti minuty minut minutach phut 分钟 мин",
		engine.Hours:   "h hr hrs hour hours std stunde stunden heure heures hora horas ora ore godz godzina godziny godzin godzinach 小时",
		engine.Days:    "d day days tag tage tagen jour jours dia dias giorno giorni dzien dni dniach",
	} {
		for _, word := range strings.Fields(list) {
			index[word] = unit
		}
	}
	return index
}()

// Unit returns the unit that text names, with or without brackets.
func Unit(text string) engine.Unit {
	if len(text) > 40 {
		return engine.NoUnit
	}
	words := Split(text)
	if len(words) > 1 && slices.Contains(prepositions, words[0]) {
		words = words[1:]
	}
	perPiece := len(words) == 2 && strings.Contains(text, "/") || len(words) == 3 && slices.Contains([]string{"per", "pro", "par", "por"}, words[1])
	if len(words) == 1 || perPiece {
		return units[words[0]]
	}
	return engine.NoUnit
}

var (
	prepositions = strings.Fields("in en em w")
	unitSuffix   = regexp.MustCompile(`(?i)^(.*?)(?:\s*[(\[（]([^)\]）]+)[)\]）]|(?:[ _,/]+(?:in|en|em|w))?[ _,/]+(\pL+)\.?)$`)
)

// CutUnit splits "Saw (min)" or "saw_min" into the name and the unit.
func CutUnit(header string) (string, engine.Unit) {
	m := unitSuffix.FindStringSubmatch(header)
	if m == nil || m[1] == "" {
		return header, engine.NoUnit
	}
	// "Line D", "Oven (S)" and "Cut (m)" are names.
	word := m[2] + m[3]
	letter := len(word) == 1 && word != "h" && word != "s" && (m[2] == "" || word != "H" && word != "d")
	if unit := Unit(word); unit != engine.NoUnit && !letter && (m[2] != "" || !slices.Contains(alsoNames, strings.ToLower(word))) {
		return m[1], unit
	}
	return header, engine.NoUnit
}

// alsoNames are words for a unit that mostly mean something else in a sentence.
var alsoNames = strings.Fields("day tag jour dia giorno dzien second seconde segundo secondo ora ore hora heure")

// UnitIn finds the unit in a title or a note: "Times in minutes", "Unit: h".
func UnitIn(caption string) engine.Unit {
	words := Split(caption)
	about := SpeaksOfTimes(caption)
	if len(words) == 1 && len(words[0]) > 2 && !slices.Contains(alsoNames, words[0]) {
		return units[words[0]]
	}
	if _, unit := CutUnit(caption); unit != engine.NoUnit && strings.ContainsAny(caption, ")]") {
		return unit
	}
	for k := 1; k < len(words); k++ {
		before, last := words[k-1], k == len(words)-1
		announced := slices.Contains(prepositions, before) && (about || last || lookup(words[k:k+1]) == Time) || slices.Contains(unitWords, before) ||
			about && (before == "are" || Exact(before) == Time)
		if unit := units[words[k]]; unit != engine.NoUnit && announced && (len(words[k]) > 1 || last && about) {
			return unit
		}
	}
	return engine.NoUnit
}

// SpeaksOfTimes reports whether a caption has a word such as "time" or "unit".
func SpeaksOfTimes(caption string) bool {
	return slices.ContainsFunc(Split(caption), func(w string) bool {
		return slices.Contains(unitWords, w) || lookup([]string{w}) == Time && units[w] == engine.NoUnit
	})
}

var rate = regexp.MustCompile(`(?i)(\pL+)\.? ?(?:/| per | pro | par | por | na ) ?(\pL+)`)

// IsRate reports whether a header gives pieces per unit of time, as "Saw (pcs/h)" does.
func IsRate(header string) bool {
	m := rate.FindStringSubmatch(header)
	return m != nil && Unit(m[2]) != engine.NoUnit && (Exact(m[1]) == Quantity || Exact(m[1]) == Job && len(m[2]) < 5 || strings.EqualFold(m[1], "pc"))
}

var unitWords = strings.Fields("unit units einheit zeiteinheit unite unidad unidade unita jednostka")

// IsUnitHeader reports whether a column of that name would hold units.
func IsUnitHeader(header string) bool {
	return slices.ContainsFunc(Split(header), func(w string) bool { return w == "uom" || slices.Contains(unitWords, w) })
}

var months = [12]string{
	"jan ene gen sty", "feb fev lut", "mar mrz maer", "apr avr abr kwi", "may mai mag maj", "jun juin giu cze",
	"jul juil lug lip", "aug aou ago sie", "sep set wrz", "oct okt out ott paz", "nov lis", "dec dez dic gru",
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
