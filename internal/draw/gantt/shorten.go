package gantt

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"flowshop/engine"
	"flowshop/internal/draw/typeface"
	"flowshop/internal/text/display"
)

// forms is the ways to write a text, from the longest to the shortest. Each
// tells it from the texts of the other jobs.
type forms struct {
	whole string
	short []string // such as 24142 and 42 for SO-24142
	stem  int      // the fewest characters to which the whole may be cut; negative if it may not be
}

// Labels writes a text of each job in the room there is.
type Labels struct {
	in    *engine.Instance
	id    string
	forms []forms // by job; filled on demand
}

// NewLabels returns the labels that name the jobs of an instance.
func NewLabels(in *engine.Instance) *Labels { return &Labels{in: in, id: byJob} }

// NewBarLabels returns the labels that say what [Look.BarText] chooses.
func NewBarLabels(in *engine.Instance, barText string) *Labels {
	return &Labels{in: in, id: Chosen(TextChoices(in), barText).ID}
}

func (l *Labels) job(job int) forms {
	if l.forms == nil {
		all := texts(l.in, l.id)
		byText := shorten(distinct(all))
		for _, text := range all {
			if l.id == byQuantity { // a part of a number is another number
				l.forms = append(l.forms, forms{whole: text, stem: -1})
			} else {
				l.forms = append(l.forms, byText[text])
			}
		}
	}
	return l.forms[job]
}

func (l *Labels) of(op *engine.Operation) forms {
	if l.id == byDuration {
		return forms{whole: display.Duration(l.in.Scale(), op.Work), stem: -1}
	}
	return l.job(op.Job)
}

// Fit returns the longest form of a job's text that is no wider than width, or nothing.
func (l *Labels) Fit(job int, font typeface.Font, width float64) string {
	return l.job(job).fit(font, width)
}

// FitBar is Fit for the bar of an operation, whose text may be its own.
func (l *Labels) FitBar(op *engine.Operation, font typeface.Font, width float64) string {
	return l.of(op).fit(font, width)
}

func (f forms) fit(font typeface.Font, width float64) string {
	if font.Width(f.whole) <= width {
		return f.whole
	}
	for _, text := range f.short {
		if font.Width(text) <= width {
			return text
		}
	}
	if cut := cutEnd(f.whole, font, width); f.allows(utf8.RuneCountInString(cut) - 1) {
		return cut
	}
	return ""
}

func (f forms) allows(characters int) bool { return f.stem >= 0 && characters >= max(f.stem, 2) }

// cutEnd returns as much of the start of text as fits with an ellipsis, or nothing.
func cutEnd(text string, font typeface.Font, width float64) string {
	whole := font.Width(text)
	if whole <= width {
		return text
	}
	runes := []rune(text)
	for kept := min(len(runes)-1, int(float64(len(runes))*width/whole)+1); kept > 0; kept-- {
		if short := strings.TrimSpace(string(runes[:kept])) + "…"; font.Width(short) <= width {
			return short
		}
	}
	return ""
}

func words(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// shorten returns the forms of texts, which are sorted and differ.
func shorten(texts []string) map[string]forms {
	uses := map[string]int{}
	for _, text := range texts {
		for _, word := range distinct(words(text)) {
			uses[word]++
		}
	}
	keys := make([]string, len(texts))
	for k, text := range texts {
		keys[k] = telling(text, uses, len(texts))
	}
	tails := tails(keys)
	all := make(map[string]forms, len(texts))
	for k, text := range texts {
		f := forms{whole: text}
		for _, neighbour := range []int{k - 1, k + 1} {
			if neighbour >= 0 && neighbour < len(texts) {
				f.stem = max(f.stem, sharedStart(text, texts[neighbour])+1)
			}
		}
		if hasDigit(keys[k]) { // the start of a number would be read as another
			f.stem = -1
		}
		f.short = slices.Compact([]string{keys[k], tails[k]})
		f.short = slices.DeleteFunc(f.short, func(short string) bool { return short == "" || short == text })
		all[text] = f
	}
	return all
}

// telling returns the part of a text that tells it from the others: a word with
// a digit that no other has, or else any such word of some length, or else all
// but the words at its ends that most others have too.
func telling(text string, uses map[string]int, texts int) string {
	all := words(text)
	for _, suits := range []func(string) bool{hasDigit, func(w string) bool { return utf8.RuneCountInString(w) > 2 }} {
		if k := slices.IndexFunc(all, func(w string) bool { return uses[w] == 1 && suits(w) }); k >= 0 {
			return all[k]
		}
	}
	common := func(word string) bool { return 10*uses[word] > 9*texts }
	for len(all) > 1 && common(all[0]) {
		_, text, _ = strings.Cut(text, all[0])
		all = all[1:]
		text = text[strings.Index(text, all[0]):]
	}
	for len(all) > 1 && common(all[len(all)-1]) {
		text = text[:strings.LastIndex(text, all[len(all)-1])]
		all = all[:len(all)-1]
		last := all[len(all)-1]
		text = text[:strings.LastIndex(text, last)+len(last)]
	}
	return text
}

// tails returns the last digits of the keys that end in digits: as few as tell
// most of them apart, and more for those that need more.
func tails(keys []string) []string {
	const fewest, most = 2, 6
	tails := make([]string, len(keys))
	for length := most; length >= fewest; length-- {
		tail := func(key string) string { return key[max(0, len(key)-length):] }
		uses, told := map[string]int{}, 0
		for _, key := range keys {
			uses[tail(key)]++
		}
		for _, count := range uses {
			if count == 1 {
				told++
			}
		}
		if 2*told < len(keys) {
			break
		}
		for k, key := range keys {
			if uses[tail(key)] == 1 && strings.Trim(tail(key), "0123456789") == "" {
				tails[k] = tail(key)
			}
		}
	}
	return tails
}

func hasDigit(word string) bool { return strings.ContainsFunc(word, unicode.IsDigit) }

// sharedStart returns how many characters two texts have in common at their start.
func sharedStart(a, b string) (characters int) {
	other := []rune(b)
	for _, r := range a {
		if characters == len(other) || other[characters] != r {
			break
		}
		characters++
	}
	return characters
}
