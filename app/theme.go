package app

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// The themes, as the preferences store them. These are not shown.
const (
	systemTheme = "As the system"
	lightTheme  = "Light"
	darkTheme   = "Dark"
)

var themes = []struct{ id, label string }{
	{lightTheme, "Light theme"}, {darkTheme, "Dark theme"}, {systemTheme, "The system's theme"},
}

// look is Fyne's theme made denser, as tables of numbers need, and with
// enough contrast for secondary text.
type look struct {
	fyne.Theme
	choice string
}

func applyTheme(a fyne.App, choice string) { a.Settings().SetTheme(look{theme.DefaultTheme(), choice}) }

// lightAndDark holds the colours that differ from Fyne's.
var lightAndDark = map[fyne.ThemeColorName][2]color.NRGBA{
	theme.ColorNameDisabled:    {{R: 0x9a, G: 0x9d, B: 0xa3, A: 0xff}, {R: 0x74, G: 0x76, B: 0x7e, A: 0xff}},
	theme.ColorNamePlaceHolder: {{R: 0x6b, G: 0x6f, B: 0x76, A: 0xff}, {R: 0xa4, G: 0xa6, B: 0xad, A: 0xff}},
	theme.ColorNameForeground:  {{R: 0x22, G: 0x25, B: 0x2a, A: 0xff}, {R: 0xee, G: 0xee, B: 0xf0, A: 0xff}},
	theme.ColorNameSeparator:   {{R: 0xde, G: 0xe0, B: 0xe4, A: 0xff}, {R: 0x36, G: 0x37, B: 0x3c, A: 0xff}},
	theme.ColorNameError:       {{R: 0xc6, G: 0x28, B: 0x28, A: 0xff}, {R: 0xff, G: 0x6f, B: 0x66, A: 0xff}},
	theme.ColorNameInputBorder: {{R: 0xb4, G: 0xb8, B: 0xbf, A: 0xff}, {R: 0x62, G: 0x64, B: 0x6c, A: 0xff}},
	theme.ColorNameWarning:     {{R: 0xa6, G: 0x5a, B: 0x00, A: 0xff}, {R: 0xff, G: 0xb7, B: 0x4d, A: 0xff}},
}

func (l look) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch l.choice {
	case lightTheme:
		variant = theme.VariantLight
	case darkTheme:
		variant = theme.VariantDark
	}
	pair, ours := lightAndDark[name]
	if !ours {
		return l.Theme.Color(name, variant)
	}
	c := pair[1]
	if variant == theme.VariantLight {
		c = pair[0]
	}
	if name == theme.ColorNameForeground {
		// Fyne draws a menu's shortcuts with the low byte of 95% of this alpha,
		// which for full opacity is nearly invisible. This one is opaque in both.
		return color.NRGBA64{R: 0x101 * uint16(c.R), G: 0x101 * uint16(c.G), B: 0x101 * uint16(c.B), A: 0xffbe}
	}
	return c
}

func (l look) Size(name fyne.ThemeSizeName) float32 {
	switch name {
	case theme.SizeNameText:
		return 13
	case theme.SizeNamePadding:
		return 3
	case theme.SizeNameInnerPadding:
		return 6
	case theme.SizeNameInlineIcon:
		return 18
	default:
		return l.Theme.Size(name)
	}
}
