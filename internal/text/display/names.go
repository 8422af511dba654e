package display

import (
	"fmt"
	"strings"
)

// More writes "and 3 more", the end of a list that was cut short.
func More(n int) string { return fmt.Sprintf("and %s more", Number(float64(n), 0)) }

// FirstFew returns at most so many items and, if there are others, [More] as a last line.
func FirstFew(items []string, most int) []string {
	if len(items) <= most {
		return items
	}
	return append(items[:most:most], More(len(items)-most))
}

// List writes at most so many items on one line: "A, B, C and 2 more".
func List(items []string, most int) string {
	if len(items) <= most {
		return strings.Join(items, ", ")
	}
	return strings.Join(items[:most], ", ") + " " + More(len(items)-most)
}

// FreeName returns the first of name(from), name(from+1) and so on that is not taken.
func FreeName(from int, name func(n int) string, taken func(string) bool) string {
	for n := from; ; n++ {
		candidate := name(n)
		if !taken(candidate) {
			return candidate
		}
	}
}

// Unused returns name or, if that is taken, the first free one of "name (2)", "name (3)" and so on.
func Unused(name string, taken func(string) bool) string {
	return FreeName(1, func(n int) string { return name + Repeat(n) }, taken)
}

// Repeat writes what follows the nth use of a name: nothing, then " (2)", " (3)" and so on.
func Repeat(n int) string {
	if n < 2 {
		return ""
	}
	return fmt.Sprintf(" (%d)", n)
}
