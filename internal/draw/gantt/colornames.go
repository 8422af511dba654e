package gantt

import (
	"image/color"
	"strconv"
	"strings"
	"unicode"

	"flowshop/internal/draw/paint"
)

// colorWords holds the words for each colour in English, German, French, Spanish,
// Italian, Portuguese and Dutch. The shades are softer than those of CSS, on which
// a label could not be read.
var colorWords = map[uint32]string{
	0xffffff: "white weiß weiss blanc blanco bianco branco wit",
	0x131315: "black schwarz noir negro nero preto zwart",
	0x9aa0a6: "grey gray grau gris grigio cinza grijs",
	0x4a4f55: "anthracite anthrazit charcoal graphite",
	0xc9ced4: "silver silber argent plata argento prata zilver",
	0xd6403a: "red rot rouge rojo rosso vermelho rood",
	0x8c2338: "maroon burgundy bordeaux",
	0xf39234: "orange naranja arancione laranja oranje",
	0xf7d842: "yellow gelb jaune amarillo giallo amarelo geel",
	0xd4af37: "gold golden oro dourado goud",
	0x4caf5a: "green grün gruen vert verde groen",
	0xa5d637: "lime",
	0x808a2e: "olive oliv oliva",
	0x2fb5ad: "teal turquoise türkis turquesa",
	0x5fd4e8: "cyan",
	0x3672cf: "blue blau bleu azul blu blauw",
	0x243b77: "navy",
	0x8655bd: "purple violet violett lila morado viola roxo paars",
	0xd545b0: "magenta",
	0xf5a3c0: "pink rosa rose roze",
	0x8a5a35: "brown braun brun marron marrón marrone marrom bruin",
	0xe6d5b0: "beige cream creme ivory",
}

var colorOfWord = func() map[string]color.NRGBA {
	colors := map[string]color.NRGBA{}
	for rgb, words := range colorWords {
		for word := range strings.FieldsSeq(words) {
			colors[word] = paint.Hex(rgb)
		}
	}
	return colors
}()

// namedColor returns the colour that a text such as "Red", "RAL 5010 dark blue",
// "Hellgrau" or "#ffaa00" names. Of several the last counts, as in "olive green".
func namedColor(text string) (named color.NRGBA, ok bool) {
	if digits, isCode := strings.CutPrefix(text, "#"); isCode && len(digits) == 6 {
		rgb, err := strconv.ParseUint(digits, 16, 32)
		return paint.Hex(uint32(rgb)), err == nil
	}
	var toward *color.NRGBA
	for word := range strings.FieldsFuncSeq(strings.ToLower(text), func(r rune) bool { return !unicode.IsLetter(r) }) {
		for prefix, shade := range shades {
			if rest, found := strings.CutPrefix(word, prefix); found && (rest == "" || colorOfWord[rest].A > 0) {
				word, toward = rest, &shade
			}
		}
		if c, found := colorOfWord[word]; found {
			named, ok = c, true
		}
	}
	if ok && toward != nil {
		named = paint.Mix(named, *toward, 0.45)
	}
	return named, ok
}

// shades holds the words that lighten or darken a colour.
var shades = map[string]color.NRGBA{
	"light": paint.Hex(0xffffff), "pale": paint.Hex(0xffffff), "hell": paint.Hex(0xffffff),
	"dark": paint.Hex(0), "deep": paint.Hex(0), "dunkel": paint.Hex(0),
}
