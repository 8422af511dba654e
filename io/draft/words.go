package draft

import (
	"slices"
	"strings"
)

func fold(name string) string { return strings.ToLower(strings.Join(strings.Fields(name), "")) }

func yesOrNo(text string) (answer, ok bool) {
	answer = slices.Contains([]string{"yes", "y", "true", "1", "x"}, fold(text))
	return answer, answer || slices.Contains([]string{"no", "n", "false", "0", "-", ""}, fold(text))
}
