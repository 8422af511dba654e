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
	Capacity          // of a machine, in any sense
	Count             // number of parallel machines
	Wait              // between two machines
	Transfer          // the pieces that go on together
	Base              // the pieces that a time is for
	From              // in a changeover table
	To                // in a changeover table
)

var plainLetters = strings.NewReplacer(
	"ß", "ss", "ł", "l", "đ", "d", "ø", "o", "º", "o", "°", "o", "№", "no",
	"#", " no ", "%", " percent ", "σ", " sum ", "∑", " sum ",
)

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
		if len(words) == 1 || !fillers[word] {
			b.WriteString(word)
		}
	}
	return umlauts.Replace(b.String())
}

var (
	umlauts   = strings.NewReplacer("ae", "a", "oe", "o", "ue", "u")
	brackets  = regexp.MustCompile(`\s*[(\[（][^)\]）]*[)\]）]`)
	camelCase = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
	meanings  = indexOf(vocabulary)
)

func indexOf[T comparable](lists map[T]string) map[string]T {
	index := map[string]T{}
	for meaning, list := range lists {
		for phrase := range strings.SplitSeq(list, ",") {
			index[key(Split(phrase))] = meaning
		}
	}
	return index
}

// headerWords splits "DueDate (h)" into due and date.
func headerWords(header string) []string {
	return Split(camelCase.ReplaceAllString(brackets.ReplaceAllString(header, ""), "$1 $2"))
}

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
	name, measure := CutMeasure(header)
	m, said := ofName(name), lookup(strings.Fields(Bracket(name)))
	switch {
	case (said == Wait || said == Setup) && (m == Unknown || m == Trade):
		return said // "Cooling (wait)"
	case strings.ContainsAny(header, "%€$£"):
		return Aside
	case measure.Kind == NotTime && measure.Goods == "" && slices.Contains([]Meaning{Quantity, Base, Transfer, Count}, m):
		return m // in pieces
	case measure.Kind == NotTime:
		return Aside
	case measure.IsTime() && name == header && m != Setup && m != Wait:
		return Time // the header is nothing but its measure
	}
	return m
}

// Whole returns the meaning of a label in which every word is known, and Unknown for any other.
func Whole(label string) Meaning {
	if m := Exact(label); m != Unknown || len(label) > 120 {
		return m
	}
	words := headerWords(label)
	for cut := 1; cut < len(words); cut++ {
		if m := combine(lookup(words[:cut]), lookup(words[cut:])); m != Unknown {
			return m
		}
	}
	return Unknown
}

var cornerMarks = strings.NewReplacer(`\`, "/", " - ", "/")

func ofName(name string) Meaning {
	if rows, columns, corner := strings.Cut(cornerMarks.Replace(name), "/"); corner {
		if a, b := Exact(rows), Exact(columns); a == Job && b == Step || a == Step && b == Job {
			return a // a corner names the rows first
		}
	}
	if m := Whole(name); m != Unknown {
		return m
	}
	words := headerWords(name)
	for cut := 1; cut < len(words); cut++ {
		if isResult(words[:cut], words[cut:]) || isResult(words[cut:], words[:cut]) {
			return Aside
		}
	}
	return byEnds(words)
}

func byEnds(words []string) Meaning {
	if len(words) == 0 {
		return Unknown
	}
	first, last := words[0], words[len(words)-1]
	if prices[first] || prices[last] {
		return Aside
	}
	for _, word := range []string{first, last} {
		if m := lookup([]string{word}); telling[word] || len(word) > 2 && (m == Total || m == Setup || m == Wait) {
			return m
		}
	}
	if m := helperWithin(words); m != Unknown {
		return m
	}
	for ending, m := range endings {
		if strings.HasSuffix(last, ending) {
			return m
		}
	}
	if len(words) > 1 && (last == "no" || last == "nr" || last == "code") {
		return Label
	}
	return Unknown
}

// helperWithin finds the phrase in "Press set-up time" and "Transfer batch press".
func helperWithin(words []string) Meaning {
	for from := range words {
		for to := from + 1; to <= min(from+2, len(words)); to++ {
			m := lookup(words[from:to])
			if len(key(words[from:to])) > 2 && (m == Setup || m == Wait || m == Transfer) {
				return m
			}
		}
	}
	return Unknown
}

// isResult recognises a figure of a numbered machine that is not its time: "Start M1".
func isResult(figure, machine []string) bool {
	text := strings.Join(machine, " ")
	_, number := Stem(text)
	return (lookup(figure) == Aside || key(figure) == "finish") && number != "" && Names(text) == Machine
}

// bySpecificity lists the meanings from the one that says most.
var bySpecificity = []Meaning{
	Due, Release, From, To, Transfer, Base, Count, Quantity, Weight, Priority, Family, Total, Statistic,
	Setup, Wait, Aside, Note, Trade, Time, Machine, Step, Line, Job,
}

// combine lets the more specific of two phrases speak for both.
func combine(a, b Meaning) Meaning {
	pair := func(x, y Meaning) bool { return a == x && b == y || a == y && b == x }
	switch {
	case a == Unknown || b == Unknown:
		return Unknown
	case pair(Job, Machine):
		return a // a corner, "Job \ Machine", names the rows first
	case pair(Machine, Family):
		return Machine
	case pair(Quantity, Machine):
		return Count
	}
	for _, m := range bySpecificity {
		if a == m || b == m {
			return m
		}
	}
	return a
}
