package xlsx

import (
	"cmp"
	"image/color"

	"github.com/xuri/excelize/v2"
)

// Role is what a cell is for, which decides its font and lines.
type Role uint8

// The roles. Those from Title on stand outside tables: they have no rule and
// widen no column.
const (
	Body Role = iota
	Strong
	Alarm
	Faded
	link
	Header
	Title
	Heading
	Remark
	Prose
)

// Side is a horizontal alignment.
type Side string

// The sides.
const (
	Left   Side = "left"
	Centre Side = "center"
	Right  Side = "right"
)

// The colours, as RRGGBB.
const (
	AccentColor = "1F4E79"
	PaleColor   = "9DB8D2"
	TintColor   = "E8F0F8"
	AlarmColor  = "C00000"
	fadedColor  = "808080"
	faintColor  = "595959"
	ruleColor   = "D9D9D9"
)

// Every system has Arial or a font of the same widths, so columns fit everywhere.
const (
	fontFamily = "Arial"
	fontSize   = 10
	textFormat = "@"
)

// style is the look of a cell. It is comparable, so that each is made once.
type style struct {
	role   Role
	format string // an Excel number format
	fill   string
	ink    string
	align  Side
	wrap   bool
	boxed  bool
	ruled  bool
}

// Hex writes a colour as RRGGBB.
func Hex(c color.NRGBA) string {
	const digit = "0123456789ABCDEF"
	return string([]byte{digit[c.R>>4], digit[c.R&15], digit[c.G>>4], digit[c.G&15], digit[c.B>>4], digit[c.B&15]})
}

// madeStyle is a style with its number in the file.
type madeStyle struct {
	style
	id int
}

// styleID first tries the style of the cell above, which mostly is the same.
func (w *writer) styleID(s style, column int) (id int, err error) {
	for column >= len(w.above) {
		w.above = append(w.above, madeStyle{id: -1})
	}
	if above := w.above[column]; above.id >= 0 && above.style == s {
		return above.id, nil
	}
	id, made := w.styles[s]
	if !made {
		id, err = w.file.NewStyle(s.excel())
		w.styles[s] = id
	}
	w.above[column] = madeStyle{s, id}
	return id, err
}

func (s style) borders() (lines []excelize.Border) {
	if s.role >= Title {
		return nil
	}
	for _, side := range []string{"left", "right", "top", "bottom"} {
		line := excelize.Border{Type: side, Style: 1}
		switch {
		case s.ruled && side == "top":
			line.Color, line.Style = AccentColor, 2
		case s.boxed:
			line.Color = fadedColor
		case side == "bottom":
			line.Color = ruleColor
		default:
			continue
		}
		lines = append(lines, line)
	}
	return lines
}

func (s style) excel() *excelize.Style {
	font := &excelize.Font{Family: fontFamily, Size: fontSize}
	alignment := &excelize.Alignment{Horizontal: string(s.align), Vertical: "center", WrapText: s.wrap}
	out := &excelize.Style{Font: font, Alignment: alignment, Border: s.borders()}
	switch s.role {
	case Strong:
		font.Bold = true
	case Alarm:
		font.Bold, font.Color = true, AlarmColor
	case Faded:
		font.Color = fadedColor
	case link:
		font.Color, font.Underline = AccentColor, "single"
	case Header:
		font.Bold, font.Color, s.fill = true, "FFFFFF", AccentColor
	case Title:
		font.Bold, font.Color, font.Size = true, AccentColor, 16
	case Heading:
		font.Bold, font.Color, font.Size = true, AccentColor, 12
	case Remark:
		font.Color = faintColor
	}
	font.Color = cmp.Or(s.ink, font.Color)
	if s.align == Left { // LibreOffice indents from the right unevenly
		out.Alignment.Indent = 1 // parts it from a right-aligned neighbour
	}
	if s.fill != "" {
		out.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{s.fill}}
	}
	switch s.format {
	case "":
	case textFormat:
		out.NumFmt = 49
	default:
		out.CustomNumFmt = &s.format
	}
	return out
}
