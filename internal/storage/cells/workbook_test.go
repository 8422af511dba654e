package cells

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// dump writes each sheet as it is shown, but for times, which are written as they are stored.
func dump(tb testing.TB, l Loader, data []byte) (string, error) {
	book, err := l.OpenWorkbook(data)
	if err != nil {
		return "", err
	}
	var lines []string
	for _, s := range book.Sheets {
		g, err := book.Grid(tb.Context(), s)
		if err != nil {
			return "", err
		}
		lines = append(lines, "# "+s.Name)
		for r, row := range g.Rows {
			var texts []string
			for c, cell := range row {
				texts = append(texts, cell.Text)
				if c == 0 {
					texts[0] = g.Shown(r, 0)
				}
			}
			if g.HiddenRows[r] {
				texts = append(texts, "hidden")
			}
			lines = append(lines, strings.Join(texts, "|"))
		}
	}
	return strings.Join(lines, "\n"), nil
}

func wantDump(t *testing.T, data []byte, want string) {
	t.Helper()
	got, err := dump(t, Loader{}, data)
	if err != nil || got != want || !IsWorkbook(data) {
		t.Errorf("got %v\n%s\nwant\n%s", err, got, want)
	}
}

// LibreOffice made the other three from orders.xml.
var savedFormats = []string{"xml", "xlsx", "xls", "ods"}

func saved(tb testing.TB, format string) []byte {
	data, err := os.ReadFile("testdata/orders." + format)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func TestEveryFormatGivesTheSameCells(t *testing.T) {
	const want = `# Aufträge
|Times|Times
Order|Säge|Piła & 锯|Due
WO-0007|3.125|2 h|2027-01-08

WO-1300|6.25|25:30:00|2027-01-09 14:30|hidden
# Notes
-5|-5|#DIV/0!|ab`
	for _, format := range savedFormats {
		t.Run(format, func(t *testing.T) { wantDump(t, saved(t, format), want) })
	}
}

func TestAFileThatIsCutShortIsRefused(t *testing.T) {
	for _, format := range savedFormats {
		data := saved(t, format)
		if got, err := dump(t, Loader{}, data[:len(data)*2/3]); err == nil {
			t.Errorf("%s is read as\n%s", format, got)
		}
	}
}

const (
	page     = `<table><tr><th>Job<th>Säge<tr><td>A<td>3</table>`
	archived = "MIME-Version: 1.0\r\nContent-Type: multipart/related; boundary=\"x\"\r\n\r\n" +
		"--x\r\nContent-Type: text/html\r\n\r\n<html><x:ExcelWorksheet><x:Name>Week</x:Name><frameset></html>\r\n" +
		"--x\r\nContent-Type: text/html; charset=windows-1250\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n" +
		"<table><tr><td>Job<td>Pi=B3a<tr><td>A<td x:num=3D\"3.125\">3=\r\n,1</table>\r\n--x--\r\n"
)

func utf16Of(text string) string {
	data := []byte("\xff\xfe")
	for _, r := range text {
		data = binary.LittleEndian.AppendUint16(data, uint16(r))
	}
	return string(data)
}

var pages = []struct{ name, text, want string }{
	{"tags left open", page, "# Sheet1\nJob|Säge\nA|3"},
	{"UTF-16", utf16Of(page), "# Sheet1\nJob|Säge\nA|3"},
	{"a declared code page", "<meta charset=windows-1250><table><tr><td>Pi\xb3a</table>", "# Sheet1\nPiła"},
	{"a title and a style", "<html><style>td{}</style><h1>In minutes</h1>" + page, "# Sheet1\nIn minutes\nJob|Säge\nA|3"},
	{"pages of one table", page + page, "# Sheet1\nJob|Säge\nA|3\nJob|Säge\nA|3"},
	{"two tables", "<table><tr><td>Week<td>2</table>" + page, "# Sheet1\nWeek|2\n\nJob|Säge\nA|3"},
	{"markup in cells", "<table><tr><td><b>Due</b><br>date<td>&nbsp;1&#44;5</table>", "# Sheet1\nDue date|1,5"},
	{
		"spans", "<table><tr><td rowspan=2>Job<td colspan=2>Bake<tr><td>Old<td>New</table>",
		"# Sheet1\nJob|Bake|Bake\nJob|Old|New",
	},
	{"an archive of pages", archived, "# Week\nJob|Piła\nA|3.125"},
	{
		"XML with a bare ampersand and a long time",
		`<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet Name="S"><Row><Cell>` +
			`<Data Type="String">Cut & <B>bend</B></Data><Comment><Data>no</Data></Comment></Cell>` +
			`<Cell><Data Type="DateTime">1900-01-01T02:00:00</Data></Cell></Row></Worksheet></Workbook>`,
		"# S\nCut & bend|26:00:00",
	},
}

func TestPages(t *testing.T) {
	for _, p := range pages {
		t.Run(p.name, func(t *testing.T) { wantDump(t, []byte(p.text), p.want) })
	}
	_, err := dump(t, Loader{}, []byte(`<?xml version="1.0"?><orders/>`))
	if !strings.Contains(fmt.Sprint(err), "no table") {
		t.Errorf("XML of another kind gives %v", err)
	}
	if IsWorkbook([]byte("<none>,Saw\nA,3\n")) {
		t.Error("a table whose corner is in angle brackets is taken for markup")
	}
}

func xlsRecord(kind uint16, fields ...any) []byte {
	var body bytes.Buffer
	for _, f := range fields {
		_ = binary.Write(&body, binary.LittleEndian, f) // the fields have fixed sizes
	}
	head := binary.LittleEndian.AppendUint16(nil, kind)
	return append(binary.LittleEndian.AppendUint16(head, uint16(body.Len())), body.Bytes()...)
}

// bareStream is what the short exporters of web shops write.
var bareStream = bytes.Join([][]byte{
	xlsRecord(recBOF, []uint16{0, worksheetBegin, 0, 0}),
	xlsRecord(recLabel, []uint16{0, 0, 0, 4}, []byte("S\xe4ge")),
	xlsRecord(recNumber, []uint16{1, 0, 0}, math.Float64bits(2.5)),
	xlsRecord(recFormula, []uint16{2, 0, 0}, uint64(0xffff<<48)),
	xlsRecord(recString, uint16(2), []byte("ab")),
	xlsRecord(recEOF),
}, nil)

func TestRecordsWithNoContainer(t *testing.T) { wantDump(t, bareStream, "# Sheet1\nSäge\n2.5\nab") }

func TestAStringChangesItsWidthWhereItGoesOn(t *testing.T) {
	stream := append(xlsRecord(recSST, []byte{4, 0, 0, 'P', 'i'}), xlsRecord(recContinue, []byte{1, 0x42, 1, 'a', 0})...)
	r, _ := readRecord(stream, 0)
	if got := (spelling{unicode: true}).text(r, true); got != "Piła" || !r.atEnd() || r.short {
		t.Errorf("got %q", got)
	}
}

func TestRepeatsCannotFillTheMemory(t *testing.T) {
	const flat = `<?xml version="1.0"?><d xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0">` +
		`<table name="S"><table-row number-rows-repeated="999999"><table-cell number-columns-repeated="5000" ` +
		`value-type="float" value="1"/></table-row></table></d>`
	if _, err := dump(t, Loader{}, []byte(flat)); !strings.Contains(fmt.Sprint(err), Limit) {
		t.Errorf("got %v", err)
	}
}

func TestDefinedNamesAndVerbatimText(t *testing.T) {
	f := excelize.NewFile()
	defer f.Close()
	err := errors.Join(
		f.SetCellStr("Sheet1", "A1", " two  spaces\nand a line"),
		f.SetDefinedName(&excelize.DefinedName{Name: "Format", RefersTo: "2"}))
	buffer, errWrite := f.WriteToBuffer()
	if err != nil || errWrite != nil {
		t.Fatal(err, errWrite)
	}
	if got, ok := DefinedName(buffer.Bytes(), "format"); got != "2" || !ok {
		t.Errorf("the name stands for %q", got)
	}
	if _, ok := DefinedName([]byte("Job,Saw"), "format"); ok {
		t.Error("text has a defined name")
	}
	wantDump(t, buffer.Bytes(), "# Sheet1\ntwo spaces and a line")
	if got, _ := dump(t, Loader{Verbatim: true}, buffer.Bytes()); got != "# Sheet1\n two  spaces\nand a line" {
		t.Errorf("verbatim it is %q", got)
	}
}

// FuzzWorkbook holds every parser to an error in place of a panic.
func FuzzWorkbook(f *testing.F) {
	for _, p := range pages {
		f.Add([]byte(p.text))
	}
	for _, format := range savedFormats {
		f.Add(saved(f, format))
	}
	f.Add(bareStream)
	f.Fuzz(func(t *testing.T, data []byte) {
		if IsWorkbook(data) {
			_, _ = dump(t, Loader{}, data)
		}
	})
}

// FuzzRecords and FuzzOpenDocument reach the parsers that a container shields from FuzzWorkbook.
func FuzzRecords(f *testing.F) {
	stream, err := workbookStream(saved(f, "xls"))
	if err != nil {
		f.Fatal(err)
	}
	f.Add(stream)
	f.Fuzz(func(t *testing.T, stream []byte) {
		if book, err := (Loader{}).readRecords(stream); err == nil {
			_, _ = book.Grid(t.Context(), book.Sheets[0])
		}
	})
}

func FuzzOpenDocument(f *testing.F) {
	f.Add(`<table name="S"><table-column visibility="collapse"/><table-row number-rows-repeated="2">` +
		`<table-cell value-type="float" value="7" number-columns-spanned="2"><p>WO-<s/>007</p></table-cell>` +
		`<covered-table-cell/><table-cell value-type="time" time-value="PT1H"><annotation><p>x</p></annotation>` +
		`</table-cell><table-cell value-type="date" date-value="2027-01-08"/></table-row></table>`)
	f.Fuzz(func(t *testing.T, content string) {
		_, _ = dump(t, Loader{}, []byte(`<?xml version="1.0"?><!-- opendocument:xmlns:office -->`+content))
	})
}
