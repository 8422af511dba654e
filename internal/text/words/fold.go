package words

import (
	"slices"
	"strings"
)

// Fold gives one key to the names that differ only in case or spacing.
func Fold(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), "")) }

var (
	yes = strings.Fields("yes y true x 1 ja j wahr oui o vrai si s sim tak ok done")
	no  = strings.Fields("no n false 0 nein falsch non faux nao nie")
)

// YesOrNo reads an answer, or a tick. Nothing means no.
func YesOrNo(text string) (answer, ok bool) {
	if strings.ContainsAny(text, "✓✔☑☒✗√") {
		return true, true
	}
	word := strings.Join(Split(text), " ")
	answer = slices.Contains(yes, word)
	return answer, answer || word == "" || slices.Contains(no, word)
}
