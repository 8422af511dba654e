package workbook

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/display"
	"flowshop/io/draft"
	"flowshop/io/project"
)

// ErrForeign is returned by Read for anything that Write did not write.
var ErrForeign = errors.New("not a workbook exported by Flowshop")

// Read restores the document from the input sheets of an exported workbook, with
// whatever was changed there since. If a change alters any figure, the plans come
// back out of date and without bounds, and a notice says so.
func Read(data []byte) (doc project.Document, notices []string, err error) {
	marked, _ := cells.DefinedName(data, marker)
	format, err := strconv.Atoi(marked)
	if err != nil || format < seriesFormat {
		return doc, nil, ErrForeign
	}
	book, err := cells.Loader{Verbatim: true}.OpenWorkbook(data)
	if err != nil {
		return doc, nil, err
	}
	r := reader{source: &source{book: book}, places: map[draft.Field]func(draft.Fault) string{}}
	if !r.isOurs() {
		return doc, nil, ErrForeign
	}
	if format > lineFormat {
		return doc, nil, errors.New("this workbook was exported by a newer Flowshop: update Flowshop to open it")
	}
	if err := r.readSheets(format); err != nil {
		return doc, nil, err
	}
	if err := r.build(); err != nil {
		return doc, nil, err
	}
	return r.doc, r.notices, nil
}

// reader fills a document from the input sheets.
type reader struct {
	*source
	doc         project.Document
	check       string          // the instance's fingerprint when it was exported
	machines    []listedMachine // as the settings or the line sheet name them
	textColumns []string        // as the settings name them
	kept        []*draft.Draft  // the data of kept plans; nil where it is damaged
	// places tells for each field which cell a fault in it came from.
	places map[draft.Field]func(draft.Fault) string
}

// listedMachine is a machine with the place of each of its fields.
type listedMachine struct {
	draft.Machine
	place func(draft.Field) string
}

// isOurs tells an exported workbook from one that only carries its marker, as
// Excel copies defined names along with a sheet.
func (r *reader) isOurs() bool {
	if r.has(settingsSheet) {
		g, err := r.sheet(settingsSheet)
		if err != nil || g.column("Setting") == 0 {
			return true
		}
	}
	// Without its input, a workbook is ours if it still has a sheet that is no table of times.
	return slices.ContainsFunc([]string{summarySheet, ganttSheet, sequenceSheet, operationsSheet, plansSheet}, r.has)
}

func (r *reader) readSheets(format int) error {
	d := &r.doc.Draft
	for _, name := range []string{settingsSheet, inputSheet} {
		if !r.has(name) {
			return fmt.Errorf("this Flowshop workbook has no %s sheet, so its plan cannot be restored: "+
				"export it again with the input sheets", name)
		}
	}
	for _, step := range []struct {
		sheet string
		read  func(grid)
	}{
		{settingsSheet, r.readSettings},
		{lineSheet, r.readLine},
		{keptDataSheet, r.readKeptData},
		{plansSheet, r.readPlans},
		{inputSheet, r.readJobs},
		{articlesSheet, r.readArticles},
		{changeoversSheet, r.readChangeovers},
		{downtimeSheet, downtimeRecords.readInto(r, &d.Downtime)},
		{progressSheet, progressRecords.readInto(r, &d.Progress)},
	} {
		if !slices.Contains(inputSheets(format), step.sheet) {
			continue
		}
		g, err := r.sheet(step.sheet)
		if err != nil {
			return err
		}
		step.read(g)
	}
	return nil
}

// build checks the draft, and names each fault by its cell.
func (r *reader) build() error {
	const mostFaults = 12
	in, err := r.doc.Draft.Build()
	if err == nil && len(r.faults) == 0 {
		r.checkPlans(in)
		r.noteFilledInLists(in)
		return nil
	}
	faults, _ := errors.AsType[draft.Faults](err)
	for _, f := range faults {
		if place := r.places[f.Field]; place != nil && place(f) != "" {
			f.Place = strings.TrimSuffix(place(f)+", "+f.Place, ", ")
		}
		r.faults = append(r.faults, f.Error())
	}
	return errors.New(strings.Join(display.FirstFew(r.faults, mostFaults), "\n"))
}

// checkPlans sets aside the plans that no longer fit the data.
func (r *reader) checkPlans(in *engine.Instance) {
	changed := in.Fingerprint() != r.check
	if changed && len(r.doc.Plans) > 0 {
		r.note("The input was changed after the export and is now %s. The workbook's plans are out of date.",
			display.Size(in.NumJobs(), in.NumMachines(), in.Scale().Unit))
	}
	for k := range r.doc.Plans {
		p := &r.doc.Plans[k]
		if p.Draft != nil {
			p.OutOfDate = true
			continue
		}
		_, err := p.Schedule(in)
		if err != nil && !changed {
			r.note("The plan %s is out of date: %s.", p.Name, err)
		}
		if err != nil || changed {
			p.OutOfDate, p.Bound = true, 0
		} else {
			p.Fingerprint = r.check
		}
	}
}
