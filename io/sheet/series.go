package sheet

import (
	"slices"
	"strconv"

	"flowshop/internal/storage/cells"
	"flowshop/internal/text/words"
)

const noSeries = "?"

// series returns the stem that most headers share, as in M1, M2, M3, or noSeries.
func (t *table) series() string {
	votes, numeric, best := map[string]int{}, 0, noSeries
	for _, c := range t.columns {
		if c.role != "" && c.role != Time || !c.isNumeric() || c.meaning == words.Aside || c.meaning == words.Setup {
			continue
		}
		numeric++
		stem, number := words.Stem(c.header)
		if number == "" {
			continue
		}
		votes[stem]++
		if votes[stem] > votes[best] {
			best = stem
		}
	}
	if votes[best] < 2 || 2*votes[best] < numeric {
		return noSeries
	}
	return best
}

func inSeries(c *column, series string) bool {
	stem, number := words.Stem(c.header)
	return stem == series && number != ""
}

func looksLikeMachine(c *column, series string) bool {
	return inSeries(c, series) || words.Names(c.header) == words.Machine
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
