package workbook

import (
	"fmt"
	"image/color"

	"github.com/xuri/excelize/v2"
)

// role is what a cell is for, which decides its font and lines.
type role uint8

const (
	body role = iota
	strong
	alarm
	link
	header
	// The roles below stand outside tables: they have no rule and widen no column.
	title
	heading
	remark
	prose
)

const (
	accentColor = "1F4E79"
	faintColor  = "595959"
	ruleColor   = "D9D9D9"
	alarmColor  = "C00000"
	tintColor   = "E8F0F8"
)

// style is the look of a cell. It is comparable, so that each is made once.
type style struct {
	role   role
	format string // an Excel number format
	fill   string // RRGGBB
	align  string
	wrap   bool
}

func hex(c color.NRGBA) string { return fmt.Sprintf("%02X%02X%02X", c.R, c.G, c.B) }

func (b *book) styleID(s style) (int, error) {
	if id, ok := b.styles[s]; ok {
		return id, nil
	}
	id, err := b.file.NewStyle(s.excel())
	b.styles[s] = id
	return id, err
}

func (s style) excel() *excelize.Style {
	font := &excelize.Font{Family: "Calibri", Size: 11}
	out := &excelize.Style{Font: font, Alignment: &excelize.Alignment{Horizontal: s.align, Vertical: "center", WrapText: s.wrap}}
	switch s.role {
	case strong:
		font.Bold = true
	case alarm:
		font.Bold, font.Color = true, alarmColor
	case link:
		font.Color, font.Underline = accentColor, "single"
	case header:
		font.Bold, font.Color, s.fill = true, "FFFFFF", accentColor
	case title:
		font.Bold, font.Color, font.Size = true, accentColor, 16
	case heading:
		font.Bold, font.Color, font.Size = true, accentColor, 12
	case remark:
		font.Color = faintColor
	}
	if s.role < title {
		out.Border = []excelize.Border{{Type: "bottom", Color: ruleColor, Style: 1}}
		if s.align == "left" {
			out.Alignment.Indent = 1 // parts a right-aligned column from a left-aligned one
		}
	}
	if s.fill != "" {
		out.Fill = solid(s.fill)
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

func solid(color string) excelize.Fill {
	return excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{color}}
}
