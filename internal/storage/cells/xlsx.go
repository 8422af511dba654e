package cells

import (
	"context"
	"errors"
	"fmt"
	"path"
	"regexp"
	"strconv"
	"strings"
)

// xlsxBook is what the sheets of an xlsx or xlsm file share. They are read as a
// stream, because excelize gives a cell's format only after loading the whole
// sheet, with a row for every number up to the last.
type xlsxBook struct {
	*archive
	styles
	data        []byte
	shared      []Cell
	recalculate bool // the workbook asks for it on loading
}

// index is the part that lists the sheets.
type index struct {
	part       string
	Properties struct {
		Date1904 bool `xml:"date1904,attr"`
	} `xml:"workbookPr"`
	Calculation struct {
		OnLoad bool `xml:"fullCalcOnLoad,attr"`
		Always bool `xml:"forceFullCalc,attr"`
	} `xml:"calcPr"`
	Sheets []struct {
		Name  string `xml:"name,attr"`
		State string `xml:"state,attr"`
		ID    string `xml:"id,attr"`
	} `xml:"sheets>sheet"`
	Names []struct {
		Name    string `xml:"name,attr"`
		Formula string `xml:",chardata"`
	} `xml:"definedNames>definedName"`
}

func readIndex(a *archive) (index, error) {
	book := index{part: "xl/workbook.xml"}
	for _, r := range relations(a, "") {
		if strings.HasSuffix(r.Type, "/officeDocument") {
			book.part = r.Target
		}
	}
	name := strings.ToLower(book.part)
	if !a.has(name) || !strings.Contains(name, "workbook") || strings.HasSuffix(name, ".bin") {
		return book, errors.New("this is an archive or a document, but no .xlsx workbook: save the table as .xlsx")
	}
	err := a.unmarshal(book.part, &book)
	return book, err
}

func (l Loader) openXLSX(a *archive, data []byte) (*Workbook, error) {
	book, err := readIndex(a)
	if err != nil {
		return nil, err
	}
	x := &xlsxBook{archive: a, data: data, recalculate: book.Calculation.OnLoad || book.Calculation.Always}
	x.from1904 = book.Properties.Date1904
	worksheets := map[string]string{}
	for _, r := range relations(a, book.part) {
		switch path.Base(r.Type) {
		case "worksheet":
			worksheets[r.ID] = r.Target
		case "styles":
			err = x.readStyles(r.Target)
		case "sharedStrings":
			err = a.walk(r.Target, &sharedReader{book: x})
		}
		if err != nil {
			return nil, err
		}
	}
	w := &Workbook{}
	for _, s := range book.Sheets {
		part := worksheets[s.ID]
		if part == "" {
			continue // a chart on a tab of its own
		}
		w.Sheets = append(w.Sheets, Sheet{
			Name: s.Name, Hidden: s.State != "" && s.State != "visible", Small: a.isSmall(part),
			read: func(ctx context.Context) (*Grid, error) { return x.readSheet(ctx, s.Name, part) },
		})
	}
	if len(w.Sheets) == 0 {
		return nil, errDamaged
	}
	return w, nil
}

type relation struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// relations returns the parts that a part refers to, by their full names.
func relations(a *archive, part string) []relation {
	var list struct {
		All []relation `xml:"Relationship"`
	}
	folder, name := path.Split(part)
	if a.unmarshal(folder+"_rels/"+name+".rels", &list) != nil {
		return nil
	}
	for k, r := range list.All {
		target, absolute := strings.CutPrefix(r.Target, "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		list.All[k].Target = target
	}
	return list.All
}

func (x *xlsxBook) readStyles(part string) error {
	var list struct {
		Codes []struct {
			ID   int    `xml:"numFmtId,attr"`
			Code string `xml:"formatCode,attr"`
		} `xml:"numFmts>numFmt"`
		Styles []struct {
			ID int `xml:"numFmtId,attr"`
		} `xml:"cellXfs>xf"`
	}
	if err := x.unmarshal(part, &list); err != nil {
		return err
	}
	for _, c := range list.Codes {
		x.define(c.ID, c.Code)
	}
	for _, s := range list.Styles {
		x.addStyle(s.ID)
	}
	return nil
}

// sharedReader reads the strings that the cells refer to by number.
type sharedReader struct {
	book *xlsxBook
	item richText
}

func (s *sharedReader) start(name string, _ attributes, _ []byte) error {
	s.item.start(name)
	return nil
}

func (s *sharedReader) end(name string, text []byte) error {
	s.item.end(name, text)
	if name != "si" {
		return nil
	}
	s.book.shared = append(s.book.shared, s.book.loader.textCell(s.item.String()))
	s.item = richText{}
	if len(s.book.shared) > maxCells {
		return fmt.Errorf("the workbook has too many cells: %s", Limit)
	}
	return nil
}

// richText gathers the runs of a string, without their phonetic guides.
type richText struct {
	text     []byte
	phonetic bool
}

func (t *richText) start(name string) { t.phonetic = t.phonetic || name == "rPh" }

func (t *richText) end(name string, text []byte) {
	switch {
	case name == "rPh":
		t.phonetic = false
	case name == "t" && !t.phonetic:
		t.text = append(t.text, text...)
	}
}

var escaped = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func (t *richText) String() string { return unescape(string(t.text)) }

// unescape restores the characters that XML cannot hold.
func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	return escaped.ReplaceAllStringFunc(text, func(code string) string {
		r, _ := strconv.ParseUint(code[2:6], 16, 16) // four hex digits
		return string(rune(r))
	})
}
