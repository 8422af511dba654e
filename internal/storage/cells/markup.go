package cells

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"mime/quotedprintable"
	"net/mail"
	"regexp"
	"strings"

	"golang.org/x/net/html"
)

const firstTags = `html|head|body|meta|style|title|div|span|table|tr|p|h\d|center|font|b|br|workbook`

var (
	mimeStart    = regexp.MustCompile(`(?im)\A(?:[\w-]+:.*\n(?:[ \t].*\n)*){0,6}mime-version:`)
	markupStart  = regexp.MustCompile(`(?i)\A<(?:\?xml|!|(?:[a-z]+:)?(?:` + firstTags + `)\b)`)
	declaredCode = regexp.MustCompile(`(?i)<(?:\?xml|meta)[^>]*(?:encoding|charset) ?= ?["']?([\w-]+)`)
	tableTag     = regexp.MustCompile(`(?i)<table[\s>]`)
	sheetName    = regexp.MustCompile(`(?is)<x:ExcelWorksheet>\s*<x:Name>([^<]*)`)
)

// opening returns how a text begins, roughly, in any encoding.
func opening(data []byte) []byte {
	const enough = 4096
	start := bytes.ReplaceAll(data[:min(len(data), enough)], []byte{0}, nil)
	for _, mark := range []string{"\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"} {
		start = bytes.TrimPrefix(start, []byte(mark))
	}
	return bytes.TrimSpace(start)
}

// isMarkup reports whether data is a web page, an archive of pages or XML.
func isMarkup(data []byte) bool {
	start := opening(data)
	return markupStart.Match(start) || mimeStart.Match(start)
}

// decodeMarkup heeds the encoding that a page declares, unless its bytes say otherwise.
func (l Loader) decodeMarkup(data []byte, declared string) (string, error) {
	if m := declaredCode.FindSubmatch(opening(data)); m != nil && declared == "" {
		declared = string(m[1])
	}
	_, guessed := guessEncoding(data)
	_, unknown := findEncoding(declared)
	if unknown != nil || !guessed || strings.HasPrefix(strings.ToLower(declared), "utf") {
		declared = ""
	}
	decoded, err := Decode(data, cmp.Or(l.Encoding, declared))
	return decoded.Text, err
}

func (l Loader) openMarkup(data []byte) (*Workbook, error) {
	if mimeStart.Match(opening(data)) {
		return l.openMHTML(data)
	}
	text, err := l.decodeMarkup(data, "")
	if err != nil {
		return nil, err
	}
	start := text[:min(len(text), 8192)]
	var v interface {
		visitor
		finish() (*Workbook, error)
	}
	switch {
	case strings.Contains(start, "opendocument:xmlns:office"):
		v = l.newODSReader()
	case strings.Contains(start, "office:spreadsheet") && strings.Contains(start, "Workbook") && !isPage(start):
		v = l.newXMLReader()
	default:
		return l.openPages([]string{text})
	}
	// Business systems seldom escape an ampersand.
	d := newDecoder(strings.NewReader(text))
	d.Strict, d.Entity = false, xml.HTMLEntity
	err = walk(d, v, func(read int64) { l.report(float64(read) / float64(len(text))) })
	if err != nil {
		return nil, err
	}
	return v.finish()
}

func isPage(start string) bool { return strings.Contains(strings.ToLower(start), "<html") }

// openPages makes a sheet of each page that has a table. Excel names them in the first.
func (l Loader) openPages(pages []string) (*Workbook, error) {
	g := &gatherer{loader: l}
	var names [][]string
	for _, page := range pages {
		names = append(names, sheetName.FindAllStringSubmatch(page, maxSheets)...)
		// A page of frames, and its strip of tabs, hold tables only for their looks.
		if !tableTag.MatchString(page) || strings.Contains(page, "<frameset") || strings.Contains(page, `target="frSheet"`) {
			continue
		}
		name := fmt.Sprint("Sheet", len(g.book.Sheets)+1)
		if k := len(g.book.Sheets); k < len(names) {
			name = html.UnescapeString(names[k][1])
		}
		if !g.isFull() {
			g.readHTML(name, page)
		}
	}
	if len(g.book.Sheets) == 0 {
		return nil, errors.New("this is a web page or XML, but it holds no table: " +
			"open it in a spreadsheet and save it as .xlsx")
	}
	return g.finish()
}

// openMHTML reads a page that is packed like an e-mail, alone or with others.
func (l Loader) openMHTML(data []byte) (*Workbook, error) {
	data = bytes.TrimLeft(bytes.TrimPrefix(data, []byte("\xef\xbb\xbf")), " \r\n")
	message, err := mail.ReadMessage(bytes.NewReader(data))
	if err != nil {
		return nil, errDamaged
	}
	kind, parameters, _ := mime.ParseMediaType(message.Header.Get("Content-Type")) // with none it is one page
	if !strings.HasPrefix(kind, "multipart/") {
		page, err := l.readPart(message.Header.Get, message.Body)
		if err != nil {
			return nil, err
		}
		return l.openPages([]string{page})
	}
	var pages []string
	parts := multipart.NewReader(message.Body, parameters["boundary"])
	for len(pages) <= maxSheets {
		part, err := parts.NextRawPart()
		if err == io.EOF { //nolint:errorlint // a wrapped one means that the file is cut short
			break
		}
		if err != nil {
			return nil, errDamaged
		}
		if !strings.Contains(part.Header.Get("Content-Type"), "html") {
			continue
		}
		page, err := l.readPart(part.Header.Get, part)
		if err != nil {
			return nil, err
		}
		pages = append(pages, page)
	}
	return l.openPages(pages)
}

func (l Loader) readPart(header func(string) string, body io.Reader) (string, error) {
	switch strings.ToLower(header("Content-Transfer-Encoding")) {
	case "quoted-printable":
		body = quotedprintable.NewReader(body)
	case "base64":
		body = base64.NewDecoder(base64.StdEncoding, body)
	}
	data, err := io.ReadAll(body)
	if err != nil {
		return "", errDamaged
	}
	_, parameters, _ := mime.ParseMediaType(header("Content-Type")) // with none the encoding is guessed
	return l.decodeMarkup(data, parameters["charset"])
}
