package cells

import (
	"archive/zip"
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// archive is a zip file of XML parts.
type archive struct {
	parts        map[string]*zip.File // by name in lower case
	loader       Loader
	size, walked uint64 // unzipped bytes
	locked       bool
}

func unzip(data []byte, l Loader) (*archive, error) {
	z, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errDamaged
	}
	a := &archive{parts: map[string]*zip.File{}, loader: l}
	for _, f := range z.File {
		// The claimed size can be trusted: the zip reader fails on a part that is longer.
		a.size += min(f.UncompressedSize64, maxUnzipped+1)
		a.locked = a.locked || f.Flags&1 != 0
		a.parts[strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/"))] = f
	}
	return a, nil
}

// openArchive refuses an archive that is too large or cannot be read.
func openArchive(data []byte, l Loader) (*archive, error) {
	a, err := unzip(data, l)
	switch {
	case err != nil:
		return nil, err
	case a.size > maxUnzipped:
		return nil, errors.New("the workbook is past the limit of 250 MB unzipped: copy the table into a new one")
	case a.locked:
		return nil, errPassword
	}
	return a, nil
}

func (a *archive) has(part string) bool { return a.parts[strings.ToLower(part)] != nil }

func (a *archive) isSmall(part string) bool {
	return a.has(part) && a.parts[strings.ToLower(part)].UncompressedSize64 < 4<<10
}

func (a *archive) open(part string) (io.ReadCloser, error) {
	if !a.has(part) {
		return nil, errDamaged
	}
	r, err := a.parts[strings.ToLower(part)].Open()
	if err != nil {
		return nil, errDamaged
	}
	return r, nil
}

// newDecoder reads XML in UTF-8, or in UTF-16 after its byte order mark.
func newDecoder(r io.Reader) *xml.Decoder {
	buffered := bufio.NewReader(r)
	r = buffered
	start, _ := buffered.Peek(2) // a shorter part fails later, as no XML
	if string(start) == "\xff\xfe" || string(start) == "\xfe\xff" {
		r = transform.NewReader(buffered, unicode.BOMOverride(transform.Nop))
	}
	d := xml.NewDecoder(r)
	d.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	return d
}

func (a *archive) unmarshal(part string, into any) error {
	r, err := a.open(part)
	if err != nil {
		return err
	}
	defer r.Close()
	const most = 32 << 20 // lists of sheets and styles are small
	if newDecoder(io.LimitReader(r, most)).Decode(into) != nil {
		return errDamaged
	}
	return nil
}

// visitor is told of the start and the end of each element, with the text that stood since the tag before.
type visitor interface {
	start(name string, attrs attributes, before []byte) error
	end(name string, text []byte) error
}

// walk streams a part, so that memory grows with its cells and not with its markup.
func (a *archive) walk(part string, v visitor) error {
	r, err := a.open(part)
	if err != nil {
		return err
	}
	defer r.Close()
	d := newDecoder(r)
	defer func() { a.walked += uint64(d.InputOffset()) }()
	return walk(d, v, func(read int64) { a.loader.report(min(float64(a.walked+uint64(read))/float64(a.size), 1)) })
}

func walk(d *xml.Decoder, v visitor, progress func(read int64)) error {
	var text []byte
	depth := 0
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
			depth++
			err = v.start(t.Name.Local, t.Attr, text)
			text = text[:0]
		case xml.CharData:
			text = append(text, t...)
		case xml.EndElement:
			depth--
			err = v.end(t.Name.Local, text)
			text = text[:0]
			progress(d.InputOffset())
		}
		if err != nil {
			return err
		}
	}
}

type attributes []xml.Attr

func (attrs attributes) text(name string) string {
	for _, a := range attrs {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func (attrs attributes) whole(name string) int {
	n, _ := strconv.Atoi(attrs.text(name)) // absent means 0
	return n
}

func (attrs attributes) isSet(name string) bool {
	set, _ := strconv.ParseBool(attrs.text(name)) // absent means false
	return set
}
