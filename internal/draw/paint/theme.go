package paint

import "image/color"

// Theme holds the colours of all but the data.
type Theme struct {
	Paper  color.NRGBA
	Track  color.NRGBA // the ground of a lane or a table heading
	Rule   color.NRGBA // grid lines
	Faint  color.NRGBA // text of second rank
	Ink    color.NRGBA
	Accent color.NRGBA
	Alarm  color.NRGBA
}

// The themes. Exports use Light.
var (
	Light = Theme{Hex(0xffffff), Hex(0xf0f2f5), Hex(0xd3d8de), Hex(0x5b6470), Hex(0x1b1f24), Hex(0x0b5fd0), Hex(0xc21f1f)}
	Dark  = Theme{Hex(0x171718), Hex(0x25272b), Hex(0x3e4248), Hex(0xa4abb5), Hex(0xf3f3f3), Hex(0x4d9bff), Hex(0xff5c5c)}
)

// Hex returns the opaque colour 0xRRGGBB.
func Hex(rgb uint32) color.NRGBA {
	return color.NRGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 0xff}
}

// Mix returns the opaque colour that lies a share of the way from a to b.
func Mix(a, b color.NRGBA, share float64) color.NRGBA {
	mix := func(a, b uint8) uint8 { return uint8(float64(a) + (float64(b)-float64(a))*share + 0.5) }
	return color.NRGBA{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: 0xff}
}

// ThemeOn returns the theme that suits a window with this background.
func ThemeOn(background color.Color) Theme {
	t := Light
	if color.GrayModel.Convert(background).(color.Gray).Y < 0x80 {
		t = Dark
	}
	t.Paper = color.NRGBAModel.Convert(background).(color.NRGBA)
	t.Paper.A = 0xff
	return t
}
