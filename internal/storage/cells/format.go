package cells

import (
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
)

// format is what a number format says about the meaning of a stored number.
type format struct {
	date, clock, percent bool
	unit                 engine.Unit // as in 0" min"
}

func (w *Workbook) readStyles(part string) error {
	var styles struct {
		Codes []struct {
			ID   int    `xml:"numFmtId,attr"`
			Code string `xml:"formatCode,attr"`
		} `xml:"numFmts>numFmt"`
		Styles []struct {
			ID int `xml:"numFmtId,attr"`
		} `xml:"cellXfs>xf"`
	}
	if w.unmarshal(part, &styles) != nil {
		return errDamaged
	}
	custom := map[int]format{}
	for _, c := range styles.Codes {
		custom[c.ID] = parseFormat(c.Code)
	}
	for _, s := range styles.Styles {
		f, ok := custom[s.ID]
		if !ok {
			f = builtInFormat(s.ID)
		}
		w.formats = append(w.formats, f)
	}
	return nil
}

func builtInFormat(id int) format {
	within := func(first, last int) bool { return id >= first && id <= last }
	return format{
		date:    within(14, 17) || id == 22 || within(27, 31) || id == 36 || within(50, 54) || within(57, 58),
		clock:   within(18, 22) || within(32, 35) || within(45, 47) || within(55, 56),
		percent: within(9, 10),
	}
}

var (
	literals = regexp.MustCompile(`"[^"]*"|\\.`)
	ornament = regexp.MustCompile(`\[[^\]]*[^\]hms][^\]]*\]|[_*].|general|am/pm`)
)

func parseFormat(code string) format {
	code, _, _ = strings.Cut(strings.ToLower(code), ";")
	said := strings.NewReplacer(`"`, "", `\`, "").Replace(strings.Join(literals.FindAllString(code, -1), ""))
	code = ornament.ReplaceAllString(literals.ReplaceAllString(code, ""), "")
	f := format{
		date:    strings.ContainsAny(code, "dy") || strings.Contains(code, "mmm"),
		clock:   strings.ContainsAny(code, "hs") || strings.Contains(code, "[m"),
		percent: strings.Contains(code, "%"),
	}
	if !f.date && !f.clock && strings.TrimSpace(said) != "m" {
		f.unit = words.Unit(said)
	}
	return f
}

// number makes the cell for a stored number with a style.
func (w *Workbook) number(stored string, style int) Cell {
	v, err := strconv.ParseFloat(strings.TrimSpace(stored), 64)
	if err != nil || math.IsNaN(v) || math.IsInf(v, 0) {
		return NewCell(stored)
	}
	var f format
	if style >= 0 && style < len(w.formats) {
		f = w.formats[style]
	}
	const day, year, lastDay = 86400, 366, 2_958_465
	switch {
	case (f.date || f.clock) && math.Abs(v) > lastDay:
	case f.date && v > year:
		seconds := int64(math.Round(v * day))
		t := w.epoch.AddDate(0, 0, int(seconds/day)).Add(time.Duration(seconds%day) * time.Second)
		if seconds%day == 0 && !f.clock {
			return Cell{Text: t.Format(time.DateOnly), Kind: Date, Stored: true}
		}
		return Cell{Text: value.FormatDate(t), Kind: Date, Stored: true}
	case f.clock && v > 50*year: // a moment, shown without its date
		return Cell{Text: value.FormatDate(w.epoch.AddDate(0, 0, int(v)).Add(time.Duration(math.Round(math.Mod(v, 1)*day)) * time.Second)), Kind: Date, Stored: true}
	case f.clock:
		return Cell{Text: clockText(v * day), Kind: Amount, Stored: true}
	case f.percent:
		return Cell{Text: decimalText(v*100) + "%", Kind: Text}
	case f.unit != engine.NoUnit:
		return Cell{Text: decimalText(v) + " " + string(f.unit), Kind: Amount, Stored: true}
	}
	return Cell{Text: decimalText(v), Kind: Amount, Stored: true}
}

// decimalText drops the binary noise past the 15 digits that a spreadsheet keeps.
func decimalText(v float64) string {
	if v != math.Trunc(v) {
		v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'g', 15, 64), 64)
	}
	return strconv.FormatFloat(v, 'f', -1, 64)
}

func clockText(seconds float64) string {
	if seconds <= -0.0005 {
		return "-" + clockText(-seconds)
	}
	ms := int64(math.Round(seconds * 1000))
	text := fmt.Sprintf("%d:%02d:%02d", ms/3_600_000, ms/60_000%60, ms/1000%60)
	if ms%1000 != 0 {
		text += fmt.Sprintf(".%03d", ms%1000)
	}
	return text
}
