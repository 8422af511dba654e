package words

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
)

// Measure is what the numbers under a header are. Its grammar, in any language:
//
//	time                     min
//	time per [n] goods       min/pc, h per 100 pieces, s/m, per 1000
//	time per batch [of n]    min per batch of 50
//	time per order           min/order
//	[n] goods per time       pcs/h, m/min, Pzas_hr, 1000/h, pph
//	anything else            mm, °C, €/h, h/day
type Measure struct {
	Kind  MeasureKind
	Unit  engine.Unit // of the time; none if only "per 100" is said
	Count int         // the n of the grammar; 0 if there is none
	Goods string      // a unit such as m or kg, where that is counted in place of pieces
}

// MeasureKind is a line of the grammar.
type MeasureKind int

// The kinds.
const (
	NoMeasure MeasureKind = iota
	Duration              // a time, with no word of what it is for
	PerPiece
	PerBatch
	PerOrder
	Rate
	NotTime
)

// IsTime reports whether the numbers give the time that work takes.
func (m Measure) IsTime() bool { return m.Kind != NoMeasure && m.Kind != NotTime }

// GoodsIn returns how many of the measure's goods are in one of other's: 1000 for
// kg beside t. It is 0 if they count different things.
func (m Measure) GoodsIn(other Measure) float64 {
	if m.Goods != "" && m.Goods == other.Goods {
		return 1
	}
	for _, sizes := range goodsSizes {
		if sizes[m.Goods] > 0 {
			return sizes[other.Goods] / sizes[m.Goods]
		}
	}
	return 0
}

var (
	measureToken = regexp.MustCompile(`[mc]?m[23]\b|\p{Lu}\p{Ll}{2}[\p{Ll}\pM²³]*|` + // the Per of PcsPerHour
		`[\pL\pM°²³]+|\d{1,3}(?:[.,' ]000)+|\d+|[/%€$£]`)
	symbols = strings.NewReplacer("²", "2", "³", "3", "€", "eur", "$", "eur", "£", "eur", "µ", "μ")
)

// token is a word of a header, with its place there.
type token struct {
	word       string
	start, end int
}

func tokenise(text string) []token {
	var all []token
	for _, at := range measureToken.FindAllStringIndex(text, -1) {
		word := text[at[0]:at[1]]
		if word != "/" {
			word = strings.Join(Split(symbols.Replace(word)), "")
		}
		all = append(all, token{word, at[0], at[1]})
	}
	return all
}

func isNumber(word string) bool { return strings.Trim(word, "0123456789") == "" }

// phrase is a run of tokens that is being read as a measure.
type phrase []token

func (p *phrase) take(list wordSet) bool {
	if len(*p) == 0 || !list[(*p)[0].word] {
		return false
	}
	*p = (*p)[1:]
	return true
}

func (p *phrase) number() int {
	if len(*p) == 0 {
		return 0
	}
	n, err := strconv.Atoi((*p)[0].word)
	if err != nil || n < 1 || n > 1_000_000 {
		n = spelledNumbers[(*p)[0].word]
	}
	if n > 0 {
		*p = (*p)[1:]
	}
	return n
}

// only returns the one word of p, or nothing.
func (p phrase) only() string {
	if len(p) != 1 {
		return ""
	}
	return p[0].word
}

// parseMeasure reads all of p. Where p stands apart, as in brackets, a word that
// is not known may name the goods: doors/h.
func parseMeasure(p phrase, apart bool) Measure {
	if len(p) > 1 {
		p.take(prepositions)
	}
	k := slices.IndexFunc(p, func(t token) bool { return perWords[t.word] || perAfterWord[t.word] && t != p[0] })
	switch {
	case k >= 0 && k < len(p)-1:
		return parseRatio(p[:k], p[k+1:], apart)
	case len(p) == 2 && manyPieces[p[0].word] && units[p[1].word] != engine.NoUnit:
		return parseRatio(p[:1], p[1:], apart)
	case len(p) == 2 && len(p[0].word) > 1 && units[p[0].word] != engine.NoUnit && !isNumber(p[1].word):
		return parseTimePer(units[p[0].word], p[1:], false)
	}
	switch word := p.only(); {
	case units[word] != engine.NoUnit:
		return Measure{Kind: Duration, Unit: units[word]}
	case rateWords[word] != engine.NoUnit:
		return Measure{Kind: Rate, Unit: rateWords[word]}
	case goodsUnits[word]:
		return Measure{Kind: NotTime, Goods: word}
	case otherUnits[word] || money[word] || manyPieces[word]:
		return Measure{Kind: NotTime}
	}
	return Measure{}
}

func parseRatio(above, below phrase, apart bool) Measure {
	count := above.number()
	below.take(perWords) // "por cada"
	top, perTime := above.only(), units[below.only()]
	switch {
	case len(above) > 1:
		return Measure{}
	case money[top] || otherUnits[top] || goodsUnits[top] && top != "m" && perTime == engine.NoUnit:
		return Measure{Kind: NotTime}
	case shifts[below.only()] && manyPieces[top]:
		return Measure{Kind: Rate, Unit: engine.Days, Count: count} // neither has known hours
	case perTime != engine.NoUnit:
		return parseRate(top, Measure{Kind: Rate, Unit: perTime, Count: count}, apart)
	case (top == "" || units[top] != engine.NoUnit) && count == 0:
		return parseTimePer(units[top], below, apart && top != "")
	case manyPieces[top]:
		return Measure{Kind: NotTime}
	}
	return Measure{}
}

// parseRate reads what is made in a unit of time.
func parseRate(top string, rate Measure, apart bool) Measure {
	switch {
	case goodsUnits[top]:
		rate.Goods = top
		return rate
	case units[top] != engine.NoUnit:
		return Measure{Kind: NotTime} // hours a day
	case top == "" || manyPieces[top] || onePiece[top] || apart:
		return rate
	}
	return Measure{}
}

// parseTimePer reads what a time is for.
func parseTimePer(unit engine.Unit, p phrase, anyGoods bool) Measure {
	m := Measure{Kind: PerPiece, Unit: unit}
	switch {
	case orderWords[p.only()]:
		return Measure{Kind: PerOrder, Unit: unit}
	case periods[p.only()] || shifts[p.only()]:
		return Measure{Kind: NotTime}
	case p.take(batchWords):
		m.Kind = PerBatch
		p.take(ofWords)
	}
	m.Count = p.number()
	switch word := p.only(); {
	case len(p) == 0 || onePiece[word] || manyPieces[word]:
	case goodsUnits[word]:
		m.Goods = word
	case m.Count > 0 && batchWords[word]:
		m.Kind = PerBatch
	case !anyGoods || word == "":
		return Measure{}
	}
	return m
}

// MeasureOf reads a text that is nothing but a measure, as in a row of units.
func MeasureOf(text string) Measure {
	if len(text) > 60 {
		return Measure{}
	}
	return parseMeasure(tokenise(text), strings.ContainsAny(text, "(["))
}

// CutMeasure splits a header into its name and its measure, which may stand in
// brackets, after the name or before it. A header that is no time keeps its unit.
func CutMeasure(header string) (string, Measure) {
	if len(header) > 120 || lookup(Split(header)) == Setup { // S/U is not seconds a unit
		return header, Measure{}
	}
	name, m := cutMeasure(header)
	if m.Kind == Duration && strings.HasSuffix(strings.TrimSpace(name), "/") && hasWordOf(name, outputs) {
		m.Kind = Rate // "Saw output/h"
	}
	if m.IsTime() && name != "" {
		// The unit and what it is for may stand apart: "Time per piece (s)", "Cut min (per 100)".
		rest, more := cutMeasure(strings.TrimSpace(name))
		if m.Kind == Duration && more.IsTime() && more.Unit == engine.NoUnit {
			name, more.Unit = rest, m.Unit
			m = more
		} else if m.Unit == engine.NoUnit && more.Kind == Duration {
			name, m.Unit = rest, more.Unit
		}
	}
	name = strings.Trim(name, " _,/-:.")
	if strings.Count(name, "(") > strings.Count(name, ")") { // the measure was only the end of a bracket
		name = strings.TrimSuffix(name+")", " (1)")
	}
	if !m.IsTime() || name == "" {
		return header, m
	}
	return name, m
}

func cutMeasure(header string) (string, Measure) {
	for _, at := range brackets.FindAllStringIndex(header, -1) {
		inner := header[at[0]:at[1]]
		p := phrase(tokenise(inner))
		if p.only() == "m" && at[0] > 0 && Exact(header) != Time {
			return header, Measure{Goods: "m"} // minutes or metres
		}
		if m := parseMeasure(p, true); m.Kind != NoMeasure && !isInitial(inner, p) {
			return header[:at[0]] + header[at[1]:], m
		}
	}
	all := phrase(tokenise(header))
	for k := range all {
		name := header[:all[k].start]
		if m := parseMeasure(all[k:], false); m.Kind != NoMeasure && mayEnd(header, all, k) {
			return name, m
		}
	}
	for k := len(all) - 1; k > 1; k-- {
		if m := parseMeasure(all[:k], false); m.IsTime() && m.Kind != Duration && !perWords[all[0].word] {
			return header[all[k].start:], m
		}
	}
	return header, Measure{}
}

// isInitial reports whether a bracket holds a letter that is part of a name: Oven (S).
func isInitial(text string, p phrase) bool {
	return len(p.only()) == 1 && p.only() != "h" && text != strings.ToLower(text)
}

// mayEnd reports whether the tokens from k on, which have no brackets, are meant as a measure.
func mayEnd(header string, all phrase, k int) bool {
	first, written := all[k].word, header[all[k].start:all[k].end]
	switch {
	case k == 0:
		return len(all) > 1 && !prepositions[first] || rateWords[first] != engine.NoUnit
	case all[k].start == all[k-1].end && first != "/" && first != "percent" && isNumber(all[k-1].word):
		return false // the h of 24h
	case first == "/":
		return isRatio(Exact(header[:all[k].start]), all[k+1:])
	case perWords[first]:
		return len(first) > 2 || first == "je"
	case isNumber(first):
		return strings.HasSuffix(first, "00") // the 2 of "Press 2 pcs/h" is part of its name
	case k < len(all)-1:
		return true
	case len(first) == 1 || first == "m2" || first == "m3":
		return written == "h" || written == "s" || strings.ContainsAny(written, "²³")
	}
	return !alsoNames[first] && !manyPieces[first]
}

// isRatio tells "Time/piece" and "Saw/100" from "Job/Part" and "Saw/min", by what stands on each side of the slash.
func isRatio(above Meaning, below phrase) bool {
	word := below.only()
	round := isNumber(word) && strings.Trim(word, "0") == "1" && len(word) > 2
	return units[word] == engine.NoUnit && (above == Time || above == Setup || len(below) > 1 || round)
}

// MayHideMeasure reports whether a name, from which no measure could be cut, seems to
// have one all the same: a word such as "output", or a ratio or a unit in brackets.
func MayHideMeasure(name string) bool {
	inner := tokenise(strings.Join(brackets.FindAllString(name, -1), " "))
	return hasWordOf(name, outputs) || len(inner) > 1 && slices.ContainsFunc(inner, func(t token) bool {
		return t.word == "/" || t.word == "per" || len(t.word) > 1 && units[t.word] != engine.NoUnit
	})
}

// MeasureIn finds a rate or a time per something in a title or a note: "Output in pieces per hour".
func MeasureIn(caption string) Measure {
	all := phrase(tokenise(caption))
	if len(all) > 30 {
		return Measure{}
	}
	for from := range all {
		word := all[from].word
		counted := from > 0 && isNumber(all[from-1].word) // "100 pcs/h" is one figure
		if counted || !manyPieces[word] && !goodsUnits[word] && units[word] == engine.NoUnit {
			continue
		}
		for to := min(from+6, len(all)); to > from+2; to-- {
			if m := parseMeasure(all[from:to], false); m.IsTime() {
				return m
			}
		}
	}
	return Measure{}
}
