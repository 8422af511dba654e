package sheet

import (
	"slices"
	"strconv"
	"strings"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

func isValue(c cells.Cell) bool {
	return c.Kind == cells.Amount || c.Kind == cells.Dash || c.Kind == cells.Broken
}

func isEmpty(c cells.Cell) bool { return c.Kind == cells.Empty }

func isAmount(c cells.Cell) bool { return c.Kind == cells.Amount }

func every[T any](all []T, is func(T) bool) bool {
	return !slices.ContainsFunc(all, func(item T) bool { return !is(item) })
}

// findName returns the place of a name, in any case and spacing, or -1.
func findName(names []string, name string) int {
	if k := slices.Index(names, strings.TrimSpace(name)); k >= 0 {
		return k
	}
	name = words.Fold(name)
	return slices.IndexFunc(names, func(other string) bool { return words.Fold(other) == name })
}

// continues reports whether two names are of one series, as J4 and J5 or as B and C.
func continues(before, name string) bool {
	if len(before) == 1 && len(name) == 1 {
		return true
	}
	stemBefore, numberBefore := words.Stem(before)
	stem, number := words.Stem(name)
	return stem == stemBefore && number != "" && numberBefore != ""
}

// integers returns the cells as whole numbers, or nil if one is not.
func integers(all []cells.Cell) []int {
	numbers := make([]int, len(all))
	for k, c := range all {
		n, err := strconv.Atoi(c.Text)
		if err != nil {
			return nil
		}
		numbers[k] = n
	}
	return numbers
}

// numbered reports whether the cells count 1, 2, 3 or 0, 1, 2.
func numbered(all []cells.Cell) bool {
	numbers := integers(all)
	for k, n := range numbers {
		if n != numbers[0]+k {
			return false
		}
	}
	return len(numbers) > 1 && (numbers[0] == 0 || numbers[0] == 1)
}

// rising reports whether the cells are whole numbers, each above the last.
func rising(all []cells.Cell) bool {
	numbers := integers(all)
	return len(numbers) > 1 && slices.IsSorted(numbers) && distinct(all) == len(all)
}

func distinct(all []cells.Cell) int {
	seen := map[string]bool{}
	for _, c := range all {
		if c.Kind != cells.Empty {
			seen[c.Text] = true
		}
	}
	return len(seen)
}
