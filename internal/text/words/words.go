// Package words knows what planners call their columns, units and months, in
// English, German, French, Spanish, Portuguese, Italian and Polish, with the
// commonest words of a few other languages.
package words

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Meaning is what a header or a label stands for.
type Meaning int

// The meanings.
const (
	Unknown   Meaning = iota
	Job               // job, order, product
	Label             // id, number, name: of a job or of a machine
	Machine           // machine, station
	Step              // operation, stage: a machine, or a place in the route
	Trade             // the name of a machine: saw, painting
	Time              // processing time
	Quantity          // of pieces
	Release           // earliest start
	Due               // due date
	Weight            // of lateness
	Priority          // a weight, or a rank that runs the other way
	Family            // for changeovers
	Note              // free text
	Total             // a sum
	Statistic         // mean, minimum, makespan
	Aside             // cost, customer, start and end: figures that are no processing time
	Setup             // changeover time, or a machine of that name
	Line              // production line
	Capacity          // number of parallel machines
	From              // in a changeover table
	To                // in a changeover table
)

var plainLetters = strings.NewReplacer("ß", "ss", "ł", "l", "đ", "d", "ø", "o", "º", "o", "°", "o", "№", "no", "#", " no ", "%", " percent ", "σ", " sum ", "∑", " sum ")

// Split returns the words of text in lower case without accents. Digits are
// words of their own: "p_Machine12" gives p, machine, 12.
func Split(text string) []string {
	var b strings.Builder
	last := ' '
	for _, r := range norm.NFD.String(plainLetters.Replace(strings.ToLower(text))) {
		switch {
		case unicode.Is(unicode.Mn, r):
			continue
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			r = ' '
		case unicode.IsDigit(r) != unicode.IsDigit(last):
			b.WriteByte(' ')
		}
		b.WriteRune(r)
		last = r
	}
	return strings.Fields(b.String())
}

// key joins the words that matter, so that "Due date", "due_date" and
// "DueDate" meet, as do "Fälligkeit" and "Faelligkeit".
func key(words []string) string {
	var b strings.Builder
	for _, word := range words {
		if len(words) == 1 || !slices.Contains(fillers, word) {
			b.WriteString(word)
		}
	}
	return umlauts.Replace(b.String())
}

var (
	umlauts  = strings.NewReplacer("ae", "a", "oe", "o", "ue", "u")
	fillers  = strings.Fields("of the de del du des da do di della la le der")
	brackets = regexp.MustCompile(`\s*[(\[（][^)\]）]*[)\]）]`)
	meanings = func() map[string]Meaning {
		index := map[string]Meaning{}
		for meaning, list := range vocabulary {
			for phrase := range strings.SplitSeq(list, ",") {
				index[key(Split(phrase))] = meaning
			}
		}
		return index
	}()
)

// Exact returns the meaning of a text that is one known phrase.
func Exact(text string) Meaning {
	if len(text) > 120 {
		return Unknown
	}
	if strings.EqualFold(text, "máy") || strings.EqualFold(text, "tổ") {
		return Machine // Vietnamese; without their accents they are English words
	}
	return lookup(Split(brackets.ReplaceAllString(text, "")))
}

func lookup(words []string) Meaning {
	k := key(words)
	if m := meanings[k]; m != Unknown || len(k) < 4 {
		return m
	}
	return meanings[strings.TrimSuffix(k, "s")]
}

// Of returns the meaning of a header, which may be made of several known
// phrases: "Order no", "Job due date", "Total time".
func Of(header string) Meaning {
	if len(header) > 120 {
		return Unknown
	}
	name, _ := CutUnit(header)
	m := Exact(name)
	all := Split(header)
	if slices.Contains(all, "percent") || strings.ContainsAny(header, "€$£") || slices.Contains(all, "kg") {
		return Aside
	}
	if m != Unknown {
		return m
	}
	words := Split(camelCase.ReplaceAllString(brackets.ReplaceAllString(name, ""), "$1 $2"))
	for cut := 1; cut < len(words); cut++ {
		if m := combine(lookup(words[:cut]), lookup(words[cut:])); m != Unknown {
			return m
		}
		if isResult(words[:cut], words[cut:]) || isResult(words[cut:], words[:cut]) {
			return Aside
		}
	}
	return byEnds(words)
}

//nolint:misspell // most of it is not English
var (
	camelCase = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
	// telling words give their meaning to any header that they begin or end.
	telling = strings.Fields(`due deadline termin falligkeit echeance vencimiento vencimento plazo prazo scadenza freigabe
		qty quantity quantite qte cantidad quantidade qtd quantita menge ilosc priority family familie famille familia famiglia rodzina cost price id`)
	// endings do so for the last word, or the last part of a German one.
	endings = map[string]Meaning{
		"termin": Due, "menge": Quantity, "stuckzahl": Quantity, "nummer": Label, "number": Label, "gewicht": Aside, "kosten": Aside, "preis": Aside,
	}
)

func byEnds(words []string) Meaning {
	if len(words) == 0 {
		return Unknown
	}
	first, last := words[0], words[len(words)-1]
	for _, word := range []string{first, last} {
		if m := lookup([]string{word}); slices.Contains(telling, word) || m == Total || m == Setup {
			return m
		}
	}
	for ending, m := range endings {
		if strings.HasSuffix(last, ending) {
			return m
		}
	}
	switch {
	case strings.HasPrefix(first, "gesamt"):
		return Total
	case len(words) > 1 && (last == "no" || last == "nr" || last == "code"):
		return Label
	}
	return Unknown
}

// isResult recognises a figure of a numbered machine that is not its time: "Start M1".
func isResult(figure, machine []string) bool {
	text := strings.Join(machine, " ")
	_, number := Stem(text)
	return (lookup(figure) == Aside || key(figure) == "finish") && number != "" && Names(text) == Machine
}

// Hints returns the fields that single words of a text stand for, as in "Release agent".
func Hints(text string) (fields []Meaning) {
	for _, word := range Split(camelCase.ReplaceAllString(text, "$1 $2")) {
		if m := lookup([]string{word}); len(word) > 2 && word != "units" && (m == Due || m == Release || m == Quantity || m == Weight) {
			fields = append(fields, m)
		}
	}
	return fields
}

// MayBeTrade reports whether the header of a field could also name a machine.
func MayBeTrade(header string) bool {
	name, _ := CutUnit(header)
	return slices.Contains(alsoTrades, key(Split(name)))
}

var alsoTrades = strings.Fields("delivery livraison entrega consegna dostawa colour color material farbe couleur cor colore kolor")

// combine lets the more specific of two phrases speak for both.
func combine(a, b Meaning) Meaning {
	if a == Unknown || b == Unknown {
		return Unknown
	}
	if a == Job && b == Machine || a == Machine && b == Job {
		return a // a corner, "Job \ Machine", names the rows first
	}
	for _, m := range []Meaning{Due, Release, From, To, Quantity, Weight, Priority, Family, Total, Statistic, Setup, Aside, Note, Trade, Time, Machine, Step, Line, Job} {
		if a == m || b == m {
			return m
		}
	}
	return a
}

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
	words := strings.Fields(stem)
	if len(words) == 1 && number != "" {
		switch stem {
		case "j", "o", "po", "wo", "so", "of", "fa", "ord", "z":
			return Job
		case "m", "mc", "ma", "s", "st", "ws", "wc", "op":
			return Machine
		}
	}
	for _, word := range append([]string{stem}, words...) {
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
