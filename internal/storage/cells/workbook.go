package cells

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// Workbook is an open xlsx or xlsm file. Its sheets are read as a stream,
// because excelize gives a cell's format only after loading the whole sheet,
// with a row for every number up to the last.
type Workbook struct {
	Sheets []Sheet

	data    []byte
	parts   map[string]*zip.File
	shared  []Cell
	formats []format // by style number
	epoch   time.Time

	loader       Loader
	size, walked uint64 // unzipped bytes
}

// Sheet is a tab of a workbook.
type Sheet struct {
	Name   string
	Hidden bool
	Small  bool // quick to read, and perhaps empty
	part   string
}

var errDamaged = errors.New("the workbook is damaged or cut short: save or copy it again")

// IsWorkbook reports whether data is in a container that spreadsheets use.
func IsWorkbook(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0"))
}

// OpenWorkbook reads all but the sheets.
func (l Loader) OpenWorkbook(data []byte) (*Workbook, error) {
	w := &Workbook{data: data, loader: l, parts: map[string]*zip.File{}, epoch: time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)}
	if err := w.unzip(); err != nil {
		return nil, err
	}
	main := "xl/workbook.xml"
	for _, r := range w.relations("") {
		if strings.HasSuffix(r.Type, "/officeDocument") {
			main = r.Target
		}
	}
	var book struct {
		XMLName    xml.Name
		Properties struct {
			Date1904 bool `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			ID    string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	if w.parts[strings.ToLower(main)] == nil || !strings.Contains(strings.ToLower(main), "workbook") || strings.HasSuffix(main, ".bin") {
		return nil, errors.New("this is an archive or a document, but no .xlsx workbook: save the table as .xlsx")
	}
	if err := w.unmarshal(main, &book); err != nil {
		return nil, errDamaged
	}
	if book.Properties.Date1904 {
		w.epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	worksheets := map[string]string{}
	for _, r := range w.relations(main) {
		var err error
		switch path.Base(r.Type) {
		case "worksheet":
			worksheets[r.ID] = r.Target
		case "styles":
			err = w.readStyles(r.Target)
		case "sharedStrings":
			err = w.readShared(r.Target)
		}
		if err != nil {
			return nil, err
		}
	}
	for _, s := range book.Sheets {
		if part := worksheets[s.ID]; part != "" {
			f := w.parts[strings.ToLower(part)]
			w.Sheets = append(w.Sheets, Sheet{s.Name, s.State != "" && s.State != "visible", f != nil && f.UncompressedSize64 < 4<<10, part})
		}
	}
	if len(w.Sheets) == 0 {
		return nil, errDamaged
	}
	return w, nil
}

func (w *Workbook) unzip() error {
	if w.data[0] != 'P' {
		if bytes.Contains(w.data, []byte("E\x00n\x00c\x00r\x00y\x00p\x00t\x00")) {
			return errors.New("the workbook is protected by a password: save a copy without one")
		}
		return errors.New("this is an old Excel file (.xls): open it in a spreadsheet and save it as .xlsx")
	}
	if bytes.Contains(w.data[:min(len(w.data), 200)], []byte("opendocument")) {
		return errOpenDocument
	}
	archive, err := zip.NewReader(bytes.NewReader(w.data), int64(len(w.data)))
	if err != nil {
		return errDamaged
	}
	// The zip reader fails on a part that is longer than it claims.
	for _, f := range archive.File {
		if w.size += min(f.UncompressedSize64, maxUnzipped+1); w.size > maxUnzipped {
			return errors.New("the workbook is past the limit of 250 MB unzipped: copy the table into a new one")
		}
		if f.Flags&1 != 0 {
			return errors.New("the file is protected by a password: save a copy without one")
		}
		w.parts[strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/"))] = f
	}
	if w.parts["content.xml"] != nil {
		return errOpenDocument
	}
	return nil
}

var errOpenDocument = errors.New("this is an OpenDocument file (.ods): open it in a spreadsheet and save it as .xlsx")

func (w *Workbook) open(part string) (io.ReadCloser, error) {
	if f := w.parts[strings.ToLower(part)]; f != nil {
		if r, err := f.Open(); err == nil {
			return r, nil
		}
	}
	return nil, errDamaged
}

func (w *Workbook) unmarshal(part string, into any) error {
	r, err := w.open(part)
	if err != nil {
		return err
	}
	defer r.Close()
	const most = 32 << 20 // lists of sheets and styles are small
	return xml.NewDecoder(io.LimitReader(r, most)).Decode(into)
}

type relation struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

// relations returns the parts that a part refers to, by their full names.
func (w *Workbook) relations(part string) []relation {
	var list struct {
		All []relation `xml:"Relationship"`
	}
	folder, name := path.Split(part)
	if w.unmarshal(folder+"_rels/"+name+".rels", &list) != nil {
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

// walk calls visit at the start and the end of each element of a part; at the
// end, attrs is nil and text is what stood since the last tag.
func (w *Workbook) walk(part string, visit func(name string, start bool, attrs []xml.Attr, text []byte) error) error {
	r, err := w.open(part)
	if err != nil {
		return err
	}
	defer r.Close()
	var text []byte
	depth := 0
	d := xml.NewDecoder(r)
	defer func() { w.walked += uint64(d.InputOffset()) }()
	for {
		token, err := d.RawToken()
		if errors.Is(err, io.EOF) && depth == 0 {
			return nil
		}
		if err != nil {
			return errDamaged
		}
		switch t := token.(type) {
		case xml.StartElement:
			depth, text, err = depth+1, text[:0], visit(t.Name.Local, true, t.Attr, nil)
		case xml.CharData:
			text = append(text, t...)
		case xml.EndElement:
			depth, err = depth-1, visit(t.Name.Local, false, nil, text)
			w.loader.Progress(min(float64(w.walked+uint64(d.InputOffset()))/float64(w.size), 1))
		}
		if err != nil {
			return err
		}
	}
}

func (w *Workbook) readShared(part string) error {
	var item richText
	return w.walk(part, func(name string, start bool, _ []xml.Attr, text []byte) error {
		if item.visit(name, start, text); name == "si" && !start {
			w.shared, item = append(w.shared, item.cell()), richText{}
		}
		if len(w.shared) > maxCells {
			return fmt.Errorf("the workbook has too many cells: %s", Limit)
		}
		return nil
	})
}

// richText gathers the runs of a string, without their phonetic guides.
type richText struct {
	text     []byte
	phonetic bool
}

func (t *richText) visit(name string, start bool, text []byte) {
	if name == "rPh" {
		t.phonetic = start
	}
	if name == "t" && !t.phonetic {
		t.text = append(t.text, text...)
	}
}

var escaped = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func (t *richText) cell() Cell {
	return NewCell(escaped.ReplaceAllStringFunc(string(t.text), func(code string) string {
		r, _ := strconv.ParseUint(code[2:6], 16, 16) // four hex digits
		return string(rune(r))
	}))
}
