package typeface

import (
	"strings"
	"unicode"
)

// Fit returns text, shortened if it is wider than width, or nothing if too
// little would be left to tell it from others. A name that ends in a digit loses
// its middle, because order numbers tend to differ at their ends.
func (f Font) Fit(text string, width float64) string {
	whole := f.Width(text)
	if whole <= width || text == "" {
		return text
	}
	runes := []rune(text)
	numbered := unicode.IsDigit(runes[len(runes)-1])
	leastKept := 2
	if numbered {
		leastKept = 3
	}
	for kept := min(len(runes)-1, int(float64(len(runes))*width/whole)+1); kept >= leastKept; kept-- {
		tail := 0
		if numbered {
			tail = max(kept/2, 2)
		}
		short := strings.TrimSpace(string(runes[:kept-tail])) + "…" + string(runes[len(runes)-tail:])
		if f.Width(short) <= width {
			return short
		}
	}
	return ""
}

// Wrap breaks text into at most so many lines, at spaces or between Chinese or
// Japanese characters. Each is as long as fits; a long word, or the last line,
// may still be too wide.
func (f Font) Wrap(text string, width float64, most int) (lines []string) {
	for len(lines) < most-1 && f.Width(text) > width {
		end := 0
		for k, r := range text {
			if k == 0 || r != ' ' && (r < 0x3000 || !unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)) {
				continue
			}
			if end > 0 && f.Width(text[:k]) > width {
				break
			}
			end = k
		}
		if end == 0 {
			break
		}
		lines, text = append(lines, text[:end]), strings.TrimLeft(text[end:], " ")
	}
	return append(lines, text)
}
