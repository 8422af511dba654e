package sheet

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"flowshop/engine"
	"flowshop/internal/storage/cells"
	"flowshop/internal/text/value"
	"flowshop/internal/text/words"
	"flowshop/io/draft"
)

// The columns of a work list that are no field of a record.
const (
	plannedStart draft.Field = "Planned start"
	plannedEnd   draft.Field = "Planned end"
	ticked       draft.Field = "Done"
)

// findProgress finds a table of records. In a work list, which has columns for
// what actually happened, the other start and end are those of the plan.
func findProgress(g *cells.Grid) (l *fieldList, isWorkList bool) {
	t := listTable(g)
	isWorkList = t != nil && slices.ContainsFunc(t.columns, func(c *column) bool {
		h := words.HeadingOf(c.written)
		return h == words.ActualStartHeading || h == words.ActualEndHeading
	})
	start, end := draft.ProgressStart, draft.ProgressEnd
	if isWorkList {
		start, end = plannedStart, plannedEnd
	}
	return findFields(t,
		listField{words.JobHeading, draft.ProgressJob, Name},
		listField{words.MachineHeading, draft.ProgressMachine, Machine},
		listField{words.StageHeading, draft.ProgressMachine, Machine},
		listField{words.ActualStartHeading, draft.ProgressStart, Release},
		listField{words.ActualEndHeading, draft.ProgressEnd, Due},
		listField{words.StartHeading, start, Release},
		listField{words.EndHeading, end, Due},
		listField{words.LeftHeading, draft.ProgressLeft, Wait},
		listField{words.DoneHeading, ticked, Text}), isWorkList
}

func rankProgress(name string, g *cells.Grid) rank {
	l, isWorkList := findProgress(g)
	switch {
	case isWorkList:
		return l.rank(draft.ProgressJob)
	case !l.has(draft.ProgressJob, draft.ProgressMachine):
		return noTable
	case l.has(draft.ProgressLeft) || l.has(ticked) || strings.EqualFold(name, "progress"):
		return matrix
	case l.has(draft.ProgressStart) || l.has(draft.ProgressEnd):
		return someNumbers
	}
	return otherTable
}

// ReadProgress reads a table with the columns job, machine and any of start, end
// and left; or what was filled into the work lists of an exported workbook.
func ReadProgress(ctx context.Context, data []byte, o Options) (Listing[draft.Progress], error) {
	return readListing(ctx, data, o, rankProgress, func(r *reader) (all Listing[draft.Progress]) {
		l, isWorkList := findProgress(r.grid)
		switch {
		case isWorkList && l.has(draft.ProgressJob):
			return r.readWorkLists()
		case !l.has(draft.ProgressJob, draft.ProgressMachine):
			r.fail("a table of progress needs the columns job and machine, and any of start, end and left")
			return all
		}
		s := r.startList(l)
		for _, line := range l.t.body {
			all.add(s.readRecord(l, line), rowPlace{list: l, line: line})
		}
		return all
	})
}

func (s *speller) readRecord(l *fieldList, line int) draft.Progress {
	p := draft.Progress{
		Job: s.field(l, line, draft.ProgressJob), Machine: s.field(l, line, draft.ProgressMachine),
		Start: s.readMoment(l, line, draft.ProgressStart, plannedStart), Left: s.field(l, line, draft.ProgressLeft),
	}
	// A mark in place of the end says that it ran as planned.
	mark := s.field(l, line, ticked)
	if c := l.fields[draft.ProgressEnd]; c != nil && isTick(l.t.at(line, c)) {
		mark = draft.Done
	} else {
		p.End = s.readMoment(l, line, draft.ProgressEnd, plannedEnd)
	}
	if done, known := words.YesOrNo(mark); p.End == "" && (done || !known) {
		p.End = draft.Done
	}
	if p.End != "" && l.fields[plannedEnd] != nil {
		p.Left = "" // a work list is exported with the time left, which the floor need not rub out
	}
	return p
}

func isTick(c cells.Cell) bool {
	done, _ := words.YesOrNo(c.Text)
	return c.Kind == cells.Text && (done || words.HeadingOf(c.Text) == words.DoneHeading)
}

// readMoment puts a time of day on the day that brings it nearest to the plan.
func (s *speller) readMoment(l *fieldList, line int, actual, planned draft.Field) string {
	const day = 24 * time.Hour
	text := s.field(l, line, actual)
	if !strings.Contains(text, ":") || value.IsDate(text) {
		return text
	}
	seconds, err := draft.ParseTime(text, engine.Seconds)
	plan, _, errPlan := value.Moment(s.field(l, line, planned))
	if err != nil || errPlan != nil || seconds > day.Seconds() {
		return text
	}
	at := value.Midnight(plan).Add(time.Duration(seconds) * time.Second)
	return value.FormatDate(at.Add(plan.Sub(at).Round(day)))
}

// readWorkLists gathers the rows that were filled in, from every sheet that is a work list.
func (r *reader) readWorkLists() (all Listing[draft.Progress]) {
	for _, sheet := range append([]*otherSheet{{name: r.Taken.Sheet, grid: r.grid}}, r.others...) {
		l, isWorkList := findProgress(sheet.grid)
		if !isWorkList || !l.has(draft.ProgressJob) {
			continue
		}
		sub := &reader{Reading: &Reading{grid: sheet.grid}, options: r.options}
		s := sub.newSpeller(l.t)
		for _, line := range l.t.body {
			if l.t.judgeListed(line) != isJob {
				continue
			}
			p := s.readRecord(l, line)
			if p.Start+p.End+p.Left != "" {
				p.Machine = cmp.Or(p.Machine, l.t.title(), sheet.name)
				all.add(p, rowPlace{sheet.name, l, line})
			}
		}
		for _, f := range sub.faults {
			if sheet.name != "" {
				f = f.on(sheet.name)
			}
			r.faults = append(r.faults, f)
		}
	}
	if len(all.Rows) == 0 {
		r.notice("nothing is filled in on the work lists")
	}
	return all
}

// title returns the text in the first row, if that is above the table.
func (t *table) title() string {
	if t.area.From.Row == 0 {
		return ""
	}
	return t.grid.At(0, t.area.From.Column).Text
}
