package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"

	"flowshop/engine"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// ErrForeign is returned by Read for anything that Write did not write.
var ErrForeign = errors.New("not a workbook exported by Flowshop")

// A defined name marks our workbooks, because spreadsheets keep it on saving.
// Its value is the version of the input sheets' layout.
const (
	marker  = "Flowshop_format"
	version = "1"
)

const mostUnzipped = 250 << 20

var markerPattern = regexp.MustCompile(`name="` + marker + `"[^>]*>=?(\d+)<`)

// Read restores the document from the visible input sheets of an exported
// workbook, with whatever was changed there since. If a change alters any figure,
// the plans come back out of date and without bounds, and a notice says so.
func Read(data []byte) (doc project.Document, notices []string, err error) {
	if err := checkMarker(data); err != nil {
		return doc, nil, err
	}
	f, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: mostUnzipped})
	if err != nil {
		return doc, nil, fmt.Errorf("the workbook is damaged: %w", err)
	}
	defer f.Close()
	r := reader{source: &source{file: f, kinds: map[int]numberKind{}}}
	if props, err := f.GetWorkbookProps(); err == nil && props.Date1904 != nil {
		r.date1904 = *props.Date1904
	}
	if err := r.read(); err != nil {
		return doc, nil, err
	}
	return r.doc, r.notices, nil
}

// checkMarker looks at the list of sheets and names alone, so it is quick.
func checkMarker(data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return ErrForeign
	}
	part, err := archive.Open("xl/workbook.xml")
	if err != nil {
		return ErrForeign
	}
	defer part.Close()
	content, _ := io.ReadAll(io.LimitReader(part, 1<<20)) // a damaged part has no marker
	switch found := markerPattern.FindSubmatch(content); {
	case found == nil:
		return ErrForeign
	case string(found[1]) != version:
		return errors.New("this workbook was exported by a newer Flowshop: update Flowshop to open it")
	}
	room := uint64(mostUnzipped)
	for _, f := range archive.File {
		if f.UncompressedSize64 > room {
			return errors.New("the workbook is past the limit of 250 MB unzipped: open the saved .flowshop document instead")
		}
		room -= f.UncompressedSize64
	}
	return nil
}

// reader fills a document from the input sheets.
type reader struct {
	*source
	doc      project.Document
	check    string          // the instance's fingerprint when it was exported
	machines []listedMachine // as the settings name them
	// places tells where the text of a field came from, by its row and machine.
	places map[draft.Field]func(row, machine int) string
}

func (r *reader) read() error {
	const mostJobRows = engine.MaxJobs + 100
	r.places = map[draft.Field]func(int, int) string{}
	for _, step := range []struct {
		sheet    string
		required bool
		mostRows int
		read     func(grid)
	}{
		{settingsSheet, true, 2 * mostJobRows, r.readSettings},
		{plansSheet, false, mostJobRows, r.readPlans},
		{string(Input), true, mostJobRows, r.readJobs},
		{changeoversSheet, false, excelize.TotalRows, r.readChangeovers},
	} {
		if step.required && !r.has(step.sheet) {
			return fmt.Errorf("this Flowshop workbook has no %s sheet, so its plan cannot be restored: export it again with the input sheets", step.sheet)
		}
		g, err := r.sheet(step.sheet, step.mostRows)
		if err != nil {
			return err
		}
		step.read(g)
	}
	in, err := r.doc.Draft.Build()
	if err == nil && len(r.faults) == 0 {
		r.checkPlans(in)
		return nil
	}
	faults, _ := errors.AsType[draft.Faults](err)
	for _, f := range faults {
		if place := r.places[f.Field]; place != nil {
			f.Place = place(f.Row, f.Machine) + ", " + f.Place
		}
		r.faults = append(r.faults, f.Error())
	}
	return errors.New(strings.Join(firstFew(r.faults, 12), "\n"))
}

func firstFew(items []string, most int) []string {
	if len(items) <= most {
		return items
	}
	return append(items[:most:most], fmt.Sprintf("and %d more", len(items)-most))
}

// checkPlans sets aside the plans that no longer fit the data.
func (r *reader) checkPlans(in *engine.Instance) {
	changed := in.Fingerprint() != r.check
	if changed && len(r.doc.Plans) > 0 {
		r.notices = append(r.notices, fmt.Sprintf("The input was changed after the export and is now %s. The workbook's plans are out of date.",
			display.Size(in.NumJobs(), in.NumMachines(), in.Scale().Unit)))
	}
	for k := range r.doc.Plans {
		p := &r.doc.Plans[k]
		seq, err := in.Sequence(p.Order)
		if err == nil {
			_, err = engine.Timetable(in, seq)
		}
		if err != nil && !changed {
			r.notices = append(r.notices, fmt.Sprintf("The plan %s is out of date: %s.", p.Name, err))
		}
		if err != nil || changed {
			p.OutOfDate, p.Bound = true, 0
		}
	}
}
